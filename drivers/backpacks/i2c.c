// SPDX-License-Identifier: GPL-2.0
/* The driver of the backpacks on I2C. */
#include "expander.h"

/* Enough for an SPLC780's busy time at 1 MHz */
#define MAX_PERIODS	12

static void monolcd_expander_release(void *data)
{
	struct monolcd_expander *expander = data;

	if (expander->type->release)
		expander->type->release(expander);
}

static int monolcd_expander_init(struct monolcd_expander *expander, struct i2c_client *client)
{
	const struct monolcd_expander_type *type = expander->type;
	struct monolcd_port *port = &expander->port;
	int ret;

	ret = monolcd_i2c_init(&expander->i2c, client) ?:
	      monolcd_port_read_pins(port, &client->dev, &type->usual, type->pin_count);
	if (ret)
		return ret;

	if (expander->i2c.clock_hz > type->max_hz)
		dev_warn(&client->dev, "the bus runs at %u kHz, but this expander is made for %u\n",
			 expander->i2c.clock_hz / 1000, type->max_hz / 1000);

	monolcd_port_init(port, type->ops);
	port->base.medium = "I2C transfer";
	port->period_ns = expander->i2c.byte_ns * (monolcd_expander_is_wide(expander) ? 2 : 1);
	port->max_periods = MAX_PERIODS;
	return 0;
}

static int monolcd_expander_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = compat_i2c_get_device_id(client);
	struct device *dev = &client->dev;
	struct monolcd_expander *expander;
	bool is_plate;
	int ret;

	if (!id)
		return -ENODEV;

	expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return -ENOMEM;

	expander->type = (const struct monolcd_expander_type *)id->driver_data;
	ret = monolcd_expander_init(expander, client);
	if (ret)
		return ret;

	is_plate = device_property_read_bool(dev, "monolcd,plate") ||
		   (expander->type->usual_is_plate &&
		    !device_property_present(dev, "monolcd,data-pins"));
	ret = is_plate ? monolcd_plate_reserve_pins(expander) : 0;
	if (ret)
		return ret;

	ret = devm_add_action(dev, monolcd_expander_release, expander) ?:
	      monolcd_port_probe(&expander->port, dev);
	return ret || !is_plate ? ret : devm_monolcd_plate_register(expander);
}

/* A reboot leaves the expander powered, and the next system may have another driver for it. */
static void monolcd_expander_shutdown(struct i2c_client *client)
{
	struct monolcd *lcd = i2c_get_clientdata(client);

	monolcd_i2c_shutdown(client);
	monolcd_expander_release(container_of(lcd->transport, struct monolcd_expander, port.base));
}

static const struct of_device_id monolcd_expander_of_match[] = {
	{ .compatible = "monolcd,pcf8574-backpack" },
	{ .compatible = "monolcd,mcp23008-backpack" },
	{ .compatible = "monolcd,mcp23017-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, monolcd_expander_of_match);

static const struct i2c_device_id monolcd_expander_ids[] = {
	{ .name = "pcf8574-backpack", .driver_data = (kernel_ulong_t)&monolcd_pcf8574 },
	{ .name = "mcp23008-backpack", .driver_data = (kernel_ulong_t)&monolcd_mcp23008 },
	{ .name = "mcp23017-backpack", .driver_data = (kernel_ulong_t)&monolcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, monolcd_expander_ids);

/* lcdctl and udev know a display's controller by its driver's name, whatever its bus. */
struct i2c_driver monolcd_i2c_backpack_driver = {
	.compat_i2c_probe = monolcd_expander_probe,
	.shutdown = monolcd_expander_shutdown,
	.id_table = monolcd_expander_ids,
	.driver = MONOLCD_DRIVER("monolcd-splc780", monolcd_expander_of_match),
};
