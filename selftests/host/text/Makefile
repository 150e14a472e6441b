# SPDX-License-Identifier: GPL-2.0
# make O=DIRECTORY [SEED=1]: tests what the text code shows, against Python's Unicode data.

O ?= ../../../build/text
SEED ?= 1
include sources.mk

MODELS := $(TOP)/tools/sim/models

check: $(O)/text.so
	PYTHONPATH=../../lib SEED=$(SEED) /usr/bin/python3 -B characters.py $<

$(O)/text.so: $(SOURCES) $(HEADERS) $(MODELS)/roms.c $(MODELS)/glyphs.c
	$(COMPILE) -shared -fPIC -o $@ $(SOURCES) $(MODELS)/roms.c $(MODELS)/glyphs.c
