# SPDX-License-Identifier: GPL-2.0
"""released.txt only grows, and has all that the host can see. guest/released.c does the rest."""

import os
import re
from functools import partial

import yaml

import overlays
import test_parameters
from overlays import TOP, WORK
from tap import Skip

LIST = "selftests/released.txt"
KINDS = {"compatible", "lcdctl", "module", "node", "parameter", "property", "sysfs", "target"}


def rows(text):
    return [[*line.split(None, 3), ""][:4] for line in text.splitlines()
            if line.strip() and not line.startswith("#")]


def entries(text):
    return {(kind, place, name) for kind, where, name, _ in rows(text)
            for place in where.split(",")}


def listed(wanted=None):
    return {entry for entry in entries((TOP / LIST).read_text()) if wanted in (None, entry[0])}


def spell(found):
    return "".join(f"\n{' '.join(entry)}" for entry in sorted(found))


def properties_of(file):
    """A chip that is only ever serial lists its own, and leaves the common ones to the others."""
    binding = yaml.safe_load((TOP / "dt-bindings" / file).read_text())
    found = dict(binding["properties"])
    for included in binding.get("allOf", []):
        if "$ref" in included and found.get("data-gpios") is not False:
            found = properties_of(included["$ref"].rstrip("#")) | found
    return found


def in_bindings():
    for path in TOP.glob("dt-bindings/*,*.yaml"):
        controller, properties = re.split("[,-]", path.stem)[1], properties_of(path.name)
        controller = controller.replace("backpack", "splc780")
        compatible = properties.pop("compatible")
        for name in compatible.get("enum") or [compatible["const"]]:
            yield "compatible", controller, name
        yield from (("property", controller, name) for name, rule in properties.items()
                    if rule is True or rule and rule.get("type") != "object")


def in_overlays():
    for overlay in overlays.NAMES:
        yield from (("parameter", overlay.removeprefix("monolcd-"), name)
                    for name in overlays.parameters(overlay))


def in_makefile():
    for line in overlays.run("make", "-s", "-C", TOP, "help").splitlines():
        yield "target", "-", line.split()[0]


def check_complete(source, *kinds):
    found, known = set(source()), set().union(*map(listed, kinds))
    assert not found - known, f"add to {LIST}:{spell(found - known)}"
    assert not known - found, f"released, but gone:{spell(known - found)}"


def check_form():
    for kind, _, name, use in rows((TOP / LIST).read_text()):
        assert kind in KINDS, f"there is no kind '{kind}'"
        assert kind != "lcdctl" or name in re.split(r"[\s;=)]", use), f"nothing runs {name}"


def check_history():
    git = partial(overlays.run, "git", "-C", TOP)
    if not (TOP / ".git").exists():
        raise Skip("this is no git checkout")
    for commit in git("log", "--format=%h", "--diff-filter=AM", "--", LIST).split():
        gone = entries(git("show", f"{commit}:{LIST}")) - listed()
        assert not gone, f"{commit} had:{spell(gone)}"


def check_parameters(overlay):
    """Each is applied by the cases of test_parameters that name it."""
    for _, place, name in listed("parameter"):
        if f"monolcd-{place}" != overlay:
            continue
        uses = [(words.split(","), change)
                for words, change in test_parameters.CHANGES[overlay].items()
                if name in re.split("[,=]", words)]
        assert uses, f"test_parameters.py has no case for {name}"
        test_parameters.check_change(overlay, *uses[0])


def check_target(name):
    """A dry run names a command, and each script of ours that it names can be run."""
    kernel = WORK / "kernel"
    kernel.mkdir(exist_ok=True)
    (kernel / "Makefile").write_text("modules:\n\tkbuild $(M)\n")
    commands = overlays.run("make", "-n", "--no-print-directory", "-C", TOP, name,
                            f"KERNEL_BUILD={kernel}")
    assert commands and not commands.startswith("make: "), commands
    for script in re.findall(r"(?:^| )((?:tools|selftests)/[\w/-]+)", commands, re.MULTILINE):
        assert os.access(TOP / script, os.X_OK), f"{script} cannot be run"


def cases():
    yield "the released list is well formed", check_form
    yield "the released list has lost no entry of an earlier commit", check_history
    yield ("the released list has the bindings' properties",
           partial(check_complete, in_bindings, "compatible", "property"))
    yield ("the released list has the overlays' parameters",
           partial(check_complete, in_overlays, "parameter"))
    yield "the released list has make's targets", partial(check_complete, in_makefile, "target")
    for overlay in overlays.NAMES:
        yield f"the released parameters of {overlay} work", partial(check_parameters, overlay)
    for _, _, name in sorted(listed("target")):
        yield f"the released 'make {name}' has a dry run", partial(check_target, name)
