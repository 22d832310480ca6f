#include "setup.h"

#include "base/files.h"
#include "base/text.h"
#include "card_check.h"
#include "les_houches.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_EVENTS = 1000, DEFAULT_SEED = 1 };

/* A block takes a few seconds. These are part of the run folder's format. */
enum { LEPTON_BLOCK = 2000, HADRON_BLOCK = 500, NUCLEUS_BLOCK = 100, HEAVY_ION_BLOCK = 10 };
enum { MANY_NUCLEON_PAIRS = 1000 };

struct generator *setup_new_generator(const struct setup *setup)
{
    struct generator *generator = generator_create();
    if (!generator)
        say("Pythia did not start; if PYTHIA8DATA is set, it must be the xmldoc folder of Pythia "
            "%s:\n%s",
            generator_pythia_version(), generator_output());
    for (guint i = 0; generator && setup && i < setup->lines->len; i++)
        generator_read(generator, setup->lines->pdata[i]);
    return generator;
}

static enum outcome add_model(struct card *card, const char *model)
{
    const bool swing = strcmp(model, "swing") == 0, global = strcmp(model, "global") == 0;
    if (!swing && !global && strcmp(model, "pythia") != 0)
        return refuse_at("--model", "'%s' is unknown; use swing, global or pythia", model);
    card_add_line(card, "--model", swing ? "Swing:on = on" : "Swing:on = off");
    if (!swing)
        card_add_line(card, "--model", global ? "Swing:globalFSR = on" : "Swing:globalFSR = off");
    return DONE;
}

static enum outcome add_tune(struct card *card, const char *tune)
{
    if (!tune)
        return DONE;
    g_autofree char *line = g_strconcat("Swing:tune = ", tune, NULL);
    return card_add_line(card, "--tune", line);
}

static enum outcome gather(const struct setup_request *request, struct card *card)
{
    enum outcome outcome = add_tune(card, request->default_tune);
    for (const char *const *name = request->cards; *name && outcome == DONE; name++)
        outcome = card_add_source(card, *name);
    if (outcome == DONE && request->model)
        outcome = add_model(card, request->model);
    if (outcome == DONE)
        outcome = add_tune(card, request->tune);
    for (const char *const *line = request->settings; line && *line && outcome == DONE; line++)
        outcome = card_add_line(card, "--set", *line);
    return outcome == DONE ? card_choose_subrun(card) : outcome;
}

static char *text_of(const struct card_line *line)
{
    return g_strdup_printf("%s %s %s", line->key, line->appends ? "+=" : "=", line->value);
}

/* Our plugin is loaded already, and must stay in the list. */
static void keep_other_plugins(struct card_line *line)
{
    g_auto(GStrv) plugins = g_strsplit_set(line->value, "{,}", -1);
    g_autoptr(GString) others = g_string_new(NULL);
    for (char **plugin = plugins; *plugin; plugin++)
        if (**plugin && !strstr(*plugin, PLUGIN_FILE) && strcmp(*plugin, "DEFAULT") != 0)
            g_string_append_printf(others, "%s%s", others->len ? "," : "", *plugin);
    g_free(line->value);
    line->value = others->len ? g_strdup_printf("{%s}", others->str) : NULL;
    line->appends = true;
    if (line->value)
        say_at(line->place, "note: each block is a process of its own, so a plugin that writes a "
                            "file will not write one whole; use --hepmc for events");
}

/* Returns whether the line is the run's own business, and not Pythia's. */
static bool take_run_setting(const struct card_line *line, struct setup *setup,
                             enum outcome *outcome)
{
    const bool is_seed = strcmp(line->key, "Random:seed") == 0;
    const bool is_default = strcmp(line->value, "DEFAULT") == 0 || (is_seed && *line->value == '-');
    if (is_seed) {
        setup->seed = DEFAULT_SEED;
        if (!is_default && !text_to_count(line->value, INT64_MAX, &setup->seed))
            *outcome = refuse_at(line->place, "Random:seed needs a whole number below 2^63");
        if (setup->seed == 0)
            say_at(line->place,
                   "note: 0 is a seed like any other here, and does not mean the clock");
    } else if (strcmp(line->key, "Main:numberOfEvents") == 0) {
        setup->events = DEFAULT_EVENTS;
        if (!is_default && !text_to_count(line->value, MOST_EVENTS, &setup->events))
            *outcome = refuse_at(line->place, "Main:numberOfEvents is at most 1e12");
    } else {
        return strcmp(line->key, "Random:setSeed") == 0;
    }
    return true;
}

/* As an absolute path, so that settings.cmnd works from anywhere. */
static void locate_les_houches(struct card_line *line, struct setup *setup)
{
    const size_t quoted = *line->value && strchr("{\"", *line->value) && line->value[1] ? 1 : 0;
    g_autofree char *name = g_strndup(line->value + quoted, strlen(line->value) - 2 * quoted);
    g_free(setup->les_houches);
    setup->les_houches = g_canonicalize_filename(name, NULL);
    g_free(line->value);
    line->value = g_strdup_printf("{%s}", setup->les_houches);
}

static enum outcome check_lines(struct generator *generator, struct card *card, struct setup *setup)
{
    for (guint i = 0; i < card->lines->len; i++) {
        struct card_line *line = card->lines->pdata[i];
        enum outcome outcome = card_check_line(generator, line);
        if (outcome == DONE && line->value && strcmp(line->key, "Init:plugins") == 0)
            keep_other_plugins(line);
        if (outcome == DONE && line->value && take_run_setting(line, setup, &outcome))
            g_clear_pointer(&line->value, g_free);
        if (outcome != DONE)
            return outcome;
        if (!line->value || line->only_with_global_shower)
            continue;
        if (strcmp(line->key, "Beams:LHEF") == 0)
            locate_les_houches(line, setup);
        g_autofree char *text = text_of(line);
        generator_output();
        const bool accepted = generator_read(generator, text);
        g_autofree char *said = g_strdelimit(g_strstrip(g_strdup(generator_output())), "\n", ' ');
        if (!accepted || strstr(said, "Error"))
            return refuse_at(line->place,
                             "Pythia rejects this line; check it against Pythia's "
                             "manual. %s",
                             said);
    }
    return DONE;
}

/* The presets' extra lines depend on the model, which is known only when all has been read. */
static void collect_lines(struct generator *generator, const struct card *card, struct setup *setup)
{
    const bool global = strcmp(generator_plan(generator)->model, "pythia") != 0;
    for (guint i = 0; i < card->lines->len; i++) {
        const struct card_line *line = card->lines->pdata[i];
        if (!line->value || (line->only_with_global_shower && !global))
            continue;
        char *text = text_of(line);
        g_ptr_array_add(setup->lines, text);
        if (line->only_with_global_shower && card_find(card, line->key) == line)
            generator_read(generator, text);
    }
}

/* With SoftQCD:all, as in the presets, Angantyr draws soft events for its signal and gives up. The
 * plugin sees to that, except when it leaves everything to Pythia. */
static void make_way_for_signal(struct generator *generator, struct setup *setup)
{
    const struct generator_plan *plan = generator_plan(generator);
    if (!plan->angantyr || !plan->hard_process || generator_value(generator, "SoftQCD:all") == 0.0)
        return;
    const char *line = "SoftQCD:all = off";
    g_ptr_array_add(setup->lines, g_strdup(line));
    generator_read(generator, line);
}

static enum outcome report_plan(const struct generator_plan *plan, const struct card *card,
                                bool quiet)
{
    for (const char *const *refusal = plan->refusals; *refusal; refusal++) {
        g_autofree char *key = g_strndup(*refusal, (size_t)(strstr(*refusal, ": ") - *refusal));
        const struct card_line *line = card_find(card, key);
        say_at(line ? line->place : "swing", "%s", *refusal);
    }
    if (*plan->refusals)
        return BAD_INPUT;
    for (const char *const *change = plan->changes; *change && !quiet; change++)
        if (strstr(*change, "(tune "))
            say("sets %s", *change);
    for (const char *const *note = plan->notes; *note && !quiet; note++)
        say("note: %s", *note);
    return DONE;
}

static int nucleons(int id)
{
    return abs(id) > 1000000000 ? abs(id) / 10 % 1000 : 1;
}

static int block_events(struct generator *generator)
{
    const int a = (int)generator_value(generator, "Beams:idA");
    const int b = (int)generator_value(generator, "Beams:idB");
    const int pairs = nucleons(a) * nucleons(b);
    if (pairs > 1)
        return pairs > MANY_NUCLEON_PAIRS ? HEAVY_ION_BLOCK : NUCLEUS_BLOCK;
    return abs(a) < 20 && abs(b) < 20 ? LEPTON_BLOCK : HADRON_BLOCK;
}

static bool is_mentioned(const struct setup *setup, const char *pattern)
{
    for (guint i = 0; i < setup->physics->len; i++)
        if (g_regex_match_simple(pattern, setup->physics->pdata[i], G_REGEX_CASELESS, 0))
            return true;
    return false;
}

static enum outcome check_input_file(struct generator *generator, const struct generator_plan *plan,
                                     const struct card *card, struct setup *setup)
{
    const struct card_line *frame = card_find(card, "Beams:frameType");
    const double type = generator_value(generator, "Beams:frameType");
    if (type < 4) {
        g_clear_pointer(&setup->les_houches, g_free);
        return DONE;
    }
    const char *place = frame ? frame->place : "swing";
    if (type > 4 || !setup->les_houches)
        return refuse_at(place,
                         "Les Houches input needs Beams:frameType = 4 and a Beams:LHEF file");
    if (plan->angantyr)
        return refuse_at(place,
                         "Angantyr reads a Les Houches file through several generators, which "
                         "cannot be cut into blocks; use the plugin in a program of your own");
    if (is_mentioned(setup, "^Beams:(nSkipLHEFatInit|LHEFheader)"))
        return refuse_at(place, "blocks take their events and header from Beams:LHEF alone; remove "
                                "Beams:nSkipLHEFatInit and Beams:LHEFheader");
    return les_houches_check(setup->les_houches);
}

static enum outcome describe(struct generator *generator, const struct card *card,
                             const struct setup_request *request, struct setup *setup)
{
    const struct generator_plan *plan = generator_plan(generator);
    if (report_plan(plan, card, request->quiet) != DONE)
        return BAD_INPUT;
    setup->model = g_strdup(plan->model);
    setup->tune = g_strdup(plan->tune);
    setup->kernel = g_strdup(plan->kernel);
    for (const char *const *line = plan->physics; *line; line++)
        g_ptr_array_add(setup->physics, g_strdup(*line));
    for (guint i = 0; i < setup->lines->len; i++)
        if (g_ascii_isdigit(*(char *)setup->lines->pdata[i]))
            g_ptr_array_add(setup->physics, g_ascii_strdown(setup->lines->pdata[i], -1));

    if (!plan->angantyr && !plan->hard_process &&
        !is_mentioned(setup, "^(Soft|LowEnergy)QCD:.* on$"))
        return refuse_at(request->cards[0],
                         "no process is switched on; add one, such as 'SoftQCD:inelastic = on'");
    setup->block_events = block_events(generator);
    if (setup->block_events == HEAVY_ION_BLOCK &&
        is_mentioned(setup, "^HadronLevel:Rescatter = on") && !request->quiet)
        say("note: rescattering takes over ten minutes for a central event; raise --timeout");
    setup->allowed_errors = (int)generator_value(generator, "Main:timesAllowErrors");
    setup->has_tables = setup->block_events != LEPTON_BLOCK && !plan->hard_process &&
                        !is_mentioned(setup, "reuse|initFile|allowVariableEnergy|allowIDAswitch");
    return check_input_file(generator, plan, card, setup);
}

enum outcome setup_make(const struct setup_request *request, struct setup *setup)
{
    *setup = (struct setup){.lines = g_ptr_array_new_with_free_func(g_free),
                            .physics = g_ptr_array_new_with_free_func(g_free),
                            .name = g_path_get_basename(request->cards[0]),
                            .events = DEFAULT_EVENTS,
                            .seed = DEFAULT_SEED};
    struct generator *generator = setup_new_generator(NULL);
    if (!generator)
        return FAILED;
    g_autofree char *share = path_in(generator_xmldoc(generator), "..");
    struct card card = card_new(share);
    enum outcome outcome = gather(request, &card);
    if (outcome == DONE)
        outcome = check_lines(generator, &card, setup);
    if (outcome == DONE) {
        collect_lines(generator, &card, setup);
        make_way_for_signal(generator, setup);
        outcome = describe(generator, &card, request, setup);
    }
    card_clear(&card);
    generator_free(generator);

    if (request->events != NOT_GIVEN)
        setup->events = request->events;
    if (request->seed != NOT_GIVEN)
        setup->seed = request->seed;
    if (outcome == DONE && setup->events == 0)
        return refuse("no events are asked for; give -n with a number from 1");
    return outcome;
}

void setup_clear(struct setup *setup)
{
    g_ptr_array_unref(setup->lines);
    g_ptr_array_unref(setup->physics);
    g_free(setup->name);
    g_free(setup->model);
    g_free(setup->tune);
    g_free(setup->kernel);
    g_free(setup->les_houches);
}

char *setup_as_card(const struct setup *setup)
{
    GString *card = g_string_new("! 'swing run' on this card repeats the run.\n" PLUGIN_LINE "\n");
    for (guint i = 0; i < setup->lines->len; i++)
        g_string_append_printf(card, "%s\n", (char *)setup->lines->pdata[i]);
    /* By name, in case a later release has another default. */
    if (strcmp(setup->tune, "none") != 0)
        g_string_append_printf(card, "Swing:tune = %s\n", setup->tune);
    g_string_append_printf(card,
                           "Main:numberOfEvents = %" G_GINT64_FORMAT "\nRandom:setSeed = on\n"
                           "Random:seed = %" G_GINT64_FORMAT "\n",
                           setup->events, setup->seed);
    return g_string_free(card, FALSE);
}
