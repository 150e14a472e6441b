// SPDX-License-Identifier: GPL-2.0
/* Making a bus, and what it knows of its wires. */
#include <linux/bitops.h>
#include <linux/device.h>

#include "../compat.h"
#include "internal.h"

/**
 * devm_monolcd_bus_create() - claim a transport, and make a bus with one chip on it
 * @dev: the display's device
 * @transport: the way to the pins
 *
 * Context: probe.
 * Return: the bus, or an error pointer.
 */
struct monolcd_bus *devm_monolcd_bus_create(struct device *dev,
					    struct monolcd_transport *transport)
{
	struct monolcd_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	int ret;

	if (!bus)
		return ERR_PTR(-ENOMEM);

	ret = transport->ops->claim ? transport->ops->claim(transport) : 0;
	if (ret)
		return ERR_PTR(ret);

	bus->transport = transport;
	monolcd_bus_narrow(bus, false);
	monolcd_bus_wire_chip(bus, 0, MONOLCD_SELECT(1), MONOLCD_LINE_STROBE);
	return bus;
}
EXPORT_SYMBOL_FOR_TESTS(devm_monolcd_bus_create);

/**
 * monolcd_bus_wire_chip() - say how a chip is reached
 * @bus: the bus
 * @chip: its index
 * @select: the levels of the select lines; at first, chip 0 has the first line alone
 * @strobe: the line that it latches on
 *
 * Context: probe.
 */
void monolcd_bus_wire_chip(struct monolcd_bus *bus, unsigned int chip, u32 select,
			   enum monolcd_line strobe)
{
	bus->chips[chip].select = select;
	bus->chips[chip].strobe = strobe;
}
EXPORT_SYMBOL_GPL(monolcd_bus_wire_chip);

/**
 * monolcd_bus_count_lines() - find how many lines a property had
 * @bus: the bus
 * @first: where its first line belongs
 * @most: how many it may have
 *
 * Context: any.
 * Return: the number of lines.
 */
unsigned int monolcd_bus_count_lines(const struct monolcd_bus *bus, enum monolcd_line first,
				     unsigned int most)
{
	return hweight32(bus->transport->wired & GENMASK(first + most - 1, first));
}
EXPORT_SYMBOL_GPL(monolcd_bus_count_lines);

bool monolcd_bus_is_readable(const struct monolcd_bus *bus)
{
	return bus->transport->readable;
}

/**
 * monolcd_bus_is_polled() - tell whether status is read before a byte
 * @bus: the bus
 *
 * Context: the caller holds the display's lock.
 * Return: true on a readable bus, except during the wiring check.
 */
bool monolcd_bus_is_polled(const struct monolcd_bus *bus)
{
	return bus->transport->readable && !bus->diagnosing;
}
EXPORT_SYMBOL_GPL(monolcd_bus_is_polled);

/**
 * monolcd_bus_is_narrow() - tell whether a byte is sent as two nibbles
 * @bus: the bus
 *
 * Context: the caller holds the display's lock.
 * Return: true if only DB4 to DB7 are in use.
 */
bool monolcd_bus_is_narrow(const struct monolcd_bus *bus)
{
	return bus->narrow;
}
EXPORT_SYMBOL_GPL(monolcd_bus_is_narrow);
