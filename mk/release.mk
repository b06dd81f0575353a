# make release   all that a user would download, in build/release

.PHONY: release

release: deb dist windows musl npm web
	mk/make-release.sh $(BUILD) $(VERSION) $(SOURCES)
