// SPDX-License-Identifier: GPL-2.0
/*
 * Bus cycles as states of a port. Each state takes longer to send than any set-up time or pulse,
 * so a strobe is two states, and the transfers' own duration keeps a chip's busy time.
 */
#include <linux/cleanup.h>

#include "port.h"

#define ADDRESS_LINES	(MONOLCD_REGISTER | BIT(MONOLCD_LINE_RW))

#define to_port(transport)	container_of(transport, struct monolcd_port, base)

static u16 monolcd_port_pins(const struct monolcd_port *port, u32 word)
{
	u16 pins = 0;

	for (word &= port->base.wired; word; word &= word - 1)
		pins |= port->pins[__ffs(word)];
	return pins;
}

static void monolcd_port_begin(struct monolcd_port *port)
{
	lockdep_assert_held(&port->lock);
	if (port->ops->begin)
		port->ops->begin(port);
}

static void monolcd_port_add(struct monolcd_port *port, u32 word, unsigned int periods)
{
	u16 levels = monolcd_port_pins(port, word) | port->side_levels;

	port->ops->add(port, levels, periods);
	port->word = word;
	port->levels = levels;
}

/* Returns whether all has gone well so far. */
static bool monolcd_port_check(struct monolcd_port *port, int result)
{
	monolcd_transport_note(&port->base, result);
	port->known &= result >= 0;
	return !port->base.error;
}

static int monolcd_port_put(struct monolcd_port *port, u32 word)
{
	monolcd_port_begin(port);
	monolcd_port_add(port, word, 1);
	return port->ops->end(port);
}

/* The data lines count only at the strobe's end, so they change with its start. */
static void monolcd_port_add_strobe(struct monolcd_port *port, u32 word, unsigned int periods)
{
	if ((word ^ port->word) & ADDRESS_LINES) {
		monolcd_port_add(port, word & ~MONOLCD_STROBES, 1);
		periods = max(periods, 2U) - 1;
	}
	monolcd_port_add(port, word, periods);
}

static bool monolcd_port_direct(struct monolcd_port *port, bool data_is_input)
{
	u16 inputs = data_is_input ? monolcd_port_pins(port, MONOLCD_DATA) : 0;

	port->data_is_input = data_is_input;
	if (!port->ops->set_outputs)
		return true;
	return monolcd_port_check(port, port->ops->set_outputs(port, (port->bus_pins & ~inputs) |
								     port->side_pins));
}

/* Returns whether a write cycle may follow. R/W falls before the host drives again. */
static bool monolcd_port_make_outputs(struct monolcd_port *port)
{
	if (port->base.error || !port->data_is_input)
		return !port->base.error;

	return monolcd_port_check(port, monolcd_port_put(port, MONOLCD_DATA)) &&
	       monolcd_port_direct(port, false);
}

/* Sends the first step, whose wait is over, and all that follow soon enough. Returns how many. */
static unsigned int monolcd_port_send_series(struct monolcd_port *port,
					     const struct monolcd_step *steps, unsigned int count)
{
	unsigned int sent, periods;

	guard(mutex)(&port->lock);
	if (!monolcd_port_make_outputs(port))
		return count;

	monolcd_port_begin(port);
	for (sent = 0; sent < count; sent++) {
		periods = sent ? DIV_ROUND_UP(steps[sent].wait_ns, port->period_ns) : 0;
		if (periods > port->max_periods)
			break;
		monolcd_port_add_strobe(port, steps[sent].word, periods ?: 1);
		monolcd_port_add(port, steps[sent].word & ~MONOLCD_STROBES, 1);
	}
	return monolcd_port_check(port, port->ops->end(port)) ? sent : count;
}

static ktime_t monolcd_port_write(struct monolcd_transport *transport,
				  const struct monolcd_step *steps, unsigned int count,
				  ktime_t since)
{
	struct monolcd_port *port = to_port(transport);
	unsigned int sent = 0;

	while (sent < count) {
		/* Sending the state that begins the strobe is itself part of the wait. */
		monolcd_wait_until(since + steps[sent].wait_ns - port->period_ns);
		sent += monolcd_port_send_series(port, steps + sent, count - sent);
		since = ktime_get();
	}
	return since;
}

static u8 monolcd_port_get_data(struct monolcd_port *port)
{
	int levels = port->ops->get(port);
	unsigned int line;
	u8 data = 0;

	if (!monolcd_port_check(port, levels))
		return 0;
	for (line = 0; line < BITS_PER_BYTE; line++)
		data |= levels & port->pins[line] ? BIT(line) : 0;
	return data;
}

static u8 monolcd_port_read(struct monolcd_transport *transport, u32 address,
			    enum monolcd_line strobe, u8 mask, ktime_t *sampled, ktime_t *seen)
{
	u32 word = address | BIT(MONOLCD_LINE_RW) | MONOLCD_DATA;
	struct monolcd_port *port = to_port(transport);
	u8 data;

	guard(mutex)(&port->lock);
	if (transport->error || (!port->data_is_input && !monolcd_port_direct(port, true)))
		return 0;

	monolcd_port_begin(port);
	monolcd_port_add_strobe(port, word | BIT(strobe), 1);
	if (!monolcd_port_check(port, port->ops->end(port)))
		return 0;

	*sampled = ktime_get();
	data = mask ? monolcd_port_get_data(port) : 0;
	monolcd_port_check(port, monolcd_port_put(port, word));
	*seen = ktime_get();
	return data;
}

static u8 monolcd_port_sense(struct monolcd_transport *transport, u8 data)
{
	struct monolcd_port *port = to_port(transport);

	guard(mutex)(&port->lock);
	if (!monolcd_port_make_outputs(port) ||
	    !monolcd_port_check(port, monolcd_port_put(port, data)))
		return 0;
	return monolcd_port_get_data(port);
}

static void monolcd_port_rest(struct monolcd_transport *transport)
{
	guard(mutex)(&to_port(transport)->lock);
	monolcd_port_make_outputs(to_port(transport));
}

/* E may be high, as on a PCF8574 after power-up, and no other pin may change as it falls. */
static int monolcd_port_end_strobe(struct monolcd_port *port)
{
	int levels = port->ops->get(port);

	if (levels < 0 || !(levels & port->pins[MONOLCD_LINE_STROBE]))
		return levels;

	/* In a read, the data lines that are low are held low by the module. */
	if (levels & port->pins[MONOLCD_LINE_RW])
		levels |= monolcd_port_pins(port, MONOLCD_DATA);
	levels &= port->bus_pins & ~port->pins[MONOLCD_LINE_STROBE];
	monolcd_port_begin(port);
	port->ops->add(port, levels | port->side_levels, 1);
	return port->ops->end(port);
}

/* The port's chip may have lost its supply without any transfer failing. */
static void monolcd_port_recover(struct monolcd_transport *transport)
{
	struct monolcd_port *port = to_port(transport);

	guard(mutex)(&port->lock);
	if (port->ops->reset && !monolcd_port_check(port, port->ops->reset(port)))
		return;
	if (port->ops->get && !monolcd_port_check(port, monolcd_port_end_strobe(port)))
		return;
	port->known = monolcd_port_check(port, monolcd_port_put(port, 0)) &&
		      monolcd_port_direct(port, false);
}

/* Sets one of the side pins. If that fails, or the port's state is unknown, recovery will. */
int monolcd_port_set_side(struct monolcd_port *port, u16 pin, bool level)
{
	int ret;

	guard(mutex)(&port->lock);
	port->side_levels = (port->side_levels & ~pin) | (level ? pin : 0);
	if (!port->known)
		return -EIO;

	ret = monolcd_port_put(port, port->word);
	port->known = !ret;
	return ret;
}

static int monolcd_port_set_light(struct monolcd_transport *transport, bool on)
{
	struct monolcd_port *port = to_port(transport);

	return monolcd_port_set_side(port, port->light_pin, on != port->light_active_low);
}

/* No ground: recovery leaves every line low already. */
static const struct monolcd_transport_ops monolcd_port_ops = {
	.write = monolcd_port_write,
	.read = monolcd_port_read,
	.sense = monolcd_port_sense,
	.rest = monolcd_port_rest,
	.recover = monolcd_port_recover,
	.set_light = monolcd_port_set_light,
};

/* The pins that the display does not use stay high, which on a PCF8574 makes them inputs. */
void monolcd_port_init(struct monolcd_port *port, const struct monolcd_port_ops *ops)
{
	port->base.ops = &monolcd_port_ops;
	port->ops = ops;
	mutex_init(&port->lock);
	port->side_pins = port->light_pin;
	port->side_levels = ~(port->bus_pins | (port->light_active_low ? 0 : port->light_pin));
}
