/* SPDX-License-Identifier: GPL-2.0 */
/* Displays that lcdctl adds to panels that have none. */
#ifndef SELFTESTS_ADDING_H
#define SELFTESTS_ADDING_H

#include <glob.h>

#include "lcdctl.h"

#define ADDED		"/sys/kernel/config/monolcd"
#define SAVED		"/etc/monolcd/displays"

/* The simulator's lines */
#define FOUR_LINES	"pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 "
#define EIGHT_LINES	"pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 " FOUR_LINES
#define SPLC780_PINS	"pin_rs=8 pin_en=10 "
#define KS0108_PINS	EIGHT_LINES SPLC780_PINS "pin_cs1=12 pin_cs2=13 "
#define T6963C_PINS	EIGHT_LINES "pin_cd=8 pin_wr=10 "

static inline struct rig *bare_rig(struct wiring wiring)
{
	need_program(LCDCTL);
	shell("rm -rf " SAVED "; rmdir " ADDED "/* 2>/dev/null");
	wiring.bare = true;
	return rig_create(wiring);
}

/* The parameters that say where the rig is, and give the display its label */
static inline char *place_of(struct rig *rig)
{
	const char *label = rig->label;
	char *place;
	glob_t found;

	if (rig->wiring.on_i2c || (rig->wiring.backpack && rig->wiring.board != HC595))
		return format("i2c=%s label=%s", label, label);
	if (glob(format("/sys/bus/platform/devices/sim-%s/spi_master/*/spi*.0", label), 0, NULL,
		 &found))
		return format("gpiochip=%s label=%s", label, label);

	place = format("spi=%s %s%s label=%s", basename(found.gl_pathv[0]),
		       rig->wiring.chip ? "gpiochip=" : "", rig->wiring.chip ? label : "", label);
	globfree(&found);
	return place;
}

static inline void add_display(struct rig *rig, const char *words)
{
	succeeds(format("lcdctl add %s %s", words, place_of(rig)));
	rig_adopt(rig);
}

static inline void remove_display(struct rig *rig)
{
	succeeds(format("lcdctl remove %s", rig->label));
}

static inline void check_nothing_is_left(struct rig *rig)
{
	CHECK_STRING(succeeds("ls " ADDED "; ls /dev | grep '^lcd[0-9]' || true"), "");
	if (!rig->wiring.backpack && !rig->wiring.serial)
		CHECK_EQUAL(sim_stat(rig, "outputs"), 0);
}

#endif
