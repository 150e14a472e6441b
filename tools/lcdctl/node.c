// SPDX-License-Identifier: GPL-2.0
/* A display's nodes in /dev. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "util.h"

static bool is_device_of_that_name(const struct stat *status, const char *path)
{
	char *link = format("/sys/dev/char/%u:%u", major(status->st_rdev), minor(status->st_rdev));
	char *device = realpath(link, NULL);
	bool same = S_ISCHR(status->st_mode) && device && !strcmp(basename(device), basename(path));

	free(device);
	free(link);
	return same;
}

/* The kernel makes no node where a file is in the way, and that file takes writes happily. */
bool node_warn_if_false(const char *path)
{
	struct stat status;

	if (stat(path, &status) || is_device_of_that_name(&status, path))
		return false;

	if (S_ISREG(status.st_mode)) {
		warnx("%s is a regular file: something wrote to it before the display was there",
		      path);
		warnx("make that wait for the display, as lcdctl(1) shows, and reboot");
	} else {
		warnx("%s is not the display's node; remove it and reboot", path);
	}
	return true;
}

/* A container, or a user, may have only one of a display's nodes. */
bool display_may_write(const struct display *display, enum layer layer)
{
	return display->nodes[layer] && !access(display->nodes[layer], W_OK);
}

struct node node_open(const struct display *display, enum layer layer, int flags)
{
	struct node node = { display, display->nodes[layer], -1 };

	if (node_warn_if_false(node.path))
		exit(EXIT_FAILURE);

	node.fd = open(node.path, flags);
	if (node.fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "%s: permission denied; join the video group, or use sudo",
		     node.path);
	if (node.fd < 0)
		err(EXIT_FAILURE, "%s", node.path);
	return node;
}

/* Reads until @size bytes or the end. */
size_t node_read(const struct node *node, void *buffer, size_t size)
{
	size_t done = 0;
	ssize_t count = 0;

	while (done < size && (count = read(node->fd, buffer + done, size - done)) > 0)
		done += count;
	if (count < 0)
		err(EXIT_FAILURE, "%s", node->path);
	return done;
}

/* Does not wait for the glass. */
void node_send(const struct node *node, const void *buffer, size_t size)
{
	while (size) {
		ssize_t count = write(node->fd, buffer, size);

		if (count <= 0)
			err(EXIT_FAILURE, "%s", node->path);
		buffer += count;
		size -= count;
	}
}

/* Returns when the glass shows it. */
void node_write(const struct node *node, const void *buffer, size_t size)
{
	int error;

	node_send(node, buffer, size);
	error = fsync(node->fd) ? errno : 0;
	display_check_responds(node->display);
	if (error)
		display_report_fault(node->display, "was not updated");
}
