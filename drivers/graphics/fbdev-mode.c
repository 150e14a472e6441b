// SPDX-License-Identifier: GPL-2.0
/* Video modes: one size, at three depths, on white or black paper. */
#include <linux/console.h>

#include "fbdev.h"

static bool is_depth(u32 depth)
{
	return depth == 1 || depth == 16 || depth == 32;
}

static void monolcd_fb_describe_mode(struct monolcd_fb *fb, struct fb_var_screeninfo *var,
				     u32 depth)
{
	*var = (struct fb_var_screeninfo){
		.xres = fb->canvas->xres,
		.yres = fb->canvas->yres,
		.xres_virtual = fb->canvas->xres,
		.yres_virtual = fb->canvas->yres,
		.bits_per_pixel = depth,
		.activate = var->activate,
	};

	switch (depth) {
	case 1:
		var->red = (struct fb_bitfield){ .length = 1 };
		var->green = var->red;
		var->blue = var->red;
		break;
	case 16:
		var->red = (struct fb_bitfield){ .offset = 11, .length = 5 };
		var->green = (struct fb_bitfield){ .offset = 5, .length = 6 };
		var->blue = (struct fb_bitfield){ .length = 5 };
		break;
	default:
		var->red = (struct fb_bitfield){ .offset = 16, .length = 8 };
		var->green = (struct fb_bitfield){ .offset = 8, .length = 8 };
		var->blue = (struct fb_bitfield){ .length = 8 };
	}
}

int monolcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	if (var->xres != fb->canvas->xres || var->xres_virtual > var->xres ||
	    var->yres != fb->canvas->yres || var->yres_virtual > var->yres ||
	    !is_depth(var->bits_per_pixel) ||
	    var->xoffset || var->yoffset || var->nonstd || var->grayscale > 1)
		return -EINVAL;

	monolcd_fb_describe_mode(fb, var, var->bits_per_pixel);
	return 0;
}

/* smem_len stays at the 32 bpp size, so a mapping is valid at every depth. */
static void monolcd_fb_set_depth(struct monolcd_fb *fb, u32 depth)
{
	struct fb_info *info = fb->info;

	info->fix.visual = depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = monolcd_frame_pitch(fb->canvas->xres, depth);
	info->screen_size = info->fix.line_length * fb->canvas->yres;
	fb->black_and_white[1] = depth == 32 ? 0xffffff : BIT(depth) - 1;
	WRITE_ONCE(fb->frame.depth, depth);
}

void monolcd_fb_clear(struct monolcd_fb *fb)
{
	memset(fb->info->screen_buffer, monolcd_paper_is_white(fb->canvas) ? 0xff : 0,
	       fb->info->fix.smem_len);
}

/* Sets invert to suit. If the paper changes so does the frame, which keeps a console as it is. */
void monolcd_fb_set_glass(struct monolcd_fb *fb, enum monolcd_glass glass)
{
	struct monolcd_canvas *canvas = fb->canvas;
	u8 *pixels = fb->info->screen_buffer;
	bool was_white;

	console_lock();
	was_white = monolcd_paper_is_white(canvas);
	WRITE_ONCE(canvas->glass, glass);
	WRITE_ONCE(canvas->invert, monolcd_paper_is_white(canvas));
	if (monolcd_paper_is_white(canvas) != was_white) {
		for (size_t i = 0; i < fb->info->screen_size; i++)
			pixels[i] ^= 0xff;
	}
	console_unlock();
	monolcd_fb_damage(fb, 0, canvas->yres);
}

int monolcd_fb_set_par(struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	WRITE_ONCE(fb->hides_console, false);
	if (info->var.bits_per_pixel == fb->frame.depth)
		return 0;

	/* The old pixels would be noise at the new depth. */
	monolcd_fb_clear(fb);
	monolcd_fb_set_depth(fb, info->var.bits_per_pixel);
	monolcd_fb_damage(fb, 0, info->var.yres);
	return 0;
}

/* Only 0,0 gets this far, but some programs give up if panning there fails. */
int monolcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

/* Takes the first mode from the device tree. */
int monolcd_fb_init_mode(struct monolcd_fb *fb)
{
	static const char bpp[] = "bits-per-pixel";
	struct device *dev = fb->canvas->lcd->dev;
	u32 depth = 16;

	if (device_property_present(dev, bpp) &&
	    (device_property_read_u32(dev, bpp, &depth) || !is_depth(depth)))
		return monolcd_invalid_property(dev, bpp, "be 1, 16 or 32");

	monolcd_fb_describe_mode(fb, &fb->info->var, depth);
	monolcd_fb_set_depth(fb, depth);
	return 0;
}
