// SPDX-License-Identifier: GPL-2.0
#include "pages.h"

/**
 * devm_monolcd_pages_init() - read the size of the glass, and make room for its picture
 * @pages: the display
 * @max_width: in dots
 *
 * Context: &monolcd_graphic_controller.configure.
 * Return: 0 or an error.
 */
int devm_monolcd_pages_init(struct monolcd_pages *pages, unsigned int max_width)
{
	struct monolcd_graphic *graphic = &pages->graphic;
	int ret = monolcd_graphic_read_size(graphic, max_width, MONOLCD_PAGE_ROWS, 1);

	if (ret)
		return ret;

	pages->columns = devm_kcalloc(graphic->lcd->dev, graphic->width, sizeof(*pages->columns),
				      GFP_KERNEL);
	return pages->columns ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(devm_monolcd_pages_init);

/**
 * monolcd_pages_update() - send a picture, moving the start line if that is cheaper
 * @graphic: begins a &struct monolcd_pages
 * @picture: what to show
 * @rows: those that have changed
 * @shift: by how many rows the contents seem to have moved up
 *
 * Context: for &monolcd_graphic_controller.update.
 */
void monolcd_pages_update(struct monolcd_graphic *graphic, const struct monolcd_picture *picture,
			  struct monolcd_rows rows, int shift)
{
	struct monolcd_pages *pages = container_of(graphic, struct monolcd_pages, graphic);
	unsigned int scrolled = (pages->start_line + MONOLCD_PAGE_ROWS + shift) % MONOLCD_PAGE_ROWS;

	monolcd_transpose(pages->columns, picture, rows);
	if (shift &&
	    pages->send(pages, scrolled, false) < pages->send(pages, pages->start_line, false))
		pages->start_line = scrolled;
	pages->send(pages, pages->start_line, true);
}
EXPORT_SYMBOL_GPL(monolcd_pages_update);
