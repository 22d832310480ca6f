#include "scan_export.h"

#include "base/files.h"
#include "base/text.h"

#include <string.h>
#include <unistd.h>

#define POINTS_FOLDER "points"

/* Both programs read numbers only. Null for a word that is no switch. */
static const char *as_number(const char *value)
{
    static const char *const on[] = {"on", "true", "yes", "ok", NULL};
    static const char *const off[] = {"off", "false", "no", NULL};
    g_autofree char *word = g_ascii_strdown(value, -1);
    double number = 0.0;
    if (text_to_number(value, &number))
        return value;
    if (g_strv_contains(on, word))
        return "1";
    return g_strv_contains(off, word) ? "0" : NULL;
}

static char *parameters_of(const struct scan_points *points, size_t point)
{
    GString *text = g_string_new(NULL);
    for (size_t axis = 0; axis < points->axis_count; axis++) {
        g_autofree char *key = g_strdelimit(g_strdup(points->axes[axis].key), " \t", '_');
        g_string_append_printf(text, "%s %s\n", key, as_number(scan_value(points, point, axis)));
    }
    return g_string_free(text, FALSE);
}

static bool is_in_earlier_system(const struct scan *scan, size_t system, const struct curve *curve)
{
    for (size_t earlier = 0; earlier < system; earlier++)
        if (curve_find(scan_run(scan, 0, earlier)->curves, curve->path))
            return true;
    return false;
}

/* /ANALYSIS:ALSO=N/name, in the form of Rivet's options. */
static char *marked_path(const char *path, size_t system)
{
    const char *name = strrchr(path, '/');
    return g_strdup_printf("%.*s:ALSO=%zu%s", (int)(name - path), path, system, name);
}

/* Of two histograms with one path, both programs keep the one that they happen to read last. */
static char *histograms_of(const struct scan *scan, size_t point)
{
    GString *text = g_string_new(NULL);
    for (size_t system = 0; system < scan->system_count; system++) {
        const struct results *run = scan_run(scan, point, system);
        for (guint i = 0; i < run->curves->len; i++) {
            const struct curve *curve = run->curves->pdata[i];
            const bool is_taken = is_in_earlier_system(scan, system, curve);
            const char *const paths[] = {curve->path, curve->rivet4_path, NULL};
            for (size_t form = 0; paths[form]; form++) {
                g_autofree char *path =
                    is_taken ? marked_path(paths[form], system) : g_strdup(paths[form]);
                yoda_append_curve(text, curve, path, run->total);
            }
        }
    }
    return g_string_free(text, FALSE);
}

static char *folder_of(const struct scan *scan, size_t point)
{
    return g_strdup_printf("%s/" POINTS_FOLDER "/%04zu", scan->folder, point);
}

static enum outcome export_point(const struct scan *scan, size_t point)
{
    g_autofree char *folder = folder_of(scan, point);
    g_autofree char *parameters = parameters_of(&scan->points, point);
    g_autofree char *histograms = histograms_of(scan, point);
    enum outcome outcome = make_folder(folder);
    if (outcome == DONE)
        outcome = file_write_text(folder, PARAMETERS_FILE, parameters);
    return outcome == DONE ? file_write_text(folder, YODA_FILE, histograms) : outcome;
}

/* Copies that a longer scan in the same folder has left. The runs themselves stay. */
static void remove_points_from(const struct scan *scan, size_t first)
{
    for (size_t point = first; point < MOST_SCAN_POINTS; point++) {
        g_autofree char *folder = folder_of(scan, point);
        if (!file_exists(folder))
            return;
        g_autofree char *parameters = path_in(folder, PARAMETERS_FILE);
        g_autofree char *histograms = path_in(folder, YODA_FILE);
        unlink(parameters);
        unlink(histograms);
        rmdir(folder);
    }
}

enum outcome scan_export(const struct scan *scan)
{
    const GPtrArray *values = scan->points.values;
    for (guint i = 0; i < values->len; i++)
        if (!as_number(values->pdata[i])) {
            say_at(scan->folder,
                   "note: no " POINTS_FOLDER "/ is written for Apprentice and Professor, because "
                   "'%s' is no number",
                   (const char *)values->pdata[i]);
            remove_points_from(scan, 0);
            return DONE;
        }
    enum outcome outcome = DONE;
    for (size_t point = 0; point < scan->points.count && outcome == DONE; point++)
        outcome = export_point(scan, point);
    remove_points_from(scan, scan->points.count);
    return outcome;
}
