#include "summary.h"

#include "analysis/analysis.h"
#include "analysis/results.h"
#include "base/files.h"
#include "base/json.h"
#include "folder.h"
#include "histogram/yoda.h"

#include <math.h>
#include <string.h>

static json_t *citations(const json_t *identity, const struct sums *total)
{
    json_t *papers = json_array();
    if (strcmp(json_text_at(identity, "model"), "pythia") != 0)
        json_array_append_new(
            papers, json_string("The swing: T. Lundberg and L. Lönnblad, arXiv:2503.15413"));
    json_array_append_new(papers, json_string("Pythia 8.3: C. Bierlich et al., arXiv:2203.11601"));
    if (totals_mean(total, MEAN_PARTICIPANTS).value > 0.0)
        json_array_append_new(papers,
                              json_string("Angantyr: C. Bierlich et al., arXiv:1806.10820"));
    return papers;
}

static void add_message(void *object, const char *message, double count)
{
    json_object_set_new(object, message, json_integer((json_int_t)count));
}

static json_t *summary_of(const json_t *identity, const char *kernel, const struct sums *total)
{
    json_t *means = json_object(), *errors = json_object(), *messages = json_object();
    for (enum mean mean = 0; mean < MEAN_COUNT; mean++) {
        const struct estimate estimate = totals_mean(total, mean);
        json_object_set_new(means, totals_mean_name(mean), json_finite(estimate.value));
        json_object_set_new(errors, totals_mean_name(mean), json_finite(estimate.error));
    }
    sums_each(total, SUM_MESSAGES, add_message, messages);
    const json_t *seeds = json_object_get(identity, "seeds");
    const double trials = sums_value(total, SUM_TRIALS);
    return json_pack(
        "{si ss ss sO sO sO sO sO sO ss sI sI sI so so so so so so s{sf sf sf} so so sO}", "format",
        FOLDER_FORMAT, "version", swing_version(), "pythia_version", generator_pythia_version(),
        "card", json_object_get(identity, "card"), "label", json_object_get(identity, "label"),
        "model", json_object_get(identity, "model"), "tune", json_object_get(identity, "tune"),
        "seed", json_array_size(seeds) == 1 ? json_array_get(seeds, 0) : json_null(), "seeds",
        seeds, "kernel", kernel, "events", (json_int_t)sums_value(total, SUM_EVENTS), "failed",
        (json_int_t)sums_value(total, SUM_FAILED), "mended",
        (json_int_t)sums_value(total, SUM_MENDED), "sum_weights",
        json_finite(sums_value(total, SUM_WEIGHTS)), "sum_squared_weights",
        json_finite(sums_value(total, SUM_SQUARED_WEIGHTS)), "cross_section_mb",
        json_finite(sums_value(total, SUM_CROSS_SECTION) / trials), "cross_section_error_mb",
        json_finite(sqrt(sums_value(total, SUM_VARIANCE)) / trials), "mean", means, "mean_error",
        errors, "seconds", "init", sums_value(total, SUM_SECONDS_INIT), "events",
        sums_value(total, SUM_SECONDS_EVENTS), "evolve", sums_value(total, SUM_SECONDS_EVOLVE),
        "pythia_messages", messages, "cite", citations(identity, total), "settings",
        json_object_get(identity, "physics"));
}

enum outcome summary_write(const char *folder, const json_t *identity, const char *kernel,
                           const struct sums *total)
{
    g_autoptr(json_t) summary = summary_of(identity, kernel, total);
    if (!summary)
        return refuse_at(folder, IDENTITY_FILE " lacks a member; restore it, or make the run anew");
    g_autofree char *path = path_in(folder, TOTAL_FILE);
    g_autoptr(GPtrArray) curves = analysis_curves(total);
    g_autofree char *yoda = yoda_text(curves, total);
    enum outcome outcome = sums_save(total, path);
    if (outcome == DONE)
        outcome = file_write_text(folder, YODA_FILE, yoda);
    return outcome == DONE ? json_write(summary, folder, SUMMARY_FILE) : outcome;
}
