// SPDX-License-Identifier: GPL-2.0
/* A text layer's settings in the device tree. */
#include <linux/device.h>
#include <linux/string.h>

#include "internal.h"

/* Returns the ROM that the device tree chooses, or logs the choices and returns an error. */
static const struct monolcd_rom *monolcd_choose_rom(struct device *dev,
						    const struct monolcd_generator *generator)
{
	const struct monolcd_rom *const *rom = generator->roms;
	const char *name = "", *separator = "be ";
	char choices[96];
	int length = 0;

	if (!rom || !device_property_present(dev, generator->rom_property))
		return generator->rom;

	device_property_read_string(dev, generator->rom_property, &name);
	for (; *rom; rom++) {
		if (!strcmp(name, (*rom)->name))
			return *rom;
		length += scnprintf(choices + length, sizeof(choices) - length, "%s%s", separator,
				    (*rom)->name);
		separator = rom[1] && rom[2] ? ", " : " or ";
	}
	return ERR_PTR(monolcd_invalid_property(dev, generator->rom_property, choices));
}

static int monolcd_read_flow(struct device *dev, const char *property, enum monolcd_flow *flow)
{
	u32 value;
	int ret;

	if (!device_property_present(dev, property))
		return 0;

	ret = monolcd_read_range(dev, property, 0, 1, 1, &value);
	if (!ret)
		*flow = value ? MONOLCD_FLOW_ALWAYS : MONOLCD_FLOW_NEVER;
	return ret;
}

/* Returns 0, or an error that has been logged. */
int monolcd_text_read_properties(struct monolcd_text *text)
{
	struct monolcd_screen *screen = &text->screen;
	struct device *dev = text->lcd->dev;

	text->wants_banner = !device_property_read_bool(dev, "no-banner");
	screen->rom = monolcd_choose_rom(dev, &text->page.generator);
	if (IS_ERR(screen->rom))
		return PTR_ERR(screen->rom);

	return monolcd_read_flow(dev, "wrap", &screen->wrap) ?:
	       monolcd_read_flow(dev, "scroll", &screen->scroll);
}
