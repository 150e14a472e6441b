// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>

#include "fake.h"

#define READ_NS	500

static struct fake *to_fake(struct monolcd_transport *transport)
{
	return container_of(transport, struct fake, base);
}

static void fake_step(struct fake *fake, const struct monolcd_step *step, ktime_t since)
{
	size_t length = strlen(fake->log);

	if (step->wait_ns)
		length += scnprintf(fake->log + length, sizeof(fake->log) - length, "+%u ",
				    step->wait_ns);
	scnprintf(fake->log + length, sizeof(fake->log) - length, "%02lx ",
		  step->word & ~MONOLCD_STROBES);

	fake->last_wait_ns = step->wait_ns;
	fake->now = max(fake->now, since + step->wait_ns) + 1;
	fake->latched = fake->now;
}

static ktime_t fake_write(struct monolcd_transport *transport, const struct monolcd_step *steps,
			  unsigned int count, ktime_t since)
{
	struct fake *fake = to_fake(transport);

	fake->runs++;
	for (; count--; since = fake->now)
		fake_step(fake, steps++, since);
	return fake->now;
}

static u8 fake_read(struct monolcd_transport *transport, u32 address, enum monolcd_line strobe,
		    u8 mask, ktime_t *sampled, ktime_t *seen)
{
	struct fake *fake = to_fake(transport);

	strlcat(fake->log, "r ", sizeof(fake->log));
	fake->polls++;
	/* A chip that never finishes should not take long to give up on. */
	fake->now += fake->chip_ns == U32_MAX ? NSEC_PER_MSEC : READ_NS;
	*sampled = fake->now;
	fake->now += fake->preempted_ns;
	*seen = fake->now;
	return fake->now - fake->latched < fake->chip_ns ? FAKE_BUSY & mask : 0;
}

static const struct monolcd_transport_ops fake_ops = {
	.write = fake_write,
	.read = fake_read,
};

struct fake *fake_bus(struct kunit *test, u8 data, bool readable)
{
	static const struct monolcd_interface interface = { .takes_nibbles = true };
	struct fake *fake = test->priv;

	fake->base = (struct monolcd_transport){
		.ops = &fake_ops, .interface = &interface, .wired = data, .readable = readable,
	};
	fake->bus = devm_monolcd_bus_create(fake->dev, &fake->base);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, fake->bus);
	monolcd_bus_wire_chip(fake->bus, 0, 0, MONOLCD_LINE_STROBE);
	monolcd_bus_set_busy_time(fake->bus, FAKE_BUSY_NS);
	return fake;
}

int fake_init(struct kunit *test)
{
	struct fake *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);

	if (!fake)
		return -ENOMEM;

	test->priv = fake;
	/* With no owner, since Linux 6.1 runs the tests before their module is in sysfs. */
	fake->dev = __root_device_register("monolcd-fake", NULL);
	return PTR_ERR_OR_ZERO(fake->dev);
}

void fake_exit(struct kunit *test)
{
	struct fake *fake = test->priv;

	if (fake && !IS_ERR(fake->dev))
		root_device_unregister(fake->dev);
}
