# Art in a build: icons.h is made again only when a picture changes.
LCDFONT ?= lcdfont
CFLAGS ?= -std=c99 -Wall -Wextra
ART := art/bell.png art/heart.png art/battery.png

demo: main.c icons.h
	$(CC) $(CFLAGS) main.c -o $@

icons.h: $(ART)
	$(LCDFONT) png2cgram $(ART) -o $@

clean:
	rm -f demo icons.h

.PHONY: clean
