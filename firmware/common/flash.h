/* NAME_FLASH, which follows the name of each table. Arrays that programs index stand below this, so
 * for them it is short, and an ESP8266 keeps them in RAM. */
#pragma once
#include "sample/settings.h"

#if WITH_RAM_ARRAYS
#if defined(__GNUC__)
#define NAME_FLASH __attribute__((unused))
#else
#define NAME_FLASH
#endif
#elif WITH_BARE_ARRAYS
#ifdef __AVR__
#define NAME_FLASH __attribute__((progmem))
#else
#define NAME_FLASH
#endif
#elif WITH_USERS_ARRAYS
#if defined(__AVR__) && defined(NAME_FLASH) != defined(NAME_READ_BYTE)
#error "on this processor, define both NAME_FLASH and NAME_READ_BYTE, or neither"
#elif defined(NAME_FLASH) /* yours */
#elif defined(__AVR_HAVE_ELPM__) /* first in flash, where a pointer reaches */
#if WITH_REACH_CHECK
#define OWN_SECTION
#endif
#define NAME_FLASH __attribute__((section(".progmem.gcc.lcdfont")))
#elif defined(__AVR__)
#define NAME_FLASH __attribute__((progmem))
#else
#define NAME_FLASH
#endif
#else
/* Where the tables are kept. You may define this and NAME_READ_BYTE yourself. */
#if defined(ARDUINO_ARCH_ESP8266)
#define OWN_ESP8266
#elif defined(ESP8266) && defined(__has_include)
#if __has_include(<pgmspace.h>)
#define OWN_ESP8266
#endif
#endif
#if (defined(__AVR__) || defined(OWN_ESP8266)) && defined(NAME_FLASH) != defined(NAME_READ_BYTE)
#error "on this processor, define both NAME_FLASH and NAME_READ_BYTE, or neither"
#elif defined(NAME_FLASH) /* yours */
#elif defined(__AVR_HAVE_ELPM__) /* first in flash, where a pointer reaches */
#if WITH_REACH_CHECK
#define OWN_QUOTED(line) #line
#define OWN_SECTION(line) __attribute__((section(".progmem.gcc.lcdfont." OWN_QUOTED(line))))
#define NAME_FLASH OWN_SECTION(__LINE__)
#else
#define NAME_FLASH __attribute__((section(".progmem.gcc.lcdfont")))
#endif
#elif defined(__AVR__) || defined(OWN_ESP8266)
#define NAME_FLASH PROGMEM
#else
#define NAME_FLASH
#endif
#endif
