// SPDX-License-Identifier: GPL-2.0
/*
 * One update of the glass. Start-up, resume, redraw, refresh and recovery are one
 * path: forget what the chip holds, then update.
 */
#include "internal.h"

#define RETRY_NS	(NSEC_PER_SEC / 2)
#define LOG_INTERVAL	(60 * HZ)
#define LOG_BURST	6

void monolcd_restart(struct monolcd *lcd, bool routine)
{
	bool failed = monolcd_bus_error(lcd->bus);

	monolcd_bus_recover(lcd->bus);
	/* Nobody knows what the chip heard last, or when; it may even have just been plugged in. */
	if (failed)
		monolcd_await_power_up(lcd);
	monolcd_mirror_forget(&lcd->mirror);
	lcd->ops->restart(lcd, routine);
}

static int monolcd_check_panel(struct monolcd *lcd)
{
	bool responds = !monolcd_bus_is_polled(lcd->bus) || lcd->ops->responds(lcd);

	return monolcd_bus_error(lcd->bus) ?: responds ? 0 : -ENXIO;
}

static int monolcd_send_changes(struct monolcd *lcd)
{
	int ret;

	lcd->ops->update(lcd);
	ret = monolcd_check_panel(lcd);
	monolcd_bus_rest(lcd->bus);
	return ret ?: monolcd_bus_error(lcd->bus);
}

static int monolcd_refresh(struct monolcd *lcd, bool routine)
{
	int ret;

	monolcd_restart(lcd, routine);
	ret = monolcd_send_changes(lcd);
	lcd->restarts++;
	lcd->refreshed = ktime_get();
	return ret;
}

static void monolcd_report_status(struct monolcd *lcd, int status)
{
	if (!status != !lcd->status && __ratelimit(&lcd->log_limit)) {
		if (!status)
			dev_info(lcd->dev, "the panel responds again\n");
		else if (status == -ETIMEDOUT || status == -ENXIO)
			dev_err(lcd->dev,
				"the panel does not respond: check its supply and wiring\n");
		else
			dev_err(lcd->dev, "the %s failed: %pe\n", lcd->transport->medium,
				ERR_PTR(status));
	}

	lcd->failures += !!status;
	lcd->stale = status;
	WRITE_ONCE(lcd->status, status);
}

/* Makes the glass show what is wanted, and asks to be called again if that is not the end. */
void monolcd_update(struct monolcd *lcd)
{
	u32 refresh_ms = READ_ONCE(lcd->refresh_ms);
	int status = 0;
	bool due;

	guard(mutex)(&lcd->lock);
	if (!lcd->running)
		return;

	if (atomic_xchg(&lcd->invalidated, 0))
		lcd->stale = true;
	due = refresh_ms && !ktime_before(ktime_get(), ktime_add_ms(lcd->refreshed, refresh_ms));

	/* A panel that has been upset gets a refresh before it is given up. */
	if (lcd->stale || monolcd_check_panel(lcd) ||
	    (due ? monolcd_refresh(lcd, true) : monolcd_send_changes(lcd)))
		status = monolcd_refresh(lcd, false);
	/* One that has just come back may have missed the first half. */
	if (lcd->status && !status)
		status = monolcd_refresh(lcd, false);
	monolcd_note_error(&status, monolcd_set_backlight(lcd, lcd->want_light));
	monolcd_report_status(lcd, status);
	lcd->updates++;

	if (status)
		monolcd_schedule(lcd, RETRY_NS);
	else if (refresh_ms)
		monolcd_schedule(lcd, max_t(s64, 0, ktime_add_ms(lcd->refreshed, refresh_ms) -
						    ktime_get()));
}

/**
 * monolcd_retry_on_error() - take the result of switching a light outside the worker
 * @lcd: the display
 * @result: 0 or an error. After an error the worker refreshes the display until that succeeds.
 *
 * Context: any.
 * Return: @result.
 */
int monolcd_retry_on_error(struct monolcd *lcd, int result)
{
	if (result && !READ_ONCE(lcd->status)) {
		monolcd_invalidate(lcd);
		monolcd_schedule(lcd, 0);
	}
	return result;
}
EXPORT_SYMBOL_GPL(monolcd_retry_on_error);

void monolcd_init_log_limit(struct monolcd *lcd)
{
	ratelimit_state_init(&lcd->log_limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&lcd->log_limit, RATELIMIT_MSG_ON_RELEASE);
}
