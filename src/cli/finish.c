#include "finish.h"

#include "analysis/analysis.h"
#include "base/files.h"
#include "base/json.h"

#include <stdio.h>

enum outcome finish_folder(const char *folder, const struct measurements *measurements,
                           struct results *results)
{
    const enum outcome outcome = results_load(folder, results);
    if (outcome != DONE)
        return outcome;
    const struct results *const runs[] = {results};
    g_autofree char *title =
        g_strdup_printf("%s: %s", json_text_at(results->summary, "card"), results->label);
    struct report *report = report_new(folder, title, measurements, false);
    report_run_table(report, runs, 1);
    report_all_overlays(report, runs, 1);
    report_provenance(report, runs, 1);
    return report_finish(report);
}

enum outcome make_run(const struct run_request *request, const struct measurements *measurements,
                      struct results *results)
{
    struct run run;
    *results = (struct results){0};
    enum outcome outcome = run_open(request, &run);
    if (outcome == DONE)
        outcome = run_complete(request, &run);
    if (outcome == DONE && request->first_block == NOT_GIVEN)
        outcome = finish_folder(run.folder, measurements, results);
    run_close(&run);
    return outcome;
}

static void print_estimate(const char *name, struct estimate estimate)
{
    g_autofree char *text = estimate_text(estimate);
    printf("  %-34s%s\n", name, text);
}

void print_results(const struct results *results)
{
    const json_t *summary = results->summary, *papers = json_object_get(summary, "cite");
    printf("%s, model %s, tune %s: %.0f events, %.0f failed\n", json_text_at(summary, "card"),
           json_text_at(summary, "model"), json_text_at(summary, "tune"),
           json_number_at(summary, "events"), json_number_at(summary, "failed"));
    print_estimate("cross section [mb]",
                   (struct estimate){json_number_at(summary, "cross_section_mb"),
                                     json_number_at(summary, "cross_section_error_mb")});
    print_estimate("charged particles", totals_mean(results->total, MEAN_CHARGED));
    print_estimate("  primary, at |eta| < 0.5", totals_mean(results->total, MEAN_MID_RAPIDITY));
    if (totals_mean(results->total, MEAN_DIPOLES).value > 0.0) {
        print_estimate("dipoles", totals_mean(results->total, MEAN_DIPOLES));
        print_estimate("swings", totals_mean(results->total, MEAN_SWINGS));
    }
    for (size_t i = 0; i < json_array_size(papers); i++)
        printf("%-6s%s\n", i == 0 ? "Cite" : "", json_string_value(json_array_get(papers, i)));
    print_page(results->folder);
}

void print_page(const char *folder)
{
    g_autofree char *page = path_in(folder, PAGE_FILE);
    printf("Page  %s\n", page);
}

static void free_results(void *results)
{
    results_clear(results);
    g_free(results);
}

GPtrArray *results_list_new(void)
{
    return g_ptr_array_new_with_free_func(free_results);
}

struct results *results_list_add(GPtrArray *list)
{
    g_ptr_array_add(list, g_new0(struct results, 1));
    return list->pdata[list->len - 1];
}
