/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the core alone. */
#ifndef MONOLCD_CORE_INTERNAL_H
#define MONOLCD_CORE_INTERNAL_H

#include "display.h"

#define MONOLCD_MIN_BUSY_NS	100
#define MONOLCD_MAX_BUSY_NS	1000000
#define MONOLCD_MIN_REFRESH_MS	50
#define MONOLCD_MAX_REFRESH_MS	86400000

struct seq_file;

/* module.c */
extern struct workqueue_struct *monolcd_queue;
extern struct dentry *monolcd_debugfs_root;

/* label.c */
int devm_monolcd_claim_label(struct monolcd *lcd);

/* schedule.c */
void monolcd_init_schedule(struct monolcd *lcd);
void monolcd_cancel_schedule(struct monolcd *lcd);
void monolcd_flush_urgently(struct monolcd *lcd);
void monolcd_cancel_timer(struct monolcd *lcd);
void monolcd_set_max_load(struct monolcd *lcd, u32 percent);

/* update.c */
void monolcd_init_log_limit(struct monolcd *lcd);
void monolcd_restart(struct monolcd *lcd, bool routine);
void monolcd_update(struct monolcd *lcd);

/* power.c */
int devm_monolcd_get_supply(struct monolcd *lcd);
int devm_monolcd_power_on(struct monolcd *lcd);
void monolcd_await_power_up(struct monolcd *lcd);

/* backlight.c */
int devm_monolcd_get_backlight(struct monolcd *lcd);
int monolcd_set_backlight(struct monolcd *lcd, bool on);

/* sysfs.c, debugfs.c and diagnose.c */
extern const struct attribute_group monolcd_group;

/* contrast.c */
extern const struct attribute_group monolcd_contrast_group;
int devm_monolcd_add_debugfs(struct monolcd *lcd);
void monolcd_diagnose(struct monolcd *lcd, struct seq_file *report);

#endif
