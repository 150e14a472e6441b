// SPDX-License-Identifier: GPL-2.0
/* Suspend and resume with the supply cut. A guest's 9p mounts do not survive this. */
#include "lib/glass.h"

static struct rig *supplied_rig(const struct wiring *module)
{
	struct wiring wiring = with(module, NULL, "vdd-supply = <&rail>;");
	static unsigned int rails;

	wiring.nodes = format("rail: rail%1$u { compatible = \"regulator-fixed\";"
			      "regulator-name = \"lcd%1$u\"; enable-active-high;"
			      "gpio = <&sim 20 0>; };", rails++);
	return rig_up(wiring);
}

static void resumes(const void *arg)
{
	struct rig *rigs[] = {
		supplied_rig(&fecc1602e), supplied_rig(&fdcg12864b), supplied_rig(&fecg24064b),
		supplied_rig(&st7920_12864b), supplied_rig(&ws0010_16x2),
	};
	const struct wiring sharing[] = { fdcg12864b, fecg24064b, fecc1602e, fdcc0802c };
	struct glass *expected[ARRAY_SIZE(rigs)], *kept[ARRAY_SIZE(sharing)];
	struct rig *neighbours[ARRAY_SIZE(sharing)];
	unsigned int i;

	/* These refresh often, so that each stops and starts while the others are at work. */
	rigs_share_lines(neighbours, sharing, ARRAY_SIZE(sharing), "");
	for (i = 0; i < ARRAY_SIZE(sharing); i++)
		kept[i] = show_rich_content(neighbours[i]);
	for (i = 0; i < ARRAY_SIZE(sharing); i++)
		rig_set(neighbours[i], "refresh_interval_ms", "50");

	for (i = 0; i < ARRAY_SIZE(rigs); i++) {
		expected[i] = show_rich_content(rigs[i]);
		sim_zero(rigs[i]);
	}

	/* Devices suspend and resume; the machine itself stays up. */
	write_text("/sys/module/suspend/parameters/pm_test_delay", "0");
	if (write_text("/sys/power/pm_test", "devices"))
		skip("needs CONFIG_PM_DEBUG");
	CHECK(!write_text("/sys/power/state", "freeze"));

	for (i = 0; i < ARRAY_SIZE(rigs); i++) {
		/* Only the loss of its supply turns the glass off, and a WS0010's start. */
		CHECK_EQUAL(sim_stat(rigs[i], "display_offs"), i + 1 < ARRAY_SIZE(rigs) ? 1 : 2);
		CHECK_GLASS(rigs[i], expected[i]);
		CHECK_EQUAL(sim_stat(rigs[i], "backlight"), 1);
		rig_unbind(rigs[i]);
		CHECK_EQUAL(sim_stat(rigs[i], "powered"), 0);
	}
	for (i = 0; i < ARRAY_SIZE(sharing); i++) {
		rig_set(neighbours[i], "refresh_interval_ms", "0");
		rig_sync(neighbours[i]);
		CHECK_GLASS(neighbours[i], kept[i]);
	}
}

int main(void)
{
	begin_tests();
	run_test(resumes, NULL,
		 "all controllers resume after their supplies were cut, and on shared lines");
	return end_tests();
}
