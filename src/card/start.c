/* Pythia's start-up, and the cache that makes it quick.
 *
 * An entry is the checksum of its tables, then the tables. It appears by one rename, so runs that
 * start together need no lock. The tables keep six digits; a cold run therefore starts a second
 * time from them, and gives the same events as a warm one. */
#include "start.h"

#include "base/files.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_ENTRY = 16 << 20, CHECKSUM_LENGTH = 64 };

static char *cache_folder(void)
{
    const char *chosen = getenv("SWING_CACHE");
    if (chosen && *chosen)
        return path_in(chosen, "tables");
    return g_build_filename(g_get_user_cache_dir(), "swing", "tables", NULL);
}

/* The swing, the final-state shower and the later stages act after all that the tables describe. */
static bool affects_tables(const char *line)
{
    static const char *const later[] = {"Swing:",
                                        "TimeShower:",
                                        "Angantyr:epsilonSABS ",
                                        "Ropewalk:",
                                        "Rescattering:",
                                        "HadronLevel:Rescatter ",
                                        "Fragmentation:setVertices "};
    for (size_t i = 0; i < G_N_ELEMENTS(later); i++)
        if (g_str_has_prefix(line, later[i]))
            return false;
    return true;
}

static char *entry_name(const struct setup *setup, struct generator *generator)
{
    g_autoptr(GString) key = g_string_new(NULL);
    g_string_printf(key, "%s\n%s\n%s\n%s\n", swing_version(), generator_pythia_version(),
                    generator_pythia_path(), generator_xmldoc(generator));
    for (guint i = 0; i < setup->physics->len; i++)
        if (affects_tables(setup->physics->pdata[i]))
            g_string_append_printf(key, "%s\n", (char *)setup->physics->pdata[i]);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, key->str, -1);
}

static char *checksum(const char *name, const char *tables)
{
    g_autofree char *both = g_strconcat(name, tables, NULL);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, both, -1);
}

static char *load_tables(const char *folder, const char *name)
{
    g_autofree char *path = path_in(folder, name), *cause = NULL;
    if (!file_exists(path))
        return NULL;
    g_autoptr(GString) entry = file_read(path, LARGEST_ENTRY, &cause);
    if (entry && entry->len > CHECKSUM_LENGTH) {
        const char *tables = entry->str + CHECKSUM_LENGTH + 1;
        g_autofree char *expected = checksum(name, tables);
        if (g_str_has_prefix(entry->str, expected))
            return g_strdup(tables);
    }
    say("note: %s is damaged, and is made anew", path);
    return NULL;
}

static void store_tables(const char *folder, const char *name, const char *tables)
{
    g_autofree char *sum = checksum(name, tables);
    g_autofree char *entry = g_strconcat(sum, "\n", tables, NULL);
    if (g_mkdir_with_parents(folder, 0777) != 0 || file_write_text(folder, name, entry) != DONE)
        say("note: cannot keep Pythia's tables in %s; set SWING_CACHE to a folder with room",
            folder);
}

static enum outcome initialise(struct generator *generator)
{
    generator_output();
    if (generator_init(generator))
        return DONE;
    g_auto(GStrv) lines = g_strsplit(generator_output(), "\n", -1);
    for (char **line = lines; *line; line++)
        if (strstr(*line, "Error") || strstr(*line, "Abort") || strstr(*line, "Swing error"))
            say("%s", g_strstrip(*line));
    return refuse("Pythia cannot start with these settings; change what it names above");
}

static enum outcome make_tables(const struct setup *setup, char **tables)
{
    say("computing Pythia's tables for this card, once; this can take a minute");
    struct generator *generator = setup_new_generator(setup);
    if (!generator)
        return FAILED;
    generator_reuse_tables(generator, NULL);
    const enum outcome outcome = initialise(generator);
    *tables = g_strdup(generator_tables(generator));
    generator_free(generator);
    return outcome;
}

static enum outcome provide_tables(const struct setup *setup, struct generator *generator)
{
    g_autofree char *folder = cache_folder(), *name = entry_name(setup, generator);
    g_autofree char *tables = load_tables(folder, name);
    if (!tables) {
        const enum outcome outcome = make_tables(setup, &tables);
        if (outcome != DONE)
            return outcome;
        store_tables(folder, name, tables);
    }
    return generator_reuse_tables(generator, tables) ? DONE : fail("Pythia rejects its own tables");
}

enum outcome start_generator(const struct setup *setup, struct generator **generator)
{
    *generator = setup_new_generator(setup);
    enum outcome outcome = *generator ? DONE : FAILED;
    if (outcome == DONE && setup->has_tables)
        outcome = provide_tables(setup, *generator);
    if (outcome == DONE)
        outcome = initialise(*generator);
    if (outcome != DONE)
        g_clear_pointer(generator, generator_free);
    return outcome;
}
