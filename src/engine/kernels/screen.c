/* The first stage: the size rule, and the angle rule of junctions, with estimated roots. It drops
 * only pairs that fail by more than its own worst-case error; NaN drops nothing. */
#include "sketch.h"

#include <string.h>

#define MARGIN (4.5F * (ESTIMATE_ERROR + ROUNDING_OF_ZETA * MOST_COLLINEAR))
/* In fm^2: covers the rounding of the vertices, however close they are. */
#define VERTEX_SLACK 0.1F

/* One bit for each lane that is certainly too large or too wide. */
ALWAYS_INLINE unsigned ruled_out(const struct sketched_pair *pair, real limit2, real widest_w)
{
    const struct sketched_frame frame = sketch_frame(pair, false);
    const real sum = frame.a + frame.b + frame.c;
    const real w = (frame.b + frame.b) * estimate_inverse(sum),
               inverse_4w = 0.125F * sum * frame.inverse_b;
    const real k2 = 4.0F * frame.a * frame.c * w;
    const real margin =
        MARGIN + k2 * (frame.reach * frame.reach) * (MARGIN + 4.0F * MARGIN * inverse_4w);

    const real kept = 1.0F - margin, limit = limit2 + VERTEX_SLACK * margin;
    const struct sketched_dipole d14 = sketch_dipole(pair, &frame, 0, 3, w, inverse_4w);
    const struct sketched_dipole d32 = sketch_dipole(pair, &frame, 2, 1, w, inverse_4w);
    const real least =
        real_max(kept * d14.distance2 + k2 * d14.tilt, kept * d32.distance2 + k2 * d32.tilt);
    return (real_less(limit, least) | real_less(widest_w, w)) &
           real_less(frame.collinearity, real_all(MOST_COLLINEAR));
}

static int list_all(int first, int count, int *slots)
{
    for (int i = 0; i < count; i++)
        slots[i] = first + i;
    return count;
}

int KERNEL(screen)(const swing_settings *settings, double widest_w, const struct sketch *sketch,
                   const struct shelf *shelf, int first, int count, int *survivors)
{
    if (isnan(sketch->field[CHORD]))
        return list_all(first, count, survivors);
    const double largest = 2.0 * settings->cut * settings->tau_s;
    const real limit2 = real_all(largest * largest);
    const real w_limit = real_all(widest_w * (1.0 + 2.0 * MARGIN));
    const struct sketch_group *groups = shelf->sketch_groups + first / SKETCH_GROUP;
    struct sketched_pair pair;
    load_own(&pair, sketch);

    /* Verdicts are collected first and unpacked after, to keep branches out of the loop. */
    uint64_t dropped[BATCH / 64];
    const int words = (count + 63) / 64;
    dropped[words - 1] = 0;
    for (size_t at = 0; at < (size_t)count; at += LANES) {
        load_others(&pair, groups, at);
        const unsigned bits = ruled_out(&pair, limit2, w_limit);
        memcpy((char *)dropped + at / 8, &bits, LANES / 8);
    }
    if (count % 64)
        dropped[words - 1] |= ~UINT64_C(0) << count % 64;

    int found = 0;
    for (int word = 0; word < words; word++)
        for (uint64_t kept = ~dropped[word]; kept; kept &= kept - 1)
            survivors[found++] = first + 64 * word + __builtin_ctzll(kept);
    return found;
}
