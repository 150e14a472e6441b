/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual terminal on a panel, and what its glass should show. */
#ifndef SELFTESTS_CONSOLE_H
#define SELFTESTS_CONSOLE_H

#include "glass.h"

struct console {
	struct rig *rig;
	int fd, number;
	unsigned int columns, rows, font_width, font_height;
	u8 font[512][32];
};

/* Maps, activates and clears a terminal, with a font that the kernel has: "VGA8x8". */
struct console *console_on(struct rig *rig, int number, const char *font);
void console_activate(int number);
/* After the font has been changed */
void console_measure(struct console *console);
/* Draws text into @glass from a cell on. */
void console_draw(struct console *console, struct glass *glass, unsigned int x, unsigned int y,
		  const char *text, bool reverse);
/* A full row of random printable characters */
char *console_random_line(struct console *console);

#endif
