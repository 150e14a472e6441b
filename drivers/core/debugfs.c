// SPDX-License-Identifier: GPL-2.0
/* Counters and the wiring check, in monolcd/LABEL. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "internal.h"

static struct dentry *root;

static int counters_show(struct seq_file *file, void *unused)
{
	struct monolcd *lcd = file->private;

	guard(mutex)(&lcd->lock);
	seq_printf(file, "write_strobes %llu\n", lcd->bus.writes);
	seq_printf(file, "read_strobes %llu\n", lcd->bus.reads);
	seq_printf(file, "updates %llu\n", lcd->updates);
	seq_printf(file, "restarts %llu\n", lcd->restarts);
	seq_printf(file, "failures %llu\n", lcd->failures);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int check_show(struct seq_file *file, void *unused)
{
	struct monolcd *lcd = file->private;

	if (!lcd->bus.readable) {
		seq_puts(file, "not checked: this needs bus-readable\n");
		return 0;
	}

	scoped_guard(mutex, &lcd->lock) {
		if (!lcd->running)
			return -EBUSY;
		monolcd_diagnose(lcd, file);
	}
	monolcd_flush(lcd);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(check);

void monolcd_debugfs_add(struct monolcd *lcd)
{
	lcd->debugfs = debugfs_create_dir(lcd->label, root);
	debugfs_create_file("counters", 0444, lcd->debugfs, lcd, &counters_fops);
	debugfs_create_file("check", 0400, lcd->debugfs, lcd, &check_fops);
}

void monolcd_debugfs_init(void)
{
	root = debugfs_create_dir("monolcd", NULL);
}

void monolcd_debugfs_exit(void)
{
	debugfs_remove_recursive(root);
}
