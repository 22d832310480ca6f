#include "ratio.h"

#include <glib.h>

char *estimate_text(struct estimate estimate)
{
    if (!(estimate.error > 0.0) || !isfinite(estimate.error))
        return g_strdup_printf("%.4g", estimate.value);
    if (estimate.value != 0.0 && estimate.error < 1e-4 && fabs(estimate.value) < 0.01) {
        const double power = floor(log10(fabs(estimate.value))), unit = pow(10.0, power);
        return g_strdup_printf("(%.3f ± %.3f)e%.0f", estimate.value / unit, estimate.error / unit, power);
    }
    const int decimals = (int)fmin(6.0, fmax(0.0, 1.0 - floor(log10(estimate.error))));
    return g_strdup_printf("%.*f ± %.*f", decimals, estimate.value, decimals, estimate.error);
}
