/* What makes a run the run that it is: the contents of run.json. */
#ifndef SWING_RUN_IDENTITY_H
#define SWING_RUN_IDENTITY_H

#include "card/setup.h"

#include <jansson.h>

#define IDENTITY_FILE "run.json"
/* The release that began the run. Release 0.1 did not write it. */
#define BEGUN_BY "begun_by"
/* The files that the settings name, each with a digest. Release 0.2 did not write it. */
#define INPUTS "inputs"
/* The hard events, if they come from a file; see les_houches_use.h. */
#define LES_HOUCHES "les_houches"
#define LES_HOUCHES_KEY "Beams:LHEF"

/* `hepmc` is an absolute path, "stream" or null; `label` may be null. */
json_t *identity_new(const struct setup *setup, const char *label, const char *hepmc,
                     bool final_only);
/* Null after a message. */
json_t *identity_load(const char *folder);
enum outcome identity_save(const json_t *identity, const char *folder);
/* For the name of a default folder. Every release must give the same one for the same command. */
char *identity_digest(const json_t *identity);

/* The version of Pythia that makes the events. */
const char *identity_pythia(const json_t *identity);
/* The value of a setting that differs from its default; otherwise null. */
const char *identity_setting(const json_t *identity, const char *key);
/* Names the Pythia, settings and input files in which two runs differ, apart from the setting
 * `ignored`, which may be null; null if there are none. A file may have moved. */
char *identity_difference(const json_t *a, const json_t *b, const char *ignored);
/* The path of an input file that both runs name, with different contents; or null. */
const char *identity_replaced_input(const json_t *a, const json_t *b);

#endif
