/* Glyphs that are drawn dot by dot in Python or Rust. What the dots mean is up to the program, so
 * these are only recognised, for a note. */
#include "read/fonts/programs/script_forms.h"

bool lf_is_dot_matrix(const lf_script *script, lf_range range)
{
    size_t dots = 0;
    bool has_ink = false;
    for (uint32_t at = range.first; at < range.end; at++) {
        const lf_span text = lf_text_at(script, at);
        if (lf_listed_at(script, at, "[ ] ( ) , & vec !"))
            continue;
        if (!lf_is_listed(text, "0 0u8 False false 1 1u8 True true"))
            return false;
        has_ink |= lf_is_one_of(text.data[0], "1Tt");
        dots++;
    }
    return has_ink && dots >= LF_FEWEST_DOTS;
}

bool lf_is_picture(const lf_script *script, lf_range strings)
{
    enum { FIRST_SHAPE = 0x2580, LAST_SHAPE = 0x25FF };
    size_t lines = 1;
    size_t words = 0;
    size_t run = 0;
    bool has_ink = false;
    for (uint32_t at = strings.first; at < strings.end; at++) {
        lf_span rest = lf_text_at(script, at);
        for (uint32_t unit; lf_take_string_unit(script, at, &rest, &unit);) {
            const char c =
                (char)(unit >= FIRST_SHAPE && unit <= LAST_SHAPE ? '#' : LF_MIN(unit, INT8_MAX));
            const bool is_gap = lf_is_one_of(c, " \t\n,:;|/");
            const bool is_ink = lf_is_one_of(c, "1#*@XxOo");
            if (!is_gap && !is_ink && !lf_is_one_of(c, "0._-b"))
                return false;
            has_ink |= is_ink;
            lines += c == '\n';
            run = is_gap ? 0 : run + 1;
            words += run == LF_WIDTH;
        }
    }
    return has_ink && LF_MAX(lines, words) >= LF_SHORT - 1;
}
