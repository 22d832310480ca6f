#include "results.h"

#include "analysis.h"
#include "base/files.h"
#include "base/json.h"

#include <string.h>

static char *default_label(const json_t *summary)
{
    const char *model = json_text_at(summary, "model");
    if (strcmp(model, "swing") == 0)
        return g_strdup("Swing");
    return g_strdup(strcmp(model, "global") == 0 ? "Global shower" : "Pythia");
}

enum outcome results_load(const char *folder, struct results *results)
{
    *results = (struct results){.folder = g_strdup(folder)};
    g_autofree char *summary = path_in(folder, SUMMARY_FILE), *total = path_in(folder, TOTAL_FILE);
    if (!file_exists(summary))
        return refuse_at(folder, "holds no finished run; if it was stopped, run its command again");
    results->summary = json_read(folder, SUMMARY_FILE);
    if (!results->summary)
        return BAD_INPUT;
    if (json_number_at(results->summary, "format") > FOLDER_FORMAT)
        return refuse_at(folder, "this run folder is from a later release; update swing");
    g_autofree char *cause = NULL;
    results->total = sums_load(total, &cause);
    if (!results->total)
        return refuse_at(total, "cannot be read: %s; run that run's command again", cause);

    const char *label = json_text_at(results->summary, "label");
    results->label = *label ? g_strdup(label) : default_label(results->summary);
    results->curves = analysis_curves(results->total);
    return DONE;
}

void results_clear(void *pointer)
{
    struct results *results = pointer;
    g_free(results->folder);
    g_free(results->label);
    json_decref(results->summary);
    sums_free(results->total);
    if (results->curves)
        g_ptr_array_unref(results->curves);
}
