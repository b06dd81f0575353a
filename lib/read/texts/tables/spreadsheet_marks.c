#include "read/texts/tables/spreadsheet_marks.h"

#include "core/unicode.h"

#include <utf8proc.h>

/* French has one of these before a colon or an exclamation mark. */
static void skip_space(lf_span *rest)
{
    if (!lf_take(rest, " ") && !lf_take(rest, "\u00A0"))
        lf_take(rest, "\u202F");
}

/* Takes letters of any script, and those of `marks`. Gives how many were letters. */
static size_t take_letters(lf_span *rest, bool only_capitals, const char *marks)
{
    size_t letters = 0;
    for (lf_span after = *rest; after.length > 0; *rest = after) {
        const int32_t point = lf_take_point(&after);
        const utf8proc_category_t category = utf8proc_category(point);
        const bool is_letter = category == UTF8PROC_CATEGORY_LU ||
                               category == UTF8PROC_CATEGORY_LO ||
                               category == UTF8PROC_CATEGORY_LM ||
                               (category == UTF8PROC_CATEGORY_LL && !only_capitals);
        if (!is_letter && (point > INT8_MAX || !lf_is_one_of((char)point, marks)))
            break;
        letters += is_letter;
    }
    return letters;
}

/* #VALUE!, #NOM ?, #¡DIV/0! and the like. Only "not available" has no mark at its end. */
static bool is_named_error(lf_span text)
{
    static const char not_available[] = "NV N/A N/B N/D N/DISP N/E I/T Н/Д Δ/Υ YOK SAKNAS PUUTTUU "
                                        "HIÁNYZIK NENÍ_K_DISPOZICI NEDOSTUPNÝ";
    if (!lf_take(&text, "#"))
        return false;
    if (lf_is_listed(text, not_available))
        return true;
    if (!lf_take(&text, "¡"))
        lf_take(&text, "¿");
    const size_t letters = take_letters(&text, true, "/0_.");
    skip_space(&text);
    return letters > 1 && lf_is_listed(text, "! ?");
}

/* LibreOffice's Err:502, whose word is translated. */
static bool is_numbered_error(lf_span text)
{
    static const char words[] =
        "Err Error Errore Erro Fehler Fout Fel Fejl Feil Virhe Chyba Błąd Hiba Hata "
        "Eroare Greška Napaka Σφάλμα Ошибка Помилка Грешка エラー 错误 錯誤 오류";
    uint32_t number = 0;
    lf_span word = text;
    take_letters(&text, false, "");
    word.length -= text.length;
    skip_space(&text);
    return lf_is_listed(word, words) && lf_take(&text, ":") && lf_take_number(&text, 10, &number) &&
           text.length == 0 && number > 500 && number <= 540;
}

bool lf_is_spreadsheet_error(lf_span text)
{
    return is_named_error(lf_trim(text)) || is_numbered_error(lf_trim(text));
}

/* The apostrophe that keeps =5 V from being a formula, or 007 from being a number. One that is
 * closed is a quotation. */
static bool is_guarded(lf_span text)
{
    return lf_take(&text, "'") && lf_is_one_of(lf_peek(text, 0), "=+-@0123456789") &&
           !lf_contains(text, "'");
}

/* As in ="007" and =UPPER(B2). */
static bool is_formula(lf_span text)
{
    if (!lf_take(&text, "="))
        return false;
    const char last = lf_peek(text, text.length - 1);
    return (lf_starts_with(text, "\"") && last == '"') ||
           (take_letters(&text, true, "._") > 1 && lf_starts_with(text, "(") && last == ')');
}

void lf_warn_of_spreadsheet_marks(lf_context *ctx, lf_span text, lf_place place)
{
    if (lf_is_spreadsheet_error(text))
        lf_warn(ctx, place, "'%.*s' is a spreadsheet's error, and would be shown; mend the cell",
                LF_SHOWN(text));
    else if (is_guarded(text))
        lf_warn(ctx, place,
                "the ' before %.*s is a spreadsheet's guard, and would be shown; remove it, or "
                "write \\x{27} if it is meant",
                LF_SHOWN(lf_span_from(text, 1)));
    else if (is_formula(text))
        lf_warn(ctx, place, "'%.*s' is a formula, and would be shown; save the cell's value",
                LF_SHOWN(text));
    if (lf_contains(text, "\\n"))
        lf_warn(ctx, place,
                "'\\n' is two characters here; for a new row, break the line in the cell");
}
