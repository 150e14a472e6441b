// SPDX-License-Identifier: GPL-2.0
/* A display on GPIO lines is a platform device. */
#include <linux/idr.h>
#include <linux/platform_device.h>

#include "internal.h"

/* With its number, it must fit in &monolcd_added.name. */
#define LONGEST_ID	32

static DEFINE_IDA(monolcd_platform_numbers);

static int monolcd_platform_add(struct monolcd_added *added, const char *id, const char *place)
{
	struct platform_device_info info = {
		.name = id,
		.properties = to_software_node(added->node)->properties,
	};

	/* Other platform drivers may count on resources that this device lacks. */
	if (*place || !strstarts(id, "monolcd-") || strlen(id) > LONGEST_ID)
		return -EINVAL;

	info.id = ida_alloc(&monolcd_platform_numbers, GFP_KERNEL);
	if (info.id < 0)
		return info.id;

	monolcd_added_set_name(added, "%s.%d", id, info.id);
	added->bus_data = platform_device_register_full(&info);
	if (IS_ERR(added->bus_data))
		ida_free(&monolcd_platform_numbers, info.id);
	return PTR_ERR_OR_ZERO(added->bus_data);
}

static void monolcd_platform_remove(struct monolcd_added *added)
{
	struct platform_device *pdev = added->bus_data;
	int number = pdev->id;

	platform_device_unregister(pdev);
	ida_free(&monolcd_platform_numbers, number);
}

const struct monolcd_added_bus monolcd_added_platform = {
	.name = "platform",
	.add = monolcd_platform_add,
	.remove = monolcd_platform_remove,
};
