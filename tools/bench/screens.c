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

static double resident_mb(pid_t process)
{
	return atol(strstr(read_text(format("/proc/%d/status", process)), "VmRSS:") + 6) * 0.001024;
}

static double measure(const char *name, bool memory)
{
	const char *const *command = commands_of(name);
	struct rig *rig = rig_up(fdcg12864b);
	int cpu_times = replace_cpu_times();
	unsigned int count = 0;
	double cpu_ns, mb = 0;
	pid_t programs[3];

	CHECK(!shell(PREPARATION));
	pass_seconds(cpu_times, 1);
	if (strcmp(name, "preset"))
		programs[count++] = launch_server(PORT, PORT);
	for (; *command; command++) {
		programs[count++] = launch(*command);
		pass_seconds(cpu_times, START_SECONDS);
	}

	EVENTUALLY(count_dots(read_glass(rig)));
	pass_seconds(cpu_times, memory ? START_SECONDS : FILL_SECONDS);
	sim_zero(rig);
	cpu_ns = -others_cpu_ns();
	pass_seconds(cpu_times, memory ? 0 : MEASURE_SECONDS);
	cpu_ns += others_cpu_ns();
	CHECK(memory || sim_stat(rig, "writes"));
	while (count--) {
		CHECK(!has_ended(programs[count]));
		mb += resident_mb(programs[count]);
		stop(programs[count]);
	}
	return memory ? mb : cpu_ns / MEASURE_SECONDS / 1e7;
}

double screen_percent(const char *name)
{
	return measure(name, false);
}

double screen_mb(const char *name)
{
	return measure(name, true);
}
