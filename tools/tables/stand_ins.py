# SPDX-License-Identifier: GPL-2.0
"""What a reader would accept in place of a character: a plainer one, or several."""

import re
from typing import NamedTuple

from font import FONT
from twins import TWINS, pairs
from ucd import BY_NAME, CHARACTERS, COMPOSITIONS

# As MONOLCD_MAX_EXPANSION
MAX_EXPANSION = 4
VOICING_MARKS = {"\u3099": "ﾞ", "\u309a": "ﾟ"}

FAIR = TWINS | pairs(
    ("ÐĦĽŁØŦðďđģħıľłøťŧƒĸŊŋŉẞ", "DHLLOTdddghillottfkNnnß"),
    ("ҐЄУЬґєвкмнть", "ГЕYbгеBKMHTb"),
    ("αγειρτυχωηςµ", "ayeiptuxwnsu"),
    ("ךםןףץ־׳״", "כמנפצ-'\""),
    ("ヮヵヶヰヱ゛゜〜", "ワカケイエﾞﾟ~"),
    ("‘’‚‛′´ʹʼ΄“”„‟″ʺ«»‹›『』【】〈〉", "'''''''''\"\"\"\"\"\"<><>｢｣[]<>"),
    ("‐‑‒–—―−¯", "--------"),
    ("¡¦ª²³·¸¹º×•⁄∕∙♯♭｡､｢｣", "!|a23.,1ox*//·#b.,[]"),
    ("─│━┃═║╴╶╵╷╱╲╳", "-|─│=│──││/\\X"),
    ("┌┐└┘├┤┬┴┼", "+++++++++"),
    ("♩☆♡▷◁▸◂▪", "♪★♥▶◀▶◀■"),
    ("⬅⬆➡⬇⬉⬈⬊⬋⇐⇑⇒⇓⇖⇗⇘⇙➔➜", "←↑→↓↖↗↘↙←↑→↓↖↗↘↙→→"),
    ("☼🌞🔆🌣🌤🌥🌦☔🌧🌂🌨❅❆☃⛄⛈🌩☇", "☀☀☀☀⛅⛅⛆☂⛆☂❄❄❄❄❄⚡⚡⚡"),
    ("☽🌙🌛🌜🌬🌪🌀💦🌁🚨🚫🛑❗❕", "☾☾☾☾≈≈≈⛆☁⚠⛔⛔!!"),
    ("✅☑❌✖❎⭐≃≅∼₤", "✓✓✗✗✗★≈≈~£"),
)

POOR = pairs(
    ("ÆŒÞæœþßƏə", "AOPaopsEe"),
    ("¢£¥©®°¿÷€…", "cLYcRo?/E."),
    ("₹₽₩₴₺₫₿฿₱₦₸₼₪₠₡₢₣₥₧₭₮₯₰₲₳₵₶₷₻₾֏؋৳៛", "RPWGLdBBPNTMSECCFmPKTDdGACtSMLDATR"),
    ("↖↗↘↙↔↕≈‰☀☁⛅☂⛆❄⚡☾🌡💧🌫💨⚠⛔🔔☠☢☣🔥", "`/,/-|=%*==//*!CTo==!!!⚠⚠⚠⚠"),
    ("←↑→↓◀▲▶▼≤≥⏩⏪⏭⏮⏸⏯■□●○★♥✓✗ﾞﾟ", "<^>v<^>v<>><><|▶#o*o**vx\"°"),
    # Bars round to the nearest shape that a ROM is likely to have.
    ("▁▂▃▄▅▆▇▉▊▋▌▍▎▏█▀▐░▒▓", "____███████|||#\"|.:#"),
    # A cell has room for one letter: ISO 9's for Cyrillic, less its accent.
    ("БГДЖЗИЛПФЦЧШЩЪЫЭЮЯЂЉЊЋЏ", "BGDZZILPFCCSS\"YEUADLNCD"),
    ("бгджзилпфцчшщъыэюяђљњћџ", "bgdzzilpfccss\"yeuadlncd"),
    ("ΔΘΛΞΣΨΩβδζθλξπσφψ", "DTLXSPObdztlxpsfp"),
)

# Letters whose names do not begin with their sound
SOUNDS = {"ENG": "N", "ESH": "S", "EZH": "Z", "YOGH": "G", "SCHWA": "E", "STOP": "'", "CLICK": "!",
          "YAT": "E", "YUS": "U", "SHHA": "H", "PALOCHKA": "I", "GHE": "G", "SIGN": "'"}


class StandIn(NamedTuple):
    character: str
    is_fair: bool


def by_decomposition(character: str) -> StandIn | None:
    entry = CHARACTERS[character]
    # The ROMs and the font have the half-width kana, so that mapping runs the other way.
    if entry.tag == "<narrow>":
        return None
    if len(entry.parts) == 1:
        return StandIn(entry.parts, True)
    if entry.is_letter and entry.parts and not entry.parts.startswith(" "):
        return StandIn(entry.parts[0], not entry.tag)
    return None


def by_kana_name(name: str) -> StandIn | None:
    katakana = name.replace("HIRAGANA", "KATAKANA")
    other = BY_NAME.get(katakana if katakana != name else "HALFWIDTH " + name)
    return StandIn(other, True) if other and other not in VOICING_MARKS else None


def by_box_name(name: str) -> StandIn | None:
    """The light, square form with the same arms."""
    if not name.startswith("BOX DRAWINGS") or "DIAGONAL" in name:
        return None
    words = set(name.replace("VERTICAL", "UP DOWN").replace("HORIZONTAL", "LEFT RIGHT").split())
    arms = sum(1 << bit for bit, arm in enumerate(("UP", "DOWN", "LEFT", "RIGHT")) if arm in words)
    return StandIn(" │││─┘┐┤─└┌├─┴┬┼"[arms], True)


def by_letter_name(character: str) -> StandIn | None:
    """Takes LATIN SMALL LETTER B WITH HOOK for a b, and GREEK LETTER STIGMA for an S."""
    entry = CHARACTERS[character]
    match = re.match(r"(LATIN|GREEK|CYRILLIC) (.*?)(?: WITH .*| SYMBOL| BAR|-\w+)?$", entry.name)
    if not match or not entry.is_letter:
        return None

    script, word = match[1], match[2].split()[-1]
    case = "SMALL" if "SMALL" in match[2] and "CAPITAL" not in match[2] else "CAPITAL"
    base = BY_NAME.get(f"{script} {case} LETTER {word}", character)
    if base != character:
        return StandIn(base, True)
    sound = SOUNDS.get(word, word[0])
    return StandIn(sound.lower() if case == "SMALL" else sound, False)


def find_stand_in(character: str) -> StandIn | None:
    if character in FAIR or character in POOR:
        return StandIn(FAIR.get(character) or POOR[character], character in FAIR)
    if character.isascii():
        return None
    name = CHARACTERS[character].name
    return (by_decomposition(character) or by_kana_name(name) or by_box_name(name) or
            by_letter_name(character))


# The table has 16 bits for a stand-in.
CANDIDATES = {character: found for character in CHARACTERS
              if (found := find_stand_in(character)) and ord(found.character) <= 0xffff}


def chain(character: str) -> list[str]:
    """The character and its stand-ins. A loop, which would hang the driver, is an error here."""
    return [character, *(chain(CANDIDATES[character].character) if character in CANDIDATES else [])]


def can_be_shown(character: str) -> bool:
    return any(link in FONT for link in chain(character))


def spell_out(character: str) -> str:
    entry = CHARACTERS.get(character)
    if not entry or character in FONT or character in FAIR or entry.parts.startswith(" "):
        return character
    if entry.parts[-1:] in VOICING_MARKS:
        return entry.parts[:-1] + VOICING_MARKS[entry.parts[-1]]
    if entry.tag == "<fraction>":
        # Or two and a third would read as 21/3.
        return " " + entry.parts
    spelt = "".join(map(spell_out, entry.parts))
    return spelt if len(spelt) > 1 and (entry.tag or len(entry.parts) == 1) else character


EXPANSIONS = {character: spelt for character in CHARACTERS
              if 1 < len(spelt := spell_out(character)) <= MAX_EXPANSION and
              all(map(can_be_shown, spelt))}
STAND_INS = {character: found for character, found in CANDIDATES.items()
             if can_be_shown(found.character) and character not in EXPANSIONS}
USEFUL_COMPOSITIONS = {parts: character for parts, character in COMPOSITIONS.items()
                       if can_be_shown(parts[0])}
