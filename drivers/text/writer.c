// SPDX-License-Identifier: GPL-2.0
/* Putting characters on a screen, and moving a writer's position. */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

static bool flows(enum monolcd_flow setting, bool laid_out)
{
	return setting == MONOLCD_FLOW_AUTO ? !laid_out : setting == MONOLCD_FLOW_ALWAYS;
}

static void do_pending_scrolls(struct monolcd_writer *writer)
{
	struct monolcd_position *at = writer->at;
	unsigned int count = min_t(unsigned int, at->owed_lines + 1, writer->screen->rows);

	while (count--)
		monolcd_scroll_up(writer->screen);
	at->y = writer->screen->rows - 1;
	at->returned_from = 0;
	at->scroll_pending = false;
	at->cuts_rows = false;
}

/* The owed lines are those just above the position, counting round from the first row. */
static void erase_owed_lines(struct monolcd_writer *writer)
{
	struct monolcd_position *at = writer->at;
	unsigned int i, rows = writer->screen->rows;

	for (i = 1; i <= at->owed_lines; i++)
		monolcd_erase(writer->screen, (at->y + 2 * rows - i) % rows, 0, MONOLCD_FAR_AWAY);
}

/* Carries out the newlines that were waiting for something to show. */
static void settle_newlines(struct monolcd_writer *writer)
{
	if (writer->at->scroll_pending)
		do_pending_scrolls(writer);
	else
		erase_owed_lines(writer);
	writer->at->owed_lines = 0;
}

/* Scrolling is put off until the next character, so that a last newline leaves no blank row. */
static void go_to_next_row(struct monolcd_writer *writer)
{
	struct monolcd_screen *screen = writer->screen;
	struct monolcd_position *at = writer->at;
	bool scrolls = flows(screen->scroll, writer->lays_out) && at->y + 1 == screen->rows;

	*at = (struct monolcd_position){
		.y = scrolls ? screen->rows : (at->y + 1) % screen->rows,
		.rows_passed = min_t(unsigned int, at->rows_passed + 1, screen->rows),
		.owed_lines = at->owed_lines,
		.scroll_pending = scrolls,
		.cuts_rows = at->cuts_rows,
	};
}

void monolcd_put_cell(struct monolcd_writer *writer, u32 cell)
{
	struct monolcd_screen *screen = writer->screen;
	struct monolcd_position *at = writer->at;
	u32 *target;

	writer->has_text |= cell != MONOLCD_CELL_BLANK;
	if (at->x == screen->columns && at->y < screen->rows &&
	    flows(screen->wrap, writer->lays_out || at->cuts_rows))
		go_to_next_row(writer);
	settle_newlines(writer);

	target = monolcd_cell(screen, at->x, at->y);
	if (target)
		*target = cell | writer->attributes;
	monolcd_step(writer, 1);
	at->after_character = target;
}

/* Returns 0, or what @mark makes of the last character, whose cell is then the next again. */
static u32 take_back_with_mark(struct monolcd_writer *writer, u32 mark)
{
	struct monolcd_position *at = writer->at;
	u32 *last = at->after_character ? monolcd_cell(writer->screen, at->x - 1, at->y) : NULL;
	u32 composed;

	if (!last || *last & (MONOLCD_CELL_ROM | MONOLCD_CELL_CLEARED))
		return 0;

	composed = monolcd_compose(*last & MONOLCD_CELL_VALUE, mark);
	if (composed)
		at->x--;
	return composed;
}

/* Puts a character in the cells that it needs: none, one, or several if it is spelt out. */
void monolcd_put_character(struct monolcd_writer *writer, u32 codepoint)
{
	u32 parts[MONOLCD_MAX_EXPANSION];
	unsigned int i, count;

	if (monolcd_is_zero_width(codepoint))
		codepoint = take_back_with_mark(writer, codepoint);
	if (!codepoint)
		return;

	count = monolcd_expand(codepoint, parts);
	if (!count || monolcd_rom_code(writer->screen->rom, codepoint) >= 0) {
		monolcd_put_cell(writer, codepoint);
		return;
	}
	for (i = 0; i < count; i++)
		monolcd_put_cell(writer, parts[i]);
}

/**
 * monolcd_move() - place a writer, whose file then lays out the screen
 * @writer: the writer
 * @x: the column, which may be off the screen
 * @y: the row, likewise
 *
 * Waiting newlines are forgotten, unless a scroll is pending and the row stays the same.
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_move(struct monolcd_writer *writer, unsigned long x, unsigned long y)
{
	struct monolcd_position *at = writer->at;
	bool still_pending = at->scroll_pending && y == at->y;

	writer->lays_out = true;
	*at = (struct monolcd_position){
		.x = min_t(unsigned long, x, MONOLCD_FAR_AWAY),
		.y = min_t(unsigned long, y, MONOLCD_FAR_AWAY),
		.owed_lines = still_pending ? at->owed_lines : 0,
		.scroll_pending = still_pending,
	};
}
EXPORT_SYMBOL_GPL(monolcd_move);

/**
 * monolcd_step() - move by one column, as far as just beyond the last
 * @writer: the writer
 * @direction: -1 for left, 1 for right
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_step(struct monolcd_writer *writer, int direction)
{
	struct monolcd_position *at = writer->at;

	at->returned_from = 0;
	at->after_character = false;
	if (direction < 0 ? at->x > 0 : at->x < writer->screen->columns)
		at->x += direction;
}
EXPORT_SYMBOL_GPL(monolcd_step);

/**
 * monolcd_rub_out() - go back one cell and blank it, without wrapping or scrolling
 * @writer: the writer
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_rub_out(struct monolcd_writer *writer)
{
	monolcd_step(writer, -1);
	monolcd_erase(writer->screen, writer->at->y, writer->at->x, writer->at->x + 1);
}
EXPORT_SYMBOL_GPL(monolcd_rub_out);

/**
 * monolcd_erase_rest_of_row() - blank the cells from the position on
 * @writer: the writer
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_erase_rest_of_row(struct monolcd_writer *writer)
{
	monolcd_erase(writer->screen, writer->at->y, writer->at->x, writer->screen->columns);
}
EXPORT_SYMBOL_GPL(monolcd_erase_rest_of_row);

/**
 * monolcd_carriage_return() - go to the start of the row
 * @writer: the writer
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_carriage_return(struct monolcd_writer *writer)
{
	struct monolcd_position *at = writer->at;

	at->returned_from = max(at->returned_from, at->x);
	at->x = 0;
	at->after_character = false;
}
EXPORT_SYMBOL_GPL(monolcd_carriage_return);

/**
 * monolcd_newline() - blank the rest of the row and go to the next
 * @writer: the writer
 *
 * After a carriage return the rest begins where the text ended, so CRLF equals LF.
 * Once the writer has passed every row, a blank line would erase what it has written.
 * Files often end in blank lines, so that is put off until more text follows.
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_newline(struct monolcd_writer *writer)
{
	struct monolcd_screen *screen = writer->screen;
	struct monolcd_position *at = writer->at;

	if (!at->x && !at->returned_from &&
	    (at->rows_passed == screen->rows || (at->scroll_pending && writer->has_text))) {
		/* A second round of the screen erases no more than the first. */
		if (++at->owed_lines == 2 * screen->rows)
			at->owed_lines = screen->rows;
		if (at->scroll_pending)
			return;
	} else {
		settle_newlines(writer);
		monolcd_erase(screen, at->y, max(at->x, at->returned_from), MONOLCD_FAR_AWAY);
	}
	go_to_next_row(writer);
}
EXPORT_SYMBOL_GPL(monolcd_newline);

/**
 * monolcd_begin_file() - start a file's text, and forget the last file's trailing blank lines
 * @writer: the file's writer
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_begin_file(struct monolcd_writer *writer)
{
	struct monolcd_position *at = writer->at;
	unsigned int rows = writer->screen->rows;

	if (at->owed_lines && !at->scroll_pending)
		at->y = (at->y + 2 * rows - at->owed_lines) % rows;
	at->owed_lines = 0;
	at->rows_passed = 0;
	writer->lays_out = false;
	writer->has_text = false;
}
EXPORT_SYMBOL_GPL(monolcd_begin_file);

/**
 * monolcd_end_file() - finish a file's text
 * @writer: the file's writer
 *
 * A shell script may clear or move with one command and write with the next.
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_end_file(struct monolcd_writer *writer)
{
	if (writer->lays_out)
		writer->at->cuts_rows = !writer->has_text;
}
EXPORT_SYMBOL_GPL(monolcd_end_file);

/* Every node's position goes home. */
static void go_home_unshifted(struct monolcd_writer *writer)
{
	memset(writer->screen->positions, 0, sizeof(writer->screen->positions));
	writer->screen->modes.shift = 0;
	monolcd_move(writer, 0, 0);
}

void monolcd_clear(struct monolcd_writer *writer)
{
	monolcd_erase_all(writer->screen);
	go_home_unshifted(writer);
}

/**
 * monolcd_clear_lazily() - clear, but keep the old text for monolcd_render() to show
 * @writer: one that cannot say when the text that follows is complete
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_clear_lazily(struct monolcd_writer *writer)
{
	struct monolcd_screen *screen = writer->screen;
	u32 *cell, *end = screen->cells + screen->columns * screen->rows;

	for (cell = screen->cells; cell < end; cell++)
		*cell = *cell & MONOLCD_CELL_CLEARED ? MONOLCD_CELL_BLANK :
						       *cell | MONOLCD_CELL_CLEARED;
	go_home_unshifted(writer);
}
EXPORT_SYMBOL_GPL(monolcd_clear_lazily);

/**
 * monolcd_reset() - charlcd's reinitialisation, but for the backlight
 * @writer: the writer
 *
 * Glyphs keep their shapes.
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_reset(struct monolcd_writer *writer)
{
	struct monolcd_screen *screen = writer->screen;
	bool light = screen->modes.light;

	monolcd_screen_init(screen);
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->modes.light = light;
	screen->reserved_glyphs = 0;
	screen->reset_requested = true;
	writer->attributes = 0;
	go_home_unshifted(writer);
}
EXPORT_SYMBOL_GPL(monolcd_reset);
