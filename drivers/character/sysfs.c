// SPDX-License-Identifier: GPL-2.0
/* The sysfs files that only character displays have. */
#include "internal.h"

static ssize_t clear_time_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lu\n",
			  DIV_ROUND_UP(monolcd_character_clear_ns(lcd->priv), NSEC_PER_USEC));
}

static ssize_t clear_time_us_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct monolcd *lcd = dev_get_drvdata(dev);
	u32 us;

	if (monolcd_parse_range(buf, 0, MAX_CLEAR_US, &us) || (us && us < MIN_CLEAR_US))
		return -EINVAL;

	WRITE_ONCE(((struct monolcd_character *)lcd->priv)->clear_us, us);
	return monolcd_redraw(lcd, count);
}
static DEVICE_ATTR_RW(clear_time_us);

static struct attribute *character_attrs[] = { &dev_attr_clear_time_us.attr, NULL };
const struct attribute_group character_group = { .attrs = character_attrs };
