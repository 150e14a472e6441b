// SPDX-License-Identifier: GPL-2.0
/* lcdctl: list, test, draw on and read back monolcd displays. */

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define EXIT_USAGE 2

static const char help[] =
	"Usage: lcdctl COMMAND [OPTION...] [FILE]\n"
	"\n"
	"  list         the displays, with their nodes, sizes and settings\n"
	"  test         draw a pattern that shows wiring mistakes; on text, the ROM\n"
	"  show [FILE]  draw a PNG, scaled and dithered, from FILE or standard input\n"
	"  grab [FILE]  save the screen as a PNG or as text, to FILE or standard output\n"
	"\n"
	"  -d, --display NAME  a label or a node, such as fb1; needed if there are several\n"
	"  -t, --text          test, grab: the text layer of a display that has both\n"
	"  -p, --page N        test: only this page of the text test\n"
	"  -f, --fit MODE      show: contain (the default), cover, stretch or none\n"
	"  -i, --invert        show, grab: swap black and white, for a panel with dark dots\n"
	"  -n, --no-dither     show: round each dot to black or white, for line art\n"
	"  -h, --help\n"
	"  -V, --version\n";

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "text", no_argument, NULL, 't' },
	{ "page", required_argument, NULL, 'p' },
	{ "fit", required_argument, NULL, 'f' },
	{ "invert", no_argument, NULL, 'i' },
	{ "no-dither", no_argument, NULL, 'n' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ NULL, 0, NULL, 0 }
};

static const char *const fit_names[] = {
	[FIT_CONTAIN] = "contain",
	[FIT_COVER] = "cover",
	[FIT_STRETCH] = "stretch",
	[FIT_NONE] = "none",
};

struct request {
	bool given[CHAR_MAX];	/* by option letter */
	const char *display;
	const char *file;	/* NULL for standard input or output */
	enum fit fit;
	int page;
};

static __noreturn __printf(1, 2) void usage_error(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	vwarnx(template, arguments);
	va_end(arguments);
	errx(EXIT_USAGE, "see 'lcdctl --help'");
}

static FILE *open_file(const char *path, const char *mode)
{
	FILE *file = fopen(path, mode);

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	return file;
}

static void close_output(FILE *file, const char *name)
{
	if (ferror(file) || fclose(file))
		err(EXIT_FAILURE, "%s", name);
}

static void run_list(const struct request *request)
{
	(void)request;
	display_list();
}

static void run_test(const struct request *request)
{
	enum layer layer = request->given['t'] || request->given['p'] ? LAYER_TEXT : LAYER_ANY;
	const struct display *display = display_choose(request->display, &layer);
	struct picture picture;

	if (layer == LAYER_TEXT) {
		text_test(display, request->page);
		return;
	}
	picture = framebuffer_blank_picture(display->nodes[layer]);
	pattern_draw(&picture);
	framebuffer_write(display->nodes[layer], &picture);
	free(picture.grey);
}

static void run_show(const struct request *request)
{
	enum layer layer = LAYER_GRAPHICS;
	const char *node = display_choose(request->display, &layer)->nodes[LAYER_GRAPHICS];
	struct picture picture = framebuffer_blank_picture(node);
	FILE *file = request->file ? open_file(request->file, "rb") : stdin;

	if (isatty(fileno(file)))
		usage_error("show needs a PNG file, or one through a pipe");

	/* Inverted twice, the margins end with their dots off. */
	if (request->given['i'])
		picture_invert(&picture);
	png_load(file, request->file ?: "standard input", request->fit, &picture);
	if (request->given['i'])
		picture_invert(&picture);

	if (request->given['n'])
		picture_threshold(&picture);
	else
		picture_dither(&picture);
	framebuffer_write(node, &picture);
	free(picture.grey);
	fclose(file);
}

/* The file is opened only once the screen has been read, so a failure leaves an old one alone. */
static void run_grab(const struct request *request)
{
	enum layer layer = request->given['t'] ? LAYER_TEXT : LAYER_ANY;
	const struct display *display = display_choose(request->display, &layer);
	const char *name = request->file ?: "standard output";
	struct picture picture = { 0, 0, NULL };
	char *text = NULL;
	FILE *file;

	if (layer == LAYER_TEXT)
		text = text_read(display);
	else
		picture = framebuffer_read(display->nodes[layer]);
	if (request->given['i'])
		picture_invert(&picture);

	file = request->file ? open_file(request->file, "wb") : stdout;
	if (text)
		fputs(text, file);
	else if (isatty(fileno(file)))
		usage_error("a PNG is not for a terminal; name a file");
	else
		png_save(file, name, &picture);
	if (request->file)
		close_output(file, name);
	free(picture.grey);
	free(text);
}

static const struct command {
	const char *name;
	const char *options;
	bool takes_file;
	void (*run)(const struct request *request);
} commands[] = {
	{ "list", "", false, run_list },
	{ "test", "dtp", false, run_test },
	{ "show", "dfin", true, run_show },
	{ "grab", "dti", true, run_grab },
};

static enum fit parse_fit(const char *text)
{
	for (size_t fit = 0; fit < ARRAY_SIZE(fit_names); fit++)
		if (!strcmp(text, fit_names[fit]))
			return fit;
	usage_error("--fit takes contain, cover, stretch or none, not '%s'", text);
}

static int parse_page(const char *text)
{
	char *end;
	long page = strtol(text, &end, 10);

	if (end == text || *end || page < 0 || page >= INT_MAX)
		usage_error("--page takes a number from 0, not '%s'", text);
	return page;
}

static void parse_options(int argc, char **argv, struct request *request)
{
	int letter;

	while ((letter = getopt_long(argc, argv, "d:tp:f:inhV", long_options, NULL)) != -1) {
		if (letter == '?')
			errx(EXIT_USAGE, "see 'lcdctl --help'");
		request->given[letter] = true;
		if (letter == 'd')
			request->display = optarg;
		else if (letter == 'f')
			request->fit = parse_fit(optarg);
		else if (letter == 'p')
			request->page = parse_page(optarg);
	}
}

static const struct command *parse_command(char **words, struct request *request)
{
	const struct command *command = NULL;

	if (!*words)
		usage_error("give a command: list, test, show or grab");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(*words, commands[i].name))
			command = &commands[i];
	if (!command)
		usage_error("'%s' is not a command; they are list, test, show and grab", *words);
	words++;

	for (const struct option *option = long_options; option->name; option++)
		if (request->given[option->val] && !strchr(command->options, option->val))
			usage_error("%s does not take --%s", command->name, option->name);

	if (*words && command->takes_file) {
		request->file = strcmp(*words, "-") ? *words : NULL;
		words++;
	}
	if (*words)
		usage_error("%s did not expect '%s'", command->name, *words);
	return command;
}

int main(int argc, char **argv)
{
	struct request request = { .fit = FIT_CONTAIN, .page = -1 };

	parse_options(argc, argv, &request);
	if (request.given['h'])
		fputs(help, stdout);
	else if (request.given['V'])
		puts("lcdctl " VERSION);
	else
		parse_command(argv + optind, &request)->run(&request);
	close_output(stdout, "standard output");
	return EXIT_SUCCESS;
}
