/* A run folder: whose it is, and who may write to it. docs/run-folder.md describes the files. */
#ifndef SWING_RUN_FOLDER_H
#define SWING_RUN_FOLDER_H

#include "card/setup.h"

#include <jansson.h>

#define IDENTITY_FILE "run.json"
#define SETTINGS_FILE "settings.cmnd"
#define BLOCKS_FOLDER "blocks"
#define SLURM_FOLDER "slurm"
/* In run.json: the release that began the run. Release 0.1 did not write it. */
#define BEGUN_BY "begun_by"

/* The events from `first` up to, and not including, `end`. */
struct range {
    int64_t first, end;
};

/* What run.json holds. `hepmc` is an absolute path, "stream" or null; `label` may be null. */
json_t *identity_new(const struct setup *setup, const char *label, const char *hepmc,
                     bool final_only);
/* Null after a message. */
json_t *identity_load(const char *folder);
enum outcome identity_save(const json_t *identity, const char *folder);
/* Names the settings in which two runs differ; null if there are none. */
char *identity_difference(const json_t *a, const json_t *b);

/* The default tune of release 0.1. */
#define FORMER_DEFAULT_TUNE "paper"
/* That tune if the folder holds work that release 0.1 began with it, and otherwise null. */
const char *folder_former_default_tune(const char *folder);

/* Refuses a folder that holds another run, or files that a run would overwrite. */
enum outcome folder_check(const char *folder, const json_t *identity);
/* Checks the folder and locks the events in `range`, or all if it is null, until *lock is closed.
 */
enum outcome folder_claim(const char *folder, const json_t *identity, const struct range *range,
                          int *lock);
/* Records the run in a claimed folder, and takes away the results that it is about to outdate. */
enum outcome folder_begin(const char *folder, json_t *identity, const struct setup *setup);

#endif
