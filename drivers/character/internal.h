/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by this module's files. An address is the instruction that selects it, in either RAM. */
#ifndef MONOLCD_CHARACTER_INTERNAL_H
#define MONOLCD_CHARACTER_INTERNAL_H

#include "character.h"

/* Display RAM is one line of 80 characters, or two of 40. */
#define CHARACTERS	80
#define LINE_LENGTH	40
#define SECOND_LINE	0x40
#define CGRAM_SIZE	64
#define ADDRESSES	256

#define MIN_CLEAR_US	100
#define MAX_CLEAR_US	100000

static inline unsigned int character_line_length(const struct monolcd_character_chip *chip)
{
	return chip->function & TWO_LINES && !chip->panel->row_pitch ? LINE_LENGTH : CHARACTERS;
}

/* The address of the character at @index in display RAM; after the last comes the first. */
static inline u8 character_address(const struct monolcd_character_chip *chip, unsigned int index)
{
	unsigned int length = character_line_length(chip);

	return SET_DDRAM + index % CHARACTERS / length * SECOND_LINE + index % length;
}

/* send.c */
extern const struct monolcd_cycle character_data;
void character_send(struct monolcd_character_chip *chip, const struct monolcd_cycle *cycle,
		    u8 byte);
void character_set(struct monolcd_character_chip *chip, int *reg, u8 instruction);
void character_write(struct monolcd_character_chip *chip, u8 address, u8 byte, int next);

/* update.c */
void character_restart(struct monolcd *lcd, bool routine);
void character_update(struct monolcd *lcd);

/* check.c */
bool character_responds(struct monolcd *lcd);
void character_store(struct monolcd *lcd, const u8 *bytes, unsigned int count);
u8 character_fetch(struct monolcd *lcd, unsigned int address);
void character_slip_nibble(struct monolcd *lcd);

/* sysfs.c */
extern const struct attribute_group character_group;

#endif
