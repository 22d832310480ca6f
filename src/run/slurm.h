/* A run as Slurm job arrays, whose jobs share the run folder, and a job that finishes it. */
#ifndef SWING_RUN_SLURM_H
#define SWING_RUN_SLURM_H

#include "run.h"

struct submission {
    int64_t jobs;
    int64_t throttle; /* the most jobs that may run at once; 0 for any number */
    bool dry_run;
    const char *data;                  /* folder of measurements, or null */
    const char *const *sbatch_options; /* ends with null */
};

enum outcome slurm_submit(const struct run_request *request, const struct submission *submission);

#endif
