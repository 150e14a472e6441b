# SPDX-License-Identifier: GPL-2.0
"""What becomes of each character on each ROM. Prints TAP."""

import random
import subprocess
import sys
import unicodedata
from pathlib import Path

import tap
from glass import CHARTS, Glass

TOP = Path(__file__).resolve().parents[3]
HEBREW = "אבגדהוזחטיךכלםמןנסעףפץצקרשת"
# Shows all the user's glyphs, so that a character module has no slot left.
NO_SLOTS = "\0\1\2\3\4\5\6\7"


def characters(*ranges):
    return [chr(code) for first, last in ranges for code in range(first, last + 1)
            if unicodedata.category(chr(code)) not in ("Cn", "Cs", "Co")]


# The blocks of the Latin, Greek and Cyrillic alphabets, with phonetic and archaic letters
LETTERS = [letter for letter in characters((0x41, 0x2af), (0x370, 0x52f), (0x1e00, 0x1fff))
           if letter.isalpha() and not unicodedata.name(letter).startswith("COPTIC")]


def expect(got, wanted, *context):
    assert got == wanted, f"got {got!r}, not {wanted!r}, for {context!r}"


def cut_at_random(text):
    data = text.encode()
    cuts = sorted(random.choices(range(len(data) + 1), k=3))
    return [data[start:end] for start, end in zip([0, *cuts], [*cuts, None])]


def test_the_generated_tables_are_current():
    subprocess.run([TOP / "tools/tables/generate.py", "--check"], check=True)


def test_each_character_of_a_rom_takes_no_slot():
    bell = {0x237e: "🔔"}
    for rom, chart in CHARTS.items():
        for code in set(chart) - {0}:
            expect(Glass(rom).show(chr(code).translate(bell))[0], chr(code), rom)


def test_nfc_and_nfd_agree_for_every_character_that_can_be_shown():
    composed = [character for character in characters((0xa0, 0xffff))
                if not unicodedata.is_normalized("NFD", character) and
                not unicodedata.combining(character)]
    for rom in CHARTS:
        glass, compared = Glass(rom, 4), 0
        for character in composed:
            wanted = glass.show("\f" + unicodedata.normalize("NFC", character))
            if "?" not in wanted:
                writes = cut_at_random(unicodedata.normalize("NFD", character))
                expect(glass.show("\f", *writes), wanted, rom, character)
                compared += 1
        assert compared > 800, compared


def test_nfc_and_nfd_agree_for_random_text_that_overflows_rows_and_slots():
    alphabets = [LETTERS, characters((0x3041, 0x3094), (0x30a1, 0x30fa)), "ae ≠\n"]
    for rom in CHARTS:
        for _ in range(300):
            text = "".join(random.choice(random.choice(alphabets)) for _ in range(40))
            forms = [Glass(rom, 8, 4).show(unicodedata.normalize(form, text))
                     for form in ("NFC", "NFD")]
            expect(*forms, rom, text)


def test_no_letter_becomes_a_question_mark_however_full_the_slots():
    for rom in CHARTS:
        glass = Glass(rom, 40, 16)
        for taken in range(len(NO_SLOTS) + 1):
            letters = "".join(random.sample(LETTERS, len(LETTERS)))
            # A letter can take two cells, and a page has more than a T6963C has slots.
            rows = [letters[at:at + 20] for at in range(0, len(letters), 20)]
            for first in range(0, len(rows), 15):
                text = "\n".join([NO_SLOTS[:taken], *rows[first:first + 15]])
                assert "?" not in glass.read("\f" + text), (rom, text)


def test_painted_text_has_every_letter_in_either_form():
    glass = Glass("painted", 4)
    unknown, blank = glass.show("?")[:2]
    for letter in LETTERS + characters((0x5d0, 0x5ea), (0x3041, 0x3096), (0x30a1, 0x30fa)):
        cells = glass.show("\f" + unicodedata.normalize("NFC", letter))
        assert unknown not in cells and cells[0] != blank, letter
        expect(glass.show("\f", *cut_at_random(unicodedata.normalize("NFD", letter))), cells)


def test_the_font_has_what_the_manual_lists():
    listed = characters((0xa1, 0xac), (0xae, 0x17f), (0x386, 0x3ce), (0x400, 0x45f),
                        (0x2580, 0x2593), (0xff61, 0xff9f))
    listed += HEBREW + "ȘșȚțҐґ€…←↑→↓♪♫▶⏸⏹■⏩⏪⏭⏮─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬╭╮╯╰"
    twins = "ſЀЍѐѝΆΑΒΈΕΖΗΙΊΚΜΝΟΌΡΤΥΧΪΫονАВЕЅІЇЈКМНОРСТХаеѕіїјорсухЁёｰ"
    glass = Glass("toshiba_0101", 1)
    for character in set(listed) - set(twins):
        cell, = glass.show("\f" + character)
        assert cell == character or (isinstance(cell, bytes) and any(cell)), character


def test_the_letters_of_an_alphabet_differ():
    for alphabet in (HEBREW, "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ",
                     "абвгдђежзијклљмнњопрстћуфхцчџш",
                     "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏ", characters((0xff66, 0xff9f))):
        cells = Glass("toshiba_0101", 40, 2).show("\n".join(
            "".join(alphabet[at:at + 40]) for at in (0, 40)))
        expect(len(set(cells) - {" "}), len(alphabet), alphabet)


def test_a_reader_gets_the_next_best_thing():
    for text, wanted in {
        "バグ ぱん": "ﾊﾞｸﾞ ﾊﾟﾝ", "さようなら。": "ｻﾖｳﾅﾗ｡", "コーヒー・": "ｺｰﾋｰ･",
        "Ｎｏ．７　ｘ": "No.7 x", "H₂O 70℉ №1™": "H2O 70ﾟF No1TM", "ﬁ Ⅳ ㎞ 2⅓": "fi IV km 2 1/3",
        "𝐁𝓸𝚕𝕕 ⑦": "Bold 7", "Đặng Thị Lưỡi": "Dang Thi Luoi", "ƀɗƙȥǥ": "bdkzg",
        "Жизнь": "ZizHb", "Ψυχή": "Puxn", "┏━╦╝║": "+-++|", "שָׁ한": "??", "\u1112\u1161\u11ab": "?",
    }.items():
        expect(Glass(columns=32).read(NO_SLOTS + text)[len(NO_SLOTS):], wanted)


def test_a_twin_takes_no_slot():
    expect(Glass().read("ТАРА сорех ΑΒο"), "TAPA copex ABo")
    expect(Glass("western").read("ГПФё"), "ΓΠΦë")
    expect(Glass("cyrillic").read("ΓΠΦë"), "ГПФё")
    expect(Glass().read("ГΓПΠФΦжзилы"), "@" * 11)


def test_slots_go_first_to_what_has_no_fair_stand_in():
    glass = Glass(columns=24)
    expect(glass.read("áéíóúàèì"), "@" * 8)
    expect(glass.read("ЖЯ♪"), "@@@@@aei@@@")
    expect(glass.read(HEBREW[:7]), "aeiouaeiZA@" + "@" * 7)


def test_a_glyph_out_of_view_lends_its_slot_and_gets_it_back():
    glass = Glass()
    glass.show("".join(f"\033[LG{glyph}{f'{glyph + 1:02x}' * 8};" for glyph in range(8)))
    expect(glass.read("~\\"), "@@")
    expect(glass.show("\7\6")[2:4], [b"\x08" * 8, b"\x07" * 8])
    expect(glass.read(""), "@@@@")
    expect(glass.show("\0\1\2\3\4\5")[:5], ["?", "?", b"\x08" * 8, b"\x07" * 8, b"\x01" * 8])


def test_an_accent_joins_only_the_letter_just_written():
    for text, wanted in {
        "abcuo\u0308": "abcu", "abcu\u0308": "abcü", "u\033[1;2H\u0308": "u", "ux\b\u0308": "u",
        "u\r\u0308": "u", "u\033[7m\u0308": "ü", "u\u200d\u0308": "ü", "\u0308u": "u",
    }.items():
        expect(Glass(columns=4).read("\f" + text), wanted, text)


if __name__ == "__main__":
    tap.run(tap.functions_of(sys.modules[__name__]))
