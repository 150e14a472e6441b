/* SPDX-License-Identifier: GPL-2.0 */
/* The little that the models need from their surroundings, in the kernel or on the host. */
#ifndef SIM_PORTABLE_H
#define SIM_PORTABLE_H

#ifdef __KERNEL__

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#else

#include "../../include/kernel.h"

#endif
#endif
