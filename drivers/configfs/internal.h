/* SPDX-License-Identifier: GPL-2.0 */
/* A display that is described through configfs; see Documentation/ABI/configfs-monolcd. */
#ifndef MONOLCD_CONFIGFS_INTERNAL_H
#define MONOLCD_CONFIGFS_INTERNAL_H

#include <linux/configfs.h>
#include <linux/mutex.h>
#include <linux/property.h>

struct gpiod_lookup_table;
struct monolcd_added;

/**
 * struct monolcd_added_bus - how to make a device on one kind of bus
 * @name: as in /sys/bus
 * @add: makes a device with that @id at @place, which is the rest of the line that was written.
 *	It calls monolcd_added_set_name() before the device can probe.
 * @remove: undoes a successful @add, even if the device has since gone with its bus
 */
struct monolcd_added_bus {
	const char *name;
	int (*add)(struct monolcd_added *added, const char *id, const char *place);
	void (*remove)(struct monolcd_added *added);
};

struct monolcd_added {
	struct config_item item;
	struct mutex lock;		/* for all below */
	char *properties, *gpios;	/* as written, or NULL */

	/* While there is a device */
	const struct monolcd_added_bus *bus;
	void *bus_data;
	struct fwnode_handle *node;
	struct gpiod_lookup_table *lines;
	char name[48];
};

/* configfs.c */
__printf(2, 3) void monolcd_added_set_name(struct monolcd_added *added, const char *format, ...);

/* parse.c. Each returns an error pointer on failure. */
struct fwnode_handle *monolcd_parse_properties(const char *text);
struct gpiod_lookup_table *monolcd_parse_gpios(const char *text);

extern const struct monolcd_added_bus monolcd_added_platform, monolcd_added_i2c, monolcd_added_spi;

#endif
