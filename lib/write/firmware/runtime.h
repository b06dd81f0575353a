/* The UTF-8 runtime: freestanding C99, with no library calls and no allocation. lcdfont copies it
 * into each header that it generates with --runtime, under that header's name, after these:
 *
 *   LCDRT_COLUMN_COUNT, LCDRT_ADDRESS(column, row)   the display
 *   LCDRT_OWN_ROWS            the rows of one controller
 *   LCDRT_HEIGHT              8 or 11
 *   LCDRT_SLOTS               a bit for each CGRAM slot that it may use
 *   LCDRT_SLOT_CODE(slot)     the code that shows a slot
 *   LCDRT_REPLACEMENT         the code for what cannot be shown
 *   LCDRT_READ_BYTE(address)  reads the two tables
 *   lcdrt_codes, LCDRT_CODE_COUNT         a key; its code, or 0 if it is invisible; a second or 0
 *   lcdrt_drawings, LCDRT_DRAWING_COUNT   a key; the code to fall back on; its dots, bit by bit
 *
 * Both tables are sorted by key: a code point in two bytes, with the pictographs from U+1F300 on
 * in the place of the surrogates. Printable ASCII that is in neither is its own code. */

#define LCDRT_SLOT_COUNT (LCDRT_HEIGHT == 8 ? 8 : 4)
#define LCDRT_DOT_BYTES  ((5 * LCDRT_HEIGHT + 7) / 8)
#define LCDRT_NO_KEY     0xFFFFU

/* Inlined, these would make one function with more variables than AVR has registers. */
#if defined(__GNUC__)
#define LCDRT_HELPER static __attribute__((noinline, unused))
#else
#define LCDRT_HELPER static
#endif

/* One controller. */
typedef struct {
    const uint8_t *loaded[LCDRT_SLOT_COUNT]; /* the dots in each slot, or null */
    uint8_t shown[LCDRT_OWN_ROWS];           /* the slots that each row shows */
    uint8_t turn;                            /* the slot to try first for the next glyph */
    void (*command)(uint8_t);
    void (*data)(uint8_t);

    /* While a row is being written. On small processors, this is cheaper than arguments. */
    const uint8_t *next;
    uint8_t claimed;     /* the slots that the row needs */
    uint8_t barred;      /* those that it may not load; all in the first pass */
    uint8_t second_code; /* of a character that takes two cells */
    uint8_t addressed;   /* whether the controller is at the next cell */
    uint8_t inexact;
} lcdrt_state;

/* The two functions send a byte to the controller, as a command and as data. Call this again
 * after anything else has written to the slots. */
static inline void lcdrt_init(lcdrt_state *state, void (*command)(uint8_t), void (*data)(uint8_t))
{
    for (uint8_t i = 0; i < (uint8_t)sizeof *state; i++)
        ((uint8_t *)state)[i] = 0;
    state->command = command;
    state->data = data;
}

/* Takes one character off the text, or one broken sequence. The text is not at its end, and a
 * NUL continues nothing, so this never reads past it. */
static inline uint16_t lcdrt_take_key(lcdrt_state *state)
{
    const uint8_t *next = state->next;
    const uint8_t lead = *next++;
    const uint8_t second = *next;
    uint16_t key = lead & 0x1F;
    uint8_t marker = (uint8_t)(lead << 1); /* a top bit for each byte still to come */
    for (; lead >= 0x80 && (marker & 0x80 || lead < 0xC0) && (*next & 0xC0) == 0x80;
         marker = (uint8_t)(marker << 1))
        key = (uint16_t)((unsigned)key << 6 | (*next++ & 0x3FU));
    state->next = next;
    if (lead < 0x80)
        return lead;
    uint8_t high = (uint8_t)(key >> 8);
    if (marker & 0x80 || lead < 0xC2)
        return LCDRT_NO_KEY;
    if (lead < 0xF0)
        return (lead == 0xE0 && high < 0x08) || (high & 0xF8) == 0xD8 ? LCDRT_NO_KEY : key;
    high = (uint8_t)(high - 0xF3);
    return lead == 0xF0 && second == 0x9F && high < 8 ? (uint16_t)(key - 0xF300U + 0xD800U)
                                                      : LCDRT_NO_KEY;
}

/* What follows the key in its entry, or null. */
static inline const uint8_t *lcdrt_find(const uint8_t *table, uint16_t count, uint8_t size,
                                        uint16_t key)
{
    while (count > 0) {
        const uint16_t half = count / 2;
        const uint8_t *entry = table + (size_t)half * size;
        const uint16_t found =
            (uint16_t)((unsigned)LCDRT_READ_BYTE(entry) << 8 | LCDRT_READ_BYTE(entry + 1));
        if (found == key)
            return entry + 2;
        if (found < key) {
            table = entry + size;
            count--;
        }
        count /= 2;
    }
    return 0;
}

/* By the dots and not by their address, since two characters may have the same. */
LCDRT_HELPER uint8_t lcdrt_same_dots(const uint8_t *loaded, const uint8_t *wanted)
{
    for (uint8_t left = LCDRT_DOT_BYTES;
         loaded && LCDRT_READ_BYTE(loaded++) == LCDRT_READ_BYTE(wanted++);)
        if (--left == 0)
            return 1;
    return 0;
}

static inline void lcdrt_upload(lcdrt_state *state, uint8_t slot, const uint8_t *dots)
{
    uint8_t row = 1; /* When this marker bit has moved up five places, the row is full. */
    state->loaded[slot] = dots;
    state->addressed = 0;
    state->command((uint8_t)(0x40 + slot * (64 / LCDRT_SLOT_COUNT)));
    for (uint8_t bit = 0, source = 0; bit < 5 * LCDRT_HEIGHT; bit++) {
        if (bit % 8 == 0)
            source = LCDRT_READ_BYTE(dots++);
        row = (uint8_t)(row << 1);
        if (source & 0x80)
            row++;
        source = (uint8_t)(source << 1);
        if (row & 0x20) {
            state->data(row & 0x1F);
            row = 1;
        }
    }
}

/* Goes round the slots twice: for one that has the glyph, then for one to load it into. Starting
 * after the last one loaded keeps each glyph as long as can be. */
static inline uint8_t lcdrt_drawn_code(lcdrt_state *state, const uint8_t *entry)
{
    for (uint8_t step = 0; step < (uint8_t)(2 * LCDRT_SLOT_COUNT); step++) {
        const uint8_t slot = (uint8_t)(state->turn + step) % LCDRT_SLOT_COUNT;
        const uint8_t bit = (uint8_t)(1 << slot);
        if (!lcdrt_same_dots(state->loaded[slot], entry + 1)) {
            if (step < LCDRT_SLOT_COUNT || (uint8_t)(state->barred | state->claimed) & bit)
                continue;
            state->turn = (uint8_t)(slot + 1);
            lcdrt_upload(state, slot, entry + 1);
        }
        state->claimed = (uint8_t)(state->claimed | bit);
        return (uint8_t)LCDRT_SLOT_CODE(slot);
    }
    state->inexact++;
    return LCDRT_READ_BYTE(entry);
}

LCDRT_HELPER uint8_t lcdrt_next_code(lcdrt_state *state)
{
    uint8_t code = state->second_code;
    state->second_code = 0;
    while (!code) {
        if (!*state->next)
            return ' ';
        const uint16_t key = lcdrt_take_key(state);
        const uint8_t *entry =
            lcdrt_find(lcdrt_drawings, LCDRT_DRAWING_COUNT, 3 + LCDRT_DOT_BYTES, key);
        if (entry)
            return lcdrt_drawn_code(state, entry);
        entry = lcdrt_find(lcdrt_codes, LCDRT_CODE_COUNT, 4, key);
        if (entry) {
            code = LCDRT_READ_BYTE(entry);
            state->second_code = LCDRT_READ_BYTE(entry + 1);
        } else if (key >= ' ' && key <= '~') {
            code = (uint8_t)key;
        } else {
            code = LCDRT_REPLACEMENT;
            state->inexact++;
        }
    }
    return code;
}

/* Replaces a whole row with UTF-8 text, cut to the row or padded with spaces. Returns how many
 * characters it had to show as a near one or as the replacement. */
static inline uint8_t lcdrt_write_row(lcdrt_state *state, uint8_t row, const char *text)
{
    row %= LCDRT_OWN_ROWS;
    const uint8_t start = (uint8_t)(0x80 | LCDRT_ADDRESS(0, row));
    uint8_t *const shown = &state->shown[row];
    *shown = state->claimed = 0;
    state->barred = 0xFF;
    /* The first pass only claims the glyphs that are loaded already, so that the second does not
     * overwrite one that the text needs further on. */
    for (uint8_t sending = 0; sending < 2; sending++) {
        state->next = (const uint8_t *)text;
        state->second_code = state->inexact = state->addressed = 0;
        for (uint8_t column = 0; column < LCDRT_COLUMN_COUNT; column++) {
            const uint8_t code = lcdrt_next_code(state);
            if (!sending)
                continue;
#if LCDRT_ADDRESS(8, 0) != 8 /* wired as 8x2 */
            if (column == 8)
                state->addressed = 0;
#endif
            if (!state->addressed)
                state->command((uint8_t)(start + LCDRT_ADDRESS(column, 0)));
            state->addressed = 1;
            state->data(code);
        }
        state->barred = 0xFF ^ LCDRT_SLOTS;
        for (uint8_t other = 0; other < LCDRT_OWN_ROWS; other++)
            state->barred = (uint8_t)(state->barred | state->shown[other]);
    }
    *shown = state->claimed;
    return state->inexact;
}
