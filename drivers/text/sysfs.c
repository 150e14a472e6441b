// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a display with a text layer. */
#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

static struct monolcd_text *text_of(struct device *dev)
{
	return monolcd_group_data(dev, &monolcd_text_group);
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", text_of(dev)->screen.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", text_of(dev)->screen.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t painted_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", !text_of(dev)->page.generator.slots);
}
static DEVICE_ATTR_RO(painted);

static const char *const flow_names[] = {
	[MONOLCD_FLOW_AUTO] = "auto",
	[MONOLCD_FLOW_NEVER] = "0",
	[MONOLCD_FLOW_ALWAYS] = "1",
};

static ssize_t store_flow(struct monolcd_text *text, enum monolcd_flow *setting, const char *buf,
			  size_t count)
{
	int flow = sysfs_match_string(flow_names, buf);

	if (flow < 0)
		return flow;

	guard(mutex)(&text->lock);
	*setting = flow;
	return count;
}

static ssize_t wrap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", flow_names[text_of(dev)->screen.wrap]);
}

static ssize_t wrap_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return store_flow(text_of(dev), &text_of(dev)->screen.wrap, buf, count);
}
static DEVICE_ATTR_RW(wrap);

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", flow_names[text_of(dev)->screen.scroll]);
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flow(text_of(dev), &text_of(dev)->screen.scroll, buf, count);
}
static DEVICE_ATTR_RW(scroll);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd_text *text = text_of(dev);

	guard(mutex)(&text->lock);
	return sysfs_emit(buf, "%s\n", text->screen.rom->name);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct monolcd_text *text = text_of(dev);
	const struct monolcd_rom *const *rom = text->page.generator.roms;

	while (*rom && !sysfs_streq(buf, (*rom)->name))
		rom++;
	if (!*rom)
		return -EINVAL;

	guard(mutex)(&text->lock);
	text->screen.rom = *rom;
	monolcd_text_changed(text, 0);
	return count;
}
static DEVICE_ATTR_RW(charset);

static struct attribute *monolcd_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_painted.attr,
	&dev_attr_wrap.attr,
	&dev_attr_scroll.attr,
	&dev_attr_charset.attr,
	NULL
};

static umode_t monolcd_text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_charset.attr && !text_of(kobj_to_dev(kobj))->page.generator.roms)
		return 0;
	return attr->mode;
}

const struct attribute_group monolcd_text_group = {
	.attrs = monolcd_text_attrs,
	.is_visible = monolcd_text_attr_mode,
};
