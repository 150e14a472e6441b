// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010 drives OLED modules as an HD44780 would, but is started in its own way. */
#include "splc780.h"

#define TEXT_ON		0x17	/* character mode, and the converter running */
#define WESTERN_TABLE	BIT(0)	/* in Function Set: this bit and the next choose the ROM */

/* Winstar gives no time but Clear's. Newhaven's sheets allow other instructions this long. */
#define DEFAULT_BUSY_NS		600000
#define CLEAR_BUSY_TIMES	10
#define CLEAR_NS		6200000
/* The busy flag is reported to stick if it is read sooner after Clear. */
#define CLEAR_UNPOLLED_NS	2000000
/* The datasheet's five, and one to end a byte that began while the chip was busy */
#define SYNC_STROBES		6

static void ws0010_send(struct monolcd_character_chip *chip, u8 byte)
{
	monolcd_character_send_blindly(chip, byte, false, 0);
}

static void ws0010_strobe(struct monolcd_character_chip *chip, u8 byte)
{
	monolcd_character_send_blindly(chip, byte, true, 0);
}

/*
 * After five strobes of 0000, a strobe of 0010 ends in 4-bit mode and in step, from any state.
 * The Western tables are forbidden in that mode, so on eight lines they come after leaving it.
 */
static void ws0010_synchronise(struct monolcd_character_chip *chip, u8 function)
{
	u8 narrow_function = function & ~(EIGHT_BITS | WESTERN_TABLE);
	unsigned int i;

	for (i = 0; i < SYNC_STROBES; i++)
		ws0010_strobe(chip, 0);
	ws0010_strobe(chip, narrow_function);
	if (function & EIGHT_BITS) {
		ws0010_strobe(chip, function);
		ws0010_strobe(chip, narrow_function << 4);
	}
	ws0010_send(chip, function);
}

/*
 * Function Set changes the lines, font and ROM only while the display is off, which a routine
 * refresh must not show. A chip that has lost its supply is off already. On four lines, one that
 * is out of step reads "display off" in the nibbles 8 0 8 1, where a healthy one sees two
 * addresses. The first Function Set puts a chip that is in 8-bit mode out of step as well.
 */
static void ws0010_regain_control(struct monolcd_character_chip *chip, u8 function, bool routine)
{
	if (!routine) {
		ws0010_synchronise(chip, function);
		monolcd_character_instruct(chip, CONTROL);
	} else if (!(function & EIGHT_BITS)) {
		ws0010_send(chip, function);
		ws0010_send(chip, SET_DDRAM);
		ws0010_send(chip, SET_DDRAM + 1);
	}
	ws0010_synchronise(chip, function);
	monolcd_character_instruct(chip, TEXT_ON);
}

/*
 * If the chip has lost its supply, this update could turn it on with one line and the first ROM,
 * and no routine refresh could then change them. So they are set first. On four lines, the low
 * nibble of address 2 takes such a chip back to 4-bit mode.
 */
static void ws0010_begin_update(struct monolcd_character_chip *chip)
{
	if (monolcd_bus_is_polled(chip->panel->lcd->bus))
		return;

	if (!(chip->function & EIGHT_BITS)) {
		ws0010_send(chip, SET_DDRAM + 2);
		chip->address = MONOLCD_UNKNOWN;
	}
	ws0010_send(chip, chip->function);
}

static const struct monolcd_rom *const ws0010_roms[] = {
	&monolcd_rom_japanese, &monolcd_rom_cyrillic, &monolcd_rom_ws0010_european,
	&monolcd_rom_western, &monolcd_rom_raw, NULL
};

static const struct monolcd_rom *const ws0010_narrow_roms[] = {
	&monolcd_rom_japanese, &monolcd_rom_cyrillic, &monolcd_rom_raw, NULL
};

const struct monolcd_character_controller monolcd_ws0010 = {
	.chip.name = "ws0010",
	.chip.probe = monolcd_character_probe,
	.chip.interface = {
		.pins = splc780_pins,
		.setup_ns = 20,		/* tAS68 */
		.pulse_ns = 250,	/* tPW68; also covers tDS68, 40 ns */
		.hold_ns = 20,		/* tDH68; also covers tOD68, 10 ns */
		.recovery_ns = 250,	/* tCY68 less tPW68 */
		.access_ns = 180,	/* tACC68 */
		.power_up_ms = 500,
		.takes_nibbles = true,
	},
	.regain_control = ws0010_regain_control,
	.begin_update = ws0010_begin_update,
	.roms = ws0010_roms,
	.narrow_roms = ws0010_narrow_roms,
	.tables = {
		&monolcd_rom_japanese, &monolcd_rom_ws0010_european, &monolcd_rom_cyrillic,
		&monolcd_rom_western
	},
	.busy_ns = DEFAULT_BUSY_NS,
	.clear_busy_times = CLEAR_BUSY_TIMES,
	.clear_ns = CLEAR_NS,
	.clear_unpolled_ns = CLEAR_UNPOLLED_NS,
	.long_lines = true,
};
EXPORT_SYMBOL_GPL(monolcd_ws0010);
