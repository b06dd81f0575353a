#include "text/case/units.h"

#include "core/unicode.h"
#include "core/vector.h"

#include <utf8proc.h>

/* Those that are no word of any language that we know. */
static const char sure_units[] =
    "mm cm dm km nm µm μm mg kg µg μg ml cl dl ms µs μs ns Hz Wh Ah mbar psi rpm ppm ppb lx lm Nm "
    "mrad µrad kgf kcal mmol bps kbps Mbps kbit Mbit MPa MHz GHz MWh mmHg Sv Gy Bq Wb Гц кгс";
static const char units_without_prefix[] =
    "t h hr d min in ft yd mi oz lb gal px pt ps ha hp kn mph kph fps dpi deg rad sr atm Torr "
    "т ч мин хв год сут об см дм дл га атм рад Ач Втч Нм";

/* A prefix goes only with the units of its own alphabet. Those that would make words are left out,
 * as the p of "5 pm" and the с of "5 скал". */
static const struct {
    const char *prefixes;
    const char *units;
    const char *units_with_prefix; /* alone, these are just letters */
} alphabets[] = {
    {"n µ μ u m c d h k K M G T",
     "m g l s sec bar bit mol cal cd lm lx ohm Ohm Pa Hz Wh Ah Nm eV Sv Gy Bq Wb Bd bps", "b"},
    {"н мк м к К М Г Т",
     "м г л с сек бар бит біт байт моль кал кд лм лк Ом Па Гц Вт Дж эВ Зв Гр Бк Вб Гн Тл См Кл",
     "б"},
};

static bool is_capital(int32_t point)
{
    return utf8proc_category(point) == UTF8PROC_CATEGORY_LU;
}

/* A short word with a small prefix before a capital, as kPa, mA and кВт. */
static bool has_small_prefix(lf_span word)
{
    static const char *const prefixes[] = {"p", "n", "µ", "μ",  "u", "m", "c",
                                           "d", "h", "k", "мк", "м", "к", "г"};
    enum { LONGEST_SYMBOL = 3 };
    for (size_t i = 0; i < LF_COUNT(prefixes); i++)
        if (lf_take(&word, prefixes[i]))
            return word.length > 0 && lf_count_columns(word) <= LONGEST_SYMBOL &&
                   is_capital(lf_take_point(&word));
    return false;
}

/* Words are not written as MiB, VAr and МВт are. */
static bool has_inner_capital(lf_span word)
{
    enum { LONGEST = 5 };
    bool has_capital = false;
    bool has_small = false;
    if (lf_count_columns(word) > LONGEST)
        return false;
    for (bool is_first = true; word.length > 0; is_first = false) {
        const bool capital = is_capital(lf_take_point(&word));
        has_capital |= capital && !is_first;
        has_small |= !capital;
    }
    return has_capital && has_small;
}

bool lf_is_always_unit(lf_span word)
{
    return has_small_prefix(word) || lf_is_listed(word, sure_units);
}

bool lf_is_unit_after_number(lf_span word)
{
    for (size_t i = 0; i < LF_COUNT(alphabets); i++) {
        if (lf_is_listed(word, alphabets[i].units))
            return true;
        for (lf_span rest = lf_span_of(alphabets[i].prefixes); rest.length > 0;) {
            const lf_span prefix = lf_take_word(&rest);
            if (prefix.length >= word.length || memcmp(word.data, prefix.data, prefix.length) != 0)
                continue;
            const lf_span unit = lf_span_from(word, prefix.length);
            if (lf_is_listed(unit, alphabets[i].units) ||
                lf_is_listed(unit, alphabets[i].units_with_prefix))
                return true;
        }
    }
    return lf_is_always_unit(word) || lf_is_listed(word, units_without_prefix) ||
           has_inner_capital(word);
}
