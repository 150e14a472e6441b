# SPDX-License-Identifier: GPL-2.0
"""Usage: manual.py [--guest | --pages NAME...]

Runs the shell commands of the README and the manual that are meant for a host, and skips those
that it cannot. With --guest, prints all the others, for the kselftest that runs them.
With --pages, prints every command of those pages of the manual, in order.
"""

import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import tap

TOP = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```sh\n(.*?)^```|^( *)\.\. code-block:: sh\n\n((?:\2 +[^\n]*\n)+)",
                   re.MULTILINE | re.DOTALL)


def commands_of(pages):
    """Without their comments"""
    for page in pages:
        for markdown, _, indented in BLOCK.findall(page.read_text(encoding="utf-8")):
            for line in re.sub(r"\\\n *", "", markdown or indented).splitlines():
                yield re.sub(r" +# .*", "", line).strip()


def commands():
    """Each once"""
    pages = [TOP / "README.md", *sorted(TOP.glob("Documentation/*.rst"))]
    return list(dict.fromkeys(commands_of(pages)))


def succeeds(script, directory=TOP):
    return not subprocess.run(["bash", "-ec", script], cwd=directory,
                              stdout=subprocess.DEVNULL).returncode


def replays(arguments):
    with tempfile.TemporaryDirectory() as work:
        return succeeds(f"make -C {TOP}/tools/sim replay O=$PWD; echo 0 10 0 >trace;"
                        f"./replay {arguments}; grep -q ^P5 glass.pgm", work)


def is_shipped(name):
    return (TOP / "tools/lcdctl/services" / name).exists()


def skipped(reason, names_exist=lambda name: True):
    """A command that is not run can still fail, by naming something that does not exist."""
    def check(name):
        assert names_exist(name)
        raise tap.Skip(reason)
    return check


WITH_SYSTEMD = "make test-package runs it under systemd"
# The first pattern that matches says how a command is checked.
CHECKS = {
    r"(?:sudo )?make (.*)":
        skipped("make knows the target", lambda arguments: succeeds(f"make -n {arguments}")),
    r"sudo apt install \./build/(\w+)_": skipped("make test-package installs the package"),
    r"sudo apt install (.*)":
        skipped("apt knows the packages", lambda names: succeeds(
            f"set -- {names}; [ $(apt-cache show --no-all-versions $* | grep -c ^Package) = $# ]")),
    r"/tmp/sim/replay (.*)": replays,
    r"(tools/vm/boot .*)": succeeds,
    r"sudo systemctl enable (?:--now )?(\S+@)":
        skipped(WITH_SYSTEMD, lambda unit: is_shipped(f"{unit}.service")),
    r"sudo (?:cp|install) .*/share/monolcd/(\S+)": skipped(WITH_SYSTEMD, is_shipped),
    r"sudo systemctl (?:restart|stop) (\S+)": skipped(WITH_SYSTEMD),
    r"(?:sudo )?(?:\w+=\S+ )*(lcdproc|lcd4linux|modetest|mpv|weston|\./program|python3 game\.py)":
        skipped("make test-programs runs it"),
}


def expect(check, words):
    assert check(words)


def check_of(command):
    for pattern, check in CHECKS.items():
        if match := re.match(pattern, command):
            return partial(expect, check, match[1])
    return None


def main():
    if sys.argv[1:] == ["--guest"]:
        print("\n".join(command for command in commands() if not check_of(command)))
        return
    if sys.argv[1:2] == ["--pages"]:
        print("\n".join(commands_of(TOP / f"Documentation/{name}.rst" for name in sys.argv[2:])))
        return
    tap.run((f"the manual's {command}", check) for command in commands()
            if (check := check_of(command)))


if __name__ == "__main__":
    main()
