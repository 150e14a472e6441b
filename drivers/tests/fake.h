/* SPDX-License-Identifier: GPL-2.0 */
/* A transport that writes down what it is asked to do, in place of doing it. */
#ifndef MONOLCD_FAKE_H
#define MONOLCD_FAKE_H

#include <kunit/test.h>

#include "../bus/transport.h"

#define FAKE_BUSY_NS	1000
#define FAKE_BUSY	0x80

/**
 * struct fake - the transport, and a bus on it
 * @base: what the bus sees
 * @bus: the bus, whose busy time is %FAKE_BUSY_NS
 * @dev: owns the bus
 * @now: a clock that only the cycles move, far in the past so that nothing sleeps
 * @latched: when the last write ended
 * @chip_ns: status shows %FAKE_BUSY for so long after that
 * @preempted_ns: each read looks at the lines so much later than it meant to
 * @runs: how many runs have been written
 * @polls: how many reads there have been
 * @last_wait_ns: what the last write was told to wait for
 * @log: each write as its word in hex, with "+NS" before it for a wait; each read as "r"
 */
struct fake {
	struct monolcd_transport base;
	struct monolcd_bus *bus;
	struct device *dev;
	ktime_t now;
	ktime_t latched;
	u32 chip_ns;
	u32 preempted_ns;
	unsigned int runs;
	unsigned int polls;
	u32 last_wait_ns;
	char log[256];
};

/* For &kunit_suite: test->priv becomes a struct fake. */
int fake_init(struct kunit *test);
void fake_exit(struct kunit *test);

/* Gives the fake a bus whose data lines are @data. */
struct fake *fake_bus(struct kunit *test, u8 data, bool readable);

/* Compares the traffic since the last call. */
#define FAKE_EXPECT(test, expected) do {			\
	struct kunit *current_test = test;			\
	struct fake *transport = current_test->priv;		\
								\
	if (!transport->base.readable)				\
		monolcd_bus_rest(transport->bus);		\
	KUNIT_EXPECT_STREQ(current_test, (char *)strim(transport->log), expected); \
	transport->log[0] = '\0';				\
} while (0)

#endif
