# SPDX-License-Identifier: GPL-2.0
"""
The overlays on QEMU's Raspberry Pi 3 B. QEMU logs each write to the GPIO block, and the pin
changes go to the models along the wires that the manual prescribes.
"""

import random
import re
import shutil
import subprocess
from dataclasses import dataclass, replace
from functools import cache, partial

import overlays
from overlays import TOP, WORK, expect_equal
from test_manual import WIRE, sections

GPFSEL0, GPSET0, GPCLR0 = 0x3f200000, 0x3f20001c, 0x3f200028
UART_DATA = 0x3f201000
FUNCTION_OUTPUT = 1
HEADER_GPIOS = 28
WRITE = re.compile(r"@(\d+)\.(\d+):memory_region_ops_write .* addr (\w+) value (\w+)")

# Sent to the console when the glass is ready, since shutting down changes it again.
END_MARK = 0x06

MODEL_LINES = {**{f"DB{bit}": bit for bit in range(8)},
               "RS": 8, "C/D": 8, "E": 10, "/WR": 10, "CS1": 12, "CS2": 13}


@dataclass(frozen=True)
class Panel:
    line: str       # what follows dtoverlay=
    module: str     # whose wiring table applies
    width: int
    height: int
    node: str = "lcd"
    text: str = ""
    cells: bytes = b""
    moved: str = ""  # where the wiring departs from that table

    @property
    def controller(self):
        if "model=ws0010" in self.line:
            return "ws0010"
        return self.line.split(",")[0].removeprefix("monolcd-")

    @property
    def wires(self):
        """{GPIO: the model's line}"""
        gpios = {signal: gpio for signal, gpio, _ in
                 WIRE.findall(sections("wiring.rst")[self.module])}
        gpios.update(wire.split("=") for wire in self.moved.split())
        return {int(gpio): MODEL_LINES[signal] for signal, gpio in gpios.items()}

    @property
    def dots(self):
        generator = random.Random(self.line)
        return bytes(generator.getrandbits(1) for _ in range(self.width * self.height))


# With no ROM named, the degree sign is a glyph.
PLAIN_16X2 = Panel("monolcd-splc780", "FECC1602E", 16, 2, text="Raspberry Pi 3 B\n21.5°C",
                   cells=b"Raspberry Pi 3 B21.5\x07C          ")
FECC1602E = Panel("monolcd-splc780,model=fecc1602e", "FECC1602E", 16, 2, text="Привет\nмир",
                  cells=b"\xa8p\xb8\xb3e\xbf          \xbc\xb8p             ")
FDCC0802C = Panel("monolcd-splc780,model=fdcc0802c", "FDCC0802C", 8, 2, text="8 by 2\nmodule",
                  cells=b"8 by 2  module  ")
WS0010 = Panel("monolcd-splc780,model=ws0010", "WS0010", 16, 2, text="An OLED\nmodule",
               cells=b"An OLED         module          ")

BOARDS = [
    (PLAIN_16X2, Panel("monolcd-ks0108", "FDCG12864B", 128, 64)),
    (PLAIN_16X2, Panel("monolcd-t6963c", "FECG24064B", 240, 64)),
    (PLAIN_16X2, Panel("monolcd-st7920", "ST7920", 128, 64)),
    (WS0010, Panel("monolcd-t6963c,model=rich240128", "RICH240128-03", 240, 128)),
    (FDCC0802C, Panel("monolcd-ks0108,model=fdcg12864b,begin,pin_bl_pwm=12,pin_vdd=5,end",
                      "FDCG12864B", 128, 64)),
    (FECC1602E, Panel("monolcd-splc780,model=fdcc0802c,id=1,lcd_index=7,pin_rs=4,pin_en=17,"
                      "pin_d4=27,pin_d5=22,pin_d6=23,pin_d7=24", "FDCC0802C", 8, 2, node="lcd7",
                      text="second", cells=b"second          ",
                      moved="RS=4 E=17 DB4=27 DB5=22 DB6=23 DB7=24")),
    # On shared lines
    (PLAIN_16X2, Panel("monolcd-splc780,id=1,begin,pin_en=5,end,lcd_index=7", "FECC1602E", 16, 2,
                       node="lcd7", text="one more pin", cells=b"one more pin".ljust(32),
                       moved="E=5")),
    (replace(PLAIN_16X2, moved="RS=4 DB4=23 DB5=24 DB6=25 DB7=16",
             line="monolcd-splc780,begin,pin_rs=4,pin_d4=23,pin_d5=24,pin_d6=25,pin_d7=16,end"),
     Panel("monolcd-ks0108", "FDCG12864B", 128, 64)),
]


def stage(board, files):
    """Writes what each panel is to show, and returns the guest's command."""
    command = ["set -e"]
    for number, panel in enumerate(board):
        if panel.text:
            (files / str(number)).write_text(f"\f{panel.text}", encoding="utf-8")
            command += [f"test -c /dev/{panel.node}", f"cat /{number} >/dev/{panel.node}"]
        else:
            dark = "rich240128" in panel.line
            (files / str(number)).write_bytes(b"".join(bytes([0xff * (dot != dark)] * 2)
                                                       for dot in panel.dots))
            command += ["test -c /dev/fb1", f"cat /{number} >/dev/fb1", "sync /dev/fb1"]
    return "\n".join([*command, "sync /dev/lcd[0-9]", rf"printf '\{END_MARK:03o}\n'",
                      "! dmesg | grep -E 'WARNING:|BUG:'"])


def register_writes(log):
    with log.open() as lines:
        for match in filter(None, map(WRITE.search, lines)):
            seconds, microseconds, address, value = match.groups()
            if (int(address, 16), int(value, 16)) == (UART_DATA, END_MARK):
                return
            yield int(seconds + microseconds) * 1000, int(address, 16), int(value, 16)
    raise AssertionError("the trace has no end mark")


def pin_changes(writes):
    """Yields the time, the GPIO, and 0, 1, or z for one that is no output."""
    latch, outputs, pins = 0, set(), ["z"] * HEADER_GPIOS
    for time, address, value in writes:
        if address == GPSET0:
            latch |= value
        elif address == GPCLR0:
            latch &= ~value
        elif address in range(GPFSEL0, GPFSEL0 + 12):
            first = (address - GPFSEL0) // 4 * 10
            outputs -= set(range(first, first + 10))
            outputs |= {first + i for i in range(10) if value >> 3 * i & 7 == FUNCTION_OUTPUT}
        else:
            continue
        for gpio, before in enumerate(pins):
            pins[gpio] = latch >> gpio & 1 if gpio in outputs else "z"
            if pins[gpio] != before:
                yield time, gpio, pins[gpio]


@cache
def modules():
    staged = overlays.run(TOP / "tools/vm/modules", "drivers", "CONFIG_MONOLCD_KUNIT_TEST=")
    return shutil.copytree(staged.strip(), WORK / "modules")


@cache
def boot(board):
    tree = overlays.merge([panel.line.split(",") for panel in board])
    files, log = WORK / "files", WORK / "writes.log"
    shutil.rmtree(files, ignore_errors=True)
    files.mkdir()
    log.unlink(missing_ok=True)
    overlays.run(TOP / "tools/vm/boot", "--raspi3b", "--name", f"{WORK.name}/guest",
                 "--timeout", "90",
                 "--add", modules(), "--add", files, "--dtb", tree,
                 "--peer", "pwm-gpio", "--peer", "pwm_bl",
                 "--qemu", "-msg", "--qemu", "timestamp=on",
                 "--qemu", "-trace", "--qemu", f"memory_region_ops_write,file={log}",
                 stage(board, files))
    return list(pin_changes(register_writes(log)))


def replay(board, panel, view):
    changes, wires = boot(board), panel.wires
    trace = "".join(f"{time - changes[0][0]} {wires[gpio]} {level}\n"
                    for time, gpio, level in changes if gpio in wires)
    straps = {"splc780": ["four-bit"], "st7920": ["four-bit"], "ws0010": ["four-bit"],
              "t6963c": ["ce-tied-low"]}.get(panel.controller, [])
    return subprocess.run([WORK / "replay", view, f"controller={panel.controller}",
                           f"width={panel.width}", f"height={panel.height}", *straps],
                          input=trace.encode(), stdout=subprocess.PIPE, check=True).stdout


def check_glass(board, panel):
    if panel.text:
        expect_equal(replay(board, panel, "--cells"), panel.cells)
    else:
        glass = replay(board, panel, "--glass").split(b"\n", 3)[3]
        wrong = sum(a != b for a, b in zip(glass, panel.dots, strict=True))
        assert not wrong, f"{wrong} dots are wrong"
    expect_equal(replay(board, panel, "--violations"), b"")


def cases():
    for board in BOARDS:
        for panel, other in board, board[::-1]:
            yield (f"on a Pi 3 B, {panel.line} gives the right glass beside a {other.module}",
                   partial(check_glass, board, panel))
