// SPDX-License-Identifier: GPL-2.0
/* KUnit tests of the bus: what it asks of a transport, and when it polls. */
#include "../bus/measure.h"
#include "fake.h"

static const struct monolcd_cycle plain = { .busy_times = 1, .status_mask = FAKE_BUSY };
static const struct monolcd_cycle timed = {
	.busy_times = 1, .status_mask = FAKE_BUSY, .timed = true,
};

static const struct monolcd_cycle verified = {
	.busy_times = 1, .status_mask = FAKE_BUSY, .timed = true, .verified = true,
};

static void send(struct fake *fake, const struct monolcd_cycle *cycle, unsigned int count)
{
	while (count--)
		monolcd_bus_write(fake->bus, BIT(0), cycle, 0x11);
}

static void each_byte_waits_for_the_one_before(struct kunit *test)
{
	static const struct monolcd_cycle twice = { MONOLCD_REGISTER, .busy_times = 2 };
	static const struct monolcd_cycle slow = { .least_ns = 7000, .busy_times = 1 };
	struct fake *fake = fake_bus(test, 0xff, false);

	monolcd_bus_write_run(fake->bus, BIT(0), &plain, "\1\2", 2);
	monolcd_bus_write(fake->bus, BIT(0), &twice, 3);
	monolcd_bus_write(fake->bus, BIT(0), &slow, 4);
	monolcd_bus_write(fake->bus, BIT(0), &plain, 5);
	FAKE_EXPECT(test, "01 +1000 02 +1000 103 +2000 04 +7000 05");
}

static void chips_are_busy_independently(struct kunit *test)
{
	static const struct monolcd_cycle slow = { .least_ns = 7000 };
	struct fake *fake = fake_bus(test, 0xff, false);

	monolcd_bus_wire_chip(fake->bus, 0, MONOLCD_SELECT(1), MONOLCD_LINE_STROBE);
	monolcd_bus_wire_chip(fake->bus, 1, MONOLCD_SELECT(2), MONOLCD_LINE_STROBE);
	monolcd_bus_write(fake->bus, BIT(0), &slow, 1);
	monolcd_bus_write(fake->bus, BIT(1), &plain, 2);
	monolcd_bus_write(fake->bus, BIT(0) | BIT(1), &plain, 3);
	FAKE_EXPECT(test, "201 402 +7000 603");
}

static void bytes_for_one_chip_reach_the_transport_as_a_run(struct kunit *test)
{
	struct fake *fake = fake_bus(test, 0xf0, false);

	send(fake, &plain, MONOLCD_MAX_STEPS / 2);
	KUNIT_EXPECT_EQ(test, fake->runs, 0);
	send(fake, &plain, 1);
	KUNIT_EXPECT_EQ(test, fake->runs, 1);
	monolcd_bus_rest(fake->bus);
	KUNIT_EXPECT_EQ(test, fake->runs, 2);
}

static void four_lines_take_the_high_nibble_first(struct kunit *test)
{
	static const struct monolcd_cycle half = { .busy_times = 1, .one_strobe = true };
	struct fake *fake = fake_bus(test, 0xf0, false);

	monolcd_bus_write(fake->bus, BIT(0), &half, 0x30);
	monolcd_bus_write(fake->bus, BIT(0), &plain, 0x40);
	monolcd_bus_write(fake->bus, BIT(0), &plain, 0x05);
	FAKE_EXPECT(test, "30 +1000 40 00 +1000 05 50");
}

static void a_readable_bus_polls_until_the_chip_is_ready(struct kunit *test)
{
	static const struct monolcd_cycle blind = {
		.busy_times = 1, .status_mask = FAKE_BUSY, .blind = true,
	};
	struct fake *fake = fake_bus(test, 0xff, true);

	fake->chip_ns = 1200;
	send(fake, &blind, 2);
	send(fake, &plain, 1);
	FAKE_EXPECT(test, "11 +6000 11 r r r 11 r r r");
}

static void a_chip_that_stays_busy_fails_the_bus_until_it_recovers(struct kunit *test)
{
	struct fake *fake = fake_bus(test, 0xff, true);

	fake->chip_ns = U32_MAX;
	send(fake, &plain, 3);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), -ETIMEDOUT);
	FAKE_EXPECT(test, "r r r r r r r r r r r r r");

	fake->chip_ns = 0;
	monolcd_bus_recover(fake->bus);
	send(fake, &plain, 1);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), 0);
	FAKE_EXPECT(test, "r 11 r");
}

/* A restart, in which every byte is polled */
static struct fake *measured_bus(struct kunit *test, u32 chip_ns)
{
	struct fake *fake = fake_bus(test, 0xff, true);

	fake->chip_ns = chip_ns;
	send(fake, &timed, 2 * MONOLCD_FIRST_SAMPLES);
	KUNIT_EXPECT_GE(test, fake->polls, 2 * MONOLCD_FIRST_SAMPLES);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 0);
	monolcd_bus_rest(fake->bus);
	fake->polls = 0;
	return fake;
}

static void only_timed_cycles_go_unpolled(struct kunit *test)
{
	struct fake *fake = measured_bus(test, 4000);

	send(fake, &timed, MONOLCD_SAMPLE_INTERVAL);
	/* Eight before the first byte, and eight while that one is watched */
	KUNIT_EXPECT_EQ(test, fake->polls, 2 * 8);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 5000);

	send(fake, &plain, 4);
	KUNIT_EXPECT_EQ(test, fake->polls, (2 + 4) * 8);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 0);
}

static void a_chip_that_slows_down_in_a_run_fails_it(struct kunit *test)
{
	struct fake *fake = measured_bus(test, 4000);

	send(fake, &timed, 10);
	fake->chip_ns = 8000;
	send(fake, &timed, MONOLCD_SAMPLE_INTERVAL);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), -EAGAIN);
}

static void a_chip_that_slows_down_between_updates_loses_nothing(struct kunit *test)
{
	struct fake *fake = measured_bus(test, 4000);

	fake->chip_ns = 8000;
	send(fake, &timed, 3);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), 0);
	KUNIT_EXPECT_GE(test, fake->last_wait_ns, 8000);
}

static void a_poll_that_was_preempted_does_not_shorten_the_wait(struct kunit *test)
{
	struct fake *fake = fake_bus(test, 0xff, true);

	fake->chip_ns = 4000;
	fake->preempted_ns = 6000;
	send(fake, &timed, MONOLCD_FIRST_SAMPLES);
	monolcd_bus_rest(fake->bus);
	send(fake, &timed, 3);
	KUNIT_EXPECT_GE(test, fake->last_wait_ns, 4000);
}

static void a_poll_that_was_preempted_does_not_hide_a_slower_chip(struct kunit *test)
{
	struct fake *fake = measured_bus(test, 4000);

	fake->chip_ns = 8000;
	fake->preempted_ns = 9000;
	send(fake, &timed, 1);
	fake->preempted_ns = 0;
	send(fake, &timed, 3);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), 0);
	KUNIT_EXPECT_GE(test, fake->last_wait_ns, 8000);
}

static void the_busy_time_is_trusted_only_until_a_loss(struct kunit *test)
{
	struct fake *fake = measured_bus(test, 0);

	monolcd_bus_set_busy_time(fake->bus, 200);
	send(fake, &timed, 3);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 625);
	send(fake, &verified, 3);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 200);

	monolcd_bus_report_loss(fake->bus);
	KUNIT_EXPECT_EQ(test, monolcd_bus_error(fake->bus), -EAGAIN);
	monolcd_bus_recover(fake->bus);
	send(fake, &verified, MONOLCD_FIRST_SAMPLES);
	monolcd_bus_rest(fake->bus);
	send(fake, &verified, 3);
	KUNIT_EXPECT_EQ(test, fake->last_wait_ns, 625);
}

static struct kunit_case bus_cases[] = {
	KUNIT_CASE(each_byte_waits_for_the_one_before),
	KUNIT_CASE(chips_are_busy_independently),
	KUNIT_CASE(bytes_for_one_chip_reach_the_transport_as_a_run),
	KUNIT_CASE(four_lines_take_the_high_nibble_first),
	KUNIT_CASE(a_readable_bus_polls_until_the_chip_is_ready),
	KUNIT_CASE(a_chip_that_stays_busy_fails_the_bus_until_it_recovers),
	KUNIT_CASE(only_timed_cycles_go_unpolled),
	KUNIT_CASE(a_chip_that_slows_down_in_a_run_fails_it),
	KUNIT_CASE(a_chip_that_slows_down_between_updates_loses_nothing),
	KUNIT_CASE(a_poll_that_was_preempted_does_not_shorten_the_wait),
	KUNIT_CASE(a_poll_that_was_preempted_does_not_hide_a_slower_chip),
	KUNIT_CASE(the_busy_time_is_trusted_only_until_a_loss),
	{ }
};

static struct kunit_suite bus_suite = {
	.name = "monolcd-bus",
	.init = fake_init,
	.exit = fake_exit,
	.test_cases = bus_cases,
};

kunit_test_suite(bus_suite);
