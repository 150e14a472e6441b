// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing for the console, in any context. Its colours become pure black and
 * white here, so text is never dithered.
 */
#include "internal.h"

/* Green, brown and cyan backgrounds count as light; red, blue and magenta as dark. */
#define LIGHT_LUMA	96

int monolcd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transparency, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	/* Programs load 256 entries even into a true-colour framebuffer. */
	if (index < MONOLCD_CONSOLE_COLOURS)
		fb->colours[index] = (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;
	return 0;
}

static u32 rgb_of(struct monolcd_fb *fb, u32 colour)
{
	if (fb->format.depth == 1)
		return colour & 1 ? 0xffffff : 0;
	return fb->colours[colour % MONOLCD_CONSOLE_COLOURS];
}

static u8 luma_of(u32 rgb)
{
	return monolcd_luma(rgb >> 16, rgb >> 8, rgb);
}

/* The kernel's helpers do not clip. */
static bool fits(struct monolcd_fb *fb, u32 x, u32 y, u32 width, u32 height)
{
	return width && width <= fb->xres && x <= fb->xres - width &&
	       height && height <= fb->yres && y <= fb->yres - height;
}

void monolcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct monolcd_fb *fb = info->par;
	struct fb_fillrect mono = *rect;

	if (!fits(fb, rect->dx, rect->dy, rect->width, rect->height))
		return;

	mono.color = luma_of(rgb_of(fb, rect->color)) >= LIGHT_LUMA;
	sys_fillrect(info, &mono);
	monolcd_fb_damage(fb);
}

void monolcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct monolcd_fb *fb = info->par;

	if (!fits(fb, area->sx, area->sy, area->width, area->height) ||
	    !fits(fb, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	monolcd_fb_damage(fb);
}

/* No two-level palette keeps every pair of colours apart, so each pair is decided here. */
void monolcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct monolcd_fb *fb = info->par;
	u32 ink = rgb_of(fb, image->fg_color), paper = rgb_of(fb, image->bg_color);
	struct fb_image mono = *image;

	/* Only the boot logo is deeper, and it would index beyond our two pixel values. */
	if (image->depth != 1 || !fits(fb, image->dx, image->dy, image->width, image->height))
		return;

	mono.bg_color = luma_of(paper) >= LIGHT_LUMA || luma_of(paper) > luma_of(ink);
	mono.fg_color = ink == paper ? mono.bg_color : !mono.bg_color;
	sys_imageblit(info, &mono);
	monolcd_fb_damage(fb);
}
