// SPDX-License-Identifier: GPL-2.0
/* Talking to an SPLC780: bytes, the busy flag, and initialisation by instruction. */
#include "splc780.h"

#define BUSY_FLAG	BIT(7)

/* tADD: the address counter settles this long after the busy flag clears. */
#define T_ADD_NS	8000
/* The datasheet's waits after the first and the later steps of initialisation */
#define FIRST_INIT_NS	4100000
#define LATER_INIT_NS	100000

static enum monolcd_line enable_line(const struct splc780_chip *chip)
{
	return MONOLCD_LINE_STROBE + chip->index;
}

static u8 read_byte(struct splc780 *panel, struct splc780_chip *chip, u32 rs)
{
	struct monolcd_bus *bus = &panel->lcd->bus;
	u8 byte = monolcd_bus_read(bus, rs, enable_line(chip));

	if (panel->four_bits)
		byte = (byte & 0xf0) | monolcd_bus_read(bus, rs, enable_line(chip)) >> 4;
	return byte;
}

static ktime_t blind_deadline(struct splc780 *panel, struct splc780_chip *chip)
{
	return monolcd_blind_deadline(panel->lcd, chip->written, chip->busy_ns);
}

/* Returns the time from which the chip is ready. */
static ktime_t await_chip(struct splc780 *panel, struct splc780_chip *chip)
{
	ktime_t give_up = 0;

	if (!panel->lcd->polling)
		return blind_deadline(panel, chip);

	while (read_byte(panel, chip, 0) & BUSY_FLAG &&
	       monolcd_keep_polling(panel->lcd, &give_up, chip->busy_ns))
		;
	return 0;
}

static void strobe(struct splc780 *panel, struct splc780_chip *chip, u32 word, ktime_t ready,
		   u32 busy_ns)
{
	chip->written = monolcd_bus_write(&panel->lcd->bus, word, enable_line(chip), ready);
	chip->busy_ns = busy_ns;
}

static void write_byte(struct splc780 *panel, struct splc780_chip *chip, u32 rs, u8 byte,
		       ktime_t ready)
{
	bool slow = !rs && byte < SPLC780_ENTRY_MODE;
	u32 busy_ns = slow ? panel->clear_us * NSEC_PER_USEC : panel->lcd->busy_ns;

	strobe(panel, chip, rs | byte, ready, busy_ns);
	if (!panel->four_bits)
		return;

	/* The wiring check may be talking to a chip that takes each nibble for a byte. */
	ready = panel->lcd->bus.readable && !panel->lcd->polling ? blind_deadline(panel, chip) : 0;
	strobe(panel, chip, rs | (u8)(byte << 4), ready, busy_ns);
}

void splc780_instruct(struct splc780 *panel, struct splc780_chip *chip, u8 instruction)
{
	write_byte(panel, chip, 0, instruction, await_chip(panel, chip));
}

void splc780_seek(struct splc780 *panel, struct splc780_chip *chip, u8 address)
{
	if (chip->address != address)
		splc780_instruct(panel, chip, address);
	chip->address = address;
}

static int next_address(const struct splc780_chip *chip, u8 address)
{
	u8 first = SPLC780_SET_DDRAM, second = first + SPLC780_SECOND_LINE, next = address + 1;

	if (next == SPLC780_SET_CGRAM + SPLC780_CGRAM_SIZE)
		return MONOLCD_UNKNOWN;
	if (!(chip->function & SPLC780_TWO_LINES))
		return next == first + SPLC780_CHARACTERS ? first : next;
	if (next == first + SPLC780_LINE_LENGTH)
		return second;
	return next == second + SPLC780_LINE_LENGTH ? first : next;
}

/* Writes one byte of either RAM, unless the chip has it already. */
void splc780_put(struct splc780 *panel, struct splc780_chip *chip, u8 address, u8 byte)
{
	struct monolcd_mirror *mirror = &panel->lcd->mirror;

	if (!monolcd_mirror_diff(mirror, splc780_mirror_address(chip, address), byte))
		return;

	splc780_seek(panel, chip, address);
	write_byte(panel, chip, MONOLCD_REGISTER, byte, await_chip(panel, chip));
	monolcd_mirror_set(mirror, splc780_mirror_address(chip, address), byte);
	chip->address = next_address(chip, address);
}

/*
 * Three strobes of "8 bits" end in 8-bit mode from any state. Mid-byte, the first
 * completes some other instruction, at worst Home. The busy flag cannot be read
 * until the bus width is settled.
 */
static void initialise(struct splc780 *panel, struct splc780_chip *chip, u8 function)
{
	u32 first_ns = max_t(u32, FIRST_INIT_NS, panel->clear_us * NSEC_PER_USEC);
	u32 later_ns = max_t(u32, LATER_INIT_NS, panel->lcd->busy_ns);
	int step;

	for (step = 0; step < 3; step++)
		strobe(panel, chip, function | SPLC780_EIGHT_BITS, blind_deadline(panel, chip),
		       step ? later_ns : first_ns);
	if (panel->four_bits)
		strobe(panel, chip, function, blind_deadline(panel, chip), later_ns);
	write_byte(panel, chip, 0, function, blind_deadline(panel, chip));

	splc780_instruct(panel, chip, SPLC780_ENTRY_MODE | SPLC780_INCREMENT);
	chip->function = function;
	chip->address = MONOLCD_UNKNOWN;
	chip->control = MONOLCD_UNKNOWN;
	chip->shift = MONOLCD_UNKNOWN;
}

void splc780_restart(struct monolcd *lcd)
{
	struct splc780 *panel = lcd->priv;
	u8 function = splc780_function(panel, &monolcd_text_render(lcd)->modes);
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		initialise(panel, &panel->chips[i], function);
}

static bool holds_address(struct splc780 *panel, struct splc780_chip *chip)
{
	u8 mask = chip->address & SPLC780_SET_DDRAM ? 0x7f : SPLC780_CGRAM_SIZE - 1;

	await_chip(panel, chip);
	monolcd_bus_wait(ktime_add_ns(ktime_get(), T_ADD_NS));
	return !((read_byte(panel, chip, 0) ^ chip->address) & mask);
}

bool splc780_responds(struct monolcd *lcd)
{
	struct splc780 *panel = lcd->priv;
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++) {
		struct splc780_chip *chip = &panel->chips[i];
		int address = chip->address;
		/* Address 0 reads the same as a bus that floats low. */
		bool telling = address != MONOLCD_UNKNOWN && address != SPLC780_SET_DDRAM &&
			       address != SPLC780_SET_CGRAM;

		if (!telling)
			splc780_seek(panel, chip, SPLC780_SET_DDRAM + 1);
		if (!holds_address(panel, chip))
			return false;
		if (address == SPLC780_SET_DDRAM &&
		    chip->control & (SPLC780_CURSOR | SPLC780_BLINK))
			splc780_seek(panel, chip, address);
	}
	return true;
}

void splc780_store(struct monolcd *lcd, const u8 *bytes, unsigned int count)
{
	struct splc780 *panel = lcd->priv;
	struct splc780_chip *chip = panel->chips;
	u8 end = chip->function & SPLC780_TWO_LINES ? SPLC780_SECOND_LINE + SPLC780_LINE_LENGTH :
						      SPLC780_CHARACTERS;

	if (panel->four_bits) {
		splc780_seek(panel, chip, SPLC780_SET_DDRAM);
	} else {
		/* With DB6 and DB7 crossed, address 0 is CGRAM's, which reads back just as well. */
		splc780_seek(panel, chip, SPLC780_SET_DDRAM + end - 1);
		write_byte(panel, chip, MONOLCD_REGISTER, *bytes, await_chip(panel, chip));
	}
	while (count--)
		write_byte(panel, chip, MONOLCD_REGISTER, *bytes++, await_chip(panel, chip));
	chip->address = MONOLCD_UNKNOWN;
}

u8 splc780_fetch(struct monolcd *lcd, unsigned int address)
{
	struct splc780 *panel = lcd->priv;
	struct splc780_chip *chip = &panel->chips[address / SPLC780_ADDRESSES];
	u8 byte;

	splc780_instruct(panel, chip, (address % SPLC780_ADDRESSES) ^ SPLC780_SET_DDRAM);
	monolcd_bus_wait(await_chip(panel, chip));
	byte = read_byte(panel, chip, MONOLCD_REGISTER);
	chip->written = lcd->bus.released;
	chip->address = MONOLCD_UNKNOWN;
	return byte;
}

void splc780_narrow(struct monolcd *lcd, bool narrow)
{
	struct splc780 *panel = lcd->priv;
	struct splc780_chip *chip = panel->chips;

	panel->four_bits = narrow || !(lcd->bus.wired & BIT(0));
	if (narrow)
		strobe(panel, chip, SPLC780_FUNCTION, blind_deadline(panel, chip), FIRST_INIT_NS);
}
