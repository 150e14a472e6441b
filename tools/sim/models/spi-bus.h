/* SPDX-License-Identifier: GPL-2.0 */
/* An SPI bus with one device: a serial chip, or a 74HC595 in front of a character module. */
#ifndef SIM_SPI_BUS_H
#define SIM_SPI_BUS_H

#include "panel.h"

struct spi_wires {
	struct host_lines host;	/* of a serial panel */
	bool select;
	u8 shift_register;	/* of the 74HC595 */
};

struct spi_burst {
	s64 start;
	u32 half_clock_ns;
	bool idles_high;	/* CPOL */
	bool shifts_first;	/* CPHA */
	const u8 *bytes;
	unsigned int length;
};

void spi_wires_configure(struct spi_wires *wires, struct panel_config *config);
/* A line beside the bus, to a serial panel */
void spi_wires_set_side(struct spi_wires *wires, struct panel *panel, s64 now, u32 pin, bool level);
void spi_wires_select(struct spi_wires *wires, struct panel *panel, s64 now, bool level);
/* Plays every edge at its ideal time, and returns when the last half clock ends. */
s64 spi_wires_send(struct spi_wires *wires, struct panel *panel, const struct spi_burst *burst);

#endif
