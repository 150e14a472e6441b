// SPDX-License-Identifier: GPL-2.0
/* lcdctl's print, host, clear, backlight, set and console, judged on the glass. */
#include "lcdctl.h"

static void prints(const void *arg)
{
	struct rig *rig = start(*(const struct wiring *)arg);
	struct glass *expected = glass_for(rig, "Küche 21.5°C\nTür: zu");

	/* Neither may move what lcdctl has placed. */
	rig_set(rig, "wrap", "1");
	rig_set(rig, "scroll", "1");
	put(rig->text, "old text\033[LL");
	succeeds("printf 'K\\374che 21.5\\260C\\r\\nT\\374r: zu\\r\\n' | lcdctl print -e cp1252");
	CHECK_GLASS(rig, expected);
}

static void places_text(const void *arg)
{
	struct rig *rig = start(fecc1602e);

	succeeds("lcdctl print --wrap --align centre the quick brown fox jumps");
	CHECK_CELLS(rig, "the quick brown|   fox jumps");
	succeeds("lcdctl print --row 1 --column 5 --width 5 --align right red");
	CHECK_CELLS(rig, "the   red brown|   fox jumps");
	succeeds("printf '\\033[2J' | lcdctl print --row 2");
	CHECK_CELLS(rig, "the   red brown|^[[2J");
	succeeds("printf 'a\\033[2Cb' | lcdctl print --row 2 --raw");
	CHECK_CELLS(rig, "the   red brown|a  b");
}

static void scrolls_text(const void *arg)
{
	struct rig *rig = start(fdcc0802c);
	pid_t printer = launch("lcdctl print --scroll \"$(printf '0123456789\\nstill')\"");

	EVENTUALLY(!strcmp(read_cells(rig), "01234567still   "));
	EVENTUALLY(!strcmp(read_cells(rig), "23456789still   "));
	EVENTUALLY(!strcmp(read_cells(rig), "01234567still   "));
	stop(printer);
}

static struct glass *host_glass(struct rig *rig, const char *name, const char *address)
{
	succeeds(format("printf '[page p]\\nbig=%s\\ntext=|%s|' >/tmp/host.ini", name, address));
	succeeds("lcdctl screen --once /tmp/host.ini");
	return copy_glass(read_glass(rig));
}

static void shows_the_host(const void *arg)
{
	struct rig *rig = start(*(const struct wiring *)arg);
	struct glass *offline = host_glass(rig, "first", "offline");
	struct glass *online = host_glass(rig, "second", "192.0.2.7");
	pid_t host;

	succeeds("lcdctl clear");
	CHECK_EQUAL(shell("hostname first; ip address flush dev lo; ip link set lo up; "
			  "ip address replace 127.0.0.1/8 dev lo"), 0);
	host = launch("lcdctl host");
	EVENTUALLY(glass_shows(rig, offline));
	CHECK_EQUAL(shell("hostname second; ip address add 192.0.2.7/32 dev lo"), 0);
	EVENTUALLY(glass_shows(rig, online));
	CHECK_EQUAL(shell("ip address del 192.0.2.7/32 dev lo"), 0);
	stop(host);
}

static void clears(const void *arg)
{
	struct rig *rig = start(fecg24064b);
	struct glass *text = glass_for(rig, "words"), *picture;

	succeeds("lcdctl test");
	picture = copy_glass(read_glass(rig));
	succeeds("lcdctl print --over words && lcdctl clear --text");
	CHECK_GLASS(rig, picture);
	succeeds(format("lcdctl print --over words && lcdctl clear -d %s", rig->fb_path));
	CHECK_GLASS(rig, text);
	succeeds("lcdctl test && lcdctl clear");
	CHECK_EQUAL(count_dots(read_glass(rig)), 0);
}

static void switches_the_backlight(const void *arg)
{
	static const char *const levels[] = { "off", "on", "0", "1%", "0%", "100" };
	struct rig *rig = start(*(const struct wiring *)arg);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		succeeds(format("lcdctl backlight %s", levels[i]));
		CHECK_EQUAL(sim_stat(rig, "backlight"), i % 2);
	}
	CHECK(!write_text(format("/sys/class/backlight/monolcd-%s/brightness", rig->label), "0"));
	succeeds("lcdctl backlight on");
	CHECK_EQUAL(sim_stat(rig, "backlight"), 1);
	refuses("lcdctl backlight 101", 2, "takes on, off or 0 to 100");
}

static void dims_another_drivers_backlight(const void *arg)
{
	struct wiring wiring = with(&fdcc0802c, "", "/delete-property/ backlight-gpios;");
	struct rig *rig = start(wiring);
	const char *log;

	refuses("lcdctl backlight on", 1, "has no backlight");
	rig_down(rig);

	wiring = with(&wiring, "", "backlight = <&lamp>;");
	wiring.nodes = "pwm: pwm { compatible = \"pwm-gpio\"; #pwm-cells = <3>;"
		       "  gpios = <&sim 18 0>; };"
		       "lamp: lamp { compatible = \"pwm-backlight\"; pwms = <&pwm 0 20000000 0>;"
		       "  brightness-levels = <0 200>; num-interpolated-steps = <200>;"
		       "  default-brightness-level = <200>; };";
	need_module("pwm-gpio");
	need_module("pwm_bl");
	rig = start(wiring);
	succeeds("lcdctl backlight 25 && lcdctl backlight off");
	EVENTUALLY(!sim_stat(rig, "backlight"));
	succeeds("lcdctl backlight on");
	CHECK_STRING(read_text("/sys/class/backlight/lamp/brightness"), "50\n");
	EVENTUALLY(sim_stat(rig, "backlight"));
	EVENTUALLY(!sim_stat(rig, "backlight"));

	/* The kernel's PWM code keeps references to its node, with or without our driver. */
	rig_down(rig);
	log = take_log();
	CHECK_EQUAL(count_matches(log, "\n"), count_matches(log, "attach overlay node /pwm\n"));
}

static void sets(const void *arg)
{
	struct rig *rig = start(small_panels[KS0108]);

	succeeds("lcdctl set invert 1");
	CHECK_EQUAL(count_dots(read_glass(rig)), 72 * 16);
	refuses("lcdctl set invert yes", 1, "invert takes 0 or 1, not 'yes'");
	refuses("lcdctl set invert ''", 1, "invert takes 0 or 1, not ''");
	refuses("lcdctl set charset raw", 1, "has no setting 'charset'; it has: ");
	refuses("lcdctl set driver_override x", 1, "has no setting");
	refuses("lcdctl set invert", 2, "set needs NAME VALUE");
	CHECK_EQUAL(count_dots(read_glass(rig)), 72 * 16);
}

/* A setting that a driver gains must not stay unknown to lcdctl. */
static void knows_every_setting(const void *arg)
{
	const char *settings = "find -maxdepth 1 -perm 644 ! -name uevent ! -name driver_override";
	struct rig *rig = start(*(const struct wiring *)arg);

	succeeds(format("cd %s && for name in $(%s); do lcdctl set %s || exit; done",
			rig_path(rig, ""), settings, "${name#./} $(cat $name)"));
}

static void moves_the_console(const void *arg)
{
	struct rig *other = start(small_panels[KS0108]), *rig = start(fdcg12864b);
	unsigned int one;

	succeeds(format("lcdctl console -d %s tty7", rig->label));
	succeeds("printf '\\033[H\\033[J#' >/dev/tty7");
	rig_sync(rig);
	one = count_dots(read_glass(rig));
	CHECK(one);
	succeeds("printf '##' >/dev/tty7");
	rig_sync(rig);
	CHECK_EQUAL(count_dots(read_glass(rig)), 3 * one);
	CHECK_EQUAL(count_dots(read_glass(other)), 0);

	succeeds(format("lcdctl console -d %s", other->label));
	CHECK_EQUAL(count_dots(read_glass(other)), 3 * one);
	refuses("lcdctl console 64", 2, "a terminal from 1 to 63");
	succeeds("/usr/bin/con2fbmap 7 0 && chvt 1");
}

int main(void)
{
	static const struct wiring *const modules[] = { &fecc1602e, &fdcg12864b, &fecg24064b };
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		run_test(prints, modules[i], "lcdctl prints a Windows file on the %s",
			 modules[i]->name);
		run_test(shows_the_host, modules[i], "lcdctl keeps the host's address on the %s",
			 modules[i]->name);
	}
	run_test(places_text, NULL, "lcdctl wraps, aligns and places text");
	run_test(scrolls_text, NULL, "lcdctl scrolls a long line");
	run_test(clears, NULL, "lcdctl clears either layer or both");
	for (i = 0; i <= T6963C; i++) {
		run_test(switches_the_backlight, &small_panels[i],
			 "lcdctl switches a %s's backlight", small_panels[i].name);
		run_test(knows_every_setting, &small_panels[i],
			 "lcdctl knows every setting of a %s", small_panels[i].name);
	}
	run_test(dims_another_drivers_backlight, NULL, "lcdctl dims a PWM backlight");
	run_test(sets, NULL, "lcdctl changes a setting, and explains a bad one");
	run_test(moves_the_console, NULL, "lcdctl puts a terminal on a display by its label");
	return end_tests();
}
