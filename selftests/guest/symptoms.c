// SPDX-License-Identifier: GPL-2.0
/* Each common mistake shows on the glass, and the manual's cure works. Keeps the pictures. */
#include "lcdctl.h"

struct mistake {
	const char *name;
	struct wiring wiring;
	/* A command for the simulator */
	const char *fault;
	/* More properties for the driver, or NULL if the cure is to mend the fault */
	const char *cure;
};

static const struct mistake mistakes[] = {
	{ "swapped-halves", { "", KS0108, 128, 64, "swapped-halves;" }, NULL,
	  "cs-gpios = <&sim 13 0 &sim 12 0>;" },
	{ "loose-select", { "", KS0108, 128, 64 }, "stuck 13 0" },
	{ "slow-chip", { "", KS0108, 128, 64 }, "busy-time 40000", "busy-time-ns = <60000>;" },
	{ "crossed-lines", { "", KS0108, 128, 64 }, "cross 1 2" },
	{ "font-width", { "", T6963C, 240, 64, "font-width = <6>;" }, NULL,
	  "toshiba,font-width = <6>;" },
	{ "dual-scan", { "", T6963C, 240, 128, "dual-scan;" }, NULL, "toshiba,dual-scan;" },
	{ "split-row", { "", SPLC780, 16, 1, "split-row;" }, NULL, "sunplus,split-row;" },
	{ "charset", { "", SPLC780, 16, 1, "rom = \"cyrillic\";",
		       "sunplus,charset = \"japanese\";" }, NULL,
	  "sunplus,charset = \"cyrillic\";" },
};

static struct rig *draw_pattern(const struct mistake *mistake, bool cured)
{
	struct rig *rig = start(with(&mistake->wiring, NULL, cured ? mistake->cure : NULL));

	if (mistake->fault && (!cured || mistake->cure))
		sim_control(rig, "%s", mistake->fault);
	if (rig->fb >= 0)
		CHECK(!shell("lcdctl test >/dev/null"));
	else
		put(rig->text, "\fGrüße bei 21.5°C");
	rig_sync(rig);

	if (!access("/share", W_OK))
		CHECK(!shell("cp " SIM_DIR "/%s/glass /share/%s-%s.pgm", rig->label, mistake->name,
			     cured ? "cured" : "seen"));
	return rig;
}

static void shows_and_is_cured(const void *arg)
{
	const struct mistake *mistake = arg;
	struct glass *seen;
	struct rig *rig;

	if (mistake->fault && strstr(mistake->fault, "busy-time"))
		need_quick_kernel();
	rig = draw_pattern(mistake, false);
	seen = copy_glass(read_glass(rig));
	sim_forgive(rig);
	rig_down(rig);
	rig = draw_pattern(mistake, true);
	CHECK(!glass_shows(rig, seen));
	show_random_content(rig);
}

int main(void)
{
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(mistakes); i++)
		run_test(shows_and_is_cured, &mistakes[i], "the mistake %s shows, and is cured",
			 mistakes[i].name);
	return end_tests();
}
