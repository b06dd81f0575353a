# Two programs on the installed library.
CFLAGS ?= -std=c11 -Wall -Wextra

all: order codes

%: %.c
	$(CC) $(CFLAGS) $$(pkg-config --cflags lcdfont) $< $(LDFLAGS) $$(pkg-config --libs lcdfont) -o $@

clean:
	rm -f order codes

.PHONY: all clean
