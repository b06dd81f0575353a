# One port, with its libraries. mk/ports.mk runs this with PORT set to windows, wasm or musl.
OUT := $(BUILD)/$(PORT)
.DELETE_ON_ERROR:
.SUFFIXES:
.PHONY: windows musl wasm npm web

PORT_CC.windows := x86_64-w64-mingw32-gcc -D__USE_MINGW_ANSI_STDIO=1 -D_WIN32_WINNT=0x0601
PORT_CC.musl := musl-gcc
# Debian's Emscripten finds its JavaScript there.
PORT_CC.wasm := NODE_PATH=/usr/share/nodejs emcc
PORT_CC := $(PORT_CC.$(PORT)) -O2 -ffunction-sections -fdata-sections
PLATFORM.windows := windows/*
PLATFORM.musl := posix iconv
PLATFORM.wasm := wasm iconv

OWN := $(filter-out lib/core/platform/%,$(sort $(shell find lib -name '*.c'))) \
	$(wildcard $(PLATFORM.$(PORT):%=lib/core/platform/%.c) tools/*.c tools/commands/*.c)
LIBRARIES := $(addprefix zlib/,adler32 crc32 deflate inffast inflate inftrees trees zutil) \
	$(addprefix libpng/png,.c error get mem pread read rio rtran rutil set trans wio write wtran wutil) \
	$(addprefix fribidi/lib/fribidi,.c -arabic -bidi -bidi-types -brackets -joining -joining-types -mirroring -run -shape) \
	utf8proc/utf8proc
OBJECTS := $(OWN:%.c=$(OUT)/obj/%.o) $(OUT)/gen/fonts.o $(OUT)/gen/firmware.o \
	$(patsubst %,$(OUT)/libraries/%.o,$(LIBRARIES:.c=))
HEADERS := $(OUT)/include/pnglibconf.h $(OUT)/include/fribidi-config.h
INCLUDES := $(addprefix -isystem ,$(OUT)/include $(addprefix $(SOURCES)/,zlib libpng utf8proc fribidi/lib stb)) \
	-DUTF8PROC_STATIC -DFRIBIDI_LIB_STATIC -DFRIBIDI_ENTRY=extern
COMPILE_OWN = $(PORT_CC) -std=c11 -Ilib/include -Ilib -Itools $(INCLUDES) $(WARNINGS) -MMD -MP

$(OUT)/include/pnglibconf.h:
	@mkdir -p $(@D)
	cp $(SOURCES)/libpng/scripts/pnglibconf.h.prebuilt $@

$(OUT)/include/fribidi-config.h:
	@mkdir -p $(@D)
	sed 's/@SIZEOF_INT@/4/; s/@FRIBIDI_MSVC_BUILD_PLACEHOLDER@//; s/@[A-Z_]*@/1/' $(SOURCES)/fribidi/lib/fribidi-config.h.in > $@

$(OUT)/libraries/%.o: $(SOURCES)/%.c | $(HEADERS)
	@mkdir -p $(@D)
	$(PORT_CC) -w $(INCLUDES) -DHAVE_STRINGIZE -DHAVE_STDLIB_H -DHAVE_STRING_H -DSTDC_HEADERS \
		-DPNG_ARM_NEON_OPT=0 -c $< -o $@

$(OUT)/obj/%.o: %.c | $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE_OWN) -c $< -o $@

$(OUT)/gen/%.o: $(BUILD)/gen/%.c | $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE_OWN) -c $< -o $@

# With the notices of the C library that the compiler adds, where Debian has put them.
RUNTIME.windows := mingw-w64-common
RUNTIME.wasm := emscripten
RUNTIME.musl := musl
$(OUT)/LICENSES.txt: $(BUILD)/LICENSES.txt
	@mkdir -p $(@D)
	{ cat $<; printf '\n======== %s ========\n\n' $(RUNTIME.$(PORT)); \
		cat /usr/share/doc/$(RUNTIME.$(PORT))/copyright 2>/dev/null || echo 'Add its notices before you pass this on.'; } > $@

windows: $(OUT)/lcdfont.exe $(OUT)/LICENSES.txt
musl: $(OUT)/lcdfont $(OUT)/LICENSES.txt
wasm: $(OUT)/module.js $(OUT)/LICENSES.txt
npm: $(BUILD)/lcdfont-$(VERSION).tgz
web: $(BUILD)/web/index.html

$(OUT)/lcdfont.exe: $(OBJECTS)
	$(PORT_CC) -static -s -Wl,--stack,8388608 $^ -lshell32 -o $@

$(OUT)/lcdfont: $(OBJECTS)
	$(PORT_CC) -static -s -Wl,--gc-sections $^ -lm -o $@

# main is called as any function is, once for each command. It makes module.wasm too.
$(BUILD)/wasm/obj/tools/main.o: COMPILE_OWN += -Dmain=lcdfont_main -Wno-missing-prototypes
$(OUT)/module.js: $(OBJECTS) tools/wasm/library.js
	$(PORT_CC) --no-entry $(OBJECTS) --js-library tools/wasm/library.js -sMODULARIZE -sEXPORT_NAME=createModule \
		-sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB \
		-sEXPORTED_FUNCTIONS=_lcdfont_main,_malloc,_free -o $@

$(BUILD)/lcdfont-$(VERSION).tgz: $(OUT)/module.js $(OUT)/LICENSES.txt $(wildcard tools/wasm/*)
	rm -rf $(OUT)/package && mkdir $(OUT)/package
	{ echo '#!/usr/bin/env node'; cat $< tools/wasm/engine.js tools/wasm/command.js; } > $(OUT)/package/lcdfont.js
	chmod +x $(OUT)/package/lcdfont.js
	cp $(OUT)/module.wasm $(OUT)/LICENSES.txt tools/wasm/README.md $(OUT)/package
	sed 's/@VERSION@/$(VERSION)/' tools/wasm/package.json.in > $(OUT)/package/package.json
	tar -czf $@ --owner=0 --group=0 -C $(OUT) package

# Each of the page's lines that is a name between two @ gives way to that part.
$(BUILD)/web/index.html: $(OUT)/module.js $(OUT)/LICENSES.txt tools/wasm/engine.js $(wildcard tools/web/*)
	@mkdir -p $(@D)
	gzip -9n < $(OUT)/module.wasm | base64 > $(OUT)/ENGINE
	cat $< tools/wasm/engine.js $(addprefix tools/web/,dom.js command.js work.js type.js draw.js catalogue.js masks.js take.js start.js) > $(OUT)/SCRIPT
	cp tools/web/style.css $(OUT)/STYLE
	sed 's/&/\&amp;/g; s/</\&lt;/g' $(OUT)/LICENSES.txt > $(OUT)/LICENSES
	sed $(foreach part,STYLE LICENSES ENGINE SCRIPT,-e '/^@$(part)@$$/{r $(OUT)/$(part)' -e 'd;}') tools/web/index.html > $@

-include $(shell find $(OUT)/gen $(OUT)/obj -name '*.d' 2>/dev/null)
