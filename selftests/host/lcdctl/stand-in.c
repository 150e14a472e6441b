// SPDX-License-Identifier: GPL-2.0
/*
 * A display for lcdctl on the host, through the linker's --wrap. Its name is its size, such as
 * 16x2, and "raw" after that is its charset. Each write goes to standard output after a line
 * with its size, and so does each pause, as a line "pause MS".
 */
#include <stdlib.h>
#include <string.h>

#include "display.h"

static int width, height;
static bool has_dots;
static int exit_status;

static void note_status(int status, void *unused)
{
	exit_status = status;
}

static __attribute((constructor)) void watch_exit(void)
{
	on_exit(note_status, NULL);
}

/* A refusal ends the program on the spot, and what it held then is no leak. */
int __lsan_is_turned_off(void)
{
	return exit_status;
}

const struct display *__wrap_display_choose(const char *name, enum layer *layer)
{
	static struct display display;

	display.label = (char *)name;
	has_dots = *layer == LAYER_GRAPHICS;
	return sscanf(name, "%dx%d", &width, &height) == 2 ? &display : NULL;
}

int __wrap_display_number(const struct display *display, const char *name)
{
	return strcmp(name, "rows") ? width : height;
}

bool __wrap_text_takes_utf8(const struct display *display)
{
	return !strstr(display->label, "raw");
}

void __wrap_text_write(const struct display *display, const char *bytes, size_t size)
{
	printf("%zu\n", size);
	fwrite(bytes, 1, size, stdout);
	fflush(stdout);
}

struct picture __wrap_framebuffer_blank_picture(const struct display *display)
{
	return picture_new(width, height);
}

void __wrap_framebuffer_write(const struct display *display, const struct picture *picture,
			      int left, int top)
{
	__wrap_text_write(display, (char *)picture->grey, width * height);
}

void __wrap_framebuffer_hide_console(const struct display *display)
{
}

bool __wrap_display_may_write(const struct display *display, enum layer layer)
{
	return has_dots == (layer == LAYER_GRAPHICS);
}

char *__wrap_display_attribute(const struct display *display, const char *name)
{
	if (strcmp(name, "charset"))
		return NULL;
	return strdup(__wrap_text_takes_utf8(display) ? "unknown" : "raw");
}

bool __wrap_display_has(const struct display *display, const char *name)
{
	return !strcmp(name, "state");
}

struct contents __wrap_text_read(const struct display *display)
{
	return (struct contents){ strdup(""), 0 };
}

int __wrap_text_lock(const struct display *display)
{
	return -1;
}

void __wrap_sleep_ms(int ms)
{
	printf("pause %d\n", ms);
}
