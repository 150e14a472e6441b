# SPDX-License-Identifier: GPL-2.0
"""
No example of the manual is dangerous once the firmware has cut it. Words added to a line can
push the cut to any place among its parameters, so each place is tried.
"""

import re
from functools import partial

import overlays
from test_manual import examples

FIRST_I2C_ADDRESS = 8
WIRING_PROPERTIES = ("gpio", "gpios", "-patterns", "-readable", "-pin", "-pins", "-active-low")

# Cases that the manual has no example of
BRACKETED = [
    ("dtoverlay=monolcd-ks0108,width=192",
     "dtparam=begin,pin_cs3=9,cs_active_low,pin_bl_pwm=12,bl_active_low,end",
     "dtparam=begin2,pin_vdd=10,vdd_active_low,end2",
     "dtparam=begin3,bus_readable,pin_rw=19,pin_dir=26,dir_active_low,end3"),
    ("dtoverlay=monolcd-splc780-i2c,begin,pin_rs=6,pin_en=4,pin_bl=7,bl_active_low,end",),
]

# Each is dangerous in its own way, and must be found so.
UNBRACKETED = [
    ("dtoverlay=monolcd-t6963c,model=fecg24064b,bus_readable,pin_rd=8,pin_dir=7,dir_active_low",),
    ("dtoverlay=monolcd-splc780,pin_bl=12",),
    ("dtoverlay=monolcd-splc780,begin,pin_vdd=10,end,vdd_active_low",),
    ("dtoverlay=monolcd-splc780,begin,pin_bl_pwm=12,end,bl_active_low",),
    ("dtoverlay=monolcd-ks0108,begin,pin_cs3=9,end,cs_active_low",),
    ("dtoverlay=monolcd-splc780", "dtparam=begin,pin_rs=17,end", "dtparam=begin,pin_en=27,end"),
]


def wiring(lines):
    """The lines that the kernel would drive, with their polarity, and whether it would read."""
    found = set()
    for node in overlays.additions(overlays.tree(overlays.parse(lines), forgiving=True)).values():
        if node.get("status", "okay") != "okay":
            continue
        if "spi-cs-high" in node:
            found.add(("select", node["node"], "high"))
        # Part of an address is one that I2C reserves, so no chip answers it.
        if "/i2c@" in node["node"] and node.get("reg", [0])[0] < FIRST_I2C_ADDRESS:
            continue
        if "/i2c@" in node["node"] and "-backpack" not in node.get("compatible", ""):
            found.add(("address", node["node"], ""))
        chip = node["node"] if "-backpack" in node.get("compatible", "") else node.get("chip")
        found |= {(name, chip, str(value)) for name, value in node.items()
                  if chip and "." not in name and name.endswith(WIRING_PROPERTIES)}
    return found


def dangerous_cuts(lines):
    """
    A cut line must drive nothing, or count in full, or not at all. Its display then has the pins
    that the other lines give it, and by default the bus is only written.
    """
    for number, line in enumerate(lines):
        def wiring_with(text):
            return wiring([*lines[:number], text, *lines[number + 1:]])

        empty = re.match(r"dtparam=|dtoverlay=[^,]*", line)[0]
        safe = [set(), wiring_with(line), wiring_with(empty)]
        yield from (line[:end] for end in range(len(empty), len(line))
                    if wiring_with(line[:end]) not in safe)


def each_display(lines):
    starts = [number for number, line in enumerate(lines) if line.startswith("dtoverlay=")]
    return [lines[start:end] for start, end in zip(starts, [*starts[1:], None])]


def check_safe(lines):
    for display in each_display(lines):
        assert wiring(display), "the whole example drives nothing"
        cuts = list(dangerous_cuts(display))
        assert not cuts, f"put the pins between begin and end: {cuts}"


def check_dangerous(lines):
    assert any(dangerous_cuts(lines))


def cases():
    for lines in [*examples(), *BRACKETED]:
        yield f"{' '.join(lines)} is safe wherever it is cut", partial(check_safe, lines)
    for lines in UNBRACKETED:
        yield f"{' '.join(lines)} is found to be unsafe", partial(check_dangerous, lines)
