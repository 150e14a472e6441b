// SPDX-License-Identifier: GPL-2.0
/* Reading the device tree, with one message for each mistake in it. */
#include <linux/device.h>
#include <linux/property.h>

#include "monolcd.h"

int monolcd_refuse(struct device *dev, const char *property, const char *must)
{
	return dev_err_probe(dev, -EINVAL, "%s: must %s\n", property, must);
}
EXPORT_SYMBOL_GPL(monolcd_refuse);

/* Reads a required number that is one of @min, @min + @step and so on, up to @max. */
int monolcd_read_range(struct device *dev, const char *property, u32 min, u32 max, u32 step,
		       u32 *value)
{
	if (device_property_count_u32(dev, property) == 1 &&
	    !device_property_read_u32(dev, property, value) &&
	    *value >= min && *value <= max && (*value - min) % step == 0)
		return 0;

	if (min == max)
		return dev_err_probe(dev, -EINVAL, "%s: must be %u\n", property, min);
	if (min + step == max)
		return dev_err_probe(dev, -EINVAL, "%s: must be %u or %u\n", property, min, max);
	if (step == 1)
		return dev_err_probe(dev, -EINVAL, "%s: must be from %u to %u\n", property, min,
				     max);
	return dev_err_probe(dev, -EINVAL, "%s: must be from %u to %u in steps of %u\n", property,
			     min, max, step);
}
EXPORT_SYMBOL_GPL(monolcd_read_range);

/* As monolcd_read_range(), but leaves @value alone if the property is absent. */
int monolcd_read_optional(struct device *dev, const char *property, u32 min, u32 max, u32 step,
			  u32 *value)
{
	if (!device_property_present(dev, property))
		return 0;
	return monolcd_read_range(dev, property, min, max, step, value);
}
EXPORT_SYMBOL_GPL(monolcd_read_optional);
