# make windows     build/windows/lcdfont.exe, with MinGW
# make npm         build/lcdfont-VERSION.tgz, with Emscripten
# make web         build/web/index.html, likewise
# make musl        build/musl/lcdfont, a static Linux program
# make test-ports  tests of all four, and of generated Python on MicroPython
#
# Each installs its own tools, and builds the libraries from their sources in SOURCES.

.PHONY: windows npm web musl test-ports lint-scripts bench-web
SOURCES ?= $(BUILD)/sources
NODE_TOOLS := $(BUILD)/node

# Always looked at, so that another SOURCES takes effect. Its objects are then built afresh.
.PHONY: have-sources
have-sources:
	@mk/sources.sh $(SOURCES)

$(BUILD)/sources.ok: have-sources
	@mkdir -p $(@D)
	@echo '$(abspath $(SOURCES))' | cmp -s - $@ || { rm -rf $(addprefix $(BUILD)/,windows wasm musl); echo '$(abspath $(SOURCES))' > $@; }

$(BUILD)/LICENSES.txt: mk/licences.sh LICENSE $(BUILD)/sources.ok
	mk/licences.sh $(SOURCES) > $@

PORT_NEEDS := $(BUILD)/gen/fonts.c $(BUILD)/gen/firmware.c $(BUILD)/LICENSES.txt
# $(call port,NAME,TARGET)
port = mk/deps.sh install-for $(1) && $(MAKE) -f mk/port.make PORT=$(1) BUILD=$(BUILD) SOURCES=$(SOURCES) \
	VERSION=$(VERSION) WARNINGS='$(WARNINGS)' $(2)

windows musl: $(PORT_NEEDS)
	+$(call port,$@,$@)

.PHONY: wasm
wasm: $(PORT_NEEDS)
	+$(call port,wasm,wasm)

npm web: wasm
	+$(call port,wasm,$@)

$(NODE_TOOLS)/installed: mk/package.json mk/package-lock.json
	@mk/deps.sh install-for node
	@mkdir -p $(@D)
	cp $^ $(@D) && cd $(@D) && npm ci --no-audit --no-fund --ignore-scripts
	@touch $@

WITH_NODE_TOOLS = NODE_PATH=$(abspath $(NODE_TOOLS))/node_modules PATH="$(abspath $(NODE_TOOLS))/node_modules/.bin:$$PATH"
CHECK_TYPES = tsc --noEmit --allowJs --checkJs --strict --target es2022 --moduleResolution node  --typeRoots $(NODE_TOOLS)/node_modules/@types

lint-scripts: $(NODE_TOOLS)/installed
	$(WITH_NODE_TOOLS) eslint -c mk/eslint.config.js tools tests/ports
	$(WITH_NODE_TOOLS) $(CHECK_TYPES) --lib es2022,dom,dom.iterable tools/wasm/engine.js tools/web/*.js
	$(WITH_NODE_TOOLS) $(CHECK_TYPES) --lib es2022,dom --types node tools/wasm/engine.js tools/wasm/command.js

test-ports: windows npm web musl test-programs $(NODE_TOOLS)/installed
	@mk/deps.sh install-for ports
	@$(TEST_ENV) $(WITH_NODE_TOOLS) mk/run-bats.sh tests/ports

bench-web: web $(NODE_TOOLS)/installed
	@mk/deps.sh install-for ports
	$(WITH_NODE_TOOLS) node tests/ports/bench_page.js $(abspath $(BUILD))/web/index.html
