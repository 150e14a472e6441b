// SPDX-License-Identifier: GPL-2.0
/* KUnit tests of pixel conversion and scroll detection. */
#include <kunit/test.h>
#include <linux/module.h>

#include "../fb/picture.h"

/* The top left pixel and its right neighbour are white, so every turn looks different. */
static void rotation_is_counter_clockwise(struct kunit *test)
{
	static const u8 expected[4][8] = {
		{ 0xc0 }, { [6] = 0x80, [7] = 0x80 }, { [7] = 0x03 }, { 0x01, 0x01 },
	};
	u16 frame[8 * 8] = { 0xffff, 0xffff };
	u8 bytes[8];
	struct monolcd_picture picture = { bytes, 8, 8, 8, 1 };
	unsigned int turns;

	for (turns = 0; turns < 4; turns++) {
		monolcd_convert(&picture, frame, &(struct monolcd_format){ 16, 90 * turns });
		KUNIT_EXPECT_EQ_MSG(test, memcmp(bytes, expected[turns], 8), 0, "%u turns", turns);
	}
}

static void six_dots_are_packed_from_bit_five(struct kunit *test)
{
	static const u8 frame[4] = { 0x81 };
	u8 bytes[2];
	struct monolcd_picture picture = { bytes, 8, 1, 6, 2 };

	monolcd_convert(&picture, frame, &(struct monolcd_format){ .depth = 1 });
	KUNIT_EXPECT_EQ(test, bytes[0], 0x20);
	KUNIT_EXPECT_EQ(test, bytes[1], 0x10);

	/* Inverting leaves the bits beyond the glass clear. */
	monolcd_convert(&picture, frame, &(struct monolcd_format){ .depth = 1, .invert = true });
	KUNIT_EXPECT_EQ(test, bytes[0], 0x1f);
	KUNIT_EXPECT_EQ(test, bytes[1], 0x20);
}

static void a_lighter_grey_only_adds_dots(struct kunit *test)
{
	u8 bytes[8], darker[8] = { };
	struct monolcd_picture picture = { bytes, 8, 8, 8, 1 };
	unsigned int grey, row;
	u32 frame[8 * 8];

	for (grey = 0; grey < 256; grey++) {
		memset(frame, grey, sizeof(frame));
		monolcd_convert(&picture, frame, &(struct monolcd_format){ .depth = 32 });
		for (row = 0; row < 8; row++)
			KUNIT_EXPECT_EQ(test, bytes[row] & darker[row], darker[row]);
		if (grey == 0 || grey == 255)
			KUNIT_EXPECT_NULL(test, memchr_inv(bytes, grey, 8));
		memcpy(darker, bytes, 8);
	}
}

static void shifts_are_found_both_ways(struct kunit *test)
{
	u8 rows[48 * 2];
	int i, shift;

	for (i = 0; i < sizeof(rows); i++)
		rows[i] = i + 1;
	for (shift = -15; shift <= 15; shift++)
		KUNIT_EXPECT_EQ(test, monolcd_find_shift(rows + 32, rows + 32 + 2 * shift, 2, 16),
				shift);
}

static void a_fixed_heading_does_not_hide_a_shift(struct kunit *test)
{
	static const u8 old[] = { 99, 98, 1, 2, 3, 4, 5, 6 }, new[] = { 99, 98, 3, 4, 5, 6, 7, 8 };
	static const u8 unrelated[] = { 11, 12, 13, 14, 15, 16, 17, 18 };

	KUNIT_EXPECT_EQ(test, monolcd_find_shift(old, new, 1, 8), 2);
	KUNIT_EXPECT_EQ(test, monolcd_find_shift(old, unrelated, 1, 8), 0);
}

static struct kunit_case picture_cases[] = {
	KUNIT_CASE(rotation_is_counter_clockwise),
	KUNIT_CASE(six_dots_are_packed_from_bit_five),
	KUNIT_CASE(a_lighter_grey_only_adds_dots),
	KUNIT_CASE(shifts_are_found_both_ways),
	KUNIT_CASE(a_fixed_heading_does_not_hide_a_shift),
	{ }
};

static struct kunit_suite picture_suite = {
	.name = "monolcd-picture",
	.test_cases = picture_cases,
};

kunit_test_suite(picture_suite);

MODULE_DESCRIPTION("KUnit tests for monolcd");
MODULE_LICENSE("GPL");
