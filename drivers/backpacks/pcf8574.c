// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 has no registers: each byte of a message sets all eight pins. */
#include "expander.h"

static void pcf8574_begin(struct monolcd_port *port)
{
	monolcd_i2c_begin(&to_expander(port)->i2c, MONOLCD_I2C_NO_HEADER, 1);
}

static void pcf8574_add(struct monolcd_port *port, u16 levels, unsigned int periods)
{
	while (periods--)
		monolcd_i2c_add(&to_expander(port)->i2c, periods ? port->levels : levels);
}

static int pcf8574_end(struct monolcd_port *port)
{
	return monolcd_i2c_end(&to_expander(port)->i2c);
}

static int pcf8574_get(struct monolcd_port *port)
{
	return i2c_smbus_read_byte(to_expander(port)->i2c.client);
}

static const struct monolcd_port_ops pcf8574_ops = {
	.begin = pcf8574_begin,
	.add = pcf8574_add,
	.end = pcf8574_end,
	.get = pcf8574_get,
};

const struct monolcd_expander_type monolcd_pcf8574 = {
	.ops = &pcf8574_ops,
	.pin_count = 8,
	.max_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.usual = { .data = { 4, 5, 6, 7 }, .rs = 0, .enable = 2, .rw = 1, .backlight = 3 },
};
