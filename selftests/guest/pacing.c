// SPDX-License-Identifier: GPL-2.0
/* When updates come, and who waits for them. The bounds need the counted clock. */
#include <sched.h>
#include <sys/mman.h>
#include <time.h>

#include "lib/console.h"
#include "lib/load.h"

/* From a timer to the first strobe, with room for a debugging kernel */
#define WAKE_UP_US	5000
#define SETTLE_US	4000
#define IDLE_S		120
#define VMSTAT_INTERVAL	"/proc/sys/vm/stat_interval"

static long first_strobe_us(struct rig *rig)
{
	CHECK(sim_stat(rig, "strobes") > 0);
	return sim_stat(rig, "first_strobe_ns") / 1000;
}

static void rate_is_kept(const void *arg)
{
	struct rig *rig = rig_up(fdcg12864b);
	const int *fps = arg;

	if (*fps != 30)
		rig_set(rig, "max_fps", format("%d", *fps));
	rig_set(rig, "max_load", "100");
	CHECK_RANGE(1000 * measure_frame_rate(rig, false), 980 * *fps, 1020 * *fps);
	CHECK_RANGE(1000 * measure_frame_rate(rig, true), 980 * *fps, 1020 * *fps);
}

static void first_update_is_prompt(const void *arg)
{
	struct rig *rig = rig_up(*(const struct wiring *)arg);
	u16 *mapped = mmap(NULL, 2, PROT_WRITE, MAP_SHARED, rig->fb, 0);
	long before, after;
	int way;

	/* The slowest rate must not delay it. */
	rig_set(rig, "max_fps", "1");
	for (way = 0; way < 2; way++) {
		sleep_ms(1100);
		sim_zero(rig);
		before = now_us();
		if (way)
			*mapped = 0;
		else
			put(rig->fb, "\xff\xff");
		after = now_us();
		sleep_ms(50);
		CHECK_RANGE(first_strobe_us(rig), before + SETTLE_US,
			    after + SETTLE_US + WAKE_UP_US);
	}
}

static void raising_a_limit_frees_the_update(const void *limit)
{
	struct rig *rig = rig_up(fecg24064b);
	struct frame *frame = frame_of(rig);
	unsigned int tries = 0;
	long raised;

	rig_set(rig, limit, "1");
	do {
		CHECK(tries++ < 100);
		sim_zero(rig);
		frame_noise(frame, 0, frame->height);
		CHECK(pwrite(rig->fb, frame->pixels, frame->size, 0) == frame->size);
		sleep_ms(300);
	} while (sim_stat(rig, "strobes"));

	raised = now_us();
	rig_set(rig, limit, "100");
	EVENTUALLY(glass_shows(rig, frame_glass(frame)));
	CHECK_RANGE(first_strobe_us(rig), raised, raised + WAKE_UP_US);
}

static u16 *colour;

static void store_colour(void *pixel)
{
	CHECK(!sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ 0 }));
	for (;;)
		__atomic_store_n((u16 *)pixel, __atomic_load_n(colour, __ATOMIC_RELAXED),
				 __ATOMIC_RELAXED);
}

/* Each fsync() protects the page again, and interrupts the next fault a little later. */
static void no_store_is_lost_to_a_fault(const void *arg)
{
	struct rig *rig = rig_up(small_panels[KS0108]);
	u16 *mapped = mmap(NULL, 2, PROT_WRITE, MAP_SHARED, rig->fb, 0);
	struct timespec pause = { };
	pid_t storer;

	colour = mmap(NULL, 2, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	storer = spawn(store_colour, mapped);
	CHECK(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	sleep_ms(1);
	for (; pause.tv_nsec < 20000; pause.tv_nsec += 50) {
		CHECK(!fsync(rig->fb));
		nanosleep(&pause, NULL);
	}
	CHECK(!DOT(read_glass(rig), 0, 0));

	*colour = 0xffff;
	sleep_ms(1);
	stop(storer);
	EVENTUALLY(DOT(read_glass(rig), 0, 0));
}

static void refresh_keeps_its_interval(const void *arg)
{
	struct rig *rig = rig_up(with(arg, NULL, "refresh-interval-ms = <1000>;"));
	long ended;

	rig_set(rig, "redraw", "1");
	ended = sim_stat(rig, "last_strobe_ns") / 1000;
	sim_zero(rig);
	sleep_ms(1500);
	CHECK_RANGE(first_strobe_us(rig) - ended, 1000000, 1000000 + 2 * WAKE_UP_US);
}

static void refreshes_by_itself(const void *arg)
{
	struct rig *rig = rig_up(with(arg, NULL, "refresh-interval-ms = <100>;"));
	struct glass *expected = show_rich_content(rig);

	sim_zero(rig);
	EVENTUALLY(sim_stat(rig, "writes") > 100);
	/* An ST7920's Clear leaves the picture alone. */
	if (rig->wiring.controller != ST7920)
		CHECK_EQUAL(sim_stat(rig, "clears"), 0);
	CHECK_EQUAL(sim_stat(rig, "display_offs"), 0);
	CHECK_EQUAL(sim_stat(rig, "resets"), 0);
	CHECK_STRING(sim_violations(rig), "");

	sim_control(rig, "brown-out");
	EVENTUALLY(glass_shows(rig, expected));
	rig_set(rig, "refresh_interval_ms", "0");
	rig_set(rig, "redraw", "1");
	sleep_ms(300);
	sim_forgive(rig);
	sleep_ms(300);
	CHECK_EQUAL(sim_stat(rig, "writes"), 0);
}

/* Writes each kernel worker's number and context switches, which every wake-up adds to. */
static void list_switches(const char *path)
{
	CHECK(!shell("grep -l '^Name:.kworker' /proc/[0-9]*/status | xargs cat | %s >%s",
		     "awk '/^Pid/ { pid = $2 } /^voluntary_ctxt/ { print pid, $2 }'", path));
}

/* Worker by worker, since spare ones come and go. */
static long switches_while_idle(void)
{
	/* The kernel's memory statistics would wake a worker 30 to 70 times, as chance has it. */
	CHECK(!write_text(VMSTAT_INTERVAL, format("%d", IDLE_S + 20)));
	sleep_ms(10000);
	list_switches("/tmp/before");
	sleep(IDLE_S);
	list_switches("/tmp/after");
	CHECK(!write_text(VMSTAT_INTERVAL, "1"));
	CHECK(!shell("awk '%s' /tmp/before /tmp/after >/tmp/switches",
		     "NR == FNR { old[$1] = $2; next } { n += $2 - old[$1] } END { print n }"));
	return atol(read_text("/tmp/switches"));
}

static void idle_displays_are_silent(const void *arg)
{
	long without = switches_while_idle(), with;
	struct rig *rigs[] = {
		rig_up(readable(&fecc1602e)), rig_up(fdcg12864b), rig_up(readable(&fecg24064b))
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rigs); i++)
		show_random_content(rigs[i]);
	console_on(rigs[1], 2, "VGA8x8");
	sleep_ms(200);
	for (i = 0; i < ARRAY_SIZE(rigs); i++)
		sim_zero(rigs[i]);

	with = switches_while_idle();
	note("%ld switches with displays, %ld without", with, without);
	/* The kernel's own timers drift, but one display waking every 4 s would add 30. */
	CHECK_RANGE(with, 0, without + IDLE_S / 8);
	for (i = 0; i < ARRAY_SIZE(rigs); i++)
		CHECK_EQUAL(sim_stat(rigs[i], "gpio_calls"), 0);
}

static void no_writer_waits_for_the_bus(const void *arg)
{
	struct rig *rig = rig_up(with(&fecg24064b, NULL, "busy-time-ns = <500000>;"));
	struct frame *frame = frame_of(rig);
	struct console *console = console_on(rig, 2, "VGA8x8");
	u8 *mapped = mmap(NULL, frame->size, PROT_WRITE, MAP_SHARED, rig->fb, 0);

	/* This frame keeps the bus busy for a second. */
	rig_sync(rig);
	sim_zero(rig);
	frame_noise(frame, 0, frame->height);
	memcpy(mapped, frame->pixels, frame->size);
	EVENTUALLY(sim_stat(rig, "writes"));

	CHECK(pwrite(rig->fb, frame->pixels, frame->size, 0) == frame->size);
	memcpy(mapped, frame->pixels, frame->size);
	put(console->fd, "console");
	put(rig->text, "text");
	CHECK_RANGE(sim_stat(rig, "writes"), 1, 200);
}

static void load_is_limited_but_the_last_frame_arrives(const void *arg)
{
	struct rig *rig = rig_up(fecg24064b);
	struct frame *frame = frame_of(rig);
	double percent;

	rig_set(rig, "max_load", "10");
	percent = measure_animation_load(frame);
	note("%.2f%%", percent);
	/* A debugging kernel's checks add CPU time that the driver cannot see. */
	if (!kernel_is_debugging())
		CHECK_RANGE(10 * percent, 90, 100);
	frame_noise(frame, 0, frame->height);
	CHECK(pwrite(rig->fb, frame->pixels, frame->size, 0) == frame->size);
	EVENTUALLY(glass_shows(rig, frame_glass(frame)));
}

static void read_check(void *arg)
{
	struct rig *rig = arg;

	read_text(format("/sys/kernel/debug/monolcd/%s/check", rig->label));
}

static void check_can_be_killed(const void *arg)
{
	struct rig *rig = rig_up(readable(arg));
	struct glass *expected;
	pid_t reader;
	long killed;

	/* The check's waits are blind, so this makes it take seconds. */
	rig_set(rig, "busy_time_ns", "1000000");
	expected = show_rich_content(rig);
	reader = spawn(read_check, rig);
	sleep_ms(100);
	killed = now_us();
	stop(reader);
	/* The wait that is under way may be one for Clear, six times over. */
	CHECK_RANGE(now_us() - killed, 0, 6 * 41000 + WAKE_UP_US);
	EVENTUALLY(glass_shows(rig, expected));
}

int main(void)
{
	const struct wiring *real[] = { &fecc1602e, &fdcg12864b, &fecg24064b };
	const struct wiring *refreshed[] = {
		&fecc1602e, &fdcg12864b, &fecg24064b, &st7920_12864b, &ws0010_16x2
	};
	static const int rates[] = { 10, 30, 60, 100 };
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(rates); i++)
		run_test(rate_is_kept, &rates[i], "updates come %d times a second", rates[i]);
	for (i = 0; i < ARRAY_SIZE(real); i++) {
		const char *name = small_panels[i].name;

		if (real[i]->controller != SPLC780)
			run_test(first_update_is_prompt, real[i],
				 "%s: the first update comes 4 ms after the drawing", name);
		run_test(refresh_keeps_its_interval, real[i], "%s: a refresh comes when it is due",
			 name);
		run_test(check_can_be_killed, &small_panels[i], "%s: the check can be killed",
			 name);
	}
	for (i = 0; i < ARRAY_SIZE(refreshed); i++)
		run_test(refreshes_by_itself, refreshed[i], "%s: refreshes without blanking",
			 refreshed[i]->name);
	run_test(raising_a_limit_frees_the_update, "max_fps", "raising max_fps frees an update");
	run_test(raising_a_limit_frees_the_update, "max_load", "raising max_load frees an update");
	run_test(no_store_is_lost_to_a_fault, NULL, "an update amid a page fault loses no store");
	run_test(idle_displays_are_silent, NULL, "idle displays cause no writes and no wake-ups");
	run_test(no_writer_waits_for_the_bus, NULL, "no writer waits for the bus");
	run_test(load_is_limited_but_the_last_frame_arrives, NULL,
		 "max_load drops frames, but not the last");
	return end_tests();
}
