// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <ini.h>
#include <stdarg.h>

#include "ini-file.h"
#include "text/encoding.h"
#include "util.h"

#define MAX_SIZE	(256 << 10)
#define MAX_LINE	4096
/* inih cuts the name of a section here. */
#define MAX_HEADER	50

void ini_file_fail(const struct ini_file *file, const char *template, ...)
{
	va_list arguments;

	fprintf(stderr, "%s: %s:%d: ", program_invocation_short_name, file->name, file->line);
	va_start(arguments, template);
	vfprintf(stderr, template, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	exit(EXIT_FAILURE);
}

/* The index of @word, whatever its case, in @known, which ends with NULL */
int ini_file_choose(const struct ini_file *file, const char *what, const char *word,
		    const char *const *known)
{
	for (int i = 0; known[i]; i++)
		if (!strcasecmp(word, known[i]))
			return i;
	ini_file_fail(file, "there is no %s '%s'; the nearest is '%s'", what, word,
		      nearest_word(word, known));
}

/* inih reports only keys, so each section's header is followed by a line with an empty one. */
static char *next_line(char *line, int room, void *stream)
{
	struct ini_file *file = stream;
	const char *start = file->rest + strspn(file->rest, " \t");
	int length = strcspn(start, "\n");

	if (file->after_header) {
		snprintf(line, room, "=");
		return line;
	}
	if (!*file->rest)
		return NULL;

	file->line++;
	file->rest = start + length + !!start[length];
	file->after_header = *start == '[';
	if (length >= room)
		ini_file_fail(file, "a line may have %d bytes at most", room - 1);
	if (file->after_header && strcspn(start, "]\n") > MAX_HEADER)
		ini_file_fail(file, "a section's name may have %d bytes at most", MAX_HEADER - 1);
	snprintf(line, room, "%.*s", length, start);
	return line;
}

static int take_pair(void *user, const char *section, const char *key, const char *value)
{
	struct ini_file *file = user;
	char *lower = format("%s", key);

	for (char *letter = lower; *letter; letter++)
		*letter = tolower((u8)*letter);
	file->take(file, section, file->after_header ? NULL : lower, value);
	file->after_header = false;
	free(lower);
	return true;
}

void ini_file_parse(struct ini_file *file, const char *bytes, size_t size)
{
	struct text text = encoding_decode(bytes, size, NULL, file->name);
	char *utf8;

	/* What is copied from a web page often has no-break spaces. */
	for (size_t i = 0; i < text.count; i++)
		text.characters[i] = text.characters[i] == U'\u00a0' ? ' ' : text.characters[i];
	utf8 = encoding_to_utf8(&text);

	/* A semicolon is common in a command. */
	ini_allow_inline_comments = false;
	ini_stop_on_first_error = true;
	ini_max_line = MAX_LINE + 1;
	file->rest = utf8;
	if (ini_parse_stream(next_line, file, take_pair, file))
		ini_file_fail(file, "expected NAME = VALUE, a [section] or a # comment");
	free(utf8);
	free(text.characters);
}

void ini_file_read(struct ini_file *file)
{
	FILE *stream = file_open(file->name, "rb");
	char *bytes = allocate(MAX_SIZE + 1, 1);
	size_t size = fread(bytes, 1, MAX_SIZE + 1, stream);

	if (ferror(stream))
		err(EXIT_FAILURE, "%s", file->name);
	if (size > MAX_SIZE)
		errx(EXIT_FAILURE, "%s is longer than %d KiB", file->name, MAX_SIZE >> 10);
	fclose(stream);
	ini_file_parse(file, bytes, size);
	free(bytes);
}
