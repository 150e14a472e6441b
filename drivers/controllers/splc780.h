/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instructions, and what a controller that only resembles it has to supply. */
#ifndef MONOLCD_SPLC780_H
#define MONOLCD_SPLC780_H

#include "../text/layer.h"
#include "../text/roms.h"

#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_MODE	0x04
#define   INCREMENT	BIT(1)
#define CONTROL		0x08
#define   DISPLAY	BIT(2)
#define   CURSOR	BIT(1)
#define   BLINK		BIT(0)
#define SHIFT_LEFT	0x18
#define SHIFT_RIGHT	0x1c
#define FUNCTION	0x20
#define   EIGHT_BITS	BIT(4)
#define   TWO_LINES	BIT(3)
#define   LARGE_FONT	BIT(2)
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80
#define BUSY_FLAG	BIT(7)

struct splc780_chip {
	struct splc780 *panel;
	unsigned int index;		/* 0 for the upper rows */
	int function, control, address;	/* the instructions that set them, or MONOLCD_UNKNOWN */
	int shift;			/* columns to the left, or MONOLCD_UNKNOWN */
};

/**
 * struct splc780_variant - what differs between the controllers
 * @interface: pins and timing
 * @regain_control: leaves a chip, from any state, in step and with @function set
 * @roms: the choice of ROMs on eight lines
 * @narrow_roms: and on four
 * @tables: if Function Set chooses the ROM, those that its low bits stand for
 * @clear_ns: the least default for Clear and Home
 * @long_lines: a line may go on beyond 40 characters, so nothing may rely on its wrapping
 */
struct splc780_variant {
	struct monolcd_interface interface;
	void (*regain_control)(struct splc780_chip *chip, u8 function);
	const struct monolcd_rom *const *roms;
	const struct monolcd_rom *const *narrow_roms;
	const struct monolcd_rom *tables[4];
	u32 clear_ns;
	bool long_lines;
};

extern const struct monolcd_pin splc780_pins[];
extern const struct splc780_variant ws0010_variant;

void splc780_instruct(struct splc780_chip *chip, u8 instruction);
void splc780_send_blindly(struct splc780_chip *chip, u8 byte, bool one_strobe, u32 least_ns);

#endif
