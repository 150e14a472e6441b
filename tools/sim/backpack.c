// SPDX-License-Identifier: GPL-2.0
/* An I2C bus with one device: a PCF8574, wired to a character module in the usual way. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

#define EXPANDER_ADDRESS	0x27
#define DEFAULT_CLOCK_HZ	100000

/* In periods of the bus clock */
#define BYTE_CLOCKS		9
#define FRAMING_CLOCKS		2	/* the last transfer's stop, and this one's start */

/* The panel's line on each of P0 to P7 */
static const u8 wiring[] = { LINE_RS, LINE_RW, LINE_E, LINE_BACKLIGHT, 4, 5, 6, 7 };

struct backpack {
	struct i2c_adapter adapter;
	struct sim sim;
	u32 clock_hz;
};

static u32 port_to_lines(u8 port)
{
	unsigned int i;
	u32 lines = 0;

	for (i = 0; i < ARRAY_SIZE(wiring); i++)
		if (port & BIT(i))
			lines |= BIT(wiring[i]);
	return lines;
}

static u8 lines_to_port(u32 lines)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < ARRAY_SIZE(wiring); i++)
		if (lines & BIT(wiring[i]))
			port |= BIT(i);
	return port;
}

static void spend_clocks(const struct backpack *backpack, unsigned int clocks)
{
	unsigned long us = DIV_ROUND_UP(clocks * USEC_PER_SEC, backpack->clock_hz);

	usleep_range(us, us + 1);
}

/* The port only ever pulls a line low. A high is a weak pull-up, which the panel can override. */
static void exchange(struct sim *sim, u8 *port, bool read)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (read) {
		*port = lines_to_port(panel_sample(sim->panel, ktime_get_ns(),
						   port_to_lines(0xff)));
	} else {
		sim->host.outputs = port_to_lines(~*port);
		panel_drive(sim->panel, ktime_get_ns(), sim->host);
	}
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static int transfer_message(struct backpack *backpack, struct i2c_msg *message)
{
	unsigned int clocks = FRAMING_CLOCKS + BYTE_CLOCKS, i;
	struct sim *sim = &backpack->sim;
	unsigned long flags;
	bool fails;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->transfers++;
	fails = sim_operation_fails(sim);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	if (fails || message->addr != EXPANDER_ADDRESS) {
		spend_clocks(backpack, clocks);
		return fails ? -EIO : -ENXIO;
	}

	for (i = 0; i < message->len; i++, clocks = 0) {
		spend_clocks(backpack, clocks + BYTE_CLOCKS);
		exchange(sim, &message->buf[i], message->flags & I2C_M_RD);
	}
	return 0;
}

static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, error = 0;

	for (i = 0; i < count && !error; i++)
		error = transfer_message(i2c_get_adapdata(adapter), &messages[i]);
	return error ?: count;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

static int backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct panel_config config;
	struct backpack *backpack;
	int error;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;
	backpack->clock_hz = DEFAULT_CLOCK_HZ;
	device_property_read_u32(dev, "clock-frequency", &backpack->clock_hz);
	if (!backpack->clock_hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency must not be 0\n");

	error = sim_read_config(dev, &config, "splc780");
	if (error)
		return error;
	config.wired_data = port_to_lines(0xff) & DATA_PINS;
	config.straps |= port_to_lines(0xff);
	error = sim_init(&backpack->sim, dev, &config);
	if (error)
		return error;

	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.algo = &backpack_algorithm;
	backpack->adapter.dev.parent = dev;
	device_set_node(&backpack->adapter.dev, dev_fwnode(dev));
	strscpy(backpack->adapter.name, backpack->sim.label, sizeof(backpack->adapter.name));
	i2c_set_adapdata(&backpack->adapter, backpack);
	return devm_i2c_add_adapter(dev, &backpack->adapter);
}

static const struct of_device_id backpack_ids[] = {
	{ .compatible = "monolcd,sim-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_ids);

struct platform_driver sim_backpack_driver = {
	.probe = backpack_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "monolcd-sim-backpack",
		.of_match_table = backpack_ids,
	},
};
