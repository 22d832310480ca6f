#include "measurements.h"

#include "analysis.h"
#include "base/files.h"

#include <stdlib.h>
#include <string.h>

struct measurements {
    GHashTable *by_analysis; /* of tables by histogram name */
};

static char **rivet_folders(void)
{
    g_autoptr(GString) folders = g_string_new(NULL);
    const char *const variables[] = {"RIVET_DATA_PATH", "RIVET_REF_PATH", "RIVET_ANALYSIS_PATH"};
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++)
        if (getenv(variables[i]))
            g_string_append_printf(folders, "%s:", getenv(variables[i]));
    g_autofree char *config = g_find_program_in_path("rivet-config"), *installed = NULL;
    const char *command[] = {config, "--datadir", NULL};
    if (config && g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                               &installed, NULL, NULL, NULL))
        g_string_append(folders, g_strstrip(installed));
    return g_strsplit(folders->str, ":", -1);
}

static char *find_file(char **folders, const struct analysis *analysis)
{
    const char *const names[] = {analysis->name, analysis->rivet4_name};
    for (; *folders; folders++)
        for (size_t form = 0; **folders && form < 4 && names[form / 2]; form++) {
            char *path =
                g_strdup_printf("%s/%s.yoda%s", *folders, names[form / 2], form % 2 ? ".gz" : "");
            if (file_exists(path))
                return path;
            g_free(path);
        }
    return NULL;
}

enum outcome measurements_load(const char *folder, struct measurements **measurements)
{
    *measurements = g_new(struct measurements, 1);
    GHashTable *by_analysis = (*measurements)->by_analysis =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref);
    if (folder && !g_file_test(folder, G_FILE_TEST_IS_DIR))
        return refuse_at(folder,
                         "no such folder; --data names the folder with Rivet's .yoda files");
    const char *named[] = {folder, NULL};
    g_auto(GStrv) folders = folder ? g_strdupv((char **)named) : rivet_folders();
    for (const struct analysis *const *analysis = analyses; *analysis; analysis++) {
        g_autofree char *path = (*analysis)->experiment ? find_file(folders, *analysis) : NULL;
        if (!path)
            continue;
        GHashTable *objects =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
        g_hash_table_insert(by_analysis, (void *)*analysis, objects);
        g_auto(GStrv) names = analysis_curve_names(*analysis);
        if (yoda_read(path, (const char *const *)names, objects) != DONE)
            return BAD_INPUT;
    }
    if (folder && g_hash_table_size(by_analysis) == 0)
        say_at(folder, "note: none of the measurements is here, such as %s.yoda", atlas_pp.name);
    return DONE;
}

void measurements_free(struct measurements *measurements)
{
    if (measurements)
        g_hash_table_unref(measurements->by_analysis);
    g_free(measurements);
}

struct measured_point *measurements_for(const struct measurements *measurements,
                                        const struct curve *curve)
{
    GHashTable *objects =
        g_hash_table_lookup(measurements->by_analysis, analysis_of_path(curve->path));
    const GArray *points = objects ? g_hash_table_lookup(objects, curve->look.name) : NULL;
    if (!points)
        return NULL;
    struct measured_point *data = g_new(struct measured_point, curve->bins);
    for (size_t bin = 0; bin < curve->bins; bin++) {
        data[bin] = (struct measured_point){NAN, NAN, 0.0, 0.0};
        for (size_t i = 0; i < points->len; i++) {
            const struct measured_point *point = &g_array_index(points, struct measured_point, i);
            if (isnan(point->y))
                continue;
            if (isnan(point->x) ? i == bin && points->len == curve->bins
                                : point->x >= curve->edges[bin] && point->x < curve->edges[bin + 1])
                data[bin] = *point;
        }
    }
    return data;
}

double measured_pull(const struct measured_point *data, struct estimate model)
{
    /* A mean from a single event has no error, apart from rounding. */
    const bool has_error = model.error > 1e-7 * fabs(model.value);
    const double pull =
        (model.value - data->y) / hypot(model.error, model.value > data->y ? data->up : data->down);
    return has_error && isfinite(pull) ? pull : NAN;
}

struct chi2 chi2_of(const struct curve *curve, const struct measured_point *data)
{
    struct chi2 chi2 = {0.0, 0};
    for (size_t bin = 0; data && bin < curve->bins; bin++) {
        const double pull = measured_pull(&data[bin], curve->points[bin]);
        if (!isnan(pull)) {
            chi2.sum += pull * pull;
            chi2.bins++;
        }
    }
    return chi2;
}
