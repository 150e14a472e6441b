// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear */

#include <stdlib.h>

#include "display.h"
#include "lcdctl.h"

void clear_command(const struct request *request)
{
	enum layer layer = request->options['t'] ? LAYER_TEXT : LAYER_ANY;
	const struct display *display = display_choose(request->options['d'], &layer);

	if (layer != LAYER_GRAPHICS && display->nodes[LAYER_TEXT])
		text_write(display, "\f", 1);
	if (layer != LAYER_TEXT && display->nodes[LAYER_GRAPHICS]) {
		struct picture picture = framebuffer_blank_picture(display);

		framebuffer_hide_console(display);
		framebuffer_write(display, &picture, 0, 0);
		free(picture.grey);
	}
}
