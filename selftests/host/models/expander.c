// SPDX-License-Identifier: GPL-2.0
#include "harness.h"
#include "models/expander.h"

#define STANDARD_NS	10000
#define FAST_NS		2500

/* Ends the read that the port powers up in, waits 100 us, and strobes "8 bits" twice. */
static u8 two_strobes[] = { 0xfb, 0x38, 0x38, 0x38, 0x38, 0x3c, 0x38, 0x3c, 0x38 };

static struct expander expander;
static unsigned int clock_ns;

static void start(const char *board)
{
	struct panel_config config;

	clock_ns = STANDARD_NS;
	use_panel("controller=splc780 width=16 height=2");
	config = panel->config;
	expect(!expander_configure(&expander, board, &config), true);
	panel_init(panel, &config);
}

static void transfer(u8 *bytes, unsigned int length, bool read)
{
	struct expander_message message = {
		panel->count.i2c_clocks * clock_ns, clock_ns, bytes, length, read, false
	};

	expander_transfer(&expander, panel, &message);
	play("+%lld", (long long)expander_duration_ns(&message));
}

TEST("the bytes of an I2C message are nine clocks apart, so a fast bus can be too early")
{
	start(NULL);
	clock_ns = FAST_NS;
	transfer(two_strobes, sizeof(two_strobes), false);
	expect(panel->count.first_strobe_ns, (11 + 7 * 9) * FAST_NS);
	expect(panel->count.last_strobe_ns, (11 + 9 * 9) * FAST_NS);
	panel->count.violations[V_FSCL] = 0;
	expect_violation("init-wait", 1);
}

TEST("a PCF8574 is made for 100 kHz")
{
	start(NULL);
	clock_ns--;
	transfer(two_strobes, 1, false);
	expect_violation("fSCL", 1);
}

TEST("every I2C clock is counted, those of reads and of unanswered addresses too")
{
	u8 port = 0x5a;

	start(NULL);
	transfer(two_strobes, 2, false);
	transfer(&port, 1, true);
	expect(port, 0x38);
	transfer(NULL, 0, false);
	expect(panel->count.i2c_clocks, 29 + 20 + 11);
	control("zero");
	expect(panel->count.i2c_clocks, 0);
}

#define SEND(...)	transfer((u8[]) { __VA_ARGS__ }, sizeof((u8[]) { __VA_ARGS__ }), false)

static u8 receive(u8 address)
{
	u8 byte;

	SEND(address);
	transfer(&byte, 1, true);
	return byte;
}

static u32 lines(void)
{
	return state().levels & (PIN(BACKLIGHT) | PIN(E) | PIN(RW) | PIN(RS) | 0xf0);
}

TEST("the other PCF8574 board has its data low, E on P4, and a backlight that is active low")
{
	start("mjkdz");
	expect(state().backlight, false);
	SEND(0xef, 0x41);
	expect(lines(), PIN(RS) | 0x10);
	expect(state().backlight, true);
}

TEST("an MCP23008 drives only its outputs, and repeats a register only in byte mode")
{
	start("adafruit");
	SEND(0x0a, 0x8a);
	expect(state().outputs, 0);
	SEND(0x0a, 0x8a, 0x00);
	expect(receive(0x00), 0x00);
	expect(lines(), PIN(BACKLIGHT) | PIN(RS) | 0x10);
	SEND(0x05, 0x20);
	SEND(0x09, 0x02, 0x06, 0x02);
	expect(panel->count.strobes, 1);
	expect(receive(0x0a), 0x02);
	SEND(0x0b, 0x00);
	expect_violation("bad-address", 1);
}

TEST("an MCP23017 in byte mode takes turns between its ports, unless they are banked")
{
	start("plate");
	SEND(0x00, 0x3f, 0x00);
	SEND(0x0b, 0x20);
	SEND(0x15, 0x83, 0x80, 0xa3, 0x80, 0x83);
	expect(panel->count.strobes, 1);
	expect(lines(), PIN(RS) | 0x80);
	expect(expander_leds(&expander), 0x1);
	SEND(0x0a, 0xa0);
	SEND(0x1a, 0x90, 0x10);
	expect(lines(), 0x10);
	expect(expander_leds(&expander), 0x5);
}

TEST("the plate's buttons need their pull-ups, and must not be driven against")
{
	start("plate");
	expect(receive(0x12) & 0x1f, 0);
	SEND(0x0c, 0x1f);
	expander.buttons = 0x05;
	expect(receive(0x12) & 0x1f, 0x1a);
	SEND(0x14, 0x01);
	SEND(0x00, 0xfe);
	expect_violation("bus-contention", 1);
}
