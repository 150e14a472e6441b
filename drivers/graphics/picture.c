// SPDX-License-Identifier: GPL-2.0
/* From a row of a program's frame to dots. */
#include <asm/byteorder.h>
#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "picture.h"

#define WHITE_XRGB	0xffffff
#define MIDDLE_GREY	127
/* The lowest bit of each RGB565 pixel in a word */
#define LOWEST_BITS	0x0001000100010001ULL
/* Multiplying those by this leaves them side by side from bit 48 up, the first pixel highest. */
#define GATHER		(BIT_ULL(51) | BIT_ULL(34) | BIT_ULL(17) | BIT_ULL(0))

/* Bayer's 8x8 matrix. Dithering by position keeps a small change small. */
static const u8 dither_rank[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

static u8 monolcd_rgb565_luma(u16 pixel)
{
	u8 red = pixel >> 11, green = pixel >> 5 & 0x3f, blue = pixel & 0x1f;

	return monolcd_luma(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

/* Takes @count pixels from a multiple of 8 on. The first becomes bit 7. */
static u8 monolcd_convert_pixels(const void *pixels, unsigned int count, unsigned int y,
				 const struct monolcd_format *format)
{
	unsigned int x;
	u8 luma, dots = 0;
	u32 pixel;

	for (x = 0; x < count; x++) {
		if (format->depth == 16) {
			luma = monolcd_rgb565_luma(((const u16 *)pixels)[x]);
		} else {
			pixel = ((const u32 *)pixels)[x];
			luma = monolcd_luma(pixel >> 16, pixel >> 8, pixel);
		}
		if (luma > (format->no_dither ? MIDDLE_GREY : 4 * dither_rank[y % 8][x] + 2))
			dots |= 0x80 >> x;
	}
	return dots;
}

/* These two take 8 pixels, and fail unless all are black or white, as most frames' are. */
static bool monolcd_convert_plain_16(const void *pixels, u8 *dots)
{
	u64 left, right;
	__le64 words[2];

	memcpy(words, pixels, sizeof(words));
	left = le64_to_cpu(words[0]);
	right = le64_to_cpu(words[1]);
	*dots = (left & LOWEST_BITS) * GATHER >> 48 << 4 | (right & LOWEST_BITS) * GATHER >> 48;
	return left == (left & LOWEST_BITS) * 0xffff && right == (right & LOWEST_BITS) * 0xffff;
}

static bool monolcd_convert_plain_32(const u32 *pixels, u8 *dots)
{
	u32 other_bits = 0, bits = 0;
	unsigned int x;

	for (x = 0; x < 8; x++) {
		other_bits |= pixels[x] ^ -(pixels[x] & 1);
		bits = bits << 1 | (pixels[x] & 1);
	}
	*dots = bits;
	return !(other_bits & WHITE_XRGB);
}

/* Fills @line with a bit for each pixel, the first in bit 7. */
static void monolcd_convert_line(u8 *line, const void *pixels, unsigned int count, unsigned int y,
				 const struct monolcd_format *format)
{
	unsigned int depth = format->depth, i, whole = count / 8, rest = count % 8;
	u8 flip = format->invert ? 0xff : 0, dots;

	/* Eight pixels take `depth` bytes. */
	for (i = 0; i < whole + !!rest; i++, pixels += depth) {
		if (depth == 1)
			dots = __constant_bitrev8(*(const u8 *)pixels);
		else if (i == whole)
			dots = monolcd_convert_pixels(pixels, rest, y, format);
		else if (!(depth == 16 ? monolcd_convert_plain_16(pixels, &dots) :
					 monolcd_convert_plain_32(pixels, &dots)))
			dots = monolcd_convert_pixels(pixels, 8, y, format);
		line[i] = dots ^ flip;
	}
	if (rest)
		line[whole] &= 0xff00 >> rest;
}

/* Where a row of the frame starts on the glass, and the step from one pixel to the next. */
struct walk {
	int x, y;
	int step_x, step_y;
};

static struct walk monolcd_walk_row(const struct monolcd_picture *picture, unsigned int rotation,
				    int y)
{
	int right = picture->width - 1, bottom = picture->height - 1;

	switch (rotation) {
	case 90:
		return (struct walk){ y, bottom, 0, -1 };
	case 180:
		return (struct walk){ right, bottom - y, -1, 0 };
	case 270:
		return (struct walk){ right - y, 0, 0, 1 };
	default:
		return (struct walk){ 0, y, 1, 0 };
	}
}

static void monolcd_place_dots(struct monolcd_picture *picture, const u8 *line, unsigned int count,
			       struct walk at, struct monolcd_rows *changed)
{
	int per_byte = picture->dots_per_byte, pitch = picture->pitch, dot = at.x % per_byte;
	u8 *byte = picture->bytes + at.y * pitch + at.x / per_byte;
	unsigned int i;
	u8 bit;

	for (i = 0; i < count; i++, at.y += at.step_y, byte += at.step_y * pitch) {
		bit = BIT(per_byte - 1 - dot);
		if (!(*byte & bit) != !(line[i / 8] & 0x80 >> i % 8)) {
			*byte ^= bit;
			monolcd_rows_add(changed, at.y, at.y + 1);
		}

		dot += at.step_x;
		if (dot < 0 || dot == per_byte) {
			dot -= at.step_x * per_byte;
			byte += at.step_x;
		}
	}
}

/**
 * monolcd_convert_row() - bring a picture up to date with one row of a frame
 * @picture: the picture
 * @pixels: that row
 * @y: its index in the frame
 * @format: how to read it, and where it goes
 * @changed: grows to include each row of @picture in which a dot changes
 *
 * Context: any.
 */
void monolcd_convert_row(struct monolcd_picture *picture, const void *pixels, unsigned int y,
			 const struct monolcd_format *format, struct monolcd_rows *changed)
{
	unsigned int count = format->rotation % 180 ? picture->height : picture->width;
	u8 line[MONOLCD_MAX_SIZE / 8], *row;

	monolcd_convert_line(line, pixels, count, y, format);
	if (format->rotation || picture->dots_per_byte != 8) {
		monolcd_place_dots(picture, line, count,
				   monolcd_walk_row(picture, format->rotation, y), changed);
		return;
	}

	row = picture->bytes + y * picture->pitch;
	if (memcmp(row, line, picture->pitch)) {
		memcpy(row, line, picture->pitch);
		monolcd_rows_add(changed, y, y + 1);
	}
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_convert_row);

/**
 * monolcd_transpose() - copy rows of a picture, for a chip whose bytes are vertical
 * @columns: one for each column of dots, with the top dot in bit 0
 * @picture: has 8 dots in a byte, and at most 64 rows
 * @rows: those to copy
 *
 * Context: any.
 */
void monolcd_transpose(u64 *columns, const struct monolcd_picture *picture,
		       struct monolcd_rows rows)
{
	unsigned int x, y, dots;

	for (x = 0; x < picture->width; x++)
		columns[x] &= ~GENMASK_ULL(rows.end - 1, rows.first);
	for (y = rows.first; y < rows.end; y++) {
		for (x = 0; x < picture->pitch; x++) {
			for (dots = picture->bytes[y * picture->pitch + x]; dots; dots &= dots - 1)
				columns[8 * x + 7 - __ffs(dots)] |= BIT_ULL(y);
		}
	}
}
EXPORT_SYMBOL_GPL(monolcd_transpose);
