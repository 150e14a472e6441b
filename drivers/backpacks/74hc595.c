// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack with a 74HC595 on SPI. Its outputs take the last byte as the select line rises, so
 * each state is a transfer. A wait is more bytes before it, which costs no timer and no CPU.
 */
#include <linux/sizes.h>

#include "../transports/spi.h"
#include "port.h"

#define PINS		8
/* Half of what the chip takes at 3 V, and enough to make the module's own time all that counts */
#define MAX_HZ		8000000
#define LATCH_PULSE_NS	100	/* tW at 2 V */
/* Two for a strobe, and some for changes of RS */
#define MAX_TRANSFERS	(2 * MONOLCD_MAX_STEPS + MONOLCD_MAX_STEPS / 2)
#define MAX_BYTES	SZ_4K
#define LONGEST_WAIT_NS	(200 * NSEC_PER_USEC)

struct hc595 {
	struct monolcd_port port;
	struct monolcd_spi spi;
};

#define to_spi(common)	(&container_of(common, struct hc595, port)->spi)

static void hc595_add(struct monolcd_port *port, u16 levels, unsigned int periods)
{
	struct spi_transfer *transfer = monolcd_spi_add(to_spi(port), &(u8){ levels }, 1,
							periods - 1);

	transfer->cs_change = true;
	transfer->cs_change_delay = (struct spi_delay){ LATCH_PULSE_NS, SPI_DELAY_UNIT_NSECS };
}

static int hc595_end(struct monolcd_port *port)
{
	return monolcd_spi_end(to_spi(port));
}

static const struct monolcd_port_ops hc595_ops = {
	.add = hc595_add,
	.end = hc595_end,
};

static const struct monolcd_pin_map hc595_adafruit = {
	.data = { 6, 5, 4, 3 }, .rs = 1, .enable = 2, .rw = MONOLCD_NO_PIN, .backlight = 7,
};

static int hc595_probe(struct spi_device *device)
{
	struct device *dev = &device->dev;
	struct hc595 *hc595 = devm_kzalloc(dev, sizeof(*hc595), GFP_KERNEL);
	int ret;

	if (!hc595)
		return -ENOMEM;

	ret = devm_monolcd_spi_init(&hc595->spi, device, MAX_HZ, MAX_TRANSFERS, MAX_BYTES) ?:
	      monolcd_port_read_pins(&hc595->port, dev, &hc595_adafruit, PINS);
	if (ret)
		return ret;

	monolcd_port_init(&hc595->port, &hc595_ops);
	hc595->port.base.medium = "SPI controller";
	hc595->port.period_ns = hc595->spi.byte_ns;
	hc595->port.max_periods = min_t(size_t, DIV_ROUND_UP(LONGEST_WAIT_NS, hc595->spi.byte_ns),
					spi_max_transfer_size(device));
	return monolcd_port_probe(&hc595->port, dev);
}

static const struct of_device_id hc595_of_match[] = {
	{ .compatible = "monolcd,74hc595-backpack" },
	{ }
};

/* The SPI core loads modules by these names alone. */
static const struct spi_device_id hc595_ids[] = { { "74hc595-backpack" }, { } };
MODULE_DEVICE_TABLE(spi, hc595_ids);

struct spi_driver monolcd_spi_backpack_driver =
	MONOLCD_SPI_DRIVER("monolcd-splc780", hc595_of_match, hc595_ids, hc595_probe);
