/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A text screen in memory, and the ways to change it. Nothing here touches a device or sleeps.
 * The caller serialises all access to a screen, its positions and its writers.
 */
#ifndef MONOLCD_SCREEN_H
#define MONOLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

#define MONOLCD_USER_GLYPHS	8
/* Display shifts repeat after this many columns. */
#define MONOLCD_SHIFT_PERIOD	MONOLCD_MAX_COLUMNS
/* Positions further off the screen than this are all the same. */
#define MONOLCD_FAR_AWAY	255

/* A cell is a code point, or a ROM code with MONOLCD_CELL_ROM, and flags. */
#define MONOLCD_CELL_VALUE	GENMASK(20, 0)
#define MONOLCD_CELL_ROM	BIT(21)
/* Blank, but its old contents may stay on the glass while a rewrite is expected. */
#define MONOLCD_CELL_CLEARED	BIT(22)
#define MONOLCD_CELL_ATTRIBUTE_SHIFT	24
#define MONOLCD_CELL_REVERSE	(MONOLCD_ATTRIBUTE_REVERSE << MONOLCD_CELL_ATTRIBUTE_SHIFT)
#define MONOLCD_CELL_BLINK	(MONOLCD_ATTRIBUTE_BLINK << MONOLCD_CELL_ATTRIBUTE_SHIFT)
#define MONOLCD_CELL_HIDDEN	(MONOLCD_ATTRIBUTE_HIDDEN << MONOLCD_CELL_ATTRIBUTE_SHIFT)
#define MONOLCD_CELL_BLANK	((u32)' ')

/* Each device node of a display has a position of its own. */
enum monolcd_node {
	MONOLCD_NODE_NUMBERED,	/* /dev/lcdN */
	MONOLCD_NODE_PRIMARY,	/* /dev/lcd */
	MONOLCD_NODE_COUNT
};

/* Whether text wraps, or whether it scrolls */
enum monolcd_flow {
	MONOLCD_FLOW_AUTO,	/* unless its writer lays out the screen */
	MONOLCD_FLOW_NEVER,
	MONOLCD_FLOW_ALWAYS,
};

/**
 * struct monolcd_position - where a device node puts its next character
 * @x: the column; equal to the width after a row has been filled
 * @y: the row
 * @returned_from: the column that a carriage return has just left, else 0
 * @rows_passed: how many it has left behind since it was last placed, up to the height
 * @owed_lines: blank lines whose erasing or scrolling is waiting for something to show
 * @scroll_pending: a newline on the last row is waiting likewise
 * @cuts_rows: an earlier file only cleared or moved, so rows do not wrap until one scrolls
 * @after_character: the cell to the left has just been written, and can take an accent
 */
struct monolcd_position {
	unsigned int x;
	unsigned int y;
	unsigned int returned_from;
	u8 rows_passed;
	u8 owed_lines;
	bool scroll_pending;
	bool cuts_rows;
	bool after_character;
};

/**
 * struct monolcd_screen - what a text display should show
 * @cells: row by row
 * @columns: the width
 * @rows: the height
 * @rom: the controller's ROM
 * @wrap: a full row continues on the next
 * @scroll: the last row is followed by a scroll instead of the first row
 * @modes: set by escapes
 * @positions: by &enum monolcd_node
 * @cursor: the position of the node that was written last
 * @saved: the position that an escape has saved
 * @glyphs: the user's
 * @reserved_glyphs: those that have been defined since the last reset
 * @flash_requested: for the owner to act on and clear
 * @reset_requested: likewise
 */
struct monolcd_screen {
	u32 *cells;
	unsigned int columns;
	unsigned int rows;
	const struct monolcd_rom *rom;
	enum monolcd_flow wrap;
	enum monolcd_flow scroll;
	struct monolcd_modes modes;
	struct monolcd_position positions[MONOLCD_NODE_COUNT];
	const struct monolcd_position *cursor;
	struct monolcd_position saved;
	u8 glyphs[MONOLCD_USER_GLYPHS][MONOLCD_GLYPH_ROWS];
	u8 reserved_glyphs;
	bool flash_requested;
	bool reset_requested;
};

/**
 * struct monolcd_sequence - an unfinished UTF-8 sequence, shown as ROM codes for now
 * @bytes: those so far
 * @count: how many
 * @start: where the first went
 * @covered: the cells that they replaced
 */
struct monolcd_sequence {
	u8 bytes[4];
	unsigned int count;
	struct monolcd_position start;
	u32 covered[3];
};

/**
 * struct monolcd_writer - one source of text
 * @screen: where it writes
 * @at: its node's position, which other writers of that node share
 * @lays_out: its file has cleared the screen or moved the position
 * @has_text: its file has written something other than blanks
 * @attributes: cell flags for what it writes
 * @sequence: its unfinished character
 */
struct monolcd_writer {
	struct monolcd_screen *screen;
	struct monolcd_position *at;
	bool lays_out;
	bool has_text;
	u32 attributes;
	struct monolcd_sequence sequence;
};

/* Codes 8 to 15 show the user's glyphs again, as on the controller. */
static inline bool monolcd_cell_is_glyph(u32 cell)
{
	return cell & MONOLCD_CELL_ROM && (cell & MONOLCD_CELL_VALUE) < 2 * MONOLCD_USER_GLYPHS;
}

/* The character in a cell that is not a user's glyph */
static inline u32 monolcd_cell_codepoint(const struct monolcd_screen *screen, u32 cell)
{
	if (cell & MONOLCD_CELL_ROM)
		return monolcd_rom_codepoint(screen->rom->raw_codes ?: screen->rom, (u8)cell);
	return cell & MONOLCD_CELL_VALUE;
}

/* screen.c */
void monolcd_screen_init(struct monolcd_screen *screen);
u32 *monolcd_cell(const struct monolcd_screen *screen, unsigned int x, unsigned int y);
void monolcd_erase(struct monolcd_screen *screen, unsigned int y, unsigned int from,
		   unsigned int to);
void monolcd_shift(struct monolcd_screen *screen, int columns_left);
void monolcd_define_glyph(struct monolcd_screen *screen, const char *definition);
void monolcd_erase_all(struct monolcd_screen *screen);
bool monolcd_has_cleared_text(const struct monolcd_screen *screen);
void monolcd_scroll_up(struct monolcd_screen *screen);
void monolcd_insert_blanks(struct monolcd_screen *screen, unsigned int x, unsigned int y,
			   unsigned int count);

/* writer.c */
void monolcd_put_cell(struct monolcd_writer *writer, u32 cell);
void monolcd_put_character(struct monolcd_writer *writer, u32 codepoint);
void monolcd_move(struct monolcd_writer *writer, unsigned long x, unsigned long y);
void monolcd_rub_out(struct monolcd_writer *writer);
void monolcd_erase_rest_of_row(struct monolcd_writer *writer);
void monolcd_step(struct monolcd_writer *writer, int direction);
void monolcd_carriage_return(struct monolcd_writer *writer);
void monolcd_newline(struct monolcd_writer *writer);
void monolcd_begin_file(struct monolcd_writer *writer);
void monolcd_end_file(struct monolcd_writer *writer);
void monolcd_clear(struct monolcd_writer *writer);
void monolcd_clear_lazily(struct monolcd_writer *writer);
void monolcd_reset(struct monolcd_writer *writer);

/* utf8.c: end a sequence before using anything else on the same writer. */
void monolcd_put_byte(struct monolcd_writer *writer, u8 byte);
void monolcd_end_sequence(struct monolcd_writer *writer);
unsigned int monolcd_encode_cell(const struct monolcd_screen *screen, u32 cell, u8 bytes[4]);

#endif
