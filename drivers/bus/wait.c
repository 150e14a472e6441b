// SPDX-License-Identifier: GPL-2.0
/* Waiting for a deadline with as little CPU as keeps it. */
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "transport.h"

/* Shorter waits cost less to spin through than two context switches. */
#define WORTH_SLEEPING_NS	12000
/* Sleeps end this much early, to cover part of the wake-up. */
#define WAKE_UP_NS		2200

/**
 * monolcd_wait_until() - sleep or spin, whichever is cheaper
 * @deadline: on the clock of ktime_get()
 *
 * Context: sleeps.
 */
void monolcd_wait_until(ktime_t deadline)
{
	ktime_t wake = ktime_sub_ns(deadline, WAKE_UP_NS), now;

	cond_resched();
	while (ktime_sub(deadline, now = ktime_get()) > WORTH_SLEEPING_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
	if (ktime_before(now, deadline))
		monolcd_spin_until(deadline);
}
EXPORT_SYMBOL_GPL(monolcd_wait_until);
