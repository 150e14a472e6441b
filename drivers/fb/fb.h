/* SPDX-License-Identifier: GPL-2.0 */
/* The framebuffer, as a controller driver sees it. */
#ifndef MONOLCD_FB_H
#define MONOLCD_FB_H

#include "../core/monolcd.h"
#include "picture.h"

/* The kernel takes no smaller mode, and misdraws 16 bpp rows of odd length. */
#define MONOLCD_FB_MIN_SIZE	8
#define MONOLCD_FB_SIZE_STEP	2

int devm_monolcd_fb_create(struct monolcd *lcd, unsigned int width, unsigned int height,
			   unsigned int dots_per_byte);
int devm_monolcd_fb_register(struct monolcd *lcd);

/* For &monolcd_controller.update: the picture to show, or NULL while blanked. */
const struct monolcd_picture *monolcd_fb_render(struct monolcd *lcd);

#endif
