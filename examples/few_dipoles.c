/* Swings two dipoles, with no shower and no Pythia.
 *     cc few_dipoles.c $(pkg-config --cflags --libs swing) */
#include <swing/swing.h>

#include <math.h>
#include <stdio.h>

int main(void)
{
    /* Two long dipoles 0.2 fm apart. Each quark flies close to the other's antiquark. */
    const swing_parton partons[] = {
        {.px = 1.0, .py = 0.2, .pz = 10.0, .x = 0.0},
        {.px = -1.0, .py = 0.3, .pz = -10.0, .x = 0.0},
        {.px = 2.0, .py = -1.5, .pz = -10.0, .x = 0.2},
        {.px = -2.0, .py = 1.0, .pz = 10.0, .x = 0.2},
    };
    const swing_settings settings = swing_settings_default();
    const double tau_start = 0.01; /* fm */
    swing_event *event = NULL;
    swing_status status = swing_event_create(&settings, 1, tau_start, &event);
    for (int i = 0; i < 4 && status == SWING_OK; i++)
        status = swing_event_add_parton(event, &partons[i], NULL);

    /* Only dipoles of one colour index can swing. A generator would pass SWING_DRAW_INDEX. */
    for (int i = 0; i < 4 && status == SWING_OK; i += 2)
        status = swing_event_add_dipole(event, i, i + 1, 0);

    swing_step step;
    while (status == SWING_OK && (status = swing_event_next(event, &step)) == SWING_OK &&
           isfinite(step.tau)) {
        printf("at %.4f fm, %d-%d and %d-%d swing\n", step.tau, step.partons[0], step.partons[1],
               step.partons[2], step.partons[3]);
        status = swing_event_apply(event);
    }
    if (status == SWING_OK)
        printf("parton 0 ends up joined to parton %d\n",
               swing_event_partner(event, 0, SWING_COLOUR));
    else
        fprintf(stderr, "%s\n", swing_status_text(status));
    swing_event_free(event);
    return status != SWING_OK;
}
