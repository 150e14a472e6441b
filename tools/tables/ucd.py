# SPDX-License-Identifier: GPL-2.0
"""The Unicode Character Database, from Debian's unicode-data."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

DIRECTORY = Path("/usr/share/unicode")
# Later characters are left out, so that a newer database gives the same tables.
VERSION = 15.0


@dataclass(frozen=True)
class Character:
    name: str
    category: str
    # Empty for a canonical decomposition, else "<wide>", "<fraction>" and the like
    tag: str
    parts: str

    @property
    def is_letter(self) -> bool:
        return self.category.startswith("L")


def read_records(file: str) -> Iterator[tuple[range, list[str]]]:
    for line in (DIRECTORY / file).read_text(encoding="utf-8").splitlines():
        codes, *fields = (field.strip() for field in line.partition("#")[0].split(";"))
        if codes:
            first, _, last = codes.partition("..")
            yield range(int(first, 16), int(last or first, 16) + 1), fields


def read_characters() -> dict[str, Character]:
    too_new = {code for codes, (age,) in read_records("DerivedAge.txt") if float(age) > VERSION
               for code in codes}
    characters = {}
    for (code,), (name, category, _, _, decomposition, *_) in read_records("UnicodeData.txt"):
        words = decomposition.split()
        tag = words.pop(0) if decomposition.startswith("<") else ""
        if code not in too_new:
            characters[chr(code)] = Character(name, category, tag,
                                              "".join(chr(int(word, 16)) for word in words))
    return characters


CHARACTERS = read_characters()
BY_NAME = {entry.name: character for character, entry in CHARACTERS.items()}
NEVER_COMPOSED = {chr(code) for codes, fields in read_records("DerivedNormalizationProps.txt")
                  if fields == ["Full_Composition_Exclusion"] for code in codes}
# From a base and a mark to the character that NFC makes of them
COMPOSITIONS = {entry.parts: character for character, entry in CHARACTERS.items()
                if not entry.tag and len(entry.parts) == 2 and character not in NEVER_COMPOSED}
