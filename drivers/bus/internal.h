/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the bus alone. */
#ifndef MONOLCD_BUS_INTERNAL_H
#define MONOLCD_BUS_INTERNAL_H

#include "measure.h"
#include "transport.h"

/**
 * struct monolcd_bus_chip - one of the chips, which are busy independently
 * @select: the levels of the select lines that reach it
 * @strobe: the line that it latches on
 * @last: the kind of its last byte
 * @latched: when that byte's strobe ended, once it has been sent
 * @busy_ns: how long that byte should take
 * @seen_ready: its status has shown since then that it is ready
 */
struct monolcd_bus_chip {
	u32 select;
	enum monolcd_line strobe;
	struct monolcd_cycle last;
	ktime_t latched;
	u32 busy_ns;
	bool seen_ready;
};

/**
 * struct monolcd_bus - a bus and the state of its chips
 * @transport: the way to the pins
 * @chips: by index
 * @busy_ns: the busy time after an ordinary byte
 * @narrow: a byte is two strobes on DB4 to DB7
 * @diagnosing: no status is trusted, and a fatal signal ends all traffic
 * @crossed: two data lines whose roles are exchanged, or 0
 * @measure: how long the chips have been seen to need
 * @writes: write strobes so far
 * @reads: read strobes so far
 * @run: cycles that have not been sent
 * @run_length: how many
 * @run_chips: the mask of the chips that all of them are for
 * @run_since: when the wait before the first began
 */
struct monolcd_bus {
	struct monolcd_transport *transport;
	struct monolcd_bus_chip chips[MONOLCD_MAX_CHIPS];
	u32 busy_ns;
	bool narrow;
	bool diagnosing;
	u8 crossed;
	struct monolcd_measure measure;
	u64 writes;
	u64 reads;
	struct monolcd_step run[MONOLCD_MAX_STEPS];
	unsigned int run_length;
	unsigned long run_chips;
	ktime_t run_since;
};

#endif
