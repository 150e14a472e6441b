// SPDX-License-Identifier: GPL-2.0
/* The framebuffer device: its file operations and its life, which open files prolong. */
#include <linux/anon_inodes.h>
#include <linux/file.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

/* Holds one glyph of the largest console font, 64x128; the kernel's default is 8 KiB. */
#define PIXMAP_SIZE	1024

static ssize_t monolcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				loff_t *ppos)
{
	loff_t room = (loff_t)info->screen_size - *ppos;
	struct monolcd_rows rows;
	ssize_t ret;

	/* The helper truncates large offsets, and on Linux 6.1 fails a short write. */
	if (room < 0)
		return -EFBIG;
	if (!room)
		return count ? -ENOSPC : 0;

	count = min_t(u64, count, room);
	rows = monolcd_fb_rows(info->par, *ppos, count);
	ret = fb_sys_write(info, buf, count, ppos);
	monolcd_fb_damage(info->par, rows.first, rows.end);
	return ret;
}

static int monolcd_fb_blank(int mode, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	WRITE_ONCE(fb->frame.blanked, mode != FB_BLANK_UNBLANK);
	monolcd_fb_damage(fb, 0, 0);
	return 0;
}

/*
 * The kernel drops its reference to this module before it calls fb_destroy. A module_put()
 * here could be the last, under our own code. fput() defers it until we have returned.
 */
static const struct file_operations monolcd_pin_fops = {
	.owner = THIS_MODULE,
};

static void monolcd_fb_free(struct kref *ref)
{
	struct monolcd_fb *fb = container_of(ref, struct monolcd_fb, ref);
	struct file *module_pin = fb->module_pin;
	struct fb_info *info = fb->info;

	monolcd_fb_cleanup_io(fb);
	monolcd_canvas_put(fb->canvas);
	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	kfree(info->pixmap.addr);
	framebuffer_release(info);
	if (!IS_ERR_OR_NULL(module_pin))
		fput(module_pin);
}

static void monolcd_fb_put(void *data)
{
	struct monolcd_fb *fb = data;

	kref_put(&fb->ref, monolcd_fb_free);
}

static void monolcd_fb_destroy(struct fb_info *info)
{
	monolcd_fb_put(info->par);
}

static const struct fb_ops monolcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_read = fb_sys_read,
	.fb_write = monolcd_fb_write,
	.fb_mmap = monolcd_fb_mmap,
	.fb_check_var = monolcd_fb_check_var,
	.fb_set_par = monolcd_fb_set_par,
	.fb_pan_display = monolcd_fb_pan_display,
	.fb_ioctl = monolcd_fb_ioctl,
	.fb_compat_ioctl = monolcd_fb_ioctl,
	.fb_blank = monolcd_fb_blank,
	.fb_setcolreg = monolcd_fb_setcolreg,
	.fb_fillrect = monolcd_fb_fillrect,
	.fb_copyarea = monolcd_fb_copyarea,
	.fb_imageblit = monolcd_fb_imageblit,
	.fb_destroy = monolcd_fb_destroy,
};

/* Nothing here may be devm: an open file keeps it all beyond the device's removal. */
static int monolcd_fb_allocate(struct monolcd_fb *fb)
{
	struct fb_info *info = fb->info;

	fb->module_pin = anon_inode_getfile("[monolcd]", &monolcd_pin_fops, NULL, O_RDONLY);
	if (IS_ERR(fb->module_pin))
		return PTR_ERR(fb->module_pin);

	info->fix.smem_len = PAGE_ALIGN(fb->canvas->xres * fb->canvas->yres * sizeof(u32));
	info->screen_buffer = vzalloc(info->fix.smem_len);
	fb->frame.pixels = info->screen_buffer;
	info->pixmap = (struct fb_pixmap){
		.addr = kzalloc(PIXMAP_SIZE, GFP_KERNEL),
		.size = PIXMAP_SIZE,
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};
	if (!info->screen_buffer || !info->pixmap.addr)
		return -ENOMEM;

	monolcd_fb_clear(fb);
	return fb_alloc_cmap(&info->cmap, MONOLCD_CONSOLE_COLOURS, 0);
}

static void monolcd_fb_detach(void *data)
{
	struct monolcd_fb *fb = data;

	monolcd_canvas_detach(fb->canvas, &fb->frame);
}

/* Makes a framebuffer that @canvas shows, not yet visible to programs. */
struct monolcd_fb *devm_monolcd_fb_create(struct monolcd_canvas *canvas)
{
	struct device *dev = canvas->lcd->dev;
	struct fb_info *info = framebuffer_alloc(sizeof(struct monolcd_fb), dev);
	struct monolcd_fb *fb;
	int ret;

	if (!info)
		return ERR_PTR(-ENOMEM);

	fb = info->par;
	kref_init(&fb->ref);
	fb->info = info;
	fb->canvas = monolcd_canvas_get(canvas);
	info->fbops = &monolcd_fb_ops;
	/* So that a switch of terminals brings a hidden console back */
	info->flags = FBINFO_VIRTFB | FBINFO_MISC_ALWAYS_SETPAR;
	info->pseudo_palette = fb->black_and_white;
	info->skip_vt_switch = true;
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	strscpy(info->fix.id, dev_driver_string(dev), sizeof(info->fix.id));

	ret = devm_add_action_or_reset(dev, monolcd_fb_put, fb);
	if (ret)
		return ERR_PTR(ret);

	ret = monolcd_fb_init_mode(fb);
	if (ret)
		return ERR_PTR(ret);

	ret = monolcd_fb_allocate(fb);
	if (ret)
		return ERR_PTR(ret);

	ret = monolcd_fb_init_io(fb);
	if (ret)
		return ERR_PTR(ret);

	monolcd_fb_init_mmap(fb);
	monolcd_canvas_attach(canvas, &fb->frame);
	ret = devm_add_action_or_reset(dev, monolcd_fb_detach, fb);
	return ret ? ERR_PTR(ret) : fb;
}

static void monolcd_fb_unregister(void *info)
{
	unregister_framebuffer(info);
}

int devm_monolcd_fb_register(struct monolcd_fb *fb)
{
	struct monolcd *lcd = fb->canvas->lcd;
	struct fb_info *info = fb->info;
	int ret = register_framebuffer(info);

	/* It can fail over the console and yet stay registered, as its count then shows. */
	if (refcount_read(&info->count)) {
		kref_get(&fb->ref);
		ret = devm_add_action_or_reset(lcd->dev, monolcd_fb_unregister, info) ?: ret;
	}
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the framebuffer\n");

	dev_info(lcd->dev, "fb%d is %s, %ux%u\n", info->node, lcd->label, info->var.xres,
		 info->var.yres);
	return 0;
}
