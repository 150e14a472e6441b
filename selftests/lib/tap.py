# SPDX-License-Identifier: GPL-2.0
"""TAP for the tests in Python. ONLY=text runs those with that in their names."""

import os
import random
import sys
import textwrap
import traceback


class Skip(Exception):
    pass


def functions_of(*modules):
    """The cases of those modules: each function whose name begins with test_"""
    return [(name.removeprefix("test_").replace("_", " "), test) for module in modules
            for name, test in vars(module).items() if name.startswith("test_") and callable(test)]


def run(cases):
    """Runs pairs of a sentence and a function, which fails by raising. Ends the program."""
    cases = [case for case in cases if os.environ.get("ONLY", "") in case[0]]
    failed = False
    print(f"1..{len(cases)}")
    for number, (sentence, test) in enumerate(cases, 1):
        random.seed(os.environ.get("SEED", "1") + sentence)
        try:
            test()
        except Skip as reason:
            sentence += f" # SKIP {reason}"
        except Exception:
            failed = True
            print(textwrap.indent(traceback.format_exc(), "# ") + "not ", end="")
        print("ok", number, sentence, flush=True)
    sys.exit(failed)
