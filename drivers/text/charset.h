/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' ROMs can show, and what to show when they cannot. */
#ifndef MONOLCD_CHARSET_H
#define MONOLCD_CHARSET_H

#include <linux/types.h>

enum monolcd_charset {
	MONOLCD_CHARSET_JAPANESE,
	MONOLCD_CHARSET_CYRILLIC,
	MONOLCD_CHARSET_EUROPEAN,
	MONOLCD_CHARSET_RAW,
	MONOLCD_CHARSET_T6963C,
};

#define MONOLCD_GLYPH_ROWS 8

/* The lowest ROM code that shows @codepoint, or -ENOENT. The raw ROM is ASCII only. */
int monolcd_rom_code(enum monolcd_charset charset, u32 codepoint);

/* The preferred reading of a ROM code, or U+FFFD. */
u32 monolcd_rom_codepoint(enum monolcd_charset charset, u8 code);

/* Draws from the built-in 5x8 font, bit 4 leftmost. False if it has no such glyph. */
bool monolcd_font_glyph(u32 codepoint, u8 rows[MONOLCD_GLYPH_ROWS]);

/* A plainer character that can stand in, or 0. Applied repeatedly, it ends at 0. */
u32 monolcd_base_letter(u32 codepoint);

/* Whether @codepoint takes no cell. */
bool monolcd_is_zero_width(u32 codepoint);

#endif
