#include "folder.h"

#include "analysis/results.h"
#include "base/files.h"
#include "base/json.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static const char *const result_files[] = {SUMMARY_FILE, TOTAL_FILE, YODA_FILE, PAGE_FILE};

json_t *identity_new(const struct setup *setup, const char *label, const char *hepmc,
                     bool final_only)
{
    json_t *physics = json_array();
    for (guint i = 0; i < setup->physics->len; i++)
        json_array_append_new(physics, json_text(setup->physics->pdata[i]));
    return json_pack("{si ss s[I] si so so ss ss so sb so}", "format", FOLDER_FORMAT, BEGUN_BY,
                     swing_version(), "seeds", (json_int_t)setup->seed, "block_events",
                     setup->block_events, "card", json_text(setup->name), "label", json_text(label),
                     "model", setup->model, "tune", setup->tune, "hepmc", json_text(hepmc),
                     "hepmc_final_only", final_only, "physics", physics);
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

static void list_missing(GString *text, const json_t *lines, const json_t *from, const char *where)
{
    for (size_t i = 0; i < json_array_size(lines); i++)
        if (!json_array_holds(from, json_array_get(lines, i)))
            g_string_append_printf(text, "\n  only %s: %s", where,
                                   json_string_value(json_array_get(lines, i)));
}

char *identity_difference(const json_t *a, const json_t *b)
{
    const json_t *first = json_object_get(a, "physics"), *second = json_object_get(b, "physics");
    if (json_equal(first, second))
        return NULL;
    GString *text = g_string_new(NULL);
    list_missing(text, first, second, "the first");
    list_missing(text, second, first, "the second");
    if (text->len == 0)
        g_string_append(text, "\n  the particle data is given in another order");
    return g_string_free(text, FALSE);
}

static bool holds(const char *folder, const char *name)
{
    g_autofree char *path = path_in(folder, name);
    return file_exists(path);
}

/* A run that never finished a block, and waits for no job, leaves nothing to lose. */
static bool holds_work(const char *folder)
{
    g_autofree char *blocks = path_in(folder, BLOCKS_FOLDER);
    g_autoptr(GDir) listing = g_dir_open(blocks, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (g_str_has_suffix(name, ".sums"))
            return true;
    return holds(folder, TOTAL_FILE) || holds(folder, SLURM_FOLDER);
}

const char *folder_former_default_tune(const char *folder)
{
    g_autofree char *path = path_in(folder, IDENTITY_FILE);
    g_autoptr(json_t) held = holds_work(folder) ? json_load_file(path, 0, NULL) : NULL;
    return held && !json_object_get(held, BEGUN_BY) &&
                   strcmp(json_text_at(held, "tune"), FORMER_DEFAULT_TUNE) == 0
               ? FORMER_DEFAULT_TUNE
               : NULL;
}

static bool same_member(const json_t *a, const json_t *b, const char *key)
{
    return json_equal(json_object_get(a, key), json_object_get(b, key));
}

static enum outcome compare(const char *folder, const json_t *held, const json_t *wanted)
{
    const char *cure = "choose another --out";
    const char *hepmc = json_text_at(held, "hepmc");
    g_autofree char *difference = identity_difference(held, wanted);
    if (difference)
        return refuse_at(folder,
                         "holds a different run; %s. The folder's settings, against these:%s", cure,
                         difference);
    if (json_is_true(json_object_get(held, "merged")))
        return refuse_at(folder, "holds a merged run, which cannot be extended; %s", cure);
    if (!same_member(held, wanted, "seeds") || !same_member(held, wanted, "block_events"))
        return refuse_at(folder, "holds a different run, with seed %" JSON_INTEGER_FORMAT "; %s",
                         json_integer_value(json_array_get(json_object_get(held, "seeds"), 0)),
                         cure);
    if (strcmp(hepmc, "stream") == 0)
        return refuse_at(folder, "holds a run into a pipe, which cannot be resumed; %s", cure);
    if (!same_member(held, wanted, "hepmc") || !same_member(held, wanted, "hepmc_final_only"))
        return refuse_at(
            folder, "holds this run %s%s%s; give the same options, or %s",
            *hepmc ? "with --hepmc " : "without --hepmc", hepmc,
            json_is_true(json_object_get(held, "hepmc_final_only")) ? " --final-state" : "", cure);
    return DONE;
}

enum outcome folder_check(const char *folder, const json_t *identity)
{
    if (!holds(folder, IDENTITY_FILE)) {
        for (size_t i = 0; i <= G_N_ELEMENTS(result_files); i++) {
            const char *name = i < G_N_ELEMENTS(result_files) ? result_files[i] : SETTINGS_FILE;
            if (holds(folder, name))
                return refuse_at(folder,
                                 "is no run folder, and its %s would be overwritten; choose "
                                 "another --out",
                                 name);
        }
        return holds_work(folder) ? refuse_at(folder, "holds blocks but no " IDENTITY_FILE
                                                      "; choose another --out")
                                  : DONE;
    }
    g_autoptr(json_t) held = identity_load(folder);
    if (!held)
        return BAD_INPUT;
    return holds_work(folder) ? compare(folder, held, identity) : DONE;
}

/* Byte n of the lock file stands for event n, so that the jobs of one run do not hinder each
 * other. Such locks work on NFS, end with the process, and do not pass to its workers. */
static enum outcome take_lock(const char *folder, const struct range *range, int *lock)
{
    g_autofree char *path = path_in(folder, ".lock");
    *lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (*lock < 0)
        return refuse_at(folder, "cannot write here (%s); choose another --out", strerror(errno));
    struct flock region = {.l_type = F_WRLCK,
                           .l_whence = SEEK_SET,
                           .l_start = range ? range->first : 0,
                           .l_len = range ? range->end - range->first : 0};
    if (fcntl(*lock, F_SETLK, &region) == 0)
        return DONE;
    if (errno == EACCES || errno == EAGAIN)
        return refuse_at(folder, "a run is in progress here; wait for it, or choose another --out");
    say_at(folder, "note: this file system has no locks; start no second run in this folder");
    return DONE;
}

enum outcome folder_claim(const char *folder, const json_t *identity, const struct range *range,
                          int *lock)
{
    *lock = -1;
    enum outcome outcome = holds(folder, IDENTITY_FILE) ? DONE : folder_check(folder, identity);
    if (outcome == DONE)
        outcome = make_folder(folder);
    if (outcome == DONE)
        outcome = take_lock(folder, range, lock);
    return outcome == DONE ? folder_check(folder, identity) : outcome;
}

enum outcome folder_begin(const char *folder, json_t *identity, const struct setup *setup)
{
    g_autoptr(json_t) held =
        holds(folder, IDENTITY_FILE) && holds_work(folder) ? identity_load(folder) : NULL;
    if (held) {
        if (json_object_set(identity, BEGUN_BY, json_object_get(held, BEGUN_BY)) != 0)
            json_object_del(identity, BEGUN_BY);
        json_object_set(identity, "card", json_object_get(held, "card"));
        if (json_is_null(json_object_get(identity, "label")))
            json_object_set(identity, "label", json_object_get(held, "label"));
    }
    for (size_t i = 0; i < G_N_ELEMENTS(result_files); i++) {
        g_autofree char *path = path_in(folder, result_files[i]);
        unlink(path);
    }
    g_autofree char *card = setup_as_card(setup), *blocks = path_in(folder, BLOCKS_FOLDER);
    enum outcome outcome = identity_save(identity, folder);
    if (outcome == DONE)
        outcome = file_write_text(folder, SETTINGS_FILE, card);
    return outcome == DONE ? make_folder(blocks) : outcome;
}
