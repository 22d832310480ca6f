#include "commands.h"
#include "options.h"
#include "report/printout.h"
#include "tune/tune.h"

#include <string.h>

static void clear_system(void *system)
{
    g_strfreev(((struct scan_system *)system)->cards);
}

static enum outcome add_system(const char *text, int64_t events, GArray *systems)
{
    struct scan_system system = {NULL, events};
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

static enum outcome read_systems(const struct run_options *options, char **also, GArray *systems)
{
    const struct scan_system first = {g_strdupv(options->cards), options->request.setup.events};
    g_array_set_clear_func(systems, clear_system);
    g_array_append_val(systems, first);
    for (; also && *also; also++)
        if (add_system(*also, first.events, systems) != DONE)
            return BAD_INPUT;
    return DONE;
}

enum outcome command_scan(char **argv)
{
    g_auto(GStrv) variations = NULL, also = NULL, sides = NULL;
    g_autofree char *samples = NULL, *weights = NULL;
    gboolean is_cautious = FALSE;
    const GOptionEntry entries[] = {
        LIST_OPTION("vary", &variations, "'Key = a, b, c'",
                    "Values of a grid, or 'Key = low : high [log]'; may be repeated"),
        TEXT_OPTION("samples", 0, &samples, "N", "Draw N points from the ranges, and fit them"),
        LIST_OPTION("also", &also, "'CARD... [-n N]'",
                    "Another system to run at every point; may be repeated"),
        TEXT_OPTION("weights", 0, &weights, "FILE",
                    "Lines 'PATTERN[@LOW:HIGH] WEIGHT' for the bins in chi^2"),
        FLAG_OPTION("cautious", &is_cautious,
                    "Keep the fit away from where its polynomials are uncertain"),
        LIST_OPTION("trade-off", &sides, "PATTERN[@LOW:HIGH]",
                    "Given twice: plot how the fit trades these bins against each other"),
        {0}};
    const struct syntax syntax = {
        "CARD... --vary 'Key = a, b, c'...",
        "Runs a grid or a sample of settings, overlays it, and compares it with data.", entries};
    struct run_options options;
    enum outcome outcome = run_options_parse(argv, &syntax, SAMPLE_OPTIONS, &options);
    g_autoptr(GArray) systems = g_array_new(FALSE, FALSE, sizeof(struct scan_system));
    struct scan_request request = {.run = options.request,
                                   .variations = variations,
                                   .systems = systems,
                                   .data = options.data,
                                   .weights = weights,
                                   .sides = sides,
                                   .is_cautious = is_cautious};
    request.run.folder = options.out ? options.out : "runs/scan";
    if (outcome == DONE)
        outcome = option_count("--samples", samples, 1, MOST_SCAN_POINTS, &request.samples);
    if (outcome == DONE)
        outcome = read_systems(&options, also, systems);
    if (outcome == DONE)
        outcome = tune_scan(&request);
    if (outcome == DONE)
        print_page(request.run.folder);
    run_options_clear(&options);
    return outcome;
}
