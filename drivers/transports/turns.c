// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO transport's cycles, in turns with other displays. A chip ignores the lines between
 * its own strobes, so a turn is one cycle, and a display waits for its chip outside its turn.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "claim.h"
#include "platform.h"

/* A turn begins this long before the chip is ready, to set the lines up meanwhile. */
#define SET_UP_NS	2000
#define OFFER_CPU_NS	(100 * NSEC_PER_USEC)

static struct monolcd_wires *monolcd_wires_lock(struct monolcd_claim *claim)
{
	struct monolcd_wires *wires = claim->wires;

	mutex_lock(&wires->lock);
	while (unlikely(wires->merged_into)) {
		mutex_unlock(&wires->lock);
		wires = wires->merged_into;
		mutex_lock(&wires->lock);
	}
	return wires;
}

/* After a failure the holder's strobe may still be active, and its chip driving. */
static int monolcd_wires_vacate(struct monolcd_wires *wires)
{
	struct monolcd_gpio *gpio;

	if (!wires->holder)
		return 0;

	gpio = &wires->holder->gpio;
	if (gpio->error) {
		gpio->error = 0;
		monolcd_gpio_recover(gpio);
	} else {
		monolcd_gpio_rest(gpio);
	}
	if (!gpio->error)
		wires->holder = NULL;
	return gpio->error;
}

/* Returns whether a cycle may follow. */
static bool monolcd_wires_take(struct monolcd_wires *wires, struct monolcd_claim *claim)
{
	if (likely(wires->holder == claim) || claim->base.error)
		return !claim->base.error;

	claim->base.error = monolcd_wires_vacate(wires);
	if (claim->base.error)
		return false;

	/* A neighbour has left the lines at levels of its own. */
	wires->holder = claim;
	monolcd_gpio_recover(&claim->gpio);
	return true;
}

static void monolcd_wires_unlock(struct monolcd_wires *wires, struct monolcd_claim *claim)
{
	monolcd_transport_note(&claim->base, claim->gpio.error);
	mutex_unlock(&wires->lock);
}

/*
 * A worker that spins keeps its CPU until the next tick, even when its time slice is
 * over and a neighbour's worker is waiting. Entering the scheduler lets it notice.
 */
static void monolcd_offer_cpu(struct monolcd_claim *claim, ktime_t now)
{
	if (ktime_sub(now, claim->offered_cpu) < OFFER_CPU_NS)
		return;

	claim->offered_cpu = now;
	schedule();
}

/* A display that shares nothing keeps the lock for the whole run. */
static ktime_t monolcd_turns_write(struct monolcd_transport *transport,
				   const struct monolcd_step *steps, unsigned int count,
				   ktime_t since)
{
	struct monolcd_claim *claim = to_claim(transport);
	struct monolcd_wires *wires = monolcd_wires_lock(claim);

	for (; count && !claim->gpio.error; count--, steps++) {
		if (wires->members > 1) {
			monolcd_wires_unlock(wires, claim);
			monolcd_offer_cpu(claim, since);
			monolcd_wait_until(since + steps->wait_ns - SET_UP_NS);
			wires = monolcd_wires_lock(claim);
		}
		if (!monolcd_wires_take(wires, claim))
			break;
		since = monolcd_gpio_write(&claim->gpio, steps, since);
	}
	monolcd_wires_unlock(wires, claim);
	return since;
}

static u8 monolcd_turns_read(struct monolcd_transport *transport, u32 address,
			     enum monolcd_line strobe, u8 mask, ktime_t *sampled, ktime_t *seen)
{
	struct monolcd_claim *claim = to_claim(transport);
	struct monolcd_wires *wires = monolcd_wires_lock(claim);
	u8 data = 0;

	if (monolcd_wires_take(wires, claim))
		data = monolcd_gpio_read(&claim->gpio, address, strobe, mask, sampled, seen);
	monolcd_wires_unlock(wires, claim);
	return data;
}

static u8 monolcd_turns_sense(struct monolcd_transport *transport, u8 data)
{
	struct monolcd_claim *claim = to_claim(transport);
	struct monolcd_wires *wires = monolcd_wires_lock(claim);

	data = monolcd_wires_take(wires, claim) ? monolcd_gpio_sense(&claim->gpio, data) : 0;
	monolcd_wires_unlock(wires, claim);
	return data;
}

static void monolcd_turns_rest(struct monolcd_transport *transport)
{
	struct monolcd_claim *claim = to_claim(transport);
	struct monolcd_wires *wires = monolcd_wires_lock(claim);

	if (wires->holder == claim)
		monolcd_gpio_rest(&claim->gpio);
	monolcd_wires_unlock(wires, claim);
}

static void monolcd_turns_recover(struct monolcd_transport *transport)
{
	struct monolcd_claim *claim = to_claim(transport);
	struct monolcd_wires *wires = monolcd_wires_lock(claim);

	claim->gpio.error = 0;
	if (wires->holder == claim)
		wires->holder = NULL;
	monolcd_wires_take(wires, claim);
	monolcd_wires_unlock(wires, claim);
}

/* Needs no turn, since a display whose supply can be switched shares nothing. */
static void monolcd_turns_ground(struct monolcd_transport *transport)
{
	monolcd_gpio_ground(&to_claim(transport)->gpio);
}

static const struct monolcd_transport_ops monolcd_turns_ops = {
	.claim = devm_monolcd_claim_lines,
	.write = monolcd_turns_write,
	.read = monolcd_turns_read,
	.sense = monolcd_turns_sense,
	.rest = monolcd_turns_rest,
	.recover = monolcd_turns_recover,
	.ground = monolcd_turns_ground,
};

/* Returns a transport on the lines that @dev's properties name, or NULL for want of memory. */
struct monolcd_transport *devm_monolcd_gpio_create(struct device *dev,
						   const struct monolcd_interface *interface)
{
	struct monolcd_claim *claim = devm_kzalloc(dev, sizeof(*claim), GFP_KERNEL);

	if (!claim)
		return NULL;

	claim->base.ops = &monolcd_turns_ops;
	claim->base.interface = interface;
	claim->base.medium = "GPIO chip";
	claim->base.readable = device_property_read_bool(dev, "bus-readable");
	claim->dev = dev;
	claim->switches_supply = device_property_present(dev, "vdd-supply");
	claim->gpio.interface = interface;
	return &claim->base;
}

/* Gives a new display a set of its own. */
int monolcd_wires_create(struct monolcd_claim *claim)
{
	claim->wires = kzalloc(sizeof(*claim->wires), GFP_KERNEL);
	if (!claim->wires)
		return -ENOMEM;

	kref_init(&claim->wires->ref);
	mutex_init(&claim->wires->lock);
	claim->wires->members = 1;
	return 0;
}

static struct monolcd_wires *monolcd_wires_find(struct monolcd_claim *claim)
{
	struct monolcd_wires *wires = claim->wires;

	while (wires->merged_into)
		wires = wires->merged_into;
	return wires;
}

/* Merges the new display's set, with any that it has already joined, into its neighbour's. */
int monolcd_wires_join(struct monolcd_claim *claim, struct monolcd_claim *neighbour)
{
	struct monolcd_wires *from = monolcd_wires_find(claim), *to = monolcd_wires_find(neighbour);
	int ret;

	if (from == to)
		return 0;

	guard(mutex)(&from->lock);
	ret = monolcd_wires_vacate(from);
	if (ret)
		return dev_err_probe(claim->dev, ret, "the GPIO chip of its shared lines failed\n");

	kref_get(&to->ref);
	from->merged_into = to;
	mutex_lock_nested(&to->lock, SINGLE_DEPTH_NESTING);
	to->members += from->members;
	mutex_unlock(&to->lock);
	return 0;
}

static void monolcd_wires_free(struct kref *ref)
{
	kfree(container_of(ref, struct monolcd_wires, ref));
}

void monolcd_wires_leave(struct monolcd_claim *claim)
{
	struct monolcd_wires *wires = monolcd_wires_lock(claim), *next;

	wires->members--;
	if (wires->holder == claim)
		wires->holder = NULL;
	mutex_unlock(&wires->lock);

	for (wires = claim->wires; wires; wires = next) {
		next = wires->merged_into;
		if (!kref_put(&wires->ref, monolcd_wires_free))
			break;
	}
}
