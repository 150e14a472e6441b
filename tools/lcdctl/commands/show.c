// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "images/image.h"
#include "output.h"
#include "util.h"

#define NS_PER_MS	1000000
#define NS_PER_S	1000000000LL
#define AUTOMATIC	(-1)

#define WATCH_MS	100
/* Longer than a tick of the file system's clock, so that a later write changes the file's time */
#define SETTLE_MS	20
/* Tells the process that plays an animation that its file has changed */
#define STALE_SIGNAL	SIGUSR1

struct show {
	struct output output;
	const char *path;	/* NULL for standard input */
	enum fit fit;
	int background;
	bool invert, dither, once;
	struct picture picture;
	sigset_t stale;
};

static int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* False if the file has changed meanwhile. */
static bool wait_until(const struct show *show, int64_t deadline_ns)
{
	int64_t left = deadline_ns - now_ns();
	struct timespec timeout = { };

	if (left > 0)
		timeout = (struct timespec){ left / NS_PER_S, left % NS_PER_S };
	return sigtimedwait(&show->stale, NULL, &timeout) < 0;
}

static void draw_still(struct show *show, const struct image *image, int index, u8 backdrop)
{
	struct picture *picture = &show->picture;
	/* Unless a background is given, the margins end with their dots off. */
	u8 margin = show->background != AUTOMATIC ? backdrop :
		    show->invert ? WHITE - show->output.paper : show->output.paper;

	memset(picture->grey, margin, picture->width * picture->height);
	backdrop_apply(image, &image->stills[index], backdrop, picture);
	if (show->invert)
		picture_invert(picture);
	if (show->dither && !image->two_tone)
		picture_dither(picture);
	else
		picture_threshold(picture);
	output_picture(&show->output, picture);
}

static void play(struct show *show, const struct image *image)
{
	int plays = show->once || image->count == 1 ? 1 : image->plays;
	u8 backdrop = show->background != AUTOMATIC ? show->background :
		      backdrop_choose(image, show->dither && !image->two_tone);

	for (int index = 0;; index = (index + 1) % image->count) {
		int64_t next_ns = now_ns() + (int64_t)image->stills[index].delay_ms * NS_PER_MS;

		draw_still(show, image, index, backdrop);
		display_outlast_faults();
		if (show->output.preview || (index == image->count - 1 && plays && !--plays) ||
		    !wait_until(show, next_ns))
			return;
	}
}

static void show_file(struct show *show)
{
	struct image image = {
		.width = show->picture.width,
		.height = show->picture.height,
		.fit = show->fit,
		.source = show->path ? file_open(show->path, "rb") : stdin,
		.name = show->path ?: "standard input",
	};

	if (isatty(fileno(image.source)))
		usage_error("show needs an image file, or one through a pipe");
	image_load(&image);
	fclose(image.source);
	play(show, &image);
	image_forget_stills(&image);
}

/* In a process of its own, so that a half-written file ends only that. */
static pid_t start_showing(struct show *show)
{
	pid_t parent = getpid(), child = fork();

	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (child)
		return child;
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	if (getppid() == parent)
		show_file(show);
	exit(EXIT_SUCCESS);
}

/* By name and not by inotify, which loses a file that is replaced, linked to or on a server. */
static bool has_changed(const char *path, struct stat *seen)
{
	struct stat last = *seen;

	if (stat(path, seen))
		return false;
	return seen->st_ino != last.st_ino || seen->st_size != last.st_size ||
	       seen->st_ctim.tv_sec != last.st_ctim.tv_sec ||
	       seen->st_ctim.tv_nsec != last.st_ctim.tv_nsec;
}

static __noreturn void watch_file(struct show *show)
{
	struct stat seen = { };
	pid_t child = 0;

	if (access(show->path, F_OK))
		warn("waiting for %s", show->path);
	display_check_responds(show->output.display);
	display_outlast_faults();
	sigaddset(&show->stale, STALE_SIGNAL);
	sigprocmask(SIG_BLOCK, &show->stale, NULL);

	for (;; sleep_ms(WATCH_MS)) {
		bool changed = has_changed(show->path, &seen);

		if (child && changed)
			kill(child, STALE_SIGNAL);
		if (child && waitpid(child, NULL, changed ? 0 : WNOHANG)) {
			child = 0;
			display_check_responds(show->output.display);
		}
		if (changed) {
			sleep_ms(SETTLE_MS);
			child = start_showing(show);
		}
	}
}

static int take_background(const struct request *request)
{
	static const char *const names[] = { "black", "grey", "white", NULL };
	static const u8 shades[] = { BLACK, MID_GREY, WHITE };

	if (!request->options['b'])
		return AUTOMATIC;
	if (!strcmp(request->options['b'], "gray"))
		return MID_GREY;
	return shades[option_choice(request, 'b', names, 0)];
}

void show_command(const struct request *request)
{
	static const char *const fits[] = {
		[FIT_CONTAIN] = "contain", [FIT_COVER] = "cover", [FIT_STRETCH] = "stretch",
		[FIT_NONE] = "none", NULL
	};
	struct show show = {
		.path = request_file(request),
		.fit = option_choice(request, 'f', fits, FIT_CONTAIN),
		.background = take_background(request),
		.dither = !request->options['n'],
		.once = request->options['o'],
	};

	if (request->options['w'] && !show.path)
		usage_error("--watch needs a file");
	if (request->options['w'] && request->options['P'])
		usage_error("--watch does not go with --preview");
	show.output = output_open(request, LAYER_GRAPHICS);
	if (!show.output.width)
		errx(EXIT_FAILURE,
		     show.output.display ? "%s: permission denied; join the video group" :
					   "%s of a picture is a PNG",
		     show.output.name);
	show.picture = picture_new(show.output.width, show.output.height);
	/* Where the driver inverts, black turns a dot on already. */
	show.invert = request->options['i'] && show.output.paper == BLACK;
	sigemptyset(&show.stale);
	if (request->options['w'])
		watch_file(&show);
	show_file(&show);
	free(show.picture.grey);
}
