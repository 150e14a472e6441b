// SPDX-License-Identifier: GPL-2.0
/* Talking to KS0108s: bytes, status, and reading the RAM. */
#include "ks0108.h"

#define STATUS_BUSY	BIT(7)
#define STATUS_OFF	BIT(5)
#define STATUS_RESET	BIT(4)

static u8 read_byte(struct ks0108 *panel, struct ks0108_chip *chip, u32 rs)
{
	return monolcd_bus_read(&panel->lcd->bus, rs | chip->select, MONOLCD_LINE_STROBE);
}

static u8 poll_status(struct ks0108 *panel, struct ks0108_chip *chip)
{
	ktime_t give_up = 0;
	u8 status;

	do {
		status = read_byte(panel, chip, 0);
	} while (status & (STATUS_BUSY | STATUS_RESET) &&
		 monolcd_keep_polling(panel->lcd, &give_up, panel->lcd->busy_ns));
	return status;
}

/* Returns the time from which the chip is ready. */
static ktime_t await_chip(struct ks0108 *panel, struct ks0108_chip *chip)
{
	if (!panel->lcd->polling)
		return monolcd_blind_deadline(panel->lcd, chip->written, panel->lcd->busy_ns);

	poll_status(panel, chip);
	return 0;
}

/* Writes to each chip in the mask @chips with one strobe. */
void ks0108_write(struct ks0108 *panel, unsigned long chips, u32 word)
{
	struct ks0108_chip *chip;
	ktime_t ready = 0, written;
	unsigned long rest;

	for (rest = chips; rest; rest &= rest - 1) {
		chip = &panel->chips[__ffs(rest)];
		ready = max(ready, await_chip(panel, chip));
		word |= chip->select;
	}
	written = monolcd_bus_write(&panel->lcd->bus, word, MONOLCD_LINE_STROBE, ready);
	for (rest = chips; rest; rest &= rest - 1)
		panel->chips[__ffs(rest)].written = written;
}

/* Every instruction stands alone, so there is no state to escape from. */
void ks0108_restart(struct monolcd *lcd)
{
	struct ks0108 *panel = lcd->priv;
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++) {
		panel->chips[i].registers = (struct ks0108_registers){
			MONOLCD_UNKNOWN, MONOLCD_UNKNOWN, MONOLCD_UNKNOWN, MONOLCD_UNKNOWN
		};
	}
}

/* The column is left unknown, since whatever follows moves it. */
static void seek(struct ks0108 *panel, unsigned int address)
{
	unsigned int index = address / KS0108_RAM_SIZE;
	struct ks0108_registers *registers = &panel->chips[index].registers;

	registers->page = KS0108_SET_PAGE | (address % KS0108_RAM_SIZE / KS0108_COLUMNS);
	registers->column = MONOLCD_UNKNOWN;
	ks0108_write(panel, BIT(index), registers->page);
	ks0108_write(panel, BIT(index), KS0108_SET_COLUMN | (address % KS0108_COLUMNS));
}

static void write_at(struct ks0108 *panel, unsigned int address, const u8 *bytes,
		     unsigned int count)
{
	seek(panel, address);
	while (count--)
		ks0108_write(panel, BIT(address / KS0108_RAM_SIZE), MONOLCD_REGISTER | *bytes++);
}

void ks0108_store(struct monolcd *lcd, const u8 *bytes, unsigned int count)
{
	write_at(lcd->priv, 0, bytes, count);
}

u8 ks0108_fetch(struct monolcd *lcd, unsigned int address)
{
	struct ks0108 *panel = lcd->priv;
	struct ks0108_chip *chip = &panel->chips[address / KS0108_RAM_SIZE];
	int reads;
	u8 byte;

	seek(panel, address);
	/* The first read only loads the output register. */
	for (reads = 0; reads < 2; reads++) {
		monolcd_bus_wait(await_chip(panel, chip));
		byte = read_byte(panel, chip, MONOLCD_REGISTER);
		chip->written = lcd->bus.released;
	}
	return byte;
}

/* A healthy chip's status is 0, like a bus that floats low, so a lit dot must answer for it. */
static bool shows_a_dot(struct ks0108 *panel, unsigned int index)
{
	struct monolcd_mirror *mirror = &panel->lcd->mirror;
	unsigned int first = index * KS0108_RAM_SIZE, end = first + KS0108_RAM_SIZE;
	unsigned int address = monolcd_mirror_find_other(mirror, first, end, 0);
	static const u8 dot = 1, blank;
	bool shown;

	if (address < end)
		return ks0108_fetch(panel->lcd, address) == mirror->bytes[address];

	/* Gone again long before the liquid crystal can follow */
	write_at(panel, first, &dot, 1);
	shown = ks0108_fetch(panel->lcd, first) == dot;
	write_at(panel, first, &blank, 1);
	return shown;
}

bool ks0108_responds(struct monolcd *lcd)
{
	struct ks0108 *panel = lcd->priv;
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++) {
		struct ks0108_chip *chip = &panel->chips[i];
		int display = poll_status(panel, chip) & STATUS_OFF ? KS0108_DISPLAY_OFF :
								      KS0108_DISPLAY_ON;

		if (display != chip->registers.display || !shows_a_dot(panel, i))
			return false;
	}
	return true;
}
