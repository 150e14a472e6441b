// SPDX-License-Identifier: GPL-2.0
/* A display's files in sysfs. Each @name is relative to its directory. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "util.h"

bool display_has(const struct display *display, const char *name)
{
	char *path = format("%s/%s", display->directory, name);
	bool exists = !access(path, F_OK);

	free(path);
	return exists;
}

/* The file's first line, or NULL if the display has no such file or nothing to say in it. */
char *display_attribute(const struct display *display, const char *name)
{
	char *path = format("%s/%s", display->directory, name);
	FILE *file = fopen(path, "r");
	char line[128] = "";
	bool failed = !file || (!fgets(line, sizeof(line), file) && ferror(file));

	if (failed && errno != ENOENT && errno != ENODATA)
		err(EXIT_FAILURE, "%s", path);
	free(path);
	if (file)
		fclose(file);
	return failed ? NULL : format("%.*s", (int)strcspn(line, "\n"), line);
}

/* For a file that must hold a positive number. */
int display_number(const struct display *display, const char *name)
{
	char *text = display_attribute(display, name);
	int value = text ? atoi(text) : 0;

	if (value <= 0)
		errx(EXIT_FAILURE, "%s does not give its %s; it may have been removed",
		     display->label, name);
	free(text);
	return value;
}

/* Returns 0 or an errno. */
int display_try_set(const struct display *display, const char *name, const char *value)
{
	char *path = format("%s/%s", display->directory, name);
	int fd = open(path, O_WRONLY);
	int error = fd < 0 || dprintf(fd, "%s\n", value) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	free(path);
	return error;
}

void display_set_failed(const struct display *display, const char *name, int error)
{
	errx(EXIT_FAILURE, "%s: cannot set %s: %s", display->label, name,
	     error == EACCES ? "permission denied; use sudo" : strerror(error));
}

void display_set(const struct display *display, const char *name, const char *value)
{
	int error = display_try_set(display, name, value);

	if (error)
		display_set_failed(display, name, error);
}

bool display_is_readable(const struct display *display)
{
	return display_has(display, "measured_busy_ns");
}

static bool outlasts_faults;

/* For a command that runs on: the driver recovers by itself, so a fault is only a warning. */
void display_outlast_faults(void)
{
	outlasts_faults = true;
}

/* @fault is NULL if the last update succeeded. */
void display_report_fault(const struct display *display, const char *fault)
{
	static bool has_fault;

	if (fault && !has_fault)
		warnx("%s %s", display->label, fault);
	if (fault && !outlasts_faults)
		exit(EXIT_FAILURE);
	has_fault = fault;
}

/* Judges the last update. fsync() on a framebuffer cannot, since the kernel drops its result. */
void display_check_responds(const struct display *display)
{
	char *state = display_attribute(display, "state");

	if (!state)
		errx(EXIT_FAILURE, "%s has been removed", display->label);
	display_report_fault(display, !strcmp(state, "ok") ? NULL :
			     "does not respond; check its supply and wiring, and: dmesg | grep monolcd");
	free(state);
}
