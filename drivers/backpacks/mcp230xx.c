// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 and MCP23017, in byte mode: the register pointer stays put, so one message can set
 * a port many times. An MCP23017's pointer does so only with its ports in separate banks. Where
 * the bus has pins on both ports they are left paired, and the pointer goes from one to the other.
 */
#include <linux/cleanup.h>

#include "expander.h"

enum mcp_register { IODIR = 0, IPOL = 1, IOCON = 5, GPPU = 6, GPIO = 9, OLAT = 10 };

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define BANK_SIZE	0x10
#define MAX_HZ		1700000

static unsigned int mcp_half_count(const struct monolcd_expander *mcp)
{
	return mcp->type->pin_count / BITS_PER_BYTE;
}

/* The half of the pins that the bus is on; the first, if it is on both */
static unsigned int mcp_bus_half(const struct monolcd_expander *mcp)
{
	return !(mcp->port.bus_pins & 0xff);
}

static u8 mcp_address(const struct monolcd_expander *mcp, enum mcp_register reg, unsigned int half)
{
	return monolcd_expander_is_wide(mcp) ? 2 * reg + half : half * BANK_SIZE + reg;
}

static int mcp_write_half(struct monolcd_expander *mcp, enum mcp_register reg, unsigned int half,
			  u16 pins)
{
	return i2c_smbus_write_byte_data(mcp->i2c.client, mcp_address(mcp, reg, half),
					 pins >> half * BITS_PER_BYTE);
}

static int mcp_read_half(struct monolcd_expander *mcp, unsigned int half)
{
	int ret = i2c_smbus_read_byte_data(mcp->i2c.client, mcp_address(mcp, GPIO, half));

	return ret < 0 ? ret : ret << half * BITS_PER_BYTE;
}

static int mcp_write(struct monolcd_expander *mcp, enum mcp_register reg, u16 pins)
{
	unsigned int half;
	int ret = 0;

	for (half = 0; half < mcp_half_count(mcp) && !ret; half++)
		ret = mcp_write_half(mcp, reg, half, pins);
	return ret;
}

static void mcp_begin(struct monolcd_port *port)
{
	struct monolcd_expander *mcp = to_expander(port);

	monolcd_i2c_begin(&mcp->i2c, mcp_address(mcp, OLAT, mcp_bus_half(mcp)),
			  monolcd_expander_is_wide(mcp) ? 2 : 1);
}

static void mcp_add(struct monolcd_port *port, u16 levels, unsigned int periods)
{
	struct monolcd_expander *mcp = to_expander(port);
	u16 state;

	while (periods--) {
		state = periods ? port->levels : levels;
		monolcd_i2c_add(&mcp->i2c, state >> mcp_bus_half(mcp) * BITS_PER_BYTE);
		if (monolcd_expander_is_wide(mcp))
			monolcd_i2c_add(&mcp->i2c, state >> BITS_PER_BYTE);
	}
}

/* A light may be on the half that the bus is not on. */
static int mcp_end(struct monolcd_port *port)
{
	struct monolcd_expander *mcp = to_expander(port);
	unsigned int other = !mcp_bus_half(mcp);
	u16 levels = port->side_levels & 0xff << other * BITS_PER_BYTE;
	int ret = monolcd_i2c_end(&mcp->i2c);

	if (ret || mcp_half_count(mcp) == 1 || monolcd_expander_is_wide(mcp) ||
	    !monolcd_register_changes(&mcp->other_levels, levels))
		return ret;
	return mcp_write_half(mcp, OLAT, other, levels);
}

static int mcp_get(struct monolcd_port *port)
{
	struct monolcd_expander *mcp = to_expander(port);
	int first = mcp_read_half(mcp, mcp_bus_half(mcp)), second = 0;

	if (first >= 0 && monolcd_expander_is_wide(mcp))
		second = mcp_read_half(mcp, 1);
	return second < 0 ? second : first | second;
}

static int mcp_set_outputs(struct monolcd_port *port, u16 outputs)
{
	return mcp_write(to_expander(port), IODIR, ~outputs);
}

/*
 * This is the mode after power-up. In an MCP23017 that has it already, the address is that of
 * GPINTENB, where 0 does no harm.
 */
static int mcp_set_default_mode(struct monolcd_expander *mcp)
{
	return i2c_smbus_write_byte_data(mcp->i2c.client, IOCON, 0);
}

static int mcp_set_byte_mode(struct monolcd_expander *mcp)
{
	u8 mode = IOCON_SEQOP | (monolcd_expander_is_wide(mcp) ? 0 : IOCON_BANK);

	if (mcp_half_count(mcp) == 1)
		return i2c_smbus_write_byte_data(mcp->i2c.client, IOCON, IOCON_SEQOP);
	return mcp_set_default_mode(mcp) ?:
	       i2c_smbus_write_byte_data(mcp->i2c.client, 2 * IOCON, mode);
}

/* Keys are inverted in the chip, so that one which has lost its registers reports none. */
static int mcp_reset(struct monolcd_port *port)
{
	struct monolcd_expander *mcp = to_expander(port);

	mcp->other_levels = MONOLCD_UNKNOWN;
	return mcp_set_byte_mode(mcp) ?: mcp_write(mcp, GPPU, mcp->keys) ?:
	       mcp_write(mcp, IPOL, mcp->keys);
}

static void mcp_release(struct monolcd_expander *mcp)
{
	guard(mutex)(&mcp->port.lock);
	mcp->port.known = false;
	mcp_write(mcp, IPOL, 0);
	mcp_set_default_mode(mcp);
}

/* Returns which of the keys, all on the first half, are down; or an error. */
int monolcd_mcp23017_read_keys(struct monolcd_expander *expander)
{
	guard(mutex)(&expander->port.lock);
	return expander->port.known ? mcp_read_half(expander, 0) : -EIO;
}

static const struct monolcd_port_ops mcp_ops = {
	.begin = mcp_begin,
	.add = mcp_add,
	.end = mcp_end,
	.get = mcp_get,
	.reset = mcp_reset,
	.set_outputs = mcp_set_outputs,
};

const struct monolcd_expander_type monolcd_mcp23008 = {
	.ops = &mcp_ops,
	.pin_count = 8,
	.max_hz = MAX_HZ,
	.usual = {
		.data = { 3, 4, 5, 6 }, .rs = 1, .enable = 2, .rw = MONOLCD_NO_PIN, .backlight = 7,
	},
	.release = mcp_release,
};

const struct monolcd_expander_type monolcd_mcp23017 = {
	.ops = &mcp_ops,
	.pin_count = 16,
	.max_hz = MAX_HZ,
	.usual = {
		.data = { 12, 11, 10, 9 }, .rs = 15, .enable = 13, .rw = 14,
		.backlight = MONOLCD_NO_PIN,
	},
	.usual_is_plate = true,
	.release = mcp_release,
};
