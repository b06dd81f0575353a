# A program on the installed library.
CFLAGS ?= -std=c11 -Wall -Wextra

codes: codes.c
	$(CC) $(CFLAGS) $$(pkg-config --cflags lcdfont) $< $(LDFLAGS) $$(pkg-config --libs lcdfont) -o $@

clean:
	rm -f codes

.PHONY: clean
