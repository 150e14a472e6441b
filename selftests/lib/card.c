// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <linux/fb.h>
#include <stdint.h>
#include <sys/mman.h>

#include "card.h"

struct rig *rig_with_card(const struct wiring *wiring, const char *properties)
{
	if (shell("modprobe -q monolcd-drm"))
		skip("needs monolcd-drm");
	return rig_up(with(wiring, NULL, format("drm; %s", properties)));
}

char *card_path(struct rig *rig)
{
	char *path = NULL;
	glob_t found;

	if (!glob(rig_path(rig, "monolcd-drm.*/drm/card*"), 0, NULL, &found))
		path = format("/dev/dri/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return path;
}

/* Asking for no modes is what makes the kernel look for them. */
static int read_mode(struct card *card)
{
	struct drm_mode_get_connector probe = { .connector_id = card->connector }, query = {
		.connector_id = card->connector,
		.count_modes = 1,
		.modes_ptr = (uintptr_t)&card->mode,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &probe) ?:
	       ioctl(card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &query);
}

struct card *card_try_open(struct rig *rig)
{
	struct card *card = calloc(1, sizeof(*card));
	struct drm_mode_card_res resources = {
		.count_crtcs = 1,
		.crtc_id_ptr = (uintptr_t)&card->crtc,
		.count_connectors = 1,
		.connector_id_ptr = (uintptr_t)&card->connector,
	};

	card->rig = rig;
	card->fd = open(card_path(rig) ?: "", O_RDWR | O_CLOEXEC);
	if (!ioctl(card->fd, DRM_IOCTL_MODE_GETRESOURCES, &resources) && !read_mode(card))
		return card;
	close(card->fd);
	free(card);
	return NULL;
}

struct buffer *card_try_buffer(struct card *card, unsigned int width, unsigned int height,
			       unsigned int depth)
{
	/* A client may pad its rows. Ours does at one depth, so that both ways are tested. */
	struct drm_mode_create_dumb dumb = {
		.width = depth == 16 ? width + 5 : width, .height = height, .bpp = depth,
	};
	struct drm_mode_map_dumb map = { };
	struct drm_mode_fb_cmd fb;
	struct buffer *buffer;
	u8 *pixels;

	if (ioctl(card->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return NULL;
	map.handle = dumb.handle;
	fb = (struct drm_mode_fb_cmd){ 0, width, height, dumb.pitch, depth,
				       depth == 32 ? 24 : depth, dumb.handle };
	if (ioctl(card->fd, DRM_IOCTL_MODE_ADDFB, &fb) ||
	    ioctl(card->fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return NULL;
	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd, map.offset);
	if (pixels == MAP_FAILED)
		return NULL;

	buffer = malloc(sizeof(*buffer));
	buffer->frame = (struct frame){ card->rig, width, height, depth, dumb.pitch, dumb.size };
	buffer->frame.pixels = pixels;
	buffer->id = fb.fb_id;
	return buffer;
}

int card_try_show(struct card *card, struct buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&card->connector,
		.count_connectors = 1,
		.crtc_id = card->crtc,
		.fb_id = buffer->id,
		.x = x,
		.y = y,
		.mode_valid = 1,
		.mode = card->mode,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

struct card *card_open(struct rig *rig)
{
	struct card *card = card_try_open(rig);

	CHECK(card);
	return card;
}

struct buffer *card_noise(struct card *card, unsigned int depth)
{
	struct buffer *buffer = card_try_buffer(card, card->mode.hdisplay, card->mode.vdisplay,
						depth);

	CHECK(buffer);
	frame_noise(&buffer->frame, 0, buffer->frame.height);
	return buffer;
}

/* fsync() waits only if the framebuffer itself has asked for an update. */
void card_sync(struct card *card)
{
	CHECK(!ioctl(card->rig->fb, FBIOBLANK, FB_BLANK_UNBLANK));
	rig_sync(card->rig);
}

void card_show(struct card *card, struct buffer *buffer)
{
	CHECK(!card_try_show(card, buffer, 0, 0));
	card_sync(card);
}

long card_flip(struct card *card, struct buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = { card->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT };
	struct drm_event_vblank event;

	if (ioctl(card->fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip) ||
	    read(card->fd, &event, sizeof(event)) != sizeof(event))
		return -1;
	CHECK_EQUAL(event.base.type, DRM_EVENT_FLIP_COMPLETE);
	return event.tv_sec * 1000000L + event.tv_usec;
}
