// SPDX-License-Identifier: GPL-2.0
/* Writes of any length to an I2C device, in messages as long as its adapter takes. */
#include "i2c.h"

#define CLOCKS_PER_BYTE	9

/* Behind a multiplexer, the clock is that of the adapter at the root. */
static u32 monolcd_i2c_stated_clock(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz))
		return 0;
	return hz >= CLOCKS_PER_BYTE ? hz : 0;
}

/**
 * monolcd_i2c_init() - find out what a device's adapter can do
 * @i2c: receives it
 * @client: the device
 *
 * Context: probe.
 * Return: 0, or an error that has been logged.
 */
int monolcd_i2c_init(struct monolcd_i2c *i2c, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		i2c->longest = MONOLCD_I2C_MESSAGE;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA))
		return dev_err_probe(&client->dev, -EOPNOTSUPP, "the adapter cannot send bytes\n");
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		i2c->longest = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		i2c->longest = 2;
	if (adapter->quirks && adapter->quirks->max_write_len)
		i2c->longest = min_t(unsigned int, i2c->longest, adapter->quirks->max_write_len);

	i2c->client = client;
	i2c->clock_hz = monolcd_i2c_stated_clock(adapter);
	/* An adapter that does not state its clock is taken to be as quick as any. */
	i2c->byte_ns = NSEC_PER_SEC / (i2c->clock_hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ) *
		       CLOCKS_PER_BYTE;
	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_i2c_init);

/* On an adapter that has only SMBus, the first byte goes as the command. */
static int monolcd_i2c_transfer(struct i2c_client *client, const u8 *message, unsigned int length)
{
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_master_send(client, message, length);
	if (length == 1)
		return i2c_smbus_write_byte(client, message[0]);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, message[0], message[1]);
	return i2c_smbus_write_i2c_block_data(client, message[0], length - 1, message + 1);
}

static bool monolcd_i2c_was_too_long(int result)
{
	return result == -EINVAL || result == -EOPNOTSUPP || result == -EMSGSIZE;
}

/* Some adapters declare no limit, and refuse a long message before any of it is on the wire. */
static void monolcd_i2c_flush(struct monolcd_i2c *i2c)
{
	unsigned int headers = i2c->header != MONOLCD_I2C_NO_HEADER, longest = i2c->longest;
	unsigned int sent = 0, count;
	int ret;

	while (sent < i2c->length && !i2c->error) {
		count = max(rounddown(longest - headers, i2c->unit), i2c->unit);
		count = min(count, i2c->length - sent);
		/* The byte before these has been sent, so the header can take its place. */
		i2c->bytes[sent] = i2c->header;
		ret = monolcd_i2c_transfer(i2c->client, &i2c->bytes[sent + 1 - headers],
					   headers + count);
		if (ret >= 0) {
			i2c->longest = longest;
			sent += count;
		} else if (monolcd_i2c_was_too_long(ret) && count > i2c->unit) {
			longest = headers + count * 3 / 4;
		} else {
			i2c->error = ret;
		}
	}
	i2c->length = 0;
}

/**
 * monolcd_i2c_begin() - begin a write
 * @i2c: the device
 * @header: a register or a control byte that must begin each message, or %MONOLCD_I2C_NO_HEADER
 * @unit: 1, or 2 if the other bytes come in pairs that a message must not part
 *
 * Context: any.
 */
void monolcd_i2c_begin(struct monolcd_i2c *i2c, int header, unsigned int unit)
{
	i2c->header = header;
	i2c->unit = unit;
	i2c->error = 0;
}
EXPORT_SYMBOL_GPL(monolcd_i2c_begin);

/**
 * monolcd_i2c_add() - add a byte to the write
 * @i2c: the device
 * @byte: it arrives at least &monolcd_i2c.byte_ns after the one before
 *
 * Context: sleeps.
 */
void monolcd_i2c_add(struct monolcd_i2c *i2c, u8 byte)
{
	i2c->bytes[++i2c->length] = byte;
	if (i2c->length == MONOLCD_I2C_MESSAGE - 1)
		monolcd_i2c_flush(i2c);
}
EXPORT_SYMBOL_GPL(monolcd_i2c_add);

/**
 * monolcd_i2c_end() - send the rest of the write
 * @i2c: the device
 *
 * Context: sleeps.
 * Return: 0, or the first failure, after which nothing was sent.
 */
int monolcd_i2c_end(struct monolcd_i2c *i2c)
{
	monolcd_i2c_flush(i2c);
	return i2c->error;
}
EXPORT_SYMBOL_GPL(monolcd_i2c_end);
