/* What the shower and the swing did in one event. Plain C, for the command line too. */
#ifndef SWING_BASE_EVOLUTION_LOG_H
#define SWING_BASE_EVOLUTION_LOG_H

#include <swing/swing.h>

struct evolution_counts {
    double dipoles; /* at the end */
    double emissions, swings;
    double swings_across; /* those that join partons of different sub-collisions */
    double mended;        /* colour singlets too light to hadronise */
    double failures;      /* hadronisations that Pythia gave up, and replaced by another event */
    double length_before, length_after; /* string length: the sum of ln(1 + m^2/GeV^2) */
    double length_swung;                /* the part of the change that swings made */
    double seconds;
};

enum trace_kind { TRACE_PARTON, TRACE_LINK, TRACE_EMISSION, TRACE_SWING };

/* One step of a full history. TRACE_PARTON gives parton[0] its `line` and `collision`; TRACE_LINK
 * makes parton[1] the anticolour partner of parton[0], or -1; the other two mark what the steps
 * that follow belong to. */
struct trace_step {
    enum trace_kind kind;
    double tau;
    int parton[2];
    int collision;
    swing_parton line;
};

#endif
