// SPDX-License-Identifier: GPL-2.0
/* lcdctl tune: finds the wait that a module needs, by measuring or by asking. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "ask.h"
#include "display.h"
#include "lcdctl.h"
#include "util.h"

#define WAIT_FILE	"busy_time_ns"
#define MEASURED_FILE	"measured_busy_ns"

/* No host strobes much faster than the shortest, and the driver takes nothing above the longest. */
#define SHORTEST_NS	1000
#define LONGEST_NS	1000000
#define ROUNDING_NS	100

#define SHORTER_PERCENT	80
#define LONGER_PERCENT	150
/* The chips' RC oscillators drift with temperature and supply. */
#define MARGIN_PERCENT	125
/* A trial can look right although its strobes begin too soon, as long as they end in time. */
#define STROBE_NS	2000

#define KS0108_WIDTH	64

/* What to leave behind, however the program ends */
static struct {
	const struct display *display;
	int wait_ns;
	struct contents layers[LAYER_COUNT];
} final;

static int percent_of(int ns, int percent)
{
	return MIN(roundup(ns * percent / 100, ROUNDING_NS), LONGEST_NS);
}

static void set_wait(const struct display *display, int ns)
{
	char *value = format("%d", ns);

	display_set(display, WAIT_FILE, value);
	free(value);
}

/* Runs at exit, so it must not exit itself: hence the bare system calls. */
static void restore_layer(const char *path, const struct contents *contents)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, contents->bytes, contents->size) < 0)
		warn("%s: cannot put back what it showed", path);
	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

static void restore_display(void)
{
	char value[sizeof("-2147483648")];
	int error;

	snprintf(value, sizeof(value), "%d", final.wait_ns);
	error = display_try_set(final.display, WAIT_FILE, value);
	if (error)
		warnx("cannot set " WAIT_FILE " to %s: %s", value, strerror(error));
	for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
		if (final.layers[layer].bytes)
			restore_layer(final.display->nodes[layer], &final.layers[layer]);
}

/* A stream that draws the present text again, whether or not the display wraps and scrolls */
static struct contents save_text(const struct display *display)
{
	struct contents text = text_read(display);
	struct buffer buffer;
	FILE *stream = buffer_open(&buffer);
	int row = 1;

	fputs("\033[H", stream);
	for (size_t i = 0; i < text.size; i++) {
		if (text.bytes[i] == '\n')
			fprintf(stream, "\033[%d;1H", ++row);
		else
			fputc(text.bytes[i], stream);
	}
	fputs("\033[H", stream);
	buffer_close(&buffer);
	free(text.bytes);
	return (struct contents){ buffer.bytes, buffer.size };
}

static void restore_at_exit(const struct display *display, int wait_ns)
{
	final.display = display;
	final.wait_ns = wait_ns;
	if (display->nodes[LAYER_GRAPHICS])
		final.layers[LAYER_GRAPHICS] = framebuffer_save(display);
	if (display->nodes[LAYER_TEXT])
		final.layers[LAYER_TEXT] = save_text(display);

	hold_signals_until_asking(format(WAIT_FILE " goes back to %d", wait_ns));
	atexit(restore_display);
}

static bool ask_about(int ns)
{
	return ask_yes("%7d ns: is the pattern right?", ns);
}

static void draw_trial(const struct display *display, bool pattern)
{
	struct picture picture;

	if (!pattern && display->nodes[LAYER_TEXT])
		text_write(display, "\f", 1);
	if (display->nodes[LAYER_GRAPHICS]) {
		picture = framebuffer_blank_picture(display);
		if (pattern)
			pattern_draw_stripes(&picture);
		framebuffer_write(display, &picture, 0, 0);
		free(picture.grey);
	} else if (pattern) {
		text_show_page(display, 0);
	}
}

/* The fewest writes that one chip gets for a pattern */
static int writes_per_chip(const struct display *display)
{
	struct picture picture;
	int dots;

	if (!display->nodes[LAYER_GRAPHICS])
		return display_number(display, "columns") * min(display_number(display, "rows"), 2);

	picture = framebuffer_blank_picture(display);
	dots = picture.width * picture.height;
	if (!strcmp(display->controller, "ks0108"))
		dots /= howmany(max(picture.width, picture.height), KS0108_WIDTH);
	free(picture.grey);
	return dots / 8;
}

/*
 * The last pattern is erased at @safe_ns, or it would stand in for bytes that are lost now.
 * Returns how far apart the bytes really were, at most.
 */
static int draw_at(const struct display *display, int ns, int safe_ns)
{
	struct timespec start, end;

	set_wait(display, safe_ns);
	draw_trial(display, false);
	set_wait(display, ns);
	clock_gettime(CLOCK_MONOTONIC, &start);
	draw_trial(display, true);
	clock_gettime(CLOCK_MONOTONIC, &end);
	return min(((end.tv_sec - start.tv_sec) * 1e9 + end.tv_nsec - start.tv_nsec) /
		   writes_per_chip(display), LONGEST_NS);
}

static bool works_at(const struct display *display, int ns)
{
	draw_at(display, ns, ns);
	return ask_about(ns);
}

/* Only a wrong pattern proves that the host can go as fast as it was told to. */
static int search_shorter(const struct display *display, int present_ns)
{
	int good = present_ns, quickest = LONGEST_NS, next;

	while ((next = percent_of(good, SHORTER_PERCENT)) >= SHORTEST_NS) {
		quickest = min(quickest, draw_at(display, next, present_ns));
		if (!ask_about(next))
			return min(percent_of(good + STROBE_NS, MARGIN_PERCENT), present_ns);
		good = next;
	}
	printf("No wait was too short, but this host sent at most a byte in %d ns.\n", quickest);
	return min(percent_of(max(good, quickest) + STROBE_NS, MARGIN_PERCENT), present_ns);
}

static int search_longer(const struct display *display, int ns)
{
	while (ns < LONGEST_NS) {
		ns = percent_of(MAX(ns, SHORTEST_NS), LONGER_PERCENT);
		if (works_at(display, ns))
			return percent_of(ns + STROBE_NS, MARGIN_PERCENT);
	}
	errx(EXIT_FAILURE,
	     "no wait helps; check the contrast, the wiring and the size with 'lcdctl test'");
}

static int tune_by_asking(const struct display *display, int present_ns)
{
	printf("%s should show %s.\nAnswer n if it is blank, or wrong in any place.\n",
	       display->label, display->nodes[LAYER_GRAPHICS] ?
	       "straight diagonal stripes from edge to edge" :
	       "a letter at both ends of each row, and 234... between");
	if (works_at(display, present_ns))
		return search_shorter(display, present_ns);
	return search_longer(display, present_ns);
}

/*
 * The measurement includes the host's time to turn the bus round, so it can show that a
 * shorter wait is enough, but never that a longer one is needed.
 */
static int tune_by_measuring(const struct display *display, int present_ns)
{
	char *text;
	int ns;

	display_set(display, "redraw", "1");
	display_check_responds(display);
	text = display_attribute(display, MEASURED_FILE);
	if (!text)
		errx(EXIT_FAILURE, "the driver has no measurement of %s; is it older than lcdctl?",
		     display->label);
	ns = atoi(text);
	free(text);

	printf("%s was ready within %d ns.\n", display->label, ns);
	if (ns > present_ns)
		puts("That may be the host's own delay. Polling waits for a slow chip anyway;\n"
		     "before you make this bus write-only, tune it that way.");
	return MIN(percent_of(MAX(ns, SHORTEST_NS), MARGIN_PERCENT), present_ns);
}

void tune_command(const struct request *request)
{
	enum layer layer = LAYER_ANY;
	const struct display *display = display_choose(request->options['d'], &layer);
	int present_ns = display_number(display, WAIT_FILE), ns;

	/* Fails before anything has changed, if the user may not do this. */
	set_wait(display, present_ns);
	display_check_responds(display);

	if (display_is_readable(display)) {
		ns = tune_by_measuring(display, present_ns);
		set_wait(display, ns);
	} else {
		restore_at_exit(display, present_ns);
		ns = tune_by_asking(display, present_ns);
		final.wait_ns = ns;
	}

	if (ns == present_ns) {
		printf("Keep the present wait of %d ns.\n", ns);
		return;
	}
	/* On the dtoverlay line it could fall beyond the 98 characters that the firmware reads. */
	printf("With a margin, %s now waits %d ns instead of %d. To keep that, put this\n"
	       "in config.txt on a line of its own, below the display's dtoverlay line:\n\n"
	       "dtparam=" WAIT_FILE "=%d\n", display->label, ns, present_ns, ns);
}
