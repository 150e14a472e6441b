// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight */

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "display.h"
#include "lcdctl.h"
#include "util.h"

#define CLASS		"/sys/class/backlight"
#define FULL		100
/* "on": whatever level it had */
#define AS_BEFORE	(-1)

static int parse_level(const char *word)
{
	char *digits = format("%s", word), *sign = strrchr(digits, '%');
	int percent;

	if (sign && !sign[1])
		*sign = '\0';
	if (!strcmp(word, "on"))
		percent = AS_BEFORE;
	else if (!strcmp(word, "off"))
		percent = 0;
	else if (!parse_number(digits, 0, FULL, &percent))
		usage_error("backlight takes on, off or 0 to 100, not '%s'", word);
	free(digits);
	return percent;
}

static u32 read_phandle(const char *directory, const char *property)
{
	char *path = format("%s/%s", directory, property);
	u32 phandle = file_first_cell(path);

	free(path);
	return phandle;
}

/* The driver's own class device, or the other driver's that the device tree points to */
static char *find_backlight(const struct display *display)
{
	u32 phandle = read_phandle(display->directory, "of_node/backlight");
	char *own = format(CLASS "/monolcd-%s", display->label), *directory = NULL;
	glob_t found = { };

	glob(CLASS "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !directory; i++) {
		const char *path = found.gl_pathv[i];

		if (phandle ? read_phandle(path, "device/of_node/phandle") == phandle :
			      !strcmp(path, own))
			directory = format("%s", path);
	}
	if (!directory)
		errx(EXIT_FAILURE, "%s has no backlight; the overlay's pin_bl gives it one",
		     display->label);
	globfree(&found);
	free(own);
	return directory;
}

/* The class device belongs to root, so it is written only where it has to change. */
static void set_brightness(const struct display *lamp, int percent)
{
	int most = display_number(lamp, "max_brightness"), present = 0;
	char *text = display_attribute(lamp, "brightness"), *value;
	int wanted = MAX(((int64_t)most * percent + FULL / 2) / FULL, 1);

	if (text)
		present = atoi(text);
	if (percent == AS_BEFORE)
		wanted = present ?: most;
	value = format("%d", percent ? wanted : 0);
	if (atoi(value) != present)
		display_set(lamp, "brightness", value);
	free(value);
	free(text);
}

void backlight_command(const struct request *request)
{
	int percent = parse_level(request->words[0]);
	enum layer layer = LAYER_ANY;
	const struct display *display = display_choose(request->options['d'], &layer);
	struct display lamp = { .directory = find_backlight(display), .label = display->label };
	const char *escape = percent ? "\033[L+" : "\033[L-";

	/* Switched by its escape, the light keeps its level and follows later escapes. */
	if (percent || !display->nodes[LAYER_TEXT])
		set_brightness(&lamp, percent);
	if (display->nodes[LAYER_TEXT])
		text_write(display, escape, strlen(escape));
	display_check_responds(display);
	free(lamp.directory);
}
