// SPDX-License-Identifier: GPL-2.0
/* The ST7920's parallel and serial interfaces. Figures are from its datasheet, V4.0, at 2.7 V. */
#include "enable-bus.h"
#include "st7920.h"

#define T_C_NS		1800
#define T_PW_NS		160
#define T_PW_READ_NS	320
#define T_AS_NS		10
#define T_AH_NS		20
#define T_DSW_NS	40
#define T_H_NS		20

#define T_SCYC_NS	600
#define T_SHW_NS	300
#define T_SLW_NS	300
#define T_SDS_NS	40
#define T_SDH_NS	40
#define T_CSS_NS	60
#define T_CSH_NS	60

#define STATUS_BUSY	BIT(7)

/* A serial frame is 11111 RW RS 0, and then any number of DDDD0000 dddd0000. */
#define SYNC_ONES	5
#define HEADER_BITS	3
#define HEADER_RS	BIT(1)
#define BYTE_BITS	16
#define BYTE_PADDING	0x0f0f

#define PARALLEL_BUS(pulse_ns) {			\
	.cycle = { T_C_NS, V_TC },			\
	.high = { pulse_ns, V_TPW },			\
	.address_setup = { T_AS_NS, V_TAS },		\
	.address_hold = { T_AH_NS, V_TAH },		\
	.data_setup = { T_DSW_NS, V_TDSW },		\
	.data_hold = { T_H_NS, V_TH },			\
	.selected = enable_bus_chip_of_enable,		\
}

static const struct enable_bus writing = PARALLEL_BUS(T_PW_NS);
static const struct enable_bus reading = PARALLEL_BUS(T_PW_READ_NS);

bool st7920_write(struct panel *panel, unsigned int index, bool rs, u8 byte)
{
	struct st7920_registers *regs = &panel->st7920.regs;

	if (!regs->mid_byte)
		regs->spoilt = st7920_too_early(panel, panel->strobes);
	if (regs->four_bit && !panel->config.serial) {
		regs->mid_byte = !regs->mid_byte;
		if (regs->mid_byte) {
			regs->high_nibble = byte & 0xf0;
			return false;
		}
		byte = regs->high_nibble | byte >> 4;
	}
	if (!regs->spoilt)
		st7920_take(panel, rs, byte);
	return true;
}

u8 st7920_output(const struct panel *panel, unsigned int index, bool rs)
{
	const struct st7920 *chip = &panel->st7920;
	bool busy = in_reset(panel) || panel->now < chip->busy_until;
	u8 status = (busy ? STATUS_BUSY : 0) | chip->regs.address;

	return (rs ? chip->regs.output : status) << (chip->regs.mid_byte ? 4 : 0);
}

bool st7920_read(struct panel *panel, unsigned int index, bool rs)
{
	struct st7920 *chip = &panel->st7920;
	struct st7920_registers *regs = &chip->regs;

	if (!regs->mid_byte) {
		regs->spoilt = rs && (in_reset(panel) || panel->now < chip->busy_until);
		if (regs->spoilt)
			violate(panel, V_READ_WHILE_BUSY);
		else if (rs)
			regs->spoilt = check_leading_edge(panel, panel->strobes, chip->busy_until);
	}
	regs->mid_byte = regs->four_bit && !regs->mid_byte;
	if (rs && !regs->mid_byte && !regs->spoilt)
		st7920_fetch(panel);
	return !regs->mid_byte;
}

/* A byte counts as one strobe, from its first clock, or its header's, to its last. */
static void st7920_end_serial_byte(struct panel *panel, struct st7920_shifter *shifter)
{
	u8 byte = (shifter->bits >> 8 & 0xf0) | (shifter->bits >> 4 & 0x0f);

	if (shifter->bits & BYTE_PADDING) {
		drop_byte(panel, V_BAD_FRAME);
		shifter->expects = ST7920_SYNC;
	} else if (panel_hear_strobe(panel)) {
		panel->count.writes += panel_write_chips(panel, 1, shifter->rs, byte);
	}
	shifter->count = 0;
	shifter->in_strobe = false;
}

static void st7920_shift_in(struct panel *panel, bool bit)
{
	struct st7920_shifter *shifter = &panel->st7920.regs.shifter;

	if (!shifter->in_strobe)
		panel->strobes[0].began = panel->now;
	shifter->in_strobe = true;
	shifter->bits = shifter->bits << 1 | bit;
	shifter->count++;
	shifter->ones = bit ? shifter->ones + 1 : 0;

	if (shifter->ones == SYNC_ONES) {
		shifter->expects = ST7920_HEADER;
		shifter->count = 0;
	} else if (shifter->expects == ST7920_HEADER && shifter->count == HEADER_BITS) {
		shifter->rs = shifter->bits & HEADER_RS;
		shifter->expects = ST7920_BYTE;
		shifter->count = 0;
		if (shifter->bits % BIT(HEADER_BITS) & ~HEADER_RS) {
			drop_byte(panel, V_BAD_FRAME);
			shifter->expects = ST7920_SYNC;
		}
	} else if (shifter->expects == ST7920_BYTE && shifter->count == BYTE_BITS) {
		st7920_end_serial_byte(panel, shifter);
	}
}

/* Of edges at one instant, a rise of SCLK comes last. */
static void st7920_serial_edges(struct panel *panel, u32 changed)
{
	struct strobe *clock = &panel->strobes[1];

	if (changed & PIN(SID)) {
		require(panel, clock->began, (struct figure) { T_SDH_NS, V_TSDH });
		panel->data_changed = panel->now;
	}
	if (changed & PIN(CS)) {
		require(panel, clock->began, (struct figure) { T_CSH_NS, V_TCSH });
		panel->address_changed = panel->now;
		memset(&panel->st7920.regs.shifter, 0, sizeof(panel->st7920.regs.shifter));
	}

	if (!((panel->pins | changed) & PIN(CS))) {
		if (changed & (PIN(SID) | PIN(SCLK)))
			violate(panel, V_CLOCK_WHILE_DESELECTED);
	} else if (changed & ~panel->pins & PIN(SCLK)) {
		require(panel, clock->began, (struct figure) { T_SHW_NS, V_TSHW });
		require(panel, clock->ended, (struct figure) { T_SCYC_NS, V_TSCYC });
		clock->ended = panel->now;
	} else if (changed & PIN(SCLK)) {
		require(panel, clock->ended, (struct figure) { T_SLW_NS, V_TSLW });
		require(panel, panel->data_changed, (struct figure) { T_SDS_NS, V_TSDS });
		require(panel, panel->address_changed, (struct figure) { T_CSS_NS, V_TCSS });
		clock->began = panel->now;
		st7920_shift_in(panel, panel->pins & PIN(SID));
	}
}

void st7920_edges(struct panel *panel, u32 changed)
{
	if (panel->config.serial)
		st7920_serial_edges(panel, changed);
	else
		enable_bus_edges(panel, (panel->pins ^ changed) & PIN(RW) ? &reading : &writing, 1,
				 changed);
}
