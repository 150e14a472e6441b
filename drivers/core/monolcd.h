/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller driver, the framebuffer and the text layer need of the core. */
#ifndef MONOLCD_H
#define MONOLCD_H

#include <linux/gpio/consumer.h>
#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/ratelimit.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "mirror.h"

#define MONOLCD_LABEL_SIZE	32

/* A register of the controller whose value is not known; it equals no real value. */
#define MONOLCD_UNKNOWN		(-1)

struct attribute_group;
struct monolcd;
struct platform_device;

/**
 * struct monolcd_controller - one type of controller
 * @timing: its bus timing
 * @power_up_ms: how long it needs after the supply comes up
 * @group: its own sysfs files, if any
 * @restart: regain control of a chip in any state, and forget its registers.
 *	Must not disturb a good picture.
 * @update: send the difference between what is wanted and what the chip holds
 * @responds: whether a chip is there and still in the state that we left it in
 * @store: write @count bytes from address 0 on, wrapping where the chip does
 * @fetch: read one address of the mirror from the chip
 * @peek: optional; read the byte at an address that @store wrote as it is being
 *	displayed, or return an error
 * @narrow: optional; send one odd nibble and use only DB4 to DB7 from the next
 *	restart on, or go back to the width that is wired
 *
 * Callbacks may sleep, and run under &monolcd.lock. They need not check for
 * failure, which the bus remembers. The last five are only used on a readable bus.
 */
struct monolcd_controller {
	struct monolcd_bus_timing timing;
	unsigned int power_up_ms;
	const struct attribute_group *group;
	void (*restart)(struct monolcd *lcd);
	void (*update)(struct monolcd *lcd);
	bool (*responds)(struct monolcd *lcd);
	void (*store)(struct monolcd *lcd, const u8 *bytes, unsigned int count);
	u8 (*fetch)(struct monolcd *lcd, unsigned int address);
	int (*peek)(struct monolcd *lcd, unsigned int address);
	void (*narrow)(struct monolcd *lcd, bool narrow);
};

/**
 * struct monolcd - one display
 * @dev: its platform device; not to be used once @running is false for good
 * @controller: its type
 * @priv: the controller driver's data
 * @fb: its framebuffer, if any
 * @text: its text layer, if any
 * @label: its unique name
 * @node: in the list of all displays, which keeps labels unique
 * @ref: open files keep this structure beyond the device's removal
 * @work: the only user of the bus, but for power changes and diagnosis
 * @timer: queues @work later
 * @supply: vdd, if it can be switched
 * @backlight: if any
 * @debugfs: its directory
 * @busy_ns: the chip's busy time after an ordinary write
 * @refresh_ms: the time between refreshes, or 0
 * @invalidated: someone has asked for a refresh
 * @lock: protects the bus, the controller driver's data and all that follows
 * @bus: the lines
 * @mirror: the chip's RAM
 * @polling: ask the chip when it is ready, instead of waiting @busy_ns
 * @running: the bus may be used
 * @powered: the supply is on
 * @stale: the next update begins with a restart
 * @lit: the backlight was last turned on
 * @want_light: set by &monolcd_controller.update
 * @status: 0, or why the last update failed
 * @log_limit: its own, so that one loose cable does not silence another display
 * @refreshed: when the last restart ended, in jiffies
 * @updates: how often @work has run
 * @restarts: how many of those began with a restart
 * @failures: how many failed
 */
struct monolcd {
	struct device *dev;
	const struct monolcd_controller *controller;
	void *priv;
	struct monolcd_fb *fb;
	struct monolcd_text *text;
	char label[MONOLCD_LABEL_SIZE];
	struct list_head node;
	struct kref ref;

	struct work_struct work;
	struct timer_list timer;

	struct regulator *supply;
	struct backlight_device *backlight;
	struct dentry *debugfs;
	u32 busy_ns;
	u32 refresh_ms;
	atomic_t invalidated;

	struct mutex lock; /* see above */
	struct monolcd_bus bus;
	struct monolcd_mirror mirror;
	bool polling;
	bool running;
	bool powered;
	bool stale;
	bool lit;
	bool want_light;
	int status;
	struct ratelimit_state log_limit;
	unsigned long refreshed;
	u64 updates;
	u64 restarts;
	u64 failures;
};

/* device.c: a probe creates, claims lines, adds layers, starts, then registers the layers. */
struct monolcd *devm_monolcd_create(struct device *dev, const struct monolcd_controller *controller,
				    void *priv, u32 busy_ns, unsigned int mirror_size);
int devm_monolcd_start(struct monolcd *lcd);
struct monolcd *monolcd_get(struct monolcd *lcd);
void monolcd_put(struct monolcd *lcd);
void monolcd_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops monolcd_pm_ops;

/* worker.c: the first two are safe in any context. */
void monolcd_schedule(struct monolcd *lcd, unsigned long delay);
void monolcd_invalidate(struct monolcd *lcd);
int monolcd_flush(struct monolcd *lcd);
ktime_t monolcd_blind_deadline(struct monolcd *lcd, ktime_t since, u32 busy_ns);
bool monolcd_keep_polling(struct monolcd *lcd, ktime_t *give_up, u32 busy_ns);

/* property.c: each logs what the property accepts, and returns an error for probe. */
int monolcd_refuse(struct device *dev, const char *property, const char *must);
int monolcd_read_range(struct device *dev, const char *property, u32 min, u32 max, u32 step,
		       u32 *value);
int monolcd_read_optional(struct device *dev, const char *property, u32 min, u32 max, u32 step,
			  u32 *value);

/* sysfs.c: helpers for the layers' files */
int monolcd_parse_range(const char *text, u32 min, u32 max, u32 *value);

#endif
