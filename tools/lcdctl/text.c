// SPDX-License-Identifier: GPL-2.0
/* Reading and writing a display's text. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "text/page.h"
#include "util.h"

#define UTF8_MAX	4
/* A T6963C's 8x8 font */
#define WIDE_CELL	8

struct contents text_read(const struct display *display)
{
	struct node node = node_open(display, LAYER_TEXT, O_RDONLY);
	size_t row_size = display_number(display, "columns") * UTF8_MAX + 1;
	size_t size = display_number(display, "rows") * row_size;
	char *bytes = allocate(size, 1);

	size = node_read(&node, bytes, size);
	close(node.fd);
	return (struct contents){ bytes, size };
}

void text_write(const struct display *display, const char *bytes, size_t size)
{
	struct node node = node_open(display, LAYER_TEXT, O_WRONLY);

	node_write(&node, bytes, size);
	close(node.fd);
}

/* Until the result is closed, no other lcdctl comes between a look at the text and a write. */
int text_lock(const struct display *display)
{
	struct node node = node_open(display, LAYER_TEXT, O_WRONLY);
	struct flock whole = { .l_type = F_WRLCK };

	if (fcntl(node.fd, F_OFD_SETLKW, &whole))
		err(EXIT_FAILURE, "%s", node.path);
	return node.fd;
}

bool text_is_painted(const struct display *display)
{
	char *painted = display_attribute(display, "painted");
	bool is_painted = painted && *painted == '1';

	free(painted);
	return is_painted;
}

/* In dots, on a graphic display that is @width dots wide */
int text_cell_width(const struct display *display, int width)
{
	return !text_is_painted(display) &&
			       width / WIDE_CELL >= display_number(display, "columns") ?
		       WIDE_CELL :
		       MONOLCD_PAINTED_WIDTH;
}

/* With the raw charset, each byte is a cell. */
bool text_takes_utf8(const struct display *display)
{
	char *charset = display_attribute(display, "charset");
	bool raw = charset && !strcmp(charset, "raw");

	free(charset);
	return !raw;
}
