// SPDX-License-Identifier: GPL-2.0
/* The sysfs files that every display has. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "internal.h"

/* Unlike kstrtou32(), calls a number that overflows invalid, like any other bad one. */
int monolcd_parse_range(const char *text, u32 min, u32 max, u32 *value)
{
	return kstrtou32(text, 10, value) || *value < min || *value > max ? -EINVAL : 0;
}
EXPORT_SYMBOL_GPL(monolcd_parse_range);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(lcd->status) ? "no-response" : "ok");
}
static DEVICE_ATTR_RO(state);

static ssize_t redraw_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	monolcd_invalidate(lcd);
	monolcd_flush(lcd);
	return count;
}
static DEVICE_ATTR_WO(redraw);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->refresh_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct monolcd *lcd = dev_get_drvdata(dev);
	u32 ms;

	if (monolcd_parse_range(buf, 0, MONOLCD_MAX_REFRESH_MS, &ms) ||
	    (ms && ms < MONOLCD_MIN_REFRESH_MS))
		return -EINVAL;

	WRITE_ONCE(lcd->refresh_ms, ms);
	monolcd_schedule(lcd, 0);
	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t busy_time_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->busy_ns));
}

static ssize_t busy_time_ns_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct monolcd *lcd = dev_get_drvdata(dev);
	u32 ns;

	if (monolcd_parse_range(buf, MONOLCD_MIN_BUSY_NS, MONOLCD_MAX_BUSY_NS, &ns))
		return -EINVAL;

	scoped_guard(mutex, &lcd->lock)
		WRITE_ONCE(lcd->busy_ns, ns);
	/* Whoever changes this suspects that bytes have been lost. */
	monolcd_invalidate(lcd);
	monolcd_flush(lcd);
	return count;
}
static DEVICE_ATTR_RW(busy_time_ns);

static struct attribute *monolcd_attrs[] = {
	&dev_attr_label.attr,
	&dev_attr_state.attr,
	&dev_attr_redraw.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_busy_time_ns.attr,
	NULL
};

const struct attribute_group monolcd_group = {
	.attrs = monolcd_attrs,
};
