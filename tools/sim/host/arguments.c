// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "arguments.h"

#define MAX_WORDS	32

struct arguments {
	char *const *words;
	int count;
	bool *understood;
};

/* The index of the word that is @name followed by @separator, or -1. */
static int find(const struct arguments *arguments, const char *name, char separator)
{
	size_t length = strlen(name);

	for (int i = 0; i < arguments->count; i++) {
		const char *word = arguments->words[i];

		if (!strncmp(word, name, length) && word[length] == separator) {
			arguments->understood[i] = true;
			return i;
		}
	}
	return -1;
}

static bool argument_flag(const void *source, const char *name)
{
	return find(source, name, '\0') >= 0;
}

static const char *argument_string(const void *source, const char *name)
{
	const struct arguments *arguments = source;
	int i = find(arguments, name, '=');

	return i < 0 ? NULL : arguments->words[i] + strlen(name) + 1;
}

static int argument_numbers(const void *source, const char *name, u32 *values, int room)
{
	const struct arguments *arguments = source;
	const char *text = argument_string(source, name);
	int count = 0;
	char *end;

	for (; text; text = *end ? end + 1 : NULL, count++) {
		unsigned long long value = strtoull(text, &end, 0);

		if (end == text || (*end && *end != ',') || value > UINT32_MAX) {
			arguments->understood[find(arguments, name, '=')] = false;
			return 0;
		}
		if (count < room)
			values[count] = value;
	}
	return count;
}

struct panel *panel_from_arguments(char *const *words, int count, const char **complaint)
{
	static char message[128];
	bool understood[MAX_WORDS] = {};
	const struct arguments arguments = { words, count, understood };
	const struct properties properties = {
		argument_numbers, argument_string, argument_flag, &arguments
	};
	struct panel_config config;
	struct panel *panel;

	*complaint = count > MAX_WORDS ? "too many properties" :
					 panel_configure(&config, &properties);
	if (*complaint)
		return NULL;
	for (int i = 0; i < count; i++) {
		if (!understood[i]) {
			snprintf(message, sizeof(message), "this panel cannot take '%s'", words[i]);
			*complaint = message;
			return NULL;
		}
	}

	panel = malloc(panel_size(&config));
	if (panel)
		panel_init(panel, &config);
	else
		*complaint = "out of memory";
	return panel;
}
