// SPDX-License-Identifier: GPL-2.0
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>

#include "console.h"

void console_activate(int number)
{
	int fd = open("/dev/tty0", O_RDWR | O_NOCTTY);

	CHECK(!ioctl(fd, VT_ACTIVATE, number));
	CHECK(!ioctl(fd, VT_WAITACTIVE, number));
	close(fd);
}

void console_measure(struct console *console)
{
	struct console_font_op font = { KD_FONT_OP_GET, 0, 8, 32, 512, console->font[0] };
	struct winsize size;

	CHECK(!ioctl(console->fd, KDFONTOP, &font));
	CHECK(!ioctl(console->fd, TIOCGWINSZ, &size));
	console->font_width = font.width;
	console->font_height = font.height;
	console->columns = size.ws_col;
	console->rows = size.ws_row;
}

struct console *console_on(struct rig *rig, int number, const char *font)
{
	struct console_font_op choice = { .op = KD_FONT_OP_SET_DEFAULT, .data = (u8 *)font };
	struct fb_con2fbmap map = { number, rig->fb_index };
	struct console *console = calloc(1, sizeof(*console));

	CHECK(console);
	console->rig = rig;
	console->number = number;
	console->fd = open(format("/dev/tty%d", number), O_RDWR | O_NOCTTY);
	CHECK(console->fd >= 0);
	CHECK(!ioctl(rig->fb, FBIOPUT_CON2FBMAP, &map));
	console_activate(number);
	CHECK(!ioctl(console->fd, KDFONTOP, &choice));
	put(console->fd, "\033c\033[?25l");
	console_measure(console);
	rig_sync(rig);
	return console;
}

void console_draw(struct console *console, struct glass *glass, unsigned int x, unsigned int y,
		  const char *text, bool reverse)
{
	unsigned int row, dot;

	for (; *text; text++, x++) {
		for (row = 0; row < console->font_height; row++) {
			u8 *dots = dot_at(glass, x * console->font_width,
					  y * console->font_height + row);

			for (dot = 0; dot < console->font_width; dot++)
				dots[dot] = !!(console->font[(u8)*text][row] & 0x80 >> dot) ^
					    reverse;
		}
	}
}

char *console_random_line(struct console *console)
{
	char *line = format("%*s", console->columns, "");
	unsigned int i;

	for (i = 0; i < console->columns; i++)
		line[i] = '!' + random_below('~' - '!' + 1);
	return line;
}
