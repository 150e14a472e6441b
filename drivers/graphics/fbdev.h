/* SPDX-License-Identifier: GPL-2.0 */
/* The framebuffer device, a front end of a canvas. */
#ifndef MONOLCD_FBDEV_H
#define MONOLCD_FBDEV_H

#include <linux/fb.h>
#include <linux/mm.h>

#include "canvas.h"

#define MONOLCD_CONSOLE_COLOURS	16
#define MONOLCD_FB_MAX_PAGES \
	DIV_ROUND_UP(MONOLCD_MAX_SIZE * MONOLCD_MAX_SIZE * sizeof(u32), PAGE_SIZE)

/**
 * struct monolcd_fb - a display's framebuffer
 * @info: the kernel's view of it, whose private data this is
 * @canvas: what it draws on, of which it holds a reference
 * @frame: its pixels as the canvas sees them; info->var changes before it is checked
 * @ref: one for the device, and one for the registration, which open files prolong
 * @module_pin: keeps this module loaded
 * @deferred_io: makes the kernel run &fb_info.deferred_work at fsync() and at the last close
 * @spaces_lock: protects @spaces and their counts
 * @spaces: each &struct monolcd_fb_space
 * @stored: the pages that have been stored to since the last update
 * @hides_console: since %MONOLCD_HIDE_CONSOLE
 * @black_and_white: the only two pixel values that the console draws with
 * @colours: each console colour as 0xRRGGBB
 */
struct monolcd_fb {
	struct fb_info *info;
	struct monolcd_canvas *canvas;
	struct monolcd_frame frame;
	struct kref ref;
	struct file *module_pin;

	struct fb_deferred_io deferred_io;
	struct mutex spaces_lock; /* see above */
	struct list_head spaces;
	DECLARE_BITMAP(stored, MONOLCD_FB_MAX_PAGES);

	bool hides_console;
	u32 black_and_white[2];
	u32 colours[MONOLCD_CONSOLE_COLOURS];
};

/* fbdev.c */
struct monolcd_fb *devm_monolcd_fb_create(struct monolcd_canvas *canvas);
int devm_monolcd_fb_register(struct monolcd_fb *fb);

/* fbdev-io.c */
int monolcd_fb_init_io(struct monolcd_fb *fb);
void monolcd_fb_cleanup_io(struct monolcd_fb *fb);
struct monolcd_rows monolcd_fb_rows(struct monolcd_fb *fb, size_t offset, size_t size);
void monolcd_fb_damage(struct monolcd_fb *fb, unsigned int first, unsigned int end);

/* fbdev-mmap.c */
void monolcd_fb_init_mmap(struct monolcd_fb *fb);
int monolcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma);

/* fbdev-mode.c */
int monolcd_fb_init_mode(struct monolcd_fb *fb);
void monolcd_fb_clear(struct monolcd_fb *fb);
void monolcd_fb_set_glass(struct monolcd_fb *fb, enum monolcd_glass glass);
int monolcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int monolcd_fb_set_par(struct fb_info *info);
int monolcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);

/* fbdev-console.c */
int monolcd_fb_ioctl(struct fb_info *info, unsigned int command, unsigned long argument);
int monolcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transparency, struct fb_info *info);
void monolcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void monolcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void monolcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
