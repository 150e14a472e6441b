// SPDX-License-Identifier: GPL-2.0
/* Images and QR codes, which need dots. Their dark parts are dark on any glass. */

#include <qrencode.h>

#include "images/image.h"
#include "util.h"
#include "widget.h"

#define LEAST_IMAGE	16
/* The light rim of a code, in its own squares */
#define QUIET_ZONE	2

static QRcode *encode(const struct item *item)
{
	return QRcode_encodeString8bit(item->parts[MIDDLE], 0, QR_ECLEVEL_L);
}

bool figure_measure(const struct canvas *canvas, struct item *item)
{
	int room = min(canvas->width, canvas->height);
	QRcode *code;

	if (!canvas->font)
		return false;
	item->least = min(LEAST_IMAGE, canvas->height);
	item->most = canvas->height;
	if (item->widget->kind == KIND_IMAGE)
		return true;

	code = encode(item);
	item->least = code ? code->width + 2 * QUIET_ZONE : INT_MAX;
	item->most = room - room % item->least;
	QRcode_free(code);
	return item->most;
}

static void draw_code(struct canvas *canvas, const struct item *item, struct box box)
{
	QRcode *code = encode(item);
	int squares = code->width + 2 * QUIET_ZONE,
	    step = min(box_width(box), box_height(box)) / squares;
	int left = box.left + (box_width(box) - squares * step) / 2;
	int top = box.top + (box_height(box) - squares * step) / 2;

	surface_fill(&canvas->surface,
		     (struct box){ left, top, left + squares * step, top + squares * step },
		     DOT_LIGHT);
	for (int i = 0; i < code->width * code->width; i++) {
		int x = left + (QUIET_ZONE + i % code->width) * step;
		int y = top + (QUIET_ZONE + i / code->width) * step;

		if (code->data[i] & 1)
			surface_fill(&canvas->surface, (struct box){ x, y, x + step, y + step },
				     DOT_DARK);
	}
	QRcode_free(code);
}

/* Its first frame, with the margins blank */
static struct surface load_image(const char *path, int width, int height)
{
	struct image image = { width, height, FIT_CONTAIN, .source = file_open(path, "rb"),
			       .name = path };
	struct picture picture = picture_new(width, height);
	struct surface dots = surface_new(width, height);

	image_load(&image);
	fclose(image.source);
	backdrop_apply(&image, image.stills, backdrop_choose(&image, !image.two_tone), &picture);
	if (image.two_tone)
		picture_threshold(&picture);
	else
		picture_dither(&picture);
	for (int y = image.covered.top; y < image.covered.bottom; y++)
		for (int x = image.covered.left; x < image.covered.right; x++)
			*surface_at(&dots, x, y) = *picture_dot(&picture, x, y) ? DOT_LIGHT :
										  DOT_DARK;
	image_forget_stills(&image);
	free(picture.grey);
	return dots;
}

void figure_draw(struct canvas *canvas, const struct item *item, struct box box)
{
	struct surface *picture = &item->widget->picture;

	if (item->widget->kind == KIND_QR) {
		draw_code(canvas, item, box);
		return;
	}
	if (picture->width != box_width(box) || picture->height != box_height(box)) {
		free(picture->units);
		*picture = load_image(item->parts[MIDDLE], box_width(box), box_height(box));
	}
	surface_paste(&canvas->surface, box, picture, box.left, box.top);
}
