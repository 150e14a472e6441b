// SPDX-License-Identifier: GPL-2.0
/* lcdctl console: a virtual terminal on a display, whichever number its framebuffer got. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"
#include "lcdctl.h"
#include "util.h"

static int parse_terminal(const char *word)
{
	int number;

	if (!parse_number(word + (strncmp(word, "tty", 3) ? 0 : 3), 1, MAX_NR_CONSOLES, &number))
		usage_error("console takes a terminal from 1 to %d, not '%s'", MAX_NR_CONSOLES,
			    word);
	return number;
}

/* Opening a terminal also creates it. 0 is the one in the foreground. */
static int open_terminal(int number)
{
	char *path = format("/dev/tty%d", number);
	int fd = open(path, O_RDWR | O_NOCTTY);

	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "%s: permission denied; use sudo", path);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	free(path);
	return fd;
}

void console_command(const struct request *request)
{
	int number = request->words[0] ? parse_terminal(request->words[0]) : 0;
	enum layer layer = LAYER_GRAPHICS;
	const struct display *display = display_choose(request->options['d'], &layer);
	struct node node = node_open(display, LAYER_GRAPHICS, O_RDWR);
	int terminal = open_terminal(number);
	struct fb_var_screeninfo mode;
	struct fb_con2fbmap map;
	struct vt_stat state;

	if (ioctl(terminal, VT_GETSTATE, &state))
		err(EXIT_FAILURE, "cannot find the terminal in the foreground");
	map.console = number ?: state.v_active;
	map.framebuffer = atoi(node.path + strlen("/dev/fb"));
	if (ioctl(node.fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "cannot put tty%u on %s", map.console, display->label);

	/* Setting a mode brings back a console that another command has hidden. */
	if (ioctl(node.fd, FBIOGET_VSCREENINFO, &mode))
		err(EXIT_FAILURE, "%s", node.path);
	mode.activate = FB_ACTIVATE_FORCE;
	if (ioctl(node.fd, FBIOPUT_VSCREENINFO, &mode))
		err(EXIT_FAILURE, "%s", node.path);

	/* Only the terminal in the foreground is drawn. */
	if (ioctl(terminal, VT_ACTIVATE, map.console) ||
	    ioctl(terminal, VT_WAITACTIVE, map.console))
		err(EXIT_FAILURE, "cannot switch to tty%u", map.console);
	node_write(&node, NULL, 0);
	close(terminal);
	close(node.fd);
}
