/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs that a controller can name in its &struct monolcd_generator. */
#ifndef MONOLCD_ROMS_H
#define MONOLCD_ROMS_H

struct monolcd_rom;

extern const struct monolcd_rom monolcd_rom_unknown;
extern const struct monolcd_rom monolcd_rom_japanese;
extern const struct monolcd_rom monolcd_rom_cyrillic;
extern const struct monolcd_rom monolcd_rom_european;
extern const struct monolcd_rom monolcd_rom_western;
extern const struct monolcd_rom monolcd_rom_st7032;
extern const struct monolcd_rom monolcd_rom_hebrew;
extern const struct monolcd_rom monolcd_rom_raw;
extern const struct monolcd_rom monolcd_rom_ws0010_european;
extern const struct monolcd_rom monolcd_rom_toshiba_0101;

#endif
