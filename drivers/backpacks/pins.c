// SPDX-License-Identifier: GPL-2.0
/* Reading which pin of a backpack's port leads to which of the module's. */
#include "port.h"

#define DATA_PINS	"monolcd,data-pins"

static int monolcd_read_pin(struct device *dev, const char *property, bool required,
			    unsigned int pin_count, int *pin)
{
	u32 value = MONOLCD_NO_PIN;
	int ret = required ? monolcd_read_range(dev, property, 0, pin_count - 1, 1, &value) :
			     monolcd_read_optional(dev, property, 0, pin_count - 1, 1, &value);

	if (value != MONOLCD_NO_PIN)
		*pin = value;
	return ret;
}

/* With DATA_PINS a node has no defaults. Without, it may still move single pins. */
static int monolcd_read_pin_map(struct device *dev, unsigned int pin_count,
				struct monolcd_pin_map *map)
{
	bool custom = device_property_present(dev, DATA_PINS);
	u32 data[ARRAY_SIZE(map->data)];
	unsigned int i;

	if (custom) {
		*map = (struct monolcd_pin_map){ .rw = MONOLCD_NO_PIN,
						 .backlight = MONOLCD_NO_PIN };
		if (device_property_count_u32(dev, DATA_PINS) != ARRAY_SIZE(data) ||
		    device_property_read_u32_array(dev, DATA_PINS, data, ARRAY_SIZE(data)))
			return monolcd_invalid_property(dev, DATA_PINS, "have 4 pins");
		for (i = 0; i < ARRAY_SIZE(data); i++) {
			if (data[i] >= pin_count)
				return dev_err_probe(dev, -EINVAL, "%s: must be from 0 to %u\n",
						     DATA_PINS, pin_count - 1);
			map->data[i] = data[i];
		}
	}

	map->backlight_active_low |= device_property_read_bool(dev, "monolcd,backlight-active-low");
	return monolcd_read_pin(dev, "monolcd,rs-pin", custom, pin_count, &map->rs) ?:
	       monolcd_read_pin(dev, "monolcd,enable-pin", custom, pin_count, &map->enable) ?:
	       monolcd_read_pin(dev, "monolcd,rw-pin", false, pin_count, &map->rw) ?:
	       monolcd_read_pin(dev, "monolcd,backlight-pin", false, pin_count, &map->backlight);
}

/* Returns the mask of @pin, and adds it to @twice if the bus has it already. */
static u16 monolcd_take_pin(struct monolcd_port *port, int pin, u16 *twice)
{
	u16 mask = pin == MONOLCD_NO_PIN ? 0 : BIT(pin);

	*twice |= port->bus_pins & mask;
	return mask;
}

static void monolcd_wire_line(struct monolcd_port *port, enum monolcd_line line, int pin,
			      u16 *twice)
{
	port->pins[line] = monolcd_take_pin(port, pin, twice);
	port->bus_pins |= port->pins[line];
	port->base.wired |= port->pins[line] ? BIT(line) : 0;
}

/* Fills in @port's pins, from the properties or as on the @usual board. Logs its errors. */
int monolcd_port_read_pins(struct monolcd_port *port, struct device *dev,
			   const struct monolcd_pin_map *usual, unsigned int pin_count)
{
	struct monolcd_pin_map map = *usual;
	unsigned int i;
	u16 twice = 0;
	int ret;

	ret = monolcd_read_pin_map(dev, pin_count, &map);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(map.data); i++)
		monolcd_wire_line(port, MONOLCD_LINE_DB4 + i, map.data[i], &twice);
	monolcd_wire_line(port, MONOLCD_LINE_REGISTER, map.rs, &twice);
	monolcd_wire_line(port, MONOLCD_LINE_STROBE, map.enable, &twice);
	monolcd_wire_line(port, MONOLCD_LINE_RW, map.rw, &twice);
	port->light_pin = monolcd_take_pin(port, map.backlight, &twice);
	if (twice)
		return dev_err_probe(dev, -EINVAL, "pin %d of the backpack: must have one use\n",
				     ffs(twice) - 1);

	port->light_active_low = map.backlight_active_low;
	port->base.has_light = port->light_pin;
	port->base.readable = device_property_read_bool(dev, "bus-readable");
	if (port->base.readable && map.rw == MONOLCD_NO_PIN)
		return monolcd_invalid_property(dev, "bus-readable", "come with monolcd,rw-pin");
	return 0;
}
