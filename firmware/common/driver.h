/* Headers of different releases meet in one file, and the first to be included defines this for
 * all. So each name under the guard must stay, with its type. */
#pragma once
#include "sample/settings.h"

#include "common/inline.h"
#include "common/create.hpp"

#ifndef LCDFONT_DRIVER_DEFINED
#define LCDFONT_DRIVER_DEFINED
#if defined(__SDCC) && !defined(__SDCC_STACK_AUTO)
#define LCDFONT_REENTRANT __reentrant /* on an 8051, after a callback's parameters */
#else
#define LCDFONT_REENTRANT
#endif

/* For the functions that end in _via. Each callback gets `user`; `rows` is eight bytes in RAM. */
typedef struct {
    void *user;
    void (*create_char)(void *user, uint8_t slot, uint8_t *rows) LCDFONT_REENTRANT;
    void (*set_cursor)(void *user, uint8_t column, uint8_t row) LCDFONT_REENTRANT;
    void (*write_code)(void *user, uint8_t value) LCDFONT_REENTRANT;
} lcdfont_driver;

#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" template <class Lcd> inline lcdfont_driver lcdfont_driver_of(Lcd &lcd)
{
    return {
        &lcd,
        [](void *to, uint8_t slot, uint8_t *rows) {
            lcdfont_create_char(*static_cast<Lcd *>(to), slot, rows, 0);
        },
        [](void *to, uint8_t column, uint8_t row) {
            static_cast<Lcd *>(to)->setCursor(column, row);
        },
        [](void *to, uint8_t value) { static_cast<Lcd *>(to)->write(value); },
    };
}
#endif
#endif
