/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels, 6.1 and later. */
#ifndef MONOLCD_COMPAT_H
#define MONOLCD_COMPAT_H

#include <linux/export.h>
#include <linux/gpio/consumer.h>

/* Setting a line can report failure since 6.15, and in some stable kernels before it. */
static inline int gpiod_set_unchecked(struct gpio_desc *desc, int value)
{
	gpiod_set_value_cansleep(desc, value);
	return 0;
}

#define gpiod_set_checked \
	__builtin_choose_expr(__same_type(gpiod_set_value_cansleep, gpiod_set_unchecked), \
			      gpiod_set_value_cansleep, gpiod_set_unchecked)

/* How a backlight is asked whether it belongs to a display that is being blanked. */
#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
#define backlight_answer_t	bool
#define backlight_display	device
#else
#define backlight_answer_t	int
#define backlight_display	fb_info
#define controls_device		check_fb
#endif

/*
 * Deferred IO that uses mapping_wrprotect_range() does not wait for a fault in progress.
 * That fault then makes its page writable, and no store to it is ever noticed again.
 */
#ifdef HAVE_MAPPING_WRPROTECT_RANGE
#include <linux/pagemap.h>
#include <linux/rmap.h>

static inline void protect_after_fault(struct address_space *mapping, struct page *page,
				       unsigned long offset)
{
	lock_page(page);
	mapping_wrprotect_range(mapping, offset >> PAGE_SHIFT, page_to_pfn(page), 1);
	unlock_page(page);
}
#else
struct address_space;
struct page;

static inline void protect_after_fault(struct address_space *mapping, struct page *page,
				       unsigned long offset)
{
}
#endif

/* hex2bin() has moved out of kernel.h. */
#ifdef HAVE_LINUX_HEX_H
#include <linux/hex.h>
#endif

/* EXPORT_SYMBOL_IF_KUNIT is missing from 6.1, and its namespace changed form in 6.13. */
#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_FOR_TESTS		EXPORT_SYMBOL_GPL
#else
#define EXPORT_SYMBOL_FOR_TESTS(...)
#endif

#endif
