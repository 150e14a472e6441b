// SPDX-License-Identifier: GPL-2.0
/* A display's label, which is unique and fit to be a file's name. */
#include <linux/ctype.h>

#include "internal.h"

static LIST_HEAD(displays);
static DEFINE_MUTEX(displays_lock);

/* Replaces what a label may not hold, and returns whether there was none of that. */
static bool monolcd_make_label(char *label, const char *name)
{
	bool fits = strscpy(label, name, MONOLCD_LABEL_SIZE) > 0;

	for (; *label; label++) {
		if (*label != '-' && *label != '_' && !(isascii(*label) && isalnum(*label))) {
			*label = '_';
			fits = false;
		}
	}
	return fits;
}

/* A device on I2C or SPI is named after its bus's number, which may change from boot to boot. */
static void monolcd_make_default_label(struct monolcd *lcd)
{
	const char *node = fwnode_get_name(dev_fwnode(lcd->dev));
	char name[MONOLCD_LABEL_SIZE];
	u32 id;

	if (!node || device_property_read_u32(lcd->dev, "monolcd,id", &id))
		strscpy(name, dev_name(lcd->dev), sizeof(name));
	else
		snprintf(name, sizeof(name), "%.*s_%x", (int)strcspn(node, "@"), node, id);
	monolcd_make_label(lcd->label, name);
}

static void monolcd_release_label(void *data)
{
	struct monolcd *lcd = data;

	guard(mutex)(&displays_lock);
	list_del(&lcd->node);
}

int devm_monolcd_claim_label(struct monolcd *lcd)
{
	struct device *dev = lcd->dev;
	struct monolcd *other;
	const char *label;

	if (!device_property_present(dev, "label"))
		monolcd_make_default_label(lcd);
	else if (device_property_read_string(dev, "label", &label) ||
		 !monolcd_make_label(lcd->label, label))
		return monolcd_invalid_property(dev, "label",
						"be 1 to 31 of A-Z, a-z, 0-9, _ and -");

	scoped_guard(mutex, &displays_lock) {
		list_for_each_entry(other, &displays, node) {
			if (!strcmp(other->label, lcd->label))
				return dev_err_probe(dev, -EEXIST,
						     "label: must be unique, but %s has \"%s\"\n",
						     dev_name(other->dev), lcd->label);
		}
		list_add(&lcd->node, &displays);
	}
	return devm_add_action_or_reset(dev, monolcd_release_label, lcd);
}
