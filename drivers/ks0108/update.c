// SPDX-License-Identifier: GPL-2.0
/*
 * Sends a picture. Each chip has its own stream of words. The chips take turns,
 * so that one is written while the others are busy, and share a strobe when
 * their next words are equal.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "ks0108.h"

#define END_OF_STREAM	(-1)

/**
 * struct stream - the words that one chip still needs
 * @panel: the module
 * @chip: the chip's index
 * @start_line: where the picture is to lie in its RAM
 * @registers: what it will hold after @word
 * @next: the first address that has not been looked at
 * @word: the next word, or %END_OF_STREAM
 */
struct stream {
	struct ks0108 *panel;
	unsigned int chip;
	unsigned int start_line;
	struct ks0108_registers registers;
	unsigned int next;
	int word;
};

static void transpose(struct ks0108 *panel, const struct monolcd_picture *picture)
{
	unsigned int x, y, dots;

	memset(panel->columns, 0, panel->width * sizeof(*panel->columns));
	for (y = 0; y < panel->height; y++) {
		for (x = 0; x < picture->pitch; x++) {
			for (dots = picture->bytes[y * picture->pitch + x]; dots; dots &= dots - 1)
				panel->columns[8 * x + 7 - __ffs(dots)] |= BIT_ULL(y);
		}
	}
}

/* Moves on to the next byte with a visible dot that is wrong, and returns it. */
static int find_wrong_byte(struct stream *stream)
{
	struct ks0108 *panel = stream->panel;
	u64 visible = rol64(GENMASK_ULL(panel->height - 1, 0), stream->start_line);

	for (; stream->next < KS0108_RAM_SIZE; stream->next++) {
		unsigned int x = stream->chip * KS0108_COLUMNS + stream->next % KS0108_COLUMNS;
		unsigned int row = stream->next / KS0108_COLUMNS * 8;
		unsigned int address = stream->chip * KS0108_RAM_SIZE + stream->next;
		u8 byte;

		if (x >= panel->width)
			continue;

		byte = rol64(panel->columns[x], stream->start_line) >> row;
		if (monolcd_mirror_diff(&panel->lcd->mirror, address, byte) & (u8)(visible >> row))
			return byte;
	}
	return END_OF_STREAM;
}

static bool needs(struct stream *stream, int *reg, int instruction)
{
	if (*reg == instruction)
		return false;

	*reg = instruction;
	stream->word = instruction;
	return true;
}

/* A new column costs one write, as does bridging the smallest gap, so none is bridged. */
static void advance(struct stream *stream)
{
	struct ks0108_registers *registers = &stream->registers;
	int byte;

	if (needs(stream, &registers->start_line, KS0108_SET_START_LINE | stream->start_line))
		return;

	byte = find_wrong_byte(stream);
	if (byte == END_OF_STREAM) {
		/* Last, so that the garbage of power-up is never seen */
		if (!needs(stream, &registers->display, KS0108_DISPLAY_ON))
			stream->word = END_OF_STREAM;
		return;
	}

	if (needs(stream, &registers->page, KS0108_SET_PAGE | (stream->next / KS0108_COLUMNS)) ||
	    needs(stream, &registers->column, KS0108_SET_COLUMN | (stream->next % KS0108_COLUMNS)))
		return;

	stream->word = MONOLCD_REGISTER | byte;
	stream->next++;
	registers->column = KS0108_SET_COLUMN | (stream->next % KS0108_COLUMNS);
}

static void commit(struct stream *stream)
{
	struct ks0108 *panel = stream->panel;

	panel->chips[stream->chip].registers = stream->registers;
	if (stream->word & MONOLCD_REGISTER)
		monolcd_mirror_set(&panel->lcd->mirror,
				   stream->chip * KS0108_RAM_SIZE + stream->next - 1, stream->word);
}

static unsigned long chips_sharing(struct ks0108 *panel, const struct stream *streams,
				   unsigned int leader)
{
	unsigned long chips = BIT(leader);
	unsigned int i;

	for (i = 0; i < panel->chip_count && panel->can_select_several; i++) {
		if (streams[i].word == streams[leader].word)
			chips |= BIT(i);
	}
	return chips;
}

/* Counts the strobes that show the picture at @start_line, and makes them if @send is set. */
static unsigned int run_streams(struct ks0108 *panel, unsigned int start_line, bool send)
{
	struct stream streams[KS0108_MAX_CHIPS];
	unsigned int i, turn, strobes = 0, before;
	unsigned long served, chips;

	for (i = 0; i < panel->chip_count; i++) {
		streams[i] = (struct stream){ panel, i, start_line, panel->chips[i].registers };
		advance(&streams[i]);
	}

	do {
		before = strobes;
		for (turn = 0, served = 0; turn < panel->chip_count; turn++) {
			if (served & BIT(turn) || streams[turn].word == END_OF_STREAM)
				continue;

			chips = chips_sharing(panel, streams, turn) & ~served;
			served |= chips;
			strobes++;
			if (send)
				ks0108_write(panel, chips, streams[turn].word);
			for (; chips; chips &= chips - 1) {
				if (send)
					commit(&streams[__ffs(chips)]);
				advance(&streams[__ffs(chips)]);
			}
		}
	} while (strobes != before);
	return strobes;
}

static void scroll_if_cheaper(struct ks0108 *panel, const struct monolcd_picture *picture)
{
	int shift = monolcd_find_shift(panel->previous, picture->bytes, picture->pitch,
				       picture->height);
	unsigned int scrolled = (panel->start_line + KS0108_ROWS + shift) % KS0108_ROWS;

	if (shift &&
	    run_streams(panel, scrolled, false) < run_streams(panel, panel->start_line, false))
		panel->start_line = scrolled;
}

static void turn_off(struct ks0108 *panel)
{
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++) {
		if (panel->chips[i].registers.display != KS0108_DISPLAY_OFF)
			ks0108_write(panel, BIT(i), KS0108_DISPLAY_OFF);
		panel->chips[i].registers.display = KS0108_DISPLAY_OFF;
	}
}

void ks0108_update(struct monolcd *lcd)
{
	const struct monolcd_picture *picture = monolcd_fb_render(lcd);
	struct ks0108 *panel = lcd->priv;

	lcd->want_light = picture;
	if (!picture) {
		turn_off(panel);
		return;
	}

	transpose(panel, picture);
	scroll_if_cheaper(panel, picture);
	run_streams(panel, panel->start_line, true);
	memcpy(panel->previous, picture->bytes, picture->pitch * picture->height);
}
