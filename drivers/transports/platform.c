// SPDX-License-Identifier: GPL-2.0
/* The driver of a chip on GPIO lines. */
#include "platform.h"

/**
 * monolcd_platform_probe() - make a display on the GPIO lines that a device names
 * @pdev: the device, from the device tree or with a name from its driver's table
 *
 * Context: for &platform_driver.probe.
 * Return: 0 or an error.
 */
int monolcd_platform_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct monolcd_transport *transport;
	struct device *dev = &pdev->dev;
	const struct monolcd_chip *chip;

	chip = id ? (const struct monolcd_chip *)id->driver_data : device_get_match_data(dev);
	if (!chip)
		return -ENODEV;

	transport = devm_monolcd_gpio_create(dev, &chip->interface);
	return transport ? chip->probe(dev, transport, chip) : -ENOMEM;
}
EXPORT_SYMBOL_GPL(monolcd_platform_probe);

/**
 * monolcd_platform_shutdown() - send the last picture, and leave the panel powered and lit
 * @pdev: the display's device
 *
 * Context: sleeps. For &platform_driver.shutdown.
 */
void monolcd_platform_shutdown(struct platform_device *pdev)
{
	monolcd_stop_bus(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(monolcd_platform_shutdown);
