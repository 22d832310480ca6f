#include "run_pages.h"

#include "against_data.h"
#include "analysis/results_list.h"
#include "base/json.h"
#include "runs.h"

enum { MOST_RUNS = 30 };

enum outcome write_run_page(const struct results *results, const struct measurements *measurements)
{
    const struct results *const runs[] = {results};
    g_autofree char *title =
        g_strdup_printf("%s: %s", json_text_at(results->summary, "card"), results->label);
    struct report *report = report_new(results->folder, title, measurements, false);
    report_run_table(report, runs, 1);
    report_all_overlays(report, runs, 1);
    report_provenance(report, runs, 1);
    return report_finish(report);
}

/* A run without a label of its own goes by its folder's name. */
static enum outcome load_runs(char **folders, GPtrArray *runs)
{
    for (; *folders; folders++) {
        struct results *results = results_list_add(runs);
        if (results_load(*folders, results) != DONE)
            return BAD_INPUT;
        if (!*json_text_at(results->summary, "label")) {
            g_autofree char *absolute = g_canonicalize_filename(*folders, NULL);
            g_free(results->label);
            results->label = g_path_get_basename(absolute);
        }
    }
    return DONE;
}

enum outcome write_comparison_page(char **folders, const struct measurements *measurements,
                                   const char *out)
{
    if (g_strv_length(folders) > MOST_RUNS)
        return refuse("a figure takes at most %d runs; name fewer", MOST_RUNS);
    g_autoptr(GPtrArray) runs = results_list_new();
    if (load_runs(folders, runs) != DONE)
        return BAD_INPUT;
    struct report *report = report_new(out, "Runs compared", measurements, true);
    report_run_table(report, RESULTS_OF(runs), runs->len);
    report_against_data(report, RESULTS_OF(runs), runs->len);
    report_all_overlays(report, RESULTS_OF(runs), runs->len);
    report_provenance(report, RESULTS_OF(runs), runs->len);
    return report_finish(report);
}
