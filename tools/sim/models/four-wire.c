// SPDX-License-Identifier: GPL-2.0
/* Bits are taken as the clock rises, and A0 with the eighth. Deselecting drops a part of a byte. */
#include "four-wire.h"

static void require_ns(struct panel *panel, s64 since, u32 ns, enum violation violation)
{
	require(panel, since, (struct figure){ ns, violation });
}

static void take_bit(struct panel *panel, const struct four_wire_timing *timing)
{
	struct four_wire *wire = &panel->four_wire;

	require_ns(panel, wire->selected, timing->select_setup, V_TCSS);
	require_ns(panel, wire->rose, timing->cycle, V_TSCYC);
	require_ns(panel, wire->fell, timing->low, V_TSLW);
	require_ns(panel, panel->data_changed, timing->data_setup, V_TSDS);
	wire->rose = panel->now;
	wire->bits = wire->bits << 1 | (panel->pins >> LINE_SID & 1);
	if (++wire->count < DATA_LINES)
		return;

	wire->count = 0;
	require_ns(panel, panel->address_changed, timing->address_setup, V_TAS);
	wire->latched = panel->now;
	panel_take_byte(panel, panel->pins & PIN(A0), wire->bits);
}

void four_wire_edges(struct panel *panel, const struct four_wire_timing *timing, u32 changed)
{
	struct four_wire *wire = &panel->four_wire;
	bool selected = !(panel->pins & PIN(CS));

	if (changed & PIN(A0)) {
		require_ns(panel, wire->latched, timing->address_hold, V_TAH);
		panel->address_changed = panel->now;
	}
	if (changed & PIN(SID)) {
		require_ns(panel, wire->rose, timing->data_hold, V_TSDH);
		panel->data_changed = panel->now;
	}
	if (changed & PIN(CS)) {
		if (!selected)
			require_ns(panel, wire->rose, timing->select_hold, V_TCSH);
		wire->selected = panel->now;
		wire->count = 0;
	}
	if (!selected || !(changed & PIN(SCLK)))
		return;
	if (panel->pins & PIN(SCLK)) {
		take_bit(panel, timing);
	} else {
		require_ns(panel, wire->rose, timing->high, V_TSHW);
		wire->fell = panel->now;
	}
}
