#include <swing/swing.h>

#include <string.h>

/* The upper limits keep the number of swings, and every weight, finite. */
static const swing_parameter parameters[] = {
    {"strength", offsetof(swing_settings, strength), 1.0, 0.0, 1000.0,
     "factor on the rate of swings"},
    {"cut", offsetof(swing_settings, cut), 1.0, 0.0, 1000.0,
     "largest tau0 of a new dipole, in units of tauS"},
    {"tauS", offsetof(swing_settings, tau_s), 1.0, 0.001, 100.0,
     "time in fm at which dipoles are confined and swings end"},
    {"mMin", offsetof(swing_settings, m_min), 0.01, 1e-6, 100.0,
     "smallest mass in GeV of the four dipoles of a swing"},
    {"weightPower", offsetof(swing_settings, weight_power), 1.0, 0.1, 4.0,
     "power of the ratio of squared sizes"},
};
enum { PARAMETER_COUNT = sizeof parameters / sizeof parameters[0] };

const swing_parameter *swing_settings_parameter(int number)
{
    return number >= 0 && number < PARAMETER_COUNT ? &parameters[number] : NULL;
}

swing_settings swing_settings_default(void)
{
    swing_settings settings = {.kernel = SWING_KERNEL_AUTO};
    for (int i = 0; i < PARAMETER_COUNT; i++)
        memcpy((char *)&settings + parameters[i].offset, &parameters[i].standard, sizeof(double));
    return settings;
}

swing_status swing_settings_check(const swing_settings *settings, const swing_parameter **culprit)
{
    if (!settings)
        return SWING_ERROR_NULL;
    for (int i = 0; i < PARAMETER_COUNT; i++) {
        double value;
        memcpy(&value, (const char *)settings + parameters[i].offset, sizeof value);
        if (!(value >= parameters[i].min && value <= parameters[i].max)) {
            if (culprit)
                *culprit = &parameters[i];
            return SWING_ERROR_SETTING;
        }
    }
    return swing_kernel_available(settings->kernel) ? SWING_OK : SWING_ERROR_KERNEL;
}
