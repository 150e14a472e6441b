// SPDX-License-Identifier: GPL-2.0
/*
 * When a display's worker runs. Requests merge, so a limit drops frames but never
 * the last one. Use an hrtimer: jiffies would halve 100 fps.
 */
#include <linux/sched.h>
#include <linux/sched/cputime.h>

#include "../compat.h"
#include "internal.h"

#define DEFAULT_MAX_LOAD	50

/* With pace_lock held */
static void monolcd_arm(struct monolcd *lcd, ktime_t when, ktime_t now)
{
	lcd->due = when;
	if (ktime_after(when, now))
		hrtimer_start(&lcd->timer, when, HRTIMER_MODE_ABS);
	else
		queue_work(monolcd_queue, &lcd->work);
}

/**
 * monolcd_schedule() - ask for an update, as soon after a delay as the limits allow
 * @lcd: the display
 * @delay_ns: the delay
 *
 * Any update serves every request so far, even an early one. So whoever needs a
 * later update asks again during each.
 *
 * Context: any.
 */
void monolcd_schedule(struct monolcd *lcd, u64 delay_ns)
{
	ktime_t now = ktime_get(), when;
	unsigned long flags;

	raw_spin_lock_irqsave(&lcd->pace_lock, flags);
	when = max_t(ktime_t, now + delay_ns, monolcd_pace_earliest(&lcd->pace));
	if (ktime_before(when, lcd->due))
		monolcd_arm(lcd, when, now);
	raw_spin_unlock_irqrestore(&lcd->pace_lock, flags);
}
EXPORT_SYMBOL_GPL(monolcd_schedule);

/* With pace_lock held. An update that starts serves every request so far. */
static bool monolcd_update_may_start(struct monolcd *lcd, bool flushing, ktime_t now)
{
	ktime_t when;

	if (!flushing && lcd->due == KTIME_MAX)
		return false;

	/* Look again: the last update's CPU time was unknown when this one was asked for. */
	when = flushing ? monolcd_pace_affordable(&lcd->pace) :
			  max(lcd->due, monolcd_pace_earliest(&lcd->pace));
	if (!lcd->unlimited && ktime_after(when, now)) {
		monolcd_arm(lcd, when, now);
		return false;
	}

	if (!flushing)
		monolcd_pace_count_frame(&lcd->pace, now);
	lcd->due = KTIME_MAX;
	hrtimer_try_to_cancel(&lcd->timer);
	return true;
}

static u64 monolcd_cpu_time(void)
{
	u64 user, system;

	task_cputime_adjusted(current, &user, &system);
	return user + system;
}

static void monolcd_work(struct work_struct *work)
{
	struct monolcd *lcd = container_of(work, struct monolcd, work);
	int asked = atomic_read_acquire(&lcd->flushes_asked);
	bool flushing = asked != lcd->flushes_served;
	u64 cpu_ns = monolcd_cpu_time();
	ktime_t began = ktime_get();
	bool may_start;

	raw_spin_lock_irq(&lcd->pace_lock);
	may_start = monolcd_update_may_start(lcd, flushing, began);
	raw_spin_unlock_irq(&lcd->pace_lock);
	if (!may_start)
		return;

	monolcd_update(lcd);
	if (flushing) {
		/* Publishes the status, for monolcd_was_served(). */
		smp_store_release(&lcd->flushes_served, asked);
		wake_up_all(&lcd->flushers);
	}

	/* A running task's CPU time is only brought up to date by a tick or by the scheduler. */
	schedule();
	cpu_ns = monolcd_cpu_time() - cpu_ns;
	raw_spin_lock_irq(&lcd->pace_lock);
	monolcd_pace_charge(&lcd->pace, began, cpu_ns);
	raw_spin_unlock_irq(&lcd->pace_lock);
}

static enum hrtimer_restart monolcd_timer(struct hrtimer *timer)
{
	queue_work(monolcd_queue, &container_of(timer, struct monolcd, timer)->work);
	return HRTIMER_NORESTART;
}

static int monolcd_ask_for_flush(struct monolcd *lcd)
{
	int ticket = atomic_inc_return(&lcd->flushes_asked);

	queue_work(monolcd_queue, &lcd->work);
	return ticket;
}

static bool monolcd_was_served(struct monolcd *lcd, int ticket)
{
	/* Pairs with the release in monolcd_work(). */
	return smp_load_acquire(&lcd->flushes_served) - ticket >= 0;
}

/**
 * monolcd_flush() - update as soon as max_load allows, and wait for the glass
 * @lcd: the display
 *
 * Context: sleeps, killably. Not with the display's lock, or one that its content takes.
 * Return: 0 once the glass shows all that was asked of it before the call; -EIO if the
 *	update failed; -ERESTARTSYS if the caller is being killed.
 */
int monolcd_flush(struct monolcd *lcd)
{
	int ticket = monolcd_ask_for_flush(lcd);

	if (wait_event_killable(lcd->flushers, monolcd_was_served(lcd, ticket)))
		return -ERESTARTSYS;
	return READ_ONCE(lcd->status) ? -EIO : 0;
}
EXPORT_SYMBOL_GPL(monolcd_flush);

static void monolcd_set_unlimited(struct monolcd *lcd, bool unlimited)
{
	raw_spin_lock_irq(&lcd->pace_lock);
	lcd->unlimited = unlimited;
	raw_spin_unlock_irq(&lcd->pace_lock);
}

/* For a change of power, which neither a limit nor a signal may put off */
void monolcd_flush_urgently(struct monolcd *lcd)
{
	int ticket;

	monolcd_set_unlimited(lcd, true);
	ticket = monolcd_ask_for_flush(lcd);
	wait_event(lcd->flushers, monolcd_was_served(lcd, ticket));
	monolcd_set_unlimited(lcd, false);
}

/* Withdraws the next refresh of a display that has stopped, so that it wakes nobody. */
void monolcd_cancel_timer(struct monolcd *lcd)
{
	raw_spin_lock_irq(&lcd->pace_lock);
	lcd->due = KTIME_MAX;
	hrtimer_try_to_cancel(&lcd->timer);
	raw_spin_unlock_irq(&lcd->pace_lock);
	/* A flush may have been waiting for that timer. */
	queue_work(monolcd_queue, &lcd->work);
}

/**
 * monolcd_invalidate() - make the next update a refresh
 * @lcd: the display
 *
 * Context: any.
 */
void monolcd_invalidate(struct monolcd *lcd)
{
	atomic_set(&lcd->invalidated, 1);
}
EXPORT_SYMBOL_GPL(monolcd_invalidate);

/* What the old limit has held back need not wait for it. */
static void monolcd_set_limit(struct monolcd *lcd, u32 *limit, u32 value)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&lcd->pace_lock, flags);
	WRITE_ONCE(*limit, value);
	lcd->pace.next_frame = 0;
	lcd->pace.paid_until = 0;
	if (lcd->due != KTIME_MAX)
		monolcd_arm(lcd, 0, 0);
	raw_spin_unlock_irqrestore(&lcd->pace_lock, flags);
}

/**
 * monolcd_set_max_fps() - limit the rate of updates that nobody waits for
 * @lcd: the display
 * @fps: the most in a second; at first 0, for any number
 *
 * Context: any.
 */
void monolcd_set_max_fps(struct monolcd *lcd, u32 fps)
{
	monolcd_set_limit(lcd, &lcd->pace.max_fps, fps);
}
EXPORT_SYMBOL_GPL(monolcd_set_max_fps);

void monolcd_set_max_load(struct monolcd *lcd, u32 percent)
{
	monolcd_set_limit(lcd, &lcd->pace.max_load, percent);
}

void monolcd_init_schedule(struct monolcd *lcd)
{
	INIT_WORK(&lcd->work, monolcd_work);
	compat_hrtimer_setup(&lcd->timer, monolcd_timer);
	raw_spin_lock_init(&lcd->pace_lock);
	init_waitqueue_head(&lcd->flushers);
	lcd->pace.max_load = DEFAULT_MAX_LOAD;
	lcd->due = KTIME_MAX;
}

/* Nobody can ask for an update any more, and without limits the worker arms no timer. */
void monolcd_cancel_schedule(struct monolcd *lcd)
{
	monolcd_set_unlimited(lcd, true);
	hrtimer_cancel(&lcd->timer);
	cancel_work_sync(&lcd->work);
}
