// SPDX-License-Identifier: GPL-2.0
/* Probe survives the failure of each allocation in turn. The counted clock skips its sleeps. */
#include "lib/glass.h"

static long read_number(int fd)
{
	char text[24] = "";

	/* debugfs has no pread(), and fail-nth no other way to start again. */
	CHECK(pread(fd, text, sizeof(text) - 1, 0) > 0 || read(fd, text, sizeof(text) - 1) > 0);
	return atol(text);
}

static void allow_failing_allocations(void)
{
	static const char *const settings[] = {
		"failslab/ignore-gfp-wait", "failslab/verbose", "fail_page_alloc/ignore-gfp-wait",
		"fail_page_alloc/ignore-gfp-highmem", "fail_page_alloc/min-order",
		"fail_page_alloc/verbose",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		if (write_text(format("/sys/kernel/debug/%s", settings[i]), "0"))
			skip("needs CONFIG_FAILSLAB and CONFIG_FAIL_PAGE_ALLOC");
	}
}

static void survives_each_failed_allocation(const void *arg)
{
	unsigned int nth, refused = 0;
	int bind, countdown;
	long left = 0;
	struct rig *rig;

	allow_failing_allocations();
	rig = rig_up(*(const struct wiring *)arg);
	rig_close(rig);
	bind = open(rig_path(rig, "driver/bind"), O_WRONLY);
	countdown = open("/proc/thread-self/fail-nth", O_RDWR);
	CHECK(bind >= 0 && countdown >= 0);

	/* Until the count outlasts the whole probe */
	for (nth = 1; !left; nth++) {
		const char *log;

		if (rig_is_bound(rig))
			rig_unbind(rig);
		put(countdown, format("%u", nth));
		refused += write(bind, rig->device, strlen(rig->device)) < 0;
		left = read_number(countdown);
		put(countdown, "0");

		log = take_log();
		if (strstr(log, "WARNING") || strstr(log, "BUG") || strstr(log, "UBSAN"))
			FAIL("allocation %u:\n%s", nth, log);
	}
	note("%u allocations, %u of them vital", nth - 2, refused);
	CHECK(refused > 20);
	rig_open(rig);
	show_random_content(rig);
}

static void try_wiring(const struct wiring *wiring)
{
	run_test(survives_each_failed_allocation, wiring, "%s: any allocation of probe may fail",
		 wiring->name);
}

/* What the debug kernel gets of a soak's rounds */
#define SOAK_PERCENT	10

int main(void)
{
	unsigned int i;

	begin_tests();
	/* Each takes a minute, so only a soak goes beyond one character and one graphic probe. */
	for (i = SPLC780; i <= (rounds(100) < SOAK_PERCENT ? KS0108 : T6963C); i++)
		try_wiring(&small_panels[i]);
	for (i = 0; rounds(100) >= SOAK_PERCENT && i < ARRAY_SIZE(look_alikes); i++)
		try_wiring(&look_alikes[i]);
	return end_tests();
}
