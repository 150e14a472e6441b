// SPDX-License-Identifier: GPL-2.0
/*
 * Boards give each SPI select that users may have to spidev, and a select takes only one device.
 * So a display borrows that device, and gives it back as it was.
 */
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "../compat.h"
#include "internal.h"

struct monolcd_spi_loan {
	struct spi_device *spi;
	/* Its lock is held while the controller is removed, and so keeps @spi registered. */
	struct device *host;
	char modalias[SPI_NAME_SIZE];
	u32 mode, max_speed_hz;
	bool select_inverted;
};

static int monolcd_spi_try_driver(struct device_driver *driver, void *dev)
{
	if (!strstarts(driver->name, "monolcd-") || spi_bus_type.match(dev, driver) <= 0)
		return 0;

	/* As on other buses, a failed probe leaves the device unbound and its reason in the log. */
	return device_driver_attach(driver, dev) ?: 1;
}

static int monolcd_spi_borrow(struct monolcd_added *added, struct monolcd_spi_loan *loan,
			      const char *id)
{
	bool select_high = fwnode_property_present(added->node, "spi-cs-high");
	struct spi_device *spi = loan->spi;
	struct gpio_desc *select;
	bool taken;
	int ret;

	device_lock(&spi->dev);
	taken = spi->dev.driver && strcmp(spi->dev.driver->name, "spidev");
	device_unlock(&spi->dev);
	if (taken)
		return -EBUSY;

	ret = device_add_software_node(&spi->dev, to_software_node(added->node));
	if (ret)
		return ret;
	device_release_driver(&spi->dev);
	monolcd_added_set_name(added, "%s", dev_name(&spi->dev));

	strscpy(loan->modalias, spi->modalias, SPI_NAME_SIZE);
	loan->mode = spi->mode;
	loan->max_speed_hz = spi->max_speed_hz;
	strscpy(spi->modalias, id, SPI_NAME_SIZE);
	spi->mode = (select_high ? SPI_CS_HIGH : 0) |
		    (fwnode_property_present(added->node, "spi-cpol") ? SPI_CPOL : 0) |
		    (fwnode_property_present(added->node, "spi-cpha") ? SPI_CPHA : 0);
	fwnode_property_read_u32(added->node, "spi-max-frequency", &spi->max_speed_hz);

	/* A select that is a GPIO line has its polarity in its descriptor, not in the mode. */
	select = compat_spi_select_line(spi);
	loan->select_inverted = select && !!gpiod_is_active_low(select) == select_high;
	if (loan->select_inverted)
		gpiod_toggle_active_low(select);
	return 0;
}

static void monolcd_spi_give_back(struct monolcd_spi_loan *loan)
{
	struct spi_device *spi = loan->spi;

	device_release_driver(&spi->dev);
	device_remove_software_node(&spi->dev);
	strscpy(spi->modalias, loan->modalias, SPI_NAME_SIZE);
	spi->mode = loan->mode;
	spi->max_speed_hz = loan->max_speed_hz;
	if (loan->select_inverted)
		gpiod_toggle_active_low(compat_spi_select_line(spi));
	if (spi_setup(spi) || device_attach(&spi->dev) < 0)
		dev_warn(&spi->dev, "cannot be given back to its driver\n");
}

static void monolcd_spi_free_loan(struct monolcd_spi_loan *loan)
{
	put_device(loan->host);
	spi_dev_put(loan->spi);
	kfree(loan);
}

static int monolcd_spi_bind(struct monolcd_added *added, struct monolcd_spi_loan *loan,
			    const char *id)
{
	int ret = monolcd_spi_borrow(added, loan, id);

	if (ret)
		return ret;

	ret = spi_setup(loan->spi);
	if (ret)
		monolcd_spi_give_back(loan);
	else
		bus_for_each_drv(&spi_bus_type, NULL, &loan->spi->dev, monolcd_spi_try_driver);
	return ret;
}

/* @place is the device's name. */
static int monolcd_spi_add(struct monolcd_added *added, const char *id, const char *place)
{
	struct monolcd_spi_loan *loan = kzalloc(sizeof(*loan), GFP_KERNEL);
	int ret = -ENODEV;

	if (!loan)
		return -ENOMEM;

	loan->spi = to_spi_device(bus_find_device_by_name(&spi_bus_type, NULL, place));
	if (loan->spi)
		loan->host = get_device(loan->spi->controller->dev.parent);
	if (loan->host) {
		device_lock(loan->host);
		if (device_is_registered(&loan->spi->dev))
			ret = monolcd_spi_bind(added, loan, id);
		device_unlock(loan->host);
	}

	if (ret)
		monolcd_spi_free_loan(loan);
	else
		added->bus_data = loan;
	return ret;
}

static void monolcd_spi_remove(struct monolcd_added *added)
{
	struct monolcd_spi_loan *loan = added->bus_data;

	device_lock(loan->host);
	if (device_is_registered(&loan->spi->dev))
		monolcd_spi_give_back(loan);
	device_unlock(loan->host);
	monolcd_spi_free_loan(loan);
}

const struct monolcd_added_bus monolcd_added_spi = {
	.name = "spi",
	.add = monolcd_spi_add,
	.remove = monolcd_spi_remove,
};
