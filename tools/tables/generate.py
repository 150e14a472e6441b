#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Writes the text layer's sorted tables. Needs Debian's unicode-data."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import roms
from font import FONT
from stand_ins import EXPANSIONS, STAND_INS, USEFUL_COMPOSITIONS
from ucd import CHARACTERS

TEXT = Path(__file__).resolve().parents[2] / "drivers/text"
LINE_ROOM = 100 - 8
HEADER = """\
/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Made by tools/tables/generate.py; do not edit. Names and decompositions come from
 * the Unicode Character Database, which is by Unicode, Inc.
 */
"""


def table(struct: str, name: str, entries: Iterable[str]) -> str:
    lines = [""]
    for entry in entries:
        text = f"{{ {entry} }},"
        if len(lines[-1]) + len(text) >= LINE_ROOM:
            lines.append("")
        lines[-1] = f"{lines[-1]} {text}".lstrip()
    body = "".join(f"\t{line}\n" for line in lines)
    return f"\nstatic const struct {struct} {name}[] = {{\n{body}}};\n"


def pair_table(name: str, values: dict[int, int]) -> str:
    return table("monolcd_pair", name,
                 (f"{key:#x}, {value:#x}" for key, value in sorted(values.items())))


def array_table(struct: str, name: str, arrays: dict[str, list[int]]) -> str:
    return table(struct, name,
                 (f"{ord(key):#x}, {{ {', '.join(f'{value:#04x}' for value in values)} }}"
                  for key, values in sorted(arrays.items())))


def stand_in_runs() -> Iterator[str]:
    """Consecutive characters with consecutive stand-ins share an entry."""
    def entry(code: int) -> tuple[int, bool] | None:
        found = STAND_INS.get(chr(code))
        return (ord(found.character) - code, found.is_fair) if found else None

    for character, (stand_in, is_fair) in sorted(STAND_INS.items()):
        first, count = ord(character), 1
        if entry(first - 1) != entry(first):
            while entry(first + count) == entry(first):
                count += 1
            yield f"{first:#x}, {ord(stand_in):#x}, {count}, {is_fair:d}"


def zero_width_ranges() -> dict[int, int]:
    """From the first to the last of each run of marks, format characters and C1 controls."""
    codes = {ord(character) for character, entry in CHARACTERS.items()
             if not character.isascii() and entry.category in ("Mn", "Me", "Cf", "Cc") or
             # What follows the first letter of a decomposed Hangul syllable
             entry.name.startswith(("HANGUL JUNGSEONG", "HANGUL JONGSEONG"))}
    return dict(zip(sorted(code for code in codes if code - 1 not in codes),
                    sorted(code for code in codes if code + 1 not in codes), strict=True))


def unicode_tables() -> str:
    compositions = {ord(parts[0]) << 16 | ord(parts[1]): ord(character)
                    for parts, character in USEFUL_COMPOSITIONS.items()}
    expansions = {character: list(map(ord, spelt)) for character, spelt in EXPANSIONS.items()}
    return (pair_table("compositions", compositions) +
            array_table("monolcd_expansion", "expansions", expansions) +
            table("monolcd_stand_in_run", "stand_ins", stand_in_runs()) +
            pair_table("zero_width", zero_width_ranges()))


def rom_tables(name: str, runs: roms.Runs) -> str:
    codes = {ord(character): code for character, code in roms.codes_by_character(runs).items()}
    characters = {code: ord(character) for code, character in roms.characters_by_code(runs).items()}
    return pair_table(f"{name}_codes", codes) + pair_table(f"{name}_characters", characters)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if one is out of date")
    check = parser.parse_args().check

    files = {
        "font-table.h": array_table("monolcd_glyph", "glyphs", FONT),
        "rom-tables.h": "".join(rom_tables(*chart) for chart in roms.CHARTS.items()),
        "unicode-tables.h": unicode_tables(),
    }
    for name, tables in files.items():
        path = TEXT / "generated" / name
        if not check:
            path.write_text(HEADER + tables)
        elif path.read_text() != HEADER + tables:
            sys.exit(f"{path} is out of date: run tools/tables/generate.py")


if __name__ == "__main__":
    main()
