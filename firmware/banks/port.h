/* Lets one function serve both ways to the display. */
#pragma once

#include "common/driver.h"

/* Where a call's bytes go: to the driver if there is one, else to the two functions. */
typedef struct {
    uint8_t has_driver;
    void (*command)(uint8_t);
    void (*send)(uint8_t);
    const lcdfont_driver *driver;
} own_port;
