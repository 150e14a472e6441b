# SPDX-License-Identifier: GPL-2.0
"""The text code as a library. ROM codes are read by the simulator's charts, not the driver's."""

import ctypes
import sys
from ctypes import POINTER, c_char, c_uint8, c_uint16, c_void_p

LIBRARY = ctypes.CDLL(sys.argv[1])
LIBRARY.display_new.restype = c_void_p
LIBRARY.display_write.restype = POINTER(c_uint8)
LIBRARY.display_paint.restype = POINTER(c_char)
LIBRARY.display_slot_rows.restype = POINTER(c_char)
LIBRARY.splc780_rom.restype = POINTER(c_uint16)

CHARTS = {name: LIBRARY.splc780_rom(name.encode())[:256]
          for name in ("japanese", "cyrillic", "european", "western", "hebrew")}
CHARTS["toshiba_0101"] = list((c_uint16 * 256).in_dll(LIBRARY, "t6963c_rom"))


class Glass:
    def __init__(self, rom="japanese", columns=16, rows=1):
        descriptor = ctypes.byref(c_char.in_dll(LIBRARY, f"monolcd_rom_{rom}"))
        self.display = c_void_p(LIBRARY.display_new(descriptor, columns, rows))
        self.chart = CHARTS.get(rom)
        self.size = columns * rows

    def __del__(self):
        LIBRARY.display_free(self.display)

    def show(self, *writes):
        """Each cell after the writes: a ROM's character as a string, any other's dots as bytes."""
        for data in writes:
            data = data.encode() if isinstance(data, str) else data
            codes = LIBRARY.display_write(self.display, data, len(data))
        if not self.chart:
            dots = LIBRARY.display_paint(self.display)
            return [dots[8 * cell:8 * cell + 8] for cell in range(self.size)]
        slots = ((code, LIBRARY.display_slot_rows(self.display, code))
                 for code in codes[:self.size])
        return [rows[:8] if rows else chr(self.chart[code]) for code, rows in slots]

    def read(self, *writes):
        """The same as text, with @ for a slot."""
        cells = self.show(*writes)
        return "".join(cell if isinstance(cell, str) else "@" for cell in cells).rstrip()
