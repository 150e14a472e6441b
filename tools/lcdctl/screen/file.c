// SPDX-License-Identifier: GPL-2.0
/* Reading a screen file. Every mistake is found before anything is drawn. */

#include <err.h>
#include <libgen.h>
#include <math.h>
#include <unistd.h>

#include "ini-file.h"
#include "screen.h"
#include "util.h"

#define PAGE_MS		5000
#define EVERY_MS	2000
#define LEAST_SECONDS	0.1
#define MOST_SECONDS	86400

enum section { IN_SCREEN, IN_VALUE, IN_PAGE, IN_NONE };

struct reader {
	struct ini_file file;
	struct screen *screen;
	enum section section;
	struct value *value;
	struct page *page;
};

static double take_number(const struct ini_file *file, const char *key, const char *text,
			  double least, double most)
{
	char *end;
	double number = strtod(text, &end);

	if (end == text || *end || !(number >= least && number <= most))
		ini_file_fail(file, "%s takes a number from %g to %g, not '%s'", key, least, most,
			      text);
	return number;
}

static void take_once(const struct ini_file *file, const char *key, char **setting, char *text)
{
	if (*setting)
		ini_file_fail(file, "%s has been given already", key);
	*setting = text;
}

/* A name that is not absolute is beside the screen file. */
static char *take_path(const struct ini_file *file, const char *path)
{
	const char *slash = strrchr(file->name, '/');

	return format("%.*s%s", slash && *path != '/' ? (int)(slash + 1 - file->name) : 0,
		      file->name, path);
}

static struct value *value_named(struct reader *reader, const char *name, size_t length)
{
	struct screen *screen = reader->screen;
	struct value *value = screen_find_value(screen, name, length);

	if (value)
		return value;
	if (screen->value_count == MAX_VALUES)
		ini_file_fail(&reader->file, "a screen may have %d values at most", MAX_VALUES);
	value = allocate(1, sizeof(*value));
	value->name = format("%.*s", (int)length, name);
	value->line = reader->file.line;
	value->most = 100;
	screen->values[screen->value_count++] = value;
	return value;
}

static void begin_page(struct reader *reader, const char *name)
{
	struct screen *screen = reader->screen;

	if (screen->page_count == MAX_PAGES)
		ini_file_fail(&reader->file, "a screen may have %d pages at most", MAX_PAGES);
	for (int i = 0; *name && i < screen->page_count; i++)
		if (!strcasecmp(screen->pages[i]->name, name))
			ini_file_fail(&reader->file, "there is a page '%s' already", name);
	reader->page = allocate(1, sizeof(*reader->page));
	reader->page->name = format("%s", name);
	reader->page->ms = PAGE_MS;
	screen->pages[screen->page_count++] = reader->page;
}

static void begin_section(struct reader *reader, const char *header)
{
	static const char *const sections[] = {
		[IN_SCREEN] = "screen", [IN_VALUE] = "value", [IN_PAGE] = "page", NULL
	};
	char *word = allocate(strlen(header) + 1, 1), *name = allocate(strlen(header) + 1, 1);

	if (sscanf(header, "%s %[^\n]", word, name) < 1)
		ini_file_fail(&reader->file, "a section needs a name, as in [page main]");
	while (*name && isspace((u8)name[strlen(name) - 1]))
		name[strlen(name) - 1] = '\0';
	reader->section = ini_file_choose(&reader->file, "section", word, sections);
	if (reader->section == IN_PAGE)
		begin_page(reader, name);
	if (reader->section == IN_VALUE && !*name)
		ini_file_fail(&reader->file, "a value needs a name, as in [value title]");
	if (reader->section == IN_VALUE) {
		reader->value = value_named(reader, name, strlen(name));
		reader->value->line = reader->file.line;
	}
	free(word);
	free(name);
}

static void take_screen_key(struct reader *reader, const char *key, const char *text)
{
	enum { FONT, HEIGHT, KEYS };
	static const char *const keys[] = {
		[FONT] = "font", [HEIGHT] = "height", [KEYS] = "keys", NULL
	};
	const struct ini_file *file = &reader->file;
	struct screen *screen = reader->screen;

	switch (ini_file_choose(file, "setting of a screen called", key, keys)) {
	case FONT:
		take_once(file, key, &screen->font,
			  strchr(text, '/') ? take_path(file, text) : format("%s", text));
		break;
	case HEIGHT:
		screen->font_height = take_number(file, key, text, 4, MAX_FONT_HEIGHT);
		break;
	default:
		take_once(file, key, &screen->keys, take_path(file, text));
	}
}

static void take_value_key(struct reader *reader, const char *key, const char *text)
{
	enum { DEFAULT = SOURCE_NONE, EVERY = SOURCE_BUILT_IN, LEAST, MOST };
	static const char *const keys[] = {
		[DEFAULT] = "default", [SOURCE_COMMAND] = "command", [SOURCE_FILE] = "file",
		[SOURCE_FOLLOW] = "follow", [EVERY] = "every", [LEAST] = "min", [MOST] = "max", NULL
	};
	const struct ini_file *file = &reader->file;
	int choice = ini_file_choose(file, "setting of a value called", key, keys);
	struct value *value = reader->value;

	if (choice == DEFAULT) {
		take_once(file, key, &value->otherwise, format("%s", text));
	} else if (choice == EVERY) {
		value->every_ms = 1000 * take_number(file, key, text, LEAST_SECONDS, MOST_SECONDS);
	} else if (choice == LEAST || choice == MOST) {
		*(choice == LEAST ? &value->least : &value->most) =
			take_number(file, key, text, -1e18, 1e18);
	} else {
		take_once(file, "a command, a file or a follow", &value->argument,
			  choice == SOURCE_FILE ? take_path(file, text) : format("%s", text));
		value->source = choice;
	}
}

/* Returns the first. */
static struct value *note_values(struct reader *reader, const char *template)
{
	struct value *first = NULL, *value;
	const char *name;
	size_t length;

	while (template && (name = template_next_name(&template, &length))) {
		if (!name[length] || !length)
			ini_file_fail(&reader->file, "a value is written {name}, and a brace {{");
		value = value_named(reader, name, length);
		value->used = true;
		first = first ?: value;
	}
	return first;
}

/* Puts two parts, or one, in the places that suit the kind of widget. */
static void place_parts(const struct ini_file *file, struct widget *widget, char **given)
{
	int count = 1 + !!given[1] + !!given[2], empty = count == 2 && !*given[0];
	char **parts = widget->parts;

	if (given[MAX_PARTS] || (count > 1 && widget->kind == KIND_BIG) ||
	    (count > 1 && widget->kind >= KIND_IMAGE && (count > 2 || !!*given[0] == !!*given[1])))
		ini_file_fail(file, "there are too many parts; a vertical bar is written ||");

	widget->side = ALIGN_CENTRE;
	if (count == MAX_PARTS) {
		memcpy(parts, given, sizeof(widget->parts));
	} else if (widget->kind == KIND_TEXT) {
		parts[LEFT] = given[0];
		parts[RIGHT] = given[1];
	} else if (count == 2 && widget->kind >= KIND_IMAGE) {
		parts[MIDDLE] = given[empty];
		free(given[!empty]);
		widget->side = empty ? ALIGN_RIGHT : ALIGN_LEFT;
	} else {
		parts[LEFT] = count == 2 ? given[0] : NULL;
		parts[MIDDLE] = given[count - 1];
	}
}

static void add_widget(struct reader *reader, enum kind kind, const char *text)
{
	const struct ini_file *file = &reader->file;
	struct widget *widget = &reader->page->widgets[reader->page->count];
	char *given[MAX_PARTS + 1], *path;

	if (reader->page->count++ == MAX_WIDGETS)
		ini_file_fail(file, "a page may have %d widgets at most", MAX_WIDGETS);
	widget->kind = kind;
	widget->line = file->line;
	template_split(text, given);
	place_parts(file, widget, given);

	if (kind == KIND_IMAGE) {
		path = take_path(file, widget->parts[MIDDLE]);
		if (access(path, R_OK))
			ini_file_fail(file, "%s: %m", path);
		free(widget->parts[MIDDLE]);
		widget->parts[MIDDLE] = path;
		return;
	}
	note_values(reader, widget->parts[LEFT]);
	widget->value = note_values(reader, widget->parts[MIDDLE]);
	note_values(reader, widget->parts[RIGHT]);
	if (!widget->value && (kind == KIND_BAR || kind == KIND_GRAPH))
		ini_file_fail(file, "this needs a value, as in {cpu} or CPU|{cpu}|{cpu}");
	if (kind == KIND_GRAPH)
		widget->value->graphed = true;
}

static void take_page_key(struct reader *reader, const char *key, const char *text)
{
	static const char *const keys[] = { [KIND_TEXT] = "text",     [KIND_BIG] = "big",
					    [KIND_BAR] = "bar",	      [KIND_GRAPH] = "graph",
					    [KIND_IMAGE] = "image",   [KIND_QR] = "qr",
					    [KIND_COUNT] = "seconds", NULL };
	int choice = ini_file_choose(&reader->file, "widget or setting called", key, keys);
	double seconds;

	if (choice != KIND_COUNT) {
		add_widget(reader, choice, text);
		return;
	}
	seconds = take_number(&reader->file, key, text, 0, MOST_SECONDS);
	reader->page->ms = seconds ? 1000 * fmax(seconds, LEAST_SECONDS) : 0;
}

static void take(struct ini_file *file, const char *section, const char *key, const char *text)
{
	struct reader *reader = file->owner;

	if (!key)
		begin_section(reader, section);
	else if (reader->section == IN_SCREEN)
		take_screen_key(reader, key, text);
	else if (reader->section == IN_VALUE)
		take_value_key(reader, key, text);
	else if (reader->section == IN_PAGE)
		take_page_key(reader, key, text);
	else
		ini_file_fail(file, "%s must come after a section, such as [page main]", key);
}

static __noreturn void fail_without_source(struct reader *reader, const struct value *value)
{
	const char *known[2 * MAX_VALUES] = { };
	int count = 0;

	if (!value->used || value->every_ms || value->otherwise)
		ini_file_fail(&reader->file, "%s needs a command, a file or a follow", value->name);
	for (int i = 0; i < reader->screen->value_count; i++)
		if (reader->screen->values[i]->source)
			known[count++] = reader->screen->values[i]->name;
	for (int i = 0; built_in_names[i]; i++)
		known[count++] = built_in_names[i];
	ini_file_fail(&reader->file, "there is no value '%s'; the nearest is '%s'", value->name,
		      nearest_word(value->name, known));
}

static void check_values(struct reader *reader)
{
	for (int i = 0; i < reader->screen->value_count; i++) {
		struct value *value = reader->screen->values[i];

		reader->file.line = value->line;
		if (!value->source && !built_in_adopt(value))
			fail_without_source(reader, value);
		if (value->least == value->most)
			ini_file_fail(&reader->file, "the min and max of %s must differ",
				      value->name);
		value->every_ms = value->every_ms ?: EVERY_MS;
	}
}

/* @name is a preset's, or else a file's. The screen lasts as long as the program. */
struct screen *screen_load(const char *name)
{
	static struct screen screen;
	struct reader reader = { { .name = name, .take = take, .owner = &reader }, &screen, IN_NONE,
				 NULL, NULL };
	const char *preset = preset_text(name);
	int widgets = 0;

	screen.name = name;
	if (preset)
		ini_file_parse(&reader.file, preset, strlen(preset));
	else if (access(name, F_OK))
		err(EXIT_FAILURE, "%s is not clock, host, system or music, and as a file", name);
	else
		ini_file_read(&reader.file);

	check_values(&reader);
	for (int i = 0; i < screen.page_count; i++)
		widgets += screen.pages[i]->count;
	if (!widgets)
		errx(EXIT_FAILURE, "%s has nothing to show; it needs a [page] with a widget", name);
	return &screen;
}
