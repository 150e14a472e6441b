// SPDX-License-Identifier: GPL-2.0
/*
 * Between bytes and cells. A byte that is not UTF-8 is a ROM code, and a write
 * may end with one, so an unfinished sequence shows as ROM codes until it turns
 * out to be a character.
 */
#include <linux/export.h>
#include <linux/kernel.h>

#include "screen.h"

/* 1 for a byte that cannot begin a longer sequence */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* The second byte rules out overlong forms, surrogates and all beyond U+10FFFF. */
static bool sequence_continues(const struct monolcd_sequence *sequence, u8 byte)
{
	u8 lead = sequence->count == 1 ? sequence->bytes[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

static u32 utf8_decode(const u8 *bytes, unsigned int length)
{
	u32 codepoint = bytes[0] & (0x7f >> length);
	unsigned int i;

	for (i = 1; i < length; i++)
		codepoint = codepoint << 6 | (bytes[i] & 0x3f);
	return codepoint;
}

static u32 lone_byte_cell(u8 byte)
{
	return byte >= ' ' && byte <= '~' ? byte : MONOLCD_CELL_ROM | byte;
}

static u32 *provisional_cell(struct monolcd_writer *writer, unsigned int index)
{
	const struct monolcd_position *start = &writer->sequence.start;

	return monolcd_cell(writer->screen, start->x + index, start->y);
}

static bool still_shows_byte(struct monolcd_writer *writer, unsigned int index)
{
	u32 *cell = provisional_cell(writer, index);

	return cell &&
	       *cell == (lone_byte_cell(writer->sequence.bytes[index]) | writer->attributes);
}

/* False if another writer has moved the position since the sequence began. */
static bool position_is_undisturbed(struct monolcd_writer *writer)
{
	const struct monolcd_sequence *sequence = &writer->sequence;
	unsigned int x = sequence->start.x, columns = writer->screen->columns;

	return writer->at->y == sequence->start.y &&
	       writer->at->x == max(x, min(x + sequence->count, columns));
}

/* This neither wraps nor scrolls, so that it can be taken back. */
static void show_provisionally(struct monolcd_writer *writer, u8 byte)
{
	struct monolcd_sequence *sequence = &writer->sequence;
	u32 *cell;

	if (!sequence->count)
		sequence->start = *writer->at;

	cell = provisional_cell(writer, sequence->count);
	if (cell) {
		sequence->covered[sequence->count] = *cell;
		*cell = lone_byte_cell(byte) | writer->attributes;
	}
	if (position_is_undisturbed(writer))
		monolcd_step(writer, 1);
	sequence->bytes[sequence->count++] = byte;
}

static void take_back_sequence(struct monolcd_writer *writer)
{
	struct monolcd_sequence *sequence = &writer->sequence;
	unsigned int i;

	if (position_is_undisturbed(writer) || still_shows_byte(writer, 0))
		*writer->at = sequence->start;
	for (i = 0; i < sequence->count; i++) {
		if (still_shows_byte(writer, i))
			*provisional_cell(writer, i) = sequence->covered[i];
	}
}

/**
 * monolcd_end_sequence() - accept that the bytes of an unfinished sequence were ROM codes
 * @writer: the writer
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_end_sequence(struct monolcd_writer *writer)
{
	struct monolcd_sequence *sequence = &writer->sequence;
	unsigned int i;

	if (sequence->count && position_is_undisturbed(writer) &&
	    (!provisional_cell(writer, 0) || still_shows_byte(writer, 0))) {
		take_back_sequence(writer);
		for (i = 0; i < sequence->count; i++)
			monolcd_put_cell(writer, lone_byte_cell(sequence->bytes[i]));
	}
	sequence->count = 0;
}
EXPORT_SYMBOL_GPL(monolcd_end_sequence);

/**
 * monolcd_put_byte() - print the next byte of text
 * @writer: the writer
 * @byte: anything that the caller does not take for a control character
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_put_byte(struct monolcd_writer *writer, u8 byte)
{
	struct monolcd_sequence *sequence = &writer->sequence;
	unsigned int length;

	if (!sequence_continues(sequence, byte))
		monolcd_end_sequence(writer);

	length = sequence_length(sequence->count ? sequence->bytes[0] : byte);
	if (length == 1 || writer->screen->rom->ignores_utf8) {
		monolcd_end_sequence(writer);
		monolcd_put_cell(writer, lone_byte_cell(byte));
	} else if (sequence->count + 1 < length) {
		show_provisionally(writer, byte);
	} else {
		take_back_sequence(writer);
		sequence->bytes[sequence->count] = byte;
		sequence->count = 0;
		monolcd_put_character(writer, utf8_decode(sequence->bytes, length));
	}
}
EXPORT_SYMBOL_GPL(monolcd_put_byte);

/* Gives a cell as UTF-8, a user's glyph as its own byte. Returns the length. */
unsigned int monolcd_encode_cell(const struct monolcd_screen *screen, u32 cell, u8 bytes[4])
{
	u32 value = cell & MONOLCD_CELL_VALUE;
	unsigned int length, i;

	if (cell & MONOLCD_CELL_CLEARED)
		value = MONOLCD_CELL_BLANK;
	else if (monolcd_cell_is_glyph(cell))
		value %= MONOLCD_USER_GLYPHS;
	else
		value = monolcd_cell_codepoint(screen, cell);

	length = value < 0x80 ? 1 : value < 0x800 ? 2 : value < 0x10000 ? 3 : 4;
	for (i = length - 1; i; i--, value >>= 6)
		bytes[i] = 0x80 | (value & 0x3f);
	bytes[0] = length == 1 ? value : 0xff00 >> length | value;
	return length;
}
