// SPDX-License-Identifier: GPL-2.0
/* What the glass of a character module shows. */
#include "roms.h"
#include "splc780.h"

#define FIRST_ROM_CODE		0x10
#define LARGE_FONT_HEIGHT	11
#define LARGE_PATTERN_SIZE	16

/* Which chip drives a cell, from which of its two lines, and how far along that line. */
struct place {
	unsigned int chip, line, position;
};

static struct place place_of(const struct panel_config *config, unsigned int x, unsigned int y)
{
	unsigned int half = config->width / 2;

	if (config->split_row)
		return (struct place) { 0, x / half, x % half };
	if (config->chips == 2)
		return (struct place) { y / 2, y % 2, x };
	return (struct place) { 0, y % 2, y / 2 * config->width + x };
}

static unsigned int line_length(const struct splc780 *chip)
{
	return chip->two_lines ? SPLC780_LINE_LENGTH : SPLC780_DDRAM_SIZE;
}

static bool is_driven(const struct splc780 *chip, struct place place)
{
	return chip->two_lines || !place.line;
}

static bool has_large_font(const struct splc780 *chip)
{
	return chip->large_font && !chip->two_lines;
}

static int shown_index(const struct splc780 *chip, struct place place)
{
	return place.line * SPLC780_LINE_LENGTH +
	       (place.position + chip->shift) % line_length(chip);
}

u8 splc780_get_cell(const struct panel *panel, unsigned int x, unsigned int y)
{
	struct place place = place_of(&panel->config, x, y);
	const struct splc780 *chip = &panel->splc780[place.chip];

	return is_driven(chip, place) ? chip->ddram[shown_index(chip, place)] : ' ';
}

static u8 pattern_row(const struct panel *panel, const struct splc780 *chip, u8 code,
		      unsigned int row)
{
	if (code >= FIRST_ROM_CODE)
		return row < GLYPH_HEIGHT ? glyph_rows(panel->config.rom[code])[row] : 0;
	if (has_large_font(chip))
		return chip->cgram[code / 2 * LARGE_PATTERN_SIZE % SPLC780_CGRAM_SIZE + row];
	return chip->cgram[code * SPLC780_CELL_HEIGHT % SPLC780_CGRAM_SIZE + row];
}

static u8 cell_row(const struct panel *panel, struct place place, unsigned int row)
{
	const struct splc780 *chip = &panel->splc780[place.chip];
	unsigned int height = has_large_font(chip) ? LARGE_FONT_HEIGHT : SPLC780_CELL_HEIGHT;
	int index;

	/* With one line, the second line's commons carry the rest of a large character. */
	if (!is_driven(chip, place)) {
		place.line = 0;
		row += SPLC780_CELL_HEIGHT;
	}
	if (!(panel->lit & BIT(place.chip)) || row >= height)
		return 0;

	/* The cursor follows the address counter even while that points into CGRAM. */
	index = shown_index(chip, place);
	if (index == splc780_ddram_index(chip) &&
	    ((chip->blink && panel->blink_phase) || (chip->cursor && row == height - 1)))
		return 0xff;
	return pattern_row(panel, chip, chip->ddram[index], row);
}

void splc780_get_glass(const struct panel *panel, u8 *dots)
{
	const struct panel_config *config = &panel->config;
	unsigned int x, y, bit;

	for (y = 0; y < config->glass_height; y++) {
		for (x = 0; x < config->width; x++) {
			struct place place = place_of(config, x, y / SPLC780_CELL_HEIGHT);
			u8 bits = cell_row(panel, place, y % SPLC780_CELL_HEIGHT);

			for (bit = SPLC780_CELL_WIDTH; bit--;)
				*dots++ = bits >> bit & 1;
		}
	}
}

/* Of two chips, the one that shows a cursor, or else the one that worked last. */
static unsigned int chip_with_cursor(const struct panel *panel)
{
	const struct splc780 *upper = &panel->splc780[0], *lower = &panel->splc780[1];

	if (panel->config.chips == 1 || upper->cursor || upper->blink)
		return 0;
	return lower->cursor || lower->blink || lower->busy_until > upper->busy_until;
}

void splc780_get_state(const struct panel *panel, struct panel_state *state)
{
	unsigned int index = chip_with_cursor(panel), x, y;
	const struct splc780 *chip = &panel->splc780[index];

	state->columns = panel->config.width;
	state->rows = panel->config.height;
	state->cursor = chip->cursor;
	state->blink = chip->blink;
	state->two_lines = chip->two_lines;
	state->large_font = chip->large_font;
	state->shift = chip->shift % line_length(chip);

	for (y = 0; y < state->rows; y++) {
		for (x = 0; x < state->columns; x++) {
			struct place place = place_of(&panel->config, x, y);

			if (place.chip == index && is_driven(chip, place) &&
			    shown_index(chip, place) == splc780_ddram_index(chip)) {
				state->cursor_x = x;
				state->cursor_y = y;
			}
		}
	}
}
