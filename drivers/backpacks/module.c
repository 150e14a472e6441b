// SPDX-License-Identifier: GPL-2.0
/* Character modules on backpacks: the chips that they carry, and the two buses that they are on. */
#include <linux/i2c.h>
#include <linux/spi/spi.h>

#include "../controllers/splc780.h"
#include "port.h"

#define CONTROLLER	"monolcd,controller"

static const struct monolcd_chip *const monolcd_backpack_chips[] = {
	&monolcd_splc780.chip,
	&monolcd_ws0010.chip,
};

/* Makes the display on a port that is ready for use. */
int monolcd_port_probe(struct monolcd_port *port, struct device *dev)
{
	const char *name = monolcd_backpack_chips[0]->name;
	const struct monolcd_chip *chip;
	unsigned int i;

	device_property_read_string(dev, CONTROLLER, &name);
	for (i = 0; i < ARRAY_SIZE(monolcd_backpack_chips); i++) {
		chip = monolcd_backpack_chips[i];
		if (!strcmp(chip->name, name)) {
			port->base.interface = &chip->interface;
			return chip->probe(dev, &port->base, chip);
		}
	}
	return monolcd_invalid_property(dev, CONTROLLER, "be splc780 or ws0010");
}

static int __init monolcd_backpack_init(void)
{
	int ret = IS_ENABLED(CONFIG_I2C) ? i2c_add_driver(&monolcd_i2c_backpack_driver) : 0;

	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(&monolcd_spi_backpack_driver);
	if (ret && IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&monolcd_i2c_backpack_driver);
	return ret;
}
module_init(monolcd_backpack_init);

static void __exit monolcd_backpack_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&monolcd_spi_backpack_driver);
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&monolcd_i2c_backpack_driver);
}
module_exit(monolcd_backpack_exit);

MODULE_DESCRIPTION("Character LCD modules behind a PCF8574, MCP23008, MCP23017 or 74HC595");
MODULE_LICENSE("GPL");
