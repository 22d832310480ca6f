#include "legend.h"

#include <string.h>

enum { LONGEST_ROW = 46, MOST_ROWS = 12 }; /* characters; a row for each key of the largest scan */

/* Takes one row from the start of *text: up to the last comma that fits, or else all up to the
 * next comma, shortened. */
static char *take_row(const char **text, bool is_last)
{
    const char *start = *text, *end = start + strlen(start);
    if (g_utf8_strlen(start, -1) <= LONGEST_ROW) {
        *text = end;
        return g_strdup(start);
    }
    const char *limit = g_utf8_offset_to_pointer(start, LONGEST_ROW - 1);
    const char *comma = is_last ? NULL : g_strrstr_len(start, limit - start + 2, ", ");
    if (comma) {
        *text = comma + strlen(", ");
        return g_strndup(start, (size_t)(comma + 1 - start));
    }
    comma = is_last ? NULL : strstr(limit, ", ");
    *text = comma ? comma + strlen(", ") : end;
    return g_strdup_printf("%.*s…", (int)(limit - start), start);
}

char **legend_rows(const struct plot *plot, size_t series)
{
    g_autofree char *label = g_utf8_make_valid(plot->series[series].label, -1);
    const struct chi2 chi2 = chi2_of(plot->series[series].curve, plot->data);
    char **rows = g_new0(char *, MOST_ROWS + 1);
    size_t count = 0;
    for (const char *rest = label; count == 0 || *rest; count++)
        rows[count] = take_row(&rest, count + 1 == MOST_ROWS);
    if (chi2.bins > 0) {
        g_autofree char *last = rows[count - 1];
        rows[count - 1] = g_strdup_printf("%s  (χ²/n = %.1f/%d)", last, chi2.sum, chi2.bins);
    }
    return rows;
}

size_t legend_row_count(const struct plot *plot)
{
    size_t count = plot->data ? 1 : 0;
    for (size_t series = 0; series < plot->series_count; series++) {
        g_auto(GStrv) rows = legend_rows(plot, series);
        count += g_strv_length(rows);
    }
    return count;
}
