#ifndef SWING_BENCH_PEAK_MEMORY_H
#define SWING_BENCH_PEAK_MEMORY_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Of this program alone: getrusage would report the launcher's peak if that is larger. */
static inline double peak_megabytes(void)
{
    FILE *status = fopen("/proc/self/status", "r");
    double kilobytes = 0.0;
    for (char line[256]; status && fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0)
            kilobytes = strtod(line + 6, NULL);
    if (status)
        fclose(status);
    return kilobytes / 1024.0;
}

#endif
