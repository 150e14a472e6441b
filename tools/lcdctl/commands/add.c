// SPDX-License-Identifier: GPL-2.0
/* lcdctl add, remove and restore */

#include <err.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "add/add.h"
#include "display.h"
#include "lcdctl.h"
#include "util.h"

static bool was_interrupted(void)
{
	sigset_t waiting;

	return !sigpending(&waiting) && !sigisemptyset(&waiting);
}

/* Also for setup. The display is @recipe's, and has not been kept yet. */
void add_finish(const struct recipe *recipe, const struct display *display, bool save)
{
	/* The nodes are root's alone until udev has given them their group and their links. */
	if (!access("/run/udev/control", F_OK))
		run_program("udevadm", "settle", "--timeout=5");
	if (was_interrupted())
		errx(EXIT_FAILURE, "interrupted; the display has been removed");
	if (save)
		saved_write(recipe);
	device_keep();

	printf("%s:", display->label);
	for (enum layer layer = 0; layer < LAYER_COUNT; layer++)
		if (display->nodes[layer])
			printf(" %s", display->nodes[layer]);
	putchar('\n');
}

void add_command(const struct request *request)
{
	const struct display *display;
	struct recipe recipe = { };
	const char *label;

	recipe_set_kind(&recipe, request->words[0], "");
	for (char **word = request->words + 1; *word; word++)
		recipe_append(&recipe, *word, "");
	/* A mistake in the words is worth knowing before one looks for sudo. */
	overlay_describe(&recipe);

	device_prepare();
	device_choose_label(&recipe);
	label = recipe_value(&recipe, "label");
	if (request->options['k'] && saved_exists(label))
		errx(EXIT_FAILURE, "%s exists; edit it, or first run: sudo lcdctl remove --save %s",
		     saved_path(label), label);
	display = device_add(&recipe);
	device_check_responds(display);
	add_finish(&recipe, display, request->options['k']);
}

void remove_command(const struct request *request)
{
	const char *label = request->words[0];
	bool saved = saved_exists(label), forget = saved && request->options['k'];

	device_prepare();
	if (device_exists(label))
		device_remove(label);
	else if (!forget && display_find(label))
		errx(EXIT_FAILURE, "%s comes from the device tree; take it out of config.txt",
		     label);
	else if (!saved)
		errx(EXIT_FAILURE, "no display is called '%s'; 'lcdctl list' shows them", label);

	if (forget && unlink(saved_path(label)))
		err(EXIT_FAILURE, "%s", saved_path(label));
	if (saved && !forget)
		printf("%s is saved, and will come back; --save deletes %s too.\n", label,
		       saved_path(label));
}

/* In a process of its own, since any mistake in a file is fatal. Returns its exit status. */
static int restore_one(const char *label)
{
	struct recipe recipe = { };
	pid_t child;
	int status;

	if (device_exists(label) && display_find(label))
		return EXIT_SUCCESS;

	fflush(stdout);
	child = fork();
	if (!child) {
		saved_read(label, &recipe);
		/* One that does not respond is kept, as its driver goes on trying. */
		device_add(&recipe);
		device_keep();
		exit(EXIT_SUCCESS);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "%s", label);
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}

void restore_command(const struct request *request)
{
	char **labels = saved_labels();
	int worst = EXIT_SUCCESS;

	(void)request;
	if (*labels)
		device_prepare();
	for (; *labels; labels++) {
		int status = restore_one(*labels);

		if (status && worst != EXIT_FAILURE)
			worst = status;
	}
	exit(worst);
}
