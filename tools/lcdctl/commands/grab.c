// SPDX-License-Identifier: GPL-2.0
/* lcdctl grab */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"
#include "images/image.h"
#include "lcdctl.h"
#include "text/ioctl.h"
#include "text/page.h"
#include "util.h"

/* The shade of a dot where the text has or has not a @mark, in one of the driver's text modes */
static u8 combine(const char *mode, u8 shade, bool mark, u8 ink)
{
	if (!strcmp(mode, "or"))
		return mark ? ink : shade;
	if (!strcmp(mode, "xor"))
		return mark ? WHITE - shade : shade;
	if (!strcmp(mode, "and"))
		return mark ? shade : WHITE - ink;
	return mark ? ink : WHITE - ink;
}

/* A T6963C's own characters cannot be read back, so the built-in font stands in for them. */
static void add_text(const struct display *display, struct picture *picture)
{
	int columns = display_number(display, "columns"), rows = display_number(display, "rows");
	int cell_width = text_cell_width(display, picture->width);
	struct node node = node_open(display, LAYER_TEXT, O_RDONLY);
	u8 *shapes = allocate(columns * rows, MONOLCD_GLYPH_ROWS);
	struct monolcd_shapes request = { (uintptr_t)shapes, columns * rows * MONOLCD_GLYPH_ROWS };
	char *mode = display_attribute(display, "text_mode");
	char *invert = display_attribute(display, "invert");
	bool has_dots;

	if (ioctl(node.fd, MONOLCD_GET_SHAPES, &request) || !mode || !invert)
		err(EXIT_FAILURE, "%s", node.path);
	has_dots = memchr_inv(shapes, 0, request.size);
	for (int i = 0; has_dots && i < picture->width * picture->height; i++) {
		int x = i % picture->width, y = i / picture->width;
		int column = x / cell_width, row = y / MONOLCD_GLYPH_ROWS;
		bool mark = column < columns && row < rows &&
			    shapes[(row * columns + column) * MONOLCD_GLYPH_ROWS +
				   y % MONOLCD_GLYPH_ROWS] >> (cell_width - 1 - x % cell_width) & 1;

		picture->grey[i] = combine(mode, picture->grey[i], mark,
					   *invert == '1' ? BLACK : WHITE);
	}
	close(node.fd);
	free(invert);
	free(mode);
	free(shapes);
}

static struct picture read_glass(const struct display *display)
{
	struct picture picture = framebuffer_read(display);

	if (display_may_write(display, LAYER_TEXT))
		add_text(display, &picture);
	return picture;
}

/* The file is opened only once the screen has been read, so a failure leaves an old one alone. */
void grab_command(const struct request *request)
{
	enum layer layer = request->options['t'] ? LAYER_TEXT : LAYER_ANY;
	const struct display *display = display_choose(request->options['d'], &layer);
	const char *path = request_file(request), *name = path ?: "standard output";
	bool is_text = layer == LAYER_TEXT || !display->nodes[LAYER_GRAPHICS];
	struct picture picture = { 0, 0, NULL };
	struct contents text = { NULL, 0 };
	FILE *file;

	if (is_text)
		text = text_read(display);
	else
		picture = read_glass(display);
	/* Where the driver inverts, the picture is dark where the glass is already. */
	if (request->options['i'] && !is_text && !framebuffer_inverts(display))
		picture_invert(&picture);

	file = path ? file_open(path, "wb") : stdout;
	if (is_text) {
		/* The user's glyph 0 would end a reader's string. */
		for (size_t i = 0; i < text.size; i++)
			fputc(text.bytes[i] ?: '?', file);
	} else if (isatty(fileno(file))) {
		usage_error("a PNG is not for a terminal; name a file");
	} else {
		png_save(file, name, &picture);
	}
	if (path)
		file_close_output(file, name);
	free(picture.grey);
	free(text.bytes);

	/* This came from the driver's memory, and may not be on the glass. */
	display_check_responds(display);
}
