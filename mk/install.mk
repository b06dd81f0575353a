# make install, make uninstall   under DESTDIR, into PREFIX or the folders below
# make dist                      a source tarball, in the build folder
# make deb                       a Debian package, likewise

.PHONY: install uninstall dist deb

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
# Not under LIBDIR, where a firmware's toolchain would not look for it.
CMAKEDIR = $(DATADIR)/cmake/lcdfont
DOCDIR = $(DATADIR)/doc/lcdfont
MANDIR = $(DATADIR)/man/man1
COMPLETIONDIR = $(DATADIR)/bash-completion/completions

all: $(BUILD)/lcdfont.1 $(BUILD)/lcdfont.bash

$(BUILD)/gen/describe: $(call objects,tools/gen/describe.c) $(filter-out %/main.o,$(TOOL_OBJECTS)) \
		$(BUILD)/liblcdfont.a
	$(LINK) $^ $(MODULE_LIBS) -o $@

$(BUILD)/lcdfont.1: $(BUILD)/gen/describe
	$< man > $@

$(BUILD)/lcdfont.bash: $(BUILD)/gen/describe
	$< bash > $@

# $(call install_template,NAME,FOLDER)
install_template = sed $(foreach name,PREFIX BINDIR LIBDIR INCLUDEDIR CMAKEDIR VERSION,-e 's|@$(name)@|$($(name))|g') \
	-e 's|@LIBS@|$(shell $(PKG_CONFIG) --static --libs libpng libutf8proc fribidi)|' \
	mk/$(1).in > "$(DESTDIR)$(2)/$(1)" && chmod 644 "$(DESTDIR)$(2)/$(1)"

install: all
	install -d $(foreach folder,BINDIR INCLUDEDIR CMAKEDIR MANDIR COMPLETIONDIR,"$(DESTDIR)$($(folder))") \
		"$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(DOCDIR)/docs"
	install -m 755 $(BUILD)/lcdfont "$(DESTDIR)$(BINDIR)"
	install -m 644 $(BUILD)/liblcdfont.a $(BUILD)/$(SHARED) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(LINK_NAME)"
	install -m 644 lib/include/lcdfont.h "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILD)/lcdfont.1 "$(DESTDIR)$(MANDIR)"
	install -m 644 $(BUILD)/lcdfont.bash "$(DESTDIR)$(COMPLETIONDIR)/lcdfont"
	install -m 644 README.md LICENSE "$(DESTDIR)$(DOCDIR)"
	install -m 644 docs/* "$(DESTDIR)$(DOCDIR)/docs"
	$(call install_template,lcdfont.pc,$(LIBDIR)/pkgconfig)
	$(call install_template,lcdfont-config.cmake,$(CMAKEDIR))
	$(call install_template,lcdfont-config-version.cmake,$(CMAKEDIR))

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/lcdfont" "$(DESTDIR)$(INCLUDEDIR)/lcdfont.h" \
		$(foreach file,liblcdfont.a $(LINK_NAME)  $(SONAME) $(SHARED) pkgconfig/lcdfont.pc,"$(DESTDIR)$(LIBDIR)/$(file)") \
		"$(DESTDIR)$(MANDIR)/lcdfont.1" "$(DESTDIR)$(COMPLETIONDIR)/lcdfont"
	rm -rf "$(DESTDIR)$(CMAKEDIR)" "$(DESTDIR)$(DOCDIR)"

# What is committed, so that nothing stray is shipped.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=lcdfont-$(VERSION)/ -o $(BUILD)/lcdfont-$(VERSION).tar.gz HEAD

deb: all
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb PREFIX=/usr LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	mk/make-deb.sh $(BUILD)/deb $(VERSION) $(BUILD)
