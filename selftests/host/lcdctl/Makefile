# SPDX-License-Identifier: GPL-2.0
# make O=DIRECTORY: builds lcdctl with a stand-in for its display, and the test of its Matrix
# Orbital protocol, under ASan and UBSan.

TOP := ../../..
O ?= $(TOP)/build/lcdctl-tests
include $(TOP)/tools/lcdctl/build.mk

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
OBJECTS := $(LCDCTL_SOURCES:$(TOP)/%.c=$(O)/%.o)
HERE := $(O)/selftests/host/lcdctl
REPLACED := display_has display_choose display_number text_takes_utf8 text_write framebuffer_blank_picture \
	    framebuffer_write framebuffer_hide_console display_may_write display_attribute text_read \
	    text_lock sleep_ms

all: $(O)/lcdctl $(O)/orbital

$(O)/lcdctl: $(OBJECTS) $(HERE)/stand-in.o
	$(CC) $(SANITIZE) $(REPLACED:%=-Wl,--wrap=%) -o $@ $^ $(LCDCTL_LIBRARIES)

$(O)/orbital: $(filter-out %/main.o,$(OBJECTS)) $(HERE)/orbital.o
	$(CC) $(SANITIZE) -o $@ $^ $(LCDCTL_LIBRARIES)

$(O)/%.o: $(TOP)/%.c $(LCDCTL_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_FLAGS) -Wno-unused-parameter -Wno-missing-field-initializers -Werror \
		$(SANITIZE) -c -o $@ $<

.PHONY: all
