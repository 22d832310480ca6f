#include "shelf.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The ranges in which the error bound of screen.c holds and no float leaves its range. */
#define LARGEST_ZETA 6e4         /* a rapidity of 11 */
#define FURTHEST_VERTEX 100.0    /* fm */
#define SHORTEST_CHORD_RATIO 1e-4 /* to |zeta| */

enum { CACHE_LINE = 64 };

void dipole_sketch(const struct shelved_dipole *dipole, float sketch[SKETCH_FIELDS])
{
    double zeta[2][2], norm = 0.0;
    bool fits = true;
    for (size_t side = 0; side < 2; side++) {
        const struct line *end = &dipole->ends[side];
        const double sin2 = end->nx * end->nx + end->ny * end->ny;
        const double scale = end->nz > 0.0 ? 1.0 / (1.0 + end->nz) : (1.0 - end->nz) / sin2;
        zeta[side][0] = scale * end->nx;
        zeta[side][1] = scale * end->ny;
        norm = scale * sqrt(sin2);
        fits = fits && norm < LARGEST_ZETA && norm > 1.0 / LARGEST_ZETA && end->t == 0.0 &&
               end->z == 0.0 && fabs(end->x) + fabs(end->y) < FURTHEST_VERTEX;
        float *fields = sketch + side * END_FIELDS;
        fields[ZETA_X] = fits ? (float)zeta[side][0] : 1.0F;
        fields[ZETA_Y] = fits ? (float)zeta[side][1] : 1.0F;
        fields[ZETA_NORM] = fits ? (float)norm : 1.0F;
        fields[VERTEX_X] = (float)end->x;
        fields[VERTEX_Y] = (float)end->y;
    }
    const double dx = zeta[0][0] - zeta[1][0], dy = zeta[0][1] - zeta[1][1];
    const double chord = sqrt(dx * dx + dy * dy);
    fits = fits && chord > SHORTEST_CHORD_RATIO * norm;
    sketch[CHORD] = fits ? (float)chord : NAN;
    sketch[INVERSE_CHORD] = fits ? (float)(1.0 / chord) : NAN;
}

/* A zero-padded copy on a cache line, since vector loads read past the last dipole. */
static void *enlarged(const void *old, size_t old_size, size_t size)
{
    char *array = aligned_alloc(CACHE_LINE, size);
    if (!array)
        return NULL;
    if (old)
        memcpy(array, old, old_size);
    memset(array + old_size, 0, size - old_size);
    return array;
}

bool shelf_reserve(struct shelf *shelf, bool with_sketches)
{
    if (shelf->count < shelf->capacity)
        return true;
    const size_t old = (size_t)shelf->capacity, size = old ? 2 * old : SKETCH_GROUP;
    struct shelf larger = {.count = shelf->count, .capacity = (int)size};
    larger.dipoles =
        enlarged(shelf->dipoles, old * sizeof *shelf->dipoles, size * sizeof *shelf->dipoles);
    larger.tags = enlarged(shelf->tags, old * sizeof *shelf->tags, size * sizeof *shelf->tags);
    if (with_sketches)
        larger.sketches = enlarged(shelf->sketches, old / SKETCH_GROUP * sizeof *shelf->sketches,
                                   size / SKETCH_GROUP * sizeof *shelf->sketches);
    if (!larger.dipoles || !larger.tags || (with_sketches && !larger.sketches)) {
        shelf_free(&larger);
        return false;
    }
    shelf_free(shelf);
    *shelf = larger;
    return true;
}

static float *sketch_field(struct shelf *shelf, int slot, int field)
{
    return &shelf->sketches[slot / SKETCH_GROUP].field[field][slot % SKETCH_GROUP];
}

int shelf_add(struct shelf *shelf, const struct shelved_dipole *dipole, struct dipole_tag tag)
{
    const int slot = shelf->count++;
    shelf->dipoles[slot] = *dipole;
    shelf->tags[slot] = tag;
    if (shelf->sketches) {
        float sketch[SKETCH_FIELDS];
        dipole_sketch(dipole, sketch);
        for (int field = 0; field < SKETCH_FIELDS; field++)
            *sketch_field(shelf, slot, field) = sketch[field];
    }
    return slot;
}

void shelf_remove(struct shelf *shelf, int slot)
{
    const int last = --shelf->count;
    shelf->dipoles[slot] = shelf->dipoles[last];
    shelf->tags[slot] = shelf->tags[last];
    if (shelf->sketches)
        for (int field = 0; field < SKETCH_FIELDS; field++)
            *sketch_field(shelf, slot, field) = *sketch_field(shelf, last, field);
}

void shelf_free(struct shelf *shelf)
{
    free(shelf->dipoles);
    free(shelf->tags);
    free(shelf->sketches);
}
