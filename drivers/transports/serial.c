// SPDX-License-Identifier: GPL-2.0
/* The transport of a chip whose serial mode has a frame for each byte, with RS inside it. */
#include "spi.h"

/* A longer wait ends the message, and leaves the SPI bus free meanwhile. */
#define LONGEST_DELAY_NS	NSEC_PER_MSEC

struct monolcd_serial {
	struct monolcd_transport base;
	struct monolcd_spi spi;
};

static ktime_t monolcd_serial_write(struct monolcd_transport *transport,
				    const struct monolcd_step *steps, unsigned int count,
				    ktime_t since)
{
	struct monolcd_spi *spi = &container_of(transport, struct monolcd_serial, base)->spi;
	struct spi_transfer *transfer;
	u8 frame[MONOLCD_MAX_FRAME];
	unsigned int i, length;

	monolcd_wait_until(since + steps[0].wait_ns);
	for (i = 1; i <= count && !transport->error; i++) {
		length = transport->interface->encode(steps[i - 1].word, frame);
		transfer = monolcd_spi_add(spi, frame, length, 0);
		if (i < count && steps[i].wait_ns <= LONGEST_DELAY_NS) {
			transfer->delay.value = DIV_ROUND_UP(steps[i].wait_ns, NSEC_PER_USEC);
			transfer->delay.unit = SPI_DELAY_UNIT_USECS;
			continue;
		}

		monolcd_transport_note(transport, monolcd_spi_end(spi));
		if (i < count)
			monolcd_wait_until(ktime_get() + steps[i].wait_ns);
	}
	return ktime_get();
}

/* Between messages the lines are the SPI controller's, and idle. */
static const struct monolcd_transport_ops monolcd_serial_ops = {
	.write = monolcd_serial_write,
};

/**
 * monolcd_serial_probe() - make a display on an SPI device
 * @device: its entry in the driver's table of ids has a &struct monolcd_chip
 *
 * Context: for &spi_driver.probe.
 * Return: 0 or an error.
 */
int monolcd_serial_probe(struct spi_device *device)
{
	const struct spi_device_id *id = spi_get_device_id(device);
	const struct monolcd_chip *chip;
	struct monolcd_serial *serial;
	int ret;

	if (!id)
		return -ENODEV;
	chip = (const struct monolcd_chip *)id->driver_data;

	serial = devm_kzalloc(&device->dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;

	ret = devm_monolcd_spi_init(&serial->spi, device,
				    NSEC_PER_SEC / chip->interface.serial_cycle_ns,
				    MONOLCD_MAX_STEPS, MONOLCD_MAX_STEPS * MONOLCD_MAX_FRAME);
	if (ret)
		return ret;

	serial->base.ops = &monolcd_serial_ops;
	serial->base.interface = &chip->interface;
	serial->base.medium = "SPI controller";
	serial->base.wired = MONOLCD_DATA | MONOLCD_REGISTER | BIT(MONOLCD_LINE_STROBE);
	return chip->probe(&device->dev, &serial->base, chip);
}
EXPORT_SYMBOL_GPL(monolcd_serial_probe);
