/* Time and memory of the engine alone, on a made-up collision, as one line of JSON.
 *     bench_scaling DIPOLES KERNEL
 * The density is that of central PbPb, so the area grows with the number of dipoles. */
#include "peak_memory.h"

#include <swing/swing.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define DIPOLES_PER_FM2 60.0
#define START 0.3     /* fm */
enum { STRING = 10 }; /* dipoles */

static double between(double low, double high)
{
    return low + (high - low) * drand48();
}

static swing_status add_string(swing_event *event, double side)
{
    const double x = between(-0.5, 0.5) * side, y = between(-0.5, 0.5) * side;
    swing_status status = SWING_OK;
    for (int i = 0, id = 0; i <= STRING && status == SWING_OK; i++) {
        const double pt = between(0.5, 2.0), phi = between(0.0, 2.0 * M_PI),
                     rapidity = i - 5 + between(-0.5, 0.5);
        const swing_parton parton = {pt * cos(phi),
                                     pt * sin(phi),
                                     pt * sinh(rapidity),
                                     x + between(-0.4, 0.4),
                                     y + between(-0.4, 0.4),
                                     0.0,
                                     0.0};
        status = swing_event_add_parton(event, &parton, &id);
        if (status == SWING_OK && i > 0)
            status = swing_event_add_dipole(event, id - 1, id, SWING_DRAW_INDEX);
    }
    return status;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    const long dipoles = strtol(argv[1], NULL, 10);
    swing_settings settings = swing_settings_default();
    while (swing_kernel_name(settings.kernel) &&
           strcmp(swing_kernel_name(settings.kernel), argv[2]) != 0)
        settings.kernel++;

    const double memory = peak_megabytes();
    const clock_t start = clock();
    swing_event *event = NULL;
    swing_status status = swing_event_create(&settings, 1, START, &event);
    for (long made = 0; made < dipoles && status == SWING_OK; made += STRING)
        status = add_string(event, sqrt((double)dipoles / DIPOLES_PER_FM2));
    long swings = 0;
    while (status == SWING_OK && (status = swing_event_apply(event)) == SWING_OK)
        swings++;
    printf("{\"swings\": %ld, \"seconds\": %g, \"megabytes\": %g, \"end\": \"%s\"}\n", swings,
           (double)(clock() - start) / CLOCKS_PER_SEC, peak_megabytes() - memory,
           status == SWING_ERROR_NO_SWING ? "" : swing_status_text(status));
    swing_event_free(event);
    return 0;
}
