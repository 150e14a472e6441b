// SPDX-License-Identifier: GPL-2.0
/*
 * From cells to the controller's codes. Slots are given out afresh from what is
 * on the screen, so they need no reference counts.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../compat.h"
#include "render.h"

/* What is lost if a character does not get its slot, from least to most */
enum slot_need {
	NEED_FAIR_STAND_IN,
	NEED_GUESSED_CODE,
	NEED_POOR_STAND_IN,
	NEED_QUESTION_MARK,
	NEED_USER_GLYPH,
};

enum render_pass {
	KEEP_SLOTS,	/* first, so that no character loses its slot to an equal newcomer */
	FILL_SLOTS,
	USE_STAND_INS,
};

/**
 * struct rendering - one run of monolcd_render()
 * @page: what it fills
 * @screen: what it reads
 * @show_cleared: cells that were cleared lazily still show their old contents
 * @shift: columns to the left, if the controller does not shift
 * @can_draw: the slots can take glyphs from the font
 */
struct rendering {
	struct monolcd_page *page;
	const struct monolcd_screen *screen;
	bool show_cleared;
	unsigned int shift;
	bool can_draw;
};

static unsigned int sure_slots(const struct monolcd_page *page)
{
	return page->generator.slots - page->generator.unsure_slots;
}

static int find_slot(const struct monolcd_page *page, u32 codepoint)
{
	int i = page->generator.slots - 1;

	while (i >= 0 && page->slots[i].codepoint != codepoint)
		i--;
	return i;
}

/* Returns the code that an unknown ROM probably has for @codepoint, or -ENOENT. */
static int guess_code(const struct monolcd_rom *rom, u32 codepoint)
{
	return rom->likeliest ? monolcd_rom_code(rom->likeliest, codepoint) : -ENOENT;
}

static enum slot_need need_for_slot(const struct monolcd_rom *rom, u32 codepoint)
{
	bool is_fair = true;

	if (guess_code(rom, codepoint) >= 0)
		return NEED_GUESSED_CODE;

	while ((codepoint = monolcd_stand_in(codepoint, &is_fair))) {
		if (monolcd_rom_code(rom, codepoint) >= 0)
			return is_fair ? NEED_FAIR_STAND_IN : NEED_POOR_STAND_IN;
	}
	return NEED_QUESTION_MARK;
}

static bool is_reserved_slot(const struct monolcd_screen *screen, unsigned int slot)
{
	return slot < MONOLCD_USER_GLYPHS && screen->reserved_glyphs & BIT(slot);
}

/*
 * Prefer an empty slot, then a cached glyph's, then a user's. Search from the last slot, since
 * users start with the first.
 */
static int find_free_slot(const struct rendering *run)
{
	const struct monolcd_slot *slots = run->page->slots;
	int i, cost, least = INT_MAX, chosen = -ENOSPC;

	for (i = sure_slots(run->page) - 1; i >= 0 && least; i--) {
		cost = is_reserved_slot(run->screen, i) ? 2 : !!slots[i].codepoint;
		if (!slots[i].used && cost < least) {
			least = cost;
			chosen = i;
		}
	}
	return chosen;
}

/* Returns the slot with the lowest need, if that is below @need. */
static int find_less_needed_slot(const struct monolcd_page *page, enum slot_need need)
{
	int chosen = -ENOSPC;
	unsigned int i;

	for (i = 0; i < sure_slots(page); i++) {
		if (page->slots[i].need < need) {
			need = page->slots[i].need;
			chosen = i;
		}
	}
	return chosen;
}

static int fill_slot(const struct rendering *run, u32 codepoint, const u8 *rows)
{
	enum slot_need need = need_for_slot(run->screen->rom, codepoint);
	int index = find_free_slot(run);
	struct monolcd_slot *slot;

	if (index < 0)
		index = find_less_needed_slot(run->page, need);
	if (index < 0)
		return index;

	slot = &run->page->slots[index];
	*slot = (struct monolcd_slot){ .codepoint = codepoint, .used = true, .need = need };
	memcpy(slot->rows, rows, sizeof(slot->rows));
	return index;
}

static int use_slot(const struct rendering *run, int index)
{
	struct monolcd_slot *slot = &run->page->slots[index];

	if (!slot->used)
		slot->need = need_for_slot(run->screen->rom, slot->codepoint);
	slot->used = true;
	return run->page->generator.first_code + index;
}

/* Returns -ENOSPC for a character that lacks a slot, unless @pass lets another stand in. */
static int code_for_character(const struct rendering *run, u32 codepoint, enum render_pass pass)
{
	const struct monolcd_rom *rom = run->screen->rom;
	u8 rows[MONOLCD_GLYPH_ROWS];
	bool is_fair = true;
	int code, slot;

	for (; codepoint; codepoint = monolcd_stand_in(codepoint, &is_fair)) {
		code = monolcd_rom_code(rom, codepoint);
		if (code >= 0)
			return code;
		if (!monolcd_font_glyph(codepoint, rows))
			continue;

		if (run->can_draw) {
			slot = find_slot(run->page, codepoint);
			if (slot < 0 && pass == FILL_SLOTS)
				slot = fill_slot(run, codepoint, rows);
			if (slot >= 0)
				return use_slot(run, slot);
			if (pass != USE_STAND_INS)
				return -ENOSPC;
		}

		code = guess_code(rom, codepoint);
		if (code >= 0)
			return code;
	}
	return monolcd_rom_code(rom, '?');
}

static int code_for_cell(const struct rendering *run, u32 cell, enum render_pass pass)
{
	u32 value = cell & MONOLCD_CELL_VALUE;

	if (monolcd_cell_is_glyph(cell))
		return run->page->generator.first_code + value % MONOLCD_USER_GLYPHS;
	if (cell & MONOLCD_CELL_ROM && !run->screen->rom->raw_codes)
		return value;
	return code_for_character(run, monolcd_cell_codepoint(run->screen, cell), pass);
}

static u32 visible_cell(const struct rendering *run, unsigned int x, unsigned int y)
{
	u32 cell = monolcd_cell_in_view(run->screen, x, y, run->shift);

	return cell & MONOLCD_CELL_CLEARED && !run->show_cleared ? MONOLCD_CELL_BLANK : cell;
}

/* Returns whether every character has the slot that it wants. */
static bool render_cells(const struct rendering *run, enum render_pass pass)
{
	unsigned int x, y, i = 0;
	bool complete = true;
	int code;
	u32 cell;

	for (y = 0; y < run->screen->rows; y++) {
		for (x = 0; x < run->screen->columns; x++, i++) {
			cell = visible_cell(run, x, y);
			code = code_for_cell(run, cell, pass);
			complete &= code >= 0;
			run->page->codes[i] = code;
			run->page->attributes[i] = cell >> MONOLCD_CELL_ATTRIBUTE_SHIFT;
		}
	}
	return complete;
}

static void load_user_glyph(const struct rendering *run, unsigned int glyph)
{
	struct monolcd_slot *slot = &run->page->slots[glyph];

	*slot = (struct monolcd_slot){ .used = true, .need = NEED_USER_GLYPH };
	memcpy(slot->rows, run->screen->glyphs[glyph], sizeof(slot->rows));
}

static void load_user_glyphs_in_view(const struct rendering *run)
{
	unsigned int x, y;
	u32 cell;

	for (y = 0; y < run->screen->rows; y++) {
		for (x = 0; x < run->screen->columns; x++) {
			cell = visible_cell(run, x, y);
			if (monolcd_cell_is_glyph(cell))
				load_user_glyph(run, cell % MONOLCD_USER_GLYPHS);
		}
	}
}

/**
 * monolcd_render() - bring a page up to date
 * @page: what the controller should show
 * @screen: what the writers have asked for
 * @show_cleared: cells that were cleared lazily still show their old contents
 *
 * Context: Does not sleep. The caller keeps @screen from changing.
 */
void monolcd_render(struct monolcd_page *page, const struct monolcd_screen *screen,
		    bool show_cleared)
{
	const struct monolcd_modes *modes = &screen->modes;
	const struct rendering run = {
		.page = page,
		.screen = screen,
		.show_cleared = show_cleared,
		.shift = page->generator.shifts ? 0 : modes->shift,
		.can_draw = !(page->generator.has_large_font && modes->large_font) ||
			    modes->two_lines,
	};
	unsigned int i;

	page->modes = *modes;
	page->modes.shift -= run.shift;

	for (i = 0; i < page->generator.slots; i++)
		page->slots[i].used = false;
	load_user_glyphs_in_view(&run);
	if (!render_cells(&run, KEEP_SLOTS)) {
		render_cells(&run, FILL_SLOTS);
		render_cells(&run, USE_STAND_INS);
	}

	/* A glyph that is out of view waits in its slot, unless that has been lent. */
	for (i = 0; i < MONOLCD_USER_GLYPHS; i++) {
		if (is_reserved_slot(screen, i) && !page->slots[i].used)
			load_user_glyph(&run, i);
	}
	monolcd_place_cursor(page, screen, run.shift);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_render);
