// SPDX-License-Identifier: GPL-2.0
/* The character generator ROMs. Their charts are in tools/tables. */
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/string.h>

#include "tables.h"

#include "generated/rom-tables.h"

#define REPLACEMENT_CHARACTER 0xfffd

#define ROM_TABLES(chart)						\
	.codes = chart##_codes,						\
	.code_count = ARRAY_SIZE(chart##_codes),			\
	.characters = chart##_characters,				\
	.character_count = ARRAY_SIZE(chart##_characters)

/* What all the ROMs of HD44780-type chips have in common */
const struct monolcd_rom monolcd_rom_unknown = {
	.name = "unknown",
	.ascii_missing = "\\{|}~",
	.likeliest = &monolcd_rom_japanese,
};
EXPORT_SYMBOL_GPL(monolcd_rom_unknown);

const struct monolcd_rom monolcd_rom_japanese = {
	.name = "japanese",
	.ascii_missing = "\\~",
	ROM_TABLES(japanese),
};
EXPORT_SYMBOL_GPL(monolcd_rom_japanese);

const struct monolcd_rom monolcd_rom_st7032 = {
	.name = "st7032",
	.ascii_missing = "\\~",
	ROM_TABLES(st7032),
};
EXPORT_SYMBOL_GPL(monolcd_rom_st7032);

const struct monolcd_rom monolcd_rom_hebrew = {
	.name = "hebrew",
	.ascii_missing = "\\~",
	ROM_TABLES(hebrew),
};
EXPORT_SYMBOL_GPL(monolcd_rom_hebrew);

const struct monolcd_rom monolcd_rom_cyrillic = {
	.name = "cyrillic",
	.ascii_missing = "\\{|}~",
	ROM_TABLES(cyrillic),
};
EXPORT_SYMBOL_GPL(monolcd_rom_cyrillic);

const struct monolcd_rom monolcd_rom_european = {
	.name = "european",
	.ascii_missing = "",
	ROM_TABLES(european),
};
EXPORT_SYMBOL_GPL(monolcd_rom_european);

const struct monolcd_rom monolcd_rom_western = {
	.name = "western",
	.ascii_missing = "",
	ROM_TABLES(western),
};
EXPORT_SYMBOL_GPL(monolcd_rom_western);

const struct monolcd_rom monolcd_rom_ws0010_european = {
	.name = "european",
	.ascii_missing = "\\~",
	ROM_TABLES(ws0010_european),
};
EXPORT_SYMBOL_GPL(monolcd_rom_ws0010_european);

const struct monolcd_rom monolcd_rom_raw = {
	.name = "raw",
	.ascii_missing = "",
	.ignores_utf8 = true,
};
EXPORT_SYMBOL_GPL(monolcd_rom_raw);

const struct monolcd_rom monolcd_rom_toshiba_0101 = {
	.name = "0101",
	.ascii_missing = "",
	.ascii_shift = 0x20,
	/* It has no upper half, so a script's codes keep their usual meaning. */
	.raw_codes = &monolcd_rom_japanese,
	ROM_TABLES(toshiba_0101),
};
EXPORT_SYMBOL_GPL(monolcd_rom_toshiba_0101);

/* Painted text has no ROM, but its writers may send a script's usual codes. */
const struct monolcd_rom monolcd_rom_painted = {
	.name = "painted",
	.ascii_missing = "",
	.raw_codes = &monolcd_rom_japanese,
};

static bool rom_has_ascii(const struct monolcd_rom *rom, u32 codepoint)
{
	return codepoint >= ' ' && codepoint <= '~' && !strchr(rom->ascii_missing, codepoint);
}

/* Returns the code that shows @codepoint, or -ENOENT. */
int monolcd_rom_code(const struct monolcd_rom *rom, u32 codepoint)
{
	const struct monolcd_pair *pair;

	if (rom_has_ascii(rom, codepoint))
		return codepoint - rom->ascii_shift;

	pair = monolcd_table_find(rom->codes, rom->code_count, sizeof(*pair), codepoint);
	return pair ? (int)pair->value : -ENOENT;
}

/* Returns the preferred reading of @code, or U+FFFD. */
u32 monolcd_rom_codepoint(const struct monolcd_rom *rom, u8 code)
{
	const struct monolcd_pair *pair;

	rom = rom->likeliest ?: rom;
	if (rom_has_ascii(rom, code + rom->ascii_shift))
		return code + rom->ascii_shift;

	pair = monolcd_table_find(rom->characters, rom->character_count, sizeof(*pair), code);
	return pair ? pair->value : REPLACEMENT_CHARACTER;
}
