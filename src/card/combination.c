#include "combination.h"

#include "generator/generator_settings.h"
#include "les_houches.h"

#include <string.h>

static const char *place_of(const struct combination *all, const char *key)
{
    const struct card_line *line = card_find(all->card, key);
    return line ? line->place : "swing";
}

static bool is_changed(const struct combination *all, const char *key)
{
    return generator_changed_key(all->generator, key) != NULL;
}

/* Each of the plugin's refusals starts with the key that it is about. */
static enum outcome check_model(const struct combination *all)
{
    for (const char *const *refusal = all->plan->refusals; *refusal; refusal++) {
        g_autofree char *key = g_strndup(*refusal, (size_t)(strstr(*refusal, ": ") - *refusal));
        say_at(place_of(all, key), "%s", *refusal);
    }
    return *all->plan->refusals ? BAD_INPUT : DONE;
}

static enum outcome check_processes(const struct combination *all)
{
    if (all->plan->angantyr || all->plan->hard_process ||
        generator_switched_on(all->generator, "SoftQCD:*") ||
        generator_switched_on(all->generator, "LowEnergyQCD:*"))
        return DONE;
    return refuse_at(all->name,
                     "no process is switched on; add one, such as 'SoftQCD:inelastic = on'");
}

static enum outcome check_les_houches(const struct combination *all, const char *path)
{
    const double frame = generator_value(all->generator, "Beams:frameType");
    const char *place = place_of(all, "Beams:frameType");
    if (frame < FRAME_LES_HOUCHES)
        return DONE;
    if (frame > FRAME_LES_HOUCHES || !path)
        return refuse_at(place,
                         "Les Houches input needs Beams:frameType = 4 and a Beams:LHEF file");
    if (all->plan->angantyr)
        return refuse_at(place,
                         "Angantyr reads a Les Houches file through several generators, which "
                         "cannot be cut into blocks; use the plugin in a program of your own");
    if (is_changed(all, "Beams:nSkipLHEFatInit") || is_changed(all, "Beams:LHEFheader"))
        return refuse_at(place, "blocks take their events and header from Beams:LHEF alone; remove "
                                "Beams:nSkipLHEFatInit and Beams:LHEFheader");
    return les_houches_check(path);
}

enum outcome check_combination(const struct combination *all, const char *les_houches)
{
    enum outcome outcome = check_model(all);
    if (outcome == DONE)
        outcome = check_processes(all);
    return outcome == DONE ? check_les_houches(all, les_houches) : outcome;
}
