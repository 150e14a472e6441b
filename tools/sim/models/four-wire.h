/* SPDX-License-Identifier: GPL-2.0 */
/* A serial interface with a select, a clock, data and A0, as Sitronix's chips have it. */
#ifndef SIM_FOUR_WIRE_H
#define SIM_FOUR_WIRE_H

#include "controller.h"

/* The least times, in nanoseconds */
struct four_wire_timing {
	u32 cycle, high, low;
	u32 address_setup, address_hold, data_setup, data_hold, select_setup, select_hold;
};

void four_wire_edges(struct panel *panel, const struct four_wire_timing *timing, u32 changed);

#endif
