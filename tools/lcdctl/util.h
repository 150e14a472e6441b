/* SPDX-License-Identifier: GPL-2.0 */
/* Small helpers. Those that can fail print why and exit. */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdio.h>

/* A string that grows as @file is written */
struct buffer {
	FILE *file;
	char *bytes;
	size_t size;
};

void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
__printf(1, 2) char *format(const char *template, ...);
FILE *buffer_open(struct buffer *buffer);
void buffer_close(struct buffer *buffer);
FILE *file_open(const char *path, const char *mode);
void file_close_output(FILE *file, const char *name);
u32 file_first_cell(const char *path);
bool parse_number(const char *text, int least, int most, int *number);
bool ends_with(const char *text, const char *ending);
const char *nearest_word(const char *word, const char *const *known);
void run_program(const char *name, const char *first, const char *second);
int64_t now_ms(void);
void sleep_ms(int ms);

#endif
