// SPDX-License-Identifier: GPL-2.0
/*
 * Bus cycles on GPIO lines. Every wait is for a deadline counted from the edge
 * that caused it, so the work between two strobes costs no bus time.
 */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "../compat.h"
#include "monolcd.h"

#define ADDRESS_LINES	GENMASK(MONOLCD_LINE_DIR, MONOLCD_LINE_REGISTER)
#define SELECT_LINES	MONOLCD_SELECT(0xf)
#define TOWARDS_HOST	(BIT(MONOLCD_LINE_RW) | BIT(MONOLCD_LINE_DIR))

/* Shorter waits cost less to spin through than two context switches. */
#define WORTH_SLEEPING_NS	20000
/* Sleeps end this much early, to cover the wake-up. */
#define WAKE_UP_NS		3000
/* tdis of a 74LVC245 or 74HCT245, with margin */
#define TRANSCEIVER_TURN_NS	50

/* A clock that ticks every microsecond must not cut a 450 ns pulse short. */
static u32 measure_tick(void)
{
	s64 tick = S32_MAX;
	ktime_t start, now;
	int i;

	for (i = 0; i < 4; i++) {
		start = ktime_get();
		do {
			now = ktime_get();
		} while (now == start);
		tick = min(tick, ktime_sub(now, start));
	}
	return tick;
}

static int count_lines(struct monolcd_bus *bus, const char *name)
{
	int count = gpiod_count(bus->dev, name);

	return count == -ENOENT ? 0 : count;
}

/**
 * monolcd_bus_claim() - take the lines of one property and drive them inactive
 * @bus: the bus
 * @name: the property, without "-gpios"
 * @first: where its first line belongs
 * @min: the fewest lines that it may have
 * @max: the most
 *
 * Claim the strobes first and the data lines last: until its strobes are
 * inactive, the panel may be driving the bus.
 *
 * Return: the number of lines, or an error that has been logged.
 */
int monolcd_bus_claim(struct monolcd_bus *bus, const char *name, enum monolcd_line first,
		      unsigned int min, unsigned int max)
{
	int count = count_lines(bus, name);
	struct gpio_desc *line;
	int i;

	if (count < (int)min || count > (int)max) {
		if (min == max || !min)
			return dev_err_probe(bus->dev, -EINVAL, "%s-gpios: must have %u line%s\n",
					     name, max, max == 1 ? "" : "s");
		return dev_err_probe(bus->dev, -EINVAL, "%s-gpios: must have %u to %u lines\n",
				     name, min, max);
	}

	for (i = 0; i < count; i++) {
		line = monolcd_get_line(bus->dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(line))
			return PTR_ERR(line);
		bus->lines[first + i] = line;
		bus->wired |= BIT(first + i);
		bus->slow |= gpiod_cansleep(line);
		/* The claim was an edge, and what is claimed next must not follow at once. */
		gpiod_get_value_cansleep(line);
		ndelay(2 * bus->timing->recovery + bus->timing->hold);
	}
	return count;
}
EXPORT_SYMBOL_GPL(monolcd_bus_claim);

/* Completes the bus with dir-gpios and data-gpios. Returns the data width, or an error. */
int monolcd_bus_claim_data(struct monolcd_bus *bus, bool allow_four)
{
	int width = count_lines(bus, "data");
	struct gpio_desc *strobe = bus->lines[MONOLCD_LINE_STROBE];
	int ret;

	if (width != 8 && !(allow_four && width == 4))
		return monolcd_refuse(bus->dev, "data-gpios",
				      allow_four ? "have 4 or 8 lines" : "have 8 lines");

	ret = monolcd_bus_claim(bus, "dir", MONOLCD_LINE_DIR, 0, 1);
	if (ret < 0)
		return ret;

	ret = monolcd_bus_claim(bus, "data", 8 - width, width, width);
	if (ret < 0)
		return ret;

	bus->read_back = !gpiod_cansleep(strobe) && gpiod_get_value(strobe) >= 0;
	bus->tick_ns = measure_tick();
	return width;
}
EXPORT_SYMBOL_GPL(monolcd_bus_claim_data);

/* The same, for a bus with E, R/W and RS, whose E has been claimed. */
int monolcd_bus_claim_6800(struct monolcd_bus *bus, bool allow_four)
{
	int ret = monolcd_bus_claim(bus, "rw", MONOLCD_LINE_RW, 0, 1);

	if (!ret && bus->readable)
		return monolcd_refuse(bus->dev, "bus-readable", "come with rw-gpios");
	if (ret >= 0)
		ret = monolcd_bus_claim(bus, "rs", MONOLCD_LINE_REGISTER, 1, 1);
	return ret < 0 ? ret : monolcd_bus_claim_data(bus, allow_four);
}
EXPORT_SYMBOL_GPL(monolcd_bus_claim_6800);

static void note_result(struct monolcd_bus *bus, int ret)
{
	if (unlikely(ret < 0) && !bus->error)
		bus->error = ret;
}

static void spin_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

void monolcd_bus_wait(ktime_t deadline)
{
	ktime_t wake = ktime_sub_ns(deadline, WAKE_UP_NS);

	cond_resched();
	while (ktime_sub(deadline, ktime_get()) > WORTH_SLEEPING_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
	spin_until(deadline);
}
EXPORT_SYMBOL_GPL(monolcd_bus_wait);

/* Returns a time by which all that was set has reached the pins: a Pi 5 posts its writes. */
static ktime_t settle(struct monolcd_bus *bus)
{
	if (bus->read_back)
		note_result(bus, gpiod_get_raw_value(bus->lines[MONOLCD_LINE_STROBE]));
	return ktime_add_ns(ktime_get(), bus->tick_ns);
}

/* Sets those of the lines in @mask that differ from @levels, and returns which they were. */
static u32 set_lines(struct monolcd_bus *bus, u32 mask, u32 levels)
{
	u32 changed = (levels ^ bus->levels) & mask & bus->wired;
	struct gpio_desc *lines[MONOLCD_LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0;
	u32 rest;

	if (!changed || bus->error)
		return 0;

	for (rest = changed; rest; rest &= rest - 1) {
		unsigned int line = __ffs(rest);

		values |= (levels >> line & 1) << count;
		lines[count++] = bus->lines[line];
	}
	bus->levels ^= changed;
	if (count == 1)
		note_result(bus, gpiod_set_checked(lines[0], values));
	else
		note_result(bus, gpiod_set_array_value_cansleep(count, lines, NULL, &values));
	return changed;
}

static void wait_for_hold(struct monolcd_bus *bus)
{
	spin_until(ktime_add_ns(bus->released, bus->timing->hold));
}

static void turn_inward(struct monolcd_bus *bus)
{
	unsigned long data = bus->wired & MONOLCD_DATA;
	unsigned int line;

	bus->inward = true;
	for_each_set_bit(line, &data, 8)
		note_result(bus, gpiod_direction_input(bus->lines[line]));
}

static void turn_outward(struct monolcd_bus *bus, u32 levels)
{
	unsigned long data = bus->wired & MONOLCD_DATA;
	unsigned int line;

	set_lines(bus, TOWARDS_HOST, 0);
	spin_until(ktime_add_ns(settle(bus), max(TRANSCEIVER_TURN_NS, +bus->timing->setup)));

	/* After a failure the panel may still be driving. */
	for_each_set_bit(line, &data, 8) {
		if (!bus->error)
			note_result(bus, gpiod_direction_output(bus->lines[line],
								!!(levels & BIT(line))));
	}
	bus->levels = (bus->levels & ~MONOLCD_DATA) | (levels & MONOLCD_DATA);
	bus->inward = bus->error;
}

/* Sets the lines in @mask, then waits until a strobe may begin and it is @ready. */
static void prepare_strobe(struct monolcd_bus *bus, u32 mask, u32 word, ktime_t ready)
{
	ready = max(ready, ktime_add_ns(bus->released, bus->timing->recovery));
	if (set_lines(bus, mask, word) & ADDRESS_LINES)
		ready = max(ready, ktime_add_ns(settle(bus), bus->timing->setup));
	if (!bus->error)
		monolcd_bus_wait(ready);
}

static void end_strobe(struct monolcd_bus *bus, enum monolcd_line strobe)
{
	set_lines(bus, BIT(strobe), 0);
	bus->released = settle(bus);
}

/**
 * monolcd_bus_write() - one write cycle
 * @bus: the bus
 * @word: the data, with the register and select lines
 * @strobe: the line to pulse
 * @ready: when the chip stops being busy; the lines are set up before that
 *
 * Return: a time by which the chip had latched the data.
 */
ktime_t monolcd_bus_write(struct monolcd_bus *bus, u32 word, enum monolcd_line strobe,
			  ktime_t ready)
{
	if (bus->error)
		return 0;

	wait_for_hold(bus);
	if (bus->inward)
		turn_outward(bus, word);

	/* Data counts only at the trailing edge, so on a slow chip it joins the leading one. */
	prepare_strobe(bus, bus->slow ? ADDRESS_LINES : ADDRESS_LINES | MONOLCD_DATA, word, ready);
	set_lines(bus, MONOLCD_DATA | BIT(strobe), word | BIT(strobe));
	spin_until(ktime_add_ns(settle(bus), bus->timing->pulse));
	end_strobe(bus, strobe);
	bus->writes++;
	return bus->released;
}
EXPORT_SYMBOL_GPL(monolcd_bus_write);

static u8 get_data(struct monolcd_bus *bus)
{
	unsigned int first = __ffs(bus->wired);
	unsigned long values = 0;

	note_result(bus, gpiod_get_array_value_cansleep(8 - first, &bus->lines[first], NULL,
							&values));
	return values << first;
}

/* One read cycle. The bus stays turned towards the host, ready for the next poll. */
u8 monolcd_bus_read(struct monolcd_bus *bus, u32 address, enum monolcd_line strobe)
{
	const struct monolcd_bus_timing *timing = bus->timing;
	u8 data;

	if (WARN_ON_ONCE(!bus->readable) || bus->error)
		return 0;

	wait_for_hold(bus);
	if (!bus->inward)
		turn_inward(bus);

	prepare_strobe(bus, ADDRESS_LINES, address | TOWARDS_HOST, 0);
	set_lines(bus, BIT(strobe), BIT(strobe));
	spin_until(ktime_add_ns(settle(bus), max(timing->pulse, timing->access)));
	data = get_data(bus);
	end_strobe(bus, strobe);
	bus->reads++;
	return data;
}
EXPORT_SYMBOL_GPL(monolcd_bus_read);

/* Between updates no chip is selected and no line floats. */
void monolcd_bus_rest(struct monolcd_bus *bus)
{
	wait_for_hold(bus);
	if (bus->inward)
		turn_outward(bus, 0);
	set_lines(bus, SELECT_LINES, 0);
}

/* Parks every line inactive, trusting nothing that was set before a failure. */
void monolcd_bus_recover(struct monolcd_bus *bus)
{
	bus->error = 0;
	bus->levels = bus->wired;
	end_strobe(bus, MONOLCD_LINE_STROBE2);
	end_strobe(bus, MONOLCD_LINE_STROBE);
	monolcd_bus_rest(bus);
	set_lines(bus, ADDRESS_LINES | MONOLCD_DATA, 0);
	bus->released = ktime_add_ns(settle(bus), bus->timing->setup);
}

/* Exchanges the roles of two data lines. */
void monolcd_bus_swap(struct monolcd_bus *bus, unsigned int a, unsigned int b)
{
	swap(bus->lines[a], bus->lines[b]);
	if ((bus->levels >> a ^ bus->levels >> b) & 1)
		bus->levels ^= BIT(a) | BIT(b);
}

/* Drives @data without a strobe and returns what the host's own pins then read. */
u8 monolcd_bus_sense(struct monolcd_bus *bus, u8 data)
{
	monolcd_bus_rest(bus);
	set_lines(bus, MONOLCD_DATA, data);
	spin_until(ktime_add_ns(settle(bus), bus->timing->pulse));
	return get_data(bus);
}
