/* For a header whose tables are large enough to matter. */
#pragma once

#include "common/read.h"

#if WITH_REACH_CHECK
/* Stops the link if the tables of all lcdfont's headers pass the 64 KiB that an AVR's pointers
 * reach. Each table that is used adds a byte for each 256 of its own to a section that is never
 * loaded, and then stores the offset so reached in one byte. */
#if defined(OWN_SECTION) && !defined(__clang__)
#define OWN_COUNT(table, size) \
    __asm__ volatile( \
        ".ifndef .Lcounted%0\n" \
        ".pushsection .lcdfont.tables_exceed_the_64_KiB_of_flash_that_pointers_reach" \
        "\n.fill %1\n.Lcounted%0: .byte .Lcounted%0 + 2\n.popsection\n.endif\n" \
        ".reloc ., R_AVR_NONE, .Lcounted%0" ::"i"(table), \
        "i"((size) / 256))
#else
#define OWN_COUNT(table, size) ((void)0)
#endif
#endif
