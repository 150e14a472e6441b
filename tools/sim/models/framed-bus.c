// SPDX-License-Identifier: GPL-2.0
#include "controller.h"
#include "framed-bus.h"

#define PCA9633_SLEEP	BIT(4)

void framing_take(struct framing *framing, struct panel *panel, s64 now, u8 byte)
{
	panel->now = now;
	if (framing->is_control) {
		*framing = (struct framing){ false, byte & BIT(7), byte & BIT(6) };
		if (byte % BIT(6))
			violate(panel, V_BAD_FRAME);
		return;
	}
	panel_take_byte(panel, framing->rs, byte);
	framing->is_control = framing->continues;
}

static bool is_pca9633(const struct light *light)
{
	return light->address == 0x60 || light->address == 0x62;
}

void light_power_on(struct light *light)
{
	*light = (struct light){ .address = light->address };
	light->registers[0] = is_pca9633(light) ? PCA9633_SLEEP : 0;
}

void light_write(struct light *light, const u8 *message, unsigned int length)
{
	if (length < 2)
		return;
	light->registers[message[0] % ARRAY_SIZE(light->registers)] = message[1];
	if (message[0] == 7)
		memcpy(light->latched, &light->registers[4], sizeof(light->latched));
}

static u32 rgb(bool lit, u8 red, u8 green, u8 blue)
{
	return lit ? red << 16 | green << 8 | blue : 0;
}

/* The PCA9633 is from its datasheet. The others are as their boards' libraries treat them. */
u32 light_colour(const struct light *light)
{
	const u8 *r = light->registers;

	if (is_pca9633(light))
		return rgb(!(r[0] & PCA9633_SLEEP) && (r[8] & 0x2a) == 0x2a, r[4], r[3], r[2]);
	if (light->address == 0x30)
		return rgb(r[4] == 0x15, r[6], r[7], r[8]);
	if (light->address == 0x6b)
		return rgb(r[0] == 0x20, light->latched[2], light->latched[1], light->latched[0]);
	return rgb(true, r[1], r[2], r[3]);
}
