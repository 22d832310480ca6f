/* Partons that strain the single-precision stages of the vector kernels. */
#ifndef SWING_TESTS_AWKWARD_H
#define SWING_TESTS_AWKWARD_H

#include "partons.h"

#include <stdbool.h>

enum geometry {
    LIKE_IONS,
    FORWARD,
    JETS,
    SHARED_VERTICES,
    FAR_OFF_AXIS,
    IN_SPACETIME,
    MIXED,
    GEOMETRIES
};

/* `earlier` is another parton of the event, or null. */
static inline swing_parton awkward_parton(enum geometry geometry, double width,
                                          const swing_parton *earlier)
{
    const bool late = geometry == IN_SPACETIME || (geometry == MIXED && drand48() < 0.2);
    swing_parton p = random_parton(geometry == FORWARD ? 12.0 : 4.0, width, late ? 1.0 : 0.0);
    p.x += geometry == FAR_OFF_AXIS ? 95.0 : 0.0;
    if (earlier && geometry == SHARED_VERTICES && drand48() < 0.5)
        share_vertex(&p, earlier);
    if (earlier && geometry == JETS && drand48() < 0.6) {
        const double angle = drand48() < 0.05 ? 0.0 : exp(uniform(-12.0, -1.0)),
                     scale = 100.0 / energy_of(earlier);
        const double spread = angle * scale * hypot(earlier->px, earlier->py);
        p.px = scale * earlier->px + spread * gaussian();
        p.py = scale * earlier->py + spread * gaussian();
        p.pz = scale * earlier->pz;
    }
    return p;
}

static inline void awkward_partons(swing_parton *p, int count, enum geometry geometry, double width)
{
    for (int i = 0; i < count; i++)
        p[i] = awkward_parton(geometry, width, i ? &p[lrand48() % i] : NULL);
}

#endif
