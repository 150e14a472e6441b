/* SPDX-License-Identifier: GPL-2.0 */
/* The transport of a backpack: a port of 8 or 16 pins, all of which are set at once. */
#ifndef MONOLCD_PORT_H
#define MONOLCD_PORT_H

#include "../core/display.h"

#define MONOLCD_NO_PIN	(-1)

struct monolcd_port;

/* Which pin of the port leads where. Only the last three are optional. */
struct monolcd_pin_map {
	int data[4];	/* DB4 to DB7 */
	int rs, enable, rw, backlight;
	bool backlight_active_low;
};

/**
 * struct monolcd_port_ops - one type of port. All sleep, and run under &monolcd_port.lock.
 * @begin: optional; begin a series of states
 * @add: the pins are to take @levels, at least @periods periods after their last change
 * @end: send what is left of the series, and return its first failure
 * @get: optional; return the levels of the display's pins, or an error
 * @reset: optional; make the chip's registers reachable, whatever state it is in
 * @set_outputs: optional; drive the pins in @outputs and no others. Without this, a pin that is
 *	high can be read.
 */
struct monolcd_port_ops {
	void (*begin)(struct monolcd_port *port);
	void (*add)(struct monolcd_port *port, u16 levels, unsigned int periods);
	int (*end)(struct monolcd_port *port);
	int (*get)(struct monolcd_port *port);
	int (*reset)(struct monolcd_port *port);
	int (*set_outputs)(struct monolcd_port *port, u16 outputs);
};

/**
 * struct monolcd_port - a display on a port
 * @base: what the bus sees
 * @ops: the port's type
 * @period_ns: the least time from one state of the pins to the next
 * @max_periods: a longer wait ends the series, and leaves the I2C or SPI bus free meanwhile
 * @pins: the port's bit for each line
 * @bus_pins: all of those
 * @light_pin: the backlight's bit, or 0
 * @light_active_low: that pin is low while the light is on
 * @side_pins: the outputs beside the bus, which are the backlight and any LEDs
 * @lock: keeps those from changing in the middle of a cycle; protects all that follows
 * @side_levels: what the pins outside @bus_pins are to be
 * @word: the levels of the lines in the last state
 * @levels: and of the pins
 * @known: no transfer has failed since the last recovery
 * @data_is_input: the data lines have been turned towards the host
 */
struct monolcd_port {
	struct monolcd_transport base;
	const struct monolcd_port_ops *ops;
	u32 period_ns;
	unsigned int max_periods;
	u16 pins[MONOLCD_LINE_COUNT];
	u16 bus_pins;
	u16 light_pin;
	bool light_active_low;
	u16 side_pins;

	struct mutex lock; /* see above */
	u16 side_levels;
	u32 word;
	u16 levels;
	bool known;
	bool data_is_input;
};

/* pins.c */
int monolcd_port_read_pins(struct monolcd_port *port, struct device *dev,
			   const struct monolcd_pin_map *usual, unsigned int pin_count);

/* port.c */
void monolcd_port_init(struct monolcd_port *port, const struct monolcd_port_ops *ops);
int monolcd_port_set_side(struct monolcd_port *port, u16 pin, bool level);

/* module.c */
int monolcd_port_probe(struct monolcd_port *port, struct device *dev);

/* i2c.c and 74hc595.c */
extern struct i2c_driver monolcd_i2c_backpack_driver;
extern struct spi_driver monolcd_spi_backpack_driver;

#endif
