/* Pythia must start in this very process, since the workers are forked from it. While the guard is
 * up, no way of ending or stalling there is silent.
 *
 * A crash or a call of exit() prints the transcript and ends the program with BAD_INPUT. A signal
 * from outside prints it and then takes its course. A long wait is reported, but has no limit,
 * because some tables do take hours. */
#ifndef SWING_CARD_GUARD_H
#define SWING_CARD_GUARD_H

/* For messages like "PLACE: Pythia crashed while ACTIVITY". Both must last until guard_lower. */
void guard_raise(const char *place, const char *activity);
void guard_lower(void);

#endif
