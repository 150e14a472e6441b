/* SPDX-License-Identifier: GPL-2.0 */
/* A text display in memory, set up as the drivers would. */
#ifndef HOST_DISPLAY_H
#define HOST_DISPLAY_H

#include "parser.h"
#include "render.h"

/* Two share the first node's position; the last has the other's. */
#define WRITERS	3

struct display {
	struct monolcd_screen screen;
	struct monolcd_parser parsers[WRITERS];
	struct monolcd_page page;
};

struct display *display_new(const struct monolcd_rom *rom, unsigned int columns, unsigned int rows);
void display_free(struct display *display);

/* For Python, which does not know the structures */
const u8 *display_write(struct display *display, const u8 *bytes, unsigned int count);
const u8 *display_paint(struct display *display);
const u8 *display_slot_rows(struct display *display, u8 code);

#endif
