// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes to and from the chips, each as soon as its chip is ready. Every wait is for a
 * deadline counted from the strobe that caused it, so work in between costs no bus time.
 */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/sched/signal.h>

#include "../compat.h"
#include "internal.h"

/* A chip on a readable bus may be this many times slower than busy-time-ns says. */
#define SLOW_CHIP_FACTOR	6
#define POLL_TIMEOUT_NS		(10 * NSEC_PER_MSEC)
#define POLLS_PER_BUSY_TIME	4
/* On four lines */
#define STEPS_PER_BYTE		2

/* While a byte is watched, the pause between polls is this fraction of the time so far. */
#define SAMPLE_RESOLUTION	32
/* The first poll comes at varying times, so that the bounds get closer than one poll. */
#define SAMPLE_PHASES		16
#define SAMPLE_PHASE_NS		128

static u8 monolcd_bus_route(const struct monolcd_bus *bus, u8 data)
{
	return unlikely(bus->crossed) && hweight8(data & bus->crossed) == 1 ? data ^ bus->crossed :
									      data;
}

/* How long a chip that cannot be asked just now is sure to need */
static u32 monolcd_bus_blind_ns(const struct monolcd_bus *bus, const struct monolcd_bus_chip *chip)
{
	return chip->busy_ns * (bus->transport->readable ? SLOW_CHIP_FACTOR : 1);
}

static u32 monolcd_bus_status_address(const struct monolcd_bus *bus)
{
	return bus->transport->interface->status_address;
}

static bool monolcd_bus_has_failed(struct monolcd_bus *bus)
{
	if (unlikely(bus->diagnosing) && fatal_signal_pending(current))
		monolcd_transport_note(bus->transport, -EINTR);
	return bus->transport->error;
}

static u8 monolcd_bus_read_strobe(struct monolcd_bus *bus, const struct monolcd_bus_chip *chip,
				  u32 address, u8 mask, ktime_t *sampled, ktime_t *seen)
{
	struct monolcd_transport *transport = bus->transport;
	bool has_own_strobe = transport->wired & BIT(MONOLCD_LINE_READ_STROBE);

	bus->reads++;
	return monolcd_bus_route(bus, transport->ops->read(transport, address | chip->select,
				 has_own_strobe ? MONOLCD_LINE_READ_STROBE : chip->strobe,
				 monolcd_bus_route(bus, mask), sampled, seen));
}

/* Only the bits in @mask are valid. */
static u8 monolcd_bus_read_byte(struct monolcd_bus *bus, const struct monolcd_bus_chip *chip,
				u32 address, u8 mask, ktime_t *sampled, ktime_t *seen)
{
	ktime_t unused;
	u8 high;

	*sampled = 0;
	*seen = 0;
	if (WARN_ON_ONCE(!bus->transport->readable) || monolcd_bus_has_failed(bus))
		return 0;
	if (!bus->narrow)
		return monolcd_bus_read_strobe(bus, chip, address, mask, sampled, seen);

	high = monolcd_bus_read_strobe(bus, chip, address, mask & 0xf0, sampled, seen) & 0xf0;
	return high | monolcd_bus_read_strobe(bus, chip, address, mask << 4, &unused, seen) >> 4;
}

static u32 monolcd_bus_since_latch(const struct monolcd_bus_chip *chip, ktime_t time)
{
	return min_t(s64, ktime_sub(time, chip->latched), NSEC_PER_SEC);
}

/*
 * Polls until @chip is ready; if @watch is set, closely enough to measure it. One more
 * poll always follows the timeout, so being preempted is no failure.
 */
static void monolcd_bus_poll(struct monolcd_bus *bus, struct monolcd_bus_chip *chip, bool watch)
{
	ktime_t sampled, seen, give_up = 0;
	u8 status;
	u32 after;

	if (chip->last.unpolled_ns)
		monolcd_wait_until(chip->latched + chip->last.unpolled_ns);
	for (;;) {
		status = monolcd_bus_read_byte(bus, chip, monolcd_bus_status_address(bus),
					       chip->last.status_mask, &sampled, &seen);
		if (bus->transport->error)
			return;

		chip->seen_ready = (status & chip->last.status_mask) == chip->last.status_ready;
		if (chip->seen_ready) {
			/* Preemption may have put the look at the lines long after @sampled. */
			if (watch)
				monolcd_note_ready(&bus->measure,
						   monolcd_bus_since_latch(chip, seen));
			return;
		}

		after = monolcd_bus_since_latch(chip, sampled);
		if (watch)
			monolcd_note_busy(&bus->measure, after);
		if (!give_up) {
			give_up = sampled + monolcd_bus_blind_ns(bus, chip) + POLL_TIMEOUT_NS;
		} else if (give_up == KTIME_MAX) {
			monolcd_transport_note(bus->transport, -ETIMEDOUT);
			return;
		} else if (ktime_after(sampled, give_up)) {
			give_up = KTIME_MAX;
		}
		monolcd_wait_until(sampled + (watch ? after / SAMPLE_RESOLUTION :
						      max(chip->busy_ns, bus->busy_ns) /
						      POLLS_PER_BUSY_TIME));
	}
}

/* Measures the byte that @chip has just been given. */
static void monolcd_bus_watch(struct monolcd_bus *bus, struct monolcd_bus_chip *chip)
{
	struct monolcd_measure *measure = &bus->measure;
	u32 phase_ns = measure->samples % SAMPLE_PHASES * SAMPLE_PHASE_NS;

	monolcd_wait_until(chip->latched + measure->busy_ns + phase_ns);
	monolcd_bus_poll(bus, chip, true);

	/* The chip has slowed down, and may have missed bytes that were timed. */
	if (measure->timed_ns && measure->busy_ns >= measure->timed_ns)
		monolcd_transport_note(bus->transport, -EAGAIN);
	/* A poll that came late has not shown that the safe wait is still enough. */
	else if (measure->last_ready_ns > monolcd_safe_wait_ns(measure))
		measure->until_sample = 0;
	else
		measure->timed_ns = 0;
}

static u32 monolcd_bus_timed_ns(struct monolcd_bus *bus, const struct monolcd_cycle *cycle)
{
	struct monolcd_measure *measure = &bus->measure;

	measure->timed_ns = monolcd_safe_wait_ns(measure);
	if (cycle->verified && !measure->busy_ns && !measure->lost_bytes)
		measure->timed_ns = min(measure->timed_ns, bus->busy_ns);
	return measure->timed_ns;
}

/* Returns how long after its last byte @chip can take one of @cycle, polling if need be. */
static u32 monolcd_bus_await(struct monolcd_bus *bus, struct monolcd_bus_chip *chip,
			     const struct monolcd_cycle *cycle)
{
	if (!monolcd_bus_is_polled(bus) || cycle->blind)
		return monolcd_bus_blind_ns(bus, chip);
	if (chip->seen_ready)
		return 0;
	if (cycle->timed && chip->last.timed && bus->measure.may_time)
		return monolcd_bus_timed_ns(bus, cycle);

	monolcd_bus_poll(bus, chip, false);
	return 0;
}

static void monolcd_bus_note_byte(struct monolcd_bus *bus, struct monolcd_bus_chip *chip,
				  const struct monolcd_cycle *cycle)
{
	chip->last = *cycle;
	chip->busy_ns = max(cycle->least_ns, cycle->busy_times * bus->busy_ns);
	chip->seen_ready = false;
}

static void monolcd_bus_add_step(struct monolcd_bus *bus, u32 address, u8 data, u32 wait_ns)
{
	bus->run[bus->run_length++] = (struct monolcd_step){
		address | monolcd_bus_route(bus, data), wait_ns
	};
}

static void monolcd_bus_send_run(struct monolcd_bus *bus)
{
	unsigned long chips;
	ktime_t latched;

	if (!bus->run_length)
		return;

	latched = bus->transport->ops->write(bus->transport, bus->run, bus->run_length,
					     bus->run_since);
	for (chips = bus->run_chips; chips; chips &= chips - 1)
		bus->chips[__ffs(chips)].latched = latched;
	bus->writes += bus->run_length;
	bus->run_length = 0;
}

/**
 * monolcd_bus_write() - send one byte, now or with those that follow
 * @bus: the bus
 * @chips: a mask of those that are to take it; several must share their strobe line
 * @cycle: the kind of byte
 * @byte: its value
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_bus_write(struct monolcd_bus *bus, unsigned long chips,
		       const struct monolcd_cycle *cycle, u8 byte)
{
	u32 address = cycle->address, wait_ns = 0, chip_ns;
	struct monolcd_bus_chip *chip = NULL;
	unsigned long rest;
	ktime_t since = 0;

	if (chips != bus->run_chips || bus->run_length + STEPS_PER_BYTE > MONOLCD_MAX_STEPS)
		monolcd_bus_send_run(bus);

	for (rest = chips; rest; rest &= rest - 1) {
		chip = &bus->chips[__ffs(rest)];
		/* Before a chip's first byte, the status of this kind is all there is to go by. */
		if (unlikely(!chip->last.status_mask))
			chip->last = *cycle;
		chip_ns = monolcd_bus_await(bus, chip, cycle);
		if (chip->latched + chip_ns >= since + wait_ns) {
			since = chip->latched;
			wait_ns = chip_ns;
		}
		address |= chip->select | BIT(chip->strobe);
	}
	if (!chip || monolcd_bus_has_failed(bus))
		return;

	if (!bus->run_length) {
		bus->run_chips = chips;
		bus->run_since = since;
	}
	for (rest = chips; rest; rest &= rest - 1)
		monolcd_bus_note_byte(bus, &bus->chips[__ffs(rest)], cycle);
	monolcd_bus_add_step(bus, address, byte, wait_ns);
	/* During the check, a bad line may have left a chip taking each nibble for a byte. */
	if (bus->narrow && !cycle->one_strobe)
		monolcd_bus_add_step(bus, address, byte << 4,
				     bus->diagnosing ? monolcd_bus_blind_ns(bus, chip) : 0);

	/* What follows on a readable bus may be a poll. */
	if (bus->transport->readable)
		monolcd_bus_send_run(bus);
	if (monolcd_bus_is_polled(bus) && !cycle->blind && cycle->busy_times == 1 &&
	    monolcd_sample_is_due(&bus->measure))
		monolcd_bus_watch(bus, chip);
}
EXPORT_SYMBOL_GPL(monolcd_bus_write);

/**
 * monolcd_bus_write_run() - send bytes of one kind
 * @bus: the bus
 * @chips: as for monolcd_bus_write()
 * @cycle: the kind of the bytes
 * @bytes: their values
 * @count: how many
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_bus_write_run(struct monolcd_bus *bus, unsigned long chips,
			   const struct monolcd_cycle *cycle, const u8 *bytes, unsigned int count)
{
	while (count-- && !bus->transport->error)
		monolcd_bus_write(bus, chips, cycle, *bytes++);
}
EXPORT_SYMBOL_GPL(monolcd_bus_write_run);

static void monolcd_bus_await_reading(struct monolcd_bus *bus, struct monolcd_bus_chip *chip)
{
	static const struct monolcd_cycle untimed;
	u32 wait_ns = monolcd_bus_await(bus, chip, &untimed);

	if (wait_ns && !monolcd_bus_has_failed(bus))
		monolcd_wait_until(chip->latched + wait_ns);
}

/**
 * monolcd_bus_read() - read one byte of data from a readable bus
 * @bus: the bus
 * @chip: the chip's index
 * @cycle: as for writing the same register
 *
 * Context: sleeps. The caller holds the display's lock.
 * Return: the byte, or 0 after a failure.
 */
u8 monolcd_bus_read(struct monolcd_bus *bus, unsigned int chip, const struct monolcd_cycle *cycle)
{
	struct monolcd_bus_chip *source = &bus->chips[chip];
	ktime_t sampled, seen;
	u8 byte;

	monolcd_bus_await_reading(bus, source);
	byte = monolcd_bus_read_byte(bus, source, cycle->address, 0xff, &sampled, &seen);
	if (bus->transport->error)
		return 0;

	monolcd_bus_note_byte(bus, source, cycle);
	source->latched = ktime_get();
	/* Only writes are measured. */
	source->last.timed = false;
	return byte;
}
EXPORT_SYMBOL_GPL(monolcd_bus_read);

/**
 * monolcd_bus_read_status() - read the whole status of a chip that has become ready
 * @bus: a readable bus
 * @chip: the chip's index
 * @settle_ns: how much longer its status needs to be valid
 *
 * Context: sleeps. The caller holds the display's lock.
 * Return: the status, or 0 after a failure.
 */
u8 monolcd_bus_read_status(struct monolcd_bus *bus, unsigned int chip, u32 settle_ns)
{
	ktime_t sampled, seen;

	monolcd_bus_await_reading(bus, &bus->chips[chip]);
	monolcd_wait_until(ktime_add_ns(ktime_get(), settle_ns));
	return monolcd_bus_read_byte(bus, &bus->chips[chip], monolcd_bus_status_address(bus), 0xff,
				     &sampled, &seen);
}
EXPORT_SYMBOL_GPL(monolcd_bus_read_status);

/**
 * monolcd_bus_report_loss() - say that bytes of a verified cycle did not read back
 * @bus: the bus
 *
 * This fails the update, and later ones wait as long as was measured.
 *
 * Context: the caller holds the display's lock.
 */
void monolcd_bus_report_loss(struct monolcd_bus *bus)
{
	if (bus->transport->error)
		return;
	bus->measure.lost_bytes = true;
	bus->transport->error = -EAGAIN;
}
EXPORT_SYMBOL_GPL(monolcd_bus_report_loss);

/**
 * monolcd_bus_rest() - end an update: all is sent, no chip is selected and no line floats
 * @bus: the bus
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_bus_rest(struct monolcd_bus *bus)
{
	unsigned int i;

	monolcd_bus_send_run(bus);
	if (bus->transport->ops->rest)
		bus->transport->ops->rest(bus->transport);

	/* Much can happen before the next update, so it begins by polling and measuring. */
	for (i = 0; i < MONOLCD_MAX_CHIPS; i++) {
		bus->chips[i].seen_ready = false;
		bus->chips[i].last.timed = false;
	}
	bus->measure.until_sample = 0;
	bus->measure.timed_ns = 0;
	bus->measure.may_time = bus->measure.samples == MONOLCD_FIRST_SAMPLES;
}
EXPORT_SYMBOL_GPL(monolcd_bus_rest);

/**
 * monolcd_bus_recover() - forget a failure and all that was measured, and park the lines
 * @bus: the bus
 *
 * Context: sleeps. The caller holds the display's lock.
 */
void monolcd_bus_recover(struct monolcd_bus *bus)
{
	unsigned int i;

	bus->transport->error = 0;
	if (bus->transport->ops->recover)
		bus->transport->ops->recover(bus->transport);

	/* Parking the lines may have ended a strobe. */
	for (i = 0; i < MONOLCD_MAX_CHIPS; i++) {
		bus->chips[i].seen_ready = false;
		bus->chips[i].latched = ktime_get();
		bus->chips[i].busy_ns = max(bus->chips[i].busy_ns, bus->busy_ns);
	}
	bus->measure = (struct monolcd_measure){ .lost_bytes = bus->measure.lost_bytes };
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_bus_recover);

/* For a chip without a supply, which a high input would feed through its protection diode */
void monolcd_bus_ground(struct monolcd_bus *bus)
{
	if (bus->transport->ops->ground)
		bus->transport->ops->ground(bus->transport);
}
