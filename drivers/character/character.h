/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller with the HD44780's instructions supplies, and what is done for it. */
#ifndef MONOLCD_CHARACTER_H
#define MONOLCD_CHARACTER_H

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
#define FUNCTION	0x20
#define   EIGHT_BITS	BIT(4)
#define   TWO_LINES	BIT(3)
#define   LARGE_FONT	BIT(2)
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80
#define BUSY_FLAG	BIT(7)

/* On a 40x4 */
#define MONOLCD_CHARACTER_CHIPS	2

/**
 * struct monolcd_character_chip - one controller of a module
 * @panel: the module
 * @index: 0 for the upper rows
 * @function: the last Function Set, or %MONOLCD_UNKNOWN
 * @control: likewise Display Control
 * @address: and the instruction that would set the address counter to where it is
 * @may_be_shifted: no Home or Clear has followed the last restart
 * @settled: the display must not be turned on before this
 * @steady_control: the Display Control that a healthy chip has until then, or unknown
 * @update_is_new: the next byte is the first of an update
 */
struct monolcd_character_chip {
	struct monolcd_character *panel;
	unsigned int index;
	int function;
	int control;
	int address;
	bool may_be_shifted;
	ktime_t settled;
	int steady_control;
	bool update_is_new;
};

/**
 * struct monolcd_character_controller - one type of character controller
 * @chip: its pins and timing, with monolcd_character_probe()
 * @configure: optional; read the chip's own properties, once the size is known
 * @regain_control: leave a chip, from any state, in step and with @function set.
 *	For @routine see &monolcd_ops.restart.
 * @begin_update: optional; send what must go before the first byte of an update
 * @roms: the choice of ROMs on eight lines; the first is the default
 * @narrow_roms: and on four
 * @tables: if Function Set chooses the ROM, those that its low bits stand for
 * @busy_ns: the default busy time
 * @clear_busy_times: Clear and Home take so many busy times by default
 * @clear_ns: and at least so long
 * @clear_unpolled_ns: the busy flag must not be read for so long after them
 * @settle_ms: from @regain_control until the display may be turned on
 * @unsure_slots: see &struct monolcd_generator
 * @lacks_large_font: that bit of Function Set means something else
 * @long_lines: a line may go on beyond 40 characters, so nothing may rely on its wrapping
 */
struct monolcd_character_controller {
	struct monolcd_chip chip;
	int (*configure)(struct monolcd_character *panel, struct device *dev);
	void (*regain_control)(struct monolcd_character_chip *chip, u8 function, bool routine);
	void (*begin_update)(struct monolcd_character_chip *chip);
	const struct monolcd_rom *const *roms;
	const struct monolcd_rom *const *narrow_roms;
	const struct monolcd_rom *tables[4];
	u32 busy_ns;
	u32 clear_busy_times;
	u32 clear_ns;
	u32 clear_unpolled_ns;
	u32 settle_ms;
	u8 unsure_slots;
	bool lacks_large_font;
	bool long_lines;
};

/**
 * struct monolcd_character - a character display
 * @controller: its type
 * @lcd: the display
 * @text: its content
 * @columns: its width
 * @rows: its height
 * @buffer_width: where in a line the third or fourth row begins
 * @split_row: the right half of the only row is the second line
 * @row_pitch: if set, the chip has one line, in which the rows begin so far apart
 * @priv: for the controller
 * @clear_us: the time for Clear and Home, or 0 for the default
 * @chip_count: how many of @chips it has
 * @chips: from the top
 */
struct monolcd_character {
	const struct monolcd_character_controller *controller;
	struct monolcd *lcd;
	struct monolcd_text *text;
	u32 columns;
	u32 rows;
	u32 buffer_width;
	bool split_row;
	u32 row_pitch;
	void *priv;
	u32 clear_us;
	unsigned int chip_count;
	struct monolcd_character_chip chips[MONOLCD_CHARACTER_CHIPS];
};

/* probe.c */
int monolcd_character_probe(struct device *dev, struct monolcd_transport *transport,
			    const struct monolcd_chip *chip);

/* send.c */
void monolcd_character_instruct(struct monolcd_character_chip *chip, u8 instruction);
void monolcd_character_send_blindly(struct monolcd_character_chip *chip, u8 byte, bool one_strobe,
				    u32 least_ns);
u32 monolcd_character_clear_ns(struct monolcd_character *panel);

#endif
