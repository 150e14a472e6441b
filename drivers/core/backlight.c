// SPDX-License-Identifier: GPL-2.0
/* The backlight: a class device for a GPIO line or the transport's light, or another driver's. */
#include <linux/backlight.h>

#include "../compat.h"
#include "internal.h"

static int monolcd_backlight_update_status(struct backlight_device *backlight)
{
	struct monolcd *lcd = bl_get_data(backlight);
	bool on = backlight_get_brightness(backlight);

	if (lcd->backlight_line)
		return compat_gpiod_set(lcd->backlight_line, on);
	return monolcd_retry_on_error(lcd, lcd->transport->ops->set_light(lcd->transport, on));
}

static const struct backlight_ops monolcd_backlight_ops = {
	.update_status = monolcd_backlight_update_status,
	/* The worker follows our own blanking; without this, blanking HDMI would darken us too. */
	COMPAT_BACKLIGHT_CONTROLS_NOTHING,
};

static int devm_monolcd_register_backlight(struct monolcd *lcd)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	char name[sizeof("monolcd-") + MONOLCD_LABEL_SIZE];

	if (lcd->backlight_line && device_property_present(lcd->dev, "backlight"))
		return monolcd_invalid_property(lcd->dev, "backlight",
						"not be given with backlight-gpios");

	snprintf(name, sizeof(name), "monolcd-%s", lcd->label);
	lcd->backlight = devm_backlight_device_register(lcd->dev, name, lcd->dev, lcd,
							&monolcd_backlight_ops, &properties);
	return PTR_ERR_OR_ZERO(lcd->backlight);
}

int devm_monolcd_get_backlight(struct monolcd *lcd)
{
	lcd->backlight_line = devm_monolcd_claim_side_line(lcd->dev, "backlight");
	if (IS_ERR(lcd->backlight_line))
		return PTR_ERR(lcd->backlight_line);
	if (lcd->backlight_line ||
	    (lcd->transport->has_light && !device_property_present(lcd->dev, "backlight")))
		return devm_monolcd_register_backlight(lcd);

	lcd->backlight = devm_of_find_backlight(lcd->dev);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(lcd->dev, PTR_ERR(lcd->backlight),
				     "backlight: must be a backlight device\n");
	return 0;
}

/* Acts on changes only, so that a choice made through the class device lasts. */
int monolcd_set_backlight(struct monolcd *lcd, bool on)
{
	int ret;

	if (on == lcd->lit)
		return 0;

	ret = on ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight);
	lcd->lit = ret ? MONOLCD_UNKNOWN : on;
	return ret;
}
