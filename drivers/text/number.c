// SPDX-License-Identifier: GPL-2.0
/* The N of /dev/lcdN. */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "internal.h"

#define MAX_INDEX	255

static DEFINE_IDA(indices);

/* A display that probes later must still find the number that it asks for. */
static bool index_is_reserved(u32 index)
{
	struct device_node *node;
	u32 wanted;

	for_each_node_with_property(node, "lcd-index") {
		if (!of_property_read_u32(node, "lcd-index", &wanted) && wanted == index &&
		    of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* Takes the number that the device tree gives, or else the first free one from @index on. */
int monolcd_claim_index(struct device *dev, u32 index)
{
	int ret;

	if (device_property_present(dev, "lcd-index")) {
		ret = monolcd_read_range(dev, "lcd-index", 0, MAX_INDEX, 1, &index) ?:
		      ida_alloc_range(&indices, index, index, GFP_KERNEL);
		if (ret == -ENOSPC)
			return dev_err_probe(dev, -EBUSY,
					     "lcd-index: must be free, but %u is taken\n", index);
		return ret;
	}

	for (;;) {
		ret = ida_alloc_min(&indices, index, GFP_KERNEL);
		if (ret < 0 || !index_is_reserved(ret))
			return ret;
		ida_free(&indices, ret);
		index = ret + 1;
	}
}

void monolcd_release_index(int index)
{
	ida_free(&indices, index);
}
