// SPDX-License-Identifier: GPL-2.0
/* What it costs to show the system's state on a 128x64: our preset, and the usual programs. */
#include <fcntl.h>
#include <sched.h>
#include <sys/mount.h>

#include "guest/lcdctl.h"
#include "lib/load.h"
#include "bench.h"

#define START_SECONDS	10
/* Long enough for a graph to fill the panel */
#define FILL_SECONDS	260
/* The clock and the uptime each change once in this time, wherever it begins. */
#define MEASURE_SECONDS	60
#define CPU_TIMES	"/tmp/stat"
#define PORT		"/run/monolcd/lcd0"
#define PREPARATION \
	"mkdir -p /run/monolcd /var/lock /var/run; ip link set lo up; touch /etc/mtab; " \
	"echo nobody:x:65534:65534::/:/bin/false >/etc/passwd; " \
	"install -m 600 /etc/bench/lcd4linux.conf /tmp; " \
	"sed 's|@LCDPROC_DRIVERS@|/usr/lib/aarch64-linux-gnu/lcdproc|; s/16x2/21x8/' " \
	"/etc/bench/LCDd.conf >/tmp/LCDd.conf"

/* Each with its shipped configuration */
static const char *const *commands_of(const char *name)
{
	static const char *const preset[] = { "lcdctl screen system", NULL };
	static const char *const lcdproc[] = {
		"LCDd -f -c /tmp/LCDd.conf 2>/dev/null", "lcdproc -f C M T", NULL
	};
	static const char *const lcd4linux[] = { "lcd4linux -F -q -f /tmp/lcd4linux.conf", NULL };

	return !strcmp(name, "preset") ? preset : !strcmp(name, "LCDd") ? lcdproc : lcd4linux;
}

/*
 * An idle guest's graph is empty or has a stray dot, by chance, and only the dot costs updates.
 * So the programs read their CPU times from a file, in which the load keeps changing.
 */
static int replace_cpu_times(void)
{
	int file = open(CPU_TIMES, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);

	CHECK(file >= 0 && !unshare(CLONE_NEWNS));
	CHECK(!mount(CPU_TIMES, "/proc/stat", NULL, MS_BIND, NULL));
	return file;
}

/* The load keeps rising from 0 to 90%. Its period, 10.7 s, is out of step with any program's. */
static void pass_seconds(int cpu_times, unsigned int count)
{
	static unsigned int tenths, busy;

	for (count *= 10; count; count--) {
		char *ticks, *text;

		busy += ++tenths % 107 / 11;
		ticks = format("%u 0 0 %u 0 0 0 0 0 0", busy, 10 * tenths - busy);
		text = format("cpu  %s\ncpu0 %s\n", ticks, ticks);
		CHECK(pwrite(cpu_times, text, strlen(text), 0) > 0);
		sleep_ms(100);
	}
}

struct screen {
	struct rig *rig;
	int cpu_times;
	pid_t programs[3];
	unsigned int count;
};

/* Starts the programs, and lets them run for @seconds once there is a picture. */
static struct screen start_screen(const char *name, unsigned int seconds)
{
	struct screen screen = { .rig = rig_up(fdcg12864b) };
	const char *const *command;

	screen.cpu_times = replace_cpu_times();
	CHECK(!shell(PREPARATION));
	pass_seconds(screen.cpu_times, 1);
	if (strcmp(name, "preset"))
		screen.programs[screen.count++] = launch_server(PORT, PORT);
	for (command = commands_of(name); *command; command++) {
		screen.programs[screen.count++] = launch(*command);
		pass_seconds(screen.cpu_times, START_SECONDS);
	}

	EVENTUALLY(count_dots(read_glass(screen.rig)));
	pass_seconds(screen.cpu_times, seconds);
	sim_zero(screen.rig);
	return screen;
}

/* Returns the megabytes that the programs had resident. */
static double stop_screen(struct screen *screen)
{
	double mb = 0;

	while (screen->count) {
		pid_t program = screen->programs[--screen->count];

		CHECK(!has_ended(program));
		mb += status_kb(program, "VmRSS:") * 0.001024;
		stop(program);
	}
	return mb;
}

double screen_percent(const char *name)
{
	struct screen screen = start_screen(name, FILL_SECONDS);
	double cpu_ns = -others_cpu_ns();

	pass_seconds(screen.cpu_times, MEASURE_SECONDS);
	cpu_ns += others_cpu_ns();
	CHECK(sim_stat(screen.rig, "writes"));
	stop_screen(&screen);
	return cpu_ns / MEASURE_SECONDS / 1e7;
}

double screen_mb(const char *name)
{
	struct screen screen = start_screen(name, START_SECONDS);

	return stop_screen(&screen);
}
