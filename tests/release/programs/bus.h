/* A controller that writes down what it is sent. Rows for CGRAM are only counted when they may come
 * from the extra font. */
#include <stdint.h>
#include <stdio.h>

static int hides_dots;
static int in_cgram;

static void to_command(uint8_t byte)
{
    in_cgram = byte < 0x80;
    printf("\n%02X:", byte);
}

static void to_data(uint8_t byte)
{
    if (in_cgram && hides_dots)
        printf(".");
    else
        printf(" %02X", byte);
}

#define SHOW(number) printf("\n" #number " = %ld", (long)(number))
