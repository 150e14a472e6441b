// SPDX-License-Identifier: GPL-2.0
/* What all displays share: a workqueue and a directory in debugfs. */
#include <linux/debugfs.h>

#include "internal.h"

struct workqueue_struct *monolcd_queue;
struct dentry *monolcd_debugfs_root;

static int __init monolcd_init(void)
{
	/* Unbound, so that a long update holds up no other work on its CPU. */
	monolcd_queue = alloc_workqueue("monolcd", WQ_UNBOUND, 0);
	if (!monolcd_queue)
		return -ENOMEM;

	monolcd_debugfs_root = debugfs_create_dir("monolcd", NULL);
	return 0;
}
subsys_initcall(monolcd_init);

static void __exit monolcd_exit(void)
{
	debugfs_remove_recursive(monolcd_debugfs_root);
	destroy_workqueue(monolcd_queue);
}
module_exit(monolcd_exit);

MODULE_DESCRIPTION("Bus, transports, power and refresh for monochrome LCD modules");
MODULE_LICENSE("GPL");
