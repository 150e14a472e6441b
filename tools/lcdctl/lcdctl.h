/* SPDX-License-Identifier: GPL-2.0 */
/* Functions that can fail print why and exit. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <stdio.h>

#define BLACK	0
#define WHITE	255

enum layer {
	LAYER_GRAPHICS,
	LAYER_TEXT,
	LAYER_COUNT,
	LAYER_ANY = LAYER_COUNT,
};

enum fit {
	FIT_CONTAIN,
	FIT_COVER,
	FIT_STRETCH,
	FIT_NONE,
};

struct display {
	char *directory;		/* in sysfs */
	char *label;
	char *controller;
	char *nodes[LAYER_COUNT];	/* in /dev, or NULL */
};

/* Grey levels, row by row. White turns a dot on. */
struct picture {
	int width;
	int height;
	u8 *grey;
};

static inline u8 *picture_dot(const struct picture *picture, int x, int y)
{
	return &picture->grey[y * picture->width + x];
}

/* Rec. 601 weights in 256ths, so that a grey keeps its level */
static inline u8 luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

/* memory.c */
void *allocate(size_t count, size_t size);
__printf(1, 2) char *format(const char *template, ...);

/* display.c */
char *display_attribute(const struct display *display, const char *name);
void display_list(void);
const struct display *display_choose(const char *name, enum layer *layer);
int node_open(const char *node, int flags);
size_t node_read(int fd, const char *node, void *buffer, size_t size);
void node_write(int fd, const char *node, const void *buffer, size_t size);

/* framebuffer.c */
struct picture framebuffer_blank_picture(const char *node);
struct picture framebuffer_read(const char *node);
void framebuffer_write(const char *node, const struct picture *picture);

/* picture.c */
struct picture picture_new(int width, int height);
void picture_invert(struct picture *picture);
void picture_threshold(struct picture *picture);
void picture_dither(struct picture *picture);

/* scaler.c */
struct scaler *scaler_new(struct picture *target, int width, int height, enum fit fit);
void scaler_add(struct scaler *scaler, int x, int y, u8 grey, u8 alpha);
void scaler_finish(struct scaler *scaler);

/* png.c */
void png_load(FILE *file, const char *name, enum fit fit, struct picture *target);
void png_save(FILE *file, const char *name, const struct picture *picture);

/* pattern.c */
void pattern_draw(struct picture *picture);

/* text.c */
char *text_read(const struct display *display);
void text_test(const struct display *display, int only_page);

#endif
