/* SPDX-License-Identifier: GPL-2.0 */
/* Surfaces of cells, to and from a display's text node. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "display.h"
#include "encoding.h"
#include "surface.h"

/* cells.c */
void cells_send(const struct display *display, const struct surface *cells, struct box box);
void cells_send_raw(const struct display *display, const struct text *text, struct box box);
struct surface cells_read(const struct display *display);

/* missing.c */
struct surface cells_as_shown(const struct display *display, const struct surface *cells);
void missing_warn(u32 character);
void missing_warn_of_cells(const struct display *display, bool painted,
			   const struct surface *cells);

#endif
