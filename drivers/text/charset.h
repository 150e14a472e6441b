/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the ROMs and the font can show, and what to show when they cannot.
 * These functions only read constant tables, and may be called in any context.
 */
#ifndef MONOLCD_CHARSET_H
#define MONOLCD_CHARSET_H

#include <linux/types.h>

#include "page.h"
#include "roms.h"

#define MONOLCD_GLYPH_WIDTH	5
/* The most cells that one character can take */
#define MONOLCD_MAX_EXPANSION	4

/**
 * struct monolcd_rom - the fixed characters of a character generator
 * @name: what the device tree and sysfs call it
 * @ascii_shift: how far below its ASCII value a printable character lies
 * @ascii_missing: the printable ASCII characters that it lacks
 * @codes: the code of each other character that it shows
 * @code_count: their number
 * @characters: the preferred reading of each of those codes
 * @character_count: their number
 * @raw_codes: the ROM in which a byte that is not UTF-8 is looked up, if not this one
 * @likeliest: for an unknown ROM, the one whose codes are used when no slot is free
 * @ignores_utf8: every byte is a code, even where some would form a UTF-8 sequence
 */
struct monolcd_rom {
	const char *name;
	u8 ascii_shift;
	const char *ascii_missing;
	const struct monolcd_pair *codes;
	unsigned int code_count;
	const struct monolcd_pair *characters;
	unsigned int character_count;
	const struct monolcd_rom *raw_codes;
	const struct monolcd_rom *likeliest;
	bool ignores_utf8;
};

/* rom.c */
extern const struct monolcd_rom monolcd_rom_painted;
int monolcd_rom_code(const struct monolcd_rom *rom, u32 codepoint);
u32 monolcd_rom_codepoint(const struct monolcd_rom *rom, u8 code);

/* font.c */
bool monolcd_font_glyph(u32 codepoint, u8 rows[MONOLCD_GLYPH_ROWS]);

/* unicode.c */
bool monolcd_is_zero_width(u32 codepoint);
u32 monolcd_compose(u32 base, u32 mark);
unsigned int monolcd_expand(u32 codepoint, u32 parts[MONOLCD_MAX_EXPANSION]);
u32 monolcd_stand_in(u32 codepoint, bool *is_fair);

#endif
