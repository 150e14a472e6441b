/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels that the simulator builds on. Kbuild sets HAVE_*. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/of.h>

/*
 * A GPIO chip's setters first returned nothing, then had twins named _rv that return an
 * error, and then became those twins. These two install whichever function fits.
 */
static inline void
compat_install_set(struct gpio_chip *chip,
		   int (*with_error)(struct gpio_chip *, unsigned int, int),
		   void (*without)(struct gpio_chip *, unsigned int, int))
{
#ifdef HAVE_GPIO_SET_RV
	chip->set_rv = with_error;
#else
	chip->set = __builtin_choose_expr(__same_type(chip->set, without), without, with_error);
#endif
}

static inline void
compat_install_set_multiple(struct gpio_chip *chip,
			    int (*with_error)(struct gpio_chip *, unsigned long *, unsigned long *),
			    void (*without)(struct gpio_chip *, unsigned long *, unsigned long *))
{
#ifdef HAVE_GPIO_SET_RV
	chip->set_multiple_rv = with_error;
#else
	chip->set_multiple = __builtin_choose_expr(__same_type(chip->set_multiple, without),
						   without, with_error);
#endif
}

#ifdef HAVE_OVERLAY_BASE
#define compat_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id, NULL)
#else
#define compat_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id)
#endif

#endif
