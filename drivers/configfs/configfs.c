// SPDX-License-Identifier: GPL-2.0
/* Makes a device for each directory in /sys/kernel/config/monolcd. lcdctl add is the user. */
#include <linux/cleanup.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

static const struct monolcd_added_bus *const monolcd_added_buses[] = {
	&monolcd_added_platform,
#if IS_ENABLED(CONFIG_I2C)
	&monolcd_added_i2c,
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&monolcd_added_spi,
#endif
};

static struct monolcd_added *to_added(struct config_item *item)
{
	return container_of(item, struct monolcd_added, item);
}

/* A lookup table finds its device by name, so this also makes the lines available. */
void monolcd_added_set_name(struct monolcd_added *added, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(added->name, sizeof(added->name), format, args);
	va_end(args);
	added->lines->dev_id = added->name;
	gpiod_add_lookup_table(added->lines);
}

static void monolcd_added_free_description(struct monolcd_added *added)
{
	if (added->lines->dev_id)
		gpiod_remove_lookup_table(added->lines);
	kfree(added->lines);
	fwnode_remove_software_node(added->node);
}

static int monolcd_added_start(struct monolcd_added *added, const struct monolcd_added_bus *bus,
			       const char *id, const char *place)
{
	int ret;

	added->node = monolcd_parse_properties(added->properties ?: "");
	if (IS_ERR(added->node))
		return PTR_ERR(added->node);

	added->lines = monolcd_parse_gpios(added->gpios ?: "");
	if (IS_ERR(added->lines)) {
		fwnode_remove_software_node(added->node);
		return PTR_ERR(added->lines);
	}

	ret = bus->add(added, id, place);
	if (ret)
		monolcd_added_free_description(added);
	else
		added->bus = bus;
	return ret;
}

static ssize_t monolcd_added_device_store(struct config_item *item, const char *page, size_t count)
{
	char *copy __free(kfree) = kstrndup(page, count, GFP_KERNEL);
	struct monolcd_added *added = to_added(item);
	const char *bus, *id;
	unsigned int i;
	char *place;

	if (!copy)
		return -ENOMEM;
	place = strim(copy);
	bus = strsep(&place, " ");
	id = strsep(&place, " ");
	if (!id)
		return -EINVAL;

	guard(mutex)(&added->lock);
	if (added->bus)
		return -EBUSY;
	for (i = 0; i < ARRAY_SIZE(monolcd_added_buses); i++) {
		if (!strcmp(bus, monolcd_added_buses[i]->name))
			return monolcd_added_start(added, monolcd_added_buses[i], id,
						   place ?: "") ?: (ssize_t)count;
	}
	return -EOPNOTSUPP;
}

static ssize_t monolcd_added_device_show(struct config_item *item, char *page)
{
	struct monolcd_added *added = to_added(item);

	guard(mutex)(&added->lock);
	return added->bus ? sysfs_emit(page, "%s/devices/%s\n", added->bus->name, added->name) : 0;
}
CONFIGFS_ATTR(monolcd_added_, device);

static ssize_t monolcd_added_keep_text(struct monolcd_added *added, char **text, const char *page,
				       size_t count)
{
	char *copy __free(kfree) = kstrndup(page, count, GFP_KERNEL);

	if (!copy)
		return -ENOMEM;

	guard(mutex)(&added->lock);
	if (added->bus)
		return -EBUSY;
	swap(*text, copy);
	return count;
}

static ssize_t monolcd_added_properties_store(struct config_item *item, const char *page,
					      size_t count)
{
	return monolcd_added_keep_text(to_added(item), &to_added(item)->properties, page, count);
}
CONFIGFS_ATTR_WO(monolcd_added_, properties);

static ssize_t monolcd_added_gpios_store(struct config_item *item, const char *page, size_t count)
{
	return monolcd_added_keep_text(to_added(item), &to_added(item)->gpios, page, count);
}
CONFIGFS_ATTR_WO(monolcd_added_, gpios);

static struct configfs_attribute *monolcd_added_attributes[] = {
	&monolcd_added_attr_device,
	&monolcd_added_attr_gpios,
	&monolcd_added_attr_properties,
	NULL
};

static void monolcd_added_release(struct config_item *item)
{
	struct monolcd_added *added = to_added(item);

	kfree(added->properties);
	kfree(added->gpios);
	mutex_destroy(&added->lock);
	kfree(added);
}

static struct configfs_item_operations monolcd_added_item_operations = {
	.release = monolcd_added_release,
};

static const struct config_item_type monolcd_added_type = {
	.ct_item_ops = &monolcd_added_item_operations,
	.ct_attrs = monolcd_added_attributes,
	.ct_owner = THIS_MODULE,
};

static struct config_item *monolcd_added_make(struct config_group *group, const char *name)
{
	struct monolcd_added *added = kzalloc(sizeof(*added), GFP_KERNEL);

	if (!added)
		return ERR_PTR(-ENOMEM);

	mutex_init(&added->lock);
	config_item_init_type_name(&added->item, name, &monolcd_added_type);
	return &added->item;
}

/* configfs has by now shut out the directory's files, so the lock is not needed. */
static void monolcd_added_drop(struct config_group *group, struct config_item *item)
{
	struct monolcd_added *added = to_added(item);

	if (added->bus) {
		added->bus->remove(added);
		monolcd_added_free_description(added);
	}
	config_item_put(item);
}

static struct configfs_group_operations monolcd_configfs_operations = {
	.make_item = monolcd_added_make,
	.drop_item = monolcd_added_drop,
};

static const struct config_item_type monolcd_configfs_type = {
	.ct_group_ops = &monolcd_configfs_operations,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem monolcd_configfs = {
	.su_group.cg_item = {
		.ci_namebuf = "monolcd",
		.ci_type = &monolcd_configfs_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(monolcd_configfs.su_mutex),
};

static int __init monolcd_configfs_init(void)
{
	config_group_init(&monolcd_configfs.su_group);
	return configfs_register_subsystem(&monolcd_configfs);
}
module_init(monolcd_configfs_init);

static void __exit monolcd_configfs_exit(void)
{
	configfs_unregister_subsystem(&monolcd_configfs);
}
module_exit(monolcd_configfs_exit);

MODULE_DESCRIPTION("monolcd displays that are described through configfs");
MODULE_LICENSE("GPL");
