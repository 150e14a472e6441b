// SPDX-License-Identifier: GPL-2.0
/* Pictures to and from a framebuffer at the depth that it has, which is left alone. */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"
#include "graphics/ioctl.h"
#include "util.h"

struct frame {
	struct node node;
	struct fb_var_screeninfo mode;
	size_t pitch;
	size_t size;
	u8 *bytes;
};

static struct frame frame_open(const struct display *display, int flags)
{
	struct frame frame = { .node = node_open(display, LAYER_GRAPHICS, flags) };
	struct fb_fix_screeninfo fixed;

	if (ioctl(frame.node.fd, FBIOGET_VSCREENINFO, &frame.mode) ||
	    ioctl(frame.node.fd, FBIOGET_FSCREENINFO, &fixed))
		err(EXIT_FAILURE, "%s", frame.node.path);
	frame.pitch = fixed.line_length;
	frame.size = frame.pitch * frame.mode.yres;
	frame.bytes = allocate(frame.size, 1);
	return frame;
}

static void frame_close(struct frame *frame)
{
	free(frame->bytes);
	close(frame->node.fd);
}

static u8 channel(u32 pixel, const struct fb_bitfield *field)
{
	u32 full = (1U << field->length) - 1;

	return (pixel >> field->offset & full) * WHITE / full;
}

static u8 get_dot(const struct frame *frame, int x, int y)
{
	const struct fb_var_screeninfo *mode = &frame->mode;
	const void *row = frame->bytes + y * frame->pitch;
	u32 pixel;

	if (mode->bits_per_pixel == 1)
		return ((const u8 *)row)[x / 8] >> x % 8 & 1 ? WHITE : BLACK;

	pixel = mode->bits_per_pixel == 16 ? ((const uint16_t *)row)[x] : ((const u32 *)row)[x];
	return luma(channel(pixel, &mode->red), channel(pixel, &mode->green),
		    channel(pixel, &mode->blue));
}

static void set_dot(struct frame *frame, int x, int y, bool white)
{
	size_t pixel_size = frame->mode.bits_per_pixel / 8;
	u8 *row = frame->bytes + y * frame->pitch;

	if (pixel_size)
		memset(row + x * pixel_size, white ? 0xff : 0, pixel_size);
	else
		row[x / 8] = (row[x / 8] & ~(1 << x % 8)) | white << x % 8;
}

/* Whether the driver makes black a dot that is on, because such a dot is dark */
bool framebuffer_inverts(const struct display *display)
{
	char *glass = display_attribute(display, "glass"),
	     *invert = display_attribute(display, "invert");
	bool inverts = glass && invert && !strcmp(glass, "positive") && *invert == '1';

	free(glass);
	free(invert);
	return inverts;
}

void framebuffer_hide_console(const struct display *display)
{
	struct node node = node_open(display, LAYER_GRAPHICS, O_WRONLY);

	if (ioctl(node.fd, MONOLCD_HIDE_CONSOLE))
		err(EXIT_FAILURE, "%s: cannot hide the console; reboot after an upgrade",
		    node.path);
	close(node.fd);
}

/* A picture that leaves the glass clear */
struct picture framebuffer_blank_picture(const struct display *display)
{
	struct frame frame = frame_open(display, O_RDONLY);
	struct picture picture = picture_new(frame.mode.xres, frame.mode.yres);

	frame_close(&frame);
	if (framebuffer_inverts(display))
		picture_invert(&picture);
	return picture;
}

static struct frame frame_read(const struct display *display)
{
	struct frame frame = frame_open(display, O_RDONLY);

	if (node_read(&frame.node, frame.bytes, frame.size) != frame.size)
		errx(EXIT_FAILURE, "%s changed its depth while it was read", frame.node.path);
	return frame;
}

struct contents framebuffer_save(const struct display *display)
{
	struct frame frame = frame_read(display);

	close(frame.node.fd);
	return (struct contents){ (char *)frame.bytes, frame.size };
}

struct picture framebuffer_read(const struct display *display)
{
	struct frame frame = frame_read(display);
	struct picture picture = picture_new(frame.mode.xres, frame.mode.yres);

	for (int y = 0; y < picture.height; y++)
		for (int x = 0; x < picture.width; x++)
			*picture_dot(&picture, x, y) = get_dot(&frame, x, y);
	frame_close(&frame);
	return picture;
}

/* @picture is pure black and white. What lies around it stays. */
void framebuffer_write(const struct display *display, const struct picture *picture, int left,
		       int top)
{
	struct frame frame = frame_open(display, O_RDWR);
	int width = frame.mode.xres, height = frame.mode.yres;

	if (left + picture->width > width || top + picture->height > height)
		errx(EXIT_FAILURE, "%s has become another display", frame.node.path);
	if (picture->width * picture->height < width * height &&
	    pread(frame.node.fd, frame.bytes, frame.size, 0) < 0)
		err(EXIT_FAILURE, "%s", frame.node.path);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			set_dot(&frame, left + x, top + y, *picture_dot(picture, x, y));
	node_write(&frame.node, frame.bytes, frame.size);
	frame_close(&frame);
}
