/* The HepMC3 output. Blocks go in strictly in order. A regular file is FILE.partial until the run
 * is whole; a stream gets no footer unless it is. */
#ifndef SWING_RUN_EVENT_FILE_H
#define SWING_RUN_EVENT_FILE_H

#include "ledger.h"

struct event_file {
    char *path;    /* absolute, or "-" */
    char *partial; /* null for a stream */
    bool compressed, final_only;
    int descriptor;
};

/* Looks at `name` but opens nothing. */
enum outcome event_file_describe(struct event_file *file, const char *name, bool final_only);
void event_file_close(struct event_file *file);

/* Opens the file where the ledger's settled blocks end. If it no longer holds them, they are
 * dropped from the ledger. */
enum outcome event_file_open(struct event_file *file, struct ledger *ledger);
/* Appends and settles every block whose turn has come. */
enum outcome event_file_catch_up(struct event_file *file, struct ledger *ledger);
enum outcome event_file_finish(struct event_file *file);

#endif
