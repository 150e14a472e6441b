// SPDX-License-Identifier: GPL-2.0
/* The Sitronix ST7920's instruction sets. Figures are from its datasheet, V4.0, at 2.7 V. */
#include "st7920.h"

/* The table's times are for 540 kHz, and the oscillator may run at 470. */
#define AT_SLOWEST(ns)		((ns) * 540 / 470)
#define T_BUSY_NS		AT_SLOWEST(72000)
#define T_CLEAR_NS		AT_SLOWEST(1600000)
#define T_POWER_ON_NS		40000000
/* The datasheet gives no time from a reset to the first instruction. u8g2 waits this long. */
#define T_AFTER_RESET_NS	100000000
#define T_RW_NS			10000
#define T_DDR_NS		260
#define T_H_NS			20
/* From the flow charts, for the first Function Set and the first Clear after a reset */
#define FIRST_FUNCTION_NS	100000
#define FIRST_CLEAR_NS		10000000

static const char *st7920_configure(struct panel_config *config, const struct properties *from)
{
	u32 scanned = config->height > ST7920_COMMONS ? 2 * config->width : config->width;

	if (scanned > ST7920_ROW_WORDS * ST7920_WORD_DOTS ||
	    (config->height > ST7920_COMMONS && config->height != 2 * ST7920_COMMONS))
		return "the size must be at most 256x32, or 64 high and at most 128 wide";
	config->serial = property_flag(from, "serial");
	if (config->serial) {
		config->wired_data = 0;
		config->straps |= PIN(CS);
	} else if (property_flag(from, "four-bit")) {
		config->wired_data = 0xf0;
	}
	config->busy_ns = T_BUSY_NS;
	return NULL;
}

static void st7920_reset(struct panel *panel)
{
	struct st7920 *chip = &panel->st7920;

	memset(&chip->regs, 0, sizeof(chip->regs));
	chip->busy_until = LONG_AGO;
	chip->init_wait_until = LONG_AGO;
}

static void st7920_power_on(struct panel *panel, s64 since)
{
	struct st7920 *chip = &panel->st7920;

	panel_fill_random(panel, chip->gdram, sizeof(chip->gdram));
	panel_fill_random(panel, chip->ddram, sizeof(chip->ddram));
	panel_fill_random(panel, chip->cgram, sizeof(chip->cgram));
	st7920_reset(panel);
	chip->awake_at = max(since + T_POWER_ON_NS, panel->reset_until) + T_AFTER_RESET_NS;
}

static void st7920_leave_reset(struct panel *panel)
{
	panel->st7920.awake_at = panel->now + T_AFTER_RESET_NS;
}

static struct figure st7920_reset_pulse(const struct panel *panel)
{
	return (struct figure) { T_RW_NS, V_TRW };
}

static void st7920_light(struct panel *panel)
{
	panel_set_lit(panel, 1, panel->st7920.regs.display && !panel->st7920.regs.standby);
}

/* Reversed lines are left out: that instruction toggles, so only a reset can undo it for sure. */
static void st7920_scramble(struct panel *panel)
{
	struct st7920_registers *regs = &panel->st7920.regs;
	bool *const flags[] = {
		&regs->decrement, &regs->shift_on_write, &regs->display, &regs->cursor,
		&regs->blink, &regs->extended, &regs->graphics, &regs->scrolling, &regs->standby,
		&regs->low_byte, &regs->awaits_x, &regs->four_bit,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		*flags[i] = panel_random(panel, 2);
	regs->mid_byte = regs->four_bit && !panel->config.serial && panel_random(panel, 2);
	regs->high_nibble = panel_random(panel, 16) << 4;
	regs->memory = panel_random(panel, ST7920_MEMORIES);
	regs->address = panel_random(panel, ST7920_ROW_WORDS);
	regs->y = panel_random(panel, ST7920_ROWS);
	regs->scroll = panel_random(panel, ST7920_ROWS);
	regs->shift = panel_random(panel, ST7920_ROW_WORDS);
	regs->has_set_function = true;
	regs->has_cleared = true;
	st7920_light(panel);
}

/*
 * An address without RAM is an offence only when it is used: initialising a chip that
 * is mid-byte completes an arbitrary instruction, which may set one.
 */
static u16 *st7920_addressed_word(struct panel *panel)
{
	struct st7920 *chip = &panel->st7920;
	const struct st7920_registers *regs = &chip->regs;

	if (regs->memory == ST7920_GDRAM) {
		if (!regs->awaits_x && regs->y < ST7920_ROWS && regs->address < ST7920_ROW_WORDS)
			return &chip->gdram[regs->y][regs->address];
	} else if (regs->address < ST7920_WORDS) {
		return (regs->memory == ST7920_CGRAM ? chip->cgram : chip->ddram) + regs->address;
	}
	violate(panel, V_BAD_ADDRESS);
	return NULL;
}

static void st7920_step(struct st7920_registers *regs, bool back)
{
	regs->address = (u8)(regs->address + (back ? -1 : 1)) %
		       (regs->memory == ST7920_GDRAM ? ST7920_ROW_WORDS : ST7920_WORDS);
}

static void st7920_shift(struct st7920_registers *regs, bool right)
{
	regs->shift = (u8)(regs->shift + (right ? -1 : 1)) % ST7920_ROW_WORDS;
}

static void st7920_set_address(struct st7920_registers *regs, enum st7920_memory memory, u8 address)
{
	regs->memory = memory;
	regs->address = address;
	regs->low_byte = false;
}

/* One instruction alters only one of DL, RE and G: the first of them that differs. */
static void st7920_set_function(struct panel *panel, u8 instruction)
{
	bool four_bit = !(instruction & BIT(4)), extended = instruction & BIT(2);
	struct st7920_registers *regs = &panel->st7920.regs;

	if (four_bit != regs->four_bit)
		regs->four_bit = four_bit;
	else if (extended != regs->extended)
		regs->extended = extended;
	else if (extended)
		regs->graphics = instruction & BIT(1);

	if (!regs->has_set_function)
		panel->st7920.init_wait_until = panel->now + FIRST_FUNCTION_NS;
	regs->has_set_function = true;
}

static void st7920_clear(struct panel *panel)
{
	struct st7920 *chip = &panel->st7920;

	memset(chip->ddram, ' ', sizeof(chip->ddram));
	st7920_set_address(&chip->regs, ST7920_DDRAM, 0);
	chip->regs.decrement = false;
	chip->busy_until = panel->now + T_CLEAR_NS;
	if (!chip->regs.has_cleared)
		chip->init_wait_until = panel->now + FIRST_CLEAR_NS;
	chip->regs.has_cleared = true;
	panel->count.clears++;
}

/* These two return whether the instruction is one. */
static bool st7920_execute_basic(struct panel *panel, u8 instruction)
{
	struct st7920_registers *regs = &panel->st7920.regs;

	if (instruction & BIT(7)) {
		st7920_set_address(regs, ST7920_DDRAM, instruction & 0x7f);
	} else if (instruction & BIT(6)) {
		if (regs->scrolling)
			return false;
		st7920_set_address(regs, ST7920_CGRAM, instruction & 0x3f);
	} else if (instruction >> 3 == 3) {
		st7920_shift(regs, instruction & BIT(2));
	} else if (instruction & BIT(4)) {
		st7920_step(regs, !(instruction & BIT(2)));
	} else if (instruction & BIT(3)) {
		regs->display = instruction & BIT(2);
		regs->cursor = instruction & BIT(1);
		regs->blink = instruction & BIT(0);
	} else if (instruction & BIT(2)) {
		regs->decrement = !(instruction & BIT(1));
		regs->shift_on_write = instruction & BIT(0);
	} else if (instruction & BIT(1)) {
		st7920_set_address(regs, ST7920_DDRAM, 0);
		regs->shift = 0;
	} else if (instruction) {
		st7920_clear(panel);
	}
	return instruction;
}

static bool st7920_execute_extended(struct st7920_registers *regs, u8 instruction, bool is_x)
{
	switch (instruction) {
	case 0x01:
		regs->standby = true;
		return true;
	case 0x02 ... 0x03:
		regs->scrolling = instruction & 1;
		return true;
	case 0x04 ... 0x07:
		regs->reversed ^= BIT(instruction & 3);
		return true;
	case 0x40 ... 0x7f:
		if (regs->scrolling)
			regs->scroll = instruction % ST7920_ROWS;
		return regs->scrolling;
	case 0x80 ... 0xff:
		if (!is_x)
			regs->y = instruction & 0x7f;
		regs->awaits_x = !is_x;
		st7920_set_address(regs, ST7920_GDRAM, instruction & 0x7f);
		return true;
	}
	return false;
}

static void st7920_execute(struct panel *panel, u8 instruction)
{
	struct st7920_registers *regs = &panel->st7920.regs;
	bool is_x = regs->awaits_x, legal = true;

	regs->awaits_x = false;
	regs->standby = false;
	if (instruction >> 5 == 1)
		st7920_set_function(panel, instruction);
	else if (regs->extended)
		legal = st7920_execute_extended(regs, instruction, is_x);
	else
		legal = st7920_execute_basic(panel, instruction);
	/* A second nibble of 3 may be the host's way of regaining step, whatever came first. */
	if (!legal && !(regs->four_bit && (instruction & 0xf) == 3))
		violate(panel, V_ILLEGAL_COMMAND);
	st7920_light(panel);
}

/* Nothing is stored until a word is whole. */
static void st7920_store(struct panel *panel, u8 byte)
{
	struct st7920_registers *regs = &panel->st7920.regs;
	u16 *word;

	regs->low_byte = !regs->low_byte;
	if (regs->low_byte) {
		regs->high_byte = byte;
		return;
	}
	word = st7920_addressed_word(panel);
	if (word)
		*word = regs->high_byte << 8 | byte;
	st7920_step(regs, regs->decrement);
	if (regs->shift_on_write && regs->memory == ST7920_DDRAM)
		st7920_shift(regs, regs->decrement);
}

void st7920_take(struct panel *panel, bool rs, u8 byte)
{
	panel->st7920.busy_until = panel->now + panel->config.busy_ns;
	if (rs)
		st7920_store(panel, byte);
	else
		st7920_execute(panel, byte);
}

/* The output register is loaded after a read, so the first after an address is a dummy. */
void st7920_fetch(struct panel *panel)
{
	struct st7920_registers *regs = &panel->st7920.regs;
	const u16 *word = st7920_addressed_word(panel);

	panel->st7920.busy_until = panel->now + panel->config.busy_ns;
	if (word)
		regs->output = regs->low_byte ? *word : *word >> 8;
	if (regs->low_byte)
		st7920_step(regs, regs->decrement);
	regs->low_byte = !regs->low_byte;
}

bool st7920_too_early(struct panel *panel, const struct strobe *strobe)
{
	const struct st7920 *chip = &panel->st7920;

	if (in_reset(panel)) {
		drop_byte(panel, V_WRITE_IN_RESET);
	} else if (panel->now < chip->awake_at) {
		drop_byte(panel, V_POWER_ON_WAIT);
	} else if (panel->now < chip->busy_until) {
		drop_byte(panel, V_WRITE_WHILE_BUSY);
	} else if (panel->now < chip->init_wait_until) {
		drop_byte(panel, V_INIT_WAIT);
	} else {
		check_leading_edge(panel, strobe, chip->busy_until);
		return false;
	}
	return true;
}

const struct controller st7920_controller = {
	.name = "st7920",
	.configure = st7920_configure,
	.power_on = st7920_power_on,
	.scramble = st7920_scramble,
	.reset = st7920_reset,
	.leave_reset = st7920_leave_reset,
	.reset_pulse = st7920_reset_pulse,
	.edges = st7920_edges,
	.write = st7920_write,
	.read = st7920_read,
	.output = st7920_output,
	.access = { T_DDR_NS, V_TDDR },
	.output_hold_ns = T_H_NS,
	.get_state = st7920_get_state,
	.get_glass = st7920_get_glass,
};
