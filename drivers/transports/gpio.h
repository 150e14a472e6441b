/* SPDX-License-Identifier: GPL-2.0 */
/* Bus cycles on one display's GPIO lines. The caller keeps other displays off them meanwhile. */
#ifndef MONOLCD_GPIO_H
#define MONOLCD_GPIO_H

#include "../bus/transport.h"

/**
 * struct monolcd_gpio - the lines of one display
 * @interface: the timing to keep
 * @lines: indexed by &enum monolcd_line; NULL where a line is strapped
 * @wired: a bit for each of those that is not NULL
 * @levels: what the lines were last set to
 * @error: the first failure, after which no line is set until the caller clears it
 * @sleeps: GPIO calls sleep (I2C), so batch them; they complete before returning
 * @sets_together: one call for several lines is cheaper than one for each
 * @has_compared: that has been measured
 * @read_back: a write is only sure to have reached its pin after a read
 * @data_is_input: the data lines have been turned towards the host
 * @tick_ns: how far the clock can be behind
 * @released: when the last strobe ended
 */
struct monolcd_gpio {
	const struct monolcd_interface *interface;
	struct gpio_desc *lines[MONOLCD_LINE_COUNT];
	u32 wired;
	u32 levels;
	int error;
	bool sleeps;
	bool sets_together;
	bool has_compared;
	bool read_back;
	bool data_is_input;
	u32 tick_ns;
	ktime_t released;
};

/* Once the fields up to @wired are set. The others are as in &struct monolcd_transport_ops. */
void monolcd_gpio_init(struct monolcd_gpio *gpio);
ktime_t monolcd_gpio_write(struct monolcd_gpio *gpio, const struct monolcd_step *step,
			   ktime_t since);
u8 monolcd_gpio_read(struct monolcd_gpio *gpio, u32 address, enum monolcd_line strobe, u8 mask,
		     ktime_t *sampled, ktime_t *seen);
u8 monolcd_gpio_sense(struct monolcd_gpio *gpio, u8 data);
void monolcd_gpio_rest(struct monolcd_gpio *gpio);
void monolcd_gpio_recover(struct monolcd_gpio *gpio);
void monolcd_gpio_ground(struct monolcd_gpio *gpio);

#endif
