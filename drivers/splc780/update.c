// SPDX-License-Identifier: GPL-2.0
/* Sends a page of text. Only addresses that are in view are ever written. */
#include <linux/string.h>

#include "splc780.h"

/* One chip's display RAM, with the second line, if any, straight after the first. */
struct layout {
	u8 codes[SPLC780_CHARACTERS];
	DECLARE_BITMAP(in_view, SPLC780_CHARACTERS);
	unsigned int line_length;
	unsigned int shift;
	int cursor;
};

u8 splc780_function(const struct splc780 *panel, const struct monolcd_modes *modes)
{
	return SPLC780_FUNCTION | (panel->four_bits ? 0 : SPLC780_EIGHT_BITS) |
	       (modes->two_lines || panel->split_row ? SPLC780_TWO_LINES : 0) |
	       (modes->large_font ? SPLC780_LARGE_FONT : 0);
}

static u8 address_of(const struct layout *layout, unsigned int index)
{
	return SPLC780_SET_DDRAM + index / layout->line_length * SPLC780_SECOND_LINE +
	       index % layout->line_length;
}

static void place_cell(struct splc780 *panel, const struct monolcd_page *page,
		       struct layout *layout, unsigned int x, unsigned int y)
{
	unsigned int line = y % 2, offset = x, start, half = panel->columns / 2;

	if (panel->split_row) {
		line = x / half;
		offset = x % half;
	} else if (y >= 2 && panel->chip_count == 1) {
		offset += panel->buffer_width;
	}

	start = line * layout->line_length;
	if (start == SPLC780_CHARACTERS)
		return;

	layout->codes[start + offset] = page->codes[y * panel->columns + x];
	__set_bit(start + (offset + layout->shift) % layout->line_length, layout->in_view);
	if (x == page->cursor_x && y == page->cursor_y)
		layout->cursor = start + offset;
}

static void lay_out(struct splc780 *panel, struct splc780_chip *chip,
		    const struct monolcd_page *page, struct layout *layout)
{
	unsigned int rows = panel->rows / panel->chip_count, x, y;

	memset(layout->codes, ' ', sizeof(layout->codes));
	bitmap_zero(layout->in_view, SPLC780_CHARACTERS);
	layout->line_length = chip->function & SPLC780_TWO_LINES ? SPLC780_LINE_LENGTH :
								    SPLC780_CHARACTERS;
	layout->shift = page->modes.shift % layout->line_length;
	layout->cursor = -1;

	for (y = chip->index * rows; y < (chip->index + 1) * rows; y++) {
		for (x = 0; x < panel->columns; x++)
			place_cell(panel, page, layout, x, y);
	}
}

static void update_function(struct splc780 *panel, struct splc780_chip *chip, u8 function)
{
	if (function == chip->function)
		return;

	/* The datasheet does not say where characters end up when the line count changes. */
	if ((function ^ chip->function) & SPLC780_TWO_LINES) {
		bitmap_clear(panel->lcd->mirror.known,
			     splc780_mirror_address(chip, SPLC780_SET_DDRAM),
			     SPLC780_ADDRESSES / 2);
		chip->shift = MONOLCD_UNKNOWN;
	}
	splc780_instruct(panel, chip, function);
	chip->function = function;
}

static void update_control(struct splc780 *panel, struct splc780_chip *chip, u8 control)
{
	if (control != chip->control)
		splc780_instruct(panel, chip, control);
	chip->control = control;
}

static void go_home(struct splc780 *panel, struct splc780_chip *chip, u8 instruction)
{
	splc780_instruct(panel, chip, instruction);
	chip->address = SPLC780_SET_DDRAM;
	chip->shift = 0;
}

static void update_shift(struct splc780 *panel, struct splc780_chip *chip,
			 const struct layout *layout)
{
	unsigned int length = layout->line_length, left, steps;

	if (chip->shift == MONOLCD_UNKNOWN)
		go_home(panel, chip, SPLC780_HOME);

	left = (layout->shift + length - chip->shift) % length;
	for (steps = min(left, length - left); steps; steps--)
		splc780_instruct(panel, chip,
				 left <= length / 2 ? SPLC780_SHIFT_LEFT : SPLC780_SHIFT_RIGHT);
	chip->shift = layout->shift;
}

/* Clear is slow and blanks everything, so it is for an empty page that has much to erase. */
static void clear_if_quicker(struct splc780 *panel, struct splc780_chip *chip,
			     const struct layout *layout)
{
	struct monolcd_mirror *mirror = &panel->lcd->mirror;
	unsigned int i, address, to_erase = 0;

	if (memchr_inv(layout->codes, ' ', sizeof(layout->codes)))
		return;

	for_each_set_bit(i, layout->in_view, SPLC780_CHARACTERS) {
		address = splc780_mirror_address(chip, address_of(layout, i));
		to_erase += monolcd_mirror_knows(mirror, address) && mirror->bytes[address] != ' ';
	}
	if (to_erase * panel->lcd->busy_ns <= panel->clear_us * NSEC_PER_USEC)
		return;

	go_home(panel, chip, SPLC780_CLEAR);
	/* Not every compatible chip's Clear sets the address. */
	chip->address = MONOLCD_UNKNOWN;
	for (i = 0; i < SPLC780_CHARACTERS; i++)
		monolcd_mirror_set(mirror, splc780_mirror_address(chip, address_of(layout, i)),
				   ' ');
}

static void update_glyphs(struct splc780 *panel, struct splc780_chip *chip,
			  const struct monolcd_page *page)
{
	unsigned int i;

	for (i = 0; i < SPLC780_CGRAM_SIZE; i++) {
		const struct monolcd_slot *slot = &page->slots[i / MONOLCD_GLYPH_ROWS];

		if (slot->used)
			splc780_put(panel, chip, SPLC780_SET_CGRAM + i,
				    slot->rows[i % MONOLCD_GLYPH_ROWS]);
	}
}

static void update_chip(struct splc780 *panel, struct splc780_chip *chip,
			const struct monolcd_page *page)
{
	u8 control = SPLC780_CONTROL | SPLC780_DISPLAY;
	struct layout layout;
	unsigned int i;

	if (!page->modes.display) {
		update_control(panel, chip, SPLC780_CONTROL);
		return;
	}

	update_function(panel, chip, splc780_function(panel, &page->modes));
	lay_out(panel, chip, page, &layout);
	clear_if_quicker(panel, chip, &layout);
	update_glyphs(panel, chip, page);
	for_each_set_bit(i, layout.in_view, SPLC780_CHARACTERS)
		splc780_put(panel, chip, address_of(&layout, i), layout.codes[i]);
	update_shift(panel, chip, &layout);

	if (layout.cursor >= 0 && (page->modes.cursor || page->modes.blink)) {
		splc780_seek(panel, chip, address_of(&layout, layout.cursor));
		control |= (page->modes.cursor ? SPLC780_CURSOR : 0) |
			   (page->modes.blink ? SPLC780_BLINK : 0);
	}
	update_control(panel, chip, control);
}

void splc780_update(struct monolcd *lcd)
{
	const struct monolcd_page *page = monolcd_text_render(lcd);
	struct splc780 *panel = lcd->priv;
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		update_chip(panel, &panel->chips[i], page);
	lcd->want_light = page->modes.light;
}
