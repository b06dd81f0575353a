/* Turns messages into screens: wraps them, pages them, and plans each screen's slots. */
#ifndef LF_PLANNER_H
#define LF_PLANNER_H

#include "plan/screens/display.h"
#include "plan/screens/screen.h"
#include "plan/texts/findings.h"
#include "plan/texts/together.h"
#include "plan/texts/wrap.h"

typedef struct {
    lf_ladder_options ladder;
    lf_display display;
    uint32_t slots;        /* those that may be used */
    lf_field field;        /* for the messages that state no width */
    uint32_t together;     /* for the messages in no section, as in lf_field */
    bool counts_together;  /* lists are checked, and lf_end_language must be called */
    bool verbatim;         /* a literal whose bytes are not its codes is an error */
    bool reports_each_use; /* of a near character, at once */
    bool only_checks;      /* no screens are built */
    /* Rows get symbols and not codes, and keep every drawing. With capitals, always those. */
    bool for_canvas;
    bool keeps_ascii_small; /* among capitals */
    bool is_silent;         /* problems are counted but not reported */
} lf_plan_options;

/* One message of the group being planned. */
typedef struct {
    const lf_message *message;
    const lf_wording *wording;
    lf_field field;
    size_t first; /* tokens */
    size_t next;  /* the first not yet on a screen */
    size_t end;
    uint32_t width; /* to wrap at; 0 for none */
    lf_wrap wrap;
    uint32_t rows;   /* so far, on all its screens */
    uint32_t widest; /* in cells */
    bool wrapped;
    bool failed;
} lf_part;

typedef struct {
    lf_line line;
    uint32_t part;
} lf_placed_line;

/* What a screen asks of one drawing. */
typedef struct {
    uint32_t drawing;
    uint32_t symbol; /* one that uses it */
    uint64_t cost;   /* to the reader, of giving it up */
    bool is_needed;  /* it has no fallback */
} lf_demand;

/* A token as it was before its word went into capitals for one screen. */
typedef struct {
    size_t token;
    uint32_t symbol;
} lf_raised_token;

typedef struct {
    lf_context *ctx;
    lf_plan_options options;
    lf_ladder ladder;
    lf_findings findings;
    const char *language; /* of the groups to come, or NULL; it decides their capitals */
    lf_screens screens;   /* of the last group */

    lf_together together;
    lf_tokens tokens;
    LF_VECTOR(lf_part) parts;
    LF_VECTOR(lf_placed_line) lines;
    LF_VECTOR(lf_demand) demands;
    LF_VECTOR(uint32_t) demand_by_drawing; /* 1 + its index */
    LF_VECTOR(bool) given_up;
    LF_VECTOR(lf_raised_token) raised;
    LF_VECTOR(size_t) lengths;
    uint32_t reserved; /* the slots that raw codes in `lines` show */
    bool has_capitals; /* the tokens' have been found */
    bool in_capitals;
    uint64_t loss; /* to the reader, by the drawings that `lines` gave up */
} lf_planner;

lf_status lf_planner_init(lf_context *ctx, const lf_plan_options *options, lf_planner *planner);
/* Replaces `screens` and adds to `findings`. Missing characters make it LCDFONT_DOES_NOT_FIT, but
 * are reported only by lf_report_findings. */
lf_status lf_plan(lf_planner *planner, lf_group group);

/* Counts the images and glyphs among these messages as visible beside all others. */
lf_status lf_keep_art(lf_planner *planner, const lf_catalogues *catalogues);
/* After a language's last message: checks its last list, and notes what all of it needs. */
lf_status lf_end_language(lf_planner *planner);

/* A message's own limits, or those of the options. */
lf_field lf_field_with_defaults(const lf_plan_options *options, lf_field field);

/* ---- Between the files of this folder. ---- */

static inline lf_layout lf_layout_of(const lf_planner *planner)
{
    return (lf_layout){&planner->ladder, planner->tokens.items, planner->given_up.items,
                       planner->in_capitals};
}

/* Fills `lines` with the next rows, at most so many, and `demands` with their drawings.
 * `*needed` is how many slots they want to be exact. With `approx`, some may be given up. */
lf_status lf_fit_rows(lf_planner *planner, size_t most_rows, bool approx, uint32_t *needed);
/* Takes back the capitals that giving up drawings brought to some words. */
void lf_restore_words(lf_planner *planner);
/* As lf_fit_rows, but in capitals if that is allowed, needed, and better. */
lf_status lf_fit_screen(lf_planner *planner, size_t most_rows, uint32_t *needed);
/* For a screen that does not fit. Afterwards `lines` is as it was. */
lf_status lf_would_capitals_fit(lf_planner *planner, size_t most_rows, bool *would);
uint32_t lf_free_slots(const lf_planner *planner);
/* Reports the screen that `lines` cannot have, and what would help. */
lf_status lf_report_crowded_screen(lf_planner *planner, uint32_t page, size_t most_rows);
/* With --approx, a canvas may have a screen that is crowded. This warns of it, or refuses it if
 * even stand-ins do not make it fit. */
lf_status lf_allow_stand_ins(lf_planner *planner, uint32_t page, size_t most_rows);
/* Reports what is wrong with the parts, now that all their screens are planned. */
lf_status lf_check_parts(lf_planner *planner);
/* Reports an error, and takes its reason over. */
lf_status lf_add_problem(lf_planner *planner, lf_place place, lf_buffer *reason);
void lf_put_message_name(lf_buffer *out, const lf_part *part);
/* Adds the parts to their list, and checks each window that is whole. */
lf_status lf_count_together(lf_planner *planner);
lf_place lf_token_place(const lf_planner *planner, const lf_part *part, size_t token);
/* Sets the part's field and width, and the loosest wrap that keeps it within them. */
void lf_set_limits(const lf_planner *planner, lf_part *part);
/* Appends the screen that shows `lines`. */
lf_status lf_build_screen(lf_planner *planner, uint32_t first_row);
/* For a check, which builds no rows, of what would stop a header. */
lf_status lf_warn_of_swapped_arguments(lf_planner *planner);

#endif
