/* The parts of a page that describe runs. */
#include "analysis/analysis.h"
#include "base/json.h"
#include "report.h"

#include <string.h>

static void say_how_to_add_data(struct report *report, const struct analysis *analysis)
{
    report_text(report,
                "%s's measurement was not found. To add it, put %s.yoda from Rivet or HEPData in a "
                "folder, and "
                "name that with --data, here or in 'swing plot'.",
                analysis->experiment, analysis->name);
}

static bool is_empty(const struct curve *curve)
{
    for (size_t bin = 0; bin < curve->bins; bin++)
        if (curve->points[bin].value != 0.0)
            return false;
    return true;
}

/* The first curve of each path, among the runs, that shows something. */
static GPtrArray *distinct_curves(const struct analysis *analysis,
                                  const struct results *const *runs, size_t count)
{
    GPtrArray *curves = g_ptr_array_new();
    for (size_t run = 0; run < count; run++)
        for (guint i = 0; i < runs[run]->curves->len; i++) {
            struct curve *curve = runs[run]->curves->pdata[i];
            if (analysis_of_path(curve->path) == analysis && !is_empty(curve) &&
                !curve_find(curves, curve->path))
                g_ptr_array_add(curves, curve);
        }
    return curves;
}

void report_all_overlays(struct report *report, const struct results *const *runs, size_t count)
{
    /* Pythia alone has no diagnostics to draw. */
    g_autofree const struct results **evolved = g_new(const struct results *, count);
    size_t evolved_count = 0;
    for (size_t i = 0; i < count; i++)
        if (strcmp(json_text_at(runs[i]->summary, "model"), "pythia") != 0)
            evolved[evolved_count++] = runs[i];

    const char *heading = "";
    for (const struct analysis *const *analysis = analyses; *analysis; analysis++) {
        g_autoptr(GPtrArray) curves = distinct_curves(*analysis, runs, count);
        if (curves->len == 0)
            continue;
        if (strcmp(heading, (*analysis)->title) != 0) {
            g_autofree struct measured_point *data =
                measurements_for(report_measurements(report), curves->pdata[0]);
            report_heading(report, heading = (*analysis)->title);
            if ((*analysis)->experiment && !data)
                say_how_to_add_data(report, *analysis);
        }
        const bool is_diagnostic = *analysis == &swing_diagnostics;
        for (guint i = 0; i < curves->len; i++)
            report_overlay(report, ((struct curve *)curves->pdata[i])->path,
                           is_diagnostic ? evolved : runs, is_diagnostic ? evolved_count : count);
    }
}

static char *mean_text(const json_t *summary, const char *name)
{
    return estimate_text(
        (struct estimate){json_number_at(json_object_get(summary, "mean"), name),
                          json_number_at(json_object_get(summary, "mean_error"), name)});
}

void report_run_table(struct report *report, const struct results *const *runs, size_t count)
{
    report_row(
        report,
        "Run\tModel\tTune\tEvents\tFailed\tCross section [mb]\tCharged particles\tDipoles\tSwings");
    for (size_t i = 0; i < count; i++) {
        const json_t *summary = runs[i]->summary;
        g_autofree char *label = g_strdelimit(g_strdup(runs[i]->label), "\t", ' ');
        g_autofree char *sigma =
            estimate_text((struct estimate){json_number_at(summary, "cross_section_mb"),
                                            json_number_at(summary, "cross_section_error_mb")});
        g_autofree char *charged = mean_text(summary, "charged"),
                        *dipoles = mean_text(summary, "dipoles");
        g_autofree char *swings = mean_text(summary, "swings");
        report_row(report, "%s\t%s\t%s\t%.0f\t%.0f\t%s\t%s\t%s\t%s", label,
                   json_text_at(summary, "model"), json_text_at(summary, "tune"),
                   json_number_at(summary, "events"), json_number_at(summary, "failed"), sigma,
                   charged, dipoles, swings);
    }
}

static void list_settings(struct report *report, const struct results *run)
{
    const json_t *seeds = json_object_get(run->summary, "seeds"),
                 *settings = json_object_get(run->summary, "settings");
    g_autoptr(GString) text = g_string_new("! seed");
    for (size_t i = 0; i < json_array_size(seeds); i++)
        g_string_append_printf(text, " %" JSON_INTEGER_FORMAT,
                               json_integer_value(json_array_get(seeds, i)));
    g_string_append(text, "\n! All that differs from the defaults, the tune included:\n");
    for (size_t i = 0; i < json_array_size(settings); i++)
        g_string_append_printf(text, "%s\n", json_string_value(json_array_get(settings, i)));
    g_autofree char *summary = g_strdup_printf(
        "%s: card %s, swing %s, Pythia %s, kernel %s", run->label,
        json_text_at(run->summary, "card"), json_text_at(run->summary, "version"),
        json_text_at(run->summary, "pythia_version"), json_text_at(run->summary, "kernel"));
    report_listing(report, summary, text->str);
}

static void cite(struct report *report, GHashTable *cited, const char *paper)
{
    if (paper && g_hash_table_add(cited, (void *)paper))
        report_text(report, "%s", paper);
}

void report_provenance(struct report *report, const struct results *const *runs, size_t count)
{
    report_heading(report, "Settings and versions");
    for (size_t run = 0; run < count; run++)
        list_settings(report, runs[run]);

    report_heading(report, "What to cite");
    g_autoptr(GHashTable) cited = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t run = 0; run < count; run++) {
        const json_t *papers = json_object_get(runs[run]->summary, "cite");
        for (size_t i = 0; i < json_array_size(papers); i++)
            cite(report, cited, json_string_value(json_array_get(papers, i)));
        for (guint i = 0; i < runs[run]->curves->len; i++) {
            const struct curve *curve = runs[run]->curves->pdata[i];
            g_autofree struct measured_point *data =
                measurements_for(report_measurements(report), curve);
            if (data)
                cite(report, cited, analysis_of_path(curve->path)->reference);
        }
    }
    report_text(report, "These events come from an independent implementation of the model, not "
                        "from its authors' code.");
}
