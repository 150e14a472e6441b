// SPDX-License-Identifier: GPL-2.0
/* lcdctl test */

#include <err.h>
#include <stdlib.h>
#include <unistd.h>

#include "output.h"

#define PAGE_SECONDS	3

/* Shows @only_page, or if it is negative, every page in turn. */
static void test_text(struct output *output, int only_page)
{
	const struct display *display = output->display;
	int last = text_last_page(display);

	if (only_page > last)
		errx(EXIT_FAILURE, "%s has pages 0 to %d", display->label, last);

	output_take_glass(output, LAYER_TEXT);
	for (int page = 0; page <= last; page++) {
		if (only_page >= 0 && page != only_page)
			continue;
		text_show_page(display, page);
		text_describe_page(display, page);
		fflush(stdout);
		if (only_page < 0 && page < last)
			sleep(PAGE_SECONDS);
	}
}

static void test_graphics(struct output *output)
{
	struct picture picture = framebuffer_blank_picture(output->display);

	pattern_draw(&picture);
	output_picture(output, &picture);
	free(picture.grey);
}

void test_command(const struct request *request)
{
	int page = option_number(request, 'p', 0, -1);
	enum layer layer = request->options['t'] || page >= 0 ? LAYER_TEXT : LAYER_ANY;
	const struct display *display = display_choose(request->options['d'], &layer);
	struct output output = output_on(request, display);

	if (layer == LAYER_TEXT || !display->nodes[LAYER_GRAPHICS])
		test_text(&output, page);
	else
		test_graphics(&output);

	/* A good pattern must not suggest that writing to the usual node works. */
	if (!display->nodes[LAYER_GRAPHICS] && node_warn_if_false(PRIMARY_NODE))
		exit(EXIT_FAILURE);
}
