# SPDX-License-Identifier: GPL-2.0
"""The character generator ROMs, but for the ASCII that they have in its usual place.

The tables are model-compiled from the makers' charts and have not been compared with glass.
Each entry is a code and the characters from there on. Where two cover a code, the first is its
preferred reading. Codes whose shape has no Unicode character are left out.
"""

from twins import TWINS

Runs = list[tuple[int, str]]

JAPANESE_UPPER: Runs = [
    (0x5c, "¥"),
    (0x7e, "→←"),
    (0xbb, "ｻｼｽｾｿ"),
    (0xc0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"),
    (0xd0, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"),
    (0xe0, "αäβεμσρg√"),
    (0xea, "jˣ¢Ⱡñö"),
    (0xf0, "pqθ∞ΩüΣπ"),
    (0xf9, "y千万円÷"),
    (0xff, "█"),
    (0xdf, "ﾟ"),
    (0xf2, "Θ"),
]

CHARTS: dict[str, Runs] = {
    # Hitachi A00, Sunplus -01
    "japanese": [
        (0xa1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"),
        (0xb0, "ｰｱｲｳｴｵｶｷｸｹｺ"),
        *JAPANESE_UPPER,
    ],
    # Sunplus -13, and all of -15 but its codes 80h to 9Fh
    "hebrew": [
        (0xa0, "".join(map(chr, range(0x5d0, 0x5eb)))),
        *JAPANESE_UPPER,
    ],
    # Sunplus -02
    "cyrillic": [
        (0x5c, "¢"),
        (0x7e, "↵"),
        (0xa0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
        (0xb0, "ЮЯбвгёжзийклмнпт"),
        (0xc0, "чшъыьэюя«»"),
        (0xcb, "”"),
        (0xcd, "¿"),
        (0xcf, "£"),
        (0xd7, "ⅠⅡ↑↓⇤⇥"),
        (0xe0, "ДЦЩдфцщ"),
        (0xea, "éç"),
        (0xed, "🔔◌○¼⅓½¾"),
        (0xfd, "§¶█"),
        (0x62, "Ь"),
    ],
    # Hitachi A02
    "european": [
        (0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
        (0x7f, "⌂"),
        (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
        (0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"),
        (0xa1, "¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"),
        (0xb0, "°±²³₧µ¶·ω¹º»¼½¾¿"),
        (0xc0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"),
        (0xd0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"),
        (0xe0, "àáâãäåæçèéêëìíîï"),
        (0xf0, "ðñòóôõö÷øùúûüýþÿ"),
        (0x62, "Ь"),
        (0xd8, "Ф"),
    ],
    # Sunplus -03, Sitronix 0B
    "western": [
        (0x10, "±≡"),
        (0x1a, "≈∫"),
        (0x1e, "²³"),
        (0x80, "ÇüéâäàåçêëèïîìÄÅ"),
        (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
        (0xa0, "áíóú¢£¥₧ƒ¡ÃãÕõØø"),
        (0xb0, "˙¨°`´½¼×÷≤≥«»≠√¯"),
        (0xc0, "⌠⌡∞"),
        (0xc4, "↵↑↓→←⌜⌝⌞⌟·®©"),
        (0xd0, "™†§¶ΓΔΘΛΞΠΣϒΦΨΩα"),
        (0xe0, "βγδεζηθικλμνξπρσ"),
        (0xf0, "τυχψω▼▶◀"),
    ],
    # Sitronix ST7032-0D and ST7036-0A
    "st7032": [
        (0x10, "™†§¶ΓΔΘΛΞΠΣϒΦΨΩα"),
        (0x5c, "¥"),
        (0x7e, "→←"),
        (0x80, "ÇüéâäàåçêëèïîìÄÅ"),
        (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
        (0xa1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"),
        (0xb0, "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"),
        (0xc0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"),
        (0xd0, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"),
        (0xe0, "áíóú¢£¥₧ƒ¡ÃãÕõØø"),
        (0xf0, "˙¨°`´½¼×÷≤≥«»≠√¯"),
    ],
    # The WS0010's Western European I. Its other three are japanese, cyrillic and western.
    "ws0010_european": [
        (0x5c, "¥"),
        (0x7e, "→←"),
        (0x80, "ÛÙÚÜûùúÔÒÓ"),
        (0x8b, "ôòóö¿ÊÈÉËêèéë"),
        (0x99, "Ä"),
        (0x9b, "âàáä"),
        (0xa1, "îìíï¡Ññ"),
        (0xaf, "Æ§±"),
        (0xb3, "↑↓↵ƒ£"),
        (0xbc, "¶"),
        (0xc0, "ø"),
        (0xc2, "Ðßç"),
        (0xc6, "¤"),
        (0xc8, "µØÿÃ¢ãÕõ"),
        (0xd2, "°"),
        (0xd6, "÷«»"),
        (0xdb, "×®©"),
        (0xe0, "α"),
        (0xf2, "θ∞Ω"),
        (0xff, "█"),
    ],
    # It follows code page 437 here.
    "toshiba_0101": [
        (0x60, "ÇüéâäàåçêëèïîìÄÅ"),
        (0x70, "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"),
    ],
}


def readings(runs: Runs) -> list[tuple[int, str]]:
    return [(first + offset, character) for first, characters in runs
            for offset, character in enumerate(characters)]


def characters_by_code(runs: Runs) -> dict[int, str]:
    return dict(reversed(readings(runs)))


def codes_by_character(runs: Runs) -> dict[str, int]:
    """A code also shows its character's twin, to which that one's other twins lead."""
    codes = {character: code for code, character in reversed(readings(runs))}
    twins = {TWINS[character]: code for character, code in codes.items() if character in TWINS}
    return {character: code for character, code in (twins | codes).items()
            if not character.isascii()}
