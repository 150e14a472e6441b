// SPDX-License-Identifier: GPL-2.0
/* The child device that stands for a display's DRM card. */
#include <linux/platform_device.h>

#include "card.h"

static void monolcd_card_unregister(void *card)
{
	platform_device_unregister(card);
}

/* Does nothing unless the device tree asks for a card. */
int devm_monolcd_card_register(struct monolcd_canvas *canvas)
{
	struct device *dev = canvas->lcd->dev;
	struct platform_device *card;

	if (!device_property_read_bool(dev, "drm"))
		return 0;

	if (!IS_ENABLED(CONFIG_DRM_KMS_HELPER) || !IS_ENABLED(CONFIG_DRM_GEM_SHMEM_HELPER)) {
		dev_warn(dev, "drm: ignored, since this kernel lacks DRM's KMS or shmem helpers\n");
		return 0;
	}

	card = platform_device_register_data(dev, MONOLCD_CARD_DEVICE, PLATFORM_DEVID_AUTO, &canvas,
					     sizeof(canvas));
	if (IS_ERR(card))
		return dev_err_probe(dev, PTR_ERR(card), "drm: cannot add the card's device\n");

	return devm_add_action_or_reset(dev, monolcd_card_unregister, card);
}
