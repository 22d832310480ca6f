/* Finds the junctions that three dipoles form once their swings are over.
 *     cc junctions.c $(pkg-config --cflags --libs swing) */
#include <swing/swing.h>

#include <stdio.h>

enum { PARTONS = 6, DIQUARK = 5 };

/* Three long dipoles side by side, with all their colour ends flying along +z. */
static const swing_parton partons[PARTONS] = {
    {.px = 1.0, .py = 0.2, .pz = 10.0, .x = 0.0}, {.px = -1.0, .py = 0.3, .pz = -10.0, .x = 0.0},
    {.px = -0.5, .py = 1.0, .pz = 8.0, .x = 0.3}, {.px = 0.7, .py = -1.0, .pz = -8.0, .x = 0.3},
    {.px = 0.8, .py = 0.4, .pz = 9.0, .x = 0.1},  {.px = -0.9, .py = 0.1, .pz = -9.0, .x = 0.1},
};

static swing_status fill(swing_event *event)
{
    swing_status status = SWING_OK;
    for (int i = 0; i < PARTONS && status == SWING_OK; i++)
        status = swing_event_add_parton(event, &partons[i], NULL);
    /* The colour indices 0, 3 and 6 differ and are equal modulo 3, so any two dipoles may join. */
    for (int i = 0; i < PARTONS && status == SWING_OK; i += 2)
        status = swing_event_add_dipole(event, i, i + 1, 3 * (i / 2));
    /* But the last ends on a diquark, which already stands for a junction. */
    return status == SWING_OK ? swing_event_bar_junctions(event, DIQUARK) : status;
}

static swing_status print_junctions(swing_event *event)
{
    const double strength = 1.0, least_mass = 1.0; /* GeV */
    swing_junction_pair pairs[PARTONS / 2];
    size_t count = 0;
    const swing_status status =
        swing_event_find_junctions(event, strength, least_mass, pairs, PARTONS / 2, &count);
    for (size_t i = 0; status == SWING_OK && i < count; i++) {
        const int *ends = pairs[i].partons;
        printf("partons %d and %d join a junction, %d and %d an antijunction, with weight %.1f\n",
               ends[0], ends[2], ends[1], ends[3], pairs[i].weight);
    }
    return status;
}

int main(void)
{
    const swing_settings settings = swing_settings_default();
    swing_event *event = NULL;
    swing_status status = swing_event_create(&settings, 1, 0.01, &event);
    if (status == SWING_OK)
        status = fill(event);
    while (status == SWING_OK)
        status = swing_event_apply(event);
    if (status == SWING_ERROR_NO_SWING)
        status = print_junctions(event);
    if (status != SWING_OK)
        fprintf(stderr, "%s\n", swing_status_text(status));
    swing_event_free(event);
    return status != SWING_OK;
}
