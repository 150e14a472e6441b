// SPDX-License-Identifier: GPL-2.0
/* lcdctl screen: keeps the values current, turns the pages, and sends what has changed. */

#include <err.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "screen/screen.h"
#include "text/cells.h"
#include "util.h"

#define SCREENS		"/etc/monolcd/screens"
/* How long the first picture waits for slow commands, and how long the only one does */
#define FIRST_WAIT_MS	2000
#define ONLY_WAIT_MS	10000
#define BURST_MS	1000
#define LONGEST_NAP_MS	1000

struct show {
	struct screen *screen;
	struct output output;
	struct view view;
	int page;
	bool stays;		/* on that page */
	int64_t turned_ms;
	struct surface sent;
	bool stale;
	int keys;
};

static struct screen *running;
/* Set only within ppoll() */
static sig_atomic_t stop_signal;
static sigset_t waiting_mask;

static void stop_commands(void)
{
	for (int i = 0; i < running->value_count; i++)
		value_stop(running->values[i]);
}

static void note_signal(int number)
{
	stop_signal = number;
}

/* The signals are held back except while waiting, so that no command is left running. */
static void catch_signals(struct screen *screen)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGTERM };
	sigset_t held;

	running = screen;
	atexit(stop_commands);
	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		sigaddset(&held, signals[i]);
		signal(signals[i], note_signal);
	}
	sigprocmask(SIG_BLOCK, &held, &waiting_mask);
}

/* Until @deadline at most. Returns whether a key's event has come. */
static bool nap(struct show *show, int64_t deadline)
{
	struct pollfd sources[MAX_VALUES + 1] = { { show->keys, POLLIN, 0 } };
	int64_t now = now_ms(), ms;

	for (int i = 0; i < show->screen->value_count; i++) {
		const struct value *value = show->screen->values[i];

		sources[i + 1] = (struct pollfd){ value_pipe(value, now), POLLIN, 0 };
		if (value->used && sources[i + 1].fd < 0)
			deadline = min(deadline, value->due_ms);
	}
	ms = clamp_t(int64_t, deadline - now, 0, LONGEST_NAP_MS);
	ppoll(sources, show->screen->value_count + 1,
	      &(struct timespec){ ms / 1000, ms % 1000 * 1000000 }, &waiting_mask);
	if (stop_signal)
		exit(EXIT_SUCCESS);
	return sources[0].revents;
}

/* Returns whether every value has been looked for at least once. */
static bool update_values(struct show *show)
{
	int64_t now = now_ms();
	bool all = true;

	for (int i = 0; i < show->screen->value_count; i++) {
		struct value *value = show->screen->values[i];

		value_update(value, now);
		show->stale |= value->changed;
		value->changed = false;
		all &= value->text || !value->used;
	}
	return all;
}

static bool is_following(const struct screen *screen)
{
	for (int i = 0; i < screen->value_count; i++)
		if (screen->values[i]->source == SOURCE_FOLLOW && screen->values[i]->child)
			return true;
	return false;
}

/* A follow may begin with several lines, such as a heading, and the last of them is meant. */
static void await_bursts(struct show *show)
{
	int64_t deadline = now_ms() + BURST_MS;

	while (is_following(show->screen) && now_ms() < deadline) {
		nap(show, deadline);
		update_values(show);
	}
}

/* When no later picture will come, the user is told which values this one lacks. */
static void await_values(struct show *show, bool runs_on)
{
	int64_t deadline = now_ms() + (runs_on ? FIRST_WAIT_MS : ONLY_WAIT_MS);

	while (!update_values(show) && now_ms() < deadline)
		nap(show, deadline);
	if (runs_on)
		return;
	await_bursts(show);
	for (int i = 0; i < show->screen->value_count; i++) {
		struct value *value = show->screen->values[i];

		if (value->child && !value->text)
			value_give_up(value);
	}
}

static void draw_unseen(struct show *show)
{
	show->view.page = show->screen->pages[show->page];
	free(screen_draw(show->screen, &show->output, &show->view).units);
}

/* To the next screenful or the one before, past pages that have nothing to show */
static void turn(struct show *show, int direction)
{
	struct view *view = &show->view;
	int count = show->screen->page_count;

	for (int i = view->first; i < view->end; i++)
		view->page->widgets[i].turns++;
	view->screenful += direction;
	for (int tries = 0;
	     tries < count && (view->screenful < 0 || view->screenful >= view->screenfuls);
	     tries++) {
		show->page = (show->page + (show->stays ? 0 : direction) + count) % count;
		draw_unseen(show);
		view->screenful = direction > 0 ? 0 : view->screenfuls - 1;
	}
	view->screenful = max(view->screenful, 0);
	view->step = 0;
	show->turned_ms = now_ms();
	show->stale = true;
}

static void send_if_changed(struct show *show)
{
	struct surface surface = screen_draw(show->screen, &show->output, &show->view);

	show->stale = false;
	if (show->sent.units && surface_equals(&surface, &show->sent)) {
		free(surface.units);
		return;
	}
	if (show->output.width) {
		output_dots(&show->output, &surface);
	} else {
		missing_warn_of_cells(show->output.display, false, &surface);
		output_cells(&show->output, &surface);
	}
	free(show->sent.units);
	show->sent = surface;
}

/* Drawing is most of a screen's cost, so a turn that brings nothing new is left out. */
static bool turn_brings_more(const struct show *show)
{
	const struct view *view = &show->view;
	bool has_next = view->screenfuls > 1 || (show->screen->page_count > 1 && !show->stays);

	return (has_next && view->page->ms) || view->hides_lines ||
	       view->screenful >= view->screenfuls;
}

/* Scrolls or turns if it is time to. Returns when next to. A page waits for its long lines. */
static int64_t keep_time(struct show *show)
{
	int step_ms = show->output.width ? DOT_STEP_MS : CELL_STEP_MS;
	struct view *view = &show->view;
	int64_t age = now_ms() - show->turned_ms;
	int64_t scrolled = view->steps ? 2 * PAUSE_MS + (view->steps - 1) * step_ms : 0;
	int64_t end = max(scrolled, view->page->ms) ?: LONGEST_NAP_MS;
	int step = age < PAUSE_MS ? 0 : min((age - PAUSE_MS) / step_ms + 1, view->steps);

	if ((age >= end && turn_brings_more(show)) || !view->screenfuls) {
		turn(show, view->page->ms || !view->screenfuls);
		return now_ms() + (view->screenfuls ? 0 : LONGEST_NAP_MS);
	}
	if (age >= end) {
		show->turned_ms = now_ms();
		step = 0;
	}
	show->stale |= step != view->step;
	view->step = step;
	return show->turned_ms + (step < view->steps ? PAUSE_MS + step * step_ms : end);
}

static __noreturn void run(struct show *show)
{
	for (;;) {
		int64_t deadline = keep_time(show);
		int direction;

		if (show->stale)
			send_if_changed(show);
		if (show->keys < 0 && show->screen->keys)
			show->keys = keys_open(show->screen, show->output.display);
		direction = nap(show, deadline) ? keys_read(&show->keys) : 0;
		if (direction)
			turn(show, direction);
		/* With nothing to send, nothing else would notice. */
		if (!display_has(show->output.display, "state"))
			errx(EXIT_FAILURE, "%s has been removed", show->output.name);
		update_values(show);
	}
}

static int find_page(const struct screen *screen, const char *name)
{
	const char *names[MAX_PAGES + 1] = { };

	for (int i = 0; i < screen->page_count; i++) {
		names[i] = screen->pages[i]->name;
		if (!strcasecmp(names[i], name))
			return i;
	}
	errx(EXIT_FAILURE, "%s has no page '%s'; the nearest is '%s'", screen->name, name,
	     nearest_word(name, names));
}

static void show_screen(const struct request *request, struct output output, const char *name)
{
	static struct show show = { .keys = -1 };
	bool runs_on = output.display && !request->options['o'];

	setlocale(LC_TIME, "");
	show.output = output;
	show.screen = screen_load(name);
	show.stays = request->options['p'];
	catch_signals(show.screen);
	await_values(&show, runs_on);

	/* A bad image or font is found now, while the glass is still as it was. */
	for (show.page = show.screen->page_count - 1; show.page >= 0; show.page--) {
		show.view.screenful = 0;
		do
			draw_unseen(&show);
		while (++show.view.screenful < show.view.screenfuls);
	}
	show.page = show.stays ? find_page(show.screen, request->options['p']) : 0;
	show.view.screenful = 0;
	draw_unseen(&show);
	if (!show.view.screenfuls)
		turn(&show, 1);

	if (runs_on)
		show.keys = keys_open(show.screen, output.display);
	show.turned_ms = now_ms();
	send_if_changed(&show);
	display_outlast_faults();
	if (runs_on)
		run(&show);
}

void screen_command(const struct request *request)
{
	struct output output = output_open(request, LAYER_ANY);
	char *own = format(SCREENS "/%s.ini", output.name);

	show_screen(request, output, request->words[0] ?: access(own, F_OK) ? "system" : own);
	free(own);
}

void host_command(const struct request *request)
{
	show_screen(request, output_open(request, LAYER_TEXT), "host");
}
