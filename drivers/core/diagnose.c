// SPDX-License-Identifier: GPL-2.0
/*
 * Finds faults in the data lines. Commands travel over the same lines, and two
 * crossed lines cancel out when a byte is read back, so one test is not enough.
 */
#include <linux/bitops.h>
#include <linux/random.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>

#include "internal.h"

/* Reaches address bit 5, and fits one line of every controller. */
#define ADDRESS_TEST_SIZE	33
/* Wraps round a character controller's RAM or a KS0108's page from any address. */
#define FLOOD_SIZE		128

#define HIGH_NIBBLE		GENMASK(7, 4)

static void check_mirror(struct monolcd *lcd, struct seq_file *report)
{
	struct monolcd_mirror *mirror = &lcd->mirror;
	unsigned int address, wrong = 0, total = 0;

	for_each_set_bit(address, mirror->known, mirror->size) {
		wrong += lcd->ops->fetch(lcd, address) != mirror->bytes[address];
		total++;
	}
	seq_printf(report, "RAM: %u of %u bytes differ\n", wrong, total);
}

/* Returns false at once if the reader is being killed. */
static bool store_afresh(struct monolcd *lcd, const u8 *bytes, unsigned int count)
{
	if (fatal_signal_pending(current))
		return false;

	monolcd_restart(lcd, false);
	lcd->ops->store(lcd, bytes, count);
	return true;
}

/* Bytes stored in sequence are found by address only if the commands arrive intact. */
static bool check_addresses(struct monolcd *lcd, u8 *bytes)
{
	u8 salt = get_random_u8();
	unsigned int i;

	/* Distinct, with every bit at both levels, and unlike an earlier attempt's. */
	for (i = 0; i < ADDRESS_TEST_SIZE; i++)
		bytes[i] = salt + i * 37;

	if (!store_afresh(lcd, bytes, ADDRESS_TEST_SIZE))
		return false;
	for (i = 0; i < ADDRESS_TEST_SIZE; i++) {
		if (lcd->ops->fetch(lcd, i) != bytes[i])
			return false;
	}
	return !monolcd_bus_error(lcd->bus);
}

static void check_peek(struct monolcd *lcd, const u8 *bytes, struct seq_file *report)
{
	unsigned int i;

	for (i = 0; i < 4; i++) {
		int shown = lcd->ops->peek(lcd, i);

		if (shown == -EOPNOTSUPP)
			return;

		/* With the 6x8 font the two high bits are not displayed. */
		if (shown < 0 || (shown ^ bytes[i]) & GENMASK(5, 0)) {
			seq_printf(report, "screen peek: %s\n", shown < 0 ? "refused" : "differs");
			return;
		}
	}
	seq_puts(report, "screen peek: ok\n");
}

static bool find_crossed_lines(struct monolcd *lcd, u8 *bytes, struct seq_file *report)
{
	unsigned int a, b;
	bool cured;

	for (a = __ffs(monolcd_bus_data_lines(lcd->bus)); a < 8; a++) {
		for (b = a + 1; b < 8; b++) {
			monolcd_bus_cross(lcd->bus, BIT(a) | BIT(b));
			cured = check_addresses(lcd, bytes);
			monolcd_bus_cross(lcd->bus, 0);
			if (cured) {
				seq_printf(report, "data lines: DB%u and DB%u are crossed\n", a, b);
				return true;
			}
		}
	}
	return false;
}

static u8 echo_from_pins(struct monolcd *lcd, u8 pattern)
{
	return monolcd_bus_sense(lcd->bus, pattern);
}

/* Filling the RAM makes it not matter which address a damaged command selects. */
static u8 echo_from_ram(struct monolcd *lcd, u8 pattern)
{
	u8 bytes[FLOOD_SIZE];

	memset(bytes, pattern, sizeof(bytes));
	return store_afresh(lcd, bytes, sizeof(bytes)) ? lcd->ops->fetch(lcd, 0) : 0;
}

/* Equal nibbles also come back from a chip that never entered 4-bit mode. */
static u8 echo_nibbles_from_ram(struct monolcd *lcd, u8 pattern)
{
	return echo_from_ram(lcd, pattern | pattern >> 4);
}

/* Answers come back over the wires, so these faults show whatever the chip has understood. */
static const char *line_fault(unsigned int line, unsigned long lines, const u8 *answers,
			      unsigned int count)
{
	u8 ever_high = 0, ever_low = 0, ever_apart = BIT(line);

	while (count--) {
		u8 answer = answers[count];

		ever_high |= answer;
		ever_low |= ~answer;
		ever_apart |= answer & BIT(line) ? ~answer : answer;
	}
	if (!(ever_high & BIT(line)))
		return "stuck low";
	if (!(ever_low & BIT(line)))
		return "stuck high";
	return lines & ~ever_apart ? "shorted to another line" : NULL;
}

/* Sends each line high alone, then low alone, and names the lines that do not follow. */
static bool find_stuck_lines(struct monolcd *lcd, unsigned long lines,
			     u8 (*echo)(struct monolcd *lcd, u8 pattern), struct seq_file *report)
{
	unsigned int line, i, count = 0, garbled = 0;
	u8 patterns[16], answers[16];
	unsigned long faulty = 0;

	for_each_set_bit(line, &lines, 8) {
		patterns[count++] = BIT(line);
		patterns[count++] = lines & ~BIT(line);
	}
	for (i = 0; i < count; i++)
		answers[i] = echo(lcd, patterns[i]);

	for_each_set_bit(line, &lines, 8)
		faulty |= line_fault(line, lines, answers, count) ? BIT(line) : 0;
	for (i = 0; i < count; i++)
		garbled += !!((answers[i] ^ patterns[i]) & lines & ~faulty);

	/* Unless most lines follow, the answers say nothing about any one of them. */
	if (!faulty || hweight8(faulty) > hweight8(lines) / 2 || garbled > count / 4)
		return false;

	for_each_set_bit(line, &faulty, 8)
		seq_printf(report, "data lines: DB%u is %s\n", line,
			   line_fault(line, lines, answers, count));
	return true;
}

/*
 * A bad line can put a chip in 4-bit mode however it is wired, and leave no way to
 * tell it which nibble comes first. So both orders are tried.
 */
static bool find_stuck_through_ram(struct monolcd *lcd, struct seq_file *report)
{
	bool found = monolcd_bus_data_lines(lcd->bus) == MONOLCD_DATA &&
		     find_stuck_lines(lcd, MONOLCD_DATA, echo_from_ram, report);
	unsigned int order;

	for (order = 0; order < 2 && !found && lcd->ops->slip_nibble; order++) {
		monolcd_bus_narrow(lcd->bus, true);
		lcd->ops->slip_nibble(lcd);
		found = find_stuck_lines(lcd, HIGH_NIBBLE, echo_nibbles_from_ram, report);
		monolcd_bus_narrow(lcd->bus, false);
	}
	return found;
}

/* Overwrites the RAM, and leaves the display for the next update to restore. */
void monolcd_diagnose(struct monolcd *lcd, struct seq_file *report)
{
	u8 bytes[ADDRESS_TEST_SIZE], lines = monolcd_bus_data_lines(lcd->bus);

	monolcd_bus_set_diagnosing(lcd->bus, true);
	if (!lcd->stale)
		check_mirror(lcd, report);
	monolcd_bus_recover(lcd->bus);

	if (check_addresses(lcd, bytes)) {
		seq_puts(report, "data lines: ok\n");
		if (lcd->ops->peek)
			check_peek(lcd, bytes, report);
	} else if (!find_stuck_lines(lcd, lines, echo_from_pins, report) &&
		   !find_crossed_lines(lcd, bytes, report) &&
		   !find_stuck_through_ram(lcd, report)) {
		seq_puts(report,
			 "data lines: no sensible answer; check supply and control lines\n");
	}

	monolcd_bus_set_diagnosing(lcd->bus, false);
	lcd->stale = true;
}
