# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings for the manual."""

project = "monolcd"
html_show_copyright = False
highlight_language = "none"
