/* SPDX-License-Identifier: GPL-2.0 */
/* Included ahead of every file, so that the drivers' font builds outside the kernel. */
#include <stdbool.h>
#include <stdint.h>

#define u8 uint8_t
#define u32 uint32_t
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#define __noreturn __attribute((noreturn))
#define __printf(string, first) __attribute((format(printf, string, first)))
