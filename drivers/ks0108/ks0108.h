/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_KS0108_H
#define MONOLCD_KS0108_H

#include "../fb/fb.h"

#define KS0108_DISPLAY_OFF	0x3e
#define KS0108_DISPLAY_ON	0x3f
#define KS0108_SET_COLUMN	0x40	/* the datasheet's Y address */
#define KS0108_SET_PAGE		0xb8	/* its X address */
#define KS0108_SET_START_LINE	0xc0

/* A chip has 8 pages of 64 bytes, each byte a column of 8 dots with bit 0 on top. */
#define KS0108_COLUMNS		64
#define KS0108_ROWS		64
#define KS0108_RAM_SIZE		512
#define KS0108_MAX_CHIPS	4

/* Each is the instruction that set it, or MONOLCD_UNKNOWN. */
struct ks0108_registers {
	int display;
	int start_line;
	int page;
	int column;
};

/**
 * struct ks0108_chip - one of the controllers, which are busy independently
 * @select: the levels of the select lines that reach it
 * @written: when it latched the last byte
 * @registers: what it holds
 */
struct ks0108_chip {
	u32 select;
	ktime_t written;
	struct ks0108_registers registers;
};

/**
 * struct ks0108 - a graphic module
 * @lcd: the display
 * @width: in dots
 * @height: in dots
 * @chip_count: from 1 to 4
 * @chips: from the left
 * @can_select_several: each chip has a select line of its own
 * @start_line: the RAM row that is to be at the top
 * @previous: the picture that was last sent
 * @columns: the picture being sent, a column to a word with the top dot in bit 0
 */
struct ks0108 {
	struct monolcd *lcd;
	u32 width;
	u32 height;
	unsigned int chip_count;
	struct ks0108_chip chips[KS0108_MAX_CHIPS];
	bool can_select_several;
	unsigned int start_line;
	u8 *previous;
	u64 *columns;
};

/* chip.c: a word is a byte, with MONOLCD_REGISTER if it is display data. */
void ks0108_write(struct ks0108 *panel, unsigned long chips, u32 word);
void ks0108_restart(struct monolcd *lcd);
bool ks0108_responds(struct monolcd *lcd);
void ks0108_store(struct monolcd *lcd, const u8 *bytes, unsigned int count);
u8 ks0108_fetch(struct monolcd *lcd, unsigned int address);

/* update.c */
void ks0108_update(struct monolcd *lcd);

#endif
