# SPDX-License-Identifier: GPL-2.0
# The models on the host: "replay" builds O/replay, and "check" runs their tests.
# Kbuild builds the kernel module.

include models/objects.mk

O ?= ../../build/sim
CFLAGS ?= -O2 -g
flags := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Werror -I. -MMD
sanitizers := -fsanitize=address,undefined -fno-sanitize-recover=all

shared := $(addprefix models/,$(model-objects)) host/arguments.o
replay-objects := $(addprefix $(O)/plain/,$(shared) host/replay.o)
test-objects := $(addprefix $(O)/sanitized/,$(shared) $(patsubst %.c,%.o,$(wildcard tests/*.c)))

.PHONY: replay check
replay: $(O)/replay

check: $(O)/model-tests $(O)/replay
	REPLAY=$(O)/replay $<

$(O)/replay: $(replay-objects)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/model-tests: $(test-objects)
	$(CC) $(LDFLAGS) $(sanitizers) -o $@ $^

$(O)/plain/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(flags) $(CFLAGS) -c -o $@ $<

$(O)/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(flags) -g $(sanitizers) -c -o $@ $<

-include $(replay-objects:.o=.d) $(test-objects:.o=.d)
