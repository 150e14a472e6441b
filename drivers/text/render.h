/* SPDX-License-Identifier: GPL-2.0 */
/* From a screen to what the glass should show. */
#ifndef MONOLCD_RENDER_H
#define MONOLCD_RENDER_H

#include "page.h"
#include "screen.h"

/* render.c */
void monolcd_render(struct monolcd_page *page, const struct monolcd_screen *screen,
		    bool show_cleared);

/* paint.c */
u32 monolcd_paint_character(u32 codepoint, u8 rows[MONOLCD_GLYPH_ROWS]);
void monolcd_paint(struct monolcd_page *page, const struct monolcd_screen *screen, bool blinked);

/* view.c */
u32 monolcd_cell_in_view(const struct monolcd_screen *screen, unsigned int x, unsigned int y,
			 unsigned int shift);
void monolcd_place_cursor(struct monolcd_page *page, const struct monolcd_screen *screen,
			  unsigned int shift);

#endif
