/* SPDX-License-Identifier: GPL-2.0 */
/* TAP for the tests in C, on the host and in a guest. Include it in one file of a program. */
#ifndef SELFTESTS_TAP_H
#define SELFTESTS_TAP_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

enum tap_verdict { TAP_FAIL = false, TAP_PASS = true, TAP_SKIP };

static unsigned int tap_count, tap_failures;

static inline __attribute((format(printf, 2, 3)))
void tap_result(enum tap_verdict verdict, const char *title, ...)
{
	va_list args;

	tap_failures += verdict == TAP_FAIL;
	printf("%sok %u ", verdict == TAP_FAIL ? "not " : "", ++tap_count);
	va_start(args, title);
	vprintf(title, args);
	va_end(args);
	puts(verdict == TAP_SKIP ? " # SKIP" : "");
	fflush(stdout);
}

/* Returns the program's exit status. */
static inline int tap_end(void)
{
	printf("1..%u\n", tap_count);
	return !!tap_failures;
}

#endif
