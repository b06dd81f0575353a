/* All the messages of some catalogues, in all their languages, encoded and given banks. */
#ifndef LF_BUNDLE_H
#define LF_BUNDLE_H

#include "plan/planner.h"

/* A message, whatever its language. */
typedef struct {
    const lf_message *message; /* where it was first seen */
    lf_field field;            /* its name and its limits, from whichever language gives them */
    uint32_t form;
    bool is_format; /* in any language, since the firmware prints them all in one way */
} lf_bundle_entry;

typedef struct {
    const lf_message *message;
    size_t first_screen;
    size_t screen_count;
    uint32_t part;
    lf_span text;              /* codes, with LF between rows and FF between pages; never NUL */
    LF_VECTOR(uint32_t) banks; /* for each page and controller; one past the last bank for none */
} lf_translation;

typedef struct {
    const char *name;
    const char *file;
    const char *plural;                     /* a C expression in (n), or NULL */
    LF_VECTOR(lf_translation) translations; /* by entry */
    size_t first_screen;
    size_t end_screen;
} lf_language;

typedef struct {
    const lf_rom *rom;
    lf_display display;
    LF_VECTOR(lf_bundle_entry) entries;
    LF_VECTOR(lf_language) languages;
    lf_screens screens;
    LF_VECTOR(lf_bank) banks;
} lf_bundle;

typedef LF_VECTOR(lf_catalogue) lf_catalogues;

lf_status lf_make_bundle(lf_planner *planner, const lf_catalogues *catalogues, lf_bundle *bundle);

/* Its first step: fills in the entries and the languages, with each translation's message. */
lf_status lf_match_languages(lf_context *ctx, const lf_catalogues *catalogues, lf_bundle *bundle);

#endif
