// SPDX-License-Identifier: GPL-2.0
/* A DRM card's life. It has no fbdev emulation: the display's own framebuffer stays. */
#include <linux/platform_device.h>
#include <linux/vmalloc.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "../graphics/card.h"
#include "internal.h"

DEFINE_DRM_GEM_FOPS(monolcd_drm_fops);

static const struct drm_driver monolcd_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	COMPAT_DRM_DRIVER_DATE
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &monolcd_drm_fops,
	.name = "monolcd",
	.desc = "Monochrome LCD module on GPIO lines",
	.major = 1,
};

static const struct drm_mode_config_funcs monolcd_drm_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The helpers' own, without its wait for a vertical blank. There is none, and that wait reads
 * the CRTC's state at a time when the next commit may have freed it.
 */
static void monolcd_drm_commit_tail(struct compat_drm_commit *commit)
{
	drm_atomic_helper_commit_modeset_disables(commit->dev, commit);
	drm_atomic_helper_commit_planes(commit->dev, commit, 0);
	drm_atomic_helper_commit_modeset_enables(commit->dev, commit);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_cleanup_planes(commit->dev, commit);
}

static const struct drm_mode_config_helper_funcs monolcd_drm_mode_config_helpers = {
	.atomic_commit_tail = monolcd_drm_commit_tail,
};

static void monolcd_drm_release_canvas(struct drm_device *drm, void *unused)
{
	struct monolcd_drm *card = to_monolcd_drm(drm);

	vfree(card->pixels);
	monolcd_canvas_put(card->canvas);
}

static int monolcd_drm_take_canvas(struct monolcd_drm *card, struct monolcd_canvas *canvas)
{
	int ret;

	card->canvas = monolcd_canvas_get(canvas);
	ret = drmm_add_action_or_reset(&card->drm, monolcd_drm_release_canvas, NULL);
	if (ret)
		return ret;

	card->pixels = vzalloc(canvas->xres * canvas->yres * sizeof(u32));
	card->frame = (struct monolcd_frame){ .pixels = card->pixels, .depth = 32 };
	return card->pixels ? 0 : -ENOMEM;
}

static int monolcd_drm_init_modeset(struct monolcd_drm *card)
{
	struct drm_mode_config *config = &card->drm.mode_config;
	int ret;

	ret = drmm_mode_config_init(&card->drm);
	if (ret)
		return ret;

	config->min_width = card->canvas->xres;
	config->min_height = card->canvas->yres;
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	config->preferred_depth = 24;
	config->funcs = &monolcd_drm_mode_config_funcs;
	config->helper_private = &monolcd_drm_mode_config_helpers;

	ret = monolcd_drm_init_plane(card);
	if (ret)
		return ret;

	ret = monolcd_drm_init_crtc(card);
	if (ret)
		return ret;

	ret = monolcd_drm_init_connector(card);
	if (ret)
		return ret;

	drm_mode_config_reset(&card->drm);
	return 0;
}

/* Clients get ENODEV from here on, and the framebuffer has the glass again. */
static void monolcd_drm_unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static int monolcd_drm_probe(struct platform_device *pdev)
{
	struct monolcd_canvas **canvas = dev_get_platdata(&pdev->dev);
	struct monolcd_drm *card;
	int ret;

	/* driver_override can offer a device whose platform data is something else. */
	if (strcmp(pdev->name, MONOLCD_CARD_DEVICE) || !canvas)
		return -ENODEV;

	card = devm_drm_dev_alloc(&pdev->dev, &monolcd_drm_driver, struct monolcd_drm, drm);
	if (IS_ERR(card))
		return PTR_ERR(card);

	ret = monolcd_drm_take_canvas(card, *canvas);
	if (ret)
		return ret;

	ret = monolcd_drm_init_modeset(card);
	if (ret)
		return ret;

	ret = drm_dev_register(&card->drm, 0);
	if (ret)
		return dev_err_probe(&pdev->dev, ret, "cannot register the card\n");

	dev_info(pdev->dev.parent, "card%d is %s\n", card->drm.primary->index,
		 card->canvas->lcd->label);
	return devm_add_action_or_reset(&pdev->dev, monolcd_drm_unplug, &card->drm);
}

static struct platform_driver monolcd_drm_platform_driver = {
	.probe = monolcd_drm_probe,
	.driver.name = MONOLCD_CARD_DEVICE,
};
module_platform_driver(monolcd_drm_platform_driver);

MODULE_ALIAS("platform:" MONOLCD_CARD_DEVICE);
MODULE_DESCRIPTION("DRM card for graphic LCD modules on GPIO lines");
MODULE_LICENSE("GPL");
