#include "image/tones.h"

/* Tones nearer than this are one colour: an off-white, or the noise of a JPEG. */
enum { SAME_TONE = 12 };

typedef struct {
    uint32_t darkest;
    uint32_t lightest;
} tone_range;

void lf_census_add(lf_census *census, const lf_image *image, size_t pixel)
{
    const uint8_t alpha = image->alpha ? image->alpha[pixel] : 255;
    census->half_transparent += alpha >= 48 && alpha < 208;
    if (alpha >= LF_OPAQUE)
        census->opaque[image->tone[pixel]]++;
    else
        census->transparent++;
}

static tone_range range_of(const lf_census *census)
{
    tone_range range = {0, 255};
    while (range.darkest < 255 && census->opaque[range.darkest] == 0)
        range.darkest++;
    while (range.lightest > range.darkest && census->opaque[range.lightest] == 0)
        range.lightest--;
    return range;
}

static bool is_one_tone(tone_range range)
{
    return range.lightest - range.darkest < SAME_TONE;
}

lf_ink lf_choose_ink(const lf_census *census, uint32_t threshold, bool invert)
{
    if (threshold == 0) {
        const tone_range range = range_of(census);
        /* Halfway, not Otsu's split: three dots on a page with a grey grid must still be the ink.
         */
        const uint32_t middle = (range.darkest + range.lightest + 1) / 2;
        if (!is_one_tone(range))
            threshold = middle;
        else if (census->transparent > 0)
            return (lf_ink){0, 256};
        else
            threshold = middle < 128 ? 256 : 0;
    }
    return invert ? (lf_ink){threshold, 256} : (lf_ink){0, threshold};
}

static bool has_several_colours(const lf_image *image)
{
    for (size_t c = 0; c < 3; c++)
        if (image->highest[c] > image->lowest[c] + 4 * SAME_TONE)
            return true;
    return false;
}

void lf_warn_of_doubt(lf_context *ctx, const lf_image *image, const lf_census *census, bool invert)
{
    const lf_place place = LF_IN_FILE(image->name);
    const tone_range range = range_of(census);
    const uint32_t margin = (range.lightest - range.darkest) * 3 / 10;
    size_t total = census->transparent;
    size_t between = census->half_transparent;
    for (uint32_t tone = 0; tone < 256; tone++) {
        total += census->opaque[tone];
        if (!is_one_tone(range) && tone > range.darkest + margin && tone < range.lightest - margin)
            between += census->opaque[tone];
    }

    if (total > 0 && census->transparent == total)
        lf_warn(ctx, place,
                "every dot is transparent, so none is lit; is the drawing's layer hidden?");
    if (census->transparent > 0 && !is_one_tone(range) && !invert)
        lf_warn(
            ctx, place,
            "light and dark on transparent: the dark dots are lit; --invert lights the light ones, "
            "and --threshold 256 both");
    if (census->transparent == 0 && is_one_tone(range) && has_several_colours(image))
        lf_warn(ctx, place, "every dot is equally bright, so all read alike; draw dark on light");
    if (20 * between > total)
        lf_warn(ctx, place,
                "%zu of %zu dots are mid-tones, neither lit nor unlit; look at them with -f text, "
                "and choose with --threshold",
                LF_MIN(between, total), total);
}
