// SPDX-License-Identifier: GPL-2.0
/* Reading a text display, and its test pages. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "lcdctl.h"

#define UTF8_MAX	4
#define PAGE_SECONDS	3

/* Printable ASCII, then the codes above it, which are what tell the ROMs apart */
#define ASCII_FIRST	0x20
#define ASCII_COUNT	95
#define UPPER_FIRST	0x80
#define UPPER_COUNT	128

struct screen {
	int columns;
	int rows;
	int codes;
};

static int dimension(const struct display *display, const char *name)
{
	char *text = display_attribute(display, name);
	int value = text ? atoi(text) : 0;

	if (value <= 0)
		errx(EXIT_FAILURE, "%s does not say how many %s it has", display->label, name);
	free(text);
	return value;
}

static struct screen measure(const struct display *display)
{
	/* Above ASCII, a T6963C has RAM. */
	bool upper_rom = strcmp(display->controller, "t6963c");

	return (struct screen){
		.columns = dimension(display, "columns"),
		.rows = dimension(display, "rows"),
		.codes = ASCII_COUNT + (upper_rom ? UPPER_COUNT : 0),
	};
}

char *text_read(const struct display *display)
{
	const char *node = display->nodes[LAYER_TEXT];
	struct screen screen = measure(display);
	size_t size = screen.rows * (screen.columns * UTF8_MAX + 1);
	char *text = allocate(size + 1, 1);
	int fd = node_open(node, O_RDONLY);

	/* A cell that holds the user's glyph 0 must not end the string. */
	size = node_read(fd, node, text, size);
	for (char *nul = text; (nul = memchr(nul, 0, text + size - nul));)
		*nul = '?';
	close(fd);
	return text;
}

static int rom_code(int index)
{
	return index < ASCII_COUNT ? ASCII_FIRST + index : UPPER_FIRST + index - ASCII_COUNT;
}

/* Each row has its letter at both ends, and the column numbers between. */
static int ruler_cell(const struct screen *screen, int x, int y)
{
	return x == 0 || x == screen->columns - 1 ? 'A' + y % 26 : '0' + (x + 1) % 10;
}

/* Codes ascend, so no two of them can form a UTF-8 sequence. */
static int rom_cell(const struct screen *screen, int page, int x, int y)
{
	int index = ((page - 1) * screen->rows + y) * screen->columns + x;

	return index < screen->codes ? rom_code(index) : ' ';
}

static void show_page(const char *node, const struct screen *screen, int page)
{
	int fd = node_open(node, O_WRONLY);
	size_t size;
	char *bytes;
	FILE *stream = open_memstream(&bytes, &size);

	if (!stream)
		errx(EXIT_FAILURE, "out of memory");
	for (int y = 0; y < screen->rows; y++) {
		fprintf(stream, "\033[%d;1H", y + 1);
		for (int x = 0; x < screen->columns; x++)
			fputc(page ? rom_cell(screen, page, x, y) : ruler_cell(screen, x, y),
			      stream);
	}
	fputs("\033[1;1H", stream);
	if (fclose(stream))
		errx(EXIT_FAILURE, "out of memory");
	node_write(fd, node, bytes, size);
	free(bytes);
	close(fd);
}

/* Shows @only_page, or if it is negative, every page in turn. */
void text_test(const struct display *display, int only_page)
{
	struct screen screen = measure(display);
	int cells = screen.columns * screen.rows;
	int last = howmany(screen.codes, cells);

	if (only_page > last)
		errx(EXIT_FAILURE, "%s has pages 0 to %d", display->label, last);

	for (int page = 0; page <= last; page++) {
		if (only_page >= 0 && page != only_page)
			continue;
		show_page(display->nodes[LAYER_TEXT], &screen, page);
		if (page)
			printf("page %d of %d: codes %02X to %02X\n", page, last,
			       rom_code((page - 1) * cells),
			       rom_code(MIN(page * cells, screen.codes) - 1));
		else
			printf("page 0 of %d: row letters and column numbers\n", last);
		fflush(stdout);
		if (only_page < 0 && page < last)
			sleep(PAGE_SECONDS);
	}
}
