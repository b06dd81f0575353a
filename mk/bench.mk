# make bench   times lcdfont beside its yardsticks; needs hyperfine and GNU time.
# CATALOGUES (PO files) and PAGE (a PNG at 300 dpi) replace the inputs that it would make.

.PHONY: bench

$(BUILD)/bench/%: tests/bench/%.c | have-packages
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) $(CFLAGS) $< $(BENCH_LIBS) -o $@

$(BUILD)/bench/decode_png: BENCH_LIBS = $(shell $(PKG_CONFIG) --libs libpng)

bench: $(BUILD)/lcdfont $(BUILD)/bench/empty $(BUILD)/bench/decode_png
	@$(PYTHON) -B tests/bench/run.py $(BUILD) $(if $(PAGE),--page $(PAGE)) $(CATALOGUES)
