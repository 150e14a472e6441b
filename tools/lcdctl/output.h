/* SPDX-License-Identifier: GPL-2.0 */
/* Where a surface is sent: a display, or a file that shows what its glass would. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "display.h"
#include "lcdctl.h"
#include "surface.h"

#define CELL_HEIGHT	8

struct output {
	const struct display *display;	/* NULL for a preview */
	const char *preview;
	const char *name;
	int columns, rows;
	int width, height;		/* in dots; 0 if it has only cells */
	int cell_width;
	u8 paper;			/* the shade that leaves a dot off */
	bool over;			/* the other layer is to be left as it is */
	bool has_glass;			/* that layer has been cleared */
	struct contents left_behind;	/* by the last text that was sent */
};

/* output.c. A box is in cells. */
struct output output_open(const struct request *request, enum layer layer);
struct output output_on(const struct request *request, const struct display *display);
void output_take_glass(struct output *output, enum layer drawn);
void output_picture(struct output *output, const struct picture *picture);
void output_dots(struct output *output, const struct surface *dots);
void output_cells(struct output *output, const struct surface *cells);
struct box output_dots_of(const struct output *output, struct box box);
bool output_text(struct output *output, const struct surface *surface, bool is_dots,
		 struct box box, const bool *starts_line);

/* preview.c */
struct output preview_open(const struct request *request);
void preview_cells(const struct output *output, const struct surface *cells, struct box box);
void preview_picture(const struct output *output, const struct picture *picture, int left, int top);

#endif
