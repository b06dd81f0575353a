/* The canvas's own cycles on a 20x4, with a bus that takes no time, beside the time that the
 * controller needs for the bytes that were sent. The screens are random Russian letters, which
 * need far more slots than there are. */
#include "ui.h"

#include <avr/io.h>
#include <avr/sleep.h>
#include <stdio.h>
#include <stdlib.h>

/* At 16 MHz, by the datasheet: 40 us for a command and 46 for data. The timer counts in eights. */
enum { COMMAND_CYCLES = 640, DATA_CYCLES = 736, TICK = 8, SCREENS = 40 };

typedef struct {
    uint32_t cycles;
    uint32_t bus_cycles;
    unsigned bytes;
} cost;

static ui_canvas canvas;
static unsigned commands;
static unsigned codes;

static void command(uint8_t byte)
{
    (void)byte;
    commands++;
}

static void data(uint8_t byte)
{
    (void)byte;
    codes++;
}

static int put_report(char character, FILE *file)
{
    (void)file;
    GPIOR0 = (uint8_t)character;
    return 0;
}

static void start(void)
{
    commands = codes = 0;
    TCNT1 = 0;
}

static void keep_slowest(cost *slowest)
{
    const uint32_t cycles = (uint32_t)TCNT1 * TICK;
    if (cycles > slowest->cycles)
        *slowest =
            (cost){cycles, (uint32_t)commands * COMMAND_CYCLES + (uint32_t)codes * DATA_CYCLES,
                   commands + codes};
}

static void put(uint8_t byte, cost *slowest)
{
    start();
    ui_put(&canvas, byte);
    keep_slowest(slowest);
}

static void flush(cost *slowest)
{
    start();
    (void)ui_flush(&canvas);
    keep_slowest(slowest);
}

/* The last cell is a digit. */
static void draw(unsigned screen, char digit, cost *slowest)
{
    srand(screen + 1);
    for (uint8_t cell = 0; cell < (uint8_t)(UI_COLUMN_COUNT * UI_ROW_COUNT - 1); cell++) {
        const unsigned letter =
            0x410 + (unsigned)rand() % 64; // NOLINT(cert-msc30-c,cert-msc50-cpp)
        if (cell % UI_COLUMN_COUNT == 0)
            ui_set_cursor(&canvas, 0, cell / UI_COLUMN_COUNT);
        put((uint8_t)(0xC0 | letter >> 6), slowest);
        put((uint8_t)(0x80 | (letter & 0x3F)), slowest);
    }
    put((uint8_t)digit, slowest);
}

static void redraw(unsigned screen, char digit, cost *slowest)
{
    cost unused = {0};
    ui_hold(&canvas);
    ui_clear(&canvas);
    draw(screen, digit, &unused);
    flush(slowest);
}

int main(void)
{
    static const char *const names[] = {"slowest ui_put", "ui_put of a digit", "slowest ui_flush",
                                        "ui_flush, the same screen", "ui_flush, one digit changed"};
    cost costs[5] = {{0}};
    TCCR1B = 1 << CS11;
    fdevopen(put_report, NULL);
    ui_init(&canvas, command, data);
    for (unsigned screen = 0; screen < SCREENS; screen++) {
        draw(screen, '1', &costs[0]);
        ui_set_cursor(&canvas, UI_COLUMN_COUNT - 1, UI_ROW_COUNT - 1);
        put('2', &costs[1]);
        redraw(SCREENS + screen, '1', &costs[2]);
        redraw(SCREENS + screen, '1', &costs[3]);
        redraw(SCREENS + screen, '2', &costs[4]);
    }
    printf("canvas, 20x4                 cycles  bytes  cycles of the bus\n");
    for (uint8_t i = 0; i < 5; i++)
        printf("%-27s %7lu %6u %7lu\n", names[i], (unsigned long)costs[i].cycles, costs[i].bytes,
               (unsigned long)costs[i].bus_cycles);
    sleep_mode();
}
