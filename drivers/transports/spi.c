// SPDX-License-Identifier: GPL-2.0
/* Gathering transfers for an SPI device into one message. */
#include "../compat.h"
#include "spi.h"

/*
 * gpiolib applies spi-cs-high to a select on a GPIO only if the device's node existed, and
 * was the first with its number, when the controller probed. On a Pi, spidev's node comes first.
 */
static void monolcd_spi_correct_select(struct spi_device *device)
{
	struct gpio_desc *select = compat_spi_select_line(device);

	if (select && device_property_read_bool(&device->dev, "spi-cs-high") &&
	    gpiod_is_active_low(select))
		gpiod_toggle_active_low(select);
}

/**
 * devm_monolcd_spi_init() - set a device up
 * @spi: receives it
 * @device: the device
 * @max_hz: its clock is lowered to this
 * @max_count: the transfers in the longest message
 * @max_length: the bytes in it
 *
 * Context: probe.
 * Return: 0, -ENOMEM, or an error that has been logged.
 */
int devm_monolcd_spi_init(struct monolcd_spi *spi, struct spi_device *device, u32 max_hz,
			  unsigned int max_count, unsigned int max_length)
{
	struct device *dev = &device->dev;
	int ret;

	if (device_property_read_bool(dev, "bus-readable"))
		return monolcd_invalid_property(dev, "bus-readable", "not be given on SPI");

	spi->device = device;
	spi->max_count = max_count;
	spi->max_length = min_t(size_t, max_length, spi_max_message_size(device));
	spi->transfers = devm_kcalloc(dev, max_count, sizeof(*spi->transfers), GFP_KERNEL);
	spi->bytes = devm_kmalloc(dev, max_length, GFP_KERNEL);
	if (!spi->transfers || !spi->bytes)
		return -ENOMEM;

	monolcd_spi_correct_select(device);
	device->max_speed_hz = min_not_zero(device->max_speed_hz, max_hz);
	spi->byte_ns = min_t(u64, (u64)(NSEC_PER_SEC / device->max_speed_hz) * BITS_PER_BYTE,
			     NSEC_PER_SEC);
	ret = spi_setup(device);
	return ret ? dev_err_probe(dev, ret, "the SPI controller refuses the mode\n") : 0;
}
EXPORT_SYMBOL_GPL(devm_monolcd_spi_init);

static void monolcd_spi_flush(struct monolcd_spi *spi)
{
	if (spi->count && !spi->error) {
		/* On a message's last transfer this would mean the opposite: stay selected. */
		spi->transfers[spi->count - 1].cs_change = false;
		spi->error = spi_sync_transfer(spi->device, spi->transfers, spi->count);
	}
	spi->count = 0;
	spi->length = 0;
}

/**
 * monolcd_spi_add() - add a transfer to the message, which is sent first if it is full
 * @spi: the device
 * @bytes: what to send
 * @count: how many
 * @padding: so many zeros go before them
 *
 * Context: sleeps.
 * Return: the transfer, whose delay and cs_change may be set.
 */
struct spi_transfer *monolcd_spi_add(struct monolcd_spi *spi, const u8 *bytes, unsigned int count,
				     unsigned int padding)
{
	struct spi_transfer *transfer;
	u8 *start;

	if (spi->count == spi->max_count || spi->length + padding + count > spi->max_length)
		monolcd_spi_flush(spi);

	start = spi->bytes + spi->length;
	memset(start, 0, padding);
	memcpy(start + padding, bytes, count);
	spi->length += padding + count;

	transfer = &spi->transfers[spi->count++];
	*transfer = (struct spi_transfer){ .tx_buf = start, .len = padding + count };
	return transfer;
}
EXPORT_SYMBOL_GPL(monolcd_spi_add);

/**
 * monolcd_spi_end() - send the message
 * @spi: the device
 *
 * Context: sleeps.
 * Return: 0, or the first failure since the last call, after which nothing was sent.
 */
int monolcd_spi_end(struct monolcd_spi *spi)
{
	int error;

	monolcd_spi_flush(spi);
	error = spi->error;
	spi->error = 0;
	return error;
}
EXPORT_SYMBOL_GPL(monolcd_spi_end);
