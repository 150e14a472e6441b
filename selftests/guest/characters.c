// SPDX-License-Identifier: GPL-2.0
/* Text from many languages, on the glass. selftests/host/text covers every character. */
#include "lib/text.h"

static const struct wiring western = {
	"16x2", SPLC780, 16, 2, "rom = \"western\";", "sunplus,charset = \"western\";"
};

static const struct wiring hebrew = {
	"16x2", SPLC780, 16, 2, "rom = \"hebrew\";", "sunplus,charset = \"hebrew\";"
};

static const struct example examples[] = {
	{ "the western ROM has its own codes", "Ça où ñ λ™", "\200a o\x97 \x9b \xe9\xd0",
	  &western },
	{ "Hebrew comes from its ROM", "\u05d0\u05dc\u05ea", "\xa0\xac\xba", &hebrew },
	{ "a decomposed letter is composed", "Bru\u0308cke n\u0303", "Br\365cke \xee" },
	{ "an accent reaches the last column", "0123456789abcdeo\u0308\nx",
	  "0123456789abcde\xef|x" },
	{ "an accent beyond the last column is lost", "0123456789abcdeou\u0308",
	  "0123456789abcdeo" },
	{ "decomposed Russian comes from the ROM", "чаи\u0306 е\u0308", "\300a\xb9 \xb5",
	  &fecc1602e },
	{ "voiced kana take two cells", "バンド ハ\u309aン",
	  "\xca\xde\xdd\xc4\xde \xca\xdf\xdd" },
	{ "hiragana show as katakana", "ありがとう", "\xb1\xd8\xb6\xde\xc4\xb3" },
	{ "full-width forms are narrowed", "ＶＯＬ　９％", "VOL 9%" },
	{ "compatibility forms are spelt out", "O₃ 9℃ №7 ™", "O3 9\337C No7 TM" },
	{ "twins come from the ROM", "ОРЕХ ухо ΚΑΤΟ", "OPEX yxo KATO" },
};

static void letters_fall_back_when_slots_are_full(const void *arg)
{
	struct rig *rig = text_up(japanese);

	put_bytes(node, "\n\0\1\2\3\4\5\6\7\033[H", 12);
	show(rig, "Phở Дождь ψυχή");
	CHECK(!strncmp(read_cells(rig), "Pho Dozdb puxn  ", 16));
}

/* Each of the characters, which the ROM lacks, must get a slot and a shape of its own. */
static void draws_each_character(const void *text)
{
	struct rig *rig = text_up(japanese);
	char *shapes[8];
	int i, j;

	show(rig, text);
	for (i = 0; i < 8; i++) {
		CHECK_RANGE(read_cells(rig)[i], 0, 15);
		shapes[i] = strdup(read_shape(rig, i, 0));
		CHECK(strcmp(shapes[i], "0000000000000000"));
		for (j = 0; j < i; j++)
			CHECK(strcmp(shapes[i], shapes[j]));
	}
}

static void hidden_glyphs_lend_their_slots(const void *arg)
{
	struct rig *rig = text_up(japanese);
	int glyph;

	for (glyph = 0; glyph < 8; glyph++)
		put(node, format("\033[LG%d" USER_SHAPE ";", glyph));
	show(rig, "~\\");
	CHECK_STRING(read_shape(rig, 0, 0), "0000081502000000");
	CHECK_STRING(read_shape(rig, 1, 0), "0010080402010000");
	show(rig, "\7\6");
	CHECK_STRING(read_shape(rig, 0, 0), "0000081502000000");
	CHECK_STRING(read_shape(rig, 2, 0), USER_SHAPE);
	CHECK_STRING(read_shape(rig, 3, 0), USER_SHAPE);
}

static void nfc_and_nfd_give_the_same_glass(const void *wiring)
{
	static const char *const forms[][2] = {
		{ "é", "e\u0301" }, { "Å", "A\u030a" }, { "ř", "r\u030c" }, { "й", "и\u0306" },
		{ "ệ", "e\u0323\u0302" }, { "ώ", "ω\u0301" }, { "ぽ", "ほ\u309a" },
		{ "≠", "=\u0338" }, { "Ș", "S\u0326" }, { "ΐ", "ι\u0308\u0301" },
	};
	struct rig *rig = text_up(*(const struct wiring *)wiring);
	unsigned int round, i, chosen[6];
	struct glass *composed;
	const char *byte;

	for (round = 0; round < 3; round++) {
		put(node, "\f");
		for (i = 0; i < ARRAY_SIZE(chosen); i++) {
			chosen[i] = random_below(ARRAY_SIZE(forms));
			show(rig, forms[chosen[i]][0]);
		}
		composed = copy_glass(read_glass(rig));
		show(rig, "\f");
		CHECK(!glass_shows(rig, composed));
		for (i = 0; i < ARRAY_SIZE(chosen); i++) {
			for (byte = forms[chosen[i]][1]; *byte; byte++)
				show(rig, format("%c", *byte));
		}
		CHECK_GLASS(rig, composed);
	}
}

int main(void)
{
	static const char *const drawn[][2] = {
		{ "Greek", "έώλξζψΔδ" },
		{ "Hebrew", "אבגדהוזח" },
		{ "Serbian", "ђљњћџЂЉЊ" },
		{ "Latin Extended-A", "ŋŧĳŀĸŉŊŦ" },
		{ "boxes and shades", "┌─┐├╬░▒▓" },
		{ "player symbols", "♪♫▶⏸⏹⏭⏮⏏" },
		{ "Vietnamese", "ệộạàĐỹêă" },
	};
	unsigned int i;

	begin_tests();
	for (i = 0; i < ARRAY_SIZE(examples); i++)
		run_on_both_nodes(shows_example, &examples[i], examples[i].name);
	run_on_both_nodes(letters_fall_back_when_slots_are_full, NULL,
			  "letters are transliterated when the slots are full");
	run_on_both_nodes(hidden_glyphs_lend_their_slots, NULL, "a hidden glyph lends its slot");
	run_on_both_nodes(nfc_and_nfd_give_the_same_glass, &fecc1602e, "NFC and NFD look the same");
	run_test(nfc_and_nfd_give_the_same_glass, &fecg24064b, "so they do on a T6963C");
	run_test(nfc_and_nfd_give_the_same_glass, &fdcg12864b, "so they do on a KS0108");
	for (i = 0; i < ARRAY_SIZE(drawn); i++)
		run_test(draws_each_character, drawn[i][1], "the font has %s", drawn[i][0]);
	return end_tests();
}
