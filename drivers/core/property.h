/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a display's properties. On a bad one, each of these logs what it accepts. */
#ifndef MONOLCD_PROPERTY_H
#define MONOLCD_PROPERTY_H

#include <linux/property.h>

struct gpio_desc;

int monolcd_invalid_property(struct device *dev, const char *property, const char *must);
int monolcd_read_range(struct device *dev, const char *property, u32 min, u32 max, u32 step,
		       u32 *value);
int monolcd_read_optional(struct device *dev, const char *property, u32 min, u32 max, u32 step,
			  u32 *value);
int monolcd_count_gpios(struct device *dev, const char *name, int min, int max);
int monolcd_line_is_taken(struct device *dev, const char *name, int index, int error);
void monolcd_depend_on_line(struct device *dev, struct gpio_desc *line);
struct gpio_desc *devm_monolcd_claim_side_line(struct device *dev, const char *name);

#endif
