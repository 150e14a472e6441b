/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the core alone. */
#ifndef MONOLCD_INTERNAL_H
#define MONOLCD_INTERNAL_H

#include "monolcd.h"

#define MONOLCD_MIN_BUSY_NS	100
#define MONOLCD_MAX_BUSY_NS	1000000
#define MONOLCD_MIN_REFRESH_MS	50
#define MONOLCD_MAX_REFRESH_MS	86400000

struct seq_file;

extern const struct attribute_group monolcd_group;
extern struct workqueue_struct *monolcd_queue;

void monolcd_init_worker(struct monolcd *lcd);
void monolcd_destroy_worker(struct monolcd *lcd);
void monolcd_await_power_up(struct monolcd *lcd);
void monolcd_restart(struct monolcd *lcd);

int devm_monolcd_get_backlight(struct monolcd *lcd);
void monolcd_set_backlight(struct monolcd *lcd, bool on);

void monolcd_debugfs_init(void);
void monolcd_debugfs_exit(void);
void monolcd_debugfs_add(struct monolcd *lcd);
void monolcd_diagnose(struct monolcd *lcd, struct seq_file *report);

#endif
