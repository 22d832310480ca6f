/* Runs each point of a scan into OUT/0000, OUT/0001, ..., as Professor and Apprentice read them. */
#include "base/files.h"
#include "base/text.h"
#include "commands.h"
#include "finish.h"
#include "options.h"
#include "tune/scan_report.h"

#include <string.h>

struct system {
    char **cards;
    int64_t events;
};

static void clear_system(void *system)
{
    g_strfreev(((struct system *)system)->cards);
}

static enum outcome add_system(const char *text, int64_t events, GArray *systems)
{
    struct system system = {NULL, events};
    int count = 0;
    if (!g_shell_parse_argv(text, &count, &system.cards, NULL))
        return refuse_at("--also", "'%s' will not do; write 'CARD...' or 'CARD... -n EVENTS'",
                         text);
    enum outcome outcome = DONE;
    if (count > 2 && strcmp(system.cards[count - 2], "-n") == 0) {
        outcome = option_count("--also", system.cards[count - 1], 1, MOST_EVENTS, &system.events);
        g_clear_pointer(&system.cards[count - 1], g_free);
        g_clear_pointer(&system.cards[count - 2], g_free);
    }
    g_array_append_val(systems, system);
    return outcome;
}

static GPtrArray *copy_settings(const struct run_request *request)
{
    GPtrArray *settings = g_ptr_array_new_with_free_func(g_free);
    for (const char *const *setting = request->setup.settings; setting && *setting; setting++)
        g_ptr_array_add(settings, g_strdup(*setting));
    return settings;
}

/* Every listed value is tried on every card before the first event. Also settles the seed. */
static enum outcome check_values(struct run_request *request, const struct system *system,
                                 const struct scan_points *points)
{
    enum outcome outcome = DONE;
    bool has_more = true;
    for (size_t turn = 0; has_more && outcome == DONE; turn++) {
        g_autoptr(GPtrArray) settings = copy_settings(request);
        has_more = false;
        for (const struct scan_axis *axis = points->axes; axis < points->axes + points->axis_count;
             axis++) {
            const size_t count = g_strv_length(axis->values);
            g_ptr_array_add(settings, g_strdup_printf("%s = %s", axis->key,
                                                      axis->values[MIN(turn, count - 1)]));
            has_more = has_more || turn + 1 < count;
        }
        g_ptr_array_add(settings, NULL);
        struct setup_request checked = request->setup;
        checked.cards = (const char *const *)system->cards;
        checked.settings = (const char *const *)settings->pdata;
        checked.quiet = turn > 0;
        struct setup setup;
        outcome = setup_make(&checked, &setup);
        request->setup.seed = setup.seed;
        setup_clear(&setup);
    }
    return outcome;
}

/* Professor reads all the YODA files that lie beside params.dat. */
static enum outcome copy_histograms(const char *from, const char *point_folder, size_t system)
{
    g_autofree char *source = path_in(from, YODA_FILE),
                    *name = g_strdup_printf("also-%zu.yoda", system), *text = NULL;
    if (!g_file_get_contents(source, &text, NULL, NULL))
        return fail("%s: cannot be read", source);
    return file_write_text(point_folder, name, text);
}

static enum outcome run_point(const struct run_request *base, const GArray *systems,
                              struct scan *scan, size_t point)
{
    g_autoptr(GPtrArray) settings = copy_settings(base);
    g_autoptr(GString) parameters = g_string_new(NULL), label = g_string_new(NULL);
    for (size_t axis = 0; axis < scan->points.axis_count; axis++) {
        const char *key = scan->points.axes[axis].key,
                   *value = scan_value(&scan->points, point, axis);
        const char *colon = strchr(key, ':');
        g_ptr_array_add(settings, g_strdup_printf("%s = %s", key, value));
        g_string_append_printf(parameters, "%s %s\n", key, value);
        g_string_append_printf(label, "%s%s = %s", axis ? ", " : "",
                               colon && g_ascii_isalpha(*key) ? colon + 1 : key, value);
    }
    g_ptr_array_add(settings, NULL);
    g_autofree char *folder = g_strdup_printf("%s/%04zu", scan->folder, point);
    say("point %zu of %zu: %s", point + 1, scan->points.count, label->str);

    enum outcome outcome = DONE;
    for (guint i = 0; i < systems->len && outcome == DONE; i++) {
        const struct system *system = &g_array_index(systems, struct system, i);
        g_autofree char *own = i ? g_strdup_printf("%s/also-%u", folder, i) : g_strdup(folder);
        struct run_request request = *base;
        request.folder = own;
        request.label = label->str;
        request.setup.cards = (const char *const *)system->cards;
        request.setup.settings = (const char *const *)settings->pdata;
        request.setup.events = system->events;
        /* The fit takes the errors of different points to be independent. */
        request.setup.seed = (int64_t)(((uint64_t)base->setup.seed + point) & (uint64_t)INT64_MAX);
        request.setup.quiet = true;
        outcome = make_run(&request, scan->measurements, results_list_add(scan->runs));
        if (outcome == DONE)
            outcome = i ? copy_histograms(own, folder, i)
                        : file_write_text(folder, "params.dat", parameters->str);
    }
    return outcome;
}

struct scan_options {
    char **variations, **also, **sides;
    char *samples, *weights;
    gboolean is_cautious;
};

static enum outcome read_sides(char **texts, struct scan *scan)
{
    if (!texts)
        return DONE;
    if (g_strv_length(texts) != FIT_SIDES || !scan->points.is_sample)
        return refuse_at("--trade-off", "needs --samples, and two choices of bins; give it twice");
    for (int side = 0; side < FIT_SIDES; side++)
        if (!bin_choice_parse(texts[side], &scan->sides[side]))
            return refuse_at("--trade-off",
                             "'%s' will not do; write a regular expression for a histogram's path, "
                             "with '@LOW:HIGH' for a range of its bins",
                             texts[side]);
    return DONE;
}

static enum outcome prepare(struct run_options *options, const struct scan_options *own,
                            GArray *systems, struct scan *scan)
{
    struct run_request *request = &options->request;
    int64_t samples = 0;
    if (option_count("--samples", own->samples, 1, MOST_SCAN_POINTS, &samples) != DONE ||
        scan_points_make(own->variations, samples, (uint64_t)MAX(request->setup.seed, 0),
                         &scan->points) != DONE ||
        read_sides(own->sides, scan) != DONE ||
        (own->weights && !(scan->weights = weights_read(own->weights))) ||
        measurements_load(options->data, &scan->measurements) != DONE)
        return BAD_INPUT;
    scan->is_cautious = own->is_cautious;
    const size_t axes = scan->points.axis_count;
    if (samples > 0 && scan->points.count < fit_points_needed(axes, 1))
        return refuse_at("--samples", "too few to fit; give at least %zu, or %zu for quadratics",
                         fit_points_needed(axes, 1), fit_points_needed(axes, 2));

    /* All points of a scan that an earlier release began get the tune of its first. */
    g_autofree char *first_point = path_in(scan->folder, "0000");
    request->setup.default_tune = folder_former_default_tune(first_point);

    const struct system first = {g_strdupv(options->cards), request->setup.events};
    g_array_append_val(systems, first);
    enum outcome outcome = DONE;
    for (char **text = own->also; text && *text && outcome == DONE; text++)
        outcome = add_system(*text, first.events, systems);
    for (guint i = 0; i < systems->len && outcome == DONE; i++)
        outcome = check_values(request, &g_array_index(systems, struct system, i), &scan->points);
    scan->system_count = systems->len;
    return outcome;
}

enum outcome command_scan(char **argv)
{
    struct scan_options own = {0};
    const GOptionEntry entries[] = {
        LIST_OPTION("vary", &own.variations, "'Key = a, b, c'",
                    "Values of a grid, or 'Key = low : high [log]'; may be repeated"),
        TEXT_OPTION("samples", 0, &own.samples, "N", "Draw N points from the ranges, and fit them"),
        LIST_OPTION("also", &own.also, "'CARD... [-n N]'",
                    "Another system to run at every point; may be repeated"),
        TEXT_OPTION("weights", 0, &own.weights, "FILE",
                    "Lines 'PATTERN[@LOW:HIGH] WEIGHT' for the bins in chi^2"),
        FLAG_OPTION("cautious", &own.is_cautious,
                    "Keep the fit away from where its polynomials are uncertain"),
        LIST_OPTION("trade-off", &own.sides, "PATTERN[@LOW:HIGH]",
                    "Given twice: plot how the fit trades these bins against each other"),
        {0}};
    const struct syntax syntax = {
        "CARD... --vary 'Key = a, b, c'...",
        "Runs a grid or a sample of settings, overlays it, and compares it with data.", entries};
    struct run_options options;
    enum outcome outcome = run_options_parse(argv, &syntax, SAMPLE_OPTIONS, &options);
    struct scan scan = {.folder = options.out ? options.out : "runs/scan",
                        .runs = results_list_new()};
    g_autoptr(GArray) systems = g_array_new(FALSE, FALSE, sizeof(struct system));
    g_array_set_clear_func(systems, clear_system);
    if (outcome == DONE)
        outcome = prepare(&options, &own, systems, &scan);
    for (size_t point = 0; outcome == DONE && point < scan.points.count; point++)
        outcome = run_point(&options.request, systems, &scan, point);
    if (outcome == DONE)
        outcome = scan_report(&scan);
    if (outcome == DONE)
        print_page(scan.folder);

    scan_points_clear(&scan.points);
    g_ptr_array_unref(scan.runs);
    g_clear_pointer(&scan.weights, g_array_unref);
    for (int side = 0; side < FIT_SIDES; side++)
        bin_choice_clear(&scan.sides[side]);
    measurements_free(scan.measurements);
    run_options_clear(&options);
    g_strfreev(own.variations);
    g_strfreev(own.also);
    g_strfreev(own.sides);
    g_free(own.samples);
    g_free(own.weights);
    return outcome;
}
