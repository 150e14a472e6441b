// SPDX-License-Identifier: GPL-2.0
#include "text.h"

const struct wiring japanese = {
	"16x2", SPLC780, 16, 2, NULL, "sunplus,charset = \"japanese\";", .four_bits = true
};

bool use_primary;
int node;

struct rig *text_up(struct wiring wiring)
{
	struct rig *rig = rig_up(wiring);

	node = use_primary ? open("/dev/lcd", O_WRONLY) : rig->text;
	CHECK(node >= 0);
	put(node, "\f");
	return rig;
}

void show(struct rig *rig, const char *text)
{
	put(node, text);
	rig_sync(rig);
}

void run_on_both_nodes(void (*test)(const void *arg), const void *arg, const char *name)
{
	use_primary = true;
	run_test(test, arg, "/dev/lcd: %s", name);
	use_primary = false;
	run_test(test, arg, "/dev/lcdN: %s", name);
}

void shows_example(const void *arg)
{
	const struct example *example = arg;
	struct rig *rig = text_up(example->wiring ? *example->wiring : japanese);
	const char *byte;

	if (example->setting)
		rig_set(rig, example->setting, "1");
	show(rig, example->text);
	CHECK_CELLS(rig, example->rows);

	/* Again, with the glass brought up to date after every byte */
	show(rig, "\033[LI");
	for (byte = example->text; *byte; byte++)
		show(rig, format("%c", *byte));
	CHECK_CELLS(rig, example->rows);
}
