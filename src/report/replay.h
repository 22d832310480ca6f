#ifndef SWING_REPORT_REPLAY_H
#define SWING_REPORT_REPLAY_H

#include "base/evolution_log.h"
#include "base/outcome.h"

/* One self-contained page that replays an event's history. `caption` is plain text. */
enum outcome replay_write(const char *path, const char *caption, const struct trace_step *steps,
                          size_t count);

#endif
