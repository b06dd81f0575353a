# make bench   times lcdfont beside its yardsticks; needs hyperfine and GNU time.
# make bench-canvas   its first part: the canvas's cycles and bytes on a simulated ATmega328P.
# CATALOGUES (PO files) and PAGE (a PNG at 300 dpi) replace the inputs that it would make.

.PHONY: bench bench-canvas

$(BUILD)/bench/%: tests/bench/%.c | have-packages
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) $(CFLAGS) $< $(BENCH_LIBS) -o $@

$(BUILD)/bench/decode_png: BENCH_LIBS = $(shell $(PKG_CONFIG) --libs libpng)

$(BUILD)/bench/run_avr: SOURCE_FLAGS += $(SIMAVR_CFLAGS)
$(BUILD)/bench/run_avr: BENCH_LIBS = -lsimavr -lelf

$(BUILD)/bench/canvas.elf: tests/bench/canvas.c $(BUILD)/lcdfont
	@mkdir -p $(@D)
	$(BUILD)/lcdfont header --canvas --script russian --display 20x4 -o $(@D)/ui.h
	avr-gcc -mmcu=atmega328p -std=c99 -Os -Wall -Wextra $(WERROR) -I$(@D) $< -o $@

bench-canvas: $(BUILD)/bench/run_avr $(BUILD)/bench/canvas.elf
	@$^

bench: bench-canvas $(BUILD)/lcdfont $(BUILD)/bench/empty $(BUILD)/bench/decode_png
	@$(PYTHON) -B tests/bench/run.py $(BUILD) $(if $(PAGE),--page $(PAGE)) $(CATALOGUES)
