// SPDX-License-Identifier: GPL-2.0
/* lcdctl list. Scripts parse it, so what is new goes at the end of a line or of a display. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lcdctl.h"
#include "unbound.h"
#include "util.h"

struct frame_size {
	int width, height, depth;
};

/* From sysfs, since anyone may list the displays but not everyone may open them. */
static struct frame_size frame_size_of(const struct display *display)
{
	const char *name = basename(display->nodes[LAYER_GRAPHICS]);
	char *size_file = format("graphics/%s/virtual_size", name);
	char *depth_file = format("graphics/%s/bits_per_pixel", name);
	char *text = display_attribute(display, size_file);
	struct frame_size size = { .depth = display_number(display, depth_file) };

	if (!text || sscanf(text, "%d,%d", &size.width, &size.height) != 2)
		errx(EXIT_FAILURE, "%s has been removed", display->label);
	free(text);
	free(depth_file);
	free(size_file);
	return size;
}

static void print_plain(const struct display *display, const char *state)
{
	printf("%s: %s, %s\n", display->label, display->controller, state);
	if (display->nodes[LAYER_GRAPHICS]) {
		struct frame_size size = frame_size_of(display);

		printf("  %-10s %dx%d dots, %d bpp\n", display->nodes[LAYER_GRAPHICS], size.width,
		       size.height, size.depth);
	}
	if (display->nodes[LAYER_TEXT])
		printf("  %-10s %dx%d characters\n", display->nodes[LAYER_TEXT],
		       display_number(display, "columns"), display_number(display, "rows"));

	printf("  %-10s", "settings");
	for (const struct setting *setting = settings; setting->name; setting++) {
		char *value = display_attribute(display, setting->name);

		if (value)
			printf(" %s=%s", setting->name, value);
		free(value);
	}
	printf("\n  %-10s %s\n", "sysfs", display->directory);
	printf("  %-10s %s\n", "bus", display_is_readable(display) ? "readable" :
	       "write-only: the driver cannot tell whether a panel is there");
}

static void print_json_settings(const struct display *display)
{
	const char *separator = "";

	for (const struct setting *setting = settings; setting->name; setting++) {
		char *value = display_attribute(display, setting->name);
		const char *quote;
		int number;

		if (!value)
			continue;
		quote = parse_number(value, 0, INT_MAX, &number) ? "" : "\"";
		printf("%s\"%s\": %s%s%s", separator, setting->name, quote, value, quote);
		separator = ", ";
		free(value);
	}
}

/* No string needs escapes: the drivers and the device tree allow only plain names. */
static void print_json(const struct display *display, const char *state)
{
	printf("  {\n    \"label\": \"%s\",\n    \"controller\": \"%s\",\n    \"state\": \"%s\",\n",
	       display->label, display->controller, state);
	printf("    \"bus_readable\": %s,\n", display_is_readable(display) ? "true" : "false");
	printf("    \"sysfs\": \"%s\",\n", display->directory);
	if (display->nodes[LAYER_GRAPHICS]) {
		struct frame_size size = frame_size_of(display);

		printf("    \"graphics\": {\"node\": \"%s\", ", display->nodes[LAYER_GRAPHICS]);
		printf("\"width\": %d, \"height\": %d, \"bits_per_pixel\": %d},\n", size.width,
		       size.height, size.depth);
	}
	if (display->nodes[LAYER_TEXT])
		printf("    \"text\": {\"node\": \"%s\", \"columns\": %d, \"rows\": %d},\n",
		       display->nodes[LAYER_TEXT], display_number(display, "columns"),
		       display_number(display, "rows"));
	printf("    \"settings\": {");
	print_json_settings(display);
	printf("}\n  }");
}

static void print_unbound_plain(const struct unbound *display)
{
	printf("%s: %s, %s\n", display->label, display->controller, display->state);
	printf("  %-10s %s\n  %-10s %s\n", "cause", display->cause, "sysfs", display->directory);
}

/* It has the keys that every display has. The kernel's messages are printable ASCII. */
static void print_unbound_json(const struct unbound *display)
{
	printf("  {\n    \"label\": \"%s\",\n    \"controller\": \"%s\",\n    \"state\": \"%s\",\n",
	       display->label, display->controller, display->state);
	printf("    \"bus_readable\": false,\n    \"sysfs\": \"%s\",\n", display->directory);
	printf("    \"settings\": {},\n    \"cause\": \"");
	for (const char *c = display->cause; *c; c++)
		printf(strchr("\"\\", *c) ? "\\%c" : "%c", *c);
	printf("\"\n  }");
}

void list_command(const struct request *request)
{
	bool false_node = node_warn_if_false(PRIMARY_NODE), json = request->options['j'];
	const struct display *displays;
	struct unbound *unbound;
	size_t count = display_find_all(&displays), unbound_count = unbound_find_all(&unbound);

	if (json)
		putchar('[');
	else if (!count && !unbound_count)
		errx(EXIT_FAILURE, "no display is bound or described; check config.txt");

	for (size_t i = 0; i < count; i++) {
		char *state = display_attribute(&displays[i], "state");

		if (json)
			puts(i ? "," : "");
		(json ? print_json : print_plain)(&displays[i], state ?: "removed");
		for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
			if (displays[i].nodes[layer])
				false_node |= node_warn_if_false(displays[i].nodes[layer]);
		free(state);
	}
	for (size_t i = 0; i < unbound_count; i++) {
		if (json)
			puts(count + i ? "," : "");
		(json ? print_unbound_json : print_unbound_plain)(&unbound[i]);
	}
	if (json)
		puts(count + unbound_count ? "\n]" : "]");
	if (false_node || (!json && !count))
		exit(EXIT_FAILURE);
}
