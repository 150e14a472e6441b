// SPDX-License-Identifier: GPL-2.0
/* Cells are erased and drawn in one write, so they do not flicker. */

#include "cells.h"
#include "util.h"

static const char *const stroke_shapes[STROKE_COUNT] = {
	[STROKE_TOP] = "1f1f1f0000000000",
	[STROKE_BOTTOM] = "00000000001f1f1f",
	[STROKE_BOTH] = "1f1f1f00001f1f1f",
};

static void go_to(FILE *stream, int row, int column)
{
	fprintf(stream, "\033[%d;%dH", row + 1, column + 1);
}

static FILE *begin_with_erasing(struct buffer *buffer, const struct display *display,
				struct box box)
{
	FILE *stream = buffer_open(buffer);

	/* This also undoes a display shift. */
	if (box_width(box) == display_number(display, "columns") &&
	    box_height(box) == display_number(display, "rows")) {
		fputc('\f', stream);
		return stream;
	}
	for (int y = box.top; y < box.bottom; y++) {
		go_to(stream, y, box.left);
		fprintf(stream, "\033[%dX", box_width(box));
	}
	return stream;
}

static void send_buffer(const struct display *display, struct buffer *buffer)
{
	buffer_close(buffer);
	text_write(display, buffer->bytes, buffer->size);
	free(buffer->bytes);
}

/* Escapes in @text act. */
void cells_send_raw(const struct display *display, const struct text *text, struct box box)
{
	struct buffer buffer;
	FILE *stream = begin_with_erasing(&buffer, display, box);

	go_to(stream, box.top, box.left);
	for (size_t i = 0; i < text->count; i++)
		encoding_put_utf8(stream, text->characters[i]);
	send_buffer(display, &buffer);
}

static void define_strokes(FILE *stream, const struct surface *cells)
{
	unsigned int defined = 0;

	for (int i = 0; i < cells->width * cells->height; i++) {
		u32 cell = cells->units[i];

		if (cell < STROKE_COUNT && !(defined & BIT(cell))) {
			fprintf(stream, "\033[LG%u%s;", cell, stroke_shapes[cell]);
			defined |= BIT(cell);
		}
	}
}

void cells_send(const struct display *display, const struct surface *cells, struct box box)
{
	bool ascii_only = !text_takes_utf8(display);
	struct buffer buffer;
	FILE *stream = begin_with_erasing(&buffer, display, box);

	define_strokes(stream, cells);
	for (int y = 0; y < cells->height; y++) {
		const u32 *row = surface_at(cells, 0, y);
		int end = cells->width;

		while (end && row[end - 1] == BLANK)
			end--;
		go_to(stream, box.top + y, box.left);
		for (int x = 0; x < end; x++)
			encoding_put_utf8(stream, ascii_only && row[x] > '~' ? '?' : row[x]);
	}
	go_to(stream, 0, 0);
	send_buffer(display, &buffer);
}

/* A user's glyph reads as its own byte, which may be that of a line end. */
struct surface cells_read(const struct display *display)
{
	struct surface cells = surface_new(display_number(display, "columns"),
					   display_number(display, "rows"));
	struct contents contents = text_read(display);
	struct text text = encoding_decode_as_is(contents.bytes, contents.size,
						 text_takes_utf8(display) ? "UTF-8" : "latin1");

	for (size_t i = 0; i < text.count; i++) {
		int x = i % (cells.width + 1), y = i / (cells.width + 1);

		if (x < cells.width && y < cells.height)
			*surface_at(&cells, x, y) = text.characters[i];
	}
	free(text.characters);
	free(contents.bytes);
	return cells;
}
