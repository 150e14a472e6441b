// SPDX-License-Identifier: GPL-2.0
/* Keeping a value current. Nothing here waits, so a bad source spoils only its own value. */

#include <err.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "text/encoding.h"
#include "util.h"
#include "value.h"

/* A command gets this long, or its interval if that is longer. */
#define LEAST_PATIENCE_MS	10000
/* A pipe rests this long after each read, so a flood costs little. */
#define READ_PAUSE_MS		50

/* How far the number that @text begins with lies between the value's least and most */
double value_fraction(const struct value *value, const char *text)
{
	double number = strtod(text + strcspn(text, "-0123456789"), NULL);

	return fmin(fmax((number - value->least) / (value->most - value->least), 0), 1);
}

static void add_sample(struct value *value)
{
	value->history = value->history ?: allocate(HISTORY, sizeof(*value->history));
	memmove(value->history, value->history + 1, (HISTORY - 1) * sizeof(*value->history));
	value->history[HISTORY - 1] = value_fraction(value, value->text);
	value->samples = min(value->samples + 1, HISTORY);
	value->changed = true;
}

void value_set(struct value *value, const char *bytes, size_t size)
{
	struct text decoded = encoding_decode(bytes, size, NULL, NULL);
	char *text;

	while (decoded.count && decoded.characters[decoded.count - 1] <= ' ')
		decoded.count--;
	text = decoded.count ? encoding_to_utf8(&decoded) : format("%s", value->otherwise ?: "");
	free(decoded.characters);

	value->changed |= !value->text || strcmp(value->text, text);
	free(value->text);
	value->text = text;
	if (value->graphed && *text)
		add_sample(value);
}

/* O_NONBLOCK, or a FIFO would hold up the whole screen */
static void read_file(struct value *value)
{
	int fd = open(value->argument, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	ssize_t size = fd < 0 ? 0 : read(fd, value->input, VALUE_SIZE);

	if (fd < 0 && !value->text)
		warn("%s", value->argument);
	if (fd >= 0)
		close(fd);
	value_set(value, value->input, max(size, 0));
}

/* In a process group of its own, so that all that it starts can be ended with it */
static __noreturn void run_command(const char *command, int output)
{
	sigset_t none;

	setpgid(0, 0);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	dup2(output, STDOUT_FILENO);
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	closefrom(STDERR_FILENO + 1);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(EXIT_FAILURE);
}

static void start_command(struct value *value, int64_t now)
{
	int ends[2];

	value->due_ms = now + value->every_ms;
	if (pipe(ends)) {
		value_set(value, "", 0);
		return;
	}
	value->child = fork();
	if (!value->child)
		run_command(value->argument, ends[1]);
	close(ends[1]);
	if (value->child < 0) {
		value->child = 0;
		close(ends[0]);
		value_set(value, "", 0);
		return;
	}
	setpgid(value->child, value->child);
	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	value->pipe = ends[0];
	value->input_size = 0;
	value->started_ms = now;
	value->due_ms = now;
}

void value_stop(struct value *value)
{
	if (!value->child)
		return;
	kill(-value->child, SIGKILL);
	close(value->pipe);
	value->child = 0;
}

void value_give_up(struct value *value)
{
	warnx("the command of %s takes too long, and has been ended", value->name);
	value_set(value, "", 0);
	value_stop(value);
}

/* Each line is the new value, so only the last whole one counts. */
static void take_last_line(struct value *value)
{
	char *end = memrchr(value->input, '\n', value->input_size), *start;

	if (!end && value->input_size < VALUE_SIZE)
		return;
	end = end ?: value->input + VALUE_SIZE - 1;
	start = memrchr(value->input, '\n', end - value->input);
	start = start ? start + 1 : value->input;
	value_set(value, start, end - start);
	value->input_size -= end + 1 - value->input;
	memmove(value->input, end + 1, value->input_size);
}

/* Returns whether the command's output has ended, or is as long as a value can be. */
static bool read_output(struct value *value, int64_t now)
{
	ssize_t count;

	do {
		count = read(value->pipe, value->input + value->input_size,
			     VALUE_SIZE - value->input_size);
		value->input_size += max(count, 0);
	} while (count > 0 && value->input_size < VALUE_SIZE);

	if (value->source == SOURCE_COMMAND)
		return count >= 0;
	value->due_ms = now + (count > 0 ? READ_PAUSE_MS : 0);
	take_last_line(value);
	return !count;
}

static void tend_command(struct value *value, int64_t now)
{
	int64_t deadline = value->started_ms + max(value->every_ms, LEAST_PATIENCE_MS);
	bool follows = value->source == SOURCE_FOLLOW, ended = read_output(value, now);

	if (!ended && (follows || now < deadline))
		return;
	if (!ended)
		value_give_up(value);
	else if (!follows || value->input_size || !value->text)
		value_set(value, value->input, value->input_size);
	value_stop(value);
	value->due_ms = (follows ? now : value->started_ms) + value->every_ms;
}

/* Does what is due. While a command runs, call this at least every second. */
void value_update(struct value *value, int64_t now)
{
	if (!value->used || now < value->due_ms)
		return;

	if (value->child) {
		tend_command(value, now);
	} else if (value->source == SOURCE_BUILT_IN) {
		built_in_read(value, now);
	} else if (value->source == SOURCE_FILE) {
		read_file(value);
		value->due_ms = now + value->every_ms;
	} else {
		start_command(value, now);
	}
	while (waitpid(-1, NULL, WNOHANG) > 0)
		;
}

/* What to watch for the value's next text, or -1 */
int value_pipe(const struct value *value, int64_t now)
{
	return value->child && now >= value->due_ms ? value->pipe : -1;
}
