/* All the messages of some catalogues, in all their languages, encoded and given banks. */
#ifndef LF_BUNDLE_H
#define LF_BUNDLE_H

#include "plan/texts/planner.h"

/* What has an ID: a message, whatever its language, or one of its plural forms. The forms of a
 * message follow one another, as many as the language with the most has. */
typedef struct {
    const lf_message *message; /* where it was first seen */
    lf_field field;            /* its name and its limits, from whichever language gives them */
    uint32_t form;
    bool is_format; /* in any language, since the firmware prints them all in one way */
} lf_bundle_entry;

typedef struct {
    const lf_wording *wording;
    lf_group group; /* the messages on its screen */
    uint32_t part;  /* which of them it is */
    size_t first_screen;
    size_t screen_count;
} lf_translation;

typedef struct {
    const char *name;
    const char *file;
    const lf_plural_rule *plural;           /* or NULL */
    bool falls_back;                        /* as in lf_catalogue */
    LF_VECTOR(lf_translation) translations; /* by entry */
    size_t first_screen;
    size_t end_screen;
} lf_language;

typedef struct {
    const lf_rom *rom;
    lf_display display;
    bool has_banks; /* it is not for a canvas */
    LF_VECTOR(lf_bundle_entry) entries;
    LF_VECTOR(lf_language) languages;
    lf_screens screens;
    LF_VECTOR(lf_bank) banks;
    uint32_t *bank_by_screen; /* one past the last bank for a screen that needs none */
} lf_bundle;

lf_status lf_make_bundle(lf_planner *planner, const lf_catalogues *catalogues, lf_bundle *bundle);

/* Warns of each translation that has more pages than the first language. */
void lf_warn_of_pages(const lf_planner *planner, const lf_bundle *bundle);
/* Warns once, if two messages that may be on the glass together have different banks. */
void lf_warn_of_banks(const lf_planner *planner, const lf_bundle *bundle);

/* The first step of lf_make_bundle: fills in the entries, the languages, and each translation up to
 * its `part`. */
lf_status lf_match_languages(lf_context *ctx, const lf_catalogues *catalogues, lf_bundle *bundle);

#endif
