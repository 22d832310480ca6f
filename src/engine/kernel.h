/* A kernel tries one dipole against all the older ones of its colour index. */
#ifndef SWING_ENGINE_KERNEL_H
#define SWING_ENGINE_KERNEL_H

#include "candidates.h"

struct scan {
    const swing_settings *settings;
    uint64_t seed;
    double tau_start;
    struct shelved_dipole dipole;
    uint32_t serial;
    const struct shelf *shelf;
    struct candidates *found;
};

typedef void kernel_function(const struct scan *scan);

kernel_function kernel_plain, kernel_avx2, kernel_avx512;

/* `kernel` must be available. */
kernel_function *kernel_select(swing_kernel kernel);

/* Samples the pair with the dipole in `slot`. Every candidate of every kernel comes from here;
 * the vector kernels only leave out slots that are certain to give none. */
void scan_try_slot(const struct scan *scan, int slot);

#endif
