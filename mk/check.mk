# make test           the tests
# make test-sanitize  the same under ASan and UBSan
# make test-real      the tests on other people's files, if SAMPLES has them
# make size           what the runtime and the canvas cost on AVR

.PHONY: test test-programs test-sanitize test-real size

SAMPLES ?= ../shared
# The first Python that has the tests' modules: a version manager's may hide the system's.
PYTHON ?= $(shell for python in python3 /usr/bin/python3; do \
	$$python -c 'import PIL, yaml' 2>/dev/null && break; done; echo $$python)
TEST_ENV = LCDFONT_BUILD=$(abspath $(BUILD)) PYTHON=$(PYTHON)
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*.c))
TEST_PROGRAMS := $(UNIT_TESTS) $(addprefix $(BUILD)/tests/,lit_pixels simulate replay failing_malloc.so)

$(UNIT_TESTS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(BUILD)/liblcdfont.a
	@mkdir -p $(@D)
	$(LINK) $^ $(MODULE_LIBS) -lcmocka -o $@

$(BUILD)/tests/lit_pixels: $(BUILD)/obj/tests/support/lit_pixels.o $(BUILD)/liblcdfont.a
	@mkdir -p $(@D)
	$(LINK) $^ $(MODULE_LIBS) -o $@

SIMAVR_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags simavr))
$(BUILD)/obj/tests/support/simulate.o: SOURCE_FLAGS += $(SIMAVR_CFLAGS)
$(BUILD)/tests/simulate: $(call objects,tests/support/simulate.c tests/support/controller.c)
	@mkdir -p $(@D)
	$(LINK) $^ -lsimavr -lelf -o $@

$(BUILD)/tests/failing_malloc.so: tests/support/failing_malloc.c | have-packages
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -shared -fPIC $< -o $@

size: $(BUILD)/lcdfont
	@mk/size.sh $< $(SAMPLES)/real/po

test-programs: all $(TEST_PROGRAMS)

test: test-programs
	@set -e; for program in $(UNIT_TESTS); do $$program; done
	@$(TEST_ENV) mk/run-bats.sh tests/cli "$$(getconf _NPROCESSORS_ONLN)"

# A sanitizer's report must not pass for exit status 1.
test-sanitize:
	SANITIZED=1 ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 \
		$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' test

test-real: test-programs
	@if [ -d $(SAMPLES)/real ]; then \
		$(TEST_ENV) SAMPLES=$(abspath $(SAMPLES)) mk/run-bats.sh tests/real; \
	else echo "test-real: skipped, since $(SAMPLES)/real is absent"; fi
