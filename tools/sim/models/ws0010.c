// SPDX-License-Identifier: GPL-2.0
/* The Winstar WS0010 OLED controller on a 6800 bus. Figures are from its datasheet, version A. */
#include "enable-bus.h"
#include "roms.h"
#include "splc780.h"

#define T_CY68_NS	500
#define T_PW68_NS	250
#define T_AS68_NS	20
#define T_DS68_NS	40
#define T_DH68_NS	20
#define T_ACC68_NS	180
#define T_OD68_NS	10
#define T_POWER_ON_NS	500000000
#define T_CLEAR_NS	6200000
/* The datasheet gives all else no time, but Newhaven's sheets for its modules allow this. */
#define T_BUSY_NS	600000
/* The busy flag is reported to stick if it is read sooner after Clear. */
#define T_UNPOLLED_NS	2000000

#define STATUS_BUSY	BIT(7)
/* So many strobes of 0000 in a row make the next one the second of a byte. */
#define SYNC_STROBES	5

static const char *ws0010_configure(struct panel_config *config, const struct properties *from)
{
	if (config->width * config->height > SPLC780_DDRAM_SIZE)
		return "width times height must be at most 80";
	config->busy_ns = T_BUSY_NS;
	return splc780_configure_glass(config, from);
}

static void ws0010_power_on(struct panel *panel, s64 since)
{
	struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;

	*chip = (struct splc780) { .decrement = true, .awake_at = since + T_POWER_ON_NS };
	chip->busy_until = chip->awake_at;
	panel_fill_random(panel, chip->cgram, sizeof(chip->cgram));

	memset(oled, 0, sizeof(*oled));
	memset(oled->ddram, ' ', sizeof(oled->ddram));
	panel_fill_random(panel, oled->graphics, sizeof(oled->graphics));
}

static void ws0010_light(struct panel *panel)
{
	panel_set_lit(panel, 1, panel->ws0010.display && !panel->ws0010.converter_off);
}

static void ws0010_scramble(struct panel *panel)
{
	struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;

	splc780_scramble_modes(panel, chip);
	chip->shift = panel_random(panel, WS0010_DDRAM_SIZE);
	chip->address = panel_random(panel, SPLC780_CGRAM_SIZE);
	panel_fill_random(panel, oled->ddram, sizeof(oled->ddram));
	oled->table = panel_random(panel, WS0010_TABLES);
	oled->graphic_mode = panel_random(panel, 2);
	oled->converter_off = panel_random(panel, 2);
	oled->display = panel_random(panel, 2);
	ws0010_light(panel);
}

static u8 *ws0010_addressed_byte(struct panel *panel)
{
	const struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;

	if (oled->graphic_mode)
		return &oled->graphics[oled->page][chip->address];
	return chip->in_cgram ? &panel->splc780->cgram[chip->address] : &oled->ddram[chip->address];
}

static void ws0010_step(struct splc780 *chip, bool back)
{
	chip->address = (u8)(chip->address + (back ? -1 : 1)) %
			(chip->in_cgram ? SPLC780_CGRAM_SIZE : WS0010_DDRAM_SIZE);
}

static void ws0010_shift(struct splc780 *chip, bool right)
{
	chip->shift = (u8)(chip->shift + (right ? -1 : 1)) % WS0010_DDRAM_SIZE;
}

static void ws0010_set_address(struct panel *panel, bool in_cgram, u8 address)
{
	panel->splc780->in_cgram = in_cgram;
	panel->splc780->address = address;
	panel->splc780->data = *ws0010_addressed_byte(panel);
}

/*
 * Lines, font and table are only taken while the display is off, and then only at the head of
 * a program, after a synchronisation, or with a change of width. The Function Sets of a
 * synchronisation are no offence, nor is a byte that ends in 0000 and so may begin one.
 */
static void ws0010_set_function(struct panel *panel, u8 instruction)
{
	bool two_lines = instruction & BIT(3), large_font = instruction & BIT(2);
	bool four_bit = !(instruction & BIT(4));
	struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;
	u8 table = instruction % WS0010_TABLES;

	if (chip->four_bit && table & 1) {
		violate(panel, V_ILLEGAL_COMMAND);
		return;
	}
	if (four_bit != chip->four_bit && !oled->display)
		chip->phase = SPLC780_INITIALISING;

	if (chip->phase != SPLC780_RUNNING && !oled->display) {
		chip->two_lines = two_lines;
		chip->large_font = large_font;
		oled->table = table;
	} else if (chip->phase == SPLC780_RUNNING && !oled->zeros &&
		   (two_lines != chip->two_lines || large_font != chip->large_font ||
		    table != oled->table)) {
		violate(panel, V_LATE_FUNCTION_SET);
	}
	chip->four_bit = four_bit;
}

static void ws0010_move(struct panel *panel, u8 instruction)
{
	struct splc780 *chip = panel->splc780;

	if ((instruction & 3) == 3) {
		panel->ws0010.graphic_mode = instruction & BIT(3);
		panel->ws0010.converter_off = !(instruction & BIT(2));
		ws0010_light(panel);
	} else if (instruction & 3) {
		violate(panel, V_ILLEGAL_COMMAND);
	} else if (instruction & BIT(3)) {
		ws0010_shift(chip, instruction & BIT(2));
	} else {
		ws0010_step(chip, !(instruction & BIT(2)));
		chip->data = *ws0010_addressed_byte(panel);
	}
}

static void ws0010_execute(struct panel *panel, u8 instruction)
{
	struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;

	switch (instruction) {
	case 0x00:
		break;
	case 0x01:
		memset(oled->ddram, ' ', sizeof(oled->ddram));
		chip->decrement = false;
		chip->busy_until = panel->now + T_CLEAR_NS;
		oled->unpolled_until = panel->now + T_UNPOLLED_NS;
		panel->count.clears++;
		chip->shift = 0;
		ws0010_set_address(panel, false, 0);
		break;
	case 0x02:
		chip->shift = 0;
		ws0010_set_address(panel, false, 0);
		break;
	case 0x03:	/* DB0 is for the maker's tests. */
		violate(panel, V_ILLEGAL_COMMAND);
		break;
	case 0x04 ... 0x07:
		chip->shift_on_write = instruction & BIT(0);
		chip->decrement = !(instruction & BIT(1));
		break;
	case 0x08 ... 0x0f:
		chip->blink = instruction & BIT(0);
		chip->cursor = instruction & BIT(1);
		oled->display = instruction & BIT(2);
		ws0010_light(panel);
		break;
	case 0x10 ... 0x1f:
		ws0010_move(panel, instruction);
		break;
	case 0x20 ... 0x3f:
		ws0010_set_function(panel, instruction);
		return;
	case 0x40 ... 0x7f:
		if (oled->graphic_mode)
			oled->page = instruction & 1;
		else
			ws0010_set_address(panel, true, instruction % SPLC780_CGRAM_SIZE);
		break;
	default:
		ws0010_set_address(panel, false, instruction % WS0010_DDRAM_SIZE);
	}
	chip->phase = SPLC780_RUNNING;
}

static void ws0010_take(struct panel *panel, bool rs, u8 byte)
{
	struct splc780 *chip = panel->splc780;

	chip->busy_until = panel->now + panel->config.busy_ns;
	if (!rs) {
		ws0010_execute(panel, byte);
		return;
	}
	*ws0010_addressed_byte(panel) = byte;
	chip->data = byte;
	chip->phase = SPLC780_RUNNING;
	ws0010_step(chip, chip->decrement);
	if (chip->shift_on_write && !chip->in_cgram)
		ws0010_shift(chip, chip->decrement);
}

static bool ws0010_too_early(struct panel *panel)
{
	const struct splc780 *chip = panel->splc780;

	if (panel->now >= chip->busy_until) {
		check_leading_edge(panel, panel->strobes, chip->busy_until);
		return false;
	}
	drop_byte(panel, panel->now < chip->awake_at ? V_POWER_ON_WAIT : V_WRITE_WHILE_BUSY);
	return true;
}

static bool ws0010_write(struct panel *panel, unsigned int index, bool rs, u8 byte)
{
	struct splc780 *chip = panel->splc780;
	struct ws0010 *oled = &panel->ws0010;
	bool synchronised = oled->zeros == SYNC_STROBES;

	if (!chip->mid_byte)
		chip->spoilt = ws0010_too_early(panel);
	if (rs || byte >> 4 || chip->spoilt)
		oled->zeros = 0;
	else if (!synchronised)
		oled->zeros++;

	if (chip->four_bit && (!chip->mid_byte || oled->zeros == SYNC_STROBES)) {
		chip->mid_byte = true;
		chip->high_nibble = byte & 0xf0;
		return false;
	}
	if (chip->four_bit)
		byte = chip->high_nibble | byte >> 4;
	chip->mid_byte = false;
	if (chip->spoilt)
		return true;

	if (synchronised)
		chip->phase = SPLC780_INITIALISING;
	ws0010_take(panel, rs, byte);
	/* The byte that ends a synchronisation is no part of the program that follows. */
	if (synchronised)
		chip->phase = SPLC780_INITIALISING;
	return true;
}

static u8 ws0010_output(const struct panel *panel, unsigned int index, bool rs)
{
	const struct splc780 *chip = panel->splc780;
	u8 status = (panel->now < chip->busy_until ? STATUS_BUSY : 0) | chip->address;

	return (rs ? chip->data : status) << (chip->mid_byte ? 4 : 0);
}

static bool ws0010_read(struct panel *panel, unsigned int index, bool rs)
{
	struct splc780 *chip = panel->splc780;

	panel->ws0010.zeros = 0;
	if (!rs && panel->now < panel->ws0010.unpolled_until)
		violate(panel, V_POLL_AFTER_CLEAR);
	if (!chip->mid_byte)
		chip->spoilt = rs && splc780_read_too_early(panel, 0);
	chip->mid_byte = chip->four_bit && !chip->mid_byte;
	if (rs && !chip->mid_byte && !chip->spoilt) {
		chip->busy_until = panel->now + panel->config.busy_ns;
		ws0010_step(chip, chip->decrement);
		chip->data = *ws0010_addressed_byte(panel);
	}
	return !chip->mid_byte;
}

static const struct enable_bus ws0010_bus = {
	.cycle = { T_CY68_NS, V_TCY68 },
	.high = { T_PW68_NS, V_TPW68 },
	.address_setup = { T_AS68_NS, V_TAS68 },
	.data_setup = { T_DS68_NS, V_TDS68 },
	.data_hold = { T_DH68_NS, V_TDH68 },
	.selected = enable_bus_chip_of_enable,
};

static void ws0010_edges(struct panel *panel, u32 changed)
{
	/* The hold time is 0, but not less. */
	if ((changed & (PIN(RS) | PIN(RW))) && (panel->pins & ~changed & PIN(E)))
		violate(panel, V_TAH68);
	enable_bus_edges(panel, &ws0010_bus, 1, changed);
}

static u16 ws0010_character(const struct panel *panel, u8 code)
{
	return ws0010_rom_character(panel->ws0010.table, code);
}

static void ws0010_get_glass(const struct panel *panel, u8 *dots)
{
	const struct panel_config *config = &panel->config;
	unsigned int x, y;

	if (!panel->ws0010.graphic_mode) {
		splc780_get_glass(panel, dots);
		return;
	}
	for (y = 0; y < config->glass_height; y++)
		for (x = 0; x < config->glass_width; x++)
			*dots++ = x < WS0010_SEGMENTS && y / 8 < WS0010_PAGES &&
				  (panel->ws0010.graphics[y / 8][x] & BIT(y % 8));
}

static u8 ws0010_get_cell(const struct panel *panel, unsigned int x, unsigned int y)
{
	return panel->ws0010.graphic_mode ? ' ' : splc780_get_cell(panel, x, y);
}

static void ws0010_get_state(const struct panel *panel, struct panel_state *state)
{
	splc780_get_state(panel, state);
	state->font_table = panel->ws0010.table;
}

const struct controller ws0010_controller = {
	.name = "ws0010",
	.configure = ws0010_configure,
	.power_on = ws0010_power_on,
	.scramble = ws0010_scramble,
	.edges = ws0010_edges,
	.write = ws0010_write,
	.read = ws0010_read,
	.output = ws0010_output,
	.access = { T_ACC68_NS, V_TACC68 },
	.output_hold_ns = T_OD68_NS,
	.get_state = ws0010_get_state,
	.get_glass = ws0010_get_glass,
	.get_cell = ws0010_get_cell,
	.character = ws0010_character,
};
