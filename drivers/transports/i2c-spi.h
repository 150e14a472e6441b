/* SPDX-License-Identifier: GPL-2.0 */
/* For a module with a driver on I2C and one on SPI, in a kernel that may lack either bus. */
#ifndef MONOLCD_I2C_SPI_H
#define MONOLCD_I2C_SPI_H

#include "i2c.h"
#include "spi.h"

static __always_inline int monolcd_register_both(struct i2c_driver *i2c, struct spi_driver *spi)
{
	int ret = IS_ENABLED(CONFIG_I2C) ? i2c_add_driver(i2c) : 0;

	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(spi);
	if (ret && IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(i2c);
	return ret;
}

static __always_inline void monolcd_unregister_both(struct i2c_driver *i2c, struct spi_driver *spi)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(spi);
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(i2c);
}

#define module_monolcd_i2c_spi_driver(i2c, spi) \
	module_driver(i2c, monolcd_register_both, monolcd_unregister_both, &(spi))

#endif
