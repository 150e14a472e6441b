// SPDX-License-Identifier: GPL-2.0
/* The little of Unicode that a character cell needs: accents, stand-ins and widths. */
#include <linux/limits.h>

#include "tables.h"

/* @parts ends at a 0 or when it is full. */
struct monolcd_expansion {
	u32 codepoint;
	u16 parts[MONOLCD_MAX_EXPANSION];
};

/* @count characters from @first on, whose stand-ins are as many from @stand_in on */
struct monolcd_stand_in_run {
	u32 first;
	u16 stand_in;
	u8 count;
	bool is_fair;
};

#include "generated/unicode-tables.h"

/* Whether @codepoint takes no cell of its own */
bool monolcd_is_zero_width(u32 codepoint)
{
	const struct monolcd_pair *range =
		monolcd_table_floor(zero_width, ARRAY_SIZE(zero_width), sizeof(*range), codepoint);

	return range && codepoint <= range->value;
}

/* Returns the character that is @base with the combining @mark, or 0. */
u32 monolcd_compose(u32 base, u32 mark)
{
	const struct monolcd_pair *pair;

	if (base > U16_MAX || mark > U16_MAX)
		return 0;

	pair = monolcd_table_find(compositions, ARRAY_SIZE(compositions), sizeof(*pair),
				  base << 16 | mark);
	return pair ? pair->value : 0;
}

/* Spells out a character such as U+2122 (TM). Returns the number of @parts, or 0 for any other. */
unsigned int monolcd_expand(u32 codepoint, u32 parts[MONOLCD_MAX_EXPANSION])
{
	const struct monolcd_expansion *entry =
		monolcd_table_find(expansions, ARRAY_SIZE(expansions), sizeof(*entry), codepoint);
	unsigned int count;

	for (count = 0; entry && count < MONOLCD_MAX_EXPANSION && entry->parts[count]; count++)
		parts[count] = entry->parts[count];
	return count;
}

/*
 * Returns a plainer character that can stand in for @codepoint, or 0, at which repeated
 * calls always end. Clears @is_fair if it is much harder to read, as a transliteration is.
 */
u32 monolcd_stand_in(u32 codepoint, bool *is_fair)
{
	const struct monolcd_stand_in_run *run =
		monolcd_table_floor(stand_ins, ARRAY_SIZE(stand_ins), sizeof(*run), codepoint);

	if (!run || codepoint - run->first >= run->count)
		return 0;

	*is_fair &= run->is_fair;
	return run->stand_in + codepoint - run->first;
}
