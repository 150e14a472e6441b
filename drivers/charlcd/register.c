// SPDX-License-Identifier: GPL-2.0
/*
 * The registration with charlcd. After charlcd_unregister() a write to a file that
 * is still open oopses. So this module registers once and stays loaded, and displays come
 * and go behind it.
 */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/reboot.h>

#include "glue.h"

static bool plain_node;
module_param(plain_node, bool, 0444);
MODULE_PARM_DESC(plain_node,
		 "Provide /dev/lcd without charlcd, so that the modules can be unloaded");

static struct glue glue = {
	.byte = GLUE_NO_BYTE,
	.lock = __MUTEX_INITIALIZER(glue.lock),
};

/*
 * No call sets the core's mode flags, so file.c writes them. They are only trusted to be where
 * we look if they hold the core's initial value during its first callback.
 */
static void find_flags(struct charlcd *core)
{
	struct charlcd_state *state = container_of(core, struct charlcd_state, core);
	unsigned long initial = CHARLCD_DISPLAY | CHARLCD_CURSOR | CHARLCD_BLINK |
				(core->height > 1 ? CHARLCD_TWO_LINES : 0);

	glue.flags = state->flags == initial ? &state->flags : NULL;
}

/*
 * The display is already running. Hiding the backlight until the banner is done stops
 * the core from flashing it, whose timer some kernels leave behind if registration fails.
 */
static int first_init_display(struct charlcd *core)
{
	find_flags(core);
	glue.ops.backlight = NULL;
	return 0;
}

static int first_home(struct charlcd *core)
{
	glue.ops = monolcd_backend_ops;
	return glue.ops.home(core);
}

static int before_last_message(struct notifier_block *block, unsigned long event, void *data)
{
	guard(mutex)(&glue.lock);
	glue.phase = GLUE_SHUTTING_DOWN;
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_last_message,
	.priority = 1,
};

static void attach(struct monolcd_text *text)
{
	struct charlcd *core = glue.core;

	guard(mutex)(&glue.lock);
	glue.text = text;
	if (!text)
		return;

	guard(mutex)(&text->lock);
	glue.writer = (struct monolcd_writer){
		.screen = &text->screen,
		.at = &text->screen.positions[MONOLCD_NODE_PRIMARY],
	};
	core->width = text->screen.columns + 1;
	core->height = text->screen.rows;
	monolcd_glue_share_position(&glue);
	/* The core's backlight flag is not this display's, so have the next write set it. */
	glue.core_light = !text->screen.modes.light;
}

static bool tree_has(const char *compatible)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, compatible) {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/*
 * A second charlcd_register() fails, but only after it has corrupted the list of misc
 * devices. So we neither follow another backend, nor get ahead of one that is to come.
 */
static int check_vacancy(void)
{
	static const struct file_operations no_operations;
	struct miscdevice placeholder = {
		.minor = LCD_MINOR,
		.name = KBUILD_MODNAME,
		.fops = &no_operations,
	};
	int ret;

	if ((IS_ENABLED(CONFIG_HD44780) && tree_has("hit,hd44780")) ||
	    (IS_ENABLED(CONFIG_LCD2S) && tree_has("modtronix,lcd2s")))
		return -EBUSY;

	ret = misc_register(&placeholder);
	if (!ret)
		misc_deregister(&placeholder);
	return ret;
}

static int register_with_core(struct monolcd_text *text)
{
	int ret = check_vacancy();

	if (ret)
		return ret;

	glue.core = charlcd_alloc(0);
	if (!glue.core)
		return -ENOMEM;

	glue.core->drvdata = &glue;
	glue.core->ops = &glue.ops;
	glue.ops = monolcd_backend_ops;
	glue.ops.init_display = first_init_display;
	glue.ops.home = first_home;
	attach(text);

	ret = charlcd_register(glue.core);
	scoped_guard(mutex, &text->lock) {
		text->banner = text->wants_banner;
		if (ret)
			monolcd_text_drop_banner(text);
	}
	if (ret) {
		attach(NULL);
		glue.flags = NULL;
		charlcd_free(glue.core);
		return ret;
	}

	__module_get(THIS_MODULE);
	monolcd_glue_wrap_node(&glue, text->misc.this_device->class);
	scoped_guard(mutex, &glue.lock)
		glue.phase = GLUE_UNOPENED;
	register_reboot_notifier(&reboot_notifier);
	return 0;
}

/* The text layer serialises calls. */
static int monolcd_charlcd_serve(struct monolcd_text *text)
{
	int ret;

	if (glue.phase == GLUE_UNREGISTERED) {
		if (!text)
			return 0;
		ret = register_with_core(text);
		if (ret)
			return ret;
	}
	attach(text);
	return 0;
}

/**
 * devm_monolcd_text_publish() - register a text layer, and make it a candidate for /dev/lcd
 * @text: the layer of a character module that has been started
 *
 * Context: Sleeps. For a probe function.
 * Return: 0 or an error. That another driver owns /dev/lcd is only logged.
 */
int devm_monolcd_text_publish(struct monolcd_text *text)
{
	return devm_monolcd_text_register_primary(text, plain_node ? monolcd_alias_serve :
								     monolcd_charlcd_serve);
}
EXPORT_SYMBOL_GPL(devm_monolcd_text_publish);

MODULE_DESCRIPTION("/dev/lcd for monolcd's character modules");
MODULE_LICENSE("GPL");
