// SPDX-License-Identifier: GPL-2.0
#include "harness.h"

#define WS0010		"controller=ws0010 width=16 height=2"
/* The datasheet's sequence for four lines, one strobe to a word */
#define SYNCHRONISE	"00 00 00 00 00 20 20 80"
#define REST_OF_INIT	"10 70 00 c0 00 10 00 60"

static void start(void)
{
	use_panel(WS0010);
	commands("38 0c 01 02 06");
}

TEST("a WS0010 powers up blank, and its address falls until it is told otherwise")
{
	use_panel(WS0010);
	commands("38 0c 81");
	text("ab");
	expect_cells(0, "ba  ");
	expect_cells(1, "    ");
}

TEST("five strobes of 0000 bring a WS0010 into step from any state")
{
	char command[32];

	for (int seed = 0; seed < 200; seed++) {
		use_panel(seed % 2 ? WS0010 : WS0010 " four-bit");
		snprintf(command, sizeof(command), "scramble %d", seed);
		control(command);
		commands(SYNCHRONISE " 00 80 " SYNCHRONISE " " REST_OF_INIT " c0 00");
		data("40 f0 40 b0");
		expect_cells(1, "OK ");
		expect(state().display_on, true);
		expect(state().font_table, 0);
	}
}

TEST("four strobes of 0000 are not enough")
{
	use_panel(WS0010 " four-bit");
	commands("20 20 80 " REST_OF_INIT " 00 00 00 00");
	expect(panel->splc780[0].mid_byte, false);
	commands("00");
	expect(panel->splc780[0].mid_byte, true);
}

TEST("an HD44780's initialisation garbles a warm WS0010 on four lines")
{
	use_panel(WS0010 " four-bit");
	commands("20 20 80 " REST_OF_INIT);
	commands("30 30");
	expect_violation("illegal-command", 1);
	commands("30 20 20 80 00 c0 80 00");
	data("40 f0 40 b0");
	expect(panel_violations(panel) > 0, true);
	expect(!memchr(panel->ws0010.ddram, 'O', WS0010_DDRAM_SIZE), true);
	control("zero");
}

TEST("Function Set chooses one of a WS0010's four tables")
{
	static const u16 at_a1[] = { 0xff61, 0x00ee, 0x0413, 0x00ed };
	static const u16 at_80[] = { 0x05e0, 0x00db, 0x00d0, 0x00c7 };
	char instruction[4];

	for (int table = 0; table < 4; table++) {
		use_panel(WS0010);
		snprintf(instruction, sizeof(instruction), "%x", 0x38 + table);
		commands(instruction);
		expect(panel_character(panel, 0xa1), at_a1[table]);
		expect(panel_character(panel, 0x80), at_80[table]);
		expect(panel_character(panel, 'T'), 'T');
	}
}

TEST("a WS0010 on four lines refuses the two Western tables")
{
	use_panel(WS0010 " four-bit");
	commands("20 20 a0 20 90 20 b0");
	expect_violation("illegal-command", 2);
	expect(state().font_table, 2);
}

TEST("a running WS0010 changes its table only with its width, while the display is off")
{
	start();
	commands("3a 08 3a");
	expect_violation("late-function-set", 2);
	expect(state().font_table, 0);
	commands("28 30 80 39");
	expect(state().font_table, 1);
}

TEST("a WS0010's lines are 64 characters long")
{
	start();
	commands("a7");
	text("ab");
	expect_cells(1, "  ");
	commands("bf");
	text("cd");
	commands("1c");
	expect_cells(0, "c ");
	expect_cells(1, " d");
}

TEST("a WS0010 goes dark without its converter, and has a graphic mode")
{
	start();
	text("T");
	commands("13");
	expect(dots_on(), 0);
	commands("1f 41 82");
	data("03 01");
	expect_dots(2, 8, "## #. ..");
	expect_cells(0, " ");
	commands("17");
	expect_dots(0, 0, "##### ..#..");
}

TEST("a WS0010's status and RAM can be read")
{
	start();
	text("abc");
	expect(read_status(), 3);
	commands("81");
	expect(read_data(), 'b');
	expect(read_data(), 'c');
}

TEST("a WS0010 refuses its test instruction, and an address that changes during a strobe")
{
	start();
	commands("03 11");
	expect_violation("illegal-command", 2);
	play("db=80 +999 e=1 +999 e=0,rs=1 +999 e=1 +999 rs=0");
	expect_violation("tAH68", 1);
}

TEST("a lit WS0010 keeps its table through a synchronisation, and a dark one takes the new one")
{
	use_panel(WS0010 " four-bit");
	commands("20 20 80 " REST_OF_INIT " 00 00 00 00 00 20 20 a0");
	expect(state().font_table, 0);
	commands("00 80 00 00 00 00 00 20 20 a0");
	expect(state().font_table, 2);
}

TEST("a WS0010 must not be polled for 2 ms after Clear")
{
	start();
	play("db=01,rs=0 +999 e=1 +999 e=0 +1900000");
	read_status();
	expect_violation("poll-after-clear", 1);
}
