// SPDX-License-Identifier: GPL-2.0
/* What it costs to show the system's state on a 128x64: our preset, and the usual programs. */
#include "guest/lcdctl.h"
#include "lib/load.h"
#include "bench.h"

#define SETTLE_MS	10000
#define MEASURE_MS	30000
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

static double resident_mb(pid_t process)
{
	return atol(strstr(read_text(format("/proc/%d/status", process)), "VmRSS:") + 6) * 0.001024;
}

static double measure(const char *name, bool memory)
{
	const char *const *command = commands_of(name);
	struct rig *rig = rig_up(fdcg12864b);
	unsigned int count = 0;
	double cpu_ns, mb = 0;
	pid_t programs[3];

	CHECK(!shell(PREPARATION));
	if (strcmp(name, "preset"))
		programs[count++] = launch_server(PORT, PORT);
	for (; *command; command++) {
		programs[count++] = launch(*command);
		sleep_ms(SETTLE_MS);
	}

	EVENTUALLY(count_dots(read_glass(rig)));
	sleep_ms(SETTLE_MS);
	cpu_ns = -others_cpu_ns();
	sleep_ms(memory ? 0 : MEASURE_MS);
	cpu_ns += others_cpu_ns();
	while (count--) {
		CHECK(!has_ended(programs[count]));
		mb += resident_mb(programs[count]);
		stop(programs[count]);
	}
	return memory ? mb : cpu_ns / MEASURE_MS / 1e4;
}

double screen_percent(const char *name)
{
	return measure(name, false);
}

double screen_mb(const char *name)
{
	return measure(name, true);
}
