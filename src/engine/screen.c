/* A first pass over the size rule in single precision, for vertices at t = z = 0 as in hadron and
 * ion collisions. It only drops pairs that fail by more than its own worst-case error, which
 * docs/kernels.md derives; NaN drops nothing. Its rounding never reaches a result, so this file
 * alone may fuse multiplications and additions.
 *
 * With a direction's stereographic coordinate zeta and r_ij = |zeta_i - zeta_j|, the transverse
 * part of the frame's four-velocity u_1 is K zeta_1 / (r_12 r_13 r_14), where K^2 = 4 a c wy. */
#include "screen.h"

#include <string.h>

/* Where |zeta| / r exceeds this, the rounding of zeta spoils r by more than CHORD_ERROR. */
#define MOST_COLLINEAR 300.0F
#define CHORD_ERROR 4e-5F
#define MARGIN (4.5F * (ESTIMATE_ERROR + CHORD_ERROR))
/* In fm^2: covers the rounding of the vertices, however close they are. */
#define VERTEX_SLACK 0.1F

struct end {
    single zeta_x, zeta_y, zeta_norm, x, y;
};

struct transverse {
    single x, y;
};

struct sketched_pair {
    struct transverse u[4], time_axis; /* without the factor K */
    single k2, w, inverse_4w, relative_margin;
};

ALWAYS_INLINE struct end own_end(const float *field)
{
    return (struct end){single_all(field[ZETA_X]), single_all(field[ZETA_Y]),
                        single_all(field[ZETA_NORM]), single_all(field[VERTEX_X]),
                        single_all(field[VERTEX_Y])};
}

ALWAYS_INLINE struct end shelved_end(const struct sketch_group *group, int offset, int lane)
{
    return (struct end){single_load(&group->field[offset + ZETA_X][lane]),
                        single_load(&group->field[offset + ZETA_Y][lane]),
                        single_load(&group->field[offset + ZETA_NORM][lane]),
                        single_load(&group->field[offset + VERTEX_X][lane]),
                        single_load(&group->field[offset + VERTEX_Y][lane])};
}

ALWAYS_INLINE single chord2(struct end i, struct end j)
{
    const single dx = i.zeta_x - j.zeta_x, dy = i.zeta_y - j.zeta_y;
    return dx * dx + dy * dy;
}

/* The least that (2 tau0)^2 of the secondary ij can be. */
ALWAYS_INLINE single least_distance2(const struct sketched_pair *pair, const struct end end[4],
                                     int i, int j)
{
    const single dx = end[i].x - end[j].x, dy = end[i].y - end[j].y, d2 = dx * dx + dy * dy;
    const single p = dx * pair->u[i].x + dy * pair->u[i].y;
    const single q = dx * pair->u[j].x + dy * pair->u[j].y;
    const single h = dx * pair->time_axis.x + dy * pair->time_axis.y;
    const single tilt = h * (p + q - pair->w * h) - (p - q) * (p - q) * pair->inverse_4w;
    return d2 + pair->k2 * tilt - pair->relative_margin * (d2 + VERTEX_SLACK);
}

/* One bit for each lane that is certainly too large. */
ALWAYS_INLINE unsigned too_large(const struct end end[4], single a, single g12, single g34,
                                 single limit2)
{
    const single s13 = chord2(end[0], end[2]), s14 = chord2(end[0], end[3]);
    const single s23 = chord2(end[1], end[2]), s24 = chord2(end[1], end[3]);
    const single g13 = single_rsqrt(s13), g14 = single_rsqrt(s14);
    const single g23 = single_rsqrt(s23), g24 = single_rsqrt(s24);
    const single collinearity = single_max(single_max(g13, g14) * end[0].zeta_norm,
                                           single_max(g23, g24) * end[1].zeta_norm);
    const single b = (s14 * g14) * (s23 * g23), c = (s13 * g13) * (s24 * g24), sum = a + b + c;
    const single scale[4] = {g12 * g13 * g14, g12 * g23 * g24, g34 * g13 * g23, g34 * g14 * g24};

    struct sketched_pair pair;
    single reach = single_all(0.0F);
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        pair.u[i] = (struct transverse){scale[i] * end[i].zeta_x, scale[i] * end[i].zeta_y};
        reach += scale[i] * end[i].zeta_norm;
    }
    pair.time_axis.x = 0.25F * (pair.u[0].x + pair.u[1].x + pair.u[2].x + pair.u[3].x);
    pair.time_axis.y = 0.25F * (pair.u[0].y + pair.u[1].y + pair.u[2].y + pair.u[3].y);
    pair.w = 2.0F * b * single_inverse(sum);
    pair.inverse_4w = 0.125F * sum * (g14 * g23);
    pair.k2 = 4.0F * a * c * pair.w;
    pair.relative_margin =
        MARGIN + pair.k2 * (reach * reach) * (MARGIN + 4.0F * MARGIN * pair.inverse_4w);

    return (single_less(limit2, least_distance2(&pair, end, 0, 3)) |
            single_less(limit2, least_distance2(&pair, end, 2, 1))) &
           single_less(collinearity, single_all(MOST_COLLINEAR));
}

int KERNEL(screen)(const struct shelf *shelf, int first, int count,
                   const float sketch[SKETCH_FIELDS], double largest_tau0, int *survivors)
{
    const single limit2 = single_all((float)(4.0 * largest_tau0 * largest_tau0));
    const single r12 = single_all(sketch[CHORD]), g12 = single_all(sketch[INVERSE_CHORD]);
    struct end end[4] = {own_end(sketch), own_end(sketch + END_FIELDS)};

    /* Verdicts are collected first and unpacked after, to keep branches out of the loop. */
    uint64_t dropped[SCREEN_BATCH / 64];
    const int words = (count + 63) / 64;
    dropped[words - 1] = 0;
    for (unsigned at = 0; at < (unsigned)count; at += SINGLE_LANES) {
        const struct sketch_group *group = &shelf->sketches[((unsigned)first + at) / SKETCH_GROUP];
        const int lane = (int)(at % SKETCH_GROUP);
        end[2] = shelved_end(group, 0, lane);
        end[3] = shelved_end(group, END_FIELDS, lane);
        const unsigned bits = too_large(end, r12 * single_load(&group->field[CHORD][lane]), g12,
                                        single_load(&group->field[INVERSE_CHORD][lane]), limit2);
        memcpy((char *)dropped + at / 8, &bits, SINGLE_LANES / 8);
    }
    if (count % 64)
        dropped[words - 1] |= ~UINT64_C(0) << count % 64;

    int found = 0;
    for (int word = 0; word < words; word++)
        for (uint64_t kept = ~dropped[word]; kept; kept &= kept - 1)
            survivors[found++] = first + 64 * word + __builtin_ctzll(kept);
    return found;
}
