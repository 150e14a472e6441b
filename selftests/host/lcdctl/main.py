# SPDX-License-Identifier: GPL-2.0
"""Runs each function whose name begins with test_, and prints TAP. ONLY narrows them."""

import tap
import test_help
import test_print
import test_show

tap.run(tap.functions_of(test_print, test_show, test_help))
