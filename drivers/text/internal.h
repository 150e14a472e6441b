/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the text layer alone. */
#ifndef MONOLCD_TEXT_INTERNAL_H
#define MONOLCD_TEXT_INTERNAL_H

#include <linux/fs.h>

#include "text.h"

void monolcd_text_put(struct monolcd_text *text);

/* file.c */
extern const struct file_operations monolcd_text_fops;

/* number.c */
int monolcd_claim_index(struct device *dev, u32 index);
void monolcd_release_index(int index);

/* properties.c */
int monolcd_text_read_properties(struct monolcd_text *text);

/* sysfs.c */
extern const struct attribute_group monolcd_text_group;

/* primary.c: returns the display behind the alias with a reference, or NULL. */
struct monolcd_text *monolcd_alias_get(void);

#endif
