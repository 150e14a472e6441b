// SPDX-License-Identifier: GPL-2.0
/*
 * Damage, and fsync(). All that the kernel's fsync() and last close wait for is deferred IO's
 * work item. So ours stays pending after any drawing until one of them runs it, and then waits
 * for the glass.
 */
#include "fbdev.h"

#define UNTIL_FLUSHED	(24 * 60 * 60 * HZ)

/* Notes that rows of the frame may have changed. Any context. */
void monolcd_fb_damage(struct monolcd_fb *fb, unsigned int first, unsigned int end)
{
	monolcd_canvas_damage(fb->canvas, first, end);
	schedule_delayed_work(&fb->info->deferred_work, UNTIL_FLUSHED);
}

/* The frame's rows that have any of @size bytes from @offset on */
struct monolcd_rows monolcd_fb_rows(struct monolcd_fb *fb, size_t offset, size_t size)
{
	unsigned int pitch = monolcd_frame_pitch(fb->canvas->xres, READ_ONCE(fb->frame.depth));

	return (struct monolcd_rows){ offset / pitch, DIV_ROUND_UP(offset + size, pitch) };
}

static void monolcd_fb_await_glass(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct monolcd_fb *fb = info->par;

	monolcd_flush(fb->canvas->lcd);
}

int monolcd_fb_init_io(struct monolcd_fb *fb)
{
	struct fb_info *info = fb->info;
	int ret;

	info->fbdefio = &fb->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	INIT_DELAYED_WORK(&info->deferred_work, monolcd_fb_await_glass);
	return 0;
}

void monolcd_fb_cleanup_io(struct monolcd_fb *fb)
{
	if (!fb->info->fbdefio)
		return;

	cancel_delayed_work_sync(&fb->info->deferred_work);
	fb_deferred_io_cleanup(fb->info);
}
