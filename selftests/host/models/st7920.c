// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "harness.h"
#include "models/spi-bus.h"

#define ST7920	"controller=st7920 width=128 height=64"

/* Leaves it in the extended set with graphics on, and blank. */
static void start(const char *properties)
{
	use_panel(properties);
	commands("30 30 0c 01 06 34 36");
	memset(panel->st7920.gdram, 0, sizeof(panel->st7920.gdram));
}

TEST("an ST7920's 128x64 glass is 256x32, folded")
{
	start(ST7920);
	commands("81 87");
	data("00 03 c0 00");
	expect_dots(125, 1, ".##");
	expect_dots(0, 33, "##.");
	expect(dots_on(), 4);
}

TEST("an ST7920's horizontal address wraps within its row")
{
	start("controller=st7920 width=256 height=32");
	commands("82 8f");
	data("00 01 80 00");
	expect_dots(255, 2, "#");
	expect_dots(0, 2, "#. ..");
}

TEST("an ST7920 stores only whole words, at whole addresses")
{
	start(ST7920);
	commands("80 80");
	data("ff");
	commands("80 81");
	data("80 00");
	expect(dots_on(), 1);
	commands("80");
	data("ff ff");
	commands("36 80 90");
	data("ff ff");
	expect_violation("bad-address", 2);
	expect(dots_on(), 1);
}

TEST("one Function Set alters only one of an ST7920's DL, RE and G")
{
	use_panel(ST7920);
	commands("30 0c 01 36");
	expect(dots_on(), 0);
	commands("36");
	expect(dots_on() > 3000, true);
	commands("20");
	expect(panel->st7920.regs.four_bit, true);
	expect(panel->st7920.regs.extended, true);
}

TEST("an ST7920's text starts as garbage, and inverts the graphics")
{
	use_panel(ST7920);
	commands("0c");
	expect(dots_on() > 500, true);
	start(ST7920);
	commands("80 80");
	data("ff 00");
	commands("30 80");
	text("T ");
	expect_dots(0, 0, "#.....## .#####.. ...#....");
}

TEST("an ST7920 shows its CGRAM, a cursor, and shifted text")
{
	start(ST7920);
	commands("30 50");
	data("80 01");
	commands("81");
	data("00 02");
	expect_dots(16, 0, "#..............#");
	commands("18");
	expect_dots(0, 0, "#..............#");
	commands("02 0e 14 14 10 14");
	expect_dots(32, 15, "################.");
}

TEST("an ST7920 scrolls, reverses a line and stands by")
{
	start(ST7920);
	commands("a0 80");
	data("80 00");
	expect(dots_on(), 0);
	commands("03 41");
	expect_dots(0, 31, "#.");
	commands("40 04");
	expect(dots_on(), 256 * 16);
	commands("04 01");
	expect(state().display_on, false);
	commands("02");
	expect(state().display_on, true);
	expect(dots_on(), 0);
}

TEST("an ST7920 refuses what is not in the set that it is in")
{
	start(ST7920);
	commands("08 41 03 30 40 00");
	expect_violation("illegal-command", 4);
	expect(state().display_on, true);
}

TEST("an ST7920's RAM is read after a dummy read")
{
	start(ST7920);
	commands("83 82");
	data("12 34 56 78");
	expect(read_status(), 4);
	commands("83 82");
	read_data();
	expect(read_data(), 0x12);
	expect(read_data(), 0x34);
	expect(read_data(), 0x56);
}

TEST("an ST7920 follows its datasheet's initialisation on four lines")
{
	use_panel(ST7920 " four-bit");
	commands("20 20 00 00 c0 00 10 00 60");
	data("50 40 20 00");
	expect_dots(0, 0, ".#####..");
	expect(play("rs=0,rw=1,db=z +999 e=1 +999 sample e=0 +999"), 0x0f);
	expect(play("e=1 +999 sample e=0"), 0x1f);
}

TEST("a reset darkens an ST7920 and keeps its RAM")
{
	start(ST7920);
	commands("80 80");
	data("80 00");
	commands("04");
	play("reset=0 +10000 reset=1 +100000000");
	expect(state().display_on, false);
	commands("0c 34 36");
	expect(dots_on(), 1);
}

TEST("an ST7920 must have a size that it can scan")
{
	expect(!try_panel("controller=st7920 width=192 height=64"), false);
	expect(!try_panel("controller=st7920 width=128 height=48"), false);
	expect(!try_panel("controller=st7920 width=192 height=32"), true);
}

static struct spi_wires wires;
static s64 now;

static void start_spi(const char *properties)
{
	struct panel_config config;

	use_panel(properties);
	config = panel->config;
	spi_wires_configure(&wires, &config);
	panel_init(panel, &config);
	now = 0;
	spi_wires_select(&wires, panel, now, !config.serial);
}

/* One message of bytes in hexadecimal, and a pause after it */
static void send(const char *text, unsigned int mode, u32 half_clock_ns, u32 pause_ns)
{
	u8 bytes[16];
	struct spi_burst burst = { now, half_clock_ns, mode & 2, mode & 1, bytes, 0 };
	s64 start = now;

	for (char *end; *text; text = end)
		bytes[burst.length++] = strtoul(text, &end, 16);
	spi_wires_select(&wires, panel, now, panel->config.serial);
	now = spi_wires_send(&wires, panel, &burst);
	spi_wires_select(&wires, panel, now, !panel->config.serial);
	now += pause_ns;
	play("+%lld", (long long)(now - start));
}

TEST("a serial ST7920 takes a byte in three, and more after one header if they come slowly")
{
	for (int mode = 0; mode <= 3; mode += 3) {
		start_spi(ST7920 " serial");
		send("f8 00 c0", mode, 300, 100000);
		send("f8 00 10", mode, 300, 10000000);
		send("fa 50 40 f0 f0 fa 00 00", mode, 50000, 100000);
		expect_dots(0, 0, ".#####..");
		expect(panel->count.writes, 5);
	}
}

TEST("a serial ST7920 has no buffer: a byte must not begin while it is busy")
{
	start_spi(ST7920 " serial");
	send("f8 80 00 80 00", 0, 300, 100000);
	expect_violation("write-while-busy", 1);
	send("f8 80 00 80 00", 0, 3000, 100000);
	expect_violation("strobe-while-busy", 1);
}

TEST("a serial ST7920 forgets half a byte when CS falls, and refuses a bad frame")
{
	start_spi(ST7920 " serial");
	send("f8 00", 0, 300, 100000);
	send("c0", 0, 300, 100000);
	expect(panel->count.writes, 0);
	send("fc 00 c0", 0, 300, 100000);
	send("f8 01 c0", 0, 300, 100000);
	expect_violation("bad-frame", 2);
	expect(state().display_on, false);
}

TEST("a serial ST7920 refuses a quick clock, a wrong SPI mode, and another device's traffic")
{
	start_spi(ST7920 " serial");
	send("00", 0, 299, 100000);
	expect(panel->count.violations[V_TSCYC], 7);
	panel->count.violations[V_TSHW] = 0;
	panel->count.violations[V_TSLW] = 0;
	expect_violation("tSCYC", 7);
	send("f0", 1, 300, 100000);
	expect_violation("tSDS", 2);
	play("sel=0,sid=0,sclk=1");
	expect_violation("clock-while-deselected", 1);
}

TEST("a 74HC595 shows the last byte of a message when its select rises")
{
	start_spi("controller=splc780 width=16 height=2");
	send("ff 8a", 0, 50, 1000);
	expect(panel->pins & (PIN(BACKLIGHT) | PIN(E) | PIN(RS) | 0xf0), PIN(BACKLIGHT) | 0x180);
	send("40", 0, 50, 1000);
	send("44", 0, 50, 1000);
	expect(panel->pins & (PIN(BACKLIGHT) | PIN(E) | PIN(RS) | 0xf0), PIN(E) | 0x10);
}

TEST("a watch counts the dots that differ after each strobe")
{
	start(ST7920 " watchable");
	control("watch 1");
	commands("80 80");
	data("c0 00");
	commands("80 80");
	data("00 00");
	expect(panel->count.wrong_dots, 2 * 4);
}
