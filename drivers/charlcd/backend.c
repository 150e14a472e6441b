// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's callbacks. The core reduces a stream to prints and moves; the byte that it is
 * handling tells what they stand for.
 */
#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "glue.h"

/* The core applies a write byte by byte, so an update waits this long for the rest. */
#define SETTLE_MS	8
/* After a clear, old text stays this long unless it is overwritten: less than the glass lags. */
#define HOLD_MS		50

/* A print or a shift returns this to stop the core from changing its copy of the position. */
#define POSITION_IS_SET	1

static bool accepts_calls(struct glue *glue)
{
	if (glue->phase == GLUE_UNREGISTERED || glue->phase == GLUE_SHUTTING_DOWN)
		return glue->text && glue->text->wants_banner;
	return glue->text;
}

static struct glue *begin_call(struct charlcd *core)
{
	struct glue *glue = core->drvdata;

	mutex_lock(&glue->lock);
	if (!accepts_calls(glue)) {
		mutex_unlock(&glue->lock);
		return NULL;
	}
	mutex_lock(&glue->text->lock);
	return glue;
}

static void end_call(struct glue *glue)
{
	if (!glue)
		return;

	monolcd_text_changed(glue->text, SETTLE_MS * NSEC_PER_MSEC);
	mutex_unlock(&glue->text->lock);
	mutex_unlock(&glue->lock);
}

/* Gives the glue with its display locked, or NULL if the call is to be dropped. */
DEFINE_CLASS(call, struct glue *, end_call(_T), begin_call(core), struct charlcd *core)

/*
 * The core is told of one more column than there is, and never sees the position in it. So it
 * passes on every character, and prints at least one space for a newline or an erasure.
 */
void monolcd_glue_share_position(struct glue *glue)
{
	glue->core->addr.x = min(glue->writer.at->x, glue->writer.screen->columns);
	glue->core->addr.y = glue->writer.at->y;
}

/* Prepares for anything but a character. */
static struct monolcd_writer *begin_edit(struct glue *glue)
{
	monolcd_end_sequence(&glue->writer);
	glue->writer.screen->cursor = glue->writer.at;
	return &glue->writer;
}

/* The core's own messages are cut at the end of the row, whatever the settings. */
static int print_message(struct glue *glue, int byte)
{
	struct monolcd_writer *writer = &glue->writer;

	if (writer->at->x < writer->screen->columns)
		monolcd_put_byte(writer, byte);
	return 0;
}

static int backend_print(struct charlcd *core, int byte)
{
	CLASS(call, glue)(core);

	if (!glue)
		return 0;

	if (glue->byte == GLUE_NO_BYTE)
		return print_message(glue, byte);
	/* For a newline the core fills the row with spaces, and then moves. */
	if (glue->byte == '\n')
		return 0;

	if (glue->byte == '\b') {
		monolcd_rub_out(begin_edit(glue));
	} else if (glue->byte == 'k' && byte == ' ') {
		monolcd_erase_rest_of_row(begin_edit(glue));
	} else {
		glue->writer.screen->cursor = glue->writer.at;
		monolcd_put_byte(&glue->writer, byte);
		monolcd_glue_share_position(glue);
	}
	return POSITION_IS_SET;
}

static int backend_gotoxy(struct charlcd *core, unsigned int column, unsigned int row)
{
	CLASS(call, glue)(core);
	struct monolcd_writer *writer;

	/* The core counts from the column to the end of the row in an int. */
	core->addr.x = min_t(unsigned long, core->addr.x, MONOLCD_FAR_AWAY);
	if (!glue)
		return 0;

	writer = begin_edit(glue);
	if (glue->byte == '\n')
		monolcd_newline(writer);
	else if (glue->byte == '\r')
		monolcd_carriage_return(writer);
	else if (glue->byte != 'k')
		monolcd_move(writer, core->addr.x, core->addr.y);
	monolcd_glue_share_position(glue);
	return 0;
}

static int backend_home(struct charlcd *core)
{
	CLASS(call, glue)(core);

	if (glue)
		monolcd_move(begin_edit(glue), 0, 0);
	return 0;
}

static bool is_first_open(struct glue *glue)
{
	guard(mutex)(&glue->lock);
	if (glue->phase != GLUE_UNOPENED)
		return false;
	glue->phase = GLUE_IN_USE;
	return true;
}

static int backend_clear_display(struct charlcd *core)
{
	bool first_open = is_first_open(core->drvdata);

	CLASS(call, glue)(core);

	if (!glue)
		return 0;

	if (first_open) {
		/* Nobody asked for this clear, so it spares what came through /dev/lcdN. */
		monolcd_text_drop_banner(glue->text);
	} else {
		monolcd_clear_lazily(begin_edit(glue));
		glue->text->holding = true;
		glue->text->hold_end = ktime_add_ms(ktime_get(), HOLD_MS);
	}
	return 0;
}

static void reset_screen(struct charlcd *core)
{
	CLASS(call, glue)(core);

	if (glue)
		monolcd_reset(begin_edit(glue));
}

static int backend_init_display(struct charlcd *core)
{
	reset_screen(core);
	core->addr.x = 0;
	core->addr.y = 0;
	charlcd_backlight(core, CHARLCD_OFF);
	return 0;
}

static int backend_shift_cursor(struct charlcd *core, enum charlcd_shift_dir direction)
{
	CLASS(call, glue)(core);

	if (!glue)
		return POSITION_IS_SET;

	/* A backspace is a print between two shifts, and backend_print() does all of it. */
	if (glue->byte != '\b')
		monolcd_step(begin_edit(glue), direction == CHARLCD_SHIFT_LEFT ? -1 : 1);
	monolcd_glue_share_position(glue);
	return POSITION_IS_SET;
}

static int backend_shift_display(struct charlcd *core, enum charlcd_shift_dir direction)
{
	CLASS(call, glue)(core);

	if (glue)
		monolcd_shift(glue->writer.screen, direction == CHARLCD_SHIFT_LEFT ? 1 : -1);
	return 0;
}

static int set_mode(struct charlcd *core, size_t offset, bool on)
{
	CLASS(call, glue)(core);

	if (glue) {
		glue->writer.screen->cursor = glue->writer.at;
		*(bool *)((void *)&glue->writer.screen->modes + offset) = on;
	}
	return 0;
}

static int backend_display(struct charlcd *core, enum charlcd_onoff state)
{
	return set_mode(core, offsetof(struct monolcd_modes, display), state == CHARLCD_ON);
}

static int backend_cursor(struct charlcd *core, enum charlcd_onoff state)
{
	return set_mode(core, offsetof(struct monolcd_modes, cursor), state == CHARLCD_ON);
}

static int backend_blink(struct charlcd *core, enum charlcd_onoff state)
{
	return set_mode(core, offsetof(struct monolcd_modes, blink), state == CHARLCD_ON);
}

static int backend_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	return set_mode(core, offsetof(struct monolcd_modes, large_font),
			font == CHARLCD_FONTSIZE_LARGE);
}

static int backend_lines(struct charlcd *core, enum charlcd_lines count)
{
	return set_mode(core, offsetof(struct monolcd_modes, two_lines), count == CHARLCD_LINES_2);
}

static void backend_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	CLASS(call, glue)(core);

	/* A failed registration ends by turning the backlight off. */
	if (glue && glue->phase != GLUE_UNREGISTERED) {
		glue->core_light = state == CHARLCD_ON;
		glue->writer.screen->modes.light = glue->core_light;
	}
}

/* Called after each byte of the escape, until it returns true. */
static int backend_redefine_char(struct charlcd *core, char *escape)
{
	CLASS(call, glue)(core);

	if (!strchr(escape, ';'))
		return false;
	if (glue)
		monolcd_define_glyph(glue->writer.screen, escape + 1);
	return true;
}

const struct charlcd_ops monolcd_backend_ops = {
	.backlight = backend_backlight,
	.print = backend_print,
	.gotoxy = backend_gotoxy,
	.home = backend_home,
	.clear_display = backend_clear_display,
	.init_display = backend_init_display,
	.shift_cursor = backend_shift_cursor,
	.shift_display = backend_shift_display,
	.display = backend_display,
	.cursor = backend_cursor,
	.blink = backend_blink,
	.fontsize = backend_fontsize,
	.lines = backend_lines,
	.redefine_char = backend_redefine_char,
};
