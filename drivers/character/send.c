// SPDX-License-Identifier: GPL-2.0
/* Single bytes to a character controller. */
#include "internal.h"

static const struct monolcd_cycle character_instruction = {
	.busy_times = 1, .status_mask = BUSY_FLAG,
};

const struct monolcd_cycle character_data = {
	.address = MONOLCD_REGISTER, .busy_times = 1, .status_mask = BUSY_FLAG,
};

/* An update that changes nothing sends nothing, so the controller is told of it only now. */
static void character_prepare(struct monolcd_character_chip *chip)
{
	if (!chip->update_is_new)
		return;

	chip->update_is_new = false;
	chip->panel->controller->begin_update(chip);
}

void character_send(struct monolcd_character_chip *chip, const struct monolcd_cycle *cycle,
		    u8 byte)
{
	character_prepare(chip);
	monolcd_bus_write(chip->panel->lcd->bus, BIT(chip->index), cycle, byte);
}

/**
 * monolcd_character_instruct() - send an instruction that takes the ordinary time
 * @chip: the chip
 * @instruction: its code
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_character_instruct(struct monolcd_character_chip *chip, u8 instruction)
{
	character_send(chip, &character_instruction, instruction);
}
EXPORT_SYMBOL_GPL(monolcd_character_instruct);

/* Sends @instruction unless @reg shows that it is in force. */
void character_set(struct monolcd_character_chip *chip, int *reg, u8 instruction)
{
	if (monolcd_register_changes(reg, instruction))
		monolcd_character_instruct(chip, instruction);
}

/* Writes a byte of either RAM. The address counter goes on to @next. */
void character_write(struct monolcd_character_chip *chip, u8 address, u8 byte, int next)
{
	character_prepare(chip);
	character_set(chip, &chip->address, address);
	character_send(chip, &character_data, byte);
	chip->address = next;
}

/**
 * monolcd_character_send_blindly() - send an instruction while the busy flag cannot be read
 * @chip: the chip, whose bus width may not be settled
 * @byte: the instruction
 * @one_strobe: on four lines, send only its high nibble
 * @least_ns: the chip may need this long for it, if that is more than the busy time
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_character_send_blindly(struct monolcd_character_chip *chip, u8 byte, bool one_strobe,
				    u32 least_ns)
{
	const struct monolcd_cycle cycle = {
		.least_ns = least_ns, .busy_times = 1, .status_mask = BUSY_FLAG,
		.blind = true, .one_strobe = one_strobe,
	};

	character_send(chip, &cycle, byte);
}
EXPORT_SYMBOL_GPL(monolcd_character_send_blindly);

/**
 * monolcd_character_clear_ns() - get the time that Clear and Home are given
 * @panel: the display
 *
 * Context: any.
 * Return: nanoseconds.
 */
u32 monolcd_character_clear_ns(struct monolcd_character *panel)
{
	return READ_ONCE(panel->clear_us) * NSEC_PER_USEC ?:
	       max(panel->controller->clear_busy_times * monolcd_bus_busy_time(panel->lcd->bus),
		   panel->controller->clear_ns);
}
EXPORT_SYMBOL_GPL(monolcd_character_clear_ns);
