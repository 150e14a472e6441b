// SPDX-License-Identifier: GPL-2.0
/* Character modules with a Sunplus SPLC780, a Hitachi HD44780 or one of their many copies. */
#include "../transports/platform.h"
#include "splc780.h"

/* In Function Set */
#define UNUSED_BITS		GENMASK(1, 0)

/* Sunplus's maxima from -20 to 75 C; the modules' datasheets give only typical times. */
#define DEFAULT_BUSY_NS		100000
#define CLEAR_BUSY_TIMES	41
/* The datasheet's waits after the first and the later steps of initialisation */
#define FIRST_INIT_NS		4100000
#define LATER_INIT_NS		100000

static void splc780_strobe(struct monolcd_character_chip *chip, u8 byte)
{
	monolcd_character_send_blindly(chip, byte, true, LATER_INIT_NS);
}

/*
 * Three strobes of "8 bits" end in 8-bit mode from any state. Mid-byte, the first completes
 * some other instruction, at worst Home. Only this may set the lines and the font.
 */
static void splc780_regain_control(struct monolcd_character_chip *chip, u8 function, bool routine)
{
	u32 first_ns = max_t(u32, FIRST_INIT_NS, monolcd_character_clear_ns(chip->panel));

	monolcd_character_send_blindly(chip, function | EIGHT_BITS, true, first_ns);
	/*
	 * On four lines a healthy chip would pair two of those strobes to "one line". So let it
	 * leave 4-bit mode with its lines and font first. The two unused bits are set, since a
	 * chip that is mid-byte would otherwise get Home again.
	 */
	if (routine && !(function & EIGHT_BITS)) {
		splc780_strobe(chip, (function | UNUSED_BITS) << 4);
		splc780_strobe(chip, function | EIGHT_BITS);
	}
	splc780_strobe(chip, function | EIGHT_BITS);
	splc780_strobe(chip, function | EIGHT_BITS);
	if (!(function & EIGHT_BITS))
		splc780_strobe(chip, function);
	monolcd_character_send_blindly(chip, function, false, 0);
}

const struct monolcd_pin splc780_pins[] = {
	{ "enable", MONOLCD_LINE_STROBE, 1, MONOLCD_CHARACTER_CHIPS },
	{ "rw", MONOLCD_LINE_RW, 0, 1 },
	{ "rs", MONOLCD_LINE_REGISTER, 1, 1 },
	{ }
};

static const struct monolcd_rom *const splc780_roms[] = {
	&monolcd_rom_unknown, &monolcd_rom_japanese, &monolcd_rom_cyrillic, &monolcd_rom_european,
	&monolcd_rom_western, &monolcd_rom_hebrew, &monolcd_rom_raw, NULL
};

/* The timing is for 2.7 to 4.5 V, which is slower than at 5 V. */
const struct monolcd_character_controller monolcd_splc780 = {
	.chip.name = "splc780",
	.chip.probe = monolcd_character_probe,
	.chip.interface = {
		.pins = splc780_pins,
		.setup_ns = 60,		/* tSP1 */
		.pulse_ns = 450,	/* tPW; also covers tSP2, 195 ns */
		.hold_ns = 20,		/* tHD1; also covers tHD2 */
		.recovery_ns = 550,	/* tC less tPW */
		.access_ns = 360,	/* tD */
		.power_up_ms = 40,
		.takes_nibbles = true,
	},
	.regain_control = splc780_regain_control,
	.roms = splc780_roms,
	.narrow_roms = splc780_roms,
	.busy_ns = DEFAULT_BUSY_NS,
	.clear_busy_times = CLEAR_BUSY_TIMES,
	.clear_ns = CLEAR_BUSY_TIMES * DEFAULT_BUSY_NS,
};
EXPORT_SYMBOL_GPL(monolcd_splc780);

static const struct of_device_id splc780_of_match[] = {
	{ .compatible = "sunplus,splc780", .data = &monolcd_splc780.chip },
	{ .compatible = "winstar,ws0010", .data = &monolcd_ws0010.chip },
	{ }
};
MODULE_DEVICE_TABLE(of, splc780_of_match);

static const struct platform_device_id splc780_ids[] = {
	{ .name = "monolcd-splc780", .driver_data = (kernel_ulong_t)&monolcd_splc780.chip },
	{ .name = "monolcd-ws0010", .driver_data = (kernel_ulong_t)&monolcd_ws0010.chip },
	{ }
};
MODULE_DEVICE_TABLE(platform, splc780_ids);

static struct platform_driver splc780_driver =
	MONOLCD_PLATFORM_DRIVER("monolcd-splc780", splc780_of_match, splc780_ids);
module_platform_driver(splc780_driver);

MODULE_DESCRIPTION("SPLC780, HD44780 and WS0010 character modules");
MODULE_LICENSE("GPL");
