// SPDX-License-Identifier: GPL-2.0
/* What the glass of a T6963C module shows. A column is as wide as the font. */
#include "roms.h"
#include "t6963c.h"

#define ATTRIBUTE_LOOK		0x07
#define ATTRIBUTE_REVERSE	0x05
#define ATTRIBUTE_INHIBIT	0x03
#define ATTRIBUTE_BLINK		0x08

#define LOWER_HALF_CURSOR_Y	0x10

static unsigned int font_width(const struct panel *panel)
{
	return panel->pins & PIN(FS) ? 6 : 8;
}

/* A row of dots as the scan sees it: the lower half starts again, in its own RAM. */
struct scan {
	u16 base;
	unsigned int y, text_row;
};

static struct scan scan_of(const struct panel *panel, unsigned int y)
{
	unsigned int height = t6963c_scan_height(&panel->config);

	return (struct scan) {
		.base = y < height ? 0 : T6963C_LOWER_HALF,
		.y = y % height,
		.text_row = y % height / T6963C_CELL_HEIGHT,
	};
}

static u8 load(const struct panel *panel, struct scan scan, unsigned int address)
{
	return panel->ram[t6963c_ram_index(&panel->config, scan.base + address)];
}

static u8 code_at(const struct panel *panel, struct scan scan, unsigned int column)
{
	const struct t6963c *chip = &panel->t6963c;

	return load(panel, scan, chip->text_home + scan.text_row * chip->text_area + column);
}

static u8 graphic_at(const struct panel *panel, struct scan scan, unsigned int row,
		     unsigned int column)
{
	const struct t6963c *chip = &panel->t6963c;

	return load(panel, scan, chip->graphic_home + row * chip->graphic_area + column);
}

static bool is_in_rom(const struct t6963c *chip, u8 code)
{
	return code < T6963C_ROM_SIZE && !(chip->mode & T6963C_EXTERNAL_CG);
}

static unsigned int pattern_address(const struct t6963c *chip, u8 code)
{
	return chip->offset * T6963C_CG_RAM_SIZE + code * T6963C_CELL_HEIGHT;
}

static u8 text_at(const struct panel *panel, struct scan scan, unsigned int column)
{
	unsigned int row = scan.y % T6963C_CELL_HEIGHT;
	u8 code = code_at(panel, scan, column);

	if (is_in_rom(&panel->t6963c, code))
		return glyph_rows(t6963c_rom[code])[row];
	return load(panel, scan, pattern_address(&panel->t6963c, code) + row);
}

static u8 with_attribute(const struct panel *panel, u8 text, u8 attribute)
{
	if ((attribute & ATTRIBUTE_LOOK) == ATTRIBUTE_INHIBIT ||
	    ((attribute & ATTRIBUTE_BLINK) && panel->blink_phase))
		text = 0;
	return (attribute & ATTRIBUTE_LOOK) == ATTRIBUTE_REVERSE ? ~text : text;
}

static u8 layers_at(const struct panel *panel, struct scan scan, unsigned int column)
{
	const struct t6963c *chip = &panel->t6963c;
	u8 text = chip->display & T6963C_TEXT ? text_at(panel, scan, column) : 0;
	u8 graphic = graphic_at(panel, scan, scan.y, column);

	if (!(chip->display & T6963C_GRAPHICS))
		return text;
	if (!(chip->display & T6963C_TEXT))
		return t6963c_has_attributes(chip) ? 0 : graphic;

	switch (chip->mode & T6963C_COMBINATION) {
	case T6963C_XOR:
		return text ^ graphic;
	case T6963C_AND:
		return text & graphic;
	case T6963C_ATTRIBUTES:
		return with_attribute(panel, text, graphic_at(panel, scan, scan.text_row, column));
	default:
		return text | graphic;
	}
}

static bool holds_cursor(const struct panel *panel, struct scan scan, unsigned int column)
{
	const struct t6963c *chip = &panel->t6963c;

	return column == chip->cursor_x &&
	       scan.text_row + (scan.base ? LOWER_HALF_CURSOR_Y : 0) == chip->cursor_y;
}

u8 t6963c_shown_byte(const struct panel *panel, unsigned int column, unsigned int y)
{
	const struct t6963c *chip = &panel->t6963c;
	u8 all = BIT(font_width(panel)) - 1;
	struct scan scan = scan_of(panel, y);

	if (panel->lit && (chip->display & T6963C_CURSOR) && holds_cursor(panel, scan, column) &&
	    !((chip->display & T6963C_BLINK) && panel->blink_phase) &&
	    scan.y % T6963C_CELL_HEIGHT + chip->cursor_lines >= T6963C_CELL_HEIGHT)
		return all;
	return layers_at(panel, scan, column) & all;
}

void t6963c_get_glass(const struct panel *panel, u8 *dots)
{
	unsigned int x, y, column, bit;

	for (y = 0; y < panel->config.height; y++) {
		for (x = 0, column = 0; x < panel->config.width; column++) {
			u8 bits = t6963c_shown_byte(panel, column, y);

			for (bit = font_width(panel); bit-- && x < panel->config.width; x++)
				*dots++ = bits >> bit & 1;
		}
	}
}

u8 t6963c_get_cell(const struct panel *panel, unsigned int x, unsigned int y)
{
	return code_at(panel, scan_of(panel, y * T6963C_CELL_HEIGHT), x);
}

static bool overruns(const struct panel *panel, u16 home, unsigned int area, unsigned int rows)
{
	const struct panel_config *config = &panel->config;

	return home + (rows - 1) * area + DIV_ROUND_UP(config->width, font_width(panel)) >
	       config->ram_size;
}

static bool shows_missing_patterns(const struct panel *panel)
{
	const struct t6963c *chip = &panel->t6963c;
	unsigned int x, y, size = panel->config.ram_size;

	if (pattern_address(chip, 0xff) + T6963C_CELL_HEIGHT <= size)
		return false;
	for (y = 0; y < panel->config.height / T6963C_CELL_HEIGHT; y++) {
		for (x = 0; x < panel->config.width / font_width(panel); x++) {
			u8 code = t6963c_get_cell(panel, x, y);

			if (!is_in_rom(chip, code) &&
			    pattern_address(chip, code) + T6963C_CELL_HEIGHT > size)
				return true;
		}
	}
	return false;
}

bool t6963c_shows_missing_ram(const struct panel *panel)
{
	const struct t6963c *chip = &panel->t6963c;
	unsigned int height = t6963c_scan_height(&panel->config);
	unsigned int text_rows = DIV_ROUND_UP(height, T6963C_CELL_HEIGHT);

	if ((chip->display & T6963C_GRAPHICS) &&
	    overruns(panel, chip->graphic_home, chip->graphic_area,
		     t6963c_has_attributes(chip) ? text_rows : height))
		return true;
	return (chip->display & T6963C_TEXT) &&
	       (overruns(panel, chip->text_home, chip->text_area, text_rows) ||
		shows_missing_patterns(panel));
}

void t6963c_get_state(const struct panel *panel, struct panel_state *state)
{
	const struct t6963c *chip = &panel->t6963c;
	unsigned int y;

	state->columns = panel->config.width / font_width(panel);
	state->rows = panel->config.height / T6963C_CELL_HEIGHT;
	state->cursor = chip->display & T6963C_CURSOR;
	state->blink = chip->display & T6963C_BLINK;
	state->graphic_home = chip->graphic_home;

	for (y = 0; y < state->rows && chip->cursor_x < state->columns; y++) {
		if (holds_cursor(panel, scan_of(panel, y * T6963C_CELL_HEIGHT), chip->cursor_x)) {
			state->cursor_x = chip->cursor_x;
			state->cursor_y = y;
		}
	}
}
