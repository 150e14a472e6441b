// SPDX-License-Identifier: GPL-2.0
/* The keys that turn pages. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <unistd.h>

#include "screen.h"
#include "util.h"

/* The file's device, or else the display's own. Returns -1 if there is none just now. */
int keys_open(const struct screen *screen, const struct display *display)
{
	char *pattern = format("%s/input/input*/event*", display->directory), *path = NULL;
	static bool has_warned;
	glob_t found = { };
	int fd;

	if (screen->keys)
		path = format("%s", screen->keys);
	else if (!glob(pattern, 0, NULL, &found))
		path = format("/dev/input/%s", basename(found.gl_pathv[0]));
	fd = path ? open(path, O_RDONLY | O_NONBLOCK) : -1;
	if (path && fd < 0 && !has_warned) {
		warn("no key turns the pages: %s", path);
		has_warned = true;
	}
	globfree(&found);
	free(pattern);
	free(path);
	return fd;
}

/* Returns 1 for forwards, -1 for backwards, or 0. Closes a device that has gone. */
int keys_read(int *fd)
{
	struct input_event event;
	ssize_t size = read(*fd, &event, sizeof(event));

	if (size != sizeof(event) && (size >= 0 || errno != EAGAIN)) {
		close(*fd);
		*fd = -1;
	}
	if (size != sizeof(event) || event.type != EV_KEY || event.value != 1)
		return 0;
	switch (event.code) {
	case KEY_LEFT:
	case KEY_UP:
	case KEY_PAGEUP:
		return -1;
	default:
		return 1;
	}
}
