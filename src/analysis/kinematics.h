#ifndef SWING_ANALYSIS_KINEMATICS_H
#define SWING_ANALYSIS_KINEMATICS_H

#include "base/event_view.h"

#include <math.h>
#include <stdlib.h>

enum { ELECTRON = 11, PION = 211, PROTON = 2212, LEAD = 1000822080 };

/* A primary particle, as the analyses of hadron collisions see it. */
struct track {
    double pt, eta, et;
    bool charged;
};

static inline struct track track_of(const struct particle *particle)
{
    const double pt2 = particle->px * particle->px + particle->py * particle->py;
    const double pt = sqrt(pt2), p = sqrt(pt2 + particle->pz * particle->pz);
    const double eta = pt > 0.0 ? log((p + fabs(particle->pz)) / pt) : INFINITY;
    return (struct track){pt, copysign(eta, particle->pz),
                          pt > 0.0 ? particle->energy * pt / p : 0.0, particle->charged};
}

static inline bool is_between(double low, double x, double high)
{
    return low < x && x < high;
}

static inline bool beams_are(const struct beams *beams, int a, int b, double energy,
                             double rapidity)
{
    return abs(beams->id[0]) == a && beams->id[1] * (beams->id[0] < 0 ? -1 : 1) == b &&
           fabs(beams->energy / energy - 1.0) < 0.005 && fabs(beams->rapidity - rapidity) < 0.01;
}

#endif
