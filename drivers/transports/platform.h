/* SPDX-License-Identifier: GPL-2.0 */
/* The driver of a chip on GPIO lines. */
#ifndef MONOLCD_PLATFORM_H
#define MONOLCD_PLATFORM_H

#include <linux/platform_device.h>

#include "../core/display.h"

/* turns.c */
struct monolcd_transport *devm_monolcd_gpio_create(struct device *dev,
						   const struct monolcd_interface *interface);

/* platform.c */
int monolcd_platform_probe(struct platform_device *pdev);
void monolcd_platform_shutdown(struct platform_device *pdev);

/* Initialises a &struct platform_driver. The data in both tables are &struct monolcd_chip. */
#define MONOLCD_PLATFORM_DRIVER(driver_name, matches, ids) {	\
	.probe = monolcd_platform_probe,			\
	.shutdown = monolcd_platform_shutdown,			\
	.id_table = ids,					\
	.driver = MONOLCD_DRIVER(driver_name, matches),		\
}

#endif
