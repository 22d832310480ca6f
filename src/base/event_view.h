/* One generated event, as the generator hands it to the analyses. */
#ifndef SWING_BASE_EVENT_VIEW_H
#define SWING_BASE_EVENT_VIEW_H

#include "evolution_log.h"

#include <stdbool.h>

/* A particle with a larger c tau counts as stable in the definition of primary particles. */
#define LONG_LIVED_MM 10.0

struct particle {
    double px, py, pz, energy; /* GeV, in the laboratory */
    int id;
    bool charged;
    bool final;
    bool primary; /* would be final if all long-lived particles were stable */
};

struct event_view {
    double weight;
    double participants; /* wounded nucleons; 0 without Angantyr */
    size_t particle_count;
    const struct particle *particles; /* the final and the primary ones */
    struct evolution_counts counts;
    size_t swing_count;
    const double *swing_times;
};

struct beams {
    int id[2];
    double energy;   /* in the centre of mass, of a nucleon pair for nuclei; GeV */
    double rapidity; /* of that centre of mass */
};

#endif
