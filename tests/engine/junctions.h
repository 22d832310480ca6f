#ifndef SWING_TESTS_JUNCTIONS_H
#define SWING_TESTS_JUNCTIONS_H

#include "partons.h"

/* Two long dipoles side by side, with their colour ends flying the same way. */
static const swing_parton side_by_side[4] = {{1, 0.2, 5, 0, 0, 0, 0},
                                             {-1, 0.3, -5, 0, 0, 0, 0},
                                             {-0.5, 1, 5, 0.2, 0, 0, 0},
                                             {0.7, -1, -5, 0.2, 0, 0, 0}};

static inline double junction_weight_of(const swing_settings *settings, const swing_parton p[4])
{
    double weight = NAN;
    assert_ok(swing_pair_junction_weight(settings, p, &weight));
    return weight;
}

/* The collision frame is the parallel frame of these, so all times and sizes can be read off. */
static inline void symmetric_pair(swing_parton p[4], double vx, double vy)
{
    const double vz = sqrt(1.0 - vx * vx - vy * vy);
    p[0] = (swing_parton){.px = vx, .py = vy, .pz = vz};
    p[1] = (swing_parton){.px = -vx, .py = -vy, .pz = vz};
    p[2] = (swing_parton){.px = vx, .py = -vy, .pz = -vz};
    p[3] = (swing_parton){.px = -vx, .py = vy, .pz = -vz};
}

static inline void add_dipole_of(swing_event *event, const swing_parton ends[2], int index)
{
    int id = 0;
    for (int i = 0; i < 2; i++)
        assert_ok(swing_event_add_parton(event, &ends[i], &id));
    assert_ok(swing_event_add_dipole(event, id - 1, id, index));
}

/* So many copies of side_by_side, with the indices 0 and 3. */
static inline swing_event *junction_ladder(const swing_settings *settings, int copies)
{
    swing_event *event = event_of(settings, 1, 0.1, NULL, 0, 0);
    for (int i = 0; i < copies; i++) {
        add_dipole_of(event, side_by_side, 0);
        add_dipole_of(event, side_by_side + 2, 3);
    }
    return event;
}

#endif
