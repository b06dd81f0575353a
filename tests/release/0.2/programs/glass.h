/* Two controllers that keep what they are sent, and the three ways to reach them. Include it after
 * the generated headers. A call is written as WAY(menu_show)(LCD, ...), and the compiler is given
 * -DBY_FUNCTIONS, -DBY_DRIVER or -DBY_OBJECT. Each way must leave the same on the glass. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    uint8_t memory[2][128]; /* DDRAM and CGRAM */
    uint8_t is_written[2][128];
    uint8_t in_cgram;
    uint8_t address;
    unsigned cgram_bytes;
} chip;

static chip chips[2];
static unsigned slot_bytes = 8;
static int hides_dots; /* for what the extra font draws */

static inline void take_command(chip *to, uint8_t byte)
{
    if (byte < 0x40)
        printf("command %02X\n", byte);
    to->in_cgram = byte < 0x80;
    to->address = (uint8_t)(byte & (to->in_cgram ? 0x3F : 0x7F));
}

static inline void take_data(chip *to, uint8_t byte)
{
    to->cgram_bytes += to->in_cgram;
    to->memory[to->in_cgram][to->address] = byte;
    to->is_written[to->in_cgram][to->address] = 1;
    to->address = (uint8_t)((to->address + 1) & 0x7F);
}

static inline void command_0(uint8_t byte) { take_command(&chips[0], byte); }
static inline void command_1(uint8_t byte) { take_command(&chips[1], byte); }
static inline void data_0(uint8_t byte) { take_data(&chips[0], byte); }
static inline void data_1(uint8_t byte) { take_data(&chips[1], byte); }

/* As the Arduino libraries do, this leaves the address in CGRAM. */
static inline void create_char(void *user, uint8_t slot, uint8_t *rows) LCDFONT_REENTRANT
{
    take_command((chip *)user, (uint8_t)(0x40 + 8 * slot));
    for (int row = 0; row < 8; row++)
        take_data((chip *)user, rows[row]);
}

static inline void set_cursor(void *user, uint8_t column, uint8_t row) LCDFONT_REENTRANT
{
    take_command((chip *)user, (uint8_t)(0x80 + column + row % 2 * 0x40 + row / 2 * 20));
}

static inline void write_code(void *user, uint8_t value) LCDFONT_REENTRANT
{
    take_data((chip *)user, value);
}

#if defined(BY_FUNCTIONS)
#define WAY(name) name
#define LCD_AT(n) (n) ? command_1 : command_0, (n) ? data_1 : data_0
#define DEFAULTS(...) , __VA_ARGS__
#elif defined(BY_DRIVER)
static const lcdfont_driver drivers[2] = {{&chips[0], create_char, set_cursor, write_code},
                                          {&chips[1], create_char, set_cursor, write_code}};
#define WAY(name) name##_via
#define LCD_AT(n) &drivers[n]
#define DEFAULTS(...) , __VA_ARGS__
#elif defined(BY_OBJECT)
struct Display {
    explicit Display(chip *own) : to(own) {}
    Display(const Display &) = delete;
    void createChar(uint8_t slot, uint8_t rows[]) { create_char(to, slot, rows); }
    void setCursor(uint8_t column, uint8_t row) { set_cursor(to, column, row); }
    size_t write(uint8_t value) { return write_code(to, value), 1; }
    void clear() { memset(to->is_written[0], 0, 128), set_cursor(to, 0, 0); }
    chip *to;
};
static Display first_object(&chips[0]), second_object(&chips[1]);
#define WAY(name) name
#define LCD_AT(n) ((n) ? second_object : first_object)
#define DEFAULTS(...) /* the arguments that may be left out */
#endif
#define LCD LCD_AT(0)

/* Prints each run of bytes that has been written, after its address. A run ends with its slot. */
static inline void look(const char *title)
{
    printf("-- %s", title);
    for (unsigned n = 0; n < 2; n++) {
        for (unsigned in_cgram = 2; in_cgram-- > 0;) {
            const uint8_t *is_written = chips[n].is_written[in_cgram];
            for (unsigned at = 0; at < 128; at++) {
                if (!is_written[at])
                    continue;
                if (at == 0 || !is_written[at - 1] || (in_cgram && at % slot_bytes == 0))
                    printf("\n%s%s %02X:", n ? "second " : "", in_cgram ? "cgram" : "ddram", at);
                printf(in_cgram && hides_dots ? "." : " %02X", chips[n].memory[in_cgram][at]);
            }
        }
    }
    putchar('\n');
}

static inline void look_and_wipe(const char *title)
{
    look(title);
    memset(chips, 0, sizeof chips);
}

static inline void show_text(const char *name, const char *text)
{
    printf("%s =", name);
    for (; *text; text++)
        printf(" %02X", (uint8_t)*text);
    putchar('\n');
}

#define SHOW(number) printf("%s = %ld\n", #number, (long)(number))
#define SHOW_TEXT(text) show_text(#text, text)
#define IS_AT_FIRST_CELL (!chips[0].in_cgram && chips[0].address == 0)
