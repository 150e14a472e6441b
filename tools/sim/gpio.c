// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip with one panel on its lines, or with one for each child node. */
#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "models/shared.h"
#include "sim.h"

/* A chip that can sleep does so in one call of so many. A prime, so that the line varies. */
#define CALLS_PER_NAP	61
#define NAP_US		20

struct sim_gpio {
	struct gpio_chip chip;
	raw_spinlock_t lock;	/* of all the panels, and of what follows */
	u32 calls;
	/* A single panel needs no tap, which would slow every call down. */
	struct shared shared;
	struct sim sims[SHARED_PANELS];
};

static struct sim_gpio *enter(struct gpio_chip *chip)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	if (unlikely(chip->can_sleep)) {
		might_sleep();
		if (READ_ONCE(gpio->calls) % CALLS_PER_NAP == 0)
			usleep_range(NAP_US, 2 * NAP_US);
	}
	return gpio;
}

static bool panel_call_fails(struct sim *sim)
{
	sim->gpio_calls++;
	return sim_operation_fails(sim);
}

/* A call counts, and can fail, for the panels that have one of its @lines. */
static __always_inline bool call_fails(struct sim_gpio *gpio, u64 lines)
{
	bool fails = false;
	unsigned int i;

	gpio->calls++;
	if (!gpio->shared.count)
		return panel_call_fails(gpio->sims);

	for (i = 0; i < gpio->shared.count; i++) {
		if (lines & gpio->shared.taps[i].reach)
			fails |= panel_call_fails(&gpio->sims[i]);
	}
	return fails;
}

static void drive(struct sim_gpio *gpio, u64 outputs, u64 levels)
{
	if (gpio->shared.count) {
		shared_drive(&gpio->shared, ktime_get_ns(), outputs, levels);
		return;
	}
	gpio->shared.outputs = outputs;
	gpio->shared.levels = levels;
	panel_drive(gpio->sims->panel, ktime_get_ns(), (struct host_lines){ outputs, levels });
}

/* Gives the lines of @mask new levels, and makes outputs and inputs of some. */
static int change(struct gpio_chip *chip, u64 mask, u64 levels, u64 outputs, u64 inputs)
{
	struct sim_gpio *gpio = enter(chip);
	unsigned long flags;
	bool fails;

	raw_spin_lock_irqsave(&gpio->lock, flags);
	fails = call_fails(gpio, mask | inputs);
	if (!fails)
		drive(gpio, (gpio->shared.outputs | outputs) & ~inputs,
		      (gpio->shared.levels & ~mask) | (levels & mask));
	raw_spin_unlock_irqrestore(&gpio->lock, flags);
	return fails ? -EIO : 0;
}

static int sim_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT_ULL(line), value ? U64_MAX : 0, 0, 0);
}

static void sim_set_blindly(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_set(chip, line, value);
}

static int sim_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	u64 lines, levels;

	bitmap_to_arr64(&lines, mask, chip->ngpio);
	bitmap_to_arr64(&levels, bits, chip->ngpio);
	return change(chip, lines, levels, 0, 0);
}

static void sim_set_multiple_blindly(struct gpio_chip *chip, unsigned long *mask,
				     unsigned long *bits)
{
	sim_set_multiple(chip, mask, bits);
}

static int sim_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT_ULL(line), value ? U64_MAX : 0, BIT_ULL(line), 0);
}

static int sim_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return change(chip, 0, 0, 0, BIT_ULL(line));
}

static int sim_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	return READ_ONCE(gpio->shared.outputs) & BIT_ULL(line) ? GPIO_LINE_DIRECTION_OUT :
								 GPIO_LINE_DIRECTION_IN;
}

static int sim_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = enter(chip);
	unsigned long flags;
	int value;

	raw_spin_lock_irqsave(&gpio->lock, flags);
	if (call_fails(gpio, BIT_ULL(line)))
		value = -EIO;
	else if (gpio->shared.count)
		value = shared_sample(&gpio->shared, ktime_get_ns(), line);
	else
		value = !!panel_sample(gpio->sims->panel, ktime_get_ns(), BIT(line));
	raw_spin_unlock_irqrestore(&gpio->lock, flags);
	return value;
}

static int add_panel(struct device *dev, struct sim_gpio *gpio, struct fwnode_handle *node)
{
	struct sim *sim = &gpio->sims[gpio->shared.count];
	struct panel_config config;
	int error;

	error = sim_read_config(dev, node, &config, NULL);
	if (error)
		return error;
	config.posted_writes |= device_property_present(dev, "posted-writes");
	sim->lock = &gpio->lock;
	return sim_init(sim, dev, node, &config);
}

static int add_tapped_panel(struct device *dev, struct sim_gpio *gpio, struct fwnode_handle *node)
{
	int numbers = fwnode_property_count_u32(node, "lines"), error;
	struct sim *sim = &gpio->sims[gpio->shared.count];
	const char *complaint;
	u32 pairs[2 * LINES];

	if (gpio->shared.count == SHARED_PANELS)
		return dev_err_probe(dev, -EINVAL, "at most %d panels fit\n", SHARED_PANELS);
	if (numbers <= 0 || numbers > ARRAY_SIZE(pairs) ||
	    fwnode_property_read_u32_array(node, "lines", pairs, numbers))
		numbers = 0;

	error = add_panel(dev, gpio, node);
	if (error)
		return error;
	complaint = shared_attach(&gpio->shared, sim->panel, pairs, numbers);
	return complaint ? dev_err_probe(dev, -EINVAL, "%s: %s\n", sim->label, complaint) : 0;
}

static int add_child_panels(struct device *dev, struct sim_gpio *gpio)
{
	struct fwnode_handle *node;
	int error;

	gpio->shared.lines = SHARED_LINES;
	device_property_read_u32(dev, "ngpios", &gpio->shared.lines);
	if (!gpio->shared.lines || gpio->shared.lines > SHARED_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios must be 1 to %d\n", SHARED_LINES);

	device_for_each_child_node(dev, node) {
		if (fwnode_property_present(node, "gpio-hog"))
			continue;
		error = add_tapped_panel(dev, gpio, node);
		if (error) {
			fwnode_handle_put(node);
			return error;
		}
	}
	return gpio->shared.count ? 0 : dev_err_probe(dev, -EINVAL, "there is no panel\n");
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	bool single = device_property_present(dev, "controller");
	struct gpio_chip *chip;
	struct sim_gpio *gpio;
	int error;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	raw_spin_lock_init(&gpio->lock);
	error = single ? add_panel(dev, gpio, dev_fwnode(dev)) : add_child_panels(dev, gpio);
	if (error)
		return error;

	chip = &gpio->chip;
	chip->label = single ? gpio->sims->label : dev_name(dev);
	chip->ngpio = single ? LINES : gpio->shared.lines;
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->can_sleep = device_property_present(dev, "can-sleep");
	chip->get_direction = sim_get_direction;
	chip->direction_input = sim_direction_input;
	chip->direction_output = sim_direction_output;
	chip->get = sim_get;
	compat_install_set(chip, sim_set, sim_set_blindly);
	if (device_property_present(dev, "set-multiple"))
		compat_install_set_multiple(chip, sim_set_multiple, sim_set_multiple_blindly);
	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "monolcd,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_gpio_ids);

struct platform_driver sim_gpio_driver = {
	.probe = sim_gpio_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "monolcd-sim",
		.of_match_table = sim_gpio_ids,
	},
};
