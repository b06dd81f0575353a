# make          build build/lcdfont and the library; installs nothing
# make deps     install what building and testing need (Debian and its relatives)
# make demo     turn the example art into a header and a picture
# make test     run the tests; mk/check.mk has the other checks
# make windows  and npm, web: mk/ports.mk builds for other systems
# make release  all that a user would download, in build/release
# make install   into PREFIX, under DESTDIR; mk/install.mk also makes packages

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

VERSION := $(shell sed -n 's/^.define LCDFONT_VERSION "\(.*\)"/\1/p' lib/include/lcdfont.h)
ifeq ($(shell uname),Darwin)
LINK_NAME := liblcdfont.dylib
SONAME := liblcdfont.0.dylib
SHARED := liblcdfont.$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -install_name $(LIBDIR)/$(SONAME)
else
LINK_NAME := liblcdfont.so
SONAME := liblcdfont.so.0
SHARED := liblcdfont.so.$(VERSION)
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)
endif

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wvla -Wundef -DLCDFONT_WARN_IGNORED_STATUS $(WERROR)

# Asked for on first use, so that in `make deps demo` the answer comes after the installing.
MODULE_CFLAGS = $(eval MODULE_CFLAGS := $$(shell mk/deps.sh cflags))$(MODULE_CFLAGS)
MODULE_LIBS = $(eval MODULE_LIBS := $$(shell mk/deps.sh libs))$(MODULE_LIBS)
export CC CPPFLAGS PKG_CONFIG

SOURCE_FLAGS = -std=c11 -Ilib/include -Ilib -Itools $(MODULE_CFLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

# The KS0066's masks come first, and the first of all is the default.
FONTS := $(sort $(wildcard fonts/ks0066-*.yaff))
FONTS += $(filter-out $(FONTS),$(sort $(wildcard fonts/*.yaff)))
FIRMWARE_FILES := $(filter-out firmware/sample/%,$(sort $(wildcard firmware/*/*.*)))

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIB_SOURCES := $(filter-out $(addprefix lib/core/platform/,windows/% wasm.c),$(sort $(shell find lib -name '*.c')))
LIB_OBJECTS := $(call objects,$(LIB_SOURCES)) $(BUILD)/gen/fonts.o $(BUILD)/gen/firmware.o
TOOL_SOURCES := $(sort $(wildcard tools/*.c tools/commands/*.c))
TOOL_OBJECTS := $(call objects,$(TOOL_SOURCES))
# The font compiler needs the yaff reader, and cannot link the fonts that it is to make.
YAFF_OBJECTS := $(call objects,$(filter lib/core/%,$(LIB_SOURCES))  \
	$(addprefix lib/,font/dots.c font/font.c font/builder.c read/fonts/font_charset.c read/fonts/labels.c read/fonts/yaff.c))

.PHONY: all clean deps demo have-packages
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(BUILD)/lcdfont $(BUILD)/liblcdfont.a $(BUILD)/$(SHARED)

deps:
	@mk/deps.sh install

have-packages: | $(filter deps,$(MAKECMDGOALS))
	@mk/deps.sh check

$(BUILD)/obj/%.o: %.c | have-packages
	@mkdir -p $(@D)
	$(COMPILE) -fPIC -fvisibility=hidden -c $< -o $@

$(BUILD)/gen/%.o: $(BUILD)/gen/%.c
	$(COMPILE) -fPIC -fvisibility=hidden -c $< -o $@

$(BUILD)/gen/embed_fonts: $(call objects,tools/gen/embed_fonts.c) $(YAFF_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) $^ $(MODULE_LIBS) -o $@

$(BUILD)/gen/fonts.c: $(BUILD)/gen/embed_fonts $(FONTS)
	$^ > $@

# As numbers, since a compiler need not take a string literal this long.
$(BUILD)/gen/firmware.c: $(FIRMWARE_FILES) | have-packages
	@mkdir -p $(@D)
	{ echo '#include "write/firmware/c/c_firmware.h"'; echo 'const char lf_firmware_files[] = {'; \
		for file in $^; do printf '%s\0' $${file#firmware/}; cat $$file; printf '\0'; done | \
		od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'; echo '};'; } > $@

$(BUILD)/liblcdfont.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/$(SHARED): $(LIB_OBJECTS)
	$(LINK) $(SHARED_FLAGS) $^ $(MODULE_LIBS) -o $@

$(BUILD)/lcdfont: $(TOOL_OBJECTS) $(BUILD)/liblcdfont.a
	$(LINK) $^ $(MODULE_LIBS) -o $@

demo: $(BUILD)/lcdfont
	@mkdir -p $(BUILD)/demo
	$< png2cgram examples/icons/art/*.png -o $(BUILD)/demo/icons.h
	$< png2cgram examples/icons/art/*.png -o $(BUILD)/demo/icons.png
	@echo; sed '/======== Support code/q' $(BUILD)/demo/icons.h; echo
	@echo "That is the top of $(BUILD)/demo/icons.h. $(BUILD)/demo/icons.png shows the glyphs on a display."

clean:
	rm -rf $(BUILD)

include $(wildcard mk/*.mk)
-include $(shell find $(BUILD)/gen $(BUILD)/obj -name '*.d' 2>/dev/null)
