// SPDX-License-Identifier: GPL-2.0
/* A character display's update: from its page of text to its controllers' RAM. */
#include "internal.h"

/* One chip's display RAM, with the second line, if any, straight after the first. */
struct character_layout {
	u8 codes[CHARACTERS];
	DECLARE_BITMAP(in_view, CHARACTERS);
	int cursor;
};

/* The mirror has display RAM first. */
static unsigned int character_mirrored(const struct monolcd_character_chip *chip, u8 address)
{
	return chip->index * ADDRESSES + (address ^ SET_DDRAM);
}

/* Where the counter is after a layout's character has been written */
static int character_address_after(const struct monolcd_character_chip *chip, unsigned int index)
{
	if (chip->panel->controller->long_lines && !((index + 1) % character_line_length(chip)))
		return MONOLCD_UNKNOWN;
	return character_address(chip, index + 1);
}

/* As character_write(), unless the chip has the byte already */
static void character_put(struct monolcd_character_chip *chip, u8 address, u8 byte, int next)
{
	struct monolcd_mirror *mirror = &chip->panel->lcd->mirror;

	if (!monolcd_mirror_diff(mirror, character_mirrored(chip, address), byte))
		return;

	character_write(chip, address, byte, next);
	monolcd_mirror_set(mirror, character_mirrored(chip, address), byte);
}

static u8 character_function(const struct monolcd_character *panel, const struct monolcd_page *page)
{
	const struct monolcd_modes *modes = &page->modes;
	u8 table = ARRAY_SIZE(panel->controller->tables) - 1;

	while (table && panel->controller->tables[table] != page->rom)
		table--;
	return FUNCTION | table | (monolcd_bus_is_narrow(panel->lcd->bus) ? 0 : EIGHT_BITS) |
	       (modes->two_lines || panel->split_row || panel->row_pitch ? TWO_LINES : 0) |
	       (modes->large_font && !panel->controller->lacks_large_font ? LARGE_FONT : 0);
}

static void character_initialise(struct monolcd_character_chip *chip, u8 function, bool routine)
{
	struct monolcd_character *panel = chip->panel;

	chip->update_is_new = false;
	/* The cursor would follow the address counter across the glass. */
	if (routine && chip->control != MONOLCD_UNKNOWN && chip->control & (CURSOR | BLINK))
		monolcd_character_instruct(chip, chip->control & ~(CURSOR | BLINK));
	panel->controller->regain_control(chip, function, routine);
	monolcd_character_instruct(chip, ENTRY_MODE | INCREMENT);

	if (panel->controller->settle_ms) {
		monolcd_bus_rest(panel->lcd->bus);
		chip->settled = ktime_add_ms(ktime_get(), panel->controller->settle_ms);
	}

	chip->steady_control = routine && !(chip->control & (CURSOR | BLINK)) ? chip->control :
										MONOLCD_UNKNOWN;
	chip->function = function;
	chip->control = MONOLCD_UNKNOWN;
	chip->address = MONOLCD_UNKNOWN;
	chip->may_be_shifted = true;
	/* The datasheet does not say where characters end up when the line count changes. */
	bitmap_clear(panel->lcd->mirror.known, character_mirrored(chip, SET_DDRAM), ADDRESSES / 2);
}

void character_restart(struct monolcd *lcd, bool routine)
{
	struct monolcd_character *panel = lcd->priv;
	u8 function = character_function(panel, monolcd_text_render(panel->text));
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		character_initialise(&panel->chips[i], function,
				     routine && function == panel->chips[i].function);
}

/* Shifted text is moved in the RAM. The chip's own shift could not be set again unseen. */
static void character_place_cell(struct monolcd_character_chip *chip,
				 const struct monolcd_page *page, struct character_layout *layout,
				 unsigned int x, unsigned int y)
{
	struct monolcd_character *panel = chip->panel;
	unsigned int length = character_line_length(chip), half = panel->columns / 2;
	unsigned int start = (panel->split_row ? x / half : y % 2) * length;
	unsigned int offset = panel->split_row ? x % half : x;

	if (panel->row_pitch)
		start = y * panel->row_pitch;
	else if (start == CHARACTERS)
		return;
	else if (y >= 2 && panel->chip_count == 1)
		offset += panel->buffer_width;

	__set_bit(start + offset, layout->in_view);
	offset = (offset + length - page->modes.shift % length) % length;
	layout->codes[start + offset] = page->codes[y * panel->columns + x];
	if (x == page->cursor_x && y == page->cursor_y)
		layout->cursor = start + offset;
}

static void character_lay_out(struct monolcd_character_chip *chip, const struct monolcd_page *page,
			      struct character_layout *layout)
{
	unsigned int rows = chip->panel->rows / chip->panel->chip_count, x, y;

	*layout = (struct character_layout){ .cursor = -1 };
	memset(layout->codes, ' ', sizeof(layout->codes));
	for (y = chip->index * rows; y < (chip->index + 1) * rows; y++) {
		for (x = 0; x < chip->panel->columns; x++)
			character_place_cell(chip, page, layout, x, y);
	}
}

static void character_go_home(struct monolcd_character_chip *chip, u8 instruction)
{
	const struct monolcd_cycle slow = {
		.least_ns = monolcd_character_clear_ns(chip->panel), .status_mask = BUSY_FLAG,
		.unpolled_ns = chip->panel->controller->clear_unpolled_ns,
	};

	character_send(chip, &slow, instruction);
	/* Not every compatible chip's Clear sets the address. */
	chip->address = instruction == HOME ? SET_DDRAM : MONOLCD_UNKNOWN;
	chip->may_be_shifted = false;
}

/* Clear is slow and blanks everything, so it is for an empty page that has much to erase. */
static void character_clear_if_quicker(struct monolcd_character_chip *chip,
				       const struct character_layout *layout)
{
	struct monolcd *lcd = chip->panel->lcd;
	unsigned int i, address, to_erase = 0;

	if (memchr_inv(layout->codes, ' ', sizeof(layout->codes)))
		return;

	for_each_set_bit(i, layout->in_view, CHARACTERS) {
		address = character_mirrored(chip, character_address(chip, i));
		to_erase += monolcd_mirror_knows(&lcd->mirror, address) &&
			    lcd->mirror.bytes[address] != ' ';
	}
	if (to_erase * monolcd_bus_busy_time(lcd->bus) <= monolcd_character_clear_ns(chip->panel))
		return;

	character_go_home(chip, CLEAR);
	for (i = 0; i < CHARACTERS; i++)
		monolcd_mirror_set(&lcd->mirror,
				   character_mirrored(chip, character_address(chip, i)), ' ');
}

/*
 * A refresh must allow for a chip that has only just got its supply. A healthy one needs nothing
 * from that last step, so a later update takes it, and none is held up meanwhile.
 */
static void character_turn_on(struct monolcd_character_chip *chip, u8 modes)
{
	s64 early_ns = chip->settled ? ktime_sub(chip->settled, ktime_get()) : 0;
	u8 control = CONTROL | DISPLAY | modes;

	if (early_ns > 0 && chip->control == MONOLCD_UNKNOWN && control == chip->steady_control) {
		monolcd_schedule(chip->panel->lcd, early_ns);
		return;
	}
	if (early_ns > 0)
		monolcd_wait_until(chip->settled);
	character_set(chip, &chip->control, control);
}

/* Either instruction may be an update's first, and what goes before that may move the address. */
static void character_show_cursor(struct monolcd_character_chip *chip,
				  const struct monolcd_modes *modes, u8 address)
{
	character_set(chip, &chip->address, address);
	character_turn_on(chip, (modes->cursor ? CURSOR : 0) | (modes->blink ? BLINK : 0));
	character_set(chip, &chip->address, address);
}

/* Only addresses that are in view are ever written. */
static void character_show_page(struct monolcd_character_chip *chip,
				const struct monolcd_page *page)
{
	u8 function = character_function(chip->panel, page);
	struct character_layout layout;
	unsigned int i;

	if (function != chip->function)
		character_initialise(chip, function, false);
	character_lay_out(chip, page, &layout);
	character_clear_if_quicker(chip, &layout);

	for (i = 0; i < CGRAM_SIZE; i++) {
		const struct monolcd_slot *slot = &page->slots[i / MONOLCD_GLYPH_ROWS];

		if (slot->used)
			character_put(chip, SET_CGRAM + i, slot->rows[i % MONOLCD_GLYPH_ROWS],
				      i + 1 < CGRAM_SIZE ? SET_CGRAM + i + 1 : MONOLCD_UNKNOWN);
	}
	for_each_set_bit(i, layout.in_view, CHARACTERS)
		character_put(chip, character_address(chip, i), layout.codes[i],
			      character_address_after(chip, i));
	if (chip->may_be_shifted)
		character_go_home(chip, HOME);

	if (layout.cursor < 0 || !(page->modes.cursor || page->modes.blink))
		character_turn_on(chip, 0);
	else
		character_show_cursor(chip, &page->modes, character_address(chip, layout.cursor));
}

void character_update(struct monolcd *lcd)
{
	struct monolcd_character *panel = lcd->priv;
	const struct monolcd_page *page = monolcd_text_render(panel->text);
	struct monolcd_character_chip *chip;

	for (chip = panel->chips; chip < panel->chips + panel->chip_count; chip++) {
		if (page->modes.display)
			character_show_page(chip, page);
		else
			character_set(chip, &chip->control, CONTROL);
		chip->update_is_new = panel->controller->begin_update;
	}
	lcd->want_light = page->modes.light;
}
