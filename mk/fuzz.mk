# make fuzz        every target for FUZZ_SECONDS, under ASan and UBSan; -j runs several at once
# make fuzz-NAME   one of them
# Keep what one finds in tests/fuzz/corpus/NAME, which make test replays.

FUZZ_SECONDS ?= 180
FUZZ_TARGETS := $(addprefix fuzz-,$(notdir $(wildcard tests/fuzz/corpus/*)))

.PHONY: fuzz fuzzer $(FUZZ_TARGETS)

$(BUILD)/tests/rt.h: $(BUILD)/lcdfont
	@mkdir -p $(@D)
	$< header --runtime --script cyrillic,katakana --chars 🔔 --display 20x4 -o $@

$(BUILD)/tests/fuzzed.h: $(BUILD)/lcdfont tests/firmware/canvas_formats.po
	@mkdir -p $(@D)
	$< header --canvas --script cyrillic,katakana --chars 🔔 --display 20x4 $(word 2,$^) \
		-t "$$(seq 99 | xargs) $$(seq 99 | xargs)" -o $@

FUZZED := $(call objects,tests/fuzz/targets.c tests/fuzz/canvas.c tests/support/controller.c)
$(BUILD)/obj/tests/fuzz/targets.o: $(BUILD)/tests/rt.h
$(BUILD)/obj/tests/fuzz/canvas.o: $(BUILD)/tests/fuzzed.h
$(FUZZED): private SOURCE_FLAGS += -I$(BUILD)/tests

$(BUILD)/tests/replay: $(call objects,tests/fuzz/replay.c) $(FUZZED) $(BUILD)/liblcdfont.a
	$(LINK) $^ $(MODULE_LIBS) -o $@

$(BUILD)/tests/fuzz: $(call objects,tests/fuzz/fuzz.c) $(FUZZED) $(BUILD)/liblcdfont.a
	$(LINK) -fsanitize=fuzzer $^ $(MODULE_LIBS) -o $@

# The scanner compares millions of pixels, and tracing each comparison would take most of its time.
$(BUILD)/obj/lib/scan/%.o: private CPPFLAGS += $(if $(findstring fuzzer,$(CFLAGS)),-fno-sanitize-coverage=trace-cmp)

fuzzer:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' $(BUILD)/fuzz/tests/fuzz

fuzz: $(FUZZ_TARGETS)

$(FUZZ_TARGETS): fuzz-%: fuzzer
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	FUZZ_TARGET=$* $(BUILD)/fuzz/tests/fuzz -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=2048 \
		-verbosity=0 -print_final_stats=1 -artifact_prefix=$(BUILD)/fuzz/$*- $(BUILD)/fuzz/corpus/$* tests/fuzz/corpus/$*
