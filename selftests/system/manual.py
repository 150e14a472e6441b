# SPDX-License-Identifier: GPL-2.0
"""Usage: manual.py [--guest | --pages NAME...]

Checks the shell commands of the README and the manual that are meant for a host, or that need
more than a guest has. With --guest, prints all the others, for the kselftest that runs them.
With --pages, prints every command of those pages of the manual, in order.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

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


def mentioned_in(directory, word):
    return succeeds(f"grep -rqF -- '{word}' {directory}")


def replays(arguments):
    with tempfile.TemporaryDirectory() as work:
        return succeeds(f"make -C {TOP}/tools/sim replay O=$PWD; echo 0 10 0 >trace;"
                        f"./replay {arguments}; grep -q ^P5 glass.pgm", work)


def is_shipped(name):
    return (TOP / "tools/lcdctl/services" / name).exists()


# The first pattern that matches says how a command is checked.
CHECKS = {
    r"(?:sudo )?make (.*)": lambda arguments: succeeds(f"make -n {arguments}"),
    r"sudo apt install \./build/(\w+)_": lambda name: mentioned_in("debian/control", name),
    r"sudo apt install (.*)":
        lambda names: succeeds(f"for name in {names}; do apt-cache show $name; done"),
    r"/tmp/sim/replay (.*)": replays,
    r"(tools/vm/boot .*)": succeeds,
    r"sudo systemctl enable (?:--now )?(\S+@)": lambda unit: is_shipped(f"{unit}.service"),
    r"sudo (?:cp|install) .*/share/monolcd/(\S+)": is_shipped,
    # make test-package and make test-programs take these from the manual, and run them.
    r"sudo systemctl (?:restart|stop) (\S+)":
        lambda name: mentioned_in("selftests/system/package/systemd-guest", name),
    r"SDL_.*(\./program|game\.py)": lambda name: mentioned_in("selftests/programs", name),
    r"(?:sudo )?(?:\w+=\S+ )*(lcdproc|lcd4linux|modetest|mpv|weston)\b":
        lambda name: mentioned_in("selftests/programs", name),
}


def check_of(command):
    for pattern, check in CHECKS.items():
        if match := re.match(pattern, command):
            return lambda: check(match[1])
    return None


def main():
    if sys.argv[1:] == ["--guest"]:
        print("\n".join(command for command in commands() if not check_of(command)))
        return
    if sys.argv[1:2] == ["--pages"]:
        print("\n".join(commands_of(TOP / f"Documentation/{name}.rst" for name in sys.argv[2:])))
        return
    checked = [command for command in commands() if check_of(command)]
    for number, command in enumerate(checked, 1):
        verdict = "ok" if check_of(command)() else "not ok"
        print(verdict, number, "the manual's", command, flush=True)


if __name__ == "__main__":
    main()
