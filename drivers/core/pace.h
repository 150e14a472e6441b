/* SPDX-License-Identifier: GPL-2.0 */
/* How soon the next update may come, under a limit on their rate and on their CPU time. */
#ifndef MONOLCD_PACE_H
#define MONOLCD_PACE_H

#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#define MONOLCD_NO_LOAD_LIMIT	100
/* Updates may run this far ahead of their share of the CPU, so a short burst is not held up. */
#define MONOLCD_BURST_NS	(200 * NSEC_PER_MSEC)
/* The timer and the worker's wake-up, which the worker cannot see itself spend */
#define MONOLCD_WAKE_UP_COST_NS	(50 * NSEC_PER_USEC)
/* Nor does it see the interrupts that end its sleeps, for which one part in this many is added. */
#define MONOLCD_UNSEEN_FRACTION	64

/**
 * struct monolcd_pace - the limits, and how much of them has been used
 * @max_fps: the most updates in a second, or 0 for any number
 * @max_load: the percentage of one CPU that updates may average
 * @next_frame: when @max_fps allows the next update
 * @paid_until: when the CPU time so far will have come down to @max_load
 */
struct monolcd_pace {
	u32 max_fps;
	u32 max_load;
	ktime_t next_frame;
	ktime_t paid_until;
};

/* When @max_load allows the next update */
static inline ktime_t monolcd_pace_affordable(const struct monolcd_pace *pace)
{
	return pace->paid_until - MONOLCD_BURST_NS;
}

static inline ktime_t monolcd_pace_earliest(const struct monolcd_pace *pace)
{
	return max(pace->next_frame, monolcd_pace_affordable(pace));
}

/* An update that is a little late keeps its place, so that wake-ups do not lower the rate. */
static inline void monolcd_pace_count_frame(struct monolcd_pace *pace, ktime_t now)
{
	u32 period_ns = pace->max_fps ? NSEC_PER_SEC / pace->max_fps : 0;

	if (ktime_sub(now, pace->next_frame) > period_ns / 2)
		pace->next_frame = now;
	pace->next_frame += period_ns;
}

static inline void monolcd_pace_charge(struct monolcd_pace *pace, ktime_t began, u64 cpu_ns)
{
	pace->paid_until = max(pace->paid_until, began);
	cpu_ns += MONOLCD_WAKE_UP_COST_NS + cpu_ns / MONOLCD_UNSEEN_FRACTION;
	if (pace->max_load < MONOLCD_NO_LOAD_LIMIT)
		pace->paid_until += div_u64(cpu_ns * 100, pace->max_load);
}

#endif
