/* SPDX-License-Identifier: GPL-2.0 */
/* The wires between host and panel, and what can be wrong with them. All zero is sound. */
#ifndef SIM_CABLE_H
#define SIM_CABLE_H

#include "config.h"

struct cable {
	bool faulty;
	u32 stuck_low, stuck_high;
	u32 shorted_to[LINES];
	u8 detour[DATA_LINES];	/* host line i reaches panel line i ^ detour[i] */
};

void cable_stick(struct cable *cable, unsigned int line, bool level);
void cable_cross(struct cable *cable, unsigned int a, unsigned int b);
void cable_bridge(struct cable *cable, unsigned int a, unsigned int b);

/* The levels that the wires really have at the host's end */
u32 cable_on_wires(const struct cable *cable, u32 levels);
u32 cable_to_panel(const struct cable *cable, u32 levels);
u8 cable_to_host(const struct cable *cable, u32 levels, u8 panel_data);

#endif
