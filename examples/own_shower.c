/* How another generator interleaves its emissions with the swing. The shower here is a toy: at
 * each of a falling series of scales, a parton gives a third of its momentum to a gluon.
 *     cc own_shower.c $(pkg-config --cflags --libs swing) -lm */
#include <swing/swing.h>

#include <math.h>
#include <stdio.h>

enum { EMISSIONS = 40 };

struct shower {
    swing_event *event;
    swing_parton partons[2 + EMISSIONS]; /* by the event's ids */
    int count;
};

static double pt_of(int emission)
{
    return 20.0 * pow(0.91, emission);
}

static swing_status emit(struct shower *shower, int emission, double tau)
{
    /* Parton 1 is the antiquark, which has no colour to radiate from. */
    const int radiator = shower->count > 2 ? 2 + emission * 7 % (shower->count - 2) : 0;
    const int partner = swing_event_partner(shower->event, radiator, SWING_COLOUR);
    swing_parton mother = shower->partons[radiator];
    swing_status status = swing_parton_propagate(&mother, &shower->partons[partner], tau);

    swing_branching branching = {.tau = tau,
                                 .kind = SWING_EMIT_GLUON,
                                 .side = SWING_COLOUR,
                                 .radiator = radiator,
                                 .recoiler = SWING_NO_PARTON,
                                 .radiator_after = mother,
                                 .emitted = mother};
    swing_parton *gluon = &branching.emitted, *after = &branching.radiator_after;
    gluon->px = mother.px / 3 + pt_of(emission) * cos(2.4 * emission);
    gluon->py = mother.py / 3 + pt_of(emission) * sin(2.4 * emission);
    gluon->pz = mother.pz / 3;
    after->px -= gluon->px;
    after->py -= gluon->py;
    after->pz -= gluon->pz;

    int id = 0;
    if (status == SWING_OK)
        status = swing_event_branch(shower->event, &branching, &id);
    if (status == SWING_OK) {
        shower->partons[radiator] = *after;
        shower->partons[id] = *gluon;
        shower->count++;
    }
    return status;
}

int main(void)
{
    struct shower shower = {.partons = {{.pz = 500.0}, {.pz = -500.0}}, .count = 2};
    const swing_settings settings = swing_settings_default();
    swing_status status = swing_event_create(&settings, 1, SWING_HBARC / 500.0, &shower.event);
    for (int i = 0; i < 2 && status == SWING_OK; i++)
        status = swing_event_add_parton(shower.event, &shower.partons[i], NULL);
    if (status == SWING_OK)
        status = swing_event_add_dipole(shower.event, 0, 1, SWING_DRAW_INDEX);

    /* Whichever comes first happens. After a swing, a real shower tries its four partons anew. */
    int emissions = 0, swings = 0;
    swing_step step;
    while (status == SWING_OK && (status = swing_event_next(shower.event, &step)) == SWING_OK) {
        const double tau = emissions < EMISSIONS ? SWING_HBARC / pt_of(emissions) : INFINITY;
        if (isinf(tau) && isinf(step.tau))
            break;
        swings += step.tau < tau;
        status = step.tau < tau ? swing_event_apply(shower.event) : emit(&shower, emissions++, tau);
    }
    if (status == SWING_OK)
        printf("%d emissions and %d swings\n", emissions, swings);
    else
        fprintf(stderr, "%s\n", swing_status_text(status));
    swing_event_free(shower.event);
    return status != SWING_OK;
}
