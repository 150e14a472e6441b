// SPDX-License-Identifier: GPL-2.0
#include "display.h"

/* Each array is allocated to its exact size, so that ASan sees the least overrun. */
struct display *display_new(const struct monolcd_rom *rom, unsigned int columns, unsigned int rows)
{
	struct display *display = calloc(1, sizeof(*display));
	bool graphic = rom == &monolcd_rom_toshiba_0101;
	unsigned int i, slots = graphic ? 128 : 8;

	display->screen = (struct monolcd_screen){
		calloc(columns * rows, sizeof(u32)), columns, rows, rom,
		.cursor = display->screen.positions,
	};
	display->page = (struct monolcd_page){
		{ .slots = slots, .first_code = graphic ? 0x80 : 0, .has_large_font = !graphic },
		malloc(columns * rows), malloc(columns * rows),
		calloc(slots, sizeof(struct monolcd_slot)),
		malloc(columns * rows * MONOLCD_GLYPH_ROWS),
	};
	for (i = 0; i < WRITERS; i++)
		display->parsers[i].writer = (struct monolcd_writer){
			&display->screen, &display->screen.positions[i / 2]
		};
	monolcd_screen_init(&display->screen);
	return display;
}

void display_free(struct display *display)
{
	free(display->screen.cells);
	free(display->page.codes);
	free(display->page.attributes);
	free(display->page.slots);
	free(display->page.shapes);
	free(display);
}

/* Returns the codes that the controller would then be given. */
const u8 *display_write(struct display *display, const u8 *bytes, unsigned int count)
{
	monolcd_parse(display->parsers, bytes, count);
	monolcd_render(&display->page, &display->screen, false);
	return display->page.codes;
}

/* Returns each cell's dots. */
const u8 *display_paint(struct display *display)
{
	monolcd_paint(&display->page, &display->screen, false);
	return *display->page.shapes;
}

/* Returns NULL for a ROM code. */
const u8 *display_slot_rows(struct display *display, u8 code)
{
	unsigned int slot = code - display->page.generator.first_code;

	return slot < display->page.generator.slots ? display->page.slots[slot].rows : NULL;
}
