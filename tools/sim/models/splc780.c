// SPDX-License-Identifier: GPL-2.0
/* The Sunplus SPLC780's bus and instructions. Figures are from the FECC1602E's datasheet. */
#include "enable-bus.h"
#include "roms.h"
#include "splc780.h"

#define T_C_NS		1000
#define T_PW_NS		450
#define T_SP1_NS	60
#define T_HD1_NS	20
#define T_SP2_NS	195
#define T_HD2_NS	10
#define T_HD2_READ_NS	5
#define T_D_NS		360
#define T_ADD_NS	8000		/* from the busy flag's fall until the address is right */
#define T_POWER_ON_NS	40000000
#define T_BUSY_NS	100000		/* Sunplus's maximum over temperature */
#define HOME_FACTOR	41		/* Clear and Home take 4.1 ms to the others' 100 us */

#define STATUS_BUSY	BIT(7)
#define ADDRESSES	128

/* Initialisation by instruction begins with so many strobes of "8 bits". */
#define INIT_STROBES		3
/* One that pauses for this long between them is taken to be none. */
#define INIT_ABANDONED_NS	1000000000

/* After the first and the second Function Set of an initialisation by instruction */
static const u32 init_waits_ns[] = { 4100000, 100000 };

static const char *splc780_configure(struct panel_config *config, const struct properties *from)
{
	const char *rom = from->string(from->source, "rom");

	config->busy_ns = T_BUSY_NS;
	config->home_factor = HOME_FACTOR;
	config->rom = splc780_rom(rom ? rom : "japanese");
	if (!config->rom)
		return "rom must be japanese, cyrillic, european, western or hebrew";
	return splc780_configure_glass(config, from);
}

static void splc780_power_on(struct panel *panel, s64 since)
{
	struct splc780 *chip;

	for (chip = panel->splc780; chip < panel->splc780 + panel->config.chips; chip++) {
		memset(chip, 0, sizeof(*chip));
		panel_fill_random(panel, chip->ddram, sizeof(chip->ddram));
		panel_fill_random(panel, chip->cgram, sizeof(chip->cgram));
		chip->awake_at = since + T_POWER_ON_NS;
		chip->busy_until = chip->awake_at;
		chip->init_wait_until = since;
	}
}

void splc780_scramble_modes(struct panel *panel, struct splc780 *chip)
{
	chip->decrement = panel_random(panel, 2);
	chip->shift_on_write = panel_random(panel, 2);
	chip->cursor = panel_random(panel, 2);
	chip->blink = panel_random(panel, 2);
	chip->two_lines = panel_random(panel, 2);
	chip->large_font = panel_random(panel, 2);
	chip->four_bit = panel_random(panel, 3);
	chip->mid_byte = chip->four_bit && panel_random(panel, 2);
	chip->high_nibble = panel_random(panel, 16) << 4;
	chip->phase = SPLC780_RUNNING;
}

static void splc780_scramble(struct panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->config.chips; i++) {
		struct splc780 *chip = &panel->splc780[i];

		splc780_scramble_modes(panel, chip);
		chip->shift = panel_random(panel, SPLC780_DDRAM_SIZE);
		chip->data = panel_random(panel, 256);
		chip->in_cgram = panel_random(panel, 2);
		do
			chip->address = panel_random(panel, chip->in_cgram ? SPLC780_CGRAM_SIZE :
									     ADDRESSES);
		while (!chip->in_cgram && splc780_ddram_index(chip) < 0);
		chip->init_waits_done = ARRAY_SIZE(init_waits_ns);
		panel_set_lit(panel, BIT(i), panel_random(panel, 2));
	}
}

static u8 *addressed_byte(struct splc780 *chip)
{
	int index = splc780_ddram_index(chip);

	if (chip->in_cgram)
		return &chip->cgram[chip->address];
	return index < 0 ? NULL : &chip->ddram[index];
}

static void fetch(struct splc780 *chip)
{
	const u8 *byte = addressed_byte(chip);

	if (byte)
		chip->data = *byte;
}

static void step_address(struct splc780 *chip, bool back)
{
	int index = splc780_ddram_index(chip), step = back ? -1 : 1;

	if (chip->in_cgram) {
		chip->address = (chip->address + SPLC780_CGRAM_SIZE + step) % SPLC780_CGRAM_SIZE;
	} else if (index < 0) {
		chip->address = (chip->address + ADDRESSES + step) % ADDRESSES;
	} else {
		chip->address = (index + SPLC780_DDRAM_SIZE + step) % SPLC780_DDRAM_SIZE;
		if (chip->two_lines && chip->address >= SPLC780_LINE_LENGTH)
			chip->address += SPLC780_SECOND_LINE - SPLC780_LINE_LENGTH;
	}
}

static void shift_display(struct splc780 *chip, bool right)
{
	chip->shift = (chip->shift + SPLC780_DDRAM_SIZE + (right ? -1 : 1)) % SPLC780_DDRAM_SIZE;
}

static void go_home(struct panel *panel, struct splc780 *chip)
{
	chip->address = 0;
	chip->in_cgram = false;
	chip->shift = 0;
	chip->busy_until = panel->now + (s64)panel->config.busy_ns * panel->config.home_factor;
}

/*
 * The first strobes of an initialisation disturb lines and font too, and only the third
 * tells them from a late Function Set. Until then the chip is merely suspect.
 */
static void set_function(struct panel *panel, unsigned int index, u8 instruction)
{
	struct splc780 *chip = &panel->splc780[index];
	bool two_lines = instruction & BIT(3), large_font = instruction & BIT(2);

	if (chip->phase != SPLC780_RUNNING) {
		chip->phase = SPLC780_INITIALISING;
	} else if (two_lines != chip->two_lines || large_font != chip->large_font) {
		if (chip->init_strobes)
			panel->count.suspect_chips |= BIT(index);
		else
			violate(panel, V_LATE_FUNCTION_SET);
	}
	chip->four_bit = !(instruction & BIT(4));
	chip->two_lines = two_lines;
	chip->large_font = large_font;
}

static void settle_suspicion(struct panel *panel, unsigned int index)
{
	if (!(panel->count.suspect_chips & BIT(index)))
		return;
	panel->count.suspect_chips &= ~BIT(index);
	if (panel->splc780[index].phase == SPLC780_RUNNING)
		violate(panel, V_LATE_FUNCTION_SET);
}

/* Looks at strobes, not bytes: the host cannot know how the chip will pair them. */
static void count_init_strobes(struct panel *panel, unsigned int index, bool rs, u8 byte)
{
	struct splc780 *chip = &panel->splc780[index];

	if (rs || byte >> 4 != 3)
		chip->init_strobes = 0;
	else if (chip->init_strobes == INIT_STROBES || ++chip->init_strobes == INIT_STROBES)
		chip->phase = SPLC780_INITIALISING;
	else
		return;
	settle_suspicion(panel, index);
}

static void splc780_observe(struct panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->config.chips; i++)
		if (panel->now - panel->strobes[i].ended >= INIT_ABANDONED_NS)
			settle_suspicion(panel, i);
}

static void execute(struct panel *panel, unsigned int index, u8 instruction)
{
	struct splc780 *chip = &panel->splc780[index];

	switch (instruction) {
	case 0x01:
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->decrement = false;
		go_home(panel, chip);
		panel->count.clears++;
		break;
	case 0x02 ... 0x03:
		go_home(panel, chip);
		break;
	case 0x04 ... 0x07:
		chip->decrement = !(instruction & BIT(1));
		chip->shift_on_write = instruction & BIT(0);
		break;
	case 0x08 ... 0x0f:
		panel_set_lit(panel, BIT(index), instruction & BIT(2));
		chip->cursor = instruction & BIT(1);
		chip->blink = instruction & BIT(0);
		break;
	case 0x10 ... 0x17:
		step_address(chip, !(instruction & BIT(2)));
		fetch(chip);
		break;
	case 0x18 ... 0x1f:
		shift_display(chip, instruction & BIT(2));
		break;
	case 0x20 ... 0x3f:
		set_function(panel, index, instruction);
		break;
	case 0x40 ... 0xff:
		chip->in_cgram = !(instruction & BIT(7));
		chip->address = instruction % (chip->in_cgram ? SPLC780_CGRAM_SIZE : ADDRESSES);
		fetch(chip);
		break;
	default:
		violate(panel, V_ILLEGAL_COMMAND);
	}
}

/*
 * An address without RAM is an offence only when it is used: initialising a chip that
 * is mid-byte completes an arbitrary instruction, which may set one.
 */
static void store(struct panel *panel, struct splc780 *chip, u8 data)
{
	u8 *byte = addressed_byte(chip);

	if (byte)
		*byte = data;
	else
		violate(panel, V_BAD_ADDRESS);
	chip->data = data;
	step_address(chip, chip->decrement);
	if (chip->shift_on_write && !chip->in_cgram)
		shift_display(chip, chip->decrement);
}

static void start_work(struct panel *panel, struct splc780 *chip)
{
	chip->old_address = chip->address;
	chip->busy_until = panel->now + panel->config.busy_ns;
}

/* The busy flag does not show these waits, which is why it must not be used for them. */
static void follow_initialisation(struct panel *panel, struct splc780 *chip, bool rs, u8 byte)
{
	if (chip->init_waits_done == ARRAY_SIZE(init_waits_ns))
		return;
	if (!rs && byte >> 4 == 3)
		chip->init_wait_until = panel->now + init_waits_ns[chip->init_waits_done++];
	else
		chip->init_waits_done = ARRAY_SIZE(init_waits_ns);
}

static bool too_early(struct panel *panel, const struct splc780 *chip)
{
	if (panel->now < chip->awake_at)
		drop_byte(panel, V_POWER_ON_WAIT);
	else if (panel->now < chip->init_wait_until)
		drop_byte(panel, V_INIT_WAIT);
	else if (panel->now < chip->busy_until)
		drop_byte(panel, V_WRITE_WHILE_BUSY);
	else
		return false;
	return true;
}

static bool is_function_set(u8 instruction)
{
	return instruction >> 5 == 1;
}

static bool splc780_write(struct panel *panel, unsigned int index, bool rs, u8 byte)
{
	struct splc780 *chip = &panel->splc780[index];

	count_init_strobes(panel, index, rs, byte);
	if (!chip->mid_byte) {
		chip->spoilt = too_early(panel, chip);
		if (!chip->spoilt)
			check_leading_edge(panel, &panel->strobes[index], chip->busy_until);
	}
	if (chip->four_bit) {
		chip->mid_byte = !chip->mid_byte;
		if (chip->mid_byte) {
			chip->high_nibble = byte & 0xf0;
			return false;
		}
		byte = chip->high_nibble | byte >> 4;
	}
	if (chip->spoilt)
		return true;

	start_work(panel, chip);
	follow_initialisation(panel, chip, rs, byte);
	if (chip->phase == SPLC780_INITIALISING && (rs || !is_function_set(byte)))
		chip->phase = SPLC780_RUNNING;
	if (rs)
		store(panel, chip, byte);
	else
		execute(panel, index, byte);
	return true;
}

static u8 splc780_output(const struct panel *panel, unsigned int index, bool rs)
{
	const struct splc780 *chip = &panel->splc780[index];
	u8 byte;

	if (rs)
		byte = chip->data;
	else if (panel->now < chip->busy_until)
		byte = STATUS_BUSY | chip->old_address;
	else if (panel->now < chip->busy_until + T_ADD_NS)
		byte = chip->old_address;
	else
		byte = chip->address;
	return chip->mid_byte ? byte << 4 : byte;
}

static bool splc780_read(struct panel *panel, unsigned int index, bool rs)
{
	struct splc780 *chip = &panel->splc780[index];

	if (!chip->mid_byte)
		chip->spoilt = rs && splc780_read_too_early(panel, index);
	chip->mid_byte = chip->four_bit && !chip->mid_byte;
	if (chip->mid_byte)
		return false;

	if (rs && !chip->spoilt) {
		if (!addressed_byte(chip))
			violate(panel, V_BAD_ADDRESS);
		start_work(panel, chip);
		step_address(chip, chip->decrement);
		fetch(chip);
	}
	return true;
}

static const struct enable_bus splc780_bus = {
	.cycle = { T_C_NS, V_TC },
	.high = { T_PW_NS, V_TPW },
	.address_setup = { T_SP1_NS, V_TSP1 },
	.address_hold = { T_HD1_NS, V_THD1 },
	.data_setup = { T_SP2_NS, V_TSP2 },
	.data_hold = { T_HD2_NS, V_THD2 },
	.selected = enable_bus_chip_of_enable,
};

static void splc780_edges(struct panel *panel, u32 changed)
{
	enable_bus_edges(panel, &splc780_bus, panel->config.chips, changed);
}

const struct controller splc780_controller = {
	.name = "splc780",
	.configure = splc780_configure,
	.power_on = splc780_power_on,
	.scramble = splc780_scramble,
	.edges = splc780_edges,
	.write = splc780_write,
	.read = splc780_read,
	.output = splc780_output,
	.access = { T_D_NS, V_TD },
	.output_hold_ns = T_HD2_READ_NS,
	.observe = splc780_observe,
	.get_state = splc780_get_state,
	.get_glass = splc780_get_glass,
	.get_cell = splc780_get_cell,
};
