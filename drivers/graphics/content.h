/* SPDX-License-Identifier: GPL-2.0 */
/* What a graphic display shows, as the common code keeps it. Controllers do not see this. */
#ifndef MONOLCD_CONTENT_H
#define MONOLCD_CONTENT_H

#include "canvas.h"
#include "graphic.h"
#include "painter.h"

/**
 * struct monolcd_content - a graphic display's layers, and how much of them has been sent
 * @canvas: the picture
 * @fb: its framebuffer
 * @text: the text
 * @painter: draws it, unless a character generator does
 * @text_mode: how the user wants the two combined
 * @unsent: the picture's rows that may differ from the RAM
 * @sent_serial: that of the page which was sent last
 * @sent_mode: the mode that it was sent in, or %MONOLCD_UNKNOWN
 * @hashes: one for each row of the picture that was sent last, then room for as many
 */
struct monolcd_content {
	struct monolcd_canvas *canvas;
	struct monolcd_fb *fb;
	struct monolcd_text *text;
	struct monolcd_painter *painter;
	enum monolcd_text_mode text_mode;
	struct monolcd_rows unsent;
	unsigned int sent_serial;
	int sent_mode;
	u32 *hashes;
};

/* update.c */
extern const struct monolcd_ops monolcd_graphic_ops;

/* sync.c */
void monolcd_graphic_put_rows(struct monolcd_graphic *graphic,
			      const struct monolcd_picture *picture, struct monolcd_rows rows);

/* sysfs.c */
extern const struct attribute_group monolcd_graphic_group;

#endif
