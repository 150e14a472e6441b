// SPDX-License-Identifier: GPL-2.0
/* Mistakes in the device tree and in sysfs get one clear answer. */
#include "lib/glass.h"

#define NO(property)	"/delete-property/ " property ";"
#define FOUR_LINES	"<&sim 4 0 &sim 5 0 &sim 6 0 &sim 7 0>;"

static const struct mistake {
	enum controller controller;
	const char *source, *message;
} mistakes[] = {
	{ SPLC780, NO("data-gpios"), "data-gpios: must have 4 or 8 lines" },
	{ SPLC780, "data-gpios = <&sim 4 0 &sim 5 0>;", "data-gpios: must have 4 or 8 lines" },
	{ SPLC780, NO("rs-gpios"), "rs-gpios: must have 1 line" },
	{ SPLC780, NO("enable-gpios"), "enable-gpios: must have 1 to 2 lines" },
	{ SPLC780, "enable-gpios = <&sim 10 0 &sim 11 0>;", "enable-gpios: must have 2 lines for" },
	{ SPLC780, "display-width-chars = <40>; display-height-chars = <4>;",
	  "enable-gpios: must have 2 lines for" },
	{ SPLC780, "rs-gpios = <&sim 10 0>;", "rs-gpios: must name free lines; entry 0" },
	{ SPLC780, NO("display-width-chars"), "display-width-chars: must be from 4 to 40" },
	{ SPLC780, "display-width-chars = <0>;", "display-width-chars: must be from 4 to 40" },
	{ SPLC780, "display-height-chars = <0xffffffff>;",
	  "display-height-chars: must be from 1 to 4" },
	{ SPLC780, "display-height-chars = \"two\";", "display-height-chars: must be from 1 to 4" },
	{ SPLC780, "internal-buffer-width = <4>;", "internal-buffer-width: must be from 8 to 40" },
	{ SPLC780, "sunplus,split-row;", "sunplus,split-row: must be for one row" },
	{ SPLC780, "sunplus,charset = \"klingon\";",
	  "charset: must be unknown, japanese, cyrillic, european, western, hebrew or raw" },
	{ SPLC780, "sunplus,charset;", "sunplus,charset: must be unknown" },
	{ KS0108, "glass = \"blue\";", "glass: must be positive, negative or unknown" },
	{ SPLC780, "wrap = <2>;", "wrap: must be 0 or 1" },
	{ SPLC780, "compatible = \"winstar,ws0010\"; sunplus,charset = \"western\";",
	  "sunplus,charset: must be japanese, cyrillic or raw" },
	{ SPLC780, "clear-time-us = <0>;", "clear-time-us: must be from 100 to 100000" },
	{ SPLC780, "lcd-index = <256>;", "lcd-index: must be from 0 to 255" },
	{ SPLC780, NO("rw-gpios") "bus-readable;", "bus-readable: must come with rw-gpios" },
	{ SPLC780, "label = \"\";", "label: must be 1 to 31 of" },
	{ SPLC780, "label = \"../x\";", "label: must be 1 to 31 of" },
	{ SPLC780, "label = \"01234567890123456789012345678901\";", "label: must be 1 to 31 of" },
	{ SPLC780, "busy-time-ns = <0>;", "busy-time-ns: must be from 100 to 1000000" },
	{ SPLC780, "busy-time-ns = <4000000000>;", "busy-time-ns: must be from 100 to 1000000" },
	{ SPLC780, "refresh-interval-ms = <1>;", "refresh-interval-ms: must be from 50 to" },
	{ SPLC780, "backlight = <&sim>;", "backlight: must not be given with backlight-gpios" },

	{ KS0108, "data-gpios = " FOUR_LINES, "data-gpios: must have 8 lines" },
	{ KS0108, NO("cs-gpios"), "cs-gpios: must have 1 to 4 lines" },
	{ KS0108, "cs-gpios = <&sim 12 0>;", "cs-gpios: must have 2 lines for this width" },
	{ KS0108, "samsung,cs-patterns = <1>;",
	  "samsung,cs-patterns: must have 2 different values" },
	{ KS0108, "samsung,cs-patterns = <1 1>;", "samsung,cs-patterns: must have 2 different" },
	{ KS0108, "samsung,cs-patterns = <1 99>;",
	  "cs-patterns: must have 2 different values below 4" },
	{ KS0108, "width = <0>;", "width: must be from 8 to 256 in steps of 2" },
	{ KS0108, "width = <320>;", "width: must be from 8 to 256 in steps of 2" },
	{ KS0108, "height = <128>;", "height: must be from 8 to 64 in steps of 2" },
	{ KS0108, "rotation = <45>;", "rotation: must be from 0 to 270 in steps of 90" },
	{ KS0108, "bits-per-pixel = <8>;", "bits-per-pixel: must be 1, 16 or 32" },
	{ KS0108, "reset-gpios = <&sim 0 1>;", "reset-gpios: must name free lines" },

	{ T6963C, NO("wr-gpios"), "wr-gpios: must have 1 line" },
	{ T6963C, NO("cd-gpios"), "cd-gpios: must have 1 line" },
	{ T6963C, NO("rd-gpios") "bus-readable;", "bus-readable: must come with rd-gpios" },
	{ T6963C, NO("height"), "height: must be from 8 to 128 in steps of 8" },
	{ T6963C, "height = <24>; toshiba,dual-scan;",
	  "height: must be from 16 to 256 in steps of 16" },
	{ T6963C, "width = <0x80000000>;", "width: must be from 8 to 640 in steps of 2" },
	{ T6963C, "toshiba,font-width = <7>;", "toshiba,font-width: must be 6 or 8" },
	{ T6963C, "toshiba,ram-size = <0>;", "toshiba,ram-size: must be from 2048 to 65536" },
	{ T6963C, "width = <640>; height = <128>;", "toshiba,ram-size: must be at least 10240" },

	{ ST7920, "data-gpios = <&sim 4 0>;", "data-gpios: must have 4 or 8 lines" },
	{ ST7920, "width = <122>;", "width: must be a multiple of 16" },
	{ ST7920, "height = <48>;", "height: must be at most 32, or 64 with" },
	{ ST7920, "width = <192>; height = <64>;", "height: must be at most 32, or 64 with" },
};

static void check_refused(struct rig *rig, const char *message)
{
	const char *log = take_log();

	CHECK(!rig_is_bound(rig));
	/* The driver core adds a line of its own, with the error's number. */
	if (!strstr(log, message) ||
	    count_matches(log, "\n") != 1 + count_matches(log, " failed with"))
		FAIL("the log has:\n%s", log);
	CHECK_EQUAL(sim_stat(rig, "strobes") + sim_stat(rig, "panel_drives"), 0);
}

static void probe_refuses(const void *arg)
{
	const struct mistake *mistake = arg;

	check_refused(rig_create(with(small_panel(mistake->controller), NULL, mistake->source)),
		      mistake->message);
}

static void serial_mode_is_not_read(const void *arg)
{
	check_refused(rig_create(with(&look_alikes[2], NULL, "bus-readable;")),
		      "bus-readable: must not be given on SPI");
}

/* To gpiolib, such a line may belong to a chip that has not come yet. */
static void waits_for_a_missing_line(const void *arg)
{
	CHECK(!rig_is_bound(rig_create(with(&fdcc0802c, NULL, "rs-gpios = <&sim 99 0>;"))));
	EVENTUALLY(strstr(read_text("/sys/kernel/debug/devices_deferred"), "rs-gpios: must name"));
}

static void names_are_unique(const void *arg)
{
	struct rig *first =
		rig_up(with(&fdcc0802c, NULL, "label = \"Front-1_\"; lcd-index = <3>;"));

	CHECK_STRING(read_text(rig_path(first, "label")), "Front-1_\n");
	check_refused(rig_create(with(&fdcg12864b, NULL, "label = \"Front-1_\";")),
		      "label: must be unique, but rig0 has \"Front-1_\"");
	check_refused(rig_create(with(&fecg24064b, NULL, "lcd-index = <3>;")),
		      "lcd-index: must be free, but 3 is taken");
	show_random_content(first);
}

static const struct file {
	const char *name, *initial, *good, *bad[4];
} files[] = {
	{ "refresh_interval_ms", "0", "50", { "49", "-1", "86400001", "99999999999999999999" } },
	{ "busy_time_ns", NULL, "200000", { "99", "1000001", "0x100", "100 ns" } },
	{ "clear_time_us", "8200", "20000", { "99", "100001", "-1", "4.1" } },
	{ "max_load", "50", "100", { "0", "101", "50%" } },
	{ "dither", "1", "0", { "2", "off" } },
	{ "glass", "unknown", "negative", { "1", "Positive", "\n" } },
	{ "invert", "0", "1", { "2", "-1", "\n", "1.0" } },
	{ "max_fps", "30", "1000", { "0", "1001", "fast", "4294967297" } },
	{ "wrap", "auto", "1", { "2", "maybe" } },
	{ "scroll", "auto", "1", { "2", "maybe" } },
	{ "charset", "unknown", "european", { "t6963c", "Japanese", "\n" } },
	{ "text_mode", "or", "attribute", { "nor", "0", "or and" } },
};

static void sysfs_checks_values(const void *arg)
{
	static const unsigned int counts[] = { [SPLC780] = 7, [KS0108] = 10, [T6963C] = 10 };
	struct rig *rig = rig_up(*(const struct wiring *)arg);
	const struct file *file;
	unsigned int i, found = 0;

	CHECK_STRING(read_text(rig_path(rig, "label")), "rig0\n");
	CHECK_STRING(read_text(rig_path(rig, "state")), "ok\n");
	CHECK_ERRNO(write_text(rig_path(rig, "redraw"), "now"), EINVAL);

	for (file = files; file < files + ARRAY_SIZE(files); file++) {
		if (access(rig_path(rig, file->name), F_OK))
			continue;
		found++;
		if (file->initial)
			CHECK_STRING(read_text(rig_path(rig, file->name)),
				     format("%s\n", file->initial));
		rig_set(rig, file->name, format("%s\n", file->good));
		for (i = 0; i < ARRAY_SIZE(file->bad) && file->bad[i]; i++)
			CHECK_ERRNO(write_text(rig_path(rig, file->name), file->bad[i]), EINVAL);
		CHECK_STRING(read_text(rig_path(rig, file->name)), format("%s\n", file->good));
	}
	CHECK_EQUAL(found, counts[rig->wiring.controller]);
}

int main(void)
{
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(mistakes); i++)
		run_test(probe_refuses, &mistakes[i], "a %s refuses %s",
			 small_panel(mistakes[i].controller)->name, mistakes[i].source);
	run_test(serial_mode_is_not_read, NULL, "a serial ST7920 refuses bus-readable");
	run_test(waits_for_a_missing_line, NULL,
		 "a line that does not exist is named as the reason");
	run_test(names_are_unique, NULL, "a label or a number that is taken is refused");
	for (i = 0; i < ARRAY_SIZE(small_panels); i++)
		run_test(sysfs_checks_values, &small_panels[i],
			 "a %s's sysfs files refuse bad values", small_panels[i].name);
	return end_tests();
}
