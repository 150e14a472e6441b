// SPDX-License-Identifier: GPL-2.0
/* Runs each workload on the peers and on our drivers, and prints the table. */
#include <sys/mman.h>

#include "lib/workloads.h"

struct row {
	const struct workload *workload;
	bool peer;
	struct result result;
};

static void measure(const void *arg)
{
	struct row *row = (struct row *)arg;

	row->result = run_workload(row->workload, row->peer);
	/* The peers' complaints are not ours to judge. */
	if (row->peer)
		take_log();
}

static void print_row(const struct row *row)
{
	const struct workload *workload = row->workload;
	const struct result *result = &row->result;

	printf("| %-39s %-14s %7.1f %7.3f %7.3f %10.0f", row->peer ? "" : workload->name,
	       !row->peer ? "monolcd" : workload->wiring->controller == SPLC780 ? "hd44780" :
	       "fb_agm1264k-fl", result->writes, result->bus_ns / 1e6, result->cpu_ns / 1e6,
	       (double)result->violations / workload->steps);
	if (workload->limit_ns)
		printf(" %6.2f", result->bus_ns / workload->limit_ns);
	printf("\n");
}

int main(void)
{
	struct row *rows = mmap(NULL, 2 * workload_count * sizeof(*rows), PROT_READ | PROT_WRITE,
				MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	unsigned int i;
	int peer;

	CHECK(rows != MAP_FAILED);
	CHECK(!shell("modprobe -a hd44780 fb_agm1264k-fl"));
	begin_tests();

	/* The peers go first, since our driver never gives /dev/lcd back. */
	for (peer = 1; peer >= 0; peer--) {
		for (i = 0; i < workload_count; i++) {
			if (peer && !workloads[i].has_peer)
				continue;
			rows[2 * i + peer] = (struct row){ &workloads[i], peer };
			run_test(measure, &rows[2 * i + peer], "%s%s", workloads[i].name,
				 peer ? " (peer)" : "");
		}
	}

	printf("| %-39s %-14s %7s %7s %7s %10s %6s\n", "Workload", "Driver", "Writes", "Bus ms",
	       "CPU ms", "Violations", "Ratio");
	for (i = 0; i < 2 * workload_count; i++) {
		if (rows[i].workload)
			print_row(&rows[i]);
	}
	return end_tests();
}
