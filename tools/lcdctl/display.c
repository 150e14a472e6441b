// SPDX-License-Identifier: GPL-2.0
/* Finding displays in sysfs, and choosing one. */

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "display.h"
#include "util.h"

#define DRIVER_PREFIX "/drivers/monolcd-"

static const struct {
	const char *name;
	const char *pattern;
} layers[] = {
	[LAYER_GRAPHICS] = { "graphics", "graphics/fb[0-9]*" },
	[LAYER_TEXT] = { "text", "misc/lcd[0-9]*" },
};

static struct display *displays;
static size_t display_count;

static char *find_node(const struct display *display, enum layer layer)
{
	char *pattern = format("%s/%s", display->directory, layers[layer].pattern);
	char *node = NULL;
	glob_t found;

	if (!glob(pattern, 0, NULL, &found))
		node = format("/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);
	return node;
}

static void forget_displays(void)
{
	while (display_count) {
		struct display *display = &displays[--display_count];

		free(display->directory);
		free(display->label);
		free(display->controller);
		for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
			free(display->nodes[layer]);
	}
	free(displays);
	displays = NULL;
}

static void find_displays(void)
{
	glob_t found;

	forget_displays();
	if (glob("/sys/bus/*" DRIVER_PREFIX "*/*/label", 0, NULL, &found))
		return;

	display_count = found.gl_pathc;
	displays = allocate(display_count, sizeof(*displays));
	for (size_t i = 0; i < display_count; i++) {
		struct display *display = &displays[i];
		const char *path = found.gl_pathv[i];
		const char *bus_end = strstr(path, DRIVER_PREFIX);
		const char *driver = bus_end + strlen(DRIVER_PREFIX);
		const char *device = strchr(driver, '/');

		display->directory = format("%.*s/devices%.*s", (int)(bus_end - path), path,
					    (int)(strrchr(device, '/') - device), device);
		display->controller = format("%.*s", (int)strcspn(driver, "/"), driver);
		display->label = display_attribute(display, "label");
		if (!display->label)
			errx(EXIT_FAILURE, "%s has just been removed", display->directory);
		for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
			display->nodes[layer] = find_node(display, layer);
	}
	globfree(&found);
}

size_t display_find_all(const struct display **all)
{
	find_displays();
	*all = displays;
	return display_count;
}

/* Looks afresh, which ends the life of every display found before. NULL if it is not there. */
const struct display *display_find(const char *label)
{
	find_displays();
	for (size_t i = 0; i < display_count; i++)
		if (!strcmp(displays[i].label, label))
			return &displays[i];
	return NULL;
}

static bool has_layer(const struct display *display, enum layer layer)
{
	return layer == LAYER_ANY || display->nodes[layer];
}

static const struct display *only_display(enum layer layer, bool skip_painted)
{
	const struct display *chosen = NULL;

	for (size_t i = 0; i < display_count; i++) {
		if (!has_layer(&displays[i], layer) ||
		    (skip_painted && text_is_painted(&displays[i])))
			continue;
		if (chosen)
			errx(EXIT_FAILURE,
			     "there are several displays; choose one, as in '-d %s' or '-d %s'",
			     chosen->label, displays[i].label);
		chosen = &displays[i];
	}
	return chosen;
}

/* Beside a character module, a panel whose text is only painted is not the one for text. */
static const struct display *default_display(enum layer layer)
{
	const struct display *chosen = only_display(layer, layer == LAYER_TEXT) ?:
				       only_display(layer, false);

	if (!chosen)
		errx(EXIT_FAILURE, "no display has %s", layers[layer].name);
	return chosen;
}

/* The kernel's own name for the device at @path, as a path in /dev; or NULL */
static char *true_node(const char *path)
{
	char *link, *device, *node;
	struct stat status;

	if (stat(path, &status) || !S_ISCHR(status.st_mode))
		return NULL;
	link = format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
	device = realpath(link, NULL);
	node = device ? format("/dev/%s", basename(device)) : NULL;
	free(device);
	free(link);
	return node;
}

/* The character module with the lowest number, unless one of the kernel's drivers has /dev/lcd */
static const struct display *primary_display(void)
{
	const struct display *primary = NULL;
	glob_t others;

	for (const struct display *display = displays; display < displays + display_count;
	     display++)
		if (!display->nodes[LAYER_GRAPHICS] && display->nodes[LAYER_TEXT] &&
		    (!primary ||
		     strverscmp(display->nodes[LAYER_TEXT], primary->nodes[LAYER_TEXT]) < 0))
			primary = display;
	if (!glob("/sys/bus/*/drivers/{hd44780,lcd2s}/*/driver", GLOB_BRACE, NULL, &others))
		primary = NULL;
	globfree(&others);
	return primary;
}

/* A node also says which layer is meant, unless the command has settled that. */
static const struct display *display_with_node(const char *path, enum layer *layer)
{
	char *node = true_node(path) ?: format("%s", path);
	const struct display *found = NULL;

	if (!strcmp(node, PRIMARY_NODE) && node_warn_if_false(PRIMARY_NODE))
		exit(EXIT_FAILURE);
	if (!strcmp(node, PRIMARY_NODE))
		found = primary_display();
	for (size_t i = 0; !found && i < display_count; i++) {
		for (enum layer named = 0; named < LAYER_COUNT; named++) {
			if (!displays[i].nodes[named] || strcmp(displays[i].nodes[named], node))
				continue;
			found = &displays[i];
			*layer = *layer == LAYER_ANY ? named : *layer;
		}
	}
	free(node);
	return found;
}

/* Nodes come first, so that a label cannot hide another display's. */
static const struct display *named_display(const char *name, enum layer *layer)
{
	char *path = format("%s%s", strchr(name, '/') ? "" : "/dev/", name);
	const struct display *found = display_with_node(path, layer);

	for (size_t i = 0; !found && i < display_count; i++)
		if (!strcmp(displays[i].label, name))
			found = &displays[i];
	if (!found)
		errx(EXIT_FAILURE, "no display is called '%s'; 'lcdctl list' shows them", name);
	free(path);
	return found;
}

/* @name is a label, a node, or NULL for the only display that fits. */
const struct display *display_choose(const char *name, enum layer *layer)
{
	const struct display *display;

	find_displays();
	if (!display_count)
		errx(EXIT_FAILURE, NO_DISPLAY);
	display = name ? named_display(name, layer) : default_display(*layer);
	if (!has_layer(display, *layer))
		errx(EXIT_FAILURE, "%s has no %s", display->label, layers[*layer].name);
	return display;
}
