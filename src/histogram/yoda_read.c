#include "base/text.h"
#include "yoda.h"

#include <string.h>

enum { LARGEST_FILE = 64 << 20 };

enum object_kind { IGNORED, SCATTER, ESTIMATE, LABELLED_ESTIMATE };

struct object {
    char *name; /* null between objects */
    enum object_kind kind;
    bool in_rows;
    size_t rows;
    GArray *edges; /* or the labels, as numbers */
    GArray *points;
};

static void clear_object(struct object *object)
{
    g_free(object->name);
    g_clear_pointer(&object->edges, g_array_unref);
    g_clear_pointer(&object->points, g_array_unref);
    *object = (struct object){0};
}

static void begin_object(struct object *object, const char *type, const char *path)
{
    if (g_str_has_prefix(type, "YODA_SCATTER2D"))
        object->kind = SCATTER;
    else if (g_str_has_prefix(type, "YODA_ESTIMATE1D"))
        object->kind = ESTIMATE;
    else if (g_regex_match_simple("^YODA_BINNEDESTIMATE<[IS]>", type, 0, 0))
        object->kind = LABELLED_ESTIMATE;
    object->name = g_path_get_basename(path);
    object->in_rows = !strstr(type, "_V"); /* the oldest form has no --- before its rows */
    object->edges = g_array_new(FALSE, FALSE, sizeof(double));
    object->points = g_array_new(FALSE, FALSE, sizeof(struct measured_point));
}

/* A label may be a number, or a range such as "10 - 20". */
static double number_of_label(char *label)
{
    char *start = g_strstrip(g_strdelimit(label, "\"", ' ')), *rest = NULL;
    const double first = g_ascii_strtod(start, &rest);
    if (rest == start)
        return NAN;
    double second = 0.0;
    return *rest && text_to_number(rest + strspn(rest, " -"), &second) ? 0.5 * (first + second)
                                                                       : first;
}

static const char *read_edges(struct object *object, const char *line)
{
    const char *open = strchr(line, '['), *close = strrchr(line, ']');
    if (!open || !close || close < open)
        return "the edges are not a list in brackets";
    g_autofree char *inside = g_strndup(open + 1, (size_t)(close - open - 1));
    g_auto(GStrv) labels = g_strsplit(inside, ",", -1);
    for (char **label = labels; *label; label++) {
        const double edge = number_of_label(*label);
        if (isnan(edge) && object->kind == ESTIMATE)
            return "an edge is not a number";
        g_array_append_val(object->edges, edge);
    }
    return NULL;
}

static bool read_cell(const char *word, double *number)
{
    *number = NAN;
    return g_ascii_strcasecmp(word + (*word == '-'), "nan") == 0 || strcmp(word, "---") == 0 ||
           text_to_number(word, number);
}

static const char *read_scatter_row(struct object *object, const double *cells, size_t count)
{
    if (count < 6)
        return "a point needs six numbers";
    const struct measured_point point = {cells[0], cells[3], fabs(cells[4]), fabs(cells[5])};
    g_array_append_val(object->points, point);
    return NULL;
}

/* The first row is the underflow, and after the bins of an ESTIMATE comes the overflow. Each
 * source of error has a signed pair; they add in quadrature. */
static const char *read_estimate_row(struct object *object, const double *cells, size_t count)
{
    const size_t row = object->rows++, labelled = object->kind == LABELLED_ESTIMATE;
    if (count % 2 == 0 || row > object->edges->len)
        return "this row does not fit the edges and error labels above";
    if (row == 0 || row >= object->edges->len + labelled)
        return NULL;
    const double *edge = &g_array_index(object->edges, double, row - 1);
    struct measured_point point = {labelled ? edge[0] : 0.5 * (edge[0] + edge[1]), cells[0], 0.0,
                                   0.0};
    for (size_t i = 1; i < count; i += 2) {
        point.down = hypot(point.down, fmin(0.0, fmin(cells[i], cells[i + 1])));
        point.up = hypot(point.up, fmax(0.0, fmax(cells[i], cells[i + 1])));
    }
    g_array_append_val(object->points, point);
    return NULL;
}

static const char *read_row(struct object *object, char **words)
{
    const size_t count = g_strv_length(words);
    g_autofree double *cells = g_new0(double, count);
    for (size_t i = 0; i < count; i++)
        if (!read_cell(words[i], &cells[i]))
            return "this row holds something that is not a number";
    return object->kind == SCATTER ? read_scatter_row(object, cells, count)
                                   : read_estimate_row(object, cells, count);
}

static const char *end_object(struct object *object, GHashTable *objects)
{
    if (object->kind != IGNORED && object->kind != SCATTER &&
        object->rows != object->edges->len + 1)
        return "this object has fewer rows than bins";
    if (object->kind != IGNORED)
        g_hash_table_replace(objects, g_steal_pointer(&object->name),
                             g_steal_pointer(&object->points));
    clear_object(object);
    return NULL;
}

/* Returns what is wrong with the line, or null. */
static const char *read_line(struct object *object, const char *line, GHashTable *objects)
{
    g_auto(GStrv) words = text_words(line + strspn(line, "# "));
    if (!words[0])
        return NULL;
    if (strcmp(words[0], "BEGIN") == 0 && words[1] && words[2]) {
        if (object->name)
            return "an object begins before the last has ended";
        begin_object(object, words[1], words[2]);
        return NULL;
    }
    if (strcmp(words[0], "END") == 0 && object->name)
        return end_object(object, objects);
    if (*line == '#' || (object->name && object->kind == IGNORED))
        return NULL;
    if (!object->name)
        return "this line is outside any BEGIN and END";
    if (!object->in_rows) {
        object->in_rows = strcmp(words[0], "---") == 0;
        return NULL;
    }
    if (g_str_has_prefix(line, "Edges(A1):"))
        return read_edges(object, line);
    const bool is_annotation = g_ascii_isalpha(*line) && strpbrk(words[0], "=:");
    return is_annotation ? NULL : read_row(object, words);
}

enum outcome yoda_read(const char *path, GHashTable *objects)
{
    g_auto(GStrv) lines = text_read_lines(path, LARGEST_FILE, "YODA file");
    if (!lines)
        return BAD_INPUT;
    struct object object = {0};
    const char *fault = NULL;
    size_t line = 0, last = 1;
    while (!fault && lines[line]) {
        last = *g_strstrip(lines[line]) ? line + 1 : last;
        fault = read_line(&object, lines[line++], objects);
    }
    if (!fault && object.name)
        fault = "the file ends inside an object";
    if (!fault && g_hash_table_size(objects) == 0)
        fault = "the file holds no measurement";
    clear_object(&object);
    if (!fault)
        return DONE;
    g_autofree char *place = g_strdup_printf("%s:%zu", path, last);
    return refuse_at(place, "%s; fetch this file anew", fault);
}
