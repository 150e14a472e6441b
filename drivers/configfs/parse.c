// SPDX-License-Identifier: GPL-2.0
/* From the text of a display's files to a software node and a GPIO lookup table. */
#include <linux/cleanup.h>
#include <linux/gpio/machine.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* With room for a terminating entry */
static size_t monolcd_count_entries(const char *text)
{
	size_t count = 2;

	for (; *text; text++)
		count += *text == '\n';
	return count;
}

static char *monolcd_next_line(char **text)
{
	char *line;

	do
		line = strsep(text, "\n");
	while (line && !*line);
	return line;
}

static int monolcd_next_number(char **line, u32 *number)
{
	return *line ? kstrtou32(strsep(line, " "), 0, number) : -EINVAL;
}

/* NAME, NAME=STRING or NAME NUMBER... The numbers go to *@numbers, which moves past them. */
static int monolcd_parse_property(char *line, struct property_entry *entry, u32 **numbers)
{
	char separator = line[strcspn(line, "= ")];
	const char *name = strsep(&line, "= ");
	u32 *first = *numbers;

	if (!separator) {
		*entry = PROPERTY_ENTRY_BOOL(name);
	} else if (separator == '=') {
		*entry = PROPERTY_ENTRY_STRING(name, line);
	} else {
		while (line) {
			if (monolcd_next_number(&line, (*numbers)++))
				return -EINVAL;
		}
		*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, first, *numbers - first);
	}
	return *name ? 0 : -EINVAL;
}

struct fwnode_handle *monolcd_parse_properties(const char *text)
{
	struct property_entry *entries __free(kfree) =
		kcalloc(monolcd_count_entries(text), sizeof(*entries), GFP_KERNEL);
	u32 *numbers __free(kfree) = kcalloc(strlen(text) + 1, sizeof(*numbers), GFP_KERNEL);
	char *copy __free(kfree) = kstrdup(text, GFP_KERNEL);
	struct property_entry *entry = entries;
	char *rest = copy, *line;
	u32 *next = numbers;

	if (!entries || !numbers || !copy)
		return ERR_PTR(-ENOMEM);

	while ((line = monolcd_next_line(&rest))) {
		if (monolcd_parse_property(line, entry++, &next))
			return ERR_PTR(-EINVAL);
	}
	return fwnode_create_software_node(entries, NULL);
}

/* NAME INDEX ACTIVE_LOW OFFSET KEY, where the key may have spaces */
static int monolcd_parse_gpio(char *line, struct gpiod_lookup *entry)
{
	const char *name = strsep(&line, " ");
	u32 index, active_low, offset;

	if (monolcd_next_number(&line, &index) || monolcd_next_number(&line, &active_low) ||
	    monolcd_next_number(&line, &offset) || active_low > 1 || offset > U16_MAX || !line)
		return -EINVAL;

	*entry = GPIO_LOOKUP_IDX(line, offset, name, index,
				 active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	return 0;
}

/* The table's strings follow it in the same allocation. */
struct gpiod_lookup_table *monolcd_parse_gpios(const char *text)
{
	struct gpiod_lookup_table *lines;
	size_t size = struct_size(lines, table, monolcd_count_entries(text));
	struct gpiod_lookup *entry;
	char *rest, *line;

	lines = kzalloc(size + strlen(text) + 1, GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	entry = lines->table;
	rest = memcpy((char *)lines + size, text, strlen(text));
	while ((line = monolcd_next_line(&rest))) {
		if (monolcd_parse_gpio(line, entry++)) {
			kfree(lines);
			return ERR_PTR(-EINVAL);
		}
	}
	return lines;
}
