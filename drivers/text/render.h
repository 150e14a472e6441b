/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_RENDER_H
#define MONOLCD_RENDER_H

#include "screen.h"

/* A cell's flags as they appear in &monolcd_page.attributes */
#define MONOLCD_ATTRIBUTE(flag)	((flag) >> 24)

/**
 * struct monolcd_slot - one character of the controller's CG RAM
 * @codepoint: the built-in glyph that it last held, or 0
 * @used: the page or the user needs it
 * @rows: its shape
 */
struct monolcd_slot {
	u32 codepoint;
	bool used;
	u8 rows[MONOLCD_GLYPH_ROWS];
};

/**
 * struct monolcd_generator - a controller's character generator
 * @slots: how many characters its CG RAM has; the first eight are the user's glyphs
 * @first_code: the code that shows slot 0
 * @shifts: it can shift the display itself
 * @has_large_font: with one line and the large font, its slots are no use for 5x8 glyphs
 */
struct monolcd_generator {
	unsigned int slots;
	u8 first_code;
	bool shifts;
	bool has_large_font;
};

/**
 * struct monolcd_page - a screen in the controller's own codes
 * @generator: the controller's abilities
 * @codes: row by row
 * @attributes: likewise
 * @slots: as many as @generator has; kept from one rendering to the next
 * @modes: the screen's, with the cursor off if it is out of sight
 * @cursor_x: its column
 * @cursor_y: its row
 */
struct monolcd_page {
	struct monolcd_generator generator;
	u8 *codes;
	u8 *attributes;
	struct monolcd_slot *slots;
	struct monolcd_modes modes;
	unsigned int cursor_x;
	unsigned int cursor_y;
};

void monolcd_render(struct monolcd_page *page, const struct monolcd_screen *screen,
		    bool show_cleared);

#endif
