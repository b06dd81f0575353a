/* The parts that several kinds of generated C have: the display, tables, and banks. */
#ifndef LF_C_PARTS_H
#define LF_C_PARTS_H

#include "write/firmware/build.h"
#include "write/firmware/c/c_firmware.h"

typedef LF_VECTOR(uint32_t) lf_numbers;

/* Begins a build's C, with the settings for its cell mode and its display. */
void lf_c_begin_build(lf_c_writer *c, const lf_build *build);
/* Which masks the codes are for, and the display's macros if there is one. */
void lf_c_put_module(lf_c_writer *c, const lf_build *build);
/* NAME_SLOT_CODE(slot). */
void lf_c_put_slot_code(lf_c_writer *c, lf_cgram cgram);
/* The array name_TABLE in flash, of the narrowest type that will do, under a comment. */
void lf_c_put_table(lf_c_writer *c, const char *table, const char *comment,
                    const lf_numbers *numbers);
/* Each drawing once, and the table "banks" of what each slot holds. */
lf_status lf_c_put_drawings(lf_c_writer *c, const lf_build *build);
/* The same if there are any, with NAME_BANK_COUNT. */
lf_status lf_c_put_banks(lf_c_writer *c, const lf_build *build);
/* For the first comment of a bare header: how to load one of these arrays, on AVR and elsewhere. */
const char *lf_c_bare_usage(lf_c_writer *c, const char *glyph, const char *slot, uint32_t height);
/* The same for the banks, once they are written. */
const char *lf_c_bare_bank_usage(lf_c_writer *c, const lf_build *build);

/* NAME_FLASH in the user's part, for arrays that are to stand there. `table_bytes` is theirs. */
void lf_c_put_users_flash(lf_c_writer *c, bool in_ram);
/* Once all the tables are written: adds a list of files from firmware/, each to the part that its
 * ending says. A bare header gets none of them. */
void lf_c_put_support(lf_c_writer *c, const char *paths);

#endif
