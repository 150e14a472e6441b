// SPDX-License-Identifier: GPL-2.0
/* --preview: what the glass would show, as a PNG in which a dark dot is black, or as text. */

#include <strings.h>

#include "images/image.h"
#include "output.h"
#include "text/cells.h"
#include "text/render.h"
#include "util.h"

/* The drivers' own */
#define MAX_DOTS	640
#define MAX_COLUMNS	80

struct output preview_open(const struct request *request)
{
	const char *path = request->options['P'], *size = request->options['S'];
	struct output output = { .preview = path, .name = "the preview", .paper = WHITE };
	int width, height, length = 0, least, most;

	if (!path || !size || request->options['d'])
		usage_error("--preview and --size go together, and without --display");
	if (!ends_with(path, ".png") && !ends_with(path, ".txt") && strcmp(path, "-"))
		usage_error("--preview takes a name that ends in .png or .txt, or -, not '%s'",
			    path);

	least = ends_with(path, ".png") ? CELL_HEIGHT : 1;
	most = ends_with(path, ".png") ? MAX_DOTS : MAX_COLUMNS;
	if (sscanf(size, "%4d%*1[xX]%4d%n", &width, &height, &length) != 2 || size[length] ||
	    min(width, height) < least || max(width, height) > most)
		usage_error("--size takes WIDTHxHEIGHT in %s, each from %d to %d, not '%s'",
			    least > 1 ? "dots" : "cells", least, most, size);

	output.columns = width;
	output.rows = height;
	if (ends_with(path, ".png")) {
		output.width = width;
		output.height = height;
		output.cell_width = MONOLCD_PAINTED_WIDTH;
		output.columns = min(width / MONOLCD_PAINTED_WIDTH, MAX_COLUMNS);
		output.rows = height / CELL_HEIGHT;
	}
	return output;
}

void preview_picture(const struct output *output, const struct picture *picture, int left, int top)
{
	struct picture glass = picture_new(output->width, output->height);
	FILE *file = file_open(output->preview, "wb");

	memset(glass.grey, output->paper, glass.width * glass.height);
	for (int y = 0; y < picture->height; y++)
		memcpy(picture_dot(&glass, left, top + y), picture_dot(picture, 0, y),
		       picture->width);
	png_save(file, output->preview, &glass);
	file_close_output(file, output->preview);
	free(glass.grey);
}

static void paint_cells(const struct output *output, const struct surface *cells)
{
	struct picture picture = picture_new(cells->width * MONOLCD_PAINTED_WIDTH,
					     cells->height * CELL_HEIGHT);
	u8 rows[CELL_HEIGHT];

	for (int y = 0; y < picture.height; y++) {
		for (int x = 0; x < picture.width; x++) {
			int column = x % MONOLCD_PAINTED_WIDTH;

			if (!column)
				monolcd_paint_character(*surface_at(cells,
								    x / MONOLCD_PAINTED_WIDTH,
								    y / CELL_HEIGHT),
							rows);
			*picture_dot(&picture, x, y) =
				rows[y % CELL_HEIGHT] >> (MONOLCD_PAINTED_WIDTH - 1 - column) & 1 ?
				BLACK : WHITE;
		}
	}
	preview_picture(output, &picture, 0, 0);
	free(picture.grey);
}

static void list_cells(const struct output *output, struct surface *cells)
{
	static const u32 strokes[STROKE_COUNT] = { U'▀', U'▄', U'≡' };
	FILE *file = strcmp(output->preview, "-") ? file_open(output->preview, "w") : stdout;
	struct surface shown = cells_as_shown(NULL, cells);

	for (int i = 0; i < shown.width * shown.height; i++) {
		u32 cell = shown.units[i];

		encoding_put_utf8(file, cell < STROKE_COUNT ? strokes[cell] : cell);
		if ((i + 1) % shown.width == 0)
			fputc('\n', file);
	}
	if (file != stdout)
		file_close_output(file, output->preview);
	free(shown.units);
}

void preview_cells(const struct output *output, const struct surface *cells, struct box box)
{
	struct surface glass = surface_new(output->columns, output->rows);

	surface_paste(&glass, box, cells, box.left, box.top);
	if (output->width)
		paint_cells(output, &glass);
	else
		list_cells(output, &glass);
	free(glass.units);
}
