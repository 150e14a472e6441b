// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <poll.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

void *reallocate(void *memory, size_t count, size_t size)
{
	memory = reallocarray(memory, count ?: 1, size);
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

char *format(const char *template, ...)
{
	va_list arguments;
	char *string;
	int length;

	va_start(arguments, template);
	length = vasprintf(&string, template, arguments);
	va_end(arguments);
	if (length < 0)
		errx(EXIT_FAILURE, "out of memory");
	return string;
}

FILE *buffer_open(struct buffer *buffer)
{
	buffer->file = open_memstream(&buffer->bytes, &buffer->size);
	if (!buffer->file)
		errx(EXIT_FAILURE, "out of memory");
	return buffer->file;
}

/* The bytes are now complete, end with a NUL, and are the caller's to free. */
void buffer_close(struct buffer *buffer)
{
	if (ferror(buffer->file) || fclose(buffer->file))
		errx(EXIT_FAILURE, "out of memory");
}

FILE *file_open(const char *path, const char *mode)
{
	FILE *file = fopen(path, mode);

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	return file;
}

void file_close_output(FILE *file, const char *name)
{
	if (ferror(file) || fclose(file))
		err(EXIT_FAILURE, "%s", name);
}

/* False unless all of @text is a decimal number in the range. */
bool parse_number(const char *text, int least, int most, int *number)
{
	char *end;
	long value = strtol(text, &end, 10);

	*number = value;
	return end != text && !*end && value >= least && value <= most;
}

/* Levenshtein's, without regard to case */
static size_t edit_distance(const char *one, const char *other)
{
	size_t length = strlen(other), *row = allocate(length + 1, sizeof(*row)), distance;

	for (size_t x = 0; x <= length; x++)
		row[x] = x;
	for (; *one; one++) {
		size_t diagonal = row[0]++;

		for (size_t x = 1; x <= length; x++) {
			size_t replaced =
				diagonal + (tolower((u8)*one) != tolower((u8)other[x - 1]));

			diagonal = row[x];
			row[x] = min(replaced, min(row[x], row[x - 1]) + 1);
		}
	}
	distance = row[length];
	free(row);
	return distance;
}

/* @known has at least one word, and ends with NULL. */
const char *nearest_word(const char *word, const char *const *known)
{
	const char *nearest = *known;

	while (*++known)
		if (edit_distance(word, *known) < edit_distance(word, nearest))
			nearest = *known;
	return nearest;
}

/* In either letter case */
bool ends_with(const char *text, const char *ending)
{
	size_t length = strlen(text), tail = strlen(ending);

	return length >= tail && !strcasecmp(text + length - tail, ending);
}

/* Of a device-tree property; 0, which is no phandle, if there is none */
u32 file_first_cell(const char *path)
{
	FILE *file = fopen(path, "r");
	u32 cell = 0;

	if (file) {
		if (fread(&cell, sizeof(cell), 1, file) != 1)
			cell = 0;
		fclose(file);
	}
	return cell;
}

/* Waits for it. Whether it worked is for the caller to see. */
void run_program(const char *name, const char *first, const char *second)
{
	char *words[4] = { (char *)name, (char *)first, (char *)second };
	pid_t child;

	if (!posix_spawnp(&child, name, NULL, NULL, words, environ))
		waitpid(child, NULL, 0);
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_ms(int ms)
{
	poll(NULL, 0, ms);
}
