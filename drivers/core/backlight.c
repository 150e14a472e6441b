// SPDX-License-Identifier: GPL-2.0
/* The backlight: a GPIO line that becomes a class device, or another driver's device. */
#include <linux/backlight.h>
#include <linux/property.h>

#include "../compat.h"
#include "internal.h"

struct backlight_display;

static int line_update_status(struct backlight_device *backlight)
{
	return gpiod_set_checked(bl_get_data(backlight), backlight_get_brightness(backlight));
}

/* The worker follows our own blanking; without this, blanking HDMI would darken us too. */
static backlight_answer_t line_controls_device(struct backlight_device *backlight,
					       struct backlight_display *display)
{
	return false;
}

static const struct backlight_ops line_ops = {
	.update_status = line_update_status,
	.controls_device = line_controls_device,
};

static struct backlight_device *register_line(struct monolcd *lcd, struct gpio_desc *line)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	char name[sizeof("monolcd-") + MONOLCD_LABEL_SIZE];

	snprintf(name, sizeof(name), "monolcd-%s", lcd->label);
	return devm_backlight_device_register(lcd->dev, name, lcd->dev, line, &line_ops,
					      &properties);
}

int devm_monolcd_get_backlight(struct monolcd *lcd)
{
	struct device *dev = lcd->dev;
	int lines = monolcd_bus_claim(&lcd->bus, "backlight", MONOLCD_LINE_BACKLIGHT, 0, 1);

	if (lines < 0)
		return lines;

	if (lines) {
		if (device_property_present(dev, "backlight"))
			return monolcd_refuse(dev, "backlight",
					      "not be given with backlight-gpios");
		lcd->backlight = register_line(lcd, lcd->bus.lines[MONOLCD_LINE_BACKLIGHT]);
		return PTR_ERR_OR_ZERO(lcd->backlight);
	}

	lcd->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight),
				     "backlight: must be a backlight device\n");
	return 0;
}

/* Acts on changes only, so that a choice made through the class device lasts. */
void monolcd_set_backlight(struct monolcd *lcd, bool on)
{
	if (on == lcd->lit)
		return;
	if (!(on ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight)))
		lcd->lit = on;
}
