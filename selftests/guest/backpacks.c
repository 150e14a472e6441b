// SPDX-License-Identifier: GPL-2.0
/* A character module on each adapter board, through the kernel's own driver for its expander. */
#include <glob.h>
#include <linux/input.h>
#include <poll.h>

#include "lib/glass.h"

#define BUTTON(pin, code)	"b" #pin " { gpios = <&sim " #pin " 1>;" \
				"linux,code = <" #code ">; };"
#define LED(pin, colour)	"l" #pin " { gpios = <&sim " #pin " 1>; color = <" #colour ">;" \
				"function = \"backlight\"; default-state = \"on\"; };"

/* As the overlay has them */
static const char plate_nodes[] =
	"keys { compatible = \"gpio-keys-polled\"; poll-interval = <50>;"
	"pinctrl-names = \"default\"; pinctrl-0 = <&pull_ups>;"
	BUTTON(0, 28) BUTTON(1, 106) BUTTON(2, 108) BUTTON(3, 103) BUTTON(4, 105) "};"
	"leds { compatible = \"gpio-leds\";" LED(6, 1) LED(7, 2) LED(8, 3) "};";
static const char plate_pins[] =
	"pull_ups: button-pins { bias-pull-up;"
	"pins = \"gpio0\", \"gpio1\", \"gpio2\", \"gpio3\", \"gpio4\"; };";

static void shows_text(const void *arg)
{
	struct rig *rig = rig_up(*(const struct wiring *)arg);
	bool has_backlight = rig->wiring.board != MCP23017;

	show_random_content(rig);
	CHECK_EQUAL(sim_stat(rig, "backlight"), has_backlight);
	put(rig->text, "\033[L-");
	show_random_content(rig);
	CHECK_EQUAL(sim_stat(rig, "backlight"), 0);

	rig_unbind(rig);
	sim_control(rig, "scramble %u", random_below(1000));
	rig_bind(rig);
	show_random_content(rig);
}

static void expect_key(int keys, unsigned int code, int value)
{
	struct input_event event;

	do {
		CHECK_EQUAL(poll(&(struct pollfd){ keys, POLLIN }, 1, 20000), 1);
		CHECK(read(keys, &event, sizeof(event)) == sizeof(event));
	} while (event.type != EV_KEY);
	CHECK_EQUAL(event.code, code);
	CHECK_EQUAL(event.value, value);
}

static void plate_has_keys_and_leds(const void *arg)
{
	static const unsigned int codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	static const char *const colours[] = { "red", "green", "blue" };
	struct wiring wiring = backpacks[MCP23017];
	struct rig *rig;
	unsigned int i;
	glob_t found;
	int keys;

	need_module("gpio_keys_polled");
	need_module("leds-gpio");
	wiring.nodes = plate_nodes;
	wiring.expander = plate_pins;
	rig = rig_up(wiring);
	EVENTUALLY(!glob("/sys/bus/platform/devices/keys/input/*/event*", 0, NULL, &found));
	keys = open(format("/dev/input/%s", basename(found.gl_pathv[0])), O_RDONLY);
	CHECK(keys >= 0);

	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		sim_control(rig, "buttons %u", 1 << i);
		show_random_content(rig);
		expect_key(keys, codes[i], 1);
		sim_control(rig, "buttons 0");
		expect_key(keys, codes[i], 0);
	}
	close(keys);

	/* Blue is on the same port as the display's lines. */
	EVENTUALLY(sim_stat(rig, "leds") == 7);
	for (i = 0; i < ARRAY_SIZE(colours); i++) {
		CHECK(!write_text(format("/sys/class/leds/%s:backlight/brightness", colours[i]),
				  "0"));
		show_random_content(rig);
		EVENTUALLY(sim_stat(rig, "leds") == (6 << i & 7));
	}
}

int main(void)
{
	unsigned int i;

	begin_tests();
	for (i = 0; i < BOARDS; i++)
		run_test(shows_text, &backpacks[i], "a 16x2 on a %s shows random text",
			 backpacks[i].name);
	run_test(plate_has_keys_and_leds, NULL,
		 "the plate's buttons and LEDs work beside its text");
	return end_tests();
}
