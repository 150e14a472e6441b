// SPDX-License-Identifier: GPL-2.0
/* Reading a character controller: whether it is there, and for the wiring check. */
#include "internal.h"

/* tADD: the address counter settles this long after the busy flag clears. */
#define T_ADD_NS	8000

static bool character_holds_address(struct monolcd_character_chip *chip)
{
	int address = chip->address;
	u8 status;

	/* Address 0 reads the same as a bus that floats low, so move off it to ask. */
	if (address == MONOLCD_UNKNOWN || address == SET_DDRAM || address == SET_CGRAM)
		character_set(chip, &chip->address, SET_DDRAM + 1);
	status = monolcd_bus_read_status(chip->panel->lcd->bus, chip->index, T_ADD_NS);
	if ((status ^ chip->address) & (chip->address & SET_DDRAM ? 0x7f : CGRAM_SIZE - 1))
		return false;

	if (address == SET_DDRAM && chip->control & (CURSOR | BLINK))
		character_set(chip, &chip->address, address);
	return true;
}

bool character_responds(struct monolcd *lcd)
{
	struct monolcd_character *panel = lcd->priv;

	return character_holds_address(&panel->chips[0]) &&
	       (panel->chip_count == 1 || character_holds_address(&panel->chips[1]));
}

void character_store(struct monolcd *lcd, const u8 *bytes, unsigned int count)
{
	struct monolcd_character *panel = lcd->priv;
	struct monolcd_character_chip *chip = panel->chips;

	if (monolcd_bus_is_narrow(lcd->bus)) {
		character_set(chip, &chip->address, SET_DDRAM);
	} else {
		/* With DB6 and DB7 crossed, address 0 is CGRAM's, which reads back just as well. */
		character_set(chip, &chip->address, panel->controller->long_lines ?
			      ADDRESSES - 1 : character_address(chip, CHARACTERS - 1));
		character_send(chip, &character_data, *bytes);
	}
	monolcd_bus_write_run(lcd->bus, BIT(0), &character_data, bytes, count);
	chip->address = MONOLCD_UNKNOWN;
}

u8 character_fetch(struct monolcd *lcd, unsigned int address)
{
	struct monolcd_character *panel = lcd->priv;
	struct monolcd_character_chip *chip = &panel->chips[address / ADDRESSES];

	monolcd_character_instruct(chip, address % ADDRESSES ^ SET_DDRAM);
	chip->address = MONOLCD_UNKNOWN;
	return monolcd_bus_read(lcd->bus, chip->index, &character_data);
}

void character_slip_nibble(struct monolcd *lcd)
{
	struct monolcd_character *panel = lcd->priv;

	monolcd_character_send_blindly(panel->chips, FUNCTION, true,
				       monolcd_character_clear_ns(panel));
}
