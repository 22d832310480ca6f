#include "identity.h"

#include "analysis/results.h"
#include "base/json.h"
#include "card/inputs.h"
#include "generator/generator.h"
#include "les_houches_use.h"

#include <stdlib.h>
#include <string.h>

#define PYTHIA "pythia_version"
/* Releases that did not write that member ran with this version alone. */
#define UNRECORDED_PYTHIA "8.318"

static json_t *inputs_of(const struct setup *setup)
{
    json_t *inputs = json_array();
    for (guint i = 0; i < setup->inputs->len; i++) {
        const struct input_file *input = setup->inputs->pdata[i];
        json_array_append_new(inputs, json_pack("{ss so ss}", "key", input->key, "path",
                                                json_text(input->path), "digest", input->digest));
    }
    return inputs;
}

json_t *identity_new(const struct setup *setup, const char *label, const char *hepmc,
                     bool final_only)
{
    json_t *physics = json_array();
    for (guint i = 0; i < setup->physics->len; i++)
        json_array_append_new(physics, json_text(setup->physics->pdata[i]));
    json_t *identity =
        json_pack("{si ss s[I] si so so ss ss so sb so so}", "format", FOLDER_FORMAT, BEGUN_BY,
                  swing_version(), "seeds", (json_int_t)setup->seed, "block_events",
                  setup->block_events, "card", json_text(setup->name), "label", json_text(label),
                  "model", setup->model, "tune", setup->tune, "hepmc", json_text(hepmc),
                  "hepmc_final_only", final_only, "physics", physics, INPUTS, inputs_of(setup));
    json_object_set_new(identity, PYTHIA, json_string(generator_pythia_version()));
    if (setup->les_houches)
        json_object_set_new(identity, LES_HOUCHES,
                            json_pack("[o]", les_houches_use_new(setup->les_houches)));
    return identity;
}

json_t *identity_load(const char *folder)
{
    json_t *identity = json_read(folder, IDENTITY_FILE);
    if (!identity)
        return NULL;
    const json_int_t format = json_integer_value(json_object_get(identity, "format"));
    if (format > FOLDER_FORMAT)
        say_at(folder, "this run folder has format %d, from a later release; update swing",
               (int)format);
    else if (format < 1 || !json_is_array(json_object_get(identity, "physics")) ||
             !json_is_array(json_object_get(identity, "seeds")))
        say_at(folder, IDENTITY_FILE " is not that of a swing run; name a run folder");
    else
        return identity;
    json_decref(identity);
    return NULL;
}

enum outcome identity_save(const json_t *identity, const char *folder)
{
    return json_write(identity, folder, IDENTITY_FILE);
}

const char *identity_pythia(const json_t *identity)
{
    const char *version = json_text_at(identity, PYTHIA);
    return *version ? version : UNRECORDED_PYTHIA;
}

/* Without the contents of the input files, so that a command whose file was replaced finds its
 * folder, and is refused there. */
char *identity_digest(const json_t *identity)
{
    static const char *const members[] = {"format", "seeds", "block_events",     "card",   "model",
                                          "tune",   "hepmc", "hepmc_final_only", "physics"};
    g_autoptr(json_t) essence = json_object();
    for (size_t i = 0; i < G_N_ELEMENTS(members); i++)
        json_object_set(essence, members[i], json_object_get(identity, members[i]));
    if (strcmp(identity_pythia(identity), UNRECORDED_PYTHIA) != 0)
        json_object_set(essence, PYTHIA, json_object_get(identity, PYTHIA));
    char *text = json_dumps(essence, JSON_SORT_KEYS);
    char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    free(text);
    return digest;
}

/* Null unless the line is "key = value". */
static const char *value_in(const json_t *line, const char *key)
{
    const char *text = json_string_value(line);
    if (!text || !key || !g_str_has_prefix(text, key))
        return NULL;
    text += strlen(key);
    return g_str_has_prefix(text, " = ") ? text + strlen(" = ") : NULL;
}

const char *identity_setting(const json_t *identity, const char *key)
{
    const json_t *physics = json_object_get(identity, "physics");
    const char *value = NULL;
    for (size_t i = 0; !value && i < json_array_size(physics); i++)
        value = value_in(json_array_get(physics, i), key);
    return value;
}

static bool names_input(const json_t *line, const json_t *inputs)
{
    for (size_t i = 0; i < json_array_size(inputs); i++)
        if (value_in(line, json_text_at(json_array_get(inputs, i), "key")))
            return true;
    return false;
}

/* Pythia's version and the settings, where each that names one of `inputs` gives the file's
 * contents instead. */
static json_t *lines_to_compare(const json_t *identity, const json_t *inputs, const char *ignored)
{
    const json_t *physics = json_object_get(identity, "physics");
    json_t *lines = json_pack("[o]", json_sprintf("Pythia %s", identity_pythia(identity)));
    for (size_t i = 0; i < json_array_size(physics); i++) {
        json_t *line = json_array_get(physics, i);
        if (json_is_string(line) && !value_in(line, ignored) && !names_input(line, inputs))
            json_array_append(lines, line);
    }
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        const json_t *input = json_array_get(inputs, i);
        if (g_strcmp0(json_text_at(input, "key"), ignored) != 0)
            json_array_append_new(lines, json_sprintf("%s = a file whose contents have SHA-256 %s",
                                                      json_text_at(input, "key"),
                                                      json_text_at(input, "digest")));
    }
    return lines;
}

static void list_missing(GString *text, const json_t *lines, const json_t *from, const char *where)
{
    for (size_t i = 0; i < json_array_size(lines); i++)
        if (!json_array_holds(from, json_array_get(lines, i)))
            g_string_append_printf(text, "\n  only %s: %s", where,
                                   json_string_value(json_array_get(lines, i)));
}

char *identity_difference(const json_t *a, const json_t *b, const char *ignored)
{
    const json_t *of_a = json_object_get(a, INPUTS), *of_b = json_object_get(b, INPUTS);
    const bool by_contents = of_a && of_b;
    g_autoptr(json_t) first = lines_to_compare(a, by_contents ? of_a : NULL, ignored);
    g_autoptr(json_t) second = lines_to_compare(b, by_contents ? of_b : NULL, ignored);
    if (json_equal(first, second))
        return NULL;
    GString *text = g_string_new(NULL);
    list_missing(text, first, second, "the first");
    list_missing(text, second, first, "the second");
    if (text->len == 0)
        g_string_append(text, "\n  the particle data is given in another order");
    return g_string_free(text, FALSE);
}

const char *identity_replaced_input(const json_t *a, const json_t *b)
{
    const json_t *first = json_object_get(a, INPUTS), *second = json_object_get(b, INPUTS);
    for (size_t i = 0; i < json_array_size(first); i++)
        for (size_t j = 0; j < json_array_size(second); j++) {
            const json_t *one = json_array_get(first, i), *other = json_array_get(second, j);
            if (json_same_at(one, other, "path") && !json_same_at(one, other, "digest"))
                return json_text_at(one, "path");
        }
    return NULL;
}
