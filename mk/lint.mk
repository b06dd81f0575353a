# make lint     clang-format, clang-tidy, shellcheck and flake8 on all the code; the direction of
#               includes and the static analyser on firmware/, lib/ and tools/. Compiler warnings are errors
#               with WERROR=-Werror.
# make format   lays the C out as lint wants it

.PHONY: lint lint-includes lint-python lint-format lint-shell format

# tests/release and tests/cases are inputs, and stay as they were written.
C_FILES := $(filter-out tests/release/% tests/cases/% tests/fuzz/corpus/%,$(shell find firmware lib tools tests examples -name '*.[ch]' -o -name '*.hpp' -o -name '*.ino' -o -name '*.cpp'))
AVR_FILES := $(wildcard examples/avr/*.c examples/runtime/*.c examples/bigdigits/*.c examples/menu/*.c) tests/bench/canvas.c
SKETCHES := $(filter %.ino tests/firmware/drivers/%.cpp,$(C_FILES))
# Under tests/, where clang-tidy reads headers: generated code is linted like the rest.
GENERATED := $(BUILD)/tests/lint
ARDUINO := /usr/share/arduino/hardware/arduino/avr

tidied = $(patsubst %,$(BUILD)/lint/%.ok,$(1))
TIDY_FLAGS = $(SOURCE_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS) -Itests/support -I$(BUILD)/tests
$(call tidied,$(filter tests/firmware/%,$(C_FILES))): TIDY_FLAGS += -D_XOPEN_SOURCE=700
# clang 14 does not know avr-gcc's progmem attribute.
AVR_TIDY_FLAGS := --target=avr -mmcu=atmega328p -DF_CPU=1000000UL -Os -isystem /usr/lib/avr/include \
	-Wno-avr-rtlib-linking-quirks -Wno-unknown-attributes -D__DELAY_BACKWARD_COMPATIBLE__
# C11's Annex K, which the one check wants, is not in glibc.
ANALYSER := clang-analyzer-*,-clang-analyzer-security.insecureAPI.DeprecatedOrUnsafeBufferHandling
$(call tidied,$(filter lib/% tools/%,$(C_FILES))): TIDY_CHECKS = $(ANALYSER)
$(call tidied,$(AVR_FILES)): TIDY_FLAGS = -std=c99 $(AVR_TIDY_FLAGS) -Iexamples/avr
SKETCH_TIDY_FLAGS := -x c++ -std=gnu++11 $(AVR_TIDY_FLAGS) -DDECIMAL_DIG=9 \
	-isystem $(ARDUINO)/cores/arduino -isystem $(ARDUINO)/variants/standard -Itests/firmware/drivers
$(call tidied,$(SKETCHES)): TIDY_FLAGS = $(SKETCH_TIDY_FLAGS) -I$(BUILD)/tests
HOST_CPP_FILES := $(wildcard tests/firmware/*.cpp)
$(call tidied,$(HOST_CPP_FILES)): TIDY_FLAGS = -std=c++11 -Itests/support -I$(BUILD)/tests
$(call tidied,tests/firmware/habits.cpp): TIDY_FLAGS += -DDRIVER=serlcd -DCANVAS_ALONE
WINDOWS_FILES := $(wildcard lib/core/platform/windows/*.c)
$(call tidied,$(WINDOWS_FILES)): TIDY_FLAGS += --target=x86_64-w64-mingw32 -idirafter /usr/include
$(call tidied,examples/menu/main.c): TIDY_FLAGS += -I$(GENERATED)/example
$(call tidied,tests/firmware/canvas_calls.c): TIDY_FLAGS += -I$(GENERATED)/formats
$(call tidied,examples/cmake/main.c): TIDY_FLAGS += -I$(GENERATED)/cmake
# A sketch's objects are static, and Arduino has no exceptions. Generated headers are C as well.
NOT_FOR_C_IN_CPP := -cert-err58-cpp,-cert-dcl50-cpp
$(call tidied,$(SKETCHES)): TIDY_CHECKS = $(NOT_FOR_C_IN_CPP)
$(call tidied,$(HOST_CPP_FILES)): TIDY_CHECKS = $(NOT_FOR_C_IN_CPP),-misc-non-private-member-variables-in-classes

$(GENERATED)/made: $(BUILD)/lcdfont $(BUILD)/tests/rt.h $(BUILD)/tests/fuzzed.h
	@mkdir -p $(@D)/cmake $(@D)/example $(@D)/formats
	cd $(@D) && PATH="$(abspath $(BUILD)):$$PATH" $(abspath tests/firmware/headers.sh) 16x2
	$< header --cgram --display 16x2 examples/avr/menu.cat -o $(@D)/menu.h
	$< header --cgram --display 16x2 examples/cmake/*.po --name panel -o $(@D)/cmake/panel.h
	$< header --cgram --display 40x4 examples/cmake/*.po -o $(@D)/msg.h
	$< header --canvas --display 16x2 examples/arduino/*/messages.cat -o $(@D)/messages.h
	$< header --canvas --display 20x4 --script russian tests/firmware/canvas_*.cat examples/icons/art/*.png -o $(@D)/ui.h
	$< header --canvas --display 20x4 examples/menu/*.cat examples/menu/*.png -o $(@D)/example/ui.h
	$< header --canvas --display 20x4 tests/firmware/canvas_formats.po -o $(@D)/formats/ui.h
	touch $@

$(BUILD)/lint/%.ok: % .clang-tidy $(filter %.h,$(C_FILES)) | $(GENERATED)/made
	@mkdir -p $(@D)
	@clang-tidy --quiet --checks='$(TIDY_CHECKS)' $< -- $(TIDY_FLAGS) -Werror -I$(GENERATED) > $@.log 2>&1 || { cat $@.log; false; }
	@touch $@

# What runs on the chip, as it stands and with the analyser, in each sample configuration.
FIRMWARE_SAMPLES := $(patsubst %,$(BUILD)/lint/firmware-%.ok,1 2 3 4)
$(FIRMWARE_SAMPLES): $(BUILD)/lint/firmware-%.ok: .clang-tidy $(filter firmware/%,$(C_FILES))
	@mkdir -p $(@D)
	@{ clang-tidy --quiet --checks='$(ANALYSER)' $(filter %.c,$^) -- -std=c99 $(WARNINGS) -Werror -Ifirmware -DSAMPLE=$* && \
		clang-tidy --quiet --checks='$(ANALYSER),$(NOT_FOR_C_IN_CPP)' tests/firmware/as_it_stands.ino -- \
		$(SKETCH_TIDY_FLAGS) -Wall -Wextra -Wundef -Werror -Ifirmware -DSAMPLE=$*; } > $@.log 2>&1 || { cat $@.log; false; }
	@touch $@

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-shell:
	shellcheck .ci/run mk/*.sh tests/*/*.sh tests/support/*.bash
	@# The variables come from setup.bash and from bats, and each test is a subshell by design.
	shellcheck --exclude=SC2154,SC2153,SC2030,SC2031 tests/*/*.bats

lint-includes:
	@mk/check-includes.sh

# The hook runs inside SCons, and the tests' own Python needs no types.
lint-python:
	flake8 --max-line-length=200 --extend-ignore=E203 --exclude=tests/cases,tests/release examples firmware tests
	mypy --strict --ignore-missing-imports --disable-error-code=name-defined --cache-dir=$(BUILD)/mypy examples

$(call tidied,$(WINDOWS_FILES)): | windows-headers
.PHONY: windows-headers
windows-headers:
	@mk/deps.sh install-for windows

lint: lint-scripts lint-includes lint-python lint-format lint-shell $(FIRMWARE_SAMPLES) \
	$(call tidied,$(filter %.c %.cpp %.ino,$(filter-out firmware/% %/as_it_stands.ino,$(C_FILES))))

format:
	@clang-format -i $(C_FILES)
