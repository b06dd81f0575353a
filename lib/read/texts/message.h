/* A message as every reader hands it on: typed pieces, with no escapes left in them. */
#ifndef LF_MESSAGE_H
#define LF_MESSAGE_H

#include "core/vector.h"
#include "font/dots.h"
#include "read/lexers/placeholder.h"
#include "read/lexers/plural.h"

typedef enum {
    LF_TEXT_PIECE,
    LF_CODE_PIECE,
    LF_PICTURE_PIECE,
    LF_PLACEHOLDER_PIECE,
    LF_BREAK_PIECE
} lf_piece_kind;

/* One row of art, which stands in a line of text. */
typedef struct {
    const char *label;
    size_t count;
    lf_dots cells[];
} lf_picture;

typedef struct {
    lf_piece_kind kind;
    uint32_t line;
    uint32_t column;
    /* Its part of the wording's source: the characters, or the placeholder as printf takes it.
     * Where one text piece ends and the next begins there, a character may run on into it. */
    lf_span text;
    union {
        uint8_t code;
        const lf_picture *picture;
        lf_placeholder placeholder;
    };
} lf_piece;

/* What a message says in one language, and for one plural form. */
typedef struct {
    lf_piece *items;
    size_t count;
    lf_place place;
    lf_span source;         /* for people: all of it in one string, with a raw code as \x{DF} */
    lf_place stray_percent; /* the first % that begins no placeholder; on line 0 if there is none */
    bool is_format;         /* it is for printf: it has a placeholder, or "%%" */
    bool is_other_format;   /* it is for strftime or the like, so none of it is a placeholder */
    bool untranslated;      /* it is the original, for want of a translation */
} lf_wording;

/* What a comment such as "#. MSG_READY c=20 r=4" says. A limit of 0 is none. */
typedef struct {
    const char *name;
    uint32_t columns;
    uint32_t rows;
    uint32_t together;     /* it is in a list of which so many neighbours are visible at once */
    const char *lone_word; /* the HOT of "#. HOT", which only a canvas takes for a name */
} lf_field;

/* What gettext knows a message by. */
typedef struct {
    lf_span context; /* with no data if it has none, which is not the same as an empty one */
    bool is_plural;
    lf_wording wordings[2]; /* msgid, and msgid_plural if it has one */
} lf_original;

/* What the code around a string in a source file says of it. */
typedef struct {
    bool is_sent;        /* as its own bytes, unless the firmware converts it */
    bool is_for_display; /* surely, going by the call that takes it */
    bool gets_line_end;  /* from println */
    bool stops_at_zero;  /* the call takes no length */
    bool is_character;
    const char *unknown_macro; /* one that is joined to it, or NULL */
    const int32_t *code_page;  /* of its file; NULL for UTF-8 */
    uint32_t column;           /* from 0, where the cursor was put just before; else 0 */
    bool is_bascom;
} lf_literal;

typedef struct {
    lf_wording *forms; /* one, unless it has plural forms */
    size_t form_count;
    lf_field field;
    lf_placeholder_rule placeholders;
    bool is_art;                 /* an image or a glyph, whose field is its size */
    const char *section;         /* neighbours with the same pointer share a screen; or NULL */
    const lf_original *original; /* NULL unless it is from gettext */
    const lf_literal *literal;   /* NULL unless it is from a source file */
} lf_message;

typedef struct lf_catalogue {
    const char *file;
    const char *language;         /* NULL if it is for all */
    const lf_plural_rule *plural; /* or NULL */
    bool falls_back;       /* what it lacks is shown in the original, or the first language */
    bool keeps_empty;      /* an empty text is meant, and not one that awaits its translation */
    bool has_parents;      /* as Java's de_AT has de, and de the base file */
    bool has_descriptions; /* it is JSON in which each text stands beside its description */
    const char *text_key;  /* the ".message" that ends most names, in JSON that has none; or NULL */
    LF_VECTOR(lf_message) messages;
    struct lf_catalogue *next; /* the next language of the same file, or NULL */
} lf_catalogue;

typedef LF_VECTOR(lf_catalogue) lf_catalogues;

/* Messages that are visible together. Each of a list is one by itself. */
typedef struct {
    const lf_message *items;
    size_t count;
    const lf_wording *wording; /* of the first; only a message that is alone has a choice */
} lf_group;

static inline const lf_wording *lf_wording_in(lf_group group, size_t message)
{
    return message == 0 ? group.wording : group.items[message].forms;
}

/* The group that begins at a catalogue's message; empty past the last. */
lf_group lf_group_at(const lf_catalogue *catalogue, size_t first);
/* The same, but a section is whole even if it is a list, as it must be to have one bank. */
lf_group lf_section_at(const lf_catalogue *catalogue, size_t first);
/* Makes it a translation, in the language that its file is named after. */
void lf_name_after_file(lf_context *ctx, lf_catalogue *catalogue);
/* Appends a message, unless that makes too many. */
lf_status lf_push_message(lf_context *ctx, lf_catalogue *catalogue, lf_message message);
/* The same for a message that has this one wording. */
lf_status lf_add_message(lf_context *ctx, lf_catalogue *catalogue, lf_message message,
                         const lf_wording *wording);
/* The texts of one file so far. A few bytes there can stand for many, through a missing translation
 * or a long name. A zeroed one is none. */
typedef struct {
    size_t texts;
    size_t bytes;
} lf_text_count;

/* Both refuse what is past the limits. */
lf_status lf_count_text(lf_context *ctx, lf_text_count *count, lf_place place, size_t bytes);
lf_status lf_check_text_count(lf_context *ctx, lf_place place, size_t messages, size_t languages);
/* What gettext shows in a form that has no translation. */
const lf_wording *lf_original_for(const lf_original *original, const lf_plural_rule *rule,
                                  size_t form);
/* Reads what follows "#." into `*field`. False if it sets no limit. */
bool lf_parse_field(lf_context *ctx, lf_span comment, lf_field *field);

#endif
