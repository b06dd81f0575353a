/* What a user may define. It comes before the headers, and before each --source file. */
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
uint8_t read_table(const void *address);
int own_vsnprintf(char *text, size_t size, const char *format, va_list arguments);
#ifdef __cplusplus
}
#endif

#define MENU_FLASH __attribute__((section("tables")))
#define MENU_READ_BYTE(address) read_table(address)
#define MENU_VSNPRINTF own_vsnprintf
#define MENU_FORMATTED_SIZE 9
#define MENU_BUILD_LANGUAGE MENU_LANGUAGE_RU
#define ICONS_FLASH MENU_FLASH
#define ICONS_READ_BYTE(address) read_table(address)
#define DIGITS_FLASH MENU_FLASH
#define DIGITS_READ_BYTE(address) read_table(address)
#define BALL_FLASH MENU_FLASH
#define BALL_READ_BYTE(address) read_table(address)
#define LCDTEXT_FLASH MENU_FLASH
#define LCDTEXT_READ_BYTE(address) read_table(address)
