// SPDX-License-Identifier: GPL-2.0
/* The chips with a serial interface of their own: repair, contrast, ROM and colour backlights. */
#include "lib/repair.h"
#include "lcdctl.h"

#define PORT	"/tmp/terminal"

static void contrast_lasts(const void *arg)
{
	struct rig *rig = start(with(arg, NULL, "contrast = <40>;"));
	struct glass *glass = copy_glass(show_random_content(rig));

	CHECK_EQUAL(sim_stat(rig, "contrast"), 25);
	succeeds("lcdctl set contrast 100");
	CHECK_EQUAL(sim_stat(rig, "contrast"), 63);
	refuses("lcdctl set contrast 101", 1, "0 to 100");
	sim_control(rig, "brown-out");
	sleep_ms(100);
	rig_set(rig, "redraw", "1");
	CHECK_EQUAL(sim_stat(rig, "contrast"), 63);
	CHECK_GLASS(rig, glass);
}

/* LCDd sends 122 unless it is told otherwise, and that must not spoil the maker's setting. */
static void serve_sets_the_contrast(const void *arg)
{
	struct rig *rig = start(serial_chips[ST7032_I2C]);
	pid_t server = launch_server(PORT, PORT);
	int port = open(PORT, O_RDWR | O_NOCTTY);

	put(port, "\376P\377");
	EVENTUALLY(sim_stat(rig, "contrast") == 63);
	put(port, "\376P\075");
	EVENTUALLY(sim_stat(rig, "contrast") == 16);
	put(port, "\376P\172");
	EVENTUALLY(sim_stat(rig, "contrast") == 32);
	stop(server);
}

static void needs_its_supply_stated(const void *arg)
{
	struct wiring wiring = serial_chips[ST7032_I2C];
	struct rig *rig;

	wiring.device = NULL;
	rig = rig_create(wiring);
	CHECK(rig_try_bind(rig));
	check_holds(take_log(), "supply-microvolt: must");
	CHECK_EQUAL(sim_stat(rig, "strobes"), 0);
}

static void shows_its_rom_and_six_glyphs(const void *arg)
{
	struct rig *rig = start(serial_chips[ST7032_I2C]);
	const char *cells;
	unsigned int i;

	put(rig->text, "\fÉ½Ωｱ°\nжзийклмн");
	rig_sync(rig);
	cells = read_cells(rig);
	CHECK(!strncmp(cells, "\x90\xf5\x1e\xb1\xf2", 5));
	for (i = 8; i < 16; i++)
		CHECK(cells[i] != 6 && cells[i] != 7);
	CHECK_RANGE(cells[8], 0, 5);
}

/* A refresh has to leave 200 ms for the follower, but must not hold up the text meanwhile. */
static void refresh_holds_nothing_up(const void *arg)
{
	struct rig *rig = start(serial_chips[ST7032_FAST]);
	long began;
	int i;

	need_quick_kernel();
	rig_set(rig, "refresh_interval_ms", "300");
	for (i = 0; i < 40; i++) {
		sleep_ms(50);
		began = now_us();
		put(rig->text, format("\f%d", i));
		rig_sync(rig);
		CHECK_RANGE(now_us() - began, 0, 20000);
	}
}

static void light_has_colours(const void *arg)
{
	struct rig *rig = start(with(&serial_chips[AIP31068],
				     format("light-address = <%s>;", (char *)arg),
				     format("backlight-address = <%s>;", (char *)arg)));

	CHECK_EQUAL(sim_stat(rig, "colour"), 0xffffff);
	CHECK(!write_text(format("/sys/class/leds/%s:rgb:backlight/multi_intensity", rig->label),
			  "16 32 48"));
	EVENTUALLY(sim_stat(rig, "colour") == 0x102030);
	put(rig->text, "\033[L-");
	rig_sync(rig);
	CHECK_EQUAL(sim_stat(rig, "colour"), 0);
	put(rig->text, "\033[L+");
	rig_sync(rig);
	CHECK_EQUAL(sim_stat(rig, "colour"), 0x102030);

	sim_control(rig, "expander-brown-out");
	rig_set(rig, "redraw", "1");
	CHECK_EQUAL(sim_stat(rig, "colour"), 0x102030);
	rig_unbind(rig);
	CHECK_EQUAL(sim_stat(rig, "colour"), 0);
}

static void reports_a_failing_bus(const void *arg)
{
	struct rig *rig = start(*(const struct wiring *)arg);

	sim_control(rig, "gpio-fail -1");
	put(rig->text, "\fALARM");
	CHECK_ERRNO(fsync(rig->text), EIO);
	sim_control(rig, "gpio-fail 0");
	EVENTUALLY(!strcmp(read_text(rig_path(rig, "state")), "ok\n"));
	put(rig->text, "\f");
	show_random_content(rig);
	CHECK(*take_log());
}

static void scrolls_by_its_start_line(const void *arg)
{
	struct wiring wiring = *(const struct wiring *)arg;
	struct frame *frame;
	int step;

	wiring.width = 128;
	wiring.height = 64;
	frame = frame_of(start(wiring));
	frame_noise(frame, 0, frame->height);
	frame_show(frame);
	for (step = 0; step < 12; step++) {
		sim_zero(frame->rig);
		frame_scroll(frame, step % 3 ? 8 : -8);
		frame_show(frame);
		CHECK_FRAME(frame);
		CHECK_RANGE(sim_stat(frame->rig, "writes"), 100, 140);
	}
}

int main(void)
{
	static const char *const lights[] = { "0x62", "0x60", "0x30", "0x2d", "0x6b" };
	const struct wiring *chip;
	unsigned int i;

	begin_tests();
	for (chip = serial_chips; chip < serial_chips + ARRAY_SIZE(serial_chips); chip++) {
		run_repair_tests(chip, 100);
		run_test(reports_a_failing_bus, chip, "%s: a failing bus is reported", chip->name);
		if (chip >= serial_chips + ST7032_I2C)
			run_test(contrast_lasts, chip, "%s: the contrast lasts", chip->name);
		if (chip->controller == ST7565)
			run_test(scrolls_by_its_start_line, chip, "%s: a scroll sends one page",
				 chip->name);
	}
	run_test(serve_sets_the_contrast, NULL, "serve passes LCDd's contrast on");
	run_test(needs_its_supply_stated, NULL,
		 "an ST7032 gets nothing until its supply is stated");
	run_test(shows_its_rom_and_six_glyphs, NULL, "an ST7032 shows its ROM, and six glyphs");
	run_test(refresh_holds_nothing_up, NULL, "an ST7032's refresh holds no text up");
	for (i = 0; i < ARRAY_SIZE(lights); i++)
		run_test(light_has_colours, lights[i], "the light at %s has colours", lights[i]);
	return end_tests();
}
