// SPDX-License-Identifier: GPL-2.0
/* The display shift and the cursor, for a controller that cannot shift its text. */
#include <linux/kernel.h>

#include "render.h"

/* Rows go round as they would on an HD44780. */
static unsigned int line_length(const struct monolcd_screen *screen)
{
	return MONOLCD_SHIFT_PERIOD / (screen->columns > MONOLCD_SHIFT_PERIOD / 2 ? 1 : 2);
}

/* Returns the cell that a shift of @shift columns to the left brings to a place. */
u32 monolcd_cell_in_view(const struct monolcd_screen *screen, unsigned int x, unsigned int y,
			 unsigned int shift)
{
	const u32 *cell = monolcd_cell(screen, shift ? (x + shift) % line_length(screen) : x, y);

	return cell ? *cell : MONOLCD_CELL_BLANK;
}

/* Sets the page's cursor position, and turns its cursor off if that is out of sight. */
void monolcd_place_cursor(struct monolcd_page *page, const struct monolcd_screen *screen,
			  unsigned int shift)
{
	const struct monolcd_position *at = screen->cursor;
	unsigned int x = min(at->x, screen->columns - 1);

	page->cursor_x = (x + MONOLCD_SHIFT_PERIOD - shift) % line_length(screen);
	page->cursor_y = at->y;
	if (page->cursor_x >= screen->columns || page->cursor_y >= screen->rows) {
		page->modes.cursor = false;
		page->modes.blink = false;
	}
}
