#include "begun_tune.h"

#include "base/files.h"
#include "base/json.h"
#include "folder.h"

const struct former_release former_releases[] = {{"0.2.", "refit"}, {"", "paper"}, {NULL, NULL}};

static char *recorded(const char *folder, const char *key)
{
    g_autofree char *path = path_in(folder, IDENTITY_FILE);
    g_autoptr(json_t) held = folder_holds_work(folder) ? json_load_file(path, 0, NULL) : NULL;
    return held ? g_strdup(json_text_at(held, key)) : NULL;
}

char *begun_tune(const char *folder)
{
    g_autofree char *tune = recorded(folder, "tune");
    return tune && *tune ? g_steal_pointer(&tune) : NULL;
}

bool was_begun_by(const char *folder, const struct former_release *release)
{
    g_autofree char *version = recorded(folder, BEGUN_BY);
    return version && (*release->version ? g_str_has_prefix(version, release->version) : !*version);
}
