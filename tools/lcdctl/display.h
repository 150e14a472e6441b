/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the drivers have bound, and their nodes. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "picture.h"

/* The first character module's other node */
#define PRIMARY_NODE	"/dev/lcd"
#define NO_DISPLAY	"no display is bound; 'lcdctl list' says why"

enum layer {
	LAYER_GRAPHICS,
	LAYER_TEXT,
	LAYER_COUNT,
	LAYER_ANY = LAYER_COUNT,
};

struct display {
	char *directory;		/* in sysfs */
	char *label;
	char *controller;
	char *nodes[LAYER_COUNT];	/* in /dev, or NULL */
};

struct node {
	const struct display *display;
	const char *path;
	int fd;
};

/* What a layer holds, byte for byte */
struct contents {
	char *bytes;
	size_t size;
};

struct setting {
	const char *name;
	const char *values;
};

/* settings.c; the last has no name */
extern const struct setting settings[];

/* display.c */
size_t display_find_all(const struct display **all);
const struct display *display_find(const char *label);
const struct display *display_choose(const char *name, enum layer *layer);

/* attribute.c */
bool display_has(const struct display *display, const char *name);
char *display_attribute(const struct display *display, const char *name);
int display_number(const struct display *display, const char *name);
int display_try_set(const struct display *display, const char *name, const char *value);
__noreturn void display_set_failed(const struct display *display, const char *name, int error);
void display_set(const struct display *display, const char *name, const char *value);
bool display_is_readable(const struct display *display);
void display_outlast_faults(void);
void display_report_fault(const struct display *display, const char *fault);
void display_check_responds(const struct display *display);

/* node.c */
bool node_warn_if_false(const char *path);
bool display_may_write(const struct display *display, enum layer layer);
struct node node_open(const struct display *display, enum layer layer, int flags);
size_t node_read(const struct node *node, void *buffer, size_t size);
void node_send(const struct node *node, const void *buffer, size_t size);
void node_write(const struct node *node, const void *buffer, size_t size);

/* framebuffer.c */
bool framebuffer_inverts(const struct display *display);
void framebuffer_hide_console(const struct display *display);
struct picture framebuffer_blank_picture(const struct display *display);
struct picture framebuffer_read(const struct display *display);
void framebuffer_write(const struct display *display, const struct picture *picture, int left,
		       int top);
struct contents framebuffer_save(const struct display *display);

/* text.c */
struct contents text_read(const struct display *display);
void text_write(const struct display *display, const char *bytes, size_t size);
int text_lock(const struct display *display);
bool text_is_painted(const struct display *display);
int text_cell_width(const struct display *display, int width);
bool text_takes_utf8(const struct display *display);

/* pages.c */
int text_last_page(const struct display *display);
void text_show_page(const struct display *display, int page);
void text_describe_page(const struct display *display, int page);

#endif
