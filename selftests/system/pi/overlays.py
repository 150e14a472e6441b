# SPDX-License-Identifier: GPL-2.0
"""Does to the Pi's device tree what the firmware does with config.txt."""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

import devicetree
import firmware
from tap import Skip

TOP = Path(__file__).resolve().parents[3]
WORK = Path(os.environ["WORK"])
NAMES = sorted(path.stem for path in WORK.glob("*.dtbo"))
HEADER_CHIP = "/soc/gpio@7e200000"


class CommandFailed(Exception):
    pass


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    if result.returncode:
        raise CommandFailed(f"{command[0]}: {result.stdout}{result.stderr}")
    return result.stdout


@cache
def base():
    return devicetree.read(WORK / "base.dtb")


@cache
def compiled(overlay):
    return devicetree.read(WORK / f"{overlay}.dtbo")


def parameters(overlay):
    """Returns {name: the override's bytes}."""
    return compiled(overlay)["/__overrides__"]


def parse(lines):
    """Returns [overlay, parameter, ...] for each load."""
    loads = []
    for line in lines:
        keyword, words = line.split("=", 1)
        if keyword == "dtoverlay":
            loads.append([])
        loads[-1] += filter(None, words.split(","))
    return loads


def merge(loads):
    """Returns the resulting tree's file. Only parameters need dtmerge."""
    file = WORK / "merged.dtb"
    shutil.copy(WORK / "base.dtb", file)
    for overlay, *arguments in loads:
        dtbo = WORK / f"{overlay}.dtbo"
        if shutil.which("dtmerge"):
            complaint = run("dtmerge", file, file, dtbo, *arguments)
            if complaint:
                raise CommandFailed(f"dtmerge: {complaint}")
        elif arguments:
            raise Skip("dtmerge is not on PATH")
        else:
            run("fdtoverlay", "-i", file, "-o", file, dtbo)
    return file


def additions(nodes):
    return {path: devicetree.describe(nodes, path) for path in nodes.keys() - base().keys()}


def tree(loads, forgiving=False):
    """The resulting tree by our model, with which dtmerge must agree if it is there."""
    nodes, refused = base(), []
    for overlay, *arguments in loads:
        nodes, complaints = firmware.load(nodes, compiled(overlay), arguments)
        refused += complaints
    if shutil.which("dtmerge"):
        try:
            merged = devicetree.read(merge(loads))
        except CommandFailed:
            # Unlike the firmware, dtmerge gives up at a parameter that it refuses.
            assert refused, f"only dtmerge refuses {loads}"
        else:
            assert not refused, f"only the model refuses {loads}"
            expect_equal(additions(nodes), additions(merged))
    if refused and not forgiving:
        raise firmware.Refused(*refused)
    return nodes


def display(overlay, *arguments):
    only, = devicetree.displays(tree([[overlay, *arguments]]))
    return only


def expect_equal(got, wanted):
    if isinstance(got, dict):
        wrong = {key: (got.get(key), wanted.get(key)) for key in got.keys() | wanted.keys()
                 if got.get(key) != wanted.get(key)}
        assert not wrong, f"(got, wanted): {wrong}"
    assert got == wanted, f"got {got!r}, wanted {wanted!r}"
