// SPDX-License-Identifier: GPL-2.0
/* Which characters a display shows as a question mark, by the drivers' own code. */

#include <err.h>

#include "cells.h"
#include "text/render.h"
#include "util.h"

#define CHARACTER_SLOTS	8
#define MOST_NAMED	8

/* The display's ROM, or NULL if its text is painted or as good as painted */
static const struct monolcd_rom *find_rom(const struct display *display)
{
	static const struct monolcd_rom *const roms[] = {
		&monolcd_rom_unknown, &monolcd_rom_japanese, &monolcd_rom_cyrillic,
		&monolcd_rom_european, &monolcd_rom_western, &monolcd_rom_hebrew, &monolcd_rom_raw,
	};
	char *name = display ? display_attribute(display, "charset") : format("unknown");
	const struct monolcd_rom *rom = NULL;

	for (size_t i = 0; name && i < ARRAY_SIZE(roms); i++)
		if (!strcmp(roms[i]->name, name))
			rom = roms[i];
	free(name);
	return rom;
}

static void mark_unrendered(const struct monolcd_rom *rom, struct surface *cells)
{
	int count = cells->width * cells->height;
	struct monolcd_slot slots[CHARACTER_SLOTS] = { };
	struct monolcd_screen screen = {
		.cells = allocate(count, sizeof(u32)),
		.columns = cells->width,
		.rows = cells->height,
		.rom = rom,
		.cursor = screen.positions,
	};
	struct monolcd_page page = {
		.generator.slots = CHARACTER_SLOTS,
		.codes = allocate(count, 1),
		.attributes = allocate(count, 1),
		.slots = slots,
	};

	for (int i = 0; i < count; i++)
		screen.cells[i] = cells->units[i] | (cells->units[i] < STROKE_COUNT ?
						     MONOLCD_CELL_ROM : 0);
	monolcd_render(&page, &screen, false);
	for (int i = 0; i < count; i++)
		if (page.codes[i] == '?' || (rom->ignores_utf8 && cells->units[i] > '~'))
			cells->units[i] = '?';
	free(screen.cells);
	free(page.codes);
	free(page.attributes);
}

static struct surface mark_missing(const struct monolcd_rom *rom, const struct surface *cells)
{
	struct surface shown = surface_new(cells->width, cells->height);
	u8 rows[MONOLCD_GLYPH_ROWS];

	surface_paste(&shown, surface_box(&shown), cells, 0, 0);
	if (rom)
		mark_unrendered(rom, &shown);
	for (int i = 0; !rom && i < shown.width * shown.height; i++)
		if (monolcd_paint_character(shown.units[i], rows) == '?')
			shown.units[i] = '?';
	return shown;
}

/* A copy with those question marks. Without a @display, for a module whose ROM is unknown. */
struct surface cells_as_shown(const struct display *display, const struct surface *cells)
{
	return mark_missing(find_rom(display), cells);
}

/* Once for each character, and only for the first few */
void missing_warn(u32 character)
{
	static u32 named[MOST_NAMED + 1];
	static size_t count;
	struct buffer buffer;

	for (size_t i = 0; i < count; i++)
		if (named[i] == character || i == MOST_NAMED)
			return;
	named[count++] = character;
	if (count > MOST_NAMED) {
		warnx("so are further characters");
		return;
	}
	encoding_put_utf8(buffer_open(&buffer), character);
	buffer_close(&buffer);
	warnx("%s (U+%04X) is shown as a question mark", buffer.bytes, character);
	free(buffer.bytes);
}

void missing_warn_of_cells(const struct display *display, bool painted, const struct surface *cells)
{
	struct surface shown = mark_missing(painted ? NULL : find_rom(display), cells);

	for (int i = 0; i < shown.width * shown.height; i++)
		if (shown.units[i] != cells->units[i] && cells->units[i] >= STROKE_COUNT)
			missing_warn(cells->units[i]);
	free(shown.units);
}
