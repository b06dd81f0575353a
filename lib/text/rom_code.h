/* Finds a character in the ROM, under its own name or that of a twin. */
#ifndef LF_ROM_CODE_H
#define LF_ROM_CODE_H

#include "font/rom.h"

/* A code at which every mask shows this normalised character or its shape, or LF_NO_CODE. */
int32_t lf_rom_code_for(const lf_rom *rom, const char *character);
/* What firmware shows for what it cannot: ?, or * on a mask that has none; else LF_NO_CODE. */
int32_t lf_replacement_code(const lf_rom *rom);

#endif
