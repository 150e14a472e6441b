/* SPDX-License-Identifier: GPL-2.0 */
/* The character controllers with a parallel bus, which a backpack may also carry. */
#ifndef MONOLCD_SPLC780_H
#define MONOLCD_SPLC780_H

#include "../character/character.h"

extern const struct monolcd_pin splc780_pins[];
extern const struct monolcd_character_controller monolcd_splc780, monolcd_ws0010;

#endif
