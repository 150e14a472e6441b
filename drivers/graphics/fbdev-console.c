// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing for the console, in any context. Its colours become pure black and
 * white here, so text is never dithered. On positive glass the two are then exchanged.
 */
#include "fbdev.h"
#include "ioctl.h"

/* Green, brown and cyan backgrounds count as light; red, blue and magenta as dark. */
#define LIGHT_LUMA	96

int monolcd_fb_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	struct monolcd_fb *fb = info->par;

	if (command != MONOLCD_HIDE_CONSOLE)
		return -ENOTTY;

	WRITE_ONCE(fb->hides_console, true);
	return 0;
}

int monolcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transparency, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	/* Programs load 256 entries even into a true-colour framebuffer. */
	if (index < MONOLCD_CONSOLE_COLOURS)
		fb->colours[index] = (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;
	return 0;
}

static u32 console_rgb(struct monolcd_fb *fb, u32 colour)
{
	if (fb->frame.depth == 1)
		return colour & 1 ? 0xffffff : 0;
	return fb->colours[colour % MONOLCD_CONSOLE_COLOURS];
}

static u8 rgb_luma(u32 rgb)
{
	return monolcd_luma(rgb >> 16, rgb >> 8, rgb);
}

/* The kernel's helpers do not clip. */
static bool may_draw(struct monolcd_fb *fb, u32 x, u32 y, u32 width, u32 height)
{
	u32 xres = fb->canvas->xres, yres = fb->canvas->yres;

	return !READ_ONCE(fb->hides_console) &&
	       width && width <= xres && x <= xres - width &&
	       height && height <= yres && y <= yres - height;
}

void monolcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct monolcd_fb *fb = info->par;
	struct fb_fillrect mono = *rect;

	if (!may_draw(fb, rect->dx, rect->dy, rect->width, rect->height))
		return;

	mono.color = rgb_luma(console_rgb(fb, rect->color)) >= LIGHT_LUMA;
	if (rect->rop == ROP_COPY)
		mono.color ^= monolcd_paper_is_white(fb->canvas);
	sys_fillrect(info, &mono);
	monolcd_fb_damage(fb, rect->dy, rect->dy + rect->height);
}

void monolcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct monolcd_fb *fb = info->par;

	if (!may_draw(fb, area->sx, area->sy, area->width, area->height) ||
	    !may_draw(fb, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	monolcd_fb_damage(fb, area->dy, area->dy + area->height);
}

/* A fixed palette would make some pairs of colours equal, so each pair is converted as one. */
void monolcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct monolcd_fb *fb = info->par;
	u32 paper = console_rgb(fb, image->bg_color);
	u32 ink = console_rgb(fb, image->fg_color);
	struct fb_image mono = *image;

	/* Only the boot logo is deeper, and it would index beyond our two pixel values. */
	if (image->depth != 1 || !may_draw(fb, image->dx, image->dy, image->width, image->height))
		return;

	mono.bg_color = rgb_luma(paper) >= LIGHT_LUMA || rgb_luma(paper) > rgb_luma(ink);
	mono.bg_color ^= monolcd_paper_is_white(fb->canvas);
	mono.fg_color = ink == paper ? mono.bg_color : !mono.bg_color;
	sys_imageblit(info, &mono);
	monolcd_fb_damage(fb, image->dy, image->dy + image->height);
}
