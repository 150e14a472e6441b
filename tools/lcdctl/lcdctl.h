/* SPDX-License-Identifier: GPL-2.0 */
/* The command line and the commands. Throughout, functions that can fail print why and exit. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <limits.h>

struct request {
	const char *options[SCHAR_MAX];	/* by letter: the argument, "" for a flag, or NULL */
	char **words;			/* those after the command, ended by NULL */
};

/* request.c */
__noreturn __printf(1, 2) void usage_error(const char *template, ...);
const char *option_name(int letter);
void options_parse(int argc, char **argv, struct request *request);
void options_print_help(const char *letters);
int option_number(const struct request *request, int letter, int least, int otherwise);
int option_choice(const struct request *request, int letter, const char *const *names,
		  int otherwise);
const char *request_file(const struct request *request);

/* In commands/ */
void add_command(const struct request *request);
void backlight_command(const struct request *request);
void clear_command(const struct request *request);
void console_command(const struct request *request);
void grab_command(const struct request *request);
void host_command(const struct request *request);
void list_command(const struct request *request);
void print_command(const struct request *request);
void remove_command(const struct request *request);
void restore_command(const struct request *request);
void screen_command(const struct request *request);
void serve_command(const struct request *request);
void set_command(const struct request *request);
void setup_command(const struct request *request);
void show_command(const struct request *request);
void test_command(const struct request *request);
void tune_command(const struct request *request);

#endif
