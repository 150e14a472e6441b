// SPDX-License-Identifier: GPL-2.0
/* The commands that inject faults into a panel. */
#include "controller.h"

#define MAX_ARGUMENTS	2
#define ANY		0xffffffffU

static void zero(struct panel *panel, const u32 *unused)
{
	memset(&panel->count, 0, sizeof(panel->count));
}

static void blink_phase(struct panel *panel, const u32 *phase)
{
	panel->blink_phase = *phase;
}

static void watch(struct panel *panel, const u32 *on)
{
	panel_watch(panel, *on);
}

static void busy_time(struct panel *panel, const u32 *ns)
{
	panel->config.busy_ns = *ns;
}

static void stray_strobe(struct panel *panel, const u32 *rs_and_byte)
{
	if (!panel->deaf)
		panel_write_chips(panel, all_chips(panel), rs_and_byte[0],
				  rs_and_byte[1] | (DATA_PINS & ~panel->config.wired_data));
}

static void lose_strobe(struct panel *panel, const u32 *nth)
{
	panel->strobes_until_loss = *nth;
}

static void brown_out(struct panel *panel, const u32 *unused)
{
	panel_power_on(panel, LONG_AGO);
}

static void unplug(struct panel *panel, const u32 *unused)
{
	panel->unplugged = true;
}

static void plug(struct panel *panel, const u32 *unused)
{
	panel->unplugged = false;
	panel->powered = false;
}

static void set_floating(struct panel *panel, const u32 *byte)
{
	panel->config.straps = (panel->config.straps & ~DATA_PINS) | *byte;
}

static void cut(struct panel *panel, const u32 *strobes)
{
	panel->strobes_until_flip = *strobes;
	panel->cut = !*strobes;
}

static void heal(struct panel *panel, const u32 *unused)
{
	panel->strobes_until_flip = 0;
	panel->cut = false;
}

static void heal_after(struct panel *panel, const u32 *strobes)
{
	panel->strobes_until_flip = *strobes;
	panel->cut = *strobes;
}

static void scramble(struct panel *panel, const u32 *seed)
{
	if (!panel->powered)
		return;
	panel->random = *seed;
	panel_power_on(panel, LONG_AGO);
	panel->config.controller->scramble(panel);
}

static void stuck(struct panel *panel, const u32 *line_and_level)
{
	cable_stick(&panel->cable, line_and_level[0], line_and_level[1]);
}

static void cross(struct panel *panel, const u32 *lines)
{
	cable_cross(&panel->cable, lines[0], lines[1]);
}

static void bridge(struct panel *panel, const u32 *lines)
{
	cable_bridge(&panel->cable, lines[0], lines[1]);
}

static void mend(struct panel *panel, const u32 *unused)
{
	memset(&panel->cable, 0, sizeof(panel->cable));
}

static void stall(struct panel *panel, const u32 *unused)
{
	panel->t6963c.stalled = true;
}

static void auto_write(struct panel *panel, const u32 *unused)
{
	panel->t6963c.auto_mode = T6963C_AUTO_WRITE;
	panel->t6963c.operand_count = 0;
}

static const struct command {
	const char *name;
	void (*run)(struct panel *panel, const u32 *arguments);
	u32 limits[MAX_ARGUMENTS];	/* the greatest value of each argument that it takes */
	const struct controller *only_for;
} commands[] = {
	{ "zero", zero, {}, NULL },
	{ "blink-phase", blink_phase, { 1 }, NULL },
	{ "watch", watch, { 1 }, NULL },
	{ "busy-time", busy_time, { ANY }, NULL },
	{ "stray-strobe", stray_strobe, { 1, 0xff }, NULL },
	{ "lose-strobe", lose_strobe, { ANY }, NULL },
	{ "brown-out", brown_out, {}, NULL },
	{ "unplug", unplug, {}, NULL },
	{ "plug", plug, {}, NULL },
	{ "float", set_floating, { 0xff }, NULL },
	{ "cut", cut, { ANY }, NULL },
	{ "heal", heal, {}, NULL },
	{ "heal-after", heal_after, { ANY }, NULL },
	{ "scramble", scramble, { ANY }, NULL },
	{ "stuck", stuck, { LINES - 1, 1 }, NULL },
	{ "cross", cross, { DATA_LINES - 1, DATA_LINES - 1 }, NULL },
	{ "bridge", bridge, { LINES - 1, LINES - 1 }, NULL },
	{ "mend", mend, {}, NULL },
	{ "stall", stall, {}, &t6963c_controller },
	{ "auto-write", auto_write, {}, &t6963c_controller },
};

static bool parse(const struct command *command, const char *text, u32 *arguments)
{
	size_t length = strlen(command->name);
	long long value;
	int i, used;

	if (strncmp(text, command->name, length))
		return false;
	text += length;
	for (i = 0; i < MAX_ARGUMENTS && command->limits[i]; i++) {
		if (*text != ' ' || sscanf(text, "%lli%n", &value, &used) != 1 ||
		    value < 0 || value > command->limits[i])
			return false;
		arguments[i] = value;
		text += used;
	}
	return !*text;
}

bool panel_control(struct panel *panel, s64 now, const char *text)
{
	const struct command *command;
	struct panel_counters count;
	u32 arguments[MAX_ARGUMENTS];

	for (command = commands; command < commands + ARRAY_SIZE(commands); command++) {
		if (!parse(command, text, arguments))
			continue;
		if (command->only_for && command->only_for != panel->config.controller)
			return false;
		panel_observe(panel, now);
		/* The counters tell what the host did, so a fault leaves no mark on them. */
		count = panel->count;
		command->run(panel, arguments);
		panel_propagate(panel);
		if (command->run != zero)
			panel->count = count;
		return true;
	}
	return false;
}
