#include "merge.h"

#include "analysis/results.h"
#include "base/files.h"
#include "base/json.h"
#include "folder.h"
#include "summary.h"

#include <string.h>

struct merger {
    const char *first;
    json_t *identity;
    json_t *owners; /* folder by seed */
    struct sums *total;
    char *kernel;
};

static enum outcome add_seeds(struct merger *merger, const char *folder, const json_t *seeds)
{
    for (size_t i = 0; i < json_array_size(seeds); i++) {
        json_t *seed = json_array_get(seeds, i);
        g_autofree char *key = g_strdup_printf("%" JSON_INTEGER_FORMAT, json_integer_value(seed));
        if (json_object_get(merger->owners, key))
            return refuse_at(
                folder, "has seed %s, as %s does, so the same events; give each run its own --seed",
                key, json_text_at(merger->owners, key));
        json_object_set_new(merger->owners, key, json_string_nocheck(folder));
        json_array_append(json_object_get(merger->identity, "seeds"), seed);
    }
    return DONE;
}

static enum outcome add_run(struct merger *merger, const char *folder,
                            const struct results *results)
{
    g_autoptr(json_t) identity = identity_load(folder);
    if (!identity)
        return BAD_INPUT;
    if (!merger->identity) {
        merger->identity = json_deep_copy(identity);
        json_object_update_new(merger->identity,
                               json_pack("{s[] sb sn}", "seeds", "merged", true, "hepmc"));
        merger->kernel = g_strdup(json_text_at(results->summary, "kernel"));
    }
    g_autofree char *difference = identity_difference(merger->identity, identity);
    if (difference)
        return refuse("%s and %s differ in their physics; merge only runs of one card:%s",
                      merger->first, folder, difference);
    if (add_seeds(merger, folder, json_object_get(identity, "seeds")) != DONE)
        return BAD_INPUT;
    return sums_add(merger->total, results->total)
               ? DONE
               : refuse_at(folder, "its histograms do not fit those of %s; leave it out",
                           merger->first);
}

/* An earlier merge may be replaced by one that has all its seeds, and does not read from it. */
static enum outcome check_target(const char *const *folders, const char *into, const json_t *merged)
{
    g_autofree char *path = path_in(into, IDENTITY_FILE);
    if (!file_exists(path))
        return folder_check(into, merged);
    g_autoptr(json_t) held = identity_load(into);
    g_autofree char *target = g_canonicalize_filename(into, NULL);
    bool replaceable =
        json_is_true(json_object_get(held, "merged")) &&
        json_equal(json_object_get(held, "physics"), json_object_get(merged, "physics"));
    const json_t *seeds = json_object_get(held, "seeds");
    for (size_t i = 0; i < json_array_size(seeds); i++)
        replaceable = replaceable &&
                      json_array_holds(json_object_get(merged, "seeds"), json_array_get(seeds, i));
    for (; *folders; folders++) {
        g_autofree char *source = g_canonicalize_filename(*folders, NULL);
        replaceable = replaceable && strcmp(source, target) != 0;
    }
    return replaceable ? DONE : refuse_at(into, "holds a different run; choose another --out");
}

static enum outcome write_merged(const struct merger *merger, const char *into)
{
    g_autofree char *path = path_in(merger->first, SETTINGS_FILE), *card = NULL;
    if (!g_file_get_contents(path, &card, NULL, NULL))
        return refuse_at(path, "cannot be read; restore it, or leave that run out");
    g_autofree char *noted = g_strconcat("! A merged run: this is its first part. " IDENTITY_FILE
                                         " has the seeds of all.\n",
                                         card, NULL);
    enum outcome outcome = make_folder(into);
    if (outcome == DONE)
        outcome = identity_save(merger->identity, into);
    if (outcome == DONE)
        outcome = file_write_text(into, SETTINGS_FILE, noted);
    return outcome == DONE ? summary_write(into, merger->identity, merger->kernel, merger->total)
                           : outcome;
}

enum outcome merge_runs(const char *const *folders, const char *into)
{
    struct merger merger = {.first = folders[0], .owners = json_object(), .total = sums_new()};
    enum outcome outcome = DONE;
    for (const char *const *folder = folders; *folder && outcome == DONE; folder++) {
        struct results results;
        outcome = results_load(*folder, &results);
        if (outcome == DONE)
            outcome = add_run(&merger, *folder, &results);
        results_clear(&results);
    }
    if (outcome == DONE)
        outcome = check_target(folders, into, merger.identity);
    if (outcome == DONE)
        outcome = write_merged(&merger, into);
    json_decref(merger.identity);
    json_decref(merger.owners);
    sums_free(merger.total);
    g_free(merger.kernel);
    return outcome;
}
