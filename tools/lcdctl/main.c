// SPDX-License-Identifier: GPL-2.0
/* lcdctl: list, test, set up, draw on and read back monolcd displays. */

#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "util.h"

static const struct command {
	const char *name;
	const char *words;
	int least_words, most_words;
	const char *options;
	void (*run)(const struct request *request);
	const char *help;
} commands[] = {
	{ "list", "", 0, 0, "j", list_command,
	  "the displays, with their nodes, sizes and settings" },
	{ "setup", "[KIND...]", 0, INT_MAX, "", setup_command,
	  "find out what a module is, by asking what you see, and add it" },
	{ "add", "KIND...", 1, INT_MAX, "k", add_command,
	  "make a display, from an overlay's name and its NAME=VALUE parameters" },
	{ "remove", "LABEL", 1, 1, "k", remove_command, "take away a display that was added" },
	{ "restore", "", 0, 0, "", restore_command, "add the saved displays that are missing" },
	{ "test", "", 0, 0, "dtpO", test_command,
	  "draw a pattern that shows wiring mistakes; on text, the ROM" },
	{ "print", "[TEXT...]", 0, INT_MAX, "dFercWalsRTHoOPS", print_command,
	  "show text from the arguments, a file or standard input" },
	{ "show", "[FILE]", 0, 1, "dfbinwoOPS", show_command,
	  "draw an image, scaled and dithered, from FILE or standard input" },
	{ "screen", "[FILE]", 0, 1, "dpoOPS", screen_command,
	  "run the pages of FILE, or of clock, host, system or music" },
	{ "grab", "[FILE]", 0, 1, "dti", grab_command,
	  "save the screen as a PNG or as text, to FILE or standard output" },
	{ "clear", "", 0, 0, "dt", clear_command, "erase the text and the picture" },
	{ "backlight", "LEVEL", 1, 1, "d", backlight_command, "on, off, or a percentage" },
	{ "set", "NAME VALUE", 2, 2, "d", set_command, "change a setting until the next boot" },
	{ "tune", "", 0, 0, "d", tune_command, "find the wait that the module needs" },
	{ "console", "[N]", 0, 1, "d", console_command,
	  "put ttyN, or the terminal in the foreground, on the display" },
	{ "serve", "[LINK]", 0, 1, "deO", serve_command,
	  "act as a Matrix Orbital serial display, for LCDd and lcd4linux" },
	{ "host", "", 0, 0, "dO", host_command,
	  "show the host's name and addresses, until interrupted" },
};

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	return NULL;
}

/* Of @only, or of all. The bash completion reads this. */
static void print_help(const struct command *only)
{
	puts("Usage: lcdctl COMMAND [OPTION...] [ARGUMENT...]\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		char *form = format("%s %s", commands[i].name, commands[i].words);

		if (!only || only == &commands[i])
			printf("  %-16s %s\n", form, commands[i].help);
		free(form);
	}
	putchar('\n');
	options_print_help(only ? only->options : NULL);
}

static void run_command(const struct command *command, struct request *request)
{
	int count = 0;

	if (!*request->words)
		usage_error("give a command, such as list, test, print or show");
	if (!command)
		usage_error("'%s' is not a command", *request->words);
	request->words++;

	for (int letter = 1; letter < SCHAR_MAX; letter++)
		if (request->options[letter] && !strchr(command->options, letter))
			usage_error("%s does not take --%s", command->name, option_name(letter));

	for (; request->words[count]; count++)
		if (count == command->most_words)
			usage_error("%s did not expect '%s'", command->name, request->words[count]);
	if (count < command->least_words)
		usage_error("%s needs %s", command->name, command->words);

	command->run(request);
}

int main(int argc, char **argv)
{
	struct request request = { };
	const struct command *command;

	options_parse(argc, argv, &request);
	command = find_command(*request.words);
	if (request.options['h'])
		print_help(command);
	else if (request.options['V'])
		puts("lcdctl " VERSION);
	else
		run_command(command, &request);
	file_close_output(stdout, "standard output");
	return EXIT_SUCCESS;
}
