// SPDX-License-Identifier: GPL-2.0
/* Finding displays in sysfs, and their nodes in /dev. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define DRIVER_PREFIX "/sys/bus/platform/drivers/monolcd-"

static const struct {
	const char *name;
	const char *pattern;
} layers[] = {
	[LAYER_GRAPHICS] = { "graphics", "graphics/fb[0-9]*" },
	[LAYER_TEXT] = { "text", "misc/lcd[0-9]*" },
};

static const char *const settings[] = {
	"charset", "text_mode", "wrap", "scroll", "invert", "max_fps",
	"busy_time_ns", "refresh_interval_ms",
};

static struct display *displays;
static size_t display_count;

/* The first line of a sysfs file, or NULL if the display has no such file. */
char *display_attribute(const struct display *display, const char *name)
{
	char *path = format("%s/%s", display->directory, name);
	FILE *file = fopen(path, "r");
	char line[128] = "";

	if (!file && errno != ENOENT)
		err(EXIT_FAILURE, "%s", path);
	if (file && !fgets(line, sizeof(line), file) && ferror(file))
		err(EXIT_FAILURE, "%s", path);
	free(path);
	if (!file)
		return NULL;
	fclose(file);
	return format("%.*s", (int)strcspn(line, "\n"), line);
}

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

static void find_displays(void)
{
	glob_t found;

	if (glob(DRIVER_PREFIX "*/*/label", 0, NULL, &found))
		errx(EXIT_FAILURE,
		     "no display is bound; check config.txt and run: dmesg | grep monolcd");

	display_count = found.gl_pathc;
	displays = allocate(display_count, sizeof(*displays));
	for (size_t i = 0; i < display_count; i++) {
		struct display *display = &displays[i];
		const char *path = found.gl_pathv[i];
		const char *driver = path + strlen(DRIVER_PREFIX);

		display->directory = format("%.*s", (int)(strrchr(path, '/') - path), path);
		display->controller = format("%.*s", (int)strcspn(driver, "/"), driver);
		display->label = display_attribute(display, "label");
		if (!display->label)
			errx(EXIT_FAILURE, "%s has just been removed", display->directory);
		for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
			display->nodes[layer] = find_node(display, layer);
	}
	globfree(&found);
}

/* Prints the attribute @name between @before and @after, if the display has it. */
static void print_attribute(const struct display *display, const char *before, const char *name,
			    const char *after)
{
	char *value = display_attribute(display, name);

	if (!value)
		return;
	/* A framebuffer's size reads "128,64". */
	for (char *comma = value; (comma = strchr(comma, ','));)
		*comma = 'x';
	printf("%s%s%s", before, value, after);
	free(value);
}

static void print_display(const struct display *display)
{
	const char *graphics = display->nodes[LAYER_GRAPHICS];
	const char *text = display->nodes[LAYER_TEXT];

	printf("%s: %s", display->label, display->controller);
	print_attribute(display, ", ", "state", "\n");
	if (graphics) {
		char *size = format("graphics/%s/virtual_size", basename(graphics));
		char *depth = format("graphics/%s/bits_per_pixel", basename(graphics));

		printf("  %-10s", graphics);
		print_attribute(display, " ", size, " dots,");
		print_attribute(display, " ", depth, " bpp\n");
		free(size);
		free(depth);
	}
	if (text) {
		printf("  %-10s", text);
		print_attribute(display, " ", "columns", "x");
		print_attribute(display, "", "rows", " characters\n");
	}
	printf("  %-10s", "settings");
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		char *key = format(" %s=", settings[i]);

		print_attribute(display, key, settings[i], "");
		free(key);
	}
	printf("\n  %-10s /sys/bus/platform/devices/%s\n", "sysfs", basename(display->directory));
}

void display_list(void)
{
	find_displays();
	for (size_t i = 0; i < display_count; i++)
		print_display(&displays[i]);
}

static bool has_layer(const struct display *display, enum layer layer)
{
	return layer == LAYER_ANY || display->nodes[layer];
}

static const struct display *only_display(enum layer layer)
{
	const struct display *chosen = NULL;

	for (size_t i = 0; i < display_count; i++) {
		if (!has_layer(&displays[i], layer))
			continue;
		if (chosen)
			errx(EXIT_FAILURE,
			     "there are several displays; choose one, as in '-d %s' or '-d %s'",
			     chosen->label, displays[i].label);
		chosen = &displays[i];
	}
	if (!chosen)
		errx(EXIT_FAILURE, "no display has %s", layers[layer].name);
	return chosen;
}

/* A node's name also says which layer is meant, unless the command has settled that. */
static const struct display *named_display(const char *name, enum layer *layer)
{
	char *path;

	for (size_t i = 0; i < display_count; i++)
		if (!strcmp(displays[i].label, name))
			return &displays[i];

	path = strchr(name, '/') ? realpath(name, NULL) : format("/dev/%s", name);
	for (size_t i = 0; path && i < display_count; i++) {
		for (enum layer named = 0; named < LAYER_COUNT; named++) {
			if (!displays[i].nodes[named] || strcmp(displays[i].nodes[named], path))
				continue;
			if (*layer == LAYER_ANY)
				*layer = named;
			free(path);
			return &displays[i];
		}
	}
	errx(EXIT_FAILURE, "no display is called '%s'; 'lcdctl list' shows them", name);
}

/* @name is a label, a node, or NULL for the only display that fits. Settles LAYER_ANY. */
const struct display *display_choose(const char *name, enum layer *layer)
{
	const struct display *display;

	find_displays();
	display = name ? named_display(name, layer) : only_display(*layer);
	if (*layer == LAYER_ANY)
		*layer = display->nodes[LAYER_GRAPHICS] ? LAYER_GRAPHICS : LAYER_TEXT;
	if (!has_layer(display, *layer))
		errx(EXIT_FAILURE, "%s has no %s", display->label, layers[*layer].name);
	return display;
}

int node_open(const char *node, int flags)
{
	int fd = open(node, flags);

	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "%s: permission denied; join the video group, or use sudo",
		     node);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", node);
	return fd;
}

/* Reads until @size bytes or the end. */
size_t node_read(int fd, const char *node, void *buffer, size_t size)
{
	size_t done = 0;
	ssize_t count = 0;

	while (done < size && (count = read(fd, buffer + done, size - done)) > 0)
		done += count;
	if (count < 0)
		err(EXIT_FAILURE, "%s", node);
	return done;
}

/* Returns when the glass shows it. */
void node_write(int fd, const char *node, const void *buffer, size_t size)
{
	while (size) {
		ssize_t count = write(fd, buffer, size);

		if (count <= 0)
			err(EXIT_FAILURE, "%s", node);
		buffer += count;
		size -= count;
	}
	if (fsync(fd))
		err(EXIT_FAILURE, "%s: the panel was not updated", node);
}
