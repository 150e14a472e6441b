# SPDX-License-Identifier: GPL-2.0
"""Input that never ends, or that describes far more work than its size suggests."""

import struct
import subprocess

from harness import ENVIRONMENT, LCDCTL, equal, lcdctl, preview, refuses
from test_show import bmp, noise, saved


def bytes_taken(command, start, repeated):
    """Feeds a stream for as long as it is read. Returns how much that was, and the complaint."""
    with subprocess.Popen([LCDCTL, command, "-d", "128x64"], stdin=subprocess.PIPE, bufsize=0,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          env=ENVIRONMENT) as process:
        block, taken = repeated * (1 + (1 << 20) // len(repeated)), 0
        try:
            process.stdin.write(start)
            while taken < 64 << 20:
                taken += process.stdin.write(block)
            process.kill()
        except BrokenPipeError:
            pass
        return taken, process.stderr.read().decode(), process.wait()


def test_show_gives_up_on_a_stream_that_brings_no_picture():
    png = saved(noise(), "PNG")
    for name, (start, repeated) in {
        "APP1 markers": (b"\xff\xd8", b"\xff\xe1\xff\xff" + bytes(0xfffd)),
        "GIF comments": (saved(noise(), "GIF")[:-1], b"\x21\xfe\x01a\0"),
        "PNG chunks": (png[:33], b"\0\0\0\0teSt" + bytes(4)),
        "a PNM comment": (b"P1 #", b"comment "),
        "a C comment": (b"/*", b"comment "),
        "plain text": (b"", b"word "),
        "BMP runs": (bmp(8, 1, b"", bytes(8)), b"\xff\1"),
    }.items():
        taken, errors, status = bytes_taken("show", start, repeated)
        assert taken <= 50 << 20 and status == 1 and "lcdctl: " in errors, (name, taken, errors)


def test_show_refuses_a_costly_gif_before_it_decodes_a_frame():
    # The frames' data is no valid code, so decoding one would give another message.
    frame = b"," + struct.pack("<4HB", 0, 0, 4096, 4096, 0) + b"\2\1\xff\0"
    file = b"GIF89a" + struct.pack("<HHBBB", 4096, 4096, 0x80, 0, 0) + bytes(6) + frame * 17 + b";"
    refuses(lcdctl("show", "-d", "128x64", given=file), "the limit is 16 frames")


def test_print_lays_out_no_more_of_a_line_than_its_limit():
    equal(preview("4x1", "print", given="\u2068 ".encode() * 250000 + b"a", warning="is cut"),
          ["    "])
    scrolled = lcdctl("print", "-d", "80x1", "--scroll", "--once", given=b"a" * 1000000)
    equal(len(scrolled.writes), 4096 - 80 + 1)
