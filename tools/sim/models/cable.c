// SPDX-License-Identifier: GPL-2.0
/* Lines are numbered as at the host's end, which is also where they stick or short. */
#include "cable.h"

void cable_stick(struct cable *cable, unsigned int line, bool level)
{
	cable->stuck_low &= ~BIT(line);
	cable->stuck_high &= ~BIT(line);
	if (level)
		cable->stuck_high |= BIT(line);
	else
		cable->stuck_low |= BIT(line);
	cable->faulty = true;
}

static unsigned int far_end(const struct cable *cable, unsigned int line)
{
	return line ^ cable->detour[line];
}

void cable_cross(struct cable *cable, unsigned int a, unsigned int b)
{
	unsigned int end_of_a = far_end(cable, a), end_of_b = far_end(cable, b);

	cable->detour[a] = a ^ end_of_b;
	cable->detour[b] = b ^ end_of_a;
	cable->faulty = true;
}

void cable_bridge(struct cable *cable, unsigned int a, unsigned int b)
{
	u32 net = BIT(a) | BIT(b) | cable->shorted_to[a] | cable->shorted_to[b];
	unsigned int line;

	for (line = 0; line < LINES; line++)
		if (net & BIT(line))
			cable->shorted_to[line] = net;
	cable->faulty = true;
}

u32 cable_on_wires(const struct cable *cable, u32 levels)
{
	unsigned int line;

	levels = (levels | cable->stuck_high) & ~cable->stuck_low;
	for (line = 0; line < LINES; line++)
		if (!(levels & BIT(line)))
			levels &= ~cable->shorted_to[line];
	return levels;
}

u32 cable_to_panel(const struct cable *cable, u32 levels)
{
	unsigned int line;
	u32 pins;

	levels = cable_on_wires(cable, levels);
	pins = levels & ~DATA_PINS;
	for (line = 0; line < DATA_LINES; line++)
		if (levels & BIT(line))
			pins |= BIT(far_end(cable, line));
	return pins;
}

u8 cable_to_host(const struct cable *cable, u32 levels, u8 panel_data)
{
	unsigned int line;

	levels &= ~DATA_PINS;
	for (line = 0; line < DATA_LINES; line++)
		if (panel_data & BIT(far_end(cable, line)))
			levels |= BIT(line);
	return cable_on_wires(cable, levels) & DATA_PINS;
}
