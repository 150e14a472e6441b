/* SPDX-License-Identifier: GPL-2.0 */
/* A backpack with a port expander on I2C. */
#ifndef MONOLCD_EXPANDER_H
#define MONOLCD_EXPANDER_H

#include "../transports/i2c.h"
#include "port.h"

/**
 * struct monolcd_expander - the backpack
 * @port: its pins
 * @type: its chip
 * @i2c: the way to that; used under &monolcd_port.lock
 * @keys: the pins with a button to ground
 * @other_levels: on an MCP23017, what the port without the bus was last set to
 */
struct monolcd_expander {
	struct monolcd_port port;
	const struct monolcd_expander_type *type;
	struct monolcd_i2c i2c;
	u16 keys;
	int other_levels;
};

#define to_expander(common)	container_of(common, struct monolcd_expander, port)

/**
 * struct monolcd_expander_type - one type of expander
 * @ops: how to use its pins
 * @pin_count: 8 or 16
 * @max_hz: the quickest clock that its datasheet allows
 * @usual: the commonest board with it
 * @usual_is_plate: that board has the keys and LEDs of plate.c
 * @release: optional; leave the chip as other drivers expect to find it
 */
struct monolcd_expander_type {
	const struct monolcd_port_ops *ops;
	unsigned int pin_count;
	u32 max_hz;
	struct monolcd_pin_map usual;
	bool usual_is_plate;
	void (*release)(struct monolcd_expander *expander);
};

extern const struct monolcd_expander_type monolcd_pcf8574, monolcd_mcp23008, monolcd_mcp23017;

/* A state of the port is two bytes if the bus has pins in both halves. */
static inline bool monolcd_expander_is_wide(const struct monolcd_expander *expander)
{
	return expander->port.bus_pins & 0x00ff && expander->port.bus_pins & 0xff00;
}

/* mcp230xx.c */
int monolcd_mcp23017_read_keys(struct monolcd_expander *expander);

/* plate.c: before the display's probe, and after it */
int monolcd_plate_reserve_pins(struct monolcd_expander *expander);
int devm_monolcd_plate_register(struct monolcd_expander *expander);

#endif
