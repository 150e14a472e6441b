#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A music player's screen. Usage: player.py NODE TITLE SECONDS_PLAYED SECONDS_IN_ALL"""
import os
import sys
import unicodedata


def draw(node: int, title: str, played: int, total: int) -> None:
    columns = os.get_terminal_size(node).columns
    # One character to a cell, and no control bytes from a file's tags
    title = "".join(filter(str.isprintable, unicodedata.normalize("NFC", title)))
    time = f" {played // 60}:{played % 60:02}"
    length = columns - len(time)
    # A stream has no length.
    bar = "█" * (length * min(played, total) // total) if total else ""
    # Draw it all each time, in one write: the driver sends only what has changed.
    os.write(node, f"\f▶ {title[:columns - 2]}\n{bar:-<{length}}{time}".encode())


draw(os.open(sys.argv[1], os.O_WRONLY), sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
