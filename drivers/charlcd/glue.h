/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by charlcd's callbacks and the registration. */
#ifndef MONOLCD_CHARLCD_GLUE_H
#define MONOLCD_CHARLCD_GLUE_H

#include "../text/text.h"
#include "interface.h"

/* For &glue.byte: the core is printing one of its own messages. */
#define GLUE_NO_BYTE	-1

enum glue_phase {
	GLUE_UNREGISTERED,
	GLUE_UNOPENED,		/* the core will clear the screen at the first open */
	GLUE_IN_USE,
	GLUE_SHUTTING_DOWN,
};

/**
 * struct glue - the one registration that charlcd allows
 * @core: allocated at the first display and never freed
 * @ops: handed to the core
 * @flags: the core's mode flags, or NULL if they are not where they are expected
 * @byte: the byte of a write() that the core is handling, or %GLUE_NO_BYTE
 * @lock: protects all that follows, and nests outside the display's lock
 * @phase: how far the core has come
 * @text: the display behind /dev/lcd; while there is none, writes are discarded
 * @writer: writes to it
 * @core_light: the state of the backlight that the core last asked for or was told of
 */
struct glue {
	struct charlcd *core;
	struct charlcd_ops ops;
	unsigned long *flags;
	int byte;

	struct mutex lock; /* see above */
	enum glue_phase phase;
	struct monolcd_text *text;
	struct monolcd_writer writer;
	bool core_light;
};

/* backend.c */
extern const struct charlcd_ops monolcd_backend_ops;
void monolcd_glue_share_position(struct glue *glue);

/* file.c */
void monolcd_glue_wrap_node(struct glue *glue, const struct class *misc_class);

#endif
