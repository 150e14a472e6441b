/* SPDX-License-Identifier: GPL-2.0 */
/* INI files as people save them, with the line of each mistake. */
#ifndef LCDCTL_INI_FILE_H
#define LCDCTL_INI_FILE_H

struct ini_file {
	const char *name;
	int line;
	/* @key is NULL at the start of a section. Keys come in lower case. */
	void (*take)(struct ini_file *file, const char *section, const char *key,
		     const char *value);
	void *owner;

	const char *rest;
	bool after_header;
};

void ini_file_parse(struct ini_file *file, const char *bytes, size_t size);
void ini_file_read(struct ini_file *file);
__noreturn __printf(2, 3) void ini_file_fail(const struct ini_file *file, const char *template,
					     ...);
int ini_file_choose(const struct ini_file *file, const char *what, const char *word,
		    const char *const *known);

#endif
