// SPDX-License-Identifier: GPL-2.0
/*
 * The framebuffer device. Every change queues the deferred-IO work, which waits
 * for the glass, because that work is all that fsync() waits for.
 */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "internal.h"

#define DEFAULT_MAX_FPS	30
#define HIGHEST_MAX_FPS	1000

/* Lets a program finish the frame that it has begun. */
#define FIRST_UPDATE_DELAY	1

/* Holds one glyph of the largest console font, 64x128; the kernel's default is 8 KiB. */
#define PIXMAP_SIZE	1024

void monolcd_fb_damage(struct monolcd_fb *fb)
{
	/* Orders the pixels before the flag, for monolcd_fb_deferred_io(). */
	smp_mb__before_atomic();
	set_bit(MONOLCD_FB_DAMAGED, &fb->flags);
	schedule_delayed_work(&fb->info->deferred_work, FIRST_UPDATE_DELAY);
}

static void monolcd_fb_deferred_io(struct fb_info *info, struct list_head *dirty_pages)
{
	struct fb_deferred_io_pageref *dirty;
	struct monolcd_fb *fb = info->par;

	if (!test_and_clear_bit(MONOLCD_FB_DAMAGED, &fb->flags) && list_empty(dirty_pages))
		return;

	list_for_each_entry(dirty, dirty_pages, list)
		protect_after_fault(READ_ONCE(fb->mapping), dirty->page, dirty->offset);

	/*
	 * The rate limit: while this is pending, neither damage nor a page fault
	 * can bring the work forward. If it then finds nothing, all goes quiet.
	 */
	schedule_delayed_work(&info->deferred_work, HZ / READ_ONCE(fb->max_fps) ?: 1);
	set_bit(MONOLCD_FB_CONVERT, &fb->flags);
	monolcd_flush(fb->lcd);
}

const struct monolcd_picture *monolcd_fb_render(struct monolcd *lcd)
{
	struct monolcd_fb *fb = lcd->fb;

	if (READ_ONCE(fb->blanked))
		return NULL;

	if (test_and_clear_bit(MONOLCD_FB_CONVERT, &fb->flags)) {
		struct monolcd_format format = {
			.depth = READ_ONCE(fb->format.depth),
			.rotation = fb->format.rotation,
			.invert = READ_ONCE(fb->format.invert),
		};

		monolcd_convert(&fb->picture, fb->info->screen_buffer, &format);
	}
	return &fb->picture;
}
EXPORT_SYMBOL_GPL(monolcd_fb_render);

static ssize_t monolcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				loff_t *ppos)
{
	loff_t room = (loff_t)info->screen_size - *ppos;
	ssize_t ret;

	/* The helper truncates large offsets, and on Linux 6.1 fails a short write. */
	if (room < 0)
		return -EFBIG;
	if (!room)
		return count ? -ENOSPC : 0;

	ret = fb_sys_write(info, buf, min_t(u64, count, room), ppos);
	monolcd_fb_damage(info->par);
	return ret;
}

static int monolcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct monolcd_fb *fb = info->par;

	WRITE_ONCE(fb->mapping, vma->vm_file->f_mapping);
	return fb_deferred_io_mmap(info, vma);
}

static int monolcd_fb_blank(int mode, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	WRITE_ONCE(fb->blanked, mode != FB_BLANK_UNBLANK);
	monolcd_fb_damage(fb);
	return 0;
}

static void monolcd_fb_free(struct kref *ref)
{
	struct monolcd_fb *fb = container_of(ref, struct monolcd_fb, ref);
	struct fb_info *info = fb->info;

	if (info->fbdefio) {
		/* With no damage left, the work cannot queue itself again. */
		flush_delayed_work(&info->deferred_work);
		cancel_delayed_work_sync(&info->deferred_work);
		fb_deferred_io_cleanup(info);
	}
	monolcd_put(fb->lcd);
	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	kfree(info->pixmap.addr);
	kfree(fb->picture.bytes);
	framebuffer_release(info);
	module_put(THIS_MODULE);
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
	.fb_blank = monolcd_fb_blank,
	.fb_setcolreg = monolcd_fb_setcolreg,
	.fb_fillrect = monolcd_fb_fillrect,
	.fb_copyarea = monolcd_fb_copyarea,
	.fb_imageblit = monolcd_fb_imageblit,
	.fb_destroy = monolcd_fb_destroy,
};

static struct monolcd_fb *fb_of(struct device *dev)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return lcd->fb;
}

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(fb_of(dev)->format.invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct monolcd_fb *fb = fb_of(dev);
	u32 invert;

	if (monolcd_parse_range(buf, 0, 1, &invert))
		return -EINVAL;

	WRITE_ONCE(fb->format.invert, invert);
	monolcd_fb_damage(fb);
	return count;
}
static DEVICE_ATTR_RW(invert);

static ssize_t max_fps_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(fb_of(dev)->max_fps));
}

static ssize_t max_fps_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	u32 fps;

	if (monolcd_parse_range(buf, 1, HIGHEST_MAX_FPS, &fps))
		return -EINVAL;

	WRITE_ONCE(fb_of(dev)->max_fps, fps);
	return count;
}
static DEVICE_ATTR_RW(max_fps);

static struct attribute *monolcd_fb_attrs[] = {
	&dev_attr_invert.attr,
	&dev_attr_max_fps.attr,
	NULL
};

static const struct attribute_group monolcd_fb_group = {
	.attrs = monolcd_fb_attrs,
};

/* Nothing here may be devm: an open file keeps it all beyond the device's removal. */
static int allocate_buffers(struct monolcd_fb *fb)
{
	struct fb_info *info = fb->info;
	int ret;

	info->fix.smem_len = PAGE_ALIGN(fb->xres * fb->yres * sizeof(u32));
	info->screen_buffer = vzalloc(info->fix.smem_len);
	fb->picture.bytes = kcalloc(fb->picture.height, fb->picture.pitch, GFP_KERNEL);
	info->pixmap = (struct fb_pixmap){
		.addr = kzalloc(PIXMAP_SIZE, GFP_KERNEL),
		.size = PIXMAP_SIZE,
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};
	if (!info->screen_buffer || !fb->picture.bytes || !info->pixmap.addr)
		return -ENOMEM;

	ret = fb_alloc_cmap(&info->cmap, MONOLCD_CONSOLE_COLOURS, 0);
	if (ret)
		return ret;

	fb->deferred_io.delay = FIRST_UPDATE_DELAY;
	fb->deferred_io.deferred_io = monolcd_fb_deferred_io;
	info->fbdefio = &fb->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;
	return ret;
}

/* Gives @lcd a framebuffer for a glass of this size, not yet visible to programs. */
int devm_monolcd_fb_create(struct monolcd *lcd, unsigned int width, unsigned int height,
			   unsigned int dots_per_byte)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct monolcd_fb), lcd->dev);
	struct monolcd_fb *fb;
	int ret;

	if (!info)
		return -ENOMEM;

	/* The kernel drops its own reference before it calls fb_destroy. */
	__module_get(THIS_MODULE);
	fb = info->par;
	kref_init(&fb->ref);
	fb->info = info;
	fb->lcd = monolcd_get(lcd);
	fb->max_fps = DEFAULT_MAX_FPS;
	fb->flags = BIT(MONOLCD_FB_CONVERT);
	fb->picture = (struct monolcd_picture){
		.width = width,
		.height = height,
		.dots_per_byte = dots_per_byte,
		.pitch = DIV_ROUND_UP(width, dots_per_byte),
	};
	lcd->fb = fb;

	info->fbops = &monolcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->pseudo_palette = fb->black_and_white;
	info->skip_vt_switch = true;
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	strscpy(info->fix.id, dev_driver_string(lcd->dev), sizeof(info->fix.id));

	ret = devm_add_action_or_reset(lcd->dev, monolcd_fb_put, fb);
	if (ret)
		return ret;

	return monolcd_fb_init_mode(fb) ?: allocate_buffers(fb);
}
EXPORT_SYMBOL_GPL(devm_monolcd_fb_create);

static void monolcd_fb_unregister(void *data)
{
	struct fb_info *info = data;

	/* What was drawn last still reaches the glass. */
	flush_delayed_work(&info->deferred_work);
	unregister_framebuffer(info);
}

int devm_monolcd_fb_register(struct monolcd *lcd)
{
	struct monolcd_fb *fb = lcd->fb;
	struct fb_info *info = fb->info;
	int ret;

	ret = devm_device_add_group(lcd->dev, &monolcd_fb_group);
	if (ret)
		return ret;

	ret = register_framebuffer(info);
	/* It can fail over the console and yet stay registered, as its count then shows. */
	if (refcount_read(&info->count)) {
		kref_get(&fb->ref);
		ret = devm_add_action_or_reset(lcd->dev, monolcd_fb_unregister, info) ?: ret;
	}
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the framebuffer\n");

	dev_info(lcd->dev, "fb%d is %s, %ux%u\n", info->node, lcd->label, fb->xres, fb->yres);
	return 0;
}
EXPORT_SYMBOL_GPL(devm_monolcd_fb_register);

MODULE_DESCRIPTION("Framebuffer for parallel LCD modules on GPIO lines");
MODULE_LICENSE("GPL");
