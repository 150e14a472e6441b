/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_ARGUMENTS_H
#define SIM_ARGUMENTS_H

#include "models/panel.h"

/*
 * Makes a panel from its properties as words: "flag", "name=value" or "name=1,2,3".
 * Returns memory to free(), or NULL with a complaint that lasts until the next call.
 */
struct panel *panel_from_arguments(char *const *words, int count, const char **complaint);

#endif
