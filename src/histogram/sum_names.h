/* The counts that every block keeps beside its histograms. They are part of the folder's format. */
#ifndef SWING_HISTOGRAM_SUM_NAMES_H
#define SWING_HISTOGRAM_SUM_NAMES_H

#define SUM_EVENTS "events"
#define SUM_FAILED "failed"
#define SUM_MENDED "mended"
#define SUM_WEIGHTS "weights"
#define SUM_SQUARED_WEIGHTS "weights.squared"
#define SUM_TRIALS "cross_section.trials"
#define SUM_CROSS_SECTION "cross_section.sum"
#define SUM_VARIANCE "cross_section.variance"
#define SUM_SECONDS_INIT "seconds.init"
#define SUM_SECONDS_EVENTS "seconds.events"
#define SUM_SECONDS_EVOLVE "seconds.evolve"
#define SUM_MESSAGES "message."

#endif
