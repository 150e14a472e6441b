/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_T6963C_H
#define MONOLCD_T6963C_H

#include "../fb/fb.h"
#include "../text/text.h"

#define T6963C_SET_CURSOR	0x21
#define T6963C_SET_OFFSET	0x22
#define T6963C_SET_POINTER	0x24
#define T6963C_SET_TEXT_HOME	0x40
#define T6963C_SET_TEXT_AREA	0x41
#define T6963C_SET_GRAPHIC_HOME	0x42
#define T6963C_SET_GRAPHIC_AREA	0x43
#define T6963C_MODE_OR		0x80
#define T6963C_MODE_XOR		0x81
#define T6963C_MODE_AND		0x83
#define T6963C_MODE_ATTRIBUTE	0x84
#define T6963C_DISPLAY		0x90
#define   T6963C_BLINK		BIT(0)
#define   T6963C_CURSOR		BIT(1)
#define   T6963C_TEXT		BIT(2)
#define   T6963C_GRAPHICS	BIT(3)
#define T6963C_CURSOR_LINES(n)	(0xa0 + (n) - 1)
#define T6963C_AUTO_WRITE	0xb0
#define T6963C_AUTO_RESET	0xb2
#define T6963C_WRITE_NEXT	0xc0
#define T6963C_READ		0xc5
#define T6963C_SCREEN_PEEK	0xe0
#define T6963C_BIT_RESET	0xf0
#define T6963C_BIT_SET		0xf8

#define T6963C_CELL_HEIGHT	8
/* In dual scan the lower half has RAM of its own, here. */
#define T6963C_LOWER_HALF	0x8000
/* The offset register selects a block, in whose upper half codes 80h to FFh have their shapes. */
#define T6963C_CG_BLOCK		2048
#define T6963C_CG_FIRST_CODE	0x80
#define T6963C_CG_SIZE		1024

enum t6963c_register {
	/* Set by a command with two operands */
	T6963C_REG_POINTER,
	T6963C_REG_CURSOR,
	T6963C_REG_OFFSET,
	T6963C_REG_TEXT_HOME,
	T6963C_REG_TEXT_AREA,
	T6963C_REG_GRAPHIC_HOME,
	T6963C_REG_GRAPHIC_AREA,
	/* Set by a command that is the value */
	T6963C_REG_MODE,
	T6963C_REG_CURSOR_LINES,
	T6963C_REG_DISPLAY,
	T6963C_REG_COUNT
};

/**
 * struct t6963c - a graphic module with a character generator
 * @lcd: the display
 * @width: in dots
 * @height: in dots
 * @font_width: dots in a byte and in a character
 * @pitch: bytes in a row of graphics or of text
 * @halves: 2 in dual scan, else 1
 * @half_height: rows of dots in each
 * @span: the RAM that is used in each. Graphics scroll through it from address 0
 *	to @text_home, then come the text and the glyphs.
 * @text_home: equals @span if there is no room for a text layer
 * @graphic_home: where the picture now begins
 * @mode: how text is to be combined with graphics
 * @cells: room for one half's text or attributes
 * @registers: what the chip holds
 * @written: when it latched the last byte
 * @busy_ns: how long that byte takes
 * @auto_write: it is in auto-write mode
 */
struct t6963c {
	struct monolcd *lcd;
	u32 width;
	u32 height;
	u32 font_width;
	unsigned int pitch;
	unsigned int halves;
	unsigned int half_height;
	unsigned int span;
	unsigned int text_home;
	unsigned int graphic_home;
	u8 mode;
	u8 *cells;
	int registers[T6963C_REG_COUNT];
	ktime_t written;
	u32 busy_ns;
	bool auto_write;
};

/* chip.c: addresses are the mirror's, in which the lower half begins at @span. */
void t6963c_set(struct t6963c *panel, enum t6963c_register reg, u16 value);
unsigned int t6963c_cost(struct t6963c *panel, unsigned int address, const u8 *bytes,
			 unsigned int count);
void t6963c_put(struct t6963c *panel, unsigned int address, const u8 *bytes, unsigned int count);
void t6963c_restart(struct monolcd *lcd);
bool t6963c_responds(struct monolcd *lcd);
void t6963c_store(struct monolcd *lcd, const u8 *bytes, unsigned int count);
u8 t6963c_fetch(struct monolcd *lcd, unsigned int address);
int t6963c_peek(struct monolcd *lcd, unsigned int address);

/* update.c */
void t6963c_update(struct monolcd *lcd);

#endif
