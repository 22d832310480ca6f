#include "scan_points.h"

#include "base/text.h"

#include <gsl/gsl_randist.h>
#include <string.h>

#define FORMS "write 'Key = a, b, c', or 'Key = low : high' with --samples"

static enum outcome read_axis(const char *text, bool wants_range, struct scan_axis *axis)
{
    const char *equals = strchr(text, '=');
    if (!equals)
        return refuse_at("--vary", "'%s' has no '='; " FORMS, text);
    axis->key = g_strstrip(g_strndup(text, (size_t)(equals - text)));
    axis->is_range = g_regex_match_simple("^=[^:,]*\\d[^:,]*:[^:,]*\\d[^:,]*$", equals, 0, 0);
    axis->values = g_strsplit(equals + 1, axis->is_range ? ":" : ",", -1);
    bool is_whole = *axis->key && axis->values[0];
    for (char **value = axis->values; *value; value++)
        is_whole = is_whole && *g_strstrip(*value) && !strchr(*value, ' ');
    if (!is_whole || axis->is_range != wants_range)
        return refuse_at("--vary", "'%s' will not do here; " FORMS, text);
    double low = 0.0, high = 0.0;
    if (axis->is_range && !(text_to_number(axis->values[0], &low) &&
                            text_to_number(axis->values[1], &high) && low < high))
        return refuse_at("--vary", "'%s' is no range; give two rising numbers", text);
    return DONE;
}

/* The last key changes fastest. */
static void fill_grid(struct scan_points *points)
{
    for (size_t point = 0; point < points->count; point++)
        for (size_t axis = points->axis_count, rest = point; axis-- > 0;) {
            char **values = points->axes[axis].values;
            points->values->pdata[point * points->axis_count + axis] =
                g_strdup(values[rest % g_strv_length(values)]);
            rest /= g_strv_length(values);
        }
}

/* A Latin hypercube: each key has one point in each of `count` equal parts of its range. */
static void fill_sample(struct scan_points *points, uint64_t seed)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, seed + 1);
    g_autofree size_t *parts = g_new(size_t, points->count);
    for (size_t axis = 0; axis < points->axis_count; axis++) {
        const double low = g_ascii_strtod(points->axes[axis].values[0], NULL);
        const double high = g_ascii_strtod(points->axes[axis].values[1], NULL);
        for (size_t point = 0; point < points->count; point++)
            parts[point] = point;
        gsl_ran_shuffle(random, parts, points->count, sizeof *parts);
        for (size_t point = 0; point < points->count; point++) {
            const double fraction =
                ((double)parts[point] + gsl_rng_uniform(random)) / (double)points->count;
            points->values->pdata[point * points->axis_count + axis] =
                g_strdup_printf("%.6g", low + fraction * (high - low));
        }
    }
    gsl_rng_free(random);
}

enum outcome scan_points_make(char **variations, int64_t samples, uint64_t seed,
                              struct scan_points *points)
{
    *points = (struct scan_points){.count = samples > 0 ? (size_t)samples : 1,
                                   .values = g_ptr_array_new_with_free_func(g_free)};
    if (!variations || g_strv_length(variations) > MOST_SCAN_KEYS)
        return refuse("a scan needs 1 to %d --vary options; " FORMS, MOST_SCAN_KEYS);
    for (; *variations; variations++) {
        struct scan_axis *axis = &points->axes[points->axis_count++];
        if (read_axis(*variations, samples > 0, axis) != DONE)
            return BAD_INPUT;
        for (const struct scan_axis *earlier = points->axes; earlier < axis; earlier++)
            if (g_ascii_strcasecmp(earlier->key, axis->key) == 0)
                return refuse_at("--vary", "%s is varied twice; give all its values at once",
                                 axis->key);
        points->count *= axis->is_range ? 1 : g_strv_length(axis->values);
        if (points->count > MOST_SCAN_POINTS)
            return refuse_at("--vary", "more than %d points; list fewer values, or use --samples",
                             MOST_SCAN_POINTS);
    }
    g_ptr_array_set_size(points->values, (int)(points->count * points->axis_count));
    if (samples > 0)
        fill_sample(points, seed);
    else
        fill_grid(points);
    return DONE;
}

void scan_points_clear(struct scan_points *points)
{
    for (size_t axis = 0; axis < points->axis_count; axis++) {
        g_free(points->axes[axis].key);
        g_strfreev(points->axes[axis].values);
    }
    if (points->values)
        g_ptr_array_unref(points->values);
}
