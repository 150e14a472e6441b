// SPDX-License-Identifier: GPL-2.0
/* Splits a stream into text and escapes, and applies charlcd's escapes. */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat.h"
#include "parser.h"

#define SI		0x0f
#define ESC		0x1b
#define MAX_PARAMETER	9999

/* Takes any run of x and y, each with a number, up to ';'. A malformed run does nothing. */
static void apply_charlcd_move(struct monolcd_writer *writer, const char *text)
{
	unsigned int x = writer->at->x, y = writer->at->y, *axis;

	while (*text != ';') {
		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return;

		axis = *text++ == 'x' ? &x : &y;
		for (*axis = 0; isdigit(*text); text++)
			*axis = min_t(unsigned int, *axis * 10 + *text - '0', MONOLCD_FAR_AWAY);
	}
	monolcd_move(writer, x, y);
}

static void apply_charlcd(struct monolcd_writer *writer, const char *text)
{
	struct monolcd_screen *screen = writer->screen;
	struct monolcd_modes *modes = &screen->modes;
	char code = text[0];

	switch (code) {
	case 'D':
	case 'd':
		modes->display = code == 'D';
		break;
	case 'C':
	case 'c':
		modes->cursor = code == 'C';
		break;
	case 'B':
	case 'b':
		modes->blink = code == 'B';
		break;
	case 'F':
	case 'f':
		modes->large_font = code == 'F';
		break;
	case 'N':
	case 'n':
		modes->two_lines = code == 'N';
		break;
	case '+':
	case '-':
		modes->light = code == '+';
		break;
	case '*':
		screen->flash_requested = true;
		break;
	case 'l':
	case 'r':
		monolcd_step(writer, code == 'l' ? -1 : 1);
		break;
	case 'L':
	case 'R':
		monolcd_shift(screen, code == 'L' ? 1 : -1);
		break;
	case 'k':
		monolcd_erase_rest_of_row(writer);
		break;
	case 'I':
		monolcd_reset(writer);
		modes->light = false;
		break;
	case 'G':
		monolcd_define_glyph(screen, text + 1);
		break;
	case 'x':
	case 'y':
		apply_charlcd_move(writer, text);
		break;
	}
}

static enum monolcd_parser_state parse_charlcd(struct monolcd_parser *parser, u8 byte)
{
	char *text = parser->text;

	text[parser->length++] = byte;
	text[parser->length] = '\0';
	if (byte != ';' && strchr("Gxy", text[0]))
		return parser->length < MONOLCD_ESCAPE_LENGTH ? MONOLCD_IN_CHARLCD :
								MONOLCD_IN_TEXT;

	apply_charlcd(&parser->writer, text);
	return MONOLCD_IN_TEXT;
}

static enum monolcd_parser_state parse_ansi(struct monolcd_parser *parser, u8 byte)
{
	u16 *parameter = &parser->parameters[parser->last];

	if (byte == 'L' && !parser->length)
		return MONOLCD_IN_CHARLCD;

	if (byte >= '@') {
		monolcd_apply_ansi(parser, byte);
		return byte == 'm' ? MONOLCD_AFTER_RENDITION : MONOLCD_IN_TEXT;
	}

	parser->length = 1;
	if (isdigit(byte))
		*parameter = min(*parameter * 10 + byte - '0', MAX_PARAMETER);
	else if (byte == ';' && parser->last < MONOLCD_MAX_PARAMETERS - 1)
		parser->last++;
	else
		parser->marker = byte;
	return MONOLCD_IN_ANSI;
}

static enum monolcd_parser_state parse_short_escape(u8 byte)
{
	return byte < '0' ? MONOLCD_IN_SHORT_ESCAPE : MONOLCD_IN_TEXT;
}

static enum monolcd_parser_state parse_escape(struct monolcd_parser *parser, u8 byte)
{
	if (byte == ']')
		return MONOLCD_IN_COMMAND;
	if (strchr("PX^_", byte))
		return MONOLCD_IN_STRING;
	if (byte != '[') {
		monolcd_apply_short_escape(parser, byte);
		return parse_short_escape(byte);
	}

	parser->length = 0;
	parser->marker = 0;
	parser->last = 0;
	memset(parser->parameters, 0, sizeof(parser->parameters));
	return MONOLCD_IN_ANSI;
}

static enum monolcd_parser_state parse_text(struct monolcd_writer *writer, u8 byte)
{
	if (byte < ' ')
		monolcd_end_sequence(writer);

	switch (byte) {
	case ESC:
		return MONOLCD_IN_ESCAPE;
	case '\b':
		monolcd_rub_out(writer);
		break;
	case '\f':
		monolcd_clear(writer);
		break;
	case '\n':
		monolcd_newline(writer);
		break;
	case '\r':
		monolcd_carriage_return(writer);
		break;
	case '\t':
		monolcd_put_byte(writer, ' ');
		break;
	default:
		monolcd_put_byte(writer, byte);
	}
	return MONOLCD_IN_TEXT;
}

static enum monolcd_parser_state parse_byte(struct monolcd_parser *parser, u8 byte)
{
	/* TERM=linux ends a rendition with SI, which anywhere else is a user's glyph. */
	if (parser->state == MONOLCD_AFTER_RENDITION)
		return byte == SI ? MONOLCD_IN_TEXT : parse_text(&parser->writer, byte);

	/* It also resets the palette with ESC ] R, the one such command without a terminator. */
	if (parser->state == MONOLCD_IN_COMMAND) {
		if (byte == 'R')
			return MONOLCD_IN_TEXT;
		parser->state = MONOLCD_IN_STRING;
	}

	if (parser->state == MONOLCD_IN_STRING && byte != ESC && byte != '\n')
		return byte == '\a' ? MONOLCD_IN_TEXT : MONOLCD_IN_STRING;

	/* A byte that cannot be part of an escape ends it, and is then handled as text. */
	if (parser->state == MONOLCD_IN_TEXT || byte < ' ' || byte > '~')
		return parse_text(&parser->writer, byte);

	switch (parser->state) {
	case MONOLCD_IN_ESCAPE:
		return parse_escape(parser, byte);
	case MONOLCD_IN_ANSI:
		return parse_ansi(parser, byte);
	case MONOLCD_IN_CHARLCD:
		return parse_charlcd(parser, byte);
	default:
		return parse_short_escape(byte);
	}
}

/**
 * monolcd_parse() - apply the next part of a stream
 * @parser: its state
 * @bytes: text and escapes, which may be cut anywhere
 * @count: how many
 *
 * Context: Does not sleep. The caller holds the lock of the screen.
 */
void monolcd_parse(struct monolcd_parser *parser, const u8 *bytes, size_t count)
{
	while (count--)
		parser->state = parse_byte(parser, *bytes++);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_parse);
