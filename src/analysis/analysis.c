#include "analysis.h"

#include <string.h>

#define ADDRESS_OF(name) &(name),
const struct analysis *const analyses[] = {EACH_ANALYSIS(ADDRESS_OF) NULL};

struct analyser {
    struct beams beams;
    struct sums *sums;
    struct histogram *histograms[G_N_ELEMENTS(analyses)]; /* null for one that does not fit */
    GArray *tracks;
};

const struct analysis *analysis_of_path(const char *path)
{
    for (const struct analysis *const *analysis = analyses; *analysis; analysis++) {
        const char *name = (*analysis)->name;
        if (g_str_has_prefix(path + 1, name) && path[1 + strlen(name)] == '/')
            return *analysis;
    }
    return NULL;
}

struct analyser *analyser_new(const struct beams *beams, struct sums *sums)
{
    struct analyser *analyser = g_new(struct analyser, 1);
    *analyser = (struct analyser){
        .beams = *beams, .sums = sums, .tracks = g_array_new(FALSE, FALSE, sizeof(struct track))};
    for (size_t i = 0; analyses[i]; i++) {
        const struct analysis *analysis = analyses[i];
        if (analysis->fits && !analysis->fits(beams))
            continue;
        analyser->histograms[i] = g_new(struct histogram, analysis->observable_count);
        for (size_t j = 0; j < analysis->observable_count; j++)
            histogram_book(&analyser->histograms[i][j], analysis->name, &analysis->observables[j],
                           sums);
    }
    return analyser;
}

void analyser_add(struct analyser *analyser, const struct event_view *event)
{
    g_array_set_size(analyser->tracks, (guint)event->particle_count);
    struct track *tracks = (struct track *)(void *)analyser->tracks->data;
    struct analysed_event analysed = {event, &analyser->beams, 0, tracks};
    for (size_t i = 0; i < event->particle_count; i++)
        if (event->particles[i].primary)
            tracks[analysed.track_count++] = track_of(&event->particles[i]);

    totals_add(analyser->sums, &analysed);
    for (size_t i = 0; analyses[i]; i++)
        if (analyser->histograms[i])
            analyses[i]->fill(analyser->histograms[i], &analysed);
}

void analyser_free(struct analyser *analyser)
{
    for (size_t i = 0; analyses[i]; i++) {
        for (size_t j = 0; analyser->histograms[i] && j < analyses[i]->observable_count; j++)
            histogram_clear(&analyser->histograms[i][j]);
        g_free(analyser->histograms[i]);
    }
    g_array_unref(analyser->tracks);
    g_free(analyser);
}

GPtrArray *analysis_curves(const struct sums *sums)
{
    GPtrArray *curves = g_ptr_array_new_with_free_func(curve_free);
    for (const struct analysis *const *analysis = analyses; *analysis; analysis++) {
        if ((*analysis)->finish)
            (*analysis)->finish(sums, curves);
        for (size_t i = 0; i < (*analysis)->observable_count; i++) {
            const struct observable *observable = &(*analysis)->observables[i];
            struct curve *curve =
                observable->is_number ? NULL : histogram_curve((*analysis)->name, observable, sums);
            if (curve)
                g_ptr_array_add(curves, curve);
        }
    }
    return curves;
}
