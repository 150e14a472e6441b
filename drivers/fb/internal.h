/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the framebuffer alone. */
#ifndef MONOLCD_FB_INTERNAL_H
#define MONOLCD_FB_INTERNAL_H

#include <linux/fb.h>

#include "fb.h"

#define MONOLCD_CONSOLE_COLOURS	16

enum monolcd_fb_flag {
	MONOLCD_FB_DAMAGED,	/* the deferred work has something to do */
	MONOLCD_FB_CONVERT,	/* the worker's picture is out of date */
};

/**
 * struct monolcd_fb - a display's framebuffer
 * @info: the kernel's view of it, whose private data this is
 * @lcd: the display, of which it holds a reference
 * @ref: one for the device, and one for the registration, which open files prolong
 * @deferred_io: tracks stores through mmap
 * @mapping: of the file that was last mapped
 * @flags: &enum monolcd_fb_flag
 * @format: the worker's copy of the mode, since info->var changes before it is checked
 * @xres: the frame's width
 * @yres: the frame's height
 * @max_fps: the limit on updates
 * @blanked: the glass and its backlight are off
 * @picture: belongs to the worker
 * @black_and_white: the only two pixel values that the console draws with
 * @colours: each console colour as 0xRRGGBB
 */
struct monolcd_fb {
	struct fb_info *info;
	struct monolcd *lcd;
	struct kref ref;
	struct fb_deferred_io deferred_io;
	struct address_space *mapping;
	unsigned long flags;
	struct monolcd_format format;
	unsigned int xres;
	unsigned int yres;
	u32 max_fps;
	bool blanked;
	struct monolcd_picture picture;
	u32 black_and_white[2];
	u32 colours[MONOLCD_CONSOLE_COLOURS];
};

/* device.c */
void monolcd_fb_damage(struct monolcd_fb *fb);

/* mode.c */
int monolcd_fb_init_mode(struct monolcd_fb *fb);
int monolcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int monolcd_fb_set_par(struct fb_info *info);
int monolcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);

/* console.c */
int monolcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transparency, struct fb_info *info);
void monolcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void monolcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void monolcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
