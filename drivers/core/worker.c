// SPDX-License-Identifier: GPL-2.0
/*
 * The worker that keeps the glass up to date. Start-up, resume, redraw, refresh
 * and recovery are one path: forget what the chip holds, then update.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>

#include "internal.h"

#define RETRY_INTERVAL		HZ
#define LOG_INTERVAL		(60 * HZ)
#define LOG_BURST		6
#define POWER_UP_MARGIN_US	1000

/* A chip that is polled may be this many times slower than busy-time-ns says. */
#define SLOW_CHIP_FACTOR	6
#define POLL_TIMEOUT_NS		(10 * NSEC_PER_MSEC)
#define POLLS_PER_BUSY_TIME	4

struct workqueue_struct *monolcd_queue;

/* When a chip that cannot be asked just now is sure to have finished. */
ktime_t monolcd_blind_deadline(struct monolcd *lcd, ktime_t since, u32 busy_ns)
{
	return ktime_add_ns(since, (u64)busy_ns * (lcd->bus.readable ? SLOW_CHIP_FACTOR : 1));
}
EXPORT_SYMBOL_GPL(monolcd_blind_deadline);

/**
 * monolcd_keep_polling() - pause after a poll that found the chip busy
 * @lcd: the display
 * @give_up: 0 before the first call; KTIME_MAX marks the last try
 * @busy_ns: how long the chip should need
 *
 * One more poll always follows the timeout, so being preempted is no failure.
 *
 * Return: false once the bus has failed.
 */
bool monolcd_keep_polling(struct monolcd *lcd, ktime_t *give_up, u32 busy_ns)
{
	ktime_t now = ktime_get();

	if (*give_up == KTIME_MAX && !lcd->bus.error)
		lcd->bus.error = -ETIMEDOUT;
	if (lcd->bus.error)
		return false;

	if (!*give_up)
		*give_up = ktime_add_ns(monolcd_blind_deadline(lcd, now, busy_ns), POLL_TIMEOUT_NS);
	else if (ktime_after(now, *give_up))
		*give_up = KTIME_MAX;
	monolcd_bus_wait(ktime_add_ns(now, busy_ns / POLLS_PER_BUSY_TIME));
	return true;
}
EXPORT_SYMBOL_GPL(monolcd_keep_polling);

/* Not msleep(), which ends early if jiffies were lagging when it began. */
void monolcd_await_power_up(struct monolcd *lcd)
{
	unsigned long us = lcd->controller->power_up_ms * USEC_PER_MSEC + POWER_UP_MARGIN_US;

	usleep_range(us, us + POWER_UP_MARGIN_US);
}

void monolcd_restart(struct monolcd *lcd)
{
	bool failed = lcd->bus.error;

	monolcd_bus_recover(&lcd->bus);
	/* Nobody knows what the chip heard last, or when; it may even have just been plugged in. */
	if (failed)
		monolcd_await_power_up(lcd);
	monolcd_mirror_forget(&lcd->mirror);
	lcd->controller->restart(lcd);
}

static int check_panel(struct monolcd *lcd)
{
	bool responds = !lcd->polling || lcd->controller->responds(lcd);

	return lcd->bus.error ?: responds ? 0 : -ENXIO;
}

static int update(struct monolcd *lcd)
{
	lcd->controller->update(lcd);
	return check_panel(lcd);
}

static int refresh(struct monolcd *lcd)
{
	int ret;

	monolcd_restart(lcd);
	ret = update(lcd);
	lcd->restarts++;
	lcd->refreshed = jiffies;
	return ret;
}

static void report(struct monolcd *lcd, int status)
{
	if (!status != !lcd->status && __ratelimit(&lcd->log_limit)) {
		if (!status)
			dev_info(lcd->dev, "the panel responds again\n");
		else if (status == -ETIMEDOUT || status == -ENXIO)
			dev_err(lcd->dev, "the panel does not respond: check its supply and wiring\n");
		else
			dev_err(lcd->dev, "the GPIO chip failed: %pe\n", ERR_PTR(status));
	}

	lcd->failures += !!status;
	lcd->stale = status;
	WRITE_ONCE(lcd->status, status);
}

static void monolcd_work(struct work_struct *work)
{
	struct monolcd *lcd = container_of(work, struct monolcd, work);
	unsigned long interval = msecs_to_jiffies(READ_ONCE(lcd->refresh_ms));
	int status = 0;

	guard(mutex)(&lcd->lock);
	if (!lcd->running)
		return;

	if (atomic_xchg(&lcd->invalidated, 0) ||
	    (interval && time_after_eq(jiffies, lcd->refreshed + interval)))
		lcd->stale = true;

	/* A panel that has been upset gets a refresh before it is given up. */
	if (lcd->stale || check_panel(lcd) || update(lcd))
		status = refresh(lcd);
	/* One that has just come back may have missed the first half. */
	if (lcd->status && !status)
		status = refresh(lcd);
	monolcd_bus_rest(&lcd->bus);
	monolcd_set_backlight(lcd, lcd->want_light);
	report(lcd, status ?: lcd->bus.error);
	lcd->updates++;

	if (lcd->status)
		monolcd_schedule(lcd, RETRY_INTERVAL);
	else if (interval)
		timer_reduce(&lcd->timer, lcd->refreshed + interval);
}

static void monolcd_timer(struct timer_list *timer)
{
	monolcd_schedule(container_of(timer, struct monolcd, timer), 0);
}

/*
 * Asks for an update in at most @delay jiffies. Only the earliest request is
 * kept, so whoever needs a later one asks again during that update.
 */
void monolcd_schedule(struct monolcd *lcd, unsigned long delay)
{
	if (delay)
		timer_reduce(&lcd->timer, jiffies + delay);
	else
		queue_work(monolcd_queue, &lcd->work);
}
EXPORT_SYMBOL_GPL(monolcd_schedule);

/* Returns 0 once the glass shows all that was asked of it before the call, or -EIO. */
int monolcd_flush(struct monolcd *lcd)
{
	monolcd_schedule(lcd, 0);
	flush_work(&lcd->work);
	return READ_ONCE(lcd->status) ? -EIO : 0;
}
EXPORT_SYMBOL_GPL(monolcd_flush);

/* Makes the next update a refresh, without waiting for the bus. */
void monolcd_invalidate(struct monolcd *lcd)
{
	atomic_set(&lcd->invalidated, 1);
}
EXPORT_SYMBOL_GPL(monolcd_invalidate);

void monolcd_init_worker(struct monolcd *lcd)
{
	ratelimit_state_init(&lcd->log_limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&lcd->log_limit, RATELIMIT_MSG_ON_RELEASE);
	INIT_WORK(&lcd->work, monolcd_work);
	timer_setup(&lcd->timer, monolcd_timer, 0);
}

/* The worker has stopped running by now, so it cannot set the timer again. */
void monolcd_destroy_worker(struct monolcd *lcd)
{
	timer_delete_sync(&lcd->timer);
	cancel_work_sync(&lcd->work);
}
