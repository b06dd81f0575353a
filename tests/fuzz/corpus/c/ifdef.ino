byte bell[8] = {
    B00100, B01110, B01110, B01110, B11111, B00000,
#ifdef CLAPPER
    B00100, B00000,
#else
    B01110, B00100,
#endif
};
