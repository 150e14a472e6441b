/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Shared by charset.c, font.c and unicode.c, whose tables list characters as
 * UTF-8 literals so that they can be compared with a chart by eye.
 */
#ifndef MONOLCD_TABLES_H
#define MONOLCD_TABLES_H

#include <linux/errno.h>
#include <linux/types.h>

/* Takes one character from a literal, which is trusted to be valid. 0 at its end. */
static inline u32 literal_next(const char **literal)
{
	u32 codepoint = (u8)*(*literal)++;

	if (codepoint < 0x80)
		return codepoint;

	codepoint &= codepoint >= 0xf0 ? 0x07 : codepoint >= 0xe0 ? 0x0f : 0x1f;
	while ((**literal & 0xc0) == 0x80)
		codepoint = codepoint << 6 | (*(*literal)++ & 0x3f);
	return codepoint;
}

/* The position of @codepoint in @literal, in characters, or -ENOENT. */
static inline int literal_find(const char *literal, u32 codepoint)
{
	int index;

	for (index = 0; *literal; index++)
		if (literal_next(&literal) == codepoint)
			return index;
	return -ENOENT;
}

/* The character at @index, or 0 if @literal is shorter. */
static inline u32 literal_at(const char *literal, unsigned int index)
{
	u32 codepoint;

	do {
		codepoint = literal_next(&literal);
	} while (codepoint && index--);
	return codepoint;
}

/*
 * The character that, with @accent added, has the shape of @codepoint; 0 if there is none.
 * @accent is the accent's spacing form, such as U+00B4, or a space for an identical twin.
 */
u32 monolcd_decompose(u32 codepoint, u32 *accent);

#endif
