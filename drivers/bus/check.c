// SPDX-License-Identifier: GPL-2.0
/* The ways in which the wiring check makes a bus behave as if it were wired differently. */
#include "internal.h"

/* While this is on, waits are blind, since a bad line may corrupt the status too. */
void monolcd_bus_set_diagnosing(struct monolcd_bus *bus, bool diagnosing)
{
	bus->diagnosing = diagnosing;
}

u8 monolcd_bus_data_lines(const struct monolcd_bus *bus)
{
	return bus->transport->wired & MONOLCD_DATA;
}

/* Exchanges the roles of the two data lines in @pair; 0 undoes that. */
void monolcd_bus_cross(struct monolcd_bus *bus, u8 pair)
{
	bus->crossed = pair;
}

/* Uses DB4 to DB7 alone, or goes back to the width that is wired. */
void monolcd_bus_narrow(struct monolcd_bus *bus, bool narrow)
{
	bus->narrow = narrow || monolcd_bus_data_lines(bus) != MONOLCD_DATA;
}

/* Drives @data without a strobe, and returns what the host's own pins then read. */
u8 monolcd_bus_sense(struct monolcd_bus *bus, u8 data)
{
	return bus->transport->ops->sense(bus->transport, data);
}
