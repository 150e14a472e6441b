// SPDX-License-Identifier: GPL-2.0
/* Which display is /dev/lcd, and that node itself on a kernel without charlcd. */
#include <linux/device.h>

#include "internal.h"

static DEFINE_MUTEX(candidates_lock);
static LIST_HEAD(candidates);
static struct monolcd_text *primary;

/* Not candidates_lock: open() takes this under misc_mtx, which misc_register() takes under that. */
static DEFINE_MUTEX(alias_lock);
static struct monolcd_text *alias_target;

static struct miscdevice alias = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &monolcd_text_fops,
};

struct monolcd_text *monolcd_alias_get(void)
{
	guard(mutex)(&alias_lock);
	if (alias_target)
		kref_get(&alias_target->ref);
	return alias_target;
}

static void point_alias_at(struct monolcd_text *text)
{
	guard(mutex)(&alias_lock);
	alias_target = text;
}

/**
 * monolcd_alias_serve() - provide /dev/lcd as a second node like /dev/lcdN
 * @text: the display that it is to lead to, or NULL to remove it
 *
 * Context: Sleeps. Only as the argument of devm_monolcd_text_register_primary().
 * Return: 0, -EBUSY if another driver has the node, or another error.
 */
int monolcd_alias_serve(struct monolcd_text *text)
{
	bool registered = alias_target;
	int ret = 0;

	point_alias_at(text);
	if (text && !registered)
		ret = misc_register(&alias);
	else if (!text && registered)
		misc_deregister(&alias);
	if (ret)
		point_alias_at(NULL);
	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_alias_serve);

/* /dev/lcd is the character module with the lowest N. */
static void elect_primary(int (*serve)(struct monolcd_text *text))
{
	struct monolcd_text *text, *lowest = NULL;
	int ret;

	list_for_each_entry(text, &candidates, candidate) {
		if (!lowest || text->index < lowest->index)
			lowest = text;
	}
	if (lowest == primary)
		return;

	primary = lowest;
	ret = serve(lowest);
	if (ret == -EBUSY)
		dev_warn(lowest->lcd->dev, "another driver owns /dev/lcd; use /dev/%s\n",
			 lowest->name);
	else if (ret)
		dev_warn(lowest->lcd->dev, "cannot create /dev/lcd (%pe); use /dev/%s\n",
			 ERR_PTR(ret), lowest->name);
}

static void withdraw_candidate(void *data)
{
	struct monolcd_text *text = data;

	guard(mutex)(&candidates_lock);
	list_del(&text->candidate);
	elect_primary(text->serve_primary);
}

/**
 * devm_monolcd_text_register_primary() - register a text layer as a candidate for /dev/lcd
 * @text: the layer of a character module that has been started
 * @serve: points /dev/lcd at a display, or at nothing if given NULL
 *
 * Context: probe.
 * Return: 0 or an error. A failure of @serve is only logged.
 */
int devm_monolcd_text_register_primary(struct monolcd_text *text,
				       int (*serve)(struct monolcd_text *text))
{
	int ret = devm_monolcd_text_register(text);

	if (ret)
		return ret;

	text->serve_primary = serve;
	scoped_guard(mutex, &candidates_lock) {
		list_add(&text->candidate, &candidates);
		elect_primary(serve);
	}
	return devm_add_action_or_reset(text->lcd->dev, withdraw_candidate, text);
}
EXPORT_SYMBOL_GPL(devm_monolcd_text_register_primary);

#if !IS_ENABLED(CONFIG_CHARLCD)
/* Where the kernel has charlcd, charlcd/register.c has this function and describes it. */
int devm_monolcd_text_publish(struct monolcd_text *text)
{
	return devm_monolcd_text_register_primary(text, monolcd_alias_serve);
}
EXPORT_SYMBOL_GPL(devm_monolcd_text_publish);
#endif
