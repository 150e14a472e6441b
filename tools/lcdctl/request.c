// SPDX-License-Identifier: GPL-2.0
/* The options, and their values. */

#include <err.h>
#include <getopt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "util.h"

#define EXIT_USAGE 2

static const struct known_option {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
} known_options[] = {
	{ 'd', "display", "NAME", "a label or a node, such as fb1; needed if there are several" },
	{ 't', "text", NULL, "the text layer of a display that has both" },
	{ 'j', "json", NULL, "as JSON" },
	{ 'p', "page", "PAGE", "only this page of the text test, or of a screen" },
	{ 'F', "file", "FILE", "take the text from FILE" },
	{ 'e', "encoding", "NAME", "the text's encoding, such as latin1; 'iconv -l' lists them" },
	{ 'r', "row", "N", "start in this row, from 1, and leave other rows alone" },
	{ 'c', "column", "N", "start in this column, from 1, and leave those before it" },
	{ 'W', "width", "N", "use only this many columns" },
	{ 'a', "align", "SIDE", "left, centre or right" },
	{ 'l', "wrap", NULL, "break long lines between words" },
	{ 's', "scroll", NULL, "scroll long lines, until interrupted" },
	{ 'R', "raw", NULL, "let control bytes and escapes act" },
	{ 'T', "font", "NAME", "a family, such as Terminus, or a font's file" },
	{ 'H', "height", "DOTS", "of a line in that font" },
	{ 'f', "fit", "MODE", "contain (the default), cover, stretch or none" },
	{ 'b', "background", "SHADE", "black, grey or white, behind transparent parts" },
	{ 'i', "invert", NULL, "let black turn a dot on" },
	{ 'n', "no-dither", NULL, "round each dot to black or white, for line art" },
	{ 'w', "watch", NULL, "draw FILE again whenever it changes, until interrupted" },
	{ 'o', "once", NULL, "scroll, play an animation or draw a screen only once" },
	{ 'O', "over", NULL, "leave the other layer and the console as they are" },
	{ 'P', "preview", "FILE", "draw into FILE.png, FILE.txt or -, and on no display" },
	{ 'S', "size", "WxH", "of the preview: dots for a PNG, and otherwise cells" },
	{ 'k', "save", NULL, "make the change last beyond the next boot" },
	{ 'h', "help", NULL, "this summary; after a command, only its options" },
	{ 'V', "version", NULL, "the version" },
};

void usage_error(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	vwarnx(template, arguments);
	va_end(arguments);
	errx(EXIT_USAGE, "see 'lcdctl --help'");
}

const char *option_name(int letter)
{
	const struct known_option *option = known_options;

	while (option->letter != letter)
		option++;
	return option->name;
}

/* A negative number, an arrow or a rule is text. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((u8)word[word[1] == '-' ? 2 : 1]);
}

/* Moves the words to the front of @argv. */
void options_parse(int argc, char **argv, struct request *request)
{
	struct option names[ARRAY_SIZE(known_options) + 1] = { };
	char letters[2 * ARRAY_SIZE(known_options) + 2] = "+", *end = letters + 1;
	int count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(known_options); i++) {
		const struct known_option *option = &known_options[i];

		names[i].name = option->name;
		names[i].has_arg = option->argument ? required_argument : no_argument;
		names[i].val = option->letter;
		*end++ = option->letter;
		if (option->argument)
			*end++ = ':';
	}

	for (bool only_words = false; optind < argc;) {
		int letter;

		if (!only_words && !strcmp(argv[optind], "--")) {
			only_words = true;
			optind++;
		} else if (only_words || !is_option(argv[optind])) {
			argv[++count] = argv[optind++];
		} else {
			letter = getopt_long(argc, argv, letters, names, NULL);
			if (letter == '?')
				errx(EXIT_USAGE, "see 'lcdctl --help'");
			request->options[letter] = optarg ?: "";
		}
	}
	argv[count + 1] = NULL;
	request->words = argv + 1;
}

/* Of the options in @letters, or of all. The bash completion reads this. */
void options_print_help(const char *letters)
{
	for (size_t i = 0; i < ARRAY_SIZE(known_options); i++) {
		const struct known_option *option = &known_options[i];
		char *form = format("%s %s", option->name, option->argument ?: "");

		if (!letters || strchr(letters, option->letter))
			printf("  -%c, --%-17s %s\n", option->letter, form, option->help);
		free(form);
	}
}

int option_number(const struct request *request, int letter, int least, int otherwise)
{
	const char *text = request->options[letter];
	int number;

	if (!text)
		return otherwise;
	if (!parse_number(text, least, INT_MAX - 1, &number))
		usage_error("--%s takes a number from %d, not '%s'", option_name(letter), least,
			    text);
	return number;
}

/* The value's index in @names, which end with NULL. */
int option_choice(const struct request *request, int letter, const char *const *names,
		  int otherwise)
{
	const char *text = request->options[letter];
	struct buffer choices;

	if (!text)
		return otherwise;
	for (int i = 0; names[i]; i++)
		if (!strcmp(text, names[i]))
			return i;

	fputs(names[0], buffer_open(&choices));
	for (int i = 1; names[i]; i++)
		fprintf(choices.file, "%s%s", names[i + 1] ? ", " : " or ", names[i]);
	buffer_close(&choices);
	usage_error("--%s takes %s, not '%s'", option_name(letter), choices.bytes, text);
}

/* The command's FILE, or NULL for standard input or output */
const char *request_file(const struct request *request)
{
	const char *word = request->words[0];

	return word && strcmp(word, "-") ? word : NULL;
}
