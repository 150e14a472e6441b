// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "source.h"
#include "util.h"

#define MAX_SIZE	(1024 * 1024)
/* Of a stream: more than any display shows */
#define KEPT_SIZE	(32 << 10)
/* A program that is silent for this long after a line is taken to go on for ever. */
#define PAUSE_MS	300
/* How long a stream's lines are gathered before they are shown */
#define GATHER_MS	30

/* @path is NULL for standard input. */
struct source source_open(const char *path, const char *encoding)
{
	struct source source = {
		.name = path ?: "standard input",
		.encoding = encoding,
		.fd = path ? open(path, O_RDONLY) : STDIN_FILENO,
		.bytes = allocate(MAX_SIZE + 1, 1),
	};

	if (source.fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return source;
}

struct source source_of_words(char **words, const char *encoding)
{
	struct buffer buffer;
	struct stat status;

	if (!words[1] && !stat(words[0], &status) && S_ISREG(status.st_mode))
		warnx("this shows the name %s; --file shows what is in it", words[0]);

	fputs(*words, buffer_open(&buffer));
	while (*++words)
		fprintf(buffer.file, " %s", *words);
	buffer_close(&buffer);
	return (struct source){ "the text", encoding, -1, buffer.bytes, buffer.size, 0, false };
}

/* Up to the end of the last whole line */
static size_t ready_size(const struct source *source)
{
	size_t size = source->size;

	while (source->fd >= 0 && size && source->bytes[size - 1] != '\n')
		size--;
	return size;
}

static void drop_old_lines(struct source *source)
{
	char *from = source->bytes + source->size - KEPT_SIZE;
	size_t dropped = ((char *)memchr(from, '\n', KEPT_SIZE / 2) ?: from) + 1 - source->bytes;

	source->size -= dropped;
	source->taken -= min(source->taken, dropped);
	memmove(source->bytes, source->bytes + dropped, source->size);
}

/* Returns false if nothing came in time. */
static bool read_some(struct source *source, int ms)
{
	ssize_t count;

	if (!poll(&(struct pollfd){ source->fd, POLLIN, 0 }, 1, ms))
		return false;
	count = read(source->fd, source->bytes + source->size, MAX_SIZE + 1 - source->size);
	if (count < 0)
		err(EXIT_FAILURE, "%s", source->name);
	if (!count)
		source->fd = -1;
	source->size += count;

	if (source->is_stream && source->size > 2 * KEPT_SIZE)
		drop_old_lines(source);
	if (source->size > MAX_SIZE)
		errx(EXIT_FAILURE, "%s is longer than 1 MiB; choose its lines with head or tail",
		     source->name);
	return true;
}

/* Returns true as soon as there is a new line. @ms may be -1, for as long as there can be one. */
bool source_wait(struct source *source, int ms)
{
	int64_t deadline = now_ms() + ms;

	while (source->fd >= 0 && ready_size(source) == source->taken)
		if (!read_some(source, ms < 0 ? -1 : max(deadline - now_ms(), 0)))
			return false;
	if (ready_size(source) == source->taken && ms > 0)
		sleep_ms(source->is_stream ? max(deadline - now_ms(), 0) : ms);
	return ready_size(source) != source->taken;
}

/* All of the text, or of a stream the lines that have come lately */
struct text source_take(struct source *source)
{
	int64_t deadline = now_ms() + GATHER_MS;
	bool is_first = !source->is_stream;

	while (source->fd >= 0 && !source->is_stream)
		if (!read_some(source, PAUSE_MS))
			source->is_stream = ready_size(source) &&
					    encoding_has_byte_lines(source->bytes, source->size,
								    source->encoding);
	while (source->fd >= 0 && now_ms() < deadline && read_some(source, 0))
		;

	/* One bad byte must not end a log that has been shown for days. */
	source->taken = ready_size(source);
	return encoding_decode(source->bytes, source->taken, source->encoding,
			       is_first ? source->name : NULL);
}
