/* The parts that several kinds of generated C have: the display, tables, and banks. */
#ifndef LF_C_PARTS_H
#define LF_C_PARTS_H

#include "write/firmware/build.h"
#include "write/firmware/c/c_writer.h"

typedef LF_VECTOR(uint32_t) lf_numbers;

/* Begins a build's C: the settings that the templates take, the flash macros, the driver's type,
 * and the display's macros if it has one. */
void lf_c_begin_build(lf_c_writer *c, const lf_build *build);
/* NAME_SLOT_CODE(slot). */
void lf_c_put_slot_code(lf_c_writer *c, lf_cgram cgram);
/* The array name_TABLE in flash, of the narrowest type that will do, and name_TABLE_at(index). */
void lf_c_put_table(lf_c_writer *c, const char *table, const lf_numbers *numbers);
/* Each drawing once, and the table "banks" of what each slot holds. */
lf_status lf_c_put_drawings(lf_c_writer *c, const lf_build *build);
/* The same, with NAME_BANK_COUNT and name_load. */
lf_status lf_c_put_banks(lf_c_writer *c, const lf_build *build);

#endif
