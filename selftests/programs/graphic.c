// SPDX-License-Identifier: GPL-2.0
/* Debian's modetest, mpv, SDL and Weston, run as the manual says and judged on the glass. */
#include <linux/kd.h>
#include <linux/vt.h>

#include "guest/lcdctl.h"
#include "lib/card.h"

#define PICTURE		"/tmp/picture.png"
#define PIXELS		"/tmp/picture.raw"
#define LOG		"/tmp/client.log"
/* Emulated, a program that loads Mesa and LLVM takes minutes to start on a busy host. */
#define PATIENCE_S	600

struct client {
	const char *name;
	/* For printed_command() */
	const char *substitution;
};

static const struct client clients[] = {
	{ "mpv", "/^mpv /s|picture.png|" PICTURE "|" },
	{ "SDL 1.2", "s|./program|python3 sdl1.py " PIXELS "|" },
	{ "SDL2", "s|game.py|sdl2.py " PICTURE "|" },
	{ "Weston", "s|^weston .*|& --tty=3 --config=/programs/weston.ini|" },
};

static void prepare_guest(void)
{
	shell("mkdir -m 700 /run /dev/shm; ln -s /debian/etc/fb.modes /etc");
	setenv("XDG_RUNTIME_DIR", "/run", 1);
}

/* Leaves random dots in PICTURE and in PIXELS, and others in the framebuffer. */
static struct glass *make_picture(struct rig *rig)
{
	struct glass *picture = copy_glass(show_random_content(rig));

	succeeds(format("lcdctl grab " PICTURE " && cat %s >" PIXELS, rig->fb_path));
	show_random_content(rig);
	return picture;
}

/* The manual's one command that sed's @substitution changes, with the nodes of @rig */
static char *printed_command(struct rig *rig, const char *substitution)
{
	const char *card = basename(card_path(rig)) + strlen("card");
	char *command = succeeds(format("sed -n 's|card1|card%s|; s|INDEX=1|INDEX=%s|; "
					"s|/dev/fb1|%s|; %sp' manual.txt",
					card, card, rig->fb_path, substitution));

	CHECK_EQUAL(count_matches(command, "\n"), 1);
	return format("env %s >" LOG " 2>&1", strsep(&command, "\n"));
}

static void await_glass(struct rig *rig, const struct glass *expected, pid_t client)
{
	long give_up = now_us() + PATIENCE_S * 1000000L;

	while (!glass_shows(rig, expected)) {
		if (now_us() > give_up || waitpid(client, NULL, WNOHANG)) {
			note("%s", read_text(LOG));
			CHECK_GLASS(rig, expected);
		}
		sleep_ms(200);
	}
}

static void shows_a_picture(const void *arg)
{
	const struct client *client = arg;
	struct rig *rig = rig_with_card(&fdcg12864b, "");
	struct glass *picture = make_picture(rig);
	int terminal = open("/dev/tty0", O_RDWR | O_NOCTTY | O_CLOEXEC);

	/* A client that was killed leaves a terminal that nobody can switch from. */
	CHECK(!ioctl(terminal, KDSETMODE, KD_TEXT) && !ioctl(terminal, VT_UNLOCKSWITCH));
	await_glass(rig, picture, launch(printed_command(rig, client->substitution)));
}

/* Of its seven upper bars at 75%, only grey, yellow and cyan are lighter than the middle. */
static bool shows_colour_bars(struct rig *rig)
{
	struct glass *glass = read_glass(rig);
	unsigned int x, y;

	for (y = 0; y < glass->height * 2 / 3; y++)
		for (x = 0; x < glass->width; x++)
			if (DOT(glass, x, y) != (x * 7 / glass->width < 3))
				return false;
	return true;
}

static void modetest_shows_bars(const void *arg)
{
	struct rig *rig = rig_with_card(&fecg24064b, "no-dither;");
	struct glass *before = copy_glass(show_random_content(rig));
	char *mode = format("/^modetest /s|128x64|240x64%s|", (const char *)arg);
	/* It runs until it can read a line. */
	FILE *modetest = popen(printed_command(rig, mode), "w");

	EVENTUALLY(shows_colour_bars(rig));
	fputc('\n', modetest);
	CHECK_EQUAL(pclose(modetest), 0);
	EVENTUALLY(glass_shows(rig, before));
}

int main(void)
{
	int i;

	begin_tests();
	prepare_guest();
	run_test(modetest_shows_bars, "@XR24", "modetest shows its bars in XRGB8888");
	run_test(modetest_shows_bars, "@RG16", "modetest shows its bars in RGB565");
	run_test(modetest_shows_bars, " -v", "modetest flips pages");
	for (i = 0; i < ARRAY_SIZE(clients); i++)
		run_test(shows_a_picture, &clients[i], "%s shows a picture", clients[i].name);
	return end_tests();
}
