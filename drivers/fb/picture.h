/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures as the glass shows them. Nothing here touches a device. */
#ifndef MONOLCD_PICTURE_H
#define MONOLCD_PICTURE_H

#include <linux/types.h>

#define MONOLCD_MAX_SCROLL_ROWS	128

/**
 * struct monolcd_picture - one bit for each dot of the glass
 * @bytes: rows from the top; in each byte the leftmost dot is the highest bit in use
 * @width: in dots
 * @height: in dots
 * @dots_per_byte: 8, or 6 for a controller that leaves the two high bits unused
 * @pitch: bytes in a row
 */
struct monolcd_picture {
	u8 *bytes;
	unsigned int width;
	unsigned int height;
	unsigned int dots_per_byte;
	unsigned int pitch;
};

/**
 * struct monolcd_format - how a program's frame maps to a picture
 * @depth: bits per pixel: 1, 16 or 32
 * @rotation: degrees counter-clockwise by which the frame is turned on the glass
 * @invert: black turns a dot on
 */
struct monolcd_format {
	unsigned int depth;
	unsigned int rotation;
	bool invert;
};

/* ITU-R BT.601's weights, in 256ths */
static inline u8 monolcd_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

unsigned int monolcd_frame_pitch(unsigned int xres, unsigned int depth);
void monolcd_convert(struct monolcd_picture *picture, const void *frame,
		     const struct monolcd_format *format);
int monolcd_find_shift(const u8 *old, const u8 *new, unsigned int pitch, unsigned int height);

#endif
