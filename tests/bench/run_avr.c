/* Runs firmware on a simulated ATmega328P until it sleeps, and prints what it writes to GPIOR0. */
#include <stdio.h>
#include <stdlib.h>

#include <sim_avr.h>
#include <sim_elf.h>
#include <sim_io.h>

enum { GPIOR0 = 0x3E };

static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *user)
{
    (void)avr, (void)address, (void)user;
    putchar(value);
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(NULL);
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 2 || !avr || elf_read_firmware(argv[1], &firmware) != 0)
        return EXIT_FAILURE;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR0, on_write, NULL);
    while (avr_run(avr) == cpu_Running)
        continue;
    return avr->state == cpu_Done ? EXIT_SUCCESS : EXIT_FAILURE;
}
