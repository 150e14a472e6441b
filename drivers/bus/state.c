// SPDX-License-Identifier: GPL-2.0
/* A bus's busy time, its failure and its counters. */
#include "../compat.h"
#include "internal.h"

/**
 * monolcd_bus_busy_time() - get the busy time of an ordinary byte
 * @bus: the bus
 *
 * Context: any.
 * Return: nanoseconds.
 */
u32 monolcd_bus_busy_time(const struct monolcd_bus *bus)
{
	return READ_ONCE(bus->busy_ns);
}
EXPORT_SYMBOL_GPL(monolcd_bus_busy_time);

/**
 * monolcd_bus_set_busy_time() - set the busy time of an ordinary byte
 * @bus: the bus
 * @ns: at most a millisecond
 *
 * Context: the caller holds the display's lock.
 */
void monolcd_bus_set_busy_time(struct monolcd_bus *bus, u32 ns)
{
	WRITE_ONCE(bus->busy_ns, ns);
	bus->measure.lost_bytes = false;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_bus_set_busy_time);

/**
 * monolcd_bus_error() - get the first failure since the last recovery
 * @bus: the bus
 *
 * Context: the caller holds the display's lock.
 * Return: 0; -ETIMEDOUT if a chip stayed busy; -EAGAIN if timed bytes may have been lost;
 *	-EINTR if the wiring check was killed; or the transport's own error.
 */
int monolcd_bus_error(const struct monolcd_bus *bus)
{
	return bus->transport->error;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_bus_error);

/* The time within which the chips have been ready since the last restart, or 0 */
u32 monolcd_bus_measured_time(const struct monolcd_bus *bus)
{
	return bus->measure.ready_ns ? monolcd_measured_ns(&bus->measure) : 0;
}

void monolcd_bus_count_strobes(const struct monolcd_bus *bus, u64 *writes, u64 *reads)
{
	*writes = bus->writes;
	*reads = bus->reads;
}
