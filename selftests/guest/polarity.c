// SPDX-License-Identifier: GPL-2.0
/* On either kind of glass a picture's dark parts are dark, and marks are dots on a clear field. */
#include "lib/card.h"
#include "lib/console.h"

#define POSITIVE	"glass = \"positive\";"
#define NEGATIVE	"glass = \"negative\";"

struct module {
	const struct wiring *wiring;
	const char *glass;
	bool dots_are_dark;
};

static void pictures_are_no_negatives(const void *arg)
{
	const struct module *module = arg;
	struct rig *rig = rig_with_card(module->wiring, module->glass);
	struct frame *frame = frame_of(rig);
	struct card *card = card_open(rig);
	struct buffer *buffer = card_noise(card, 32);

	frame->invert = module->dots_are_dark;
	random_bytes(frame->pixels, frame->size);
	frame_show(frame);
	CHECK_FRAME(frame);

	buffer->frame.invert = module->dots_are_dark;
	card_show(card, buffer);
	CHECK_FRAME(&buffer->frame);
}

/* Text, then a console at each depth, on a frame that no program has drawn in */
static void marks_are_as_on_unknown_glass(const void *arg)
{
	static const char lines[] = "\033[2J\033[Hplain \033[7mreverse\033[m\n\033[42m\033[K\033[m";
	static const unsigned int depths[] = { 1, 32, 16 };
	const struct module *module = arg;
	struct glass *wanted[1 + ARRAY_SIZE(depths)];
	struct console *console = NULL;
	unsigned int known, i;

	for (known = 0; known < 2; known++) {
		struct rig *rig = rig_up(with(module->wiring, NULL, known ? module->glass : NULL));

		CHECK_EQUAL(count_dots(read_glass(rig)), 0);
		CHECK(!try_depth(rig->fb, 32));
		put(rig->text, "\n\n\ntext");
		for (i = 0; i < ARRAY_SIZE(wanted); i++) {
			if (i == 1)
				console = console_on(rig, 2, "VGA8x8");
			if (i) {
				CHECK(!try_depth(rig->fb, depths[i - 1]));
				put(console->fd, lines);
			}
			rig_sync(rig);
			if (!known)
				wanted[i] = copy_glass(read_glass(rig));
			CHECK_RANGE(count_dots(wanted[i]), 20, 4000);
			CHECK_GLASS(rig, wanted[i]);
		}
		rig_down(rig);
	}
}

static void can_be_named_under_a_console(const void *arg)
{
	static const char *const names[] = { "positive", "positive", "negative" };
	struct rig *rig = rig_up(fecg24064b);
	struct console *console = console_on(rig, 2, "VGA8x8");
	struct glass *expected = new_glass(240, 64);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		rig_set(rig, "glass", names[i]);
		CHECK_EQUAL(atoi(read_text(rig_path(rig, "invert"))), i < 2);
		put(console->fd, format("%s\n", names[i]));
		console_draw(console, expected, 0, i, names[i], false);
		rig_sync(rig);
		CHECK_GLASS(rig, expected);
	}
}

int main(void)
{
	static const struct module modules[] = {
		{ &rich240128, POSITIVE, true },
		{ &fdcg12864b, NEGATIVE, false },
		{ &st7920_12864b, POSITIVE "invert;", true },
	};
	const struct module *module;

	begin_tests();
	for (module = modules; module < modules + ARRAY_SIZE(modules); module++) {
		run_test(pictures_are_no_negatives, module,
			 "fbdev and DRM give no negative on a %s", module->wiring->name);
		run_test(marks_are_as_on_unknown_glass, module,
			 "text and the console look as ever on a %s", module->wiring->name);
	}
	run_test(can_be_named_under_a_console, NULL, "the glass can be named under a console");
	return end_tests();
}
