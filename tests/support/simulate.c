/* Runs firmware on a simulated AVR with the controller model on the pins of
 * examples/avr/lcd.c, and draws the glass each time that the bus falls quiet:
 *
 *   simulate FIRMWARE.elf ROM.bin COLUMNS ROWS PICTURES PROCESSOR MHZ
 *
 * simavr's own LCD part is not used: it keeps DDRAM and CGRAM in one array. */
#include "controller.h"

#include <stdlib.h>

#include <avr_ioport.h>
#include <sim_avr.h>
#include <sim_elf.h>

/* In microseconds. The times are those of the slowest oscillator, 190 kHz. */
enum {
    SECOND = 1000000,
    POWER_UP = 40000,
    FIRST_WAIT = 4100,
    SECOND_WAIT = 100,
    CLEAR_TIME = 2200,
    BYTE_TIME = 61
};
enum { QUIET = 30000, LONGEST_RUN = 60 * SECOND };
enum { PORTB = 0x25, PORTD = 0x2B, RS_PIN = 0, E_PIN = 1 };

typedef struct {
    avr_t *avr;
    module lcd;
    uint64_t busy_until;
    unsigned transfers;
    bool has_high_nibble;
    uint8_t high_nibble;
    bool changed;
} bench;

static uint64_t now(const bench *b)
{
    return b->avr->cycle / (b->avr->frequency / SECOND);
}

static void on_enable(avr_irq_t *irq, uint32_t level, void *user)
{
    bench *b = user;
    controller *chip = b->lcd.controllers;
    if (level || !irq->value)
        return; /* The controller reads its bus as E falls. */
    if (now(b) < b->busy_until) {
        fprintf(stderr, "transfer %u came while the controller was busy\n", b->transfers);
        exit(EXIT_FAILURE);
    }
    uint8_t byte = b->avr->data[PORTD] & 0xF0;
    if (chip->four_bit && !b->has_high_nibble) {
        b->has_high_nibble = true;
        b->high_nibble = byte;
        return;
    }
    if (chip->four_bit)
        byte = (uint8_t)(b->high_nibble | byte >> 4);
    b->has_high_nibble = false;
    const bool is_data = b->avr->data[PORTB] >> RS_PIN & 1;
    (is_data ? controller_data : controller_command)(chip, byte);
    b->changed |= is_data;
    unsigned wait = !is_data && byte < 4 ? CLEAR_TIME : BYTE_TIME;
    if (b->transfers < 2)
        wait = b->transfers == 0 ? FIRST_WAIT : SECOND_WAIT;
    b->transfers++;
    b->busy_until = now(b) + wait;
}

static unsigned number(const char *text)
{
    return (unsigned)strtoul(text, NULL, 10);
}

int main(int argc, char **argv)
{
    static bench b = {.busy_until = POWER_UP};
    static elf_firmware_t firmware;
    avr_global_logger_set(NULL);
    b.avr = argc == 8 ? avr_make_mcu_by_name(argv[6]) : NULL;
    if (!b.avr || elf_read_firmware(argv[1], &firmware) != 0)
        return EXIT_FAILURE;
    firmware.frequency = number(argv[7]) * SECOND;
    avr_init(b.avr);
    avr_load_firmware(b.avr, &firmware);
    module_power_up(&b.lcd, argv[2], number(argv[3]), number(argv[4]));
    avr_irq_register_notify(avr_io_getirq(b.avr, AVR_IOCTL_IOPORT_GETIRQ('B'), E_PIN), on_enable,
                            &b);

    for (unsigned pictures = number(argv[5]); pictures > 0;) {
        if (avr_run(b.avr) != cpu_Running || now(&b) > LONGEST_RUN)
            return EXIT_FAILURE;
        if (b.changed && now(&b) > b.busy_until + QUIET) {
            module_print(&b.lcd);
            if (b.lcd.controllers->shows_cursor)
                printf("cursor at %02X\n", b.lcd.controllers->address);
            b.changed = false;
            pictures--;
        }
    }
    return EXIT_SUCCESS;
}
