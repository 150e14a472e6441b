# SPDX-License-Identifier: GPL-2.0
# How lcdctl is compiled, here and in its tests. The includer sets TOP.

LCDCTL := $(TOP)/tools/lcdctl
VERSION := $(shell $(TOP)/tools/packaging/version)
COMPATIBLES := $(shell sed -n '/^  compatible:/,/^$$/s/.* \([a-z0-9]*,[-a-z0-9]*\)$$/\1/p' \
			   $(TOP)/dt-bindings/*.yaml)

# The drivers' font labels the test pattern, and their rules say how wide a character is.
LCDCTL_SOURCES := $(wildcard $(LCDCTL)/*.c $(LCDCTL)/*/*.c) \
		  $(TOP)/drivers/text/font.c $(TOP)/drivers/text/unicode.c
LCDCTL_HEADERS := $(wildcard $(LCDCTL)/*.h $(LCDCTL)/*/*.h $(TOP)/drivers/text/*.h \
			     $(TOP)/drivers/text/generated/*.h $(TOP)/tools/include/*.h) \
		  $(wildcard $(TOP)/dt-bindings/*.yaml)
LCDCTL_FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
		-DVERSION='"$(VERSION)"' -include $(TOP)/tools/include/kernel.h \
		-DCOMPATIBLES='"$(COMPATIBLES)"' -iquote $(LCDCTL) -iquote $(TOP)/drivers/text
LCDCTL_LIBRARIES := -lexif -lfribidi -lgif -ljpeg -lpng -lz -lm
