// SPDX-License-Identifier: GPL-2.0
#include "spi-bus.h"

/* The panel's line on each of Q1 to Q7, as on Adafruit's backpack. Q0 is open, and R/W grounded. */
static const u8 wiring[] = { LINE_RS, LINE_E, 7, 6, 5, 4, LINE_BACKLIGHT };

void spi_wires_configure(struct spi_wires *wires, struct panel_config *config)
{
	memset(wires, 0, sizeof(*wires));
	wires->host.outputs = PIN(CS) | PIN(SID) | PIN(SCLK);
	if (!config->serial)
		config->wired_data = 0xf0;
}

static void spi_wires_set(struct spi_wires *wires, struct panel *panel, s64 now, u32 pin,
			  bool level)
{
	if (!!(wires->host.levels & pin) == level)
		return;
	wires->host.levels ^= pin;
	if (panel->config.serial)
		panel_drive(panel, now, wires->host);
	else if (pin == PIN(SCLK) && level)
		wires->shift_register = wires->shift_register << 1 |
					(wires->host.levels >> LINE_SID & 1);
}

void spi_wires_set_side(struct spi_wires *wires, struct panel *panel, s64 now, u32 pin, bool level)
{
	wires->host.outputs |= pin;
	wires->host.levels = (wires->host.levels & ~pin) | (level ? pin : 0);
	panel_drive(panel, now, wires->host);
}

/* A 74HC595's outputs all change as its latch clock, the select line, rises. */
void spi_wires_select(struct spi_wires *wires, struct panel *panel, s64 now, bool level)
{
	struct host_lines outputs = {};
	unsigned int i;

	if (panel->config.serial) {
		wires->host.levels = (wires->host.levels & ~PIN(CS)) | (level ? PIN(CS) : 0);
		panel_drive(panel, now, wires->host);
	} else if (level && !wires->select) {
		for (i = 0; i < ARRAY_SIZE(wiring); i++) {
			outputs.outputs |= BIT(wiring[i]);
			if (wires->shift_register & BIT(i + 1))
				outputs.levels |= BIT(wiring[i]);
		}
		panel_drive(panel, now, outputs);
	}
	wires->select = level;
}

/* Data changes just before the edge that shifts it out, so a wrong mode leaves no set-up time. */
s64 spi_wires_send(struct spi_wires *wires, struct panel *panel, const struct spi_burst *burst)
{
	bool first_half = burst->idles_high != burst->shifts_first;
	s64 now = burst->start;
	unsigned int i;

	for (i = 0; i < 8 * burst->length; i++) {
		if (burst->shifts_first && !i)
			now += burst->half_clock_ns;
		spi_wires_set(wires, panel, now, PIN(SID), burst->bytes[i / 8] << i % 8 & 0x80);
		spi_wires_set(wires, panel, now, PIN(SCLK), first_half);
		now += burst->half_clock_ns;
		spi_wires_set(wires, panel, now, PIN(SCLK), !first_half);
		now += burst->half_clock_ns;
	}
	spi_wires_set(wires, panel, now, PIN(SCLK), burst->idles_high);
	return now;
}
