/* The parts that several kinds of generated header have: the display, tables, and banks. */
#ifndef LF_C_PARTS_H
#define LF_C_PARTS_H

#include "core/vector.h"
#include "font/rom.h"
#include "plan/bank.h"
#include "plan/display.h"
#include "write/c_header.h"

typedef LF_VECTOR(uint32_t) lf_numbers;

/* A comment that names the masks and the cell mode. */
void lf_c_put_masks(lf_c_header *header, const lf_rom *rom);
/* NAME_SLOT_CODE(slot). */
void lf_c_put_slot_code(lf_c_header *header, lf_cgram cgram);
/* NAME_COLUMN_COUNT, NAME_ROW_COUNT, NAME_CONTROLLER_COUNT, NAME_CONTROLLER and NAME_ADDRESS. */
void lf_c_put_display(lf_c_header *header, const lf_display *display);
/* name_put_cell, which clips to the display and sends an address only when it must. */
void lf_c_put_cell_writer(lf_c_header *header, const lf_display *display);
/* The array name_TABLE in flash, of the narrowest type that will do, and name_TABLE_at(index). */
void lf_c_put_table(lf_c_header *header, const char *table, const lf_numbers *numbers);
/* Each drawing once, the banks, NAME_BANK_COUNT and name_load. */
lf_status lf_c_put_banks(lf_c_header *header, const lf_bank *banks, size_t count, uint32_t height);

/* Functions that write cells take the controller last on a display with two, and else nothing. */
static inline const char *lf_controller_parameter(const lf_display *display)
{
    return lf_controller_count(display) > 1 ? ", uint8_t controller" : "";
}

static inline const char *lf_controller_argument(const lf_display *display)
{
    return lf_controller_count(display) > 1 ? ", controller" : "";
}

#define LF_C_BUS "void (*command)(uint8_t), void (*data)(uint8_t)"

#endif
