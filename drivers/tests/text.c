// SPDX-License-Identifier: GPL-2.0
/* KUnit tests of the parser and the choice of glyphs. */
#include <kunit/test.h>

#include "../text/parser.h"
#include "../text/render.h"

#define COLUMNS	10
#define ROWS	2

struct fixture {
	struct monolcd_screen screen;
	struct monolcd_position at;
	struct monolcd_parser parser;
	struct monolcd_page page;
	u32 cells[COLUMNS * ROWS];
	u8 codes[COLUMNS * ROWS], attributes[COLUMNS * ROWS];
	struct monolcd_slot slots[8];
};

static int set_up(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	f->screen = (struct monolcd_screen){ f->cells, COLUMNS, ROWS, &monolcd_rom_japanese,
					     .cursor = &f->at };
	f->parser.writer = (struct monolcd_writer){ &f->screen, &f->at };
	f->page = (struct monolcd_page){ { .slots = 8, .shifts = true }, f->codes, f->attributes,
					 f->slots };
	monolcd_screen_init(&f->screen);
	test->priv = f;
	return 0;
}

static struct fixture *show(struct kunit *test, const char *text)
{
	struct fixture *f = test->priv;

	monolcd_parse(&f->parser, text, strlen(text));
	monolcd_render(&f->page, &f->screen, false);
	return f;
}

static void a_lead_byte_shows_until_its_sequence_completes(struct kunit *test)
{
	struct fixture *f = show(test, "abc\r\xe2\x86");

	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "\342\206c", 3), 0);
	show(test, "\x92");
	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "~bc", 3), 0);
	KUNIT_EXPECT_EQ(test, f->at.x, 1);
}

static void sequences_decode_to_their_limits(struct kunit *test)
{
	struct fixture *f = show(test, "\xdf\xbf\xe0\xa0\x80\xed\x9f\xbf\xf4\x8f\xbf\xbf\xf4\x90");

	KUNIT_EXPECT_EQ(test, f->cells[0], 0x7ff);
	KUNIT_EXPECT_EQ(test, f->cells[1], 0x800);
	KUNIT_EXPECT_EQ(test, f->cells[2], 0xd7ff);
	KUNIT_EXPECT_EQ(test, f->cells[3], 0x10ffff);
	KUNIT_EXPECT_EQ(test, f->cells[4], MONOLCD_CELL_ROM | 0xf4);
	KUNIT_EXPECT_EQ(test, f->cells[5], MONOLCD_CELL_ROM | 0x90);
}

static void an_endless_escape_gives_up(struct kunit *test)
{
	struct fixture *f = show(test, "\033[Lx000000000000000000001ab");

	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "ab ", 3), 0);
}

static void a_character_keeps_its_slot_when_it_moves(struct kunit *test)
{
	struct fixture *f = show(test, "ąćęłńóśż");
	u8 last = f->codes[7];

	show(test, "\fŻŚÓŃŁĘĆĄż");
	KUNIT_EXPECT_EQ(test, f->codes[8], last);
	KUNIT_EXPECT_EQ(test, f->codes[7], 'A');
}

static void a_lazy_clear_shows_old_text_once(struct kunit *test)
{
	struct fixture *f = show(test, "old");

	monolcd_clear_lazily(&f->parser.writer);
	show(test, "n");
	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "n  ", 3), 0);
	monolcd_render(&f->page, &f->screen, true);
	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "nld", 3), 0);

	monolcd_clear_lazily(&f->parser.writer);
	monolcd_render(&f->page, &f->screen, true);
	KUNIT_EXPECT_EQ(test, memcmp(f->codes, "n  ", 3), 0);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE(a_lead_byte_shows_until_its_sequence_completes),
	KUNIT_CASE(sequences_decode_to_their_limits),
	KUNIT_CASE(an_endless_escape_gives_up),
	KUNIT_CASE(a_character_keeps_its_slot_when_it_moves),
	KUNIT_CASE(a_lazy_clear_shows_old_text_once),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "monolcd-text",
	.init = set_up,
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
