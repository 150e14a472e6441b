// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */

#include <err.h>

#include "output.h"
#include "text/cells.h"
#include "text/layout.h"
#include "text/source.h"
#include "util.h"

struct print {
	const struct request *request;
	struct output output;
	struct source source;
	struct box box;		/* the cells that it may use */
	bool placed;		/* so it leaves the rest of the glass alone */
	struct font *font;	/* if one has been asked for */
};

static void refuse_together(const struct request *request, int letter, const char *others)
{
	for (; request->options[letter] && *others; others++)
		if (request->options[(int)*others])
			usage_error("--%s does not go with --%s", option_name(letter),
				    option_name(*others));
}

static struct source take_source(const struct request *request)
{
	const char *path = request->options['F'], *encoding = request->options['e'];

	if (path && *request->words)
		usage_error("print takes either --file or text, not both");
	if (*request->words)
		return source_of_words(request->words, encoding);
	return source_open(path && strcmp(path, "-") ? path : NULL, encoding);
}

static enum align take_align(const struct request *request)
{
	static const char *const names[] = {
		[ALIGN_LEFT] = "left", [ALIGN_CENTRE] = "centre", [ALIGN_RIGHT] = "right", NULL
	};

	if (!strcmp(request->options['a'] ?: "", "center"))
		return ALIGN_CENTRE;
	return option_choice(request, 'a', names, ALIGN_START);
}

static struct box take_box(const struct request *request, const struct output *output)
{
	struct box box = { option_number(request, 'c', 1, 1) - 1,
			   option_number(request, 'r', 1, 1) - 1, output->columns, output->rows };

	if (box.top >= box.bottom || box.left >= box.right)
		errx(EXIT_FAILURE, "%s has rows 1 to %d and columns 1 to %d", output->name,
		     output->rows, output->columns);
	box.right = box.left + min(box_width(box), option_number(request, 'W', 1, INT_MAX));
	return box;
}

static struct font *take_font(const struct request *request, const struct output *output)
{
	int height = option_number(request, 'H', 4, 0);

	if (!request->options['T'] && !height)
		return NULL;
	if (!output->width)
		errx(EXIT_FAILURE, "%s has cells and no dots, so it takes no font", output->name);
	if (height > MAX_FONT_HEIGHT)
		usage_error("--height takes at most %d", MAX_FONT_HEIGHT);
	return font_open(request->options['T'] ?: "sans", height);
}

/* Text stays in the text layer for as long as that can show it. */
static struct layout lay_out(const struct print *print, const struct text *text)
{
	struct field field = {
		.font = print->font,
		.align = take_align(print->request),
		.wrap = print->request->options['l'],
		.keeps_last = print->source.is_stream,
	};
	struct box box = print->box;

	if (!field.font && print->output.width && !print->request->options['R'] &&
	    font_borrows(font_built_in(1), text))
		field.font = font_built_in(1);
	if (field.font)
		box = output_dots_of(&print->output, box);
	field.width = box_width(box);
	field.height = box_height(box);
	return layout_new(text, &field);
}

/* Text that is given a place leaves the rows below it alone, as dots do over a picture. */
static struct box cells_to_replace(const struct print *print, const struct layout *layout)
{
	struct box box = print->box;

	if (layout->field.font && (print->placed || print->output.over))
		box.bottom = min(box.bottom, box.top + DIV_ROUND_UP(layout->height, CELL_HEIGHT));
	else if (print->placed)
		box.bottom = box.top + layout->height;
	return box;
}

/* Returns false if another program has taken its rows. */
static bool send_step(struct print *print, const struct layout *layout, int step)
{
	struct box cells = cells_to_replace(print, layout);
	struct box units = layout->field.font ? output_dots_of(&print->output, cells) : cells;
	struct surface surface = surface_new(box_width(units), box_height(units));
	bool *starts_line = allocate(box_height(cells), sizeof(bool)), is_ours;
	int y = 0;

	for (int i = 0; i < layout->count; y += layout->lines[i++].shape.height)
		starts_line[min(y / CELL_HEIGHT, box_height(cells) - 1)] = true;
	layout_draw(layout, &surface, 0, 0, step);
	if (!layout->field.font)
		missing_warn_of_cells(print->output.display, print->output.width, &surface);

	is_ours = output_text(&print->output, &surface, layout->field.font, cells, starts_line);
	free(starts_line);
	free(surface.units);
	return is_ours;
}

/* From the lines' beginnings to their ends. Returns whether to do that again. */
static bool scroll(struct print *print, const struct layout *layout)
{
	int steps = layout_steps(layout), step_ms = layout->field.font ? DOT_STEP_MS : CELL_STEP_MS;

	for (int step = 0; step <= steps; step++) {
		if (!send_step(print, layout, step))
			return false;
		display_outlast_faults();
		if (source_wait(&print->source, step && step < steps ? step_ms : PAUSE_MS))
			return false;
	}
	return !print->request->options['o'];
}

static void warn_of_cuts(const struct print *print, const struct layout *layout)
{
	static bool has_warned;

	if (layout->more_lines || layout->height > layout->field.height)
		warnx("the last lines do not fit");
	if (layout->overhang && !print->request->options['s'] && !has_warned) {
		warnx("a line is cut after %d %s; see --wrap and --scroll", layout->field.width,
		      layout->field.font ? "dots" : "columns");
		has_warned = true;
	}
}

static void print_text(struct print *print, const struct text *text)
{
	const struct request *request = print->request;
	struct layout layout = lay_out(print, text);

	if (!print->placed)
		output_take_glass(&print->output, layout.field.font ? LAYER_GRAPHICS : LAYER_TEXT);
	if (request->options['R']) {
		cells_send_raw(print->output.display, text, cells_to_replace(print, &layout));
	} else {
		warn_of_cuts(print, &layout);
		if (request->options['s'] && layout.overhang && print->output.display)
			while (scroll(print, &layout))
				;
		else
			send_step(print, &layout, 0);
	}
	layout_free(&layout);
	free(print->output.left_behind.bytes);
	print->output.left_behind.bytes = NULL;
}

void print_command(const struct request *request)
{
	struct print print = {
		.request = request,
		.placed = request->options['r'] || request->options['c'] || request->options['W'],
	};

	refuse_together(request, 'l', "s");
	refuse_together(request, 'R', "alsTHP");
	print.output = output_open(request, LAYER_TEXT);
	print.box = take_box(request, &print.output);
	print.font = take_font(request, &print.output);
	print.source = take_source(request);

	do {
		struct text text = source_take(&print.source);

		print_text(&print, &text);
		free(text.characters);
		display_outlast_faults();
	} while (source_wait(&print.source, -1));
	free(print.source.bytes);
}
