/* SPDX-License-Identifier: GPL-2.0 */
/* The values that a screen shows: built in, or from files and commands. */
#ifndef LCDCTL_VALUE_H
#define LCDCTL_VALUE_H

#include <sys/types.h>

#define VALUE_SIZE	4096
/* A sample for each dot across the widest panel */
#define HISTORY		640

enum source {
	SOURCE_NONE,
	SOURCE_COMMAND,
	SOURCE_FILE,
	SOURCE_FOLLOW,
	SOURCE_BUILT_IN,
};

struct value {
	char *name;
	int line;		/* where it is defined, or else first used */
	enum source source;
	char *argument;		/* the command or the file */
	int every_ms;
	double least, most;
	char *otherwise;	/* stands in for an empty text */
	bool used, graphed;

	char *text;		/* UTF-8; NULL until it has first been looked for */
	bool changed;		/* for the caller to clear */
	float *history;		/* from 0 to 1, the newest last */
	int samples;
	int64_t due_ms;

	/* While its command runs */
	pid_t child;
	int pipe;
	int64_t started_ms;
	char input[VALUE_SIZE];
	size_t input_size;
};

/* value.c */
void value_set(struct value *value, const char *bytes, size_t size);
double value_fraction(const struct value *value, const char *text);
void value_update(struct value *value, int64_t now);
int value_pipe(const struct value *value, int64_t now);
void value_stop(struct value *value);
void value_give_up(struct value *value);

/* built-in.c; the names end with NULL */
extern const char *const built_in_names[];
bool built_in_adopt(struct value *value);
void built_in_read(struct value *value, int64_t now);

#endif
