#include "scan_runs.h"

#include "analysis/results_list.h"
#include "base/files.h"
#include "workflow/whole_run.h"

#include <string.h>

static const char *without_group(const char *key)
{
    const char *colon = strchr(key, ':');
    return colon && g_ascii_isalpha(*key) ? colon + 1 : key;
}

/* For a legend: "cut" for Swing:cut, unless another key of the scan ends the same. */
static const char *short_key(const struct scan_points *points, size_t axis)
{
    const char *key = points->axes[axis].key;
    for (size_t other = 0; other < points->axis_count; other++)
        if (other != axis &&
            g_ascii_strcasecmp(without_group(points->axes[other].key), without_group(key)) == 0)
            return key;
    return without_group(key);
}

/* So that the histograms of all systems lie beside the point's parameters. */
static enum outcome copy_histograms(const char *from, const char *point_folder, size_t system)
{
    g_autofree char *source = path_in(from, YODA_FILE),
                    *name = g_strdup_printf("also-%zu.yoda", system), *text = NULL;
    if (!g_file_get_contents(source, &text, NULL, NULL))
        return fail("%s: cannot be read", source);
    return file_write_text(point_folder, name, text);
}

static enum outcome run_point(struct scan *scan, size_t point)
{
    const char *values[MOST_SCAN_KEYS] = {0};
    g_autoptr(GString) parameters = g_string_new(NULL), label = g_string_new(NULL);
    for (size_t axis = 0; axis < scan->points.axis_count; axis++) {
        values[axis] = scan_value(&scan->points, point, axis);
        g_string_append_printf(parameters, "%s %s\n", scan->points.axes[axis].key, values[axis]);
        g_string_append_printf(label, "%s%s = %s", axis ? ", " : "", short_key(&scan->points, axis),
                               values[axis]);
    }
    g_auto(GStrv) settings = scan_settings(scan, values);
    g_autofree char *folder = g_strdup_printf("%s/%04zu", scan->folder, point);
    say("point %zu of %zu: %s", point + 1, scan->points.count, label->str);

    enum outcome outcome = DONE;
    for (size_t i = 0; i < scan->system_count && outcome == DONE; i++) {
        const struct scan_system *system = &scan->systems[i];
        g_autofree char *own = i ? g_strdup_printf("%s/also-%zu", folder, i) : g_strdup(folder);
        struct run_request request = scan->run;
        request.folder = own;
        request.label = label->str;
        request.setup.cards = (const char *const *)system->cards;
        request.setup.settings = (const char *const *)settings;
        request.setup.events = system->events;
        /* The fit takes the errors of different points to be independent. */
        request.setup.seed =
            (int64_t)(((uint64_t)scan->run.setup.seed + point) & (uint64_t)INT64_MAX);
        request.setup.quiet = true;
        request.spares_finished = true;
        outcome = make_run(&request, scan->measurements, results_list_add(scan->runs));
        if (outcome == DONE)
            outcome = i ? copy_histograms(own, folder, i)
                        : file_write_text(folder, PARAMETERS_FILE, parameters->str);
    }
    return outcome;
}

enum outcome scan_make_runs(struct scan *scan)
{
    enum outcome outcome = DONE;
    for (size_t point = 0; point < scan->points.count && outcome == DONE; point++)
        outcome = run_point(scan, point);
    return outcome;
}
