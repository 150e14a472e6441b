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

/* An ST7036 with its pin N3 high has them one after another in one line. */
static bool has_three_rows(const struct panel_config *config)
{
	return config->controller == &st7036_controller && config->height == 3 &&
	       config->width <= ST7036_ROW_LENGTH;
}

const char *splc780_configure_glass(struct panel_config *config, const struct properties *from)
{
	u32 width = config->width, height = config->height;

	if (width > SPLC780_LINE_LENGTH || height > 4 || (height == 3 && !has_three_rows(config)))
		return "width must be at most 40, and height 1, 2 or 4";
	config->split_row = property_flag(from, "split-row");
	if (config->split_row && (height != 1 || width % 2))
		return "split-row needs one row of an even width";
	if (property_flag(from, "four-bit"))
		config->wired_data = 0xf0;

	config->chips = DIV_ROUND_UP(width * height, SPLC780_DDRAM_SIZE);
	config->glass_width = width * SPLC780_CELL_WIDTH;
	config->glass_height = height * SPLC780_CELL_HEIGHT;
	return NULL;
}

static struct place place_of(const struct panel_config *config, unsigned int x, unsigned int y)
{
	unsigned int half = config->width / 2;

	if (config->split_row)
		return (struct place) { 0, x / half, x % half };
	if (has_three_rows(config))
		return (struct place) { 0, 0, y * ST7036_ROW_LENGTH + x };
	if (config->chips == 2)
		return (struct place) { y / 2, y % 2, x };
	return (struct place) { 0, y % 2, y / 2 * config->width + x };
}

/* A WS0010's lines are longer, and follow each other without a gap in the addresses. */
static bool is_ws0010(const struct panel *panel)
{
	return panel->config.controller == &ws0010_controller;
}

static const u8 *ddram(const struct panel *panel, const struct splc780 *chip)
{
	return is_ws0010(panel) ? panel->ws0010.ddram : chip->ddram;
}

static int cursor_index(const struct panel *panel, const struct splc780 *chip)
{
	return is_ws0010(panel) ? chip->address : splc780_ddram_index(chip);
}

static unsigned int line_length(const struct panel *panel, const struct splc780 *chip)
{
	return (is_ws0010(panel) ? WS0010_DDRAM_SIZE : SPLC780_DDRAM_SIZE) >> chip->two_lines;
}

static bool is_driven(const struct splc780 *chip, struct place place)
{
	return chip->two_lines || !place.line;
}

static bool has_large_font(const struct splc780 *chip)
{
	return chip->large_font && !chip->two_lines;
}

static int shown_index(const struct panel *panel, struct place place)
{
	const struct splc780 *chip = &panel->splc780[place.chip];
	unsigned int length = line_length(panel, chip);

	return place.line * length + (place.position + chip->shift) % length;
}

u8 splc780_get_cell(const struct panel *panel, unsigned int x, unsigned int y)
{
	struct place place = place_of(&panel->config, x, y);
	const struct splc780 *chip = &panel->splc780[place.chip];

	return is_driven(chip, place) ? ddram(panel, chip)[shown_index(panel, place)] : ' ';
}

static u8 pattern_row(const struct panel *panel, const struct splc780 *chip, u8 code,
		      unsigned int row)
{
	if (code >= (panel->config.glyph_slots ?: FIRST_ROM_CODE))
		return row < GLYPH_HEIGHT ? glyph_rows(panel_character(panel, code))[row] : 0;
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
	index = shown_index(panel, place);
	if (index == cursor_index(panel, chip) &&
	    ((chip->blink && panel->blink_phase) || (chip->cursor && row == height - 1)))
		return 0xff;
	return pattern_row(panel, chip, ddram(panel, chip)[index], row);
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
	state->shift = chip->shift % line_length(panel, chip);

	for (y = 0; y < state->rows; y++) {
		for (x = 0; x < state->columns; x++) {
			struct place place = place_of(&panel->config, x, y);

			if (place.chip == index && is_driven(chip, place) &&
			    shown_index(panel, place) == cursor_index(panel, chip)) {
				state->cursor_x = x;
				state->cursor_y = y;
			}
		}
	}
}
