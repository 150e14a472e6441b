// SPDX-License-Identifier: GPL-2.0
/* The little of Unicode that a character cell needs: accents, stand-ins and widths. */

#include <linux/kernel.h>
#include <linux/types.h>

#include "charset.h"
#include "tables.h"

/* Each character of @from maps to the one at the same position in @to. */
struct mapping {
	const char *from;
	const char *to;
};

static const struct {
	const char *accent;
	struct mapping letters;
} compositions[] = {
	{ "`", { "ÀÈÌÒÙàèìòù", "AEIOUaeiou" } },
	{ "´", { "ÁĆÉÍĹŃÓŔŚÚÝŹ", "ACEILNORSUYZ" } },
	{ "´", { "áćéíĺńóŕśúýź", "aceilnorsuyz" } },
	{ "^", { "ÂĈÊĜĤÎĴÔŜÛŴŶ", "ACEGHIJOSUWY" } },
	{ "^", { "âĉêĝĥîĵôŝûŵŷ", "aceghijosuwy" } },
	{ "~", { "ÃĨÑÕŨãĩñõũ", "AINOUainou" } },
	{ "¯", { "ĀĒĪŌŪāēīōū", "AEIOUaeiou" } },
	{ "˘", { "ĂĔĞĬŎŬЙЎăĕğĭŏŭйў", "AEGIOUИУaegiouиу" } },
	{ "˙", { "ĊĖĠİŻċėġż", "CEGIZcegz" } },
	{ "¨", { "ÄËÏÖÜŸЁЇäëïöüÿёї", "AEIOUYЕІaeiouyеі" } },
	{ "˚", { "ÅŮåů", "AUau" } },
	{ "˝", { "ŐŰőű", "OUou" } },
	{ "ˇ", { "ČĎĚŇŘŠŤŽčěňřšž", "CDENRSTZcenrsz" } },
	{ "¸", { "ÇĢĶĻŅŖŞȘŢȚçķļņŗşșţț", "CGKLNRSSTTcklnrsstt" } },
	{ "˛", { "ĄĘĮŲąęįų", "AEIUaeiu" } },
	/* Twins: Cyrillic, Greek, and signs that Unicode encodes twice */
	{ " ", { "АВЕЅІЈКМНОРСТХаеѕіјорсух", "ABESIJKMHOPCTXaesijopcyx" } },
	{ " ", { "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΓΠΦ", "ABEZHIKMNOPTYXoГПФ" } },
	/* No-break space, D with stroke, mu, and the ohm, kelvin and angstrom signs */
	{ " ", { "\xc2\xa0Đμ\xe2\x84\xa6\xe2\x84\xaa\xe2\x84\xab", " ÐµΩKÅ" } },
};

static const struct mapping stand_ins[] = {
	{ "ÆÐĦĽŁØŒÞŦæðďđģħıľłøœþßťŧƒ", "ADHLLOOPTadddghilloopsttf" },
	{ "ҐЄУЬґєвкмнть", "ГЕYbгеBKMHTb" },
	{ "‘’‚‛′´“”„‟″«»‹›", "''''''\"\"\"\"\"<><>" },
	{ "‐‑‒–—―−¯", "--------" },
	{ "¡¢£¥¦©ª®°²³µ·¸¹º¿×÷€", "!cLY|caRo23u.,1o?x/E" },
	{ "•…⁄←↑→↓◀▲▶▼≤≥─│", "*./<^>v<^>v<>-|" },
	/* Bars round to the nearest shape that a ROM is likely to have. */
	{ "▁▂▃▄▅▆▇▉▊▋▌▍▎▏█", "____███████|||#" },
	/* Spaces of other widths */
	{ "\xe2\x80\x82\xe2\x80\x83\xe2\x80\x87\xe2\x80\x89\xe2\x80\x8a", "     " },
	{ "\xe2\x80\xaf\xe3\x80\x80", "  " },
};

static const struct {
	u32 first;
	u32 last;
} zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining marks */
	{ 0x0483, 0x0489 },	/* combining marks, Cyrillic */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian variation selectors */
	{ 0x1ab0, 0x1aff },	/* combining marks, extended */
	{ 0x1dc0, 0x1dff },	/* combining marks, supplement */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction embeddings and overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, direction isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x3099, 0x309a },	/* combining marks, kana */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte order mark */
	{ 0xe0000, 0xe01ef },	/* tags, variation selectors supplement */
};

static u32 map(const struct mapping *mapping, u32 codepoint)
{
	int index = literal_find(mapping->from, codepoint);

	return index < 0 ? 0 : literal_at(mapping->to, index);
}

u32 monolcd_decompose(u32 codepoint, u32 *accent)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(compositions); i++) {
		u32 base = map(&compositions[i].letters, codepoint);

		if (base) {
			*accent = literal_at(compositions[i].accent, 0);
			return base;
		}
	}
	return 0;
}

u32 monolcd_base_letter(u32 codepoint)
{
	u32 accent, base = monolcd_decompose(codepoint, &accent);
	unsigned int i;

	for (i = 0; !base && i < ARRAY_SIZE(stand_ins); i++)
		base = map(&stand_ins[i], codepoint);
	return base;
}

bool monolcd_is_zero_width(u32 codepoint)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(zero_width) && codepoint >= zero_width[i].first; i++)
		if (codepoint <= zero_width[i].last)
			return true;
	return false;
}
