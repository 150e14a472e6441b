// SPDX-License-Identifier: GPL-2.0
/* Sending surfaces to a display's two layers, so that neither spoils the other. */

#include <unistd.h>

#include "output.h"
#include "text/cells.h"
#include "util.h"

/*
 * The cells under text that is drawn in dots hold this blank, so that later text knows to erase
 * those dots. Where a line is taller than a cell, its further rows begin with a plain space.
 */
#define CLAIMED		0xa0

struct output output_on(const struct request *request, const struct display *display)
{
	struct output output = {
		.display = display,
		.name = display->label,
		.columns = display_number(display, "columns"),
		.rows = display_number(display, "rows"),
		.over = request->options['O'],
	};

	if (display_may_write(display, LAYER_GRAPHICS)) {
		struct picture blank = framebuffer_blank_picture(display);

		output.width = blank.width;
		output.height = blank.height;
		output.paper = *blank.grey;
		output.cell_width = text_cell_width(display, blank.width);
		free(blank.grey);
	}
	return output;
}

/* @layer is the one that the display must have. */
struct output output_open(const struct request *request, enum layer layer)
{
	const struct display *display;

	if (request->options['P'] || request->options['S'])
		return preview_open(request);
	display = display_choose(request->options['d'], &layer);
	/* Says why not, if the user may not draw there. */
	if (layer == LAYER_GRAPHICS)
		free(framebuffer_blank_picture(display).grey);
	return output_on(request, display);
}

static void erase_dots(const struct output *output, struct box dots)
{
	struct picture blank = picture_new(box_width(dots), box_height(dots));

	memset(blank.grey, output->paper, blank.width * blank.height);
	framebuffer_write(output->display, &blank, dots.left, dots.top);
	free(blank.grey);
}

/* Before a whole screen is @drawn in one layer: the console and the other layer make way. */
void output_take_glass(struct output *output, enum layer drawn)
{
	if (output->over || !output->display || !output->width)
		return;

	framebuffer_hide_console(output->display);
	if (output->has_glass)
		return;
	output->has_glass = true;
	if (drawn == LAYER_TEXT)
		erase_dots(output, (struct box){ 0, 0, output->width, output->height });
	else if (display_may_write(output->display, LAYER_TEXT))
		text_write(output->display, "\f", 1);
}

void output_picture(struct output *output, const struct picture *picture)
{
	output_take_glass(output, LAYER_GRAPHICS);
	if (output->display)
		framebuffer_write(output->display, picture, 0, 0);
	else
		preview_picture(output, picture, 0, 0);
}

void output_dots(struct output *output, const struct surface *dots)
{
	struct picture picture = surface_to_picture(dots, output->paper);

	output_picture(output, &picture);
	free(picture.grey);
}

static void send_cells(const struct output *output, const struct surface *cells, struct box box)
{
	if (output->display)
		cells_send(output->display, cells, box);
	else
		preview_cells(output, cells, box);
}

void output_cells(struct output *output, const struct surface *cells)
{
	output_take_glass(output, LAYER_TEXT);
	send_cells(output, cells, surface_box(cells));
}

/* The dots beyond the last column and the last row go with them. */
struct box output_dots_of(const struct output *output, struct box box)
{
	return (struct box){
		box.left * output->cell_width, box.top * CELL_HEIGHT,
		box.right == output->columns ? output->width : box.right * output->cell_width,
		box.bottom == output->rows ? output->height : box.bottom * CELL_HEIGHT,
	};
}

static bool continues_line(const struct surface *cells, struct box box, int y)
{
	return box_width(box) > 1 && *surface_at(cells, box.left, y) == BLANK &&
	       *surface_at(cells, box.left + 1, y) == CLAIMED;
}

/* Erases the lines in dots that begin in @box, also where they reach below it. */
static void erase_claimed(const struct output *output, struct box box)
{
	struct surface cells = cells_read(output->display);
	struct box claimed = { box.right, box.bottom, box.left, box.top };

	for (int y = box.top; y < output->rows; y++) {
		if (y >= box.bottom && !continues_line(&cells, box, y))
			break;
		for (int x = box.left; x < box.right; x++)
			if (*surface_at(&cells, x, y) == CLAIMED)
				claimed = (struct box){ min(claimed.left, x), min(claimed.top, y),
							max(claimed.right, x + 1), y + 1 };
	}
	if (claimed.left < claimed.right) {
		claimed.left = max(claimed.left - 1, box.left);
		erase_dots(output, output_dots_of(output, claimed));
	}
	free(cells.units);
}

static void claim_cells(const struct output *output, struct box box, const bool *starts_line)
{
	struct surface cells = surface_new(box_width(box), box_height(box));

	for (int y = 0; y < cells.height; y++)
		surface_fill(&cells, (struct box){ !starts_line[y], y, cells.width, y + 1 },
			     CLAIMED);
	cells_send(output->display, &cells, box);
	free(cells.units);
}

static void send_text(struct output *output, const struct surface *surface, bool is_dots,
		      struct box box, const bool *starts_line)
{
	struct box dots = output_dots_of(output, box);
	struct picture picture;

	if (output->display && output->width && !output->left_behind.bytes) {
		erase_claimed(output, box);
		if (is_dots)
			claim_cells(output, box, starts_line);
	}
	if (!is_dots) {
		send_cells(output, surface, box);
		return;
	}
	picture = surface_to_picture(surface, output->paper);
	if (output->display)
		framebuffer_write(output->display, &picture, dots.left, dots.top);
	else
		preview_picture(output, &picture, dots.left, dots.top);
	free(picture.grey);
}

/* What both layers hold within @box */
static struct contents look_at(const struct output *output, struct box box, bool is_dots)
{
	struct surface cells = cells_read(output->display);
	struct buffer buffer;

	buffer_open(&buffer);
	for (int y = box.top; y < box.bottom; y++)
		fwrite(surface_at(&cells, box.left, y), sizeof(u32), box_width(box), buffer.file);
	if (is_dots) {
		struct picture picture = framebuffer_read(output->display);

		box = output_dots_of(output, box);
		for (int y = box.top; y < box.bottom; y++)
			fwrite(picture_dot(&picture, box.left, y), 1, box_width(box), buffer.file);
		free(picture.grey);
	}
	buffer_close(&buffer);
	free(cells.units);
	return (struct contents){ buffer.bytes, buffer.size };
}

static bool has_been_replaced(const struct output *output, struct box box, bool is_dots)
{
	struct contents now = look_at(output, box, is_dots);
	bool replaced = now.size != output->left_behind.size ||
			memcmp(now.bytes, output->left_behind.bytes, now.size);

	free(now.bytes);
	return replaced;
}

/*
 * Replaces the text in @box. For dots, @starts_line tells each row of cells whether a line begins
 * in it. Sends nothing and returns false if another program has written there since the last
 * call, unless @output->left_behind has been forgotten.
 */
bool output_text(struct output *output, const struct surface *surface, bool is_dots,
		 struct box box, const bool *starts_line)
{
	bool is_ours;
	int lock;

	if (!output->display) {
		send_text(output, surface, is_dots, box, starts_line);
		return true;
	}

	lock = text_lock(output->display);
	is_ours = !output->left_behind.bytes || !has_been_replaced(output, box, is_dots);
	if (is_ours) {
		send_text(output, surface, is_dots, box, starts_line);
		free(output->left_behind.bytes);
		output->left_behind = look_at(output, box, is_dots);
	}
	close(lock);
	return is_ours;
}
