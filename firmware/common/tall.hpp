/* What stands in the place of the C++ functions when the cells are 5x11. */
#pragma once

#define OWN_WHY_NO_DRIVER \
    "createChar loads eight rows, and these cells are 5x11: pass the two functions " \
    "that send a " \
    "command and data"
#define OWN_REFUSE_DRIVER(function) \
    template <class Lcd, class... Rest> \
    static inline auto function(Lcd &lcd, Rest...)->decltype(void(lcd.setCursor(0, 0))) \
    { \
        static_assert(sizeof lcd == 0, OWN_WHY_NO_DRIVER); \
    }
