/* NAME_READ_BYTE, which reads a table. */
#pragma once

#include "common/flash.h"

#if WITH_RAM_ARRAYS
#define NAME_READ_BYTE(address) (*(const uint8_t *)(address))
#else
#if defined(__AVR__)
#include <avr/pgmspace.h>
#endif
#if !WITH_USERS_ARRAYS
#if defined(OWN_ESP8266)
#include <pgmspace.h>
#endif
#if !defined(NAME_READ_BYTE) && defined(OWN_ESP8266)
#define NAME_READ_BYTE(address) pgm_read_byte(address)
#endif
#endif
#if !defined(NAME_READ_BYTE) && defined(__AVR__)
#define NAME_READ_BYTE(address) pgm_read_byte(address)
#elif !defined(NAME_READ_BYTE)
#define NAME_READ_BYTE(address) (*(const uint8_t *)(address))
#endif
#endif
