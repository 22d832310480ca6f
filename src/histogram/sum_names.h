/* The counts that every block keeps beside its histograms. They are part of the folder's format. */
#ifndef SWING_HISTOGRAM_SUM_NAMES_H
#define SWING_HISTOGRAM_SUM_NAMES_H

#define SUM_EVENTS "events"
#define SUM_FAILED "failed"
#define SUM_VETOED "vetoed"
#define SUM_MENDED "mended"
#define SUM_RETRIED "retried"
#define SUM_REPAIRED "repaired"
#define SUM_WEIGHTS "weights"
#define SUM_SQUARED_WEIGHTS "weights.squared"
#define SUM_FILTER_TRIED "filter.tried"
#define SUM_FILTER_PASSED "filter.passed"
#define SUM_SECONDS_INIT "seconds.init"
#define SUM_SECONDS_EVENTS "seconds.events"
#define SUM_SECONDS_EVOLVE "seconds.evolve"

/* These are followed by a message of Pythia's, a process's code and name, or a weight's name. */
#define SUM_MESSAGES "message."
#define SUM_PROCESS_EVENTS "process.events."
#define SUM_PROCESS_WEIGHTS "process.weights."
#define SUM_VARIATIONS "variation."

/* A block has either the tally of generator/tally.h or, if it is of release 0.2 or earlier, its own
 * estimate: sum / trials +- sqrt(variance) / trials. */
#define SUM_CROSS_SECTION_PREFIX "cross_section."
#define SUM_TALLY SUM_CROSS_SECTION_PREFIX "tally"
#define SUM_OLD_TRIALS SUM_CROSS_SECTION_PREFIX "trials"
#define SUM_OLD_SUM SUM_CROSS_SECTION_PREFIX "sum"
#define SUM_OLD_VARIANCE SUM_CROSS_SECTION_PREFIX "variance"

#endif
