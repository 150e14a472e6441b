// SPDX-License-Identifier: GPL-2.0
/* Bus cycles on GPIO lines. Only lines that change are touched. */
#include <linux/bitops.h>
#include <linux/gpio/consumer.h>

#include "../compat.h"
#include "gpio.h"

#define ADDRESS_LINES	GENMASK(MONOLCD_LINE_DIR, MONOLCD_LINE_REGISTER)
#define SELECT_LINES	MONOLCD_SELECT(0xf)
#define TOWARDS_HOST	(BIT(MONOLCD_LINE_RW) | BIT(MONOLCD_LINE_DIR))

/* tdis of a 74LVC245 or 74HCT245, with margin */
#define TRANSCEIVER_TURN_NS	50
#define COMPARISONS		8
#define CLOCK_READINGS		32

/* Returns a time by which all that was set has reached the pins: a Pi 5 posts its writes. */
static __always_inline ktime_t monolcd_gpio_settle(struct monolcd_gpio *gpio)
{
	if (gpio->read_back)
		monolcd_note_error(&gpio->error,
				   gpiod_get_raw_value(gpio->lines[MONOLCD_LINE_STROBE]));
	return ktime_add_ns(ktime_get(), gpio->tick_ns);
}

static __always_inline void monolcd_gpio_set(struct monolcd_gpio *gpio, enum monolcd_line line,
					     bool level)
{
	if (!gpio->error)
		monolcd_note_error(&gpio->error, compat_gpiod_set(gpio->lines[line], level));
}

static void monolcd_gpio_set_together(struct monolcd_gpio *gpio, u32 changed, u32 levels)
{
	struct gpio_desc *lines[MONOLCD_LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; changed; changed &= changed - 1) {
		values |= (levels >> __ffs(changed) & 1) << count;
		lines[count++] = gpio->lines[__ffs(changed)];
	}
	if (!gpio->error)
		monolcd_note_error(&gpio->error,
				   gpiod_set_array_value_cansleep(count, lines, NULL, &values));
}

static __always_inline void monolcd_gpio_set_each(struct monolcd_gpio *gpio, u32 changed,
						  u32 levels)
{
	for (; changed; changed &= changed - 1)
		monolcd_gpio_set(gpio, __ffs(changed), levels >> __ffs(changed) & 1);
}

/* Sets those of the lines in @mask that differ from @levels, and returns which they were. */
static u32 monolcd_gpio_set_lines(struct monolcd_gpio *gpio, u32 mask, u32 levels)
{
	u32 changed = (levels ^ gpio->levels) & mask & gpio->wired;

	gpio->levels ^= changed;
	if (gpio->sets_together && changed & (changed - 1))
		monolcd_gpio_set_together(gpio, changed, levels);
	else
		monolcd_gpio_set_each(gpio, changed, levels);
	return changed;
}

static void monolcd_gpio_await_hold(struct monolcd_gpio *gpio)
{
	monolcd_spin_until(ktime_add_ns(gpio->released, gpio->interface->hold_ns));
}

static void monolcd_gpio_make_inputs(struct monolcd_gpio *gpio)
{
	unsigned long data = gpio->wired & MONOLCD_DATA;
	unsigned int line;

	gpio->data_is_input = true;
	for_each_set_bit(line, &data, BITS_PER_BYTE)
		monolcd_note_error(&gpio->error, gpiod_direction_input(gpio->lines[line]));
}

static void monolcd_gpio_make_outputs(struct monolcd_gpio *gpio, u32 levels)
{
	unsigned long data = gpio->wired & MONOLCD_DATA;
	unsigned int line;

	monolcd_gpio_set_lines(gpio, TOWARDS_HOST, 0);
	monolcd_spin_until(ktime_add_ns(monolcd_gpio_settle(gpio),
					TRANSCEIVER_TURN_NS + gpio->interface->setup_ns));

	/* After a failure the chip may still be driving. */
	for_each_set_bit(line, &data, BITS_PER_BYTE) {
		if (!gpio->error)
			monolcd_note_error(&gpio->error,
					   gpiod_direction_output(gpio->lines[line],
								  levels >> line & 1));
	}
	gpio->levels = (gpio->levels & ~MONOLCD_DATA) | (levels & MONOLCD_DATA);
	gpio->data_is_input = gpio->error;
}

/* Sets the lines in @mask, then waits until a strobe may begin, but not before @earliest. */
static void monolcd_gpio_prepare(struct monolcd_gpio *gpio, u32 mask, u32 word, ktime_t earliest)
{
	const struct monolcd_interface *interface = gpio->interface;

	earliest = max(earliest, ktime_add_ns(gpio->released, interface->recovery_ns));
	if (monolcd_gpio_set_lines(gpio, mask, word) & ADDRESS_LINES)
		earliest = max(earliest,
			       ktime_add_ns(monolcd_gpio_settle(gpio), interface->setup_ns));
	monolcd_wait_until(earliest);
}

static __always_inline void monolcd_gpio_end_strobe(struct monolcd_gpio *gpio,
						    enum monolcd_line strobe)
{
	monolcd_gpio_set(gpio, strobe, 0);
	gpio->released = monolcd_gpio_settle(gpio);
	gpio->levels &= ~BIT(strobe);
}

/* The lines are set up while the chip is busy; the strobe begins only afterwards. */
ktime_t monolcd_gpio_write(struct monolcd_gpio *gpio, const struct monolcd_step *step,
			   ktime_t since)
{
	enum monolcd_line strobe = __ffs(step->word & MONOLCD_STROBES);
	ktime_t ready = since + step->wait_ns;
	u32 word = step->word;

	monolcd_gpio_await_hold(gpio);
	if (gpio->data_is_input)
		monolcd_gpio_make_outputs(gpio, word);

	if (gpio->sleeps) {
		/* Data counts only at the trailing edge, so it can share the leading one's call. */
		monolcd_gpio_prepare(gpio, ADDRESS_LINES, word, ready);
		monolcd_gpio_set_lines(gpio, MONOLCD_DATA | BIT(strobe), word);
	} else {
		monolcd_gpio_prepare(gpio, ADDRESS_LINES | MONOLCD_DATA, word, ready);
		monolcd_gpio_set(gpio, strobe, 1);
	}
	monolcd_spin_until(ktime_add_ns(monolcd_gpio_settle(gpio), gpio->interface->pulse_ns));
	monolcd_gpio_end_strobe(gpio, strobe);
	return gpio->released;
}

static u8 monolcd_gpio_get_data(struct monolcd_gpio *gpio, u8 mask)
{
	unsigned int first, count;
	unsigned long values = 0;

	mask &= gpio->wired;
	if (!mask)
		return 0;

	first = __ffs(mask);
	count = fls(mask) - first;
	monolcd_note_error(&gpio->error,
			   gpiod_get_array_value_cansleep(count, &gpio->lines[first], NULL,
							  &values));
	return values << first;
}

/* The data lines stay inputs, ready for the next poll. */
u8 monolcd_gpio_read(struct monolcd_gpio *gpio, u32 address, enum monolcd_line strobe, u8 mask,
		     ktime_t *sampled, ktime_t *seen)
{
	const struct monolcd_interface *interface = gpio->interface;
	u8 data;

	monolcd_gpio_await_hold(gpio);
	if (!gpio->data_is_input)
		monolcd_gpio_make_inputs(gpio);

	monolcd_gpio_prepare(gpio, ADDRESS_LINES, address | TOWARDS_HOST, 0);
	monolcd_gpio_set(gpio, strobe, 1);
	*sampled = ktime_add_ns(monolcd_gpio_settle(gpio),
				max(interface->pulse_ns, interface->access_ns));
	monolcd_spin_until(*sampled);
	data = monolcd_gpio_get_data(gpio, mask);
	*seen = ktime_add_ns(ktime_get(), gpio->tick_ns);
	monolcd_gpio_end_strobe(gpio, strobe);
	return data;
}

void monolcd_gpio_rest(struct monolcd_gpio *gpio)
{
	monolcd_gpio_await_hold(gpio);
	if (gpio->data_is_input)
		monolcd_gpio_make_outputs(gpio, 0);
	monolcd_gpio_set_lines(gpio, SELECT_LINES, 0);
}

/*
 * gpiolib does not tell whether a chip can set several lines at once, and where it cannot, asking
 * is the slower way. So time both, with the levels that the lines have already.
 */
static void monolcd_gpio_compare_ways(struct monolcd_gpio *gpio)
{
	s64 together = S64_MAX, apart = S64_MAX;
	u32 lines = gpio->wired & MONOLCD_DATA;
	ktime_t start, middle;
	int i;

	for (i = 0; i < COMPARISONS && !gpio->sleeps; i++) {
		start = ktime_get();
		monolcd_gpio_set_together(gpio, lines, gpio->levels);
		middle = ktime_get();
		monolcd_gpio_set_each(gpio, lines, gpio->levels);
		apart = min(apart, ktime_sub(ktime_get(), middle));
		together = min(together, ktime_sub(middle, start));
	}
	gpio->sets_together = gpio->sleeps || together < apart - apart / 4;
	gpio->has_compared = !gpio->error;
}

void monolcd_gpio_recover(struct monolcd_gpio *gpio)
{
	gpio->levels = gpio->wired;
	monolcd_gpio_set_lines(gpio, MONOLCD_STROBES & ~BIT(MONOLCD_LINE_STROBE), 0);
	monolcd_gpio_end_strobe(gpio, MONOLCD_LINE_STROBE);
	monolcd_gpio_rest(gpio);
	monolcd_gpio_set_lines(gpio, ADDRESS_LINES | MONOLCD_DATA, 0);
	if (!gpio->has_compared)
		monolcd_gpio_compare_ways(gpio);
	gpio->released = ktime_add_ns(monolcd_gpio_settle(gpio), gpio->interface->setup_ns);
}

/* DIR stays: it goes to the transceiver, which would otherwise drive against the host. */
void monolcd_gpio_ground(struct monolcd_gpio *gpio)
{
	unsigned long lines = gpio->wired & ~BIT(MONOLCD_LINE_DIR);
	unsigned int line;

	for_each_set_bit(line, &lines, MONOLCD_LINE_COUNT)
		gpiod_set_raw_value_cansleep(gpio->lines[line], 0);
}

u8 monolcd_gpio_sense(struct monolcd_gpio *gpio, u8 data)
{
	monolcd_gpio_rest(gpio);
	monolcd_gpio_set_lines(gpio, MONOLCD_DATA, data);
	monolcd_spin_until(ktime_add_ns(monolcd_gpio_settle(gpio), gpio->interface->pulse_ns));
	return monolcd_gpio_get_data(gpio, 0xff);
}

/*
 * A clock that ticks every microsecond must not cut a 450 ns pulse short. One that has
 * always moved by the next reading needs no allowance: reading it takes longer than a tick.
 */
static u32 monolcd_measure_tick(void)
{
	bool stood_still = false;
	s64 tick = S32_MAX;
	ktime_t start, now;
	int i;

	for (i = 0; i < CLOCK_READINGS; i++) {
		start = ktime_get();
		while ((now = ktime_get()) == start)
			stood_still = true;
		tick = min(tick, ktime_sub(now, start));
	}
	return stood_still ? tick : 0;
}

void monolcd_gpio_init(struct monolcd_gpio *gpio)
{
	struct gpio_desc *strobe = gpio->lines[MONOLCD_LINE_STROBE];
	unsigned long wired = gpio->wired;
	unsigned int line;

	for_each_set_bit(line, &wired, MONOLCD_LINE_COUNT)
		gpio->sleeps |= gpiod_cansleep(gpio->lines[line]);
	gpio->read_back = !gpiod_cansleep(strobe) && gpiod_get_value(strobe) >= 0;
	gpio->tick_ns = monolcd_measure_tick();
}
