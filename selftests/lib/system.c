// SPDX-License-Identifier: GPL-2.0
/* Files, processes and time. Failure fails the test, unless a function returns it. */
#include <signal.h>
#include <stdarg.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <time.h>

#include "harness.h"

#define PATIENCE_US	20000000
#define MOST_RENEWALS	100
#define COUNT_REPLIES	"awk '/virtio/ { sum += $2 } END { print sum + 0 }' /proc/interrupts"

#define STRING_SIZE	8192

static char *new_string(void)
{
	static char strings[32][STRING_SIZE];
	static unsigned int next;

	return strings[next++ % ARRAY_SIZE(strings)];
}

char *format(const char *pattern, ...)
{
	char *text = new_string();
	va_list args;

	va_start(args, pattern);
	vsnprintf(text, STRING_SIZE, pattern, args);
	va_end(args);
	return text;
}

ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t done = 0, got = 0;

	while (fd >= 0 && (got = read(fd, buffer + done, size - done)) > 0)
		done += got;
	if (fd < 0 || got < 0)
		FAIL("%s: %m", path);
	close(fd);
	return done;
}

char *read_text(const char *path)
{
	char *text = new_string();

	text[read_file(path, text, STRING_SIZE - 1)] = '\0';
	return text;
}

int write_text(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY), error;
	ssize_t written;

	if (fd < 0)
		return -1;
	written = write(fd, text, strlen(text));
	error = errno;
	close(fd);
	errno = error;
	return written < 0 ? -1 : 0;
}

void put_bytes(int fd, const void *bytes, size_t count)
{
	CHECK(write(fd, bytes, count) == count);
}

void put(int fd, const char *text)
{
	put_bytes(fd, text, strlen(text));
}

/* From lines of a name and a number */
long find_value(const char *lines, const char *name)
{
	size_t length = strlen(name);
	const char *at;

	for (at = strstr(lines, name); at; at = strstr(at + 1, name)) {
		if ((at == lines || at[-1] == '\n') && (at[length] == ' ' || at[length] == '\t'))
			return strtol(at + length, NULL, 10);
	}
	FAIL("no %s in:\n%s", name, lines);
}

unsigned int count_matches(const char *text, const char *part)
{
	unsigned int count = 0;

	for (text = strstr(text, part); text; text = strstr(text + 1, part))
		count++;
	return count;
}

int shell(const char *pattern, ...)
{
	char command[1024];
	va_list args;
	int status;

	va_start(args, pattern);
	vsnprintf(command, sizeof(command), pattern, args);
	va_end(args);
	status = system(command);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void need_program(const char *path)
{
	if (access(path, X_OK))
		skip(format("needs %s", path));
}

bool kernel_before(unsigned int major, unsigned int minor)
{
	struct utsname kernel;

	CHECK(!uname(&kernel));
	return strverscmp(kernel.release, format("%u.%u", major, minor)) < 0;
}

bool kernel_is_debugging(void)
{
	return !access("/sys/kernel/debug/kmemleak", F_OK);
}

void need_quick_kernel(void)
{
	if (kernel_is_debugging())
		skip("a debugging kernel is too slow to overrun the chip");
}

pid_t spawn(void (*function)(void *arg), void *arg)
{
	pid_t child = fork();

	CHECK(child >= 0);
	if (!child) {
		function(arg);
		_exit(0);
	}
	return child;
}

void join(pid_t child)
{
	int status;

	CHECK(waitpid(child, &status, 0) == child);
	CHECK_EQUAL(status, 0);
}

/* The child must still have been running. */
void stop(pid_t child)
{
	int status;

	kill(child, SIGKILL);
	CHECK(waitpid(child, &status, 0) == child);
	CHECK_EQUAL(status, SIGKILL);
}

long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

/* Counts the host's answers about its files. While one is awaited, the count never repeats. */
static long host_replies(void)
{
	FILE *pipe = popen("grep -qs p9_ /proc/[0-9]*/wchan || " COUNT_REPLIES, "r");
	long count;

	CHECK(pipe);
	if (fscanf(pipe, "%ld", &count) != 1)
		count = -now_us();
	pclose(pipe);
	return count;
}

/* The counted clock leaps during a wait for the host's files, so that time is given back. */
bool wait_a_little(struct patience *patience)
{
	long replies;

	sleep_ms(10);
	if (!patience->deadline_us)
		patience->deadline_us = now_us() + PATIENCE_US;
	if (now_us() < patience->deadline_us)
		return true;

	replies = host_replies();
	if (replies == patience->host_replies || patience->renewals++ == MOST_RENEWALS)
		return false;
	patience->host_replies = replies;
	patience->deadline_us = 0;
	return true;
}
