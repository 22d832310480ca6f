/* One run, from cards to a finished folder. */
#ifndef SWING_RUN_RUN_H
#define SWING_RUN_RUN_H

#include "event_file.h"

#define DEFAULT_TIMEOUT 600.0

struct run_request {
    struct setup_request setup;
    const char *folder, *hepmc, *label; /* each may be null */
    bool final_only;
    int workers; /* 0 for all cores */
    double timeout;
    int64_t first_block, last_block; /* NOT_GIVEN, or only these, and no results */
    bool finish_only;                /* refuse to generate what is missing */
    bool spares_finished; /* leave the results and the page of a finished run as they are */
};

/* A claimed folder and what is known of it. */
struct run {
    struct setup setup;
    char *folder;
    json_t *identity;
    struct event_file event_file;
    struct ledger ledger;
    int lock;
};

/* All the checks, and nothing slow. Call run_close whatever the outcome. */
enum outcome run_open(const struct run_request *request, struct run *run);
/* Whether this release has written the results and the page for just these events. */
bool run_is_finished(const struct run_request *request, const struct run *run);
/* Makes the missing blocks, and then the results. */
enum outcome run_complete(const struct run_request *request, struct run *run);
void run_close(struct run *run);

#endif
