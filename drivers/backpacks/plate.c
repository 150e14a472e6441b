// SPDX-License-Identifier: GPL-2.0
/* The five keys and the three-colour backlight of Adafruit's plate, on its MCP23017. */
#include <linux/input.h>
#include <linux/leds.h>

#include "expander.h"

/* The plate leaves the expander's interrupt unconnected. */
#define POLL_MS		50
#define KEY_PINS	GENMASK(4, 0)
#define FIRST_LED_PIN	6
#define LED_PINS	GENMASK(8, FIRST_LED_PIN)

/* By pin */
static const unsigned int plate_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
static const char *const plate_leds[] = { "red:backlight", "green:backlight", "blue:backlight" };

struct plate_led {
	struct led_classdev base;
	struct monolcd_expander *expander;
	u16 pin;
};

/* The LEDs are active low, and lit from the start. Returns 0 or a logged error. */
int monolcd_plate_reserve_pins(struct monolcd_expander *expander)
{
	struct monolcd_port *port = &expander->port;

	if (expander->type != &monolcd_mcp23017 ||
	    (port->bus_pins | port->light_pin) & (KEY_PINS | LED_PINS))
		return monolcd_invalid_property(&expander->i2c.client->dev, "monolcd,plate",
						"be for an MCP23017 whose pins 0 to 4 and 6 to 8 are free");

	expander->keys = KEY_PINS;
	port->side_pins |= LED_PINS;
	port->side_levels &= ~LED_PINS;
	return 0;
}

static void plate_poll(struct input_dev *input)
{
	struct monolcd_expander *expander = input_get_drvdata(input);
	int down = monolcd_mcp23017_read_keys(expander);
	unsigned int pin;

	/* A key that cannot be read is not held down. */
	for (pin = 0; pin < ARRAY_SIZE(plate_keys); pin++)
		input_report_key(input, plate_keys[pin], down > 0 && down & BIT(pin));
	input_sync(input);
}

static int devm_plate_register_keys(struct monolcd_expander *expander)
{
	struct i2c_client *client = expander->i2c.client;
	struct input_dev *input = devm_input_allocate_device(&client->dev);
	u32 id = client->addr;
	unsigned int pin;
	int ret;

	if (!input)
		return -ENOMEM;

	device_property_read_u32(&client->dev, "monolcd,id", &id);
	input->name = devm_kasprintf(&client->dev, GFP_KERNEL, "plate-keys@%x", id);
	if (!input->name)
		return -ENOMEM;

	input->id.bustype = BUS_I2C;
	for (pin = 0; pin < ARRAY_SIZE(plate_keys); pin++)
		input_set_capability(input, EV_KEY, plate_keys[pin]);
	input_set_drvdata(input, expander);

	ret = input_setup_polling(input, plate_poll);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}

static int plate_set_led(struct led_classdev *base, enum led_brightness brightness)
{
	struct plate_led *led = container_of(base, struct plate_led, base);
	struct monolcd_expander *expander = led->expander;

	return monolcd_retry_on_error(i2c_get_clientdata(expander->i2c.client),
				      monolcd_port_set_side(&expander->port, led->pin,
							    !brightness));
}

static int devm_plate_register_leds(struct monolcd_expander *expander)
{
	struct device *dev = &expander->i2c.client->dev;
	struct plate_led *leds;
	unsigned int i;
	int ret = 0;

	leds = devm_kcalloc(dev, ARRAY_SIZE(plate_leds), sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(plate_leds) && !ret; i++) {
		leds[i].base.name = plate_leds[i];
		leds[i].base.brightness = 1;
		leds[i].base.max_brightness = 1;
		leds[i].base.flags = LED_CORE_SUSPENDRESUME;
		leds[i].base.brightness_set_blocking = plate_set_led;
		leds[i].expander = expander;
		leds[i].pin = BIT(FIRST_LED_PIN + i);
		ret = devm_led_classdev_register_ext(dev, &leds[i].base, NULL);
	}
	return ret;
}

/* A kernel without input devices or LEDs still gets the display. */
int devm_monolcd_plate_register(struct monolcd_expander *expander)
{
	int ret = IS_REACHABLE(CONFIG_INPUT) ? devm_plate_register_keys(expander) : 0;

	return ret || !IS_REACHABLE(CONFIG_LEDS_CLASS) ? ret : devm_plate_register_leds(expander);
}
