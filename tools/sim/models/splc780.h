/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the SPLC780's instruction set and its glass, and with the WS0010. */
#ifndef SIM_SPLC780_H
#define SIM_SPLC780_H

#include "controller.h"

#define SPLC780_LINE_LENGTH	(SPLC780_DDRAM_SIZE / 2)
#define SPLC780_SECOND_LINE	0x40
#define ST7036_ROW_LENGTH	16

/* Where the address counter points in splc780.ddram; -1 where there is no RAM. */
static inline int splc780_ddram_index(const struct splc780 *chip)
{
	unsigned int position = chip->address % SPLC780_SECOND_LINE;

	if (!chip->two_lines)
		return chip->address < SPLC780_DDRAM_SIZE ? chip->address : -1;
	/* No datasheet says so, but real firmware reaches the second line through 28h. */
	if (chip->address == SPLC780_LINE_LENGTH)
		return SPLC780_LINE_LENGTH;
	if (position >= SPLC780_LINE_LENGTH)
		return -1;
	return chip->address / SPLC780_SECOND_LINE * SPLC780_LINE_LENGTH + position;
}

static inline bool splc780_read_too_early(struct panel *panel, unsigned int index)
{
	s64 busy_until = panel->splc780[index].busy_until;
	const struct strobe *strobe = &panel->strobes[index];

	/* A backpack powers up in a read, which nobody can be blamed for. */
	if (panel->now >= busy_until || strobe->began == LONG_AGO)
		return check_leading_edge(panel, strobe, busy_until);
	violate(panel, V_READ_WHILE_BUSY);
	return true;
}

/* splc780.c */
void splc780_scramble_modes(struct panel *panel, struct splc780 *chip);

/* splc780-glass.c */
const char *splc780_configure_glass(struct panel_config *config, const struct properties *from);
void splc780_get_state(const struct panel *panel, struct panel_state *state);
void splc780_get_glass(const struct panel *panel, u8 *dots);
u8 splc780_get_cell(const struct panel *panel, unsigned int x, unsigned int y);

#endif
