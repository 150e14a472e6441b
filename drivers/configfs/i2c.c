// SPDX-License-Identifier: GPL-2.0
/*
 * A display on I2C joins the adapter's list of the clients that user space has made, as one from
 * new_device does. That list's lock settles who removes the client when the adapter is unplugged.
 * We keep no reference to either, since unplugging would wait for it.
 */
#include <linux/i2c.h>

#include "internal.h"

/* A multiplexer's adapters have a lock each, of one class. */
static void monolcd_i2c_lock_clients(struct i2c_adapter *adapter)
{
	unsigned int depth = 0;
	struct i2c_adapter *up;

	for (up = i2c_parent_is_i2c_adapter(adapter); up; up = i2c_parent_is_i2c_adapter(up))
		depth++;
	mutex_lock_nested(&adapter->userspace_clients_lock, depth);
}

/* @place is the adapter's number and the address. */
static int monolcd_i2c_add(struct monolcd_added *added, const char *id, const char *place)
{
	struct i2c_board_info info = { .swnode = to_software_node(added->node) };
	struct i2c_adapter *adapter;
	struct i2c_client *client;
	int number;

	if (sscanf(place, "%d %hi", &number, &info.addr) != 2 ||
	    strscpy(info.type, id, sizeof(info.type)) < 0)
		return -EINVAL;

	adapter = i2c_get_adapter(number);
	if (!adapter)
		return -ENODEV;

	added->bus_data = (void *)(long)number;
	monolcd_added_set_name(added, "%d-%04x", number, info.addr);
	monolcd_i2c_lock_clients(adapter);
	client = i2c_new_client_device(adapter, &info);
	if (!IS_ERR(client))
		list_add_tail(&client->detected, &adapter->userspace_clients);
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
	return PTR_ERR_OR_ZERO(client);
}

static void monolcd_i2c_remove(struct monolcd_added *added)
{
	struct i2c_adapter *adapter = i2c_get_adapter((long)added->bus_data);
	struct i2c_client *client;

	if (!adapter)
		return;

	monolcd_i2c_lock_clients(adapter);
	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (dev_fwnode(&client->dev) == added->node) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
}

const struct monolcd_added_bus monolcd_added_i2c = {
	.name = "i2c",
	.add = monolcd_i2c_add,
	.remove = monolcd_i2c_remove,
};
