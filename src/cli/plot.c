#include "base/files.h"
#include "base/json.h"
#include "commands.h"
#include "finish.h"
#include "options.h"
#include "report/numbers.h"

enum { MOST_RUNS = 30 };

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

enum outcome command_plot(char **argv)
{
    g_autofree char *out = NULL, *data = NULL;
    g_auto(GStrv) folders = NULL;
    const GOptionEntry entries[] = {
        TEXT_OPTION("out", 0, &out, "DIR", "Folder for the page and its figures"),
        DATA_OPTION(&data),
        {0}};
    const struct syntax syntax = {"DIR... --out DIR", "Overlays finished runs, in SVG and PDF.",
                                  entries};
    if (options_parse(argv, &syntax, NULL, &folders) != DONE)
        return BAD_INPUT;
    if (!folders[0] || !out)
        return refuse("name the runs and the page's folder: swing plot DIR... --out DIR");
    if (g_strv_length(folders) > MOST_RUNS)
        return refuse("a figure takes at most %d runs; name fewer", MOST_RUNS);

    g_autoptr(GPtrArray) runs = results_list_new();
    struct measurements *measurements = NULL;
    enum outcome outcome = measurements_load(data, &measurements);
    if (outcome == DONE)
        outcome = load_runs(folders, runs);
    if (outcome == DONE) {
        struct report *report = report_new(out, "Runs compared", measurements, true);
        report_run_table(report, RESULTS_OF(runs), runs->len);
        report_against_data(report, RESULTS_OF(runs), runs->len);
        report_all_overlays(report, RESULTS_OF(runs), runs->len);
        report_provenance(report, RESULTS_OF(runs), runs->len);
        outcome = report_finish(report);
    }
    if (outcome == DONE)
        print_page(out);
    measurements_free(measurements);
    return outcome;
}
