// SPDX-License-Identifier: GPL-2.0
/*
 * Character modules with a Sunplus SPLC780 or another controller of the HD44780 type.
 * Here an address is the instruction that selects it, so one byte covers both RAMs.
 */
#include "splc780.h"

/* Display RAM is one line of 80 characters, or two of 40. */
#define CHARACTERS	80
#define LINE_LENGTH	40
#define SECOND_LINE	0x40
#define CGRAM_SIZE	64
#define ADDRESSES	256
#define MAX_CHIPS	2	/* on a 40x4 */
/* Fewer would hide from the charlcd backend how a row ends. */
#define MIN_COLUMNS	4

/* Sunplus's maxima from -20 to 75 C; the modules' datasheets give only typical times. */
#define DEFAULT_BUSY_NS		100000
#define CLEAR_BUSY_TIMES	41
#define MIN_CLEAR_US		100
#define MAX_CLEAR_US		100000
/* The datasheet's waits after the first and the later steps of initialisation */
#define FIRST_INIT_NS		4100000
#define LATER_INIT_NS		100000
/* tADD: the address counter settles this long after the busy flag clears. */
#define T_ADD_NS		8000

struct splc780 {
	const struct splc780_variant *variant;
	struct monolcd *lcd;
	struct monolcd_text *text;
	u32 columns, rows;
	u32 buffer_width;		/* where in a line the third or fourth row begins */
	bool split_row;			/* the right half of the only row is the second line */
	u32 clear_us;			/* 0 if it follows the busy time */
	unsigned int chip_count;
	struct splc780_chip chips[MAX_CHIPS];
};

/* One chip's display RAM, with the second line, if any, straight after the first. */
struct splc780_layout {
	u8 codes[CHARACTERS];
	DECLARE_BITMAP(in_view, CHARACTERS);
	unsigned int shift;
	int cursor;
};

static const struct monolcd_cycle splc780_instruction = {
	.busy_times = 1, .status_mask = BUSY_FLAG,
};

static const struct monolcd_cycle splc780_data = {
	.address = MONOLCD_REGISTER, .busy_times = 1, .status_mask = BUSY_FLAG,
};

static void splc780_send(struct splc780_chip *chip, const struct monolcd_cycle *cycle, u8 byte)
{
	monolcd_bus_write(chip->panel->lcd->bus, BIT(chip->index), cycle, byte);
}

void splc780_instruct(struct splc780_chip *chip, u8 instruction)
{
	splc780_send(chip, &splc780_instruction, instruction);
}

static void splc780_set(struct splc780_chip *chip, int *reg, u8 instruction)
{
	if (monolcd_register_changes(reg, instruction))
		splc780_instruct(chip, instruction);
}

static u32 splc780_clear_ns(struct splc780 *panel)
{
	return READ_ONCE(panel->clear_us) * NSEC_PER_USEC ?:
	       max(CLEAR_BUSY_TIMES * monolcd_bus_busy_time(panel->lcd->bus),
		   panel->variant->clear_ns);
}

/* The mirror has display RAM first. */
static unsigned int splc780_mirrored(const struct splc780_chip *chip, u8 address)
{
	return chip->index * ADDRESSES + (address ^ SET_DDRAM);
}

static unsigned int splc780_line_length(const struct splc780_chip *chip)
{
	return chip->function & TWO_LINES ? LINE_LENGTH : CHARACTERS;
}

/* The address of a layout's character; after the last comes the first. */
static u8 splc780_address(const struct splc780_chip *chip, unsigned int index)
{
	unsigned int length = splc780_line_length(chip);

	return SET_DDRAM + index % CHARACTERS / length * SECOND_LINE + index % length;
}

/* Where the counter is after a layout's character has been written */
static int splc780_address_after(const struct splc780_chip *chip, unsigned int index)
{
	if (chip->panel->variant->long_lines && !((index + 1) % splc780_line_length(chip)))
		return MONOLCD_UNKNOWN;
	return splc780_address(chip, index + 1);
}

/* Writes one byte of either RAM, unless the chip has it already. The counter goes on to @next. */
static void splc780_put(struct splc780_chip *chip, u8 address, u8 byte, int next)
{
	struct monolcd_mirror *mirror = &chip->panel->lcd->mirror;

	if (!monolcd_mirror_diff(mirror, splc780_mirrored(chip, address), byte))
		return;

	splc780_set(chip, &chip->address, address);
	splc780_send(chip, &splc780_data, byte);
	monolcd_mirror_set(mirror, splc780_mirrored(chip, address), byte);
	chip->address = next;
}

static u8 splc780_function(const struct splc780 *panel, const struct monolcd_page *page)
{
	const struct monolcd_modes *modes = &page->modes;
	u8 table = ARRAY_SIZE(panel->variant->tables) - 1;

	while (table && panel->variant->tables[table] != page->rom)
		table--;
	return FUNCTION | table | (monolcd_bus_is_narrow(panel->lcd->bus) ? 0 : EIGHT_BITS) |
	       (modes->two_lines || panel->split_row ? TWO_LINES : 0) |
	       (modes->large_font ? LARGE_FONT : 0);
}

/* The busy flag cannot be read until the bus width is settled. */
void splc780_send_blindly(struct splc780_chip *chip, u8 byte, bool one_strobe, u32 least_ns)
{
	const struct monolcd_cycle cycle = {
		.least_ns = least_ns, .busy_times = 1, .status_mask = BUSY_FLAG,
		.blind = true, .one_strobe = one_strobe,
	};

	splc780_send(chip, &cycle, byte);
}

/*
 * Three strobes of "8 bits" end in 8-bit mode from any state. Mid-byte, the first completes
 * some other instruction, at worst Home. Only this may set the lines and the font.
 */
static void splc780_regain_control(struct splc780_chip *chip, u8 function)
{
	splc780_send_blindly(chip, function | EIGHT_BITS, true,
			     max_t(u32, FIRST_INIT_NS, splc780_clear_ns(chip->panel)));
	splc780_send_blindly(chip, function | EIGHT_BITS, true, LATER_INIT_NS);
	splc780_send_blindly(chip, function | EIGHT_BITS, true, LATER_INIT_NS);
	if (!(function & EIGHT_BITS))
		splc780_send_blindly(chip, function, true, LATER_INIT_NS);
	splc780_send_blindly(chip, function, false, 0);
}

static void splc780_initialise(struct splc780_chip *chip, u8 function)
{
	struct splc780 *panel = chip->panel;

	panel->variant->regain_control(chip, function);
	splc780_instruct(chip, ENTRY_MODE | INCREMENT);

	chip->function = function;
	chip->control = MONOLCD_UNKNOWN;
	chip->address = MONOLCD_UNKNOWN;
	chip->shift = MONOLCD_UNKNOWN;
	/* The datasheet does not say where characters end up when the line count changes. */
	bitmap_clear(panel->lcd->mirror.known, splc780_mirrored(chip, SET_DDRAM), ADDRESSES / 2);
}

static void splc780_restart(struct monolcd *lcd)
{
	struct splc780 *panel = lcd->priv;
	u8 function = splc780_function(panel, monolcd_text_render(panel->text));
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		splc780_initialise(&panel->chips[i], function);
}

static void splc780_place_cell(struct splc780_chip *chip, const struct monolcd_page *page,
			       struct splc780_layout *layout, unsigned int x, unsigned int y)
{
	struct splc780 *panel = chip->panel;
	unsigned int length = splc780_line_length(chip), half = panel->columns / 2;
	unsigned int start = (panel->split_row ? x / half : y % 2) * length;
	unsigned int offset = panel->split_row ? x % half : x;

	if (start == CHARACTERS)
		return;
	if (y >= 2 && panel->chip_count == 1)
		offset += panel->buffer_width;

	layout->codes[start + offset] = page->codes[y * panel->columns + x];
	__set_bit(start + (offset + layout->shift) % length, layout->in_view);
	if (x == page->cursor_x && y == page->cursor_y)
		layout->cursor = start + offset;
}

static void splc780_lay_out(struct splc780_chip *chip, const struct monolcd_page *page,
			    struct splc780_layout *layout)
{
	unsigned int rows = chip->panel->rows / chip->panel->chip_count, x, y;

	*layout = (struct splc780_layout){
		.shift = page->modes.shift % splc780_line_length(chip),
		.cursor = -1,
	};
	memset(layout->codes, ' ', sizeof(layout->codes));
	for (y = chip->index * rows; y < (chip->index + 1) * rows; y++) {
		for (x = 0; x < chip->panel->columns; x++)
			splc780_place_cell(chip, page, layout, x, y);
	}
}

static void splc780_go_home(struct splc780_chip *chip, u8 instruction)
{
	const struct monolcd_cycle slow = {
		.least_ns = splc780_clear_ns(chip->panel), .status_mask = BUSY_FLAG,
	};

	splc780_send(chip, &slow, instruction);
	/* Not every compatible chip's Clear sets the address. */
	chip->address = instruction == HOME ? SET_DDRAM : MONOLCD_UNKNOWN;
	chip->shift = 0;
}

static void splc780_shift(struct splc780_chip *chip, unsigned int shift)
{
	unsigned int length = splc780_line_length(chip), left, steps;

	if (chip->shift == MONOLCD_UNKNOWN)
		splc780_go_home(chip, HOME);

	left = (shift + length - chip->shift) % length;
	for (steps = min(left, length - left); steps; steps--)
		splc780_instruct(chip, left <= length / 2 ? SHIFT_LEFT : SHIFT_RIGHT);
	chip->shift = shift;
}

/* Clear is slow and blanks everything, so it is for an empty page that has much to erase. */
static void splc780_clear_if_quicker(struct splc780_chip *chip, const struct splc780_layout *layout)
{
	struct monolcd *lcd = chip->panel->lcd;
	unsigned int i, address, to_erase = 0;

	if (memchr_inv(layout->codes, ' ', sizeof(layout->codes)))
		return;

	for_each_set_bit(i, layout->in_view, CHARACTERS) {
		address = splc780_mirrored(chip, splc780_address(chip, i));
		to_erase += monolcd_mirror_knows(&lcd->mirror, address) &&
			    lcd->mirror.bytes[address] != ' ';
	}
	if (to_erase * monolcd_bus_busy_time(lcd->bus) <= splc780_clear_ns(chip->panel))
		return;

	splc780_go_home(chip, CLEAR);
	for (i = 0; i < CHARACTERS; i++)
		monolcd_mirror_set(&lcd->mirror, splc780_mirrored(chip, splc780_address(chip, i)),
				   ' ');
}

/* Only addresses that are in view are ever written. Returns the Display Control to end with. */
static u8 splc780_show_page(struct splc780_chip *chip, const struct monolcd_page *page)
{
	u8 function = splc780_function(chip->panel, page);
	struct splc780_layout layout;
	unsigned int i;

	if (function != chip->function)
		splc780_initialise(chip, function);
	splc780_lay_out(chip, page, &layout);
	splc780_clear_if_quicker(chip, &layout);

	for (i = 0; i < CGRAM_SIZE; i++) {
		const struct monolcd_slot *slot = &page->slots[i / MONOLCD_GLYPH_ROWS];

		if (slot->used)
			splc780_put(chip, SET_CGRAM + i, slot->rows[i % MONOLCD_GLYPH_ROWS],
				    i + 1 < CGRAM_SIZE ? SET_CGRAM + i + 1 : MONOLCD_UNKNOWN);
	}
	for_each_set_bit(i, layout.in_view, CHARACTERS)
		splc780_put(chip, splc780_address(chip, i), layout.codes[i],
			    splc780_address_after(chip, i));
	splc780_shift(chip, layout.shift);

	if (layout.cursor < 0 || !(page->modes.cursor || page->modes.blink))
		return CONTROL | DISPLAY;
	splc780_set(chip, &chip->address, splc780_address(chip, layout.cursor));
	return CONTROL | DISPLAY | (page->modes.cursor ? CURSOR : 0) |
	       (page->modes.blink ? BLINK : 0);
}

static void splc780_update(struct monolcd *lcd)
{
	struct splc780 *panel = lcd->priv;
	const struct monolcd_page *page = monolcd_text_render(panel->text);
	struct splc780_chip *chip;

	for (chip = panel->chips; chip < panel->chips + panel->chip_count; chip++)
		splc780_set(chip, &chip->control,
			    page->modes.display ? splc780_show_page(chip, page) : CONTROL);
	lcd->want_light = page->modes.light;
}

static bool splc780_holds_address(struct splc780_chip *chip)
{
	int address = chip->address;
	u8 status;

	/* Address 0 reads the same as a bus that floats low, so move off it to ask. */
	if (address == MONOLCD_UNKNOWN || address == SET_DDRAM || address == SET_CGRAM)
		splc780_set(chip, &chip->address, SET_DDRAM + 1);
	status = monolcd_bus_read_status(chip->panel->lcd->bus, chip->index, T_ADD_NS);
	if ((status ^ chip->address) & (chip->address & SET_DDRAM ? 0x7f : CGRAM_SIZE - 1))
		return false;

	if (address == SET_DDRAM && chip->control & (CURSOR | BLINK))
		splc780_set(chip, &chip->address, address);
	return true;
}

static bool splc780_responds(struct monolcd *lcd)
{
	struct splc780 *panel = lcd->priv;

	return splc780_holds_address(&panel->chips[0]) &&
	       (panel->chip_count == 1 || splc780_holds_address(&panel->chips[1]));
}

static void splc780_store(struct monolcd *lcd, const u8 *bytes, unsigned int count)
{
	struct splc780_chip *chip = ((struct splc780 *)lcd->priv)->chips;

	if (monolcd_bus_is_narrow(lcd->bus)) {
		splc780_set(chip, &chip->address, SET_DDRAM);
	} else {
		/* With DB6 and DB7 crossed, address 0 is CGRAM's, which reads back just as well. */
		splc780_set(chip, &chip->address, chip->panel->variant->long_lines ?
			    ADDRESSES - 1 : splc780_address(chip, CHARACTERS - 1));
		splc780_send(chip, &splc780_data, *bytes);
	}
	monolcd_bus_write_run(lcd->bus, BIT(0), &splc780_data, bytes, count);
	chip->address = MONOLCD_UNKNOWN;
}

static u8 splc780_fetch(struct monolcd *lcd, unsigned int address)
{
	struct splc780_chip *chip = &((struct splc780 *)lcd->priv)->chips[address / ADDRESSES];

	splc780_instruct(chip, address % ADDRESSES ^ SET_DDRAM);
	chip->address = MONOLCD_UNKNOWN;
	return monolcd_bus_read(lcd->bus, chip->index, &splc780_data);
}

static void splc780_slip_nibble(struct monolcd *lcd)
{
	splc780_send_blindly(((struct splc780 *)lcd->priv)->chips, FUNCTION, true, FIRST_INIT_NS);
}

static const struct monolcd_ops splc780_ops = {
	.restart = splc780_restart,
	.update = splc780_update,
	.responds = splc780_responds,
	.store = splc780_store,
	.fetch = splc780_fetch,
	.slip_nibble = splc780_slip_nibble,
};

static ssize_t clear_time_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct monolcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lu\n", DIV_ROUND_UP(splc780_clear_ns(lcd->priv), NSEC_PER_USEC));
}

static ssize_t clear_time_us_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct monolcd *lcd = dev_get_drvdata(dev);
	u32 us;

	if (monolcd_parse_range(buf, 0, MAX_CLEAR_US, &us) || (us && us < MIN_CLEAR_US))
		return -EINVAL;

	WRITE_ONCE(((struct splc780 *)lcd->priv)->clear_us, us);
	return monolcd_redraw(lcd, count);
}
static DEVICE_ATTR_RW(clear_time_us);

static struct attribute *splc780_attrs[] = { &dev_attr_clear_time_us.attr, NULL };
static const struct attribute_group splc780_group = { .attrs = splc780_attrs };

static int splc780_configure(struct splc780 *panel, struct device *dev)
{
	bool shares_lines;
	int ret;

	ret = monolcd_read_range(dev, "display-height-chars", 1, 4, 1, &panel->rows);
	if (ret)
		return ret;

	ret = monolcd_read_range(dev, "display-width-chars", MIN_COLUMNS, LINE_LENGTH, 1,
				 &panel->columns);
	if (ret)
		return ret;

	shares_lines = panel->rows > 2 && panel->chip_count == 1;
	if (shares_lines ? panel->columns > LINE_LENGTH / 2 :
			   panel->chip_count == 2 && panel->rows != 4)
		return monolcd_invalid_property(dev, "enable-gpios",
						"have 2 lines for 4 rows of more than 20, and 1 for fewer rows");

	panel->split_row = device_property_read_bool(dev, "sunplus,split-row");
	if (panel->split_row && (panel->rows != 1 || panel->columns % 2))
		return monolcd_invalid_property(dev, "sunplus,split-row",
						"be for one row of even width");

	ret = monolcd_read_optional(dev, "clear-time-us", MIN_CLEAR_US, MAX_CLEAR_US, 1,
				    &panel->clear_us);
	if (ret)
		return ret;

	panel->buffer_width = panel->columns;
	return monolcd_read_optional(dev, "internal-buffer-width", panel->columns,
				     LINE_LENGTH - (shares_lines ? panel->columns : 0), 1,
				     &panel->buffer_width);
}

const struct monolcd_pin splc780_pins[] = {
	{ "enable", MONOLCD_LINE_STROBE, 1, MAX_CHIPS },
	{ "rw", MONOLCD_LINE_RW, 0, 1 },
	{ "rs", MONOLCD_LINE_REGISTER, 1, 1 },
	{ }
};

static const struct monolcd_rom *const splc780_roms[] = {
	&monolcd_rom_unknown, &monolcd_rom_japanese, &monolcd_rom_cyrillic, &monolcd_rom_european,
	&monolcd_rom_western, &monolcd_rom_hebrew, &monolcd_rom_raw, NULL
};

/* The timing is for 2.7 to 4.5 V, which is slower than at 5 V. */
static const struct splc780_variant splc780_variant = {
	.interface = {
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
	.clear_ns = CLEAR_BUSY_TIMES * DEFAULT_BUSY_NS,
};

static int splc780_probe(struct platform_device *pdev)
{
	const struct splc780_variant *variant = device_get_match_data(&pdev->dev);
	struct monolcd_generator generator = {
		.rom_property = "sunplus,charset",
		.slots = CGRAM_SIZE / MONOLCD_GLYPH_ROWS,
	};
	struct device *dev = &pdev->dev;
	struct monolcd_bus *bus;
	struct splc780 *panel;
	unsigned int i;
	int ret;

	if (!variant)
		return -ENODEV;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->variant = variant;
	panel->lcd = devm_monolcd_create(dev, &variant->interface, &splc780_ops, panel);
	if (IS_ERR(panel->lcd))
		return PTR_ERR(panel->lcd);

	bus = panel->lcd->bus;
	panel->chip_count = monolcd_bus_count_lines(bus, MONOLCD_LINE_STROBE, MAX_CHIPS);
	for (i = 0; i < panel->chip_count; i++) {
		panel->chips[i] = (struct splc780_chip){ panel, i };
		monolcd_bus_wire_chip(bus, i, 0, MONOLCD_LINE_STROBE + i);
	}

	ret = splc780_configure(panel, dev);
	if (ret)
		return ret;

	generator.roms = monolcd_bus_is_narrow(bus) ? variant->narrow_roms : variant->roms;
	generator.rom = generator.roms[0];
	/* The halves of a split row would each shift on their own. */
	generator.shifts = !panel->split_row && !variant->long_lines;
	generator.has_large_font = !panel->split_row;
	panel->text = devm_monolcd_text_create(panel->lcd, panel->columns, panel->rows, &generator);
	if (IS_ERR(panel->text))
		return PTR_ERR(panel->text);

	ret = devm_monolcd_start(panel->lcd, DEFAULT_BUSY_NS, MAX_CHIPS * ADDRESSES);
	if (ret)
		return ret;

	ret = devm_monolcd_add_group(panel->lcd, &splc780_group, NULL);
	return ret ?: devm_monolcd_text_publish(panel->text);
}

static const struct of_device_id splc780_of_match[] = {
	{ .compatible = "sunplus,splc780", .data = &splc780_variant },
	{ .compatible = "winstar,ws0010", .data = &ws0010_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, splc780_of_match);

static struct platform_driver splc780_driver =
	MONOLCD_DRIVER("monolcd-splc780", splc780_of_match, splc780_probe);
module_platform_driver(splc780_driver);

MODULE_DESCRIPTION("SPLC780, HD44780 and WS0010 character modules on GPIO lines");
MODULE_LICENSE("GPL");
