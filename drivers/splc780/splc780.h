/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_SPLC780_H
#define MONOLCD_SPLC780_H

#include "../text/text.h"

#define SPLC780_CLEAR		0x01
#define SPLC780_HOME		0x02
#define SPLC780_ENTRY_MODE	0x04
#define   SPLC780_INCREMENT	BIT(1)
#define SPLC780_CONTROL		0x08
#define   SPLC780_DISPLAY	BIT(2)
#define   SPLC780_CURSOR	BIT(1)
#define   SPLC780_BLINK		BIT(0)
#define SPLC780_SHIFT_LEFT	0x18
#define SPLC780_SHIFT_RIGHT	0x1c
#define SPLC780_FUNCTION	0x20
#define   SPLC780_EIGHT_BITS	BIT(4)
#define   SPLC780_TWO_LINES	BIT(3)
#define   SPLC780_LARGE_FONT	BIT(2)
#define SPLC780_SET_CGRAM	0x40
#define SPLC780_SET_DDRAM	0x80

/* Display RAM is one line of 80 characters, or two of 40. */
#define SPLC780_CHARACTERS	80
#define SPLC780_LINE_LENGTH	40
#define SPLC780_SECOND_LINE	0x40
#define SPLC780_CGRAM_SIZE	64

/* Here an address is the instruction that selects it, so one byte covers both RAMs. */
#define SPLC780_ADDRESSES	256
#define SPLC780_MAX_CHIPS	2

/**
 * struct splc780_chip - one controller; a 40x4 module has two
 * @index: 0 for the upper rows
 * @written: when it latched the last byte
 * @busy_ns: how long that byte takes
 * @address: its address counter
 * @function: its last Function Set
 * @control: its last Display Control
 * @shift: columns by which it has shifted to the left
 */
struct splc780_chip {
	unsigned int index;
	ktime_t written;
	u32 busy_ns;
	int address;
	int function;
	int control;
	int shift;
};

/**
 * struct splc780 - a character module
 * @lcd: the display
 * @columns: the width
 * @rows: the height
 * @buffer_width: where in a line the third or fourth row begins
 * @split_row: the right half of the only row is the second line
 * @four_bits: only DB4 to DB7 are used
 * @clear_us: how long Clear and Home take
 * @chip_count: 1 or 2
 * @chips: their state
 */
struct splc780 {
	struct monolcd *lcd;
	u32 columns;
	u32 rows;
	u32 buffer_width;
	bool split_row;
	bool four_bits;
	u32 clear_us;
	unsigned int chip_count;
	struct splc780_chip chips[SPLC780_MAX_CHIPS];
};

/* The mirror has display RAM first. */
static inline unsigned int splc780_mirror_address(const struct splc780_chip *chip, u8 address)
{
	return chip->index * SPLC780_ADDRESSES + (address ^ SPLC780_SET_DDRAM);
}

/* chip.c */
void splc780_instruct(struct splc780 *panel, struct splc780_chip *chip, u8 instruction);
void splc780_seek(struct splc780 *panel, struct splc780_chip *chip, u8 address);
void splc780_put(struct splc780 *panel, struct splc780_chip *chip, u8 address, u8 byte);
void splc780_restart(struct monolcd *lcd);
bool splc780_responds(struct monolcd *lcd);
void splc780_store(struct monolcd *lcd, const u8 *bytes, unsigned int count);
u8 splc780_fetch(struct monolcd *lcd, unsigned int address);
void splc780_narrow(struct monolcd *lcd, bool narrow);

/* update.c */
u8 splc780_function(const struct splc780 *panel, const struct monolcd_modes *modes);
void splc780_update(struct monolcd *lcd);

#endif
