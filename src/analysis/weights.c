#include "weights.h"

#include "base/text.h"

#include <string.h>

enum { LARGEST_FILE = 1 << 20 };

struct rule {
    GRegex *pattern;
    double weight;
};

static void clear_rule(void *rule)
{
    g_regex_unref(((struct rule *)rule)->pattern);
}

GArray *weights_read(const char *path)
{
    g_auto(GStrv) lines = text_read_lines(path, LARGEST_FILE, "weights file");
    g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(struct rule));
    g_array_set_clear_func(rules, clear_rule);
    for (size_t i = 0; lines && lines[i]; i++) {
        lines[i][strcspn(lines[i], "#")] = '\0';
        g_auto(GStrv) words = text_words(lines[i]);
        struct rule rule = {0};
        if (!words[0])
            continue;
        if (g_strv_length(words) == 2 && text_to_number(words[1], &rule.weight) &&
            rule.weight >= 0.0)
            rule.pattern = g_regex_new(words[0], 0, 0, NULL);
        if (!rule.pattern) {
            g_autofree char *place = g_strdup_printf("%s:%zu", path, i + 1);
            say_at(place,
                   "expected a regular expression and a weight from 0, such as 'DELPHI.*d35 10'");
            return NULL;
        }
        g_array_append_val(rules, rule);
    }
    return lines ? g_steal_pointer(&rules) : NULL;
}

double weight_of(const GArray *weights, const char *histogram)
{
    for (guint i = weights ? weights->len : 0; i-- > 0;) {
        const struct rule *rule = &g_array_index(weights, struct rule, i);
        if (g_regex_match(rule->pattern, histogram, 0, NULL))
            return rule->weight;
    }
    return weights ? 0.0 : 1.0;
}
