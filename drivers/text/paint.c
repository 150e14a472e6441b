// SPDX-License-Identifier: GPL-2.0
/* From cells to their dots, for a display that has no character generator. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

/* A glyph's five columns are a cell's rightmost, as on a T6963C. The first is the gap. */
#define GLYPH_DOTS	GENMASK(MONOLCD_GLYPH_WIDTH - 1, 0)
#define CELL_DOTS	GENMASK(MONOLCD_PAINTED_WIDTH - 1, 0)
#define GAP_DOT		BIT(MONOLCD_GLYPH_WIDTH)

#define FIRST_BOX	0x2500
#define FIRST_SHADE	0x2591
#define LAST_SHADE	0x2593
#define LAST_BLOCK	0x259f

/* Lines and blocks join their neighbours. A shade's pattern repeats every second column. */
static void close_gap(u32 codepoint, u8 rows[MONOLCD_GLYPH_ROWS])
{
	unsigned int y, distance = codepoint >= FIRST_SHADE && codepoint <= LAST_SHADE ? 2 : 1;

	if (codepoint < FIRST_BOX || codepoint > LAST_BLOCK)
		return;
	for (y = 0; y < MONOLCD_GLYPH_ROWS; y++)
		rows[y] |= rows[y] << distance & GAP_DOT;
}

/* Fills @rows with a cell's dots, bit 5 leftmost. Returns the character that they show. */
u32 monolcd_paint_character(u32 codepoint, u8 rows[MONOLCD_GLYPH_ROWS])
{
	bool is_fair = true;

	while (!monolcd_font_glyph(codepoint, rows))
		codepoint = monolcd_stand_in(codepoint, &is_fair) ?: '?';
	close_gap(codepoint, rows);
	return codepoint;
}

/* As on a character module, the cursor is a line, and the blink a block over the character. */
static void paint_cursor(const struct monolcd_modes *modes, bool blinked,
			 u8 rows[MONOLCD_GLYPH_ROWS])
{
	if (modes->blink && !blinked)
		memset(rows, GLYPH_DOTS, MONOLCD_GLYPH_ROWS);
	if (modes->cursor)
		rows[MONOLCD_GLYPH_ROWS - 1] |= GLYPH_DOTS;
}

static void paint_cell(struct monolcd_page *page, const struct monolcd_screen *screen,
		       unsigned int x, unsigned int y, bool blinked)
{
	u32 cell = monolcd_cell_in_view(screen, x, y, screen->modes.shift);
	bool has_cursor = x == page->cursor_x && y == page->cursor_y;
	u8 *rows = page->shapes[y * screen->columns + x];
	bool blinks = cell & MONOLCD_CELL_BLINK;
	unsigned int i;

	if (cell & MONOLCD_CELL_HIDDEN || (cell & ~MONOLCD_CELL_BLINK) == MONOLCD_CELL_BLANK) {
		cell = MONOLCD_CELL_BLANK;
		blinks = false;
	}
	if (cell == MONOLCD_CELL_BLANK || (blinks && blinked))
		memset(rows, 0, MONOLCD_GLYPH_ROWS);
	else if (monolcd_cell_is_glyph(cell))
		memcpy(rows, screen->glyphs[cell % MONOLCD_USER_GLYPHS], MONOLCD_GLYPH_ROWS);
	else
		monolcd_paint_character(monolcd_cell_codepoint(screen, cell), rows);
	if (has_cursor)
		paint_cursor(&page->modes, blinked, rows);

	page->blinks |= blinks || (has_cursor && page->modes.blink);
	for (i = 0; i < MONOLCD_GLYPH_ROWS; i++) {
		rows[i] = (cell & MONOLCD_CELL_REVERSE ? ~rows[i] : rows[i]) & CELL_DOTS;
		page->has_dots |= rows[i];
	}
}

/**
 * monolcd_paint() - bring the page of a display without a character generator up to date
 * @page: what the glass should show
 * @screen: what the writers have asked for
 * @blinked: this is the half of the time in which what blinks is not shown
 *
 * Context: Does not sleep. The caller keeps @screen from changing.
 */
void monolcd_paint(struct monolcd_page *page, const struct monolcd_screen *screen, bool blinked)
{
	unsigned int x, y;

	page->modes = screen->modes;
	page->has_dots = false;
	page->blinks = false;
	if (!page->modes.display)
		return;

	monolcd_place_cursor(page, screen, screen->modes.shift);
	for (y = 0; y < screen->rows; y++) {
		for (x = 0; x < screen->columns; x++)
			paint_cell(page, screen, x, y, blinked);
	}
	page->has_dots |= page->blinks;
}
