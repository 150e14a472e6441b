// SPDX-License-Identifier: GPL-2.0
/* A display's life: probe, power, suspend, shutdown and removal. */
#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "internal.h"

/* Covers the KS0108's tRS of 1 us and the T6963C's 6 clocks, and the time to leave reset. */
#define RESET_US	1000

static LIST_HEAD(displays);
static DEFINE_MUTEX(displays_lock);

struct monolcd *monolcd_get(struct monolcd *lcd)
{
	kref_get(&lcd->ref);
	return lcd;
}
EXPORT_SYMBOL_GPL(monolcd_get);

static void monolcd_free(struct kref *ref)
{
	struct monolcd *lcd = container_of(ref, struct monolcd, ref);

	monolcd_destroy_worker(lcd);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void monolcd_put(struct monolcd *lcd)
{
	kref_put(&lcd->ref, monolcd_free);
}
EXPORT_SYMBOL_GPL(monolcd_put);

static void monolcd_release(void *data)
{
	struct monolcd *lcd = data;

	scoped_guard(mutex, &displays_lock)
		list_del(&lcd->node);
	monolcd_bus_release(&lcd->bus);
	kfree(lcd->mirror.bytes);
	bitmap_free(lcd->mirror.known);
	monolcd_put(lcd);
}

/* Replaces what a label may not hold, and returns whether there was none of that. */
static bool make_label(char *label, const char *name)
{
	bool fits = strscpy(label, name, MONOLCD_LABEL_SIZE) > 0;

	for (; *label; label++) {
		if (*label != '-' && *label != '_' && !(isascii(*label) && isalnum(*label))) {
			*label = '_';
			fits = false;
		}
	}
	return fits;
}

static int claim_label(struct monolcd *lcd)
{
	struct device *dev = lcd->dev;
	struct monolcd *other;
	const char *label;

	if (!device_property_present(dev, "label"))
		make_label(lcd->label, dev_name(dev));
	else if (device_property_read_string(dev, "label", &label) ||
		 !make_label(lcd->label, label))
		return monolcd_refuse(dev, "label", "be 1 to 31 of A-Z, a-z, 0-9, _ and -");

	guard(mutex)(&displays_lock);
	list_for_each_entry(other, &displays, node) {
		if (!strcmp(other->label, lcd->label))
			return dev_err_probe(dev, -EEXIST,
					     "label: must be unique, but %s has \"%s\"\n",
					     dev_name(other->dev), lcd->label);
	}
	list_add(&lcd->node, &displays);
	return 0;
}

static int read_settings(struct monolcd *lcd)
{
	static const char refresh[] = "refresh-interval-ms";
	struct device *dev = lcd->dev;
	int ret;

	ret = claim_label(lcd);
	if (ret)
		return ret;

	ret = monolcd_read_optional(dev, "busy-time-ns", MONOLCD_MIN_BUSY_NS, MONOLCD_MAX_BUSY_NS,
				    1, &lcd->busy_ns);
	if (ret)
		return ret;

	lcd->bus.readable = device_property_read_bool(dev, "bus-readable");
	lcd->polling = lcd->bus.readable;

	if (!device_property_read_u32(dev, refresh, &lcd->refresh_ms) && !lcd->refresh_ms)
		return 0;
	return monolcd_read_optional(dev, refresh, MONOLCD_MIN_REFRESH_MS, MONOLCD_MAX_REFRESH_MS,
				     1, &lcd->refresh_ms);
}

/**
 * devm_monolcd_create() - make a display, which does not yet touch its lines
 * @dev: its device, whose driver data it becomes
 * @controller: its type
 * @priv: the controller driver's data
 * @busy_ns: the default for busy-time-ns
 * @mirror_size: the number of addresses in its RAM
 *
 * Return: the display, or an error pointer.
 */
struct monolcd *devm_monolcd_create(struct device *dev, const struct monolcd_controller *controller,
				    void *priv, u32 busy_ns, unsigned int mirror_size)
{
	struct monolcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	monolcd_init_worker(lcd);
	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	INIT_LIST_HEAD(&lcd->node);
	lcd->dev = dev;
	lcd->controller = controller;
	lcd->priv = priv;
	lcd->busy_ns = busy_ns;
	lcd->bus.dev = dev;
	lcd->bus.timing = &controller->timing;
	lcd->mirror.size = mirror_size;
	dev_set_drvdata(dev, lcd);

	ret = devm_add_action_or_reset(dev, monolcd_release, lcd);
	if (ret)
		return ERR_PTR(ret);

	/* Not devm, whose header would round 8 KiB up to 16. */
	lcd->mirror.bytes = kzalloc(mirror_size, GFP_KERNEL);
	lcd->mirror.known = bitmap_zalloc(mirror_size, GFP_KERNEL);
	if (!lcd->mirror.bytes || !lcd->mirror.known)
		return ERR_PTR(-ENOMEM);

	ret = read_settings(lcd);
	return ret ? ERR_PTR(ret) : lcd;
}
EXPORT_SYMBOL_GPL(devm_monolcd_create);

static int power_on(struct monolcd *lcd)
{
	struct gpio_desc *reset = lcd->bus.lines[MONOLCD_LINE_RESET];
	int ret = lcd->supply ? regulator_enable(lcd->supply) : 0;

	if (ret)
		return ret;

	monolcd_await_power_up(lcd);
	if (reset) {
		gpiod_set_value_cansleep(reset, 1);
		fsleep(RESET_US);
		gpiod_set_value_cansleep(reset, 0);
		fsleep(RESET_US);
	}

	scoped_guard(mutex, &lcd->lock) {
		lcd->powered = true;
		lcd->running = true;
		lcd->stale = true;
	}
	/* A panel that does not answer may yet be plugged in. */
	monolcd_flush(lcd);
	return 0;
}

/* Sends what is still owed, then leaves the bus alone. */
static void stop_bus(struct monolcd *lcd)
{
	monolcd_flush(lcd);
	guard(mutex)(&lcd->lock);
	lcd->running = false;
	monolcd_bus_recover(&lcd->bus);
}

static void power_off(void *data)
{
	struct monolcd *lcd = data;

	stop_bus(lcd);
	guard(mutex)(&lcd->lock);
	monolcd_set_backlight(lcd, false);
	if (lcd->powered && lcd->supply)
		regulator_disable(lcd->supply);
	lcd->powered = false;
}

static void remove_debugfs(void *directory)
{
	debugfs_remove_recursive(directory);
}

/* Powers the panel and shows the layers, which must exist by now. */
int devm_monolcd_start(struct monolcd *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = monolcd_bus_claim(&lcd->bus, "reset", MONOLCD_LINE_RESET, 0, 1);
	if (ret < 0)
		return ret;

	if (device_property_present(dev, "vdd-supply")) {
		lcd->supply = devm_regulator_get(dev, "vdd");
		if (IS_ERR(lcd->supply))
			return dev_err_probe(dev, PTR_ERR(lcd->supply),
					     "vdd-supply: must be a regulator\n");
	}

	ret = devm_monolcd_get_backlight(lcd);
	if (ret)
		return ret;

	ret = power_on(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot be turned on\n");

	ret = devm_add_action_or_reset(dev, power_off, lcd);
	if (ret)
		return ret;

	/* Not dev_groups: udev looks for the label as soon as a device node appears. */
	ret = devm_device_add_group(dev, &monolcd_group);
	if (!ret && lcd->controller->group)
		ret = devm_device_add_group(dev, lcd->controller->group);
	if (ret)
		return ret;

	monolcd_debugfs_add(lcd);
	return devm_add_action_or_reset(dev, remove_debugfs, lcd->debugfs);
}
EXPORT_SYMBOL_GPL(devm_monolcd_start);

/* The panel stays powered and lit, so that the last message can be read. */
void monolcd_shutdown(struct platform_device *pdev)
{
	stop_bus(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(monolcd_shutdown);

static int monolcd_suspend(struct device *dev)
{
	power_off(dev_get_drvdata(dev));
	return 0;
}

static int monolcd_resume(struct device *dev)
{
	return power_on(dev_get_drvdata(dev));
}

const struct dev_pm_ops monolcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(monolcd_suspend, monolcd_resume)
};
EXPORT_SYMBOL_GPL(monolcd_pm_ops);

static int __init monolcd_init(void)
{
	/* Unbound, so that a long update holds up no other work on its CPU. */
	monolcd_queue = alloc_workqueue("monolcd", WQ_UNBOUND, 0);
	if (!monolcd_queue)
		return -ENOMEM;

	monolcd_debugfs_init();
	return 0;
}
subsys_initcall(monolcd_init);

static void __exit monolcd_exit(void)
{
	monolcd_debugfs_exit();
	destroy_workqueue(monolcd_queue);
}
module_exit(monolcd_exit);

MODULE_DESCRIPTION("Bus, power and refresh for parallel LCD modules on GPIO lines");
MODULE_LICENSE("GPL");
