#include "base/json.h"
#include "base/text.h"
#include "commands.h"
#include "options.h"

#include <string.h>
#include <swing/swing.h>

#define SAMPLE_START 1e-9 /* fm */
#define LAYOUT "a pair is four lines of 'px py pz x y z t'"
enum { LARGEST_FILE = 1 << 20, MOST_SAMPLES = 10000000, COLUMNS = 7 };

static enum outcome read_parton(const char *place, char **words, swing_parton *parton)
{
    double cell[COLUMNS];
    if (g_strv_length(words) != COLUMNS)
        return refuse_at(place, "%u numbers, not %d; " LAYOUT, g_strv_length(words), COLUMNS);
    for (int i = 0; i < COLUMNS; i++)
        if (!text_to_number(words[i], &cell[i])) {
            g_autofree char *word = text_excerpt(words[i]);
            return refuse_at(place, "'%s' is not a finite number; write one, with a decimal point",
                             word);
        }
    *parton = (swing_parton){cell[0], cell[1], cell[2], cell[3], cell[4], cell[5], cell[6]};
    const swing_status status = swing_parton_check(parton);
    return status == SWING_OK
               ? DONE
               : refuse_at(place, "%s; correct this line", swing_status_text(status));
}

static enum outcome read_pair(const char *path, swing_parton partons[4])
{
    g_auto(GStrv) lines = text_read_lines(path, LARGEST_FILE, "pair file");
    int count = 0;
    for (size_t i = 0; lines && lines[i]; i++) {
        lines[i][strcspn(lines[i], "#")] = '\0';
        g_auto(GStrv) words = text_words(lines[i]);
        if (!words[0])
            continue;
        g_autofree char *place = g_strdup_printf("%s:%zu", path, i + 1);
        if (count == 4)
            return refuse_at(place, "a fifth parton; " LAYOUT);
        if (read_parton(place, words, &partons[count++]) != DONE)
            return BAD_INPUT;
    }
    if (!lines)
        return BAD_INPUT;
    return count == 4 ? DONE : refuse_at(path, "only %d partons; " LAYOUT, count);
}

static json_t *describe(const swing_pair_report *report)
{
    static const char *const vetoes[] = {NULL, "mass", "size", "window"};
    json_t *windows = json_array();
    for (int i = 0; i < report->window_count; i++)
        json_array_append_new(windows,
                              json_pack("[ff]", report->windows[i][0], report->windows[i][1]));
    json_t *answer =
        json_pack("{ss? so s[]}", "veto", vetoes[report->veto], "windows", windows, "weights");
    const double *tau0 = report->tau0;
    if (report->veto != SWING_VETO_MASS)
        json_object_update_new(answer, json_pack("{sf sf s{sf sf sf sf}}", "vz", report->vz, "vy",
                                                 report->vy, "tau0", "12", tau0[0], "34", tau0[1],
                                                 "14", tau0[2], "32", tau0[3]));
    return answer;
}

static json_t *sample(const swing_settings *settings, const swing_parton partons[4], size_t count,
                      uint64_t seed)
{
    g_autofree double *taus = g_new0(double, count + 1);
    swing_pair_sample(settings, partons, SAMPLE_START, seed, count, taus);
    json_t *samples = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(samples, json_finite(taus[i]));
    return samples;
}

enum outcome command_pair(char **argv)
{
    g_autofree char *samples = NULL, *seed_text = NULL;
    g_auto(GStrv) operands = NULL;
    const GOptionEntry entries[] = {
        TEXT_OPTION("sample", 0, &samples, "N", "Add N draws of the first swing's tau"),
        TEXT_OPTION("seed", 0, &seed_text, "N", "Seed of those draws (default: 1)"),
        {0}};
    const struct syntax syntax = {
        "FILE|- [TAU...]",
        "Prints the windows of two dipoles, and their weight at each TAU, as JSON.\n"
        "FILE has four lines 'px py pz x y z t' (GeV, fm): colour, anticolour, colour, anticolour.",
        entries};
    int64_t count = 0, seed = 1;
    swing_parton partons[4];
    if (options_parse(argv, &syntax, NULL, &operands) != DONE ||
        option_count("--sample", samples, 0, MOST_SAMPLES, &count) != DONE ||
        option_count("--seed", seed_text, 0, INT64_MAX, &seed) != DONE)
        return BAD_INPUT;
    if (!operands[0])
        return refuse("name a file, or - for standard input; " LAYOUT);
    if (read_pair(operands[0], partons) != DONE)
        return BAD_INPUT;

    const swing_settings settings = swing_settings_default();
    swing_pair_report report;
    const swing_status status = swing_pair_evaluate(&settings, partons, &report);
    if (status != SWING_OK)
        return refuse_at(operands[0], "%s; give partons 1 and 3, and 2 and 4, different directions",
                         swing_status_text(status));
    g_autoptr(json_t) answer = describe(&report);
    for (char **text = operands + 1; *text; text++) {
        double tau = 0.0, weight = 0.0;
        if (!text_to_number(*text, &tau) ||
            swing_pair_weight(&settings, partons, tau, &weight) != SWING_OK)
            return refuse("TAU '%s' is not a finite number; give times in fm", *text);
        json_array_append_new(json_object_get(answer, "weights"), json_finite(weight));
    }
    if (samples)
        json_object_set_new(answer, "samples",
                            sample(&settings, partons, (size_t)count, (uint64_t)seed));
    return json_print(answer);
}
