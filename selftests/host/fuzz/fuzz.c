// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds seeded streams to the text code. Beyond what the sanitizers see, it checks
 * that every cell is rendered as something defined, and that reading a screen and
 * writing it to another gives the same screen.
 */
#include "../../lib/tap.h"
#include "display.h"

static const char *const fragments[] = {
	"\033", "\033[", "\033[L", "\033[LG", "\033[Lx", "\033[Ly", "\033]", "\033(", "\033[?25",
	";", "0", "1", "7", "38", "255", "99999999999", "1f", "H", "J", "K", "X", "m", "A", "B",
	"C", "D", "I", "k", "l", "r", "L", "R", "n", "F", "\r", "\n", "\n", "\b", "\f", "\a", " ",
	"text", "ż", "Ж", "€", "▄", "😀",
	"\xef\xbb\xbf", "\xcc\x81", "\xdf", "\xe2\x86", "\xf0\x9f",
	"\0337", "\0338", "\033c", "\033[s", "\033[u", "\033[m", "\017", "@", "\n\n\n", "\r\n",
	"e", "か", "ガ", "℃", "⅓", "ﬃ", "𝐀", "αβγδζ", "שלום",
	"\xcc\xa3", "\xe3\x82\x99", "\1\2\3", "\033[5;7m", "\033[LB", "╬▒",
};

static const struct monolcd_rom *const roms[] = {
	&monolcd_rom_japanese, &monolcd_rom_cyrillic, &monolcd_rom_european, &monolcd_rom_raw,
	&monolcd_rom_western, &monolcd_rom_hebrew, &monolcd_rom_toshiba_0101, &monolcd_rom_painted,
};

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static const char *check_page(struct display *display)
{
	struct monolcd_screen *screen = &display->screen;
	struct monolcd_page *page = &display->page;
	unsigned int i, slot;

	monolcd_render(page, screen, below(2));
	for (i = 0; i < screen->columns * screen->rows; i++) {
		slot = page->codes[i] - page->generator.first_code;
		if (slot < page->generator.slots && !page->slots[slot].used)
			return "a cell shows a slot that is not in use";
	}
	if (page->modes.cursor && !monolcd_cell(screen, page->cursor_x, page->cursor_y))
		return "the cursor is off the screen";
	return NULL;
}

static const char *check_painting(struct display *display)
{
	struct monolcd_screen *screen = &display->screen;
	struct monolcd_page *page = &display->page;
	unsigned int i, dots = 0;

	monolcd_paint(page, screen, below(2));
	if (!screen->modes.display)
		return page->has_dots || page->blinks ? "text that is off is painted" : NULL;

	for (i = 0; i < screen->columns * screen->rows * MONOLCD_GLYPH_ROWS; i++)
		dots |= page->shapes[i / MONOLCD_GLYPH_ROWS][i % MONOLCD_GLYPH_ROWS];
	if (dots >> MONOLCD_PAINTED_WIDTH)
		return "a shape is wider than its cell";
	return page->has_dots != (dots || page->blinks) ? "blank text is misjudged" : NULL;
}

static const char *check_reading(struct monolcd_screen *screen)
{
	const struct monolcd_rom *rom = screen->rom->ignores_utf8 ? roms[0] : screen->rom;
	struct display *copy = display_new(rom, 4, 1);
	const char *problem = NULL;
	u8 bytes[4], again[4];
	unsigned int i, length;

	for (i = 0; i < screen->columns * screen->rows && !problem; i++) {
		length = monolcd_encode_cell(screen, screen->cells[i], bytes);
		monolcd_clear(&copy->parsers[0].writer);
		monolcd_parse(copy->parsers, bytes, length);
		if (monolcd_encode_cell(&copy->screen, copy->screen.cells[0], again) != length ||
		    memcmp(bytes, again, length))
			problem = "a cell does not read back as one character";
	}
	display_free(copy);
	return problem;
}

static void act_at_random(struct display *display)
{
	struct monolcd_parser *parser = &display->parsers[below(8) ? 0 : below(WRITERS)];
	const char *fragment = fragments[below(ARRAY_SIZE(fragments))];
	u8 byte = below(256);

	if (!below(200)) {
		monolcd_end_sequence(&parser->writer);
		monolcd_clear_lazily(&parser->writer);
	} else if (!below(200)) {
		display->screen.scroll = below(2);
	} else if (!below(100)) {
		monolcd_begin_file(&parser->writer);
	} else if (!below(5)) {
		monolcd_parse(parser, &byte, 1);
	} else {
		monolcd_parse(parser, fragment, strlen(fragment));
	}
}

static const char *run_stream(void)
{
	const struct monolcd_rom *rom = roms[below(ARRAY_SIZE(roms))];
	const char *problem = NULL;
	struct display *display = display_new(rom, 1 + below(below(8) ? 20 : 80), 1 + below(4));
	unsigned int step;

	display->screen.wrap = below(2);
	display->screen.scroll = below(2);
	display->page.generator.shifts = below(2);
	for (step = 1; step <= 300 && !problem; step++) {
		act_at_random(display);
		if (step % 100 == 0)
			problem = rom == &monolcd_rom_painted ? check_painting(display) :
								check_page(display);
	}
	problem = problem ?: check_reading(&display->screen);
	display_free(display);
	return problem;
}

int main(int argc, char **argv)
{
	unsigned long seed, streams, stream;
	const char *problem = NULL;

	if (argc != 3) {
		fprintf(stderr, "usage: fuzz SEED STREAMS\n");
		return 2;
	}
	seed = strtoul(argv[1], NULL, 0);
	streams = strtoul(argv[2], NULL, 0);

	srandom(seed);
	for (stream = 0; stream < streams && !problem; stream++)
		problem = run_stream();
	if (problem)
		printf("# stream %lu: %s\n", stream, problem);
	tap_result(!problem, "the text code survives %lu streams from seed %lu", streams, seed);
	return tap_end();
}
