/* SPDX-License-Identifier: GPL-2.0 */
/* RAM in pages: each byte is a column of 8 dots with bit 0 on top, and any row can be the first. */
#ifndef MONOLCD_PAGES_H
#define MONOLCD_PAGES_H

#include "graphic.h"

#define MONOLCD_PAGES		8
#define MONOLCD_PAGE_ROWS	(MONOLCD_PAGES * BITS_PER_BYTE)

/**
 * struct monolcd_pages - a picture on its way to such a RAM
 * @graphic: the display
 * @columns: the picture, with the top dot in bit 0
 * @start_line: the RAM row that is to be at the top
 * @send: counts the writes that show the picture at @start_line, and makes them if @really
 */
struct monolcd_pages {
	struct monolcd_graphic graphic;
	u64 *columns;
	unsigned int start_line;
	unsigned int (*send)(struct monolcd_pages *pages, unsigned int start_line, bool really);
};

static inline u8 monolcd_pages_byte(const struct monolcd_pages *pages, unsigned int start_line,
				    unsigned int x, unsigned int page)
{
	return rol64(pages->columns[x], start_line) >> page * BITS_PER_BYTE;
}

/* The bits of a page's bytes that the glass shows */
static inline u8 monolcd_pages_in_view(const struct monolcd_pages *pages, unsigned int start_line,
				       unsigned int page)
{
	return rol64(GENMASK_ULL(pages->graphic.height - 1, 0), start_line) >> page * BITS_PER_BYTE;
}

int devm_monolcd_pages_init(struct monolcd_pages *pages, unsigned int max_width);
void monolcd_pages_update(struct monolcd_graphic *graphic, const struct monolcd_picture *picture,
			  struct monolcd_rows rows, int shift);

#endif
