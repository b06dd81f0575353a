/* What the generator gives the firmware, as it might for one user. With this, each file compiles as
 * it stands. SAMPLE chooses among the configurations:
 *
 *   1  a 16x1 that is wired as 8x2, with all that a build can need
 *   2  a 40x4, with the least
 *   3  5x11 cells, which no driver can load
 *   4  no display, and the user's arrays in RAM
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

#ifndef SAMPLE
#define SAMPLE 1
#endif

/* API is before each function that the user calls, or that the header's own inline code does. It is
 * nothing with a source file, as here, and else "static inline". */
#define WITH_SOURCE 1
#define API

/* ---- The module ---- */

#define WITH_DRIVER (SAMPLE != 3) /* its createChar loads eight rows */
#define WITH_DISPLAY (SAMPLE != 4)
#define WITH_SPLIT_ROW (SAMPLE == 1)
#define WITH_TWO_CONTROLLERS (SAMPLE == 2)
#if WITH_DRIVER
#define THE_HEIGHT 8
#define THE_SLOT_COUNT 8
#define THE_SLOT_BYTES 8
#else
#define THE_HEIGHT 11
#define THE_SLOT_COUNT 4
#define THE_SLOT_BYTES 16
#endif
#define THE_DRIVERS_CELL (uint8_t) column, (uint8_t)row /* what its setCursor takes */
#define WITH_LOW_ROM_CODES (SAMPLE == 1) /* some codes below 10 show no slot */
#define THE_SLOT_CODES 0xFFU /* a bit for each that does */
#define THE_REPLACEMENT '?' /* for a code that cannot be sent */
#define WITH_AVOIDED_CODES (SAMPLE == 1) /* that must never be sent */
#define OWN_IS_AVOIDED(code) ((code) == 0x7C)
#define NAME_CONTROLLER(row) ((row) / 2)
#define NAME_ADDRESS(column, row) ((column) + (row) % 2 * 0x40)
#define NAME_SLOT_CODE(slot) ((slot) ? (slot) : 8)

#if WITH_TWO_CONTROLLERS
#define NAME_COLUMN_COUNT 40
#define NAME_ROW_COUNT 4
#define NAME_CONTROLLER_COUNT 2
#define NAME_OWN_ROWS 2
#define AND_CONTROLLER_PARAMETER , uint8_t controller
#define AND_CONTROLLER , controller
#define AND_WIDE_CONTROLLER_PARAMETER , unsigned controller
#define AND_NARROWED_CONTROLLER , (uint8_t)controller
#define THE_LAST_PARAMETER controller
#define OR_0
#define OR_BUILD_LANGUAGE
#else
#define NAME_COLUMN_COUNT 16
#define NAME_ROW_COUNT 1
#define NAME_CONTROLLER_COUNT 1
#define NAME_OWN_ROWS 1
#define AND_CONTROLLER_PARAMETER
#define AND_CONTROLLER
#define AND_WIDE_CONTROLLER_PARAMETER
#define AND_NARROWED_CONTROLLER
#define THE_LAST_PARAMETER language
#define OR_0 = 0
#define OR_BUILD_LANGUAGE = 0
#endif

/* ---- The tables ---- */

#define WITH_USERS_ARRAYS (SAMPLE == 2 || SAMPLE == 4) /* that programs index */
#define WITH_RAM_ARRAYS (SAMPLE == 4)
#define WITH_BARE_ARRAYS 0
#define WITH_REACH_CHECK (SAMPLE == 1) /* they are large enough to count */
#define WITH_WIDE_NUMBERS (SAMPLE == 1) /* some are over 255 */
#define THE_TABLE_BYTES 8UL

/* ---- Icons ---- */

#define WITH_LOAD_ALL (SAMPLE != 2) /* they fit the slots together */
#define THE_LAST_SLOT 7
#define THE_FIRST_ICON name_bell
#define THE_LOADS name_load(lcdfont_command, lcdfont_send, 0, name_bell)
#define THE_LOADS_VIA name_load_via(lcdfont_via, 0, name_bell)

/* ---- Banks: messages, pictures and animations ---- */

#define WITH_DRAWINGS (SAMPLE != 2)
#define WITH_CELLS 1 /* a message can be put at a cell */
#define WITH_FORMATS (SAMPLE != 2)
#define THE_TEXT_BYTES 6UL
#define THE_FORMAT_SIZE 6
#define THE_FORMATTED_SIZE 46
#define NAME_BANK_COUNT 1
#define NAME_MESSAGE_COUNT 1
#define NAME_FRAME_COUNT 1

/* ---- The runtime ---- */

#define WITH_ALIASES (SAMPLE != 2) /* one character is shown as another */
#define WITH_SPARE_SLOTS (SAMPLE != 2) /* that are left to the program */
#define THE_SPARE_CODES 0x101U
#define NAME_HEIGHT THE_HEIGHT
#define NAME_SLOT_COUNT THE_SLOT_COUNT
#define NAME_SLOTS 0xFE
#define NAME_REPLACEMENT 0x3F

/* ---- The canvas ---- */

#if WITH_TWO_CONTROLLERS
#define THE_CELL_COUNT 80 /* of one controller */
#define THE_MARK_BYTES 10 /* for a bit each */
#define THE_LINE_CELLS 40 /* that follow one another in DDRAM */
#else
#define THE_CELL_COUNT 16
#define THE_MARK_BYTES 2
#define THE_LINE_CELLS 8
#endif
#define NAME_BEGIN_COLUMN_COUNT THE_LINE_CELLS
#define NAME_BEGIN_ROW_COUNT 2
#define THE_DRAWING_COUNT 11 /* with the eight that are the program's */
#define WITH_MANY_DRAWINGS (SAMPLE == 1) /* more than a byte counts */
#define WITH_UTF8 (SAMPLE != 2) /* else texts are in THE_CHARSET */
#define WITH_PICTOGRAPHS (SAMPLE == 1) /* the table has some */
#define WITH_MESSAGES 1
#define WITH_PAIRS (SAMPLE != 2) /* the messages are packed */
#define THE_PAIR_DEPTH 1
#define THE_FIRST_PREFIX 0x1B /* the lowest byte that begins a symbol of two */
#define WITH_FIELDS (SAMPLE != 2)
#define WITH_PLACEHOLDERS (SAMPLE != 4)
#define WITH_WHOLE_ARGUMENTS 1
#define WITH_OTHER_BASES (SAMPLE == 1)
#define WITH_PREFIXES (SAMPLE == 1) /* as in %#x */
#define WITH_REAL_ARGUMENTS (SAMPLE != 2)
#define WITH_OWN_DIGITS (SAMPLE == 3) /* some are not at their codes in ASCII */
#define WITH_CHARACTER_ARGUMENTS 1
#define WITH_MESSAGE_ARGUMENTS 1
#define WITH_TEXT_ARGUMENTS (SAMPLE != 2)
#define THE_WIDEST_SIGNED long
#define THE_WIDEST_UNSIGNED unsigned long
#define THE_MOST_DECIMALS 6
#define THE_MOST_TEXTS 2 /* in one message */
#define NAME_ID_COUNT 1
#define NAME_LANGUAGE_COUNT 1
