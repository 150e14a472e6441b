// SPDX-License-Identifier: GPL-2.0
/* Trying a display, and asking the user what it shows. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <unistd.h>

#include "add.h"
#include "util.h"

#define LONGEST_ANSWER	80
#define MOST_TRIES	100

static void interrupt_waiting(int number)
{
	(void)number;
}

/* Signals are held back everywhere else, so that a display is never left half made. */
static char read_byte(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	sigset_t none;
	char byte;

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		signal(signals[i], interrupt_waiting);
	sigemptyset(&none);
	signal(SIGPIPE, SIG_IGN);
	if (ppoll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, NULL, &none) < 0 ||
	    read(STDIN_FILENO, &byte, 1) != 1)
		errx(EXIT_FAILURE, "interrupted; nothing has been added");
	return byte;
}

/* The answer is in lower case and has no spaces. */
static char *ask_with(const char *question, va_list arguments)
{
	static const char *last_question;
	char answer[LONGEST_ANSWER + 1] = "", byte;
	static int tries;
	int length = 0;

	tries = question == last_question ? tries + 1 : 0;
	last_question = question;
	if (tries == MOST_TRIES)
		errx(EXIT_FAILURE, "too many answers to one question; nothing has been added");

	vprintf(question, arguments);
	fputs(" ", stdout);
	fflush(stdout);
	for (int count = 0; (byte = read_byte()) != '\n'; count++) {
		if (count == LONGEST_ANSWER)
			errx(EXIT_FAILURE, "that answer is too long; nothing has been added");
		if (!isspace((u8)byte))
			answer[length++] = tolower((u8)byte);
	}
	return format("%s", answer);
}

char *ask(const char *question, ...)
{
	va_list arguments;
	char *answer;

	va_start(arguments, question);
	answer = ask_with(question, arguments);
	va_end(arguments);
	return answer;
}

bool ask_yes(const char *question, ...)
{
	char *whole = format("%s [y/n]", question), *answer;
	va_list arguments;

	do {
		va_start(arguments, question);
		answer = ask_with(whole, arguments);
		va_end(arguments);
	} while (*answer != 'y' && *answer != 'n');
	return *answer == 'y';
}

/* Replaces the last trial's display. The parameters in @more count for this trial only. */
const struct display *try_recipe(const struct recipe *recipe, const char *more)
{
	struct recipe trial = *recipe;

	recipe_append_words(&trial, more);
	device_undo();
	return device_add(&trial);
}
