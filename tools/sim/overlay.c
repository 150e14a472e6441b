// SPDX-License-Identifier: GPL-2.0
/* Lets a test add panels and displays to the running machine, and take them away again. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"
#include "sim.h"

#define MAX_OVERLAYS	64
#define MAX_BLOB_SIZE	SZ_1M

static DEFINE_MUTEX(stack_lock);
static int stack[MAX_OVERLAYS];
static unsigned int depth;

static int push(const void *blob, size_t size)
{
	int id = 0, error;

	if (depth == MAX_OVERLAYS)
		return -ENOSPC;
	error = compat_overlay_apply(blob, size, &id);
	if (!error)
		stack[depth++] = id;
	else if (id > 0)
		of_overlay_remove(&id);	/* a failure can leave part of it applied */
	return error;
}

static int pop(void)
{
	int error;

	if (!depth)
		return -ENOENT;
	error = of_overlay_remove(&stack[depth - 1]);
	/* The id is cleared once the overlay is gone, which can be so despite an error. */
	if (!stack[depth - 1])
		depth--;
	return error;
}

static ssize_t apply_write(struct file *file, const char __user *from, size_t size,
			   loff_t *position)
{
	void *blob;
	int error;

	if (size > MAX_BLOB_SIZE)
		return -EFBIG;
	blob = vmemdup_user(from, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
	mutex_lock(&stack_lock);
	error = push(blob, size);
	mutex_unlock(&stack_lock);
	kvfree(blob);
	return error ? error : (ssize_t)size;
}

static ssize_t remove_write(struct file *file, const char __user *from, size_t size,
			    loff_t *position)
{
	int error;

	mutex_lock(&stack_lock);
	error = pop();
	mutex_unlock(&stack_lock);
	return error ? error : (ssize_t)size;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.write = apply_write,
};

static const struct file_operations remove_fops = {
	.owner = THIS_MODULE,
	.write = remove_write,
};

void sim_overlay_init(void)
{
	debugfs_create_file("overlay", 0200, sim_debugfs_root, NULL, &apply_fops);
	debugfs_create_file("remove-overlay", 0200, sim_debugfs_root, NULL, &remove_fops);
}

/* An open file holds the module, so nobody is writing. */
void sim_overlay_exit(void)
{
	while (!pop())
		;
}
