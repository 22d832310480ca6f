#include "base/text.h"
#include "yoda.h"

#include <string.h>

enum { LARGEST_FILE = 64 << 20, NO_TOTAL = 0 };

enum object_kind { IGNORED, SCATTER, ESTIMATE, LABELLED_ESTIMATE };

struct object {
    char *name; /* null between objects */
    enum object_kind kind;
    bool in_rows;
    size_t rows;
    GArray *edges;     /* or the labels, as numbers */
    GArray *masked;    /* the numbers of rows that hold no bin */
    size_t total_cell; /* where a row's total error starts, or NO_TOTAL */
    GArray *points;
};

struct reader {
    const char *const *wanted;
    GHashTable *objects;
    bool has_measurement; /* wanted or not */
    struct object object;
};

static void clear_object(struct object *object)
{
    g_free(object->name);
    g_clear_pointer(&object->edges, g_array_unref);
    g_clear_pointer(&object->masked, g_array_unref);
    g_clear_pointer(&object->points, g_array_unref);
    *object = (struct object){0};
}

static enum object_kind kind_of(const char *type)
{
    if (g_str_has_prefix(type, "YODA_SCATTER2D"))
        return SCATTER;
    if (g_str_has_prefix(type, "YODA_ESTIMATE1D"))
        return ESTIMATE;
    return g_regex_match_simple("^YODA_BINNEDESTIMATE<[IS]>", type, 0, 0) ? LABELLED_ESTIMATE
                                                                          : IGNORED;
}

static void begin_object(struct reader *reader, const char *type, const char *path)
{
    struct object *object = &reader->object;
    object->name = g_path_get_basename(path);
    /* Rivet keeps predictions under /THY, with the names of the measurements. */
    const enum object_kind kind = g_str_has_prefix(path, "/THY/") ? IGNORED : kind_of(type);
    reader->has_measurement = reader->has_measurement || kind != IGNORED;
    object->kind = g_strv_contains(reader->wanted, object->name) ? kind : IGNORED;
    object->in_rows = !strstr(type, "_V"); /* the oldest form has no --- before its rows */
    object->edges = g_array_new(FALSE, FALSE, sizeof(double));
    object->masked = g_array_new(FALSE, FALSE, sizeof(double));
    object->points = g_array_new(FALSE, FALSE, sizeof(struct measured_point));
}

/* The items of `KEY: [a, "b, c"]`, without their quotes; null if the line holds no such list. */
static GPtrArray *list_items(const char *line)
{
    const char *at = strchr(line, '[');
    if (!at)
        return NULL;
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) item = g_string_new(NULL);
    bool is_quoted = false, has_item = false;
    for (at++; *at; at++) {
        if (!is_quoted && (*at == ',' || *at == ']')) {
            if (has_item)
                g_ptr_array_add(items, g_strdup(item->str));
            if (*at == ']')
                return g_steal_pointer(&items);
            g_string_truncate(item, 0);
            has_item = false;
        } else if (*at == '"') {
            is_quoted = !is_quoted;
            has_item = true;
        } else if (is_quoted || !g_ascii_isspace(*at)) {
            at += *at == '\\' && at[1];
            g_string_append_c(item, *at);
            has_item = true;
        }
    }
    return NULL;
}

/* A label may be a number, or a range such as "10 - 20" or "[10, 20]". */
static double number_of_label(char *label)
{
    char *start = g_strstrip(g_strdelimit(label, "[](),%", ' ')), *rest = NULL;
    const double first = g_ascii_strtod(start, &rest);
    if (rest == start)
        return NAN;
    double second = 0.0;
    /* A dash between the two is no sign, unless it touches the second number alone. */
    const char *next = rest + strspn(rest, " ");
    next += *next == '-' && (next == rest || next[1] == ' ');
    return text_to_number(next + strspn(next, " "), &second) ? 0.5 * (first + second) : first;
}

static const char *read_numbers(const char *line, bool may_be_words, GArray *numbers)
{
    g_autoptr(GPtrArray) items = list_items(line);
    if (!items)
        return "this is not a list in brackets";
    for (guint i = 0; i < items->len; i++) {
        const double number = number_of_label(items->pdata[i]);
        if (isnan(number) && !may_be_words)
            return "an item of this list is not a number";
        g_array_append_val(numbers, number);
    }
    return NULL;
}

/* The error with the empty label is the total. A row has the value, and then a pair for each. */
static const char *read_error_labels(struct object *object, const char *line)
{
    g_autoptr(GPtrArray) labels = list_items(line);
    guint index = 0;
    if (labels && g_ptr_array_find_with_equal_func(labels, "", g_str_equal, &index))
        object->total_cell = 1 + 2 * (size_t)index;
    return labels ? NULL : "this is not a list in brackets";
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

static bool is_masked(const struct object *object, size_t row)
{
    for (guint i = 0; i < object->masked->len; i++)
        if (g_array_index(object->masked, double, i) == (double)row)
            return true;
    return false;
}

/* The first row is the underflow, and after the bins of an ESTIMATE comes the overflow. Each
 * source of error has a signed pair; they add in quadrature, unless the row gives their total. */
static const char *read_estimate_row(struct object *object, const double *cells, size_t count)
{
    const size_t row = object->rows++, labelled = object->kind == LABELLED_ESTIMATE;
    if (count % 2 == 0 || object->total_cell >= count || row > object->edges->len)
        return "this row does not fit the edges and error labels above";
    if (row == 0 || row >= object->edges->len + labelled)
        return NULL;
    const double *edge = &g_array_index(object->edges, double, row - 1);
    struct measured_point point = {labelled ? edge[0] : 0.5 * (edge[0] + edge[1]),
                                   is_masked(object, row) ? NAN : cells[0], 0.0, 0.0};
    const bool has_total = object->total_cell != NO_TOTAL && !isnan(cells[object->total_cell]);
    for (size_t i = 1; i < count; i += 2) {
        if (has_total && i != object->total_cell)
            continue;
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
static const char *read_line(struct reader *reader, const char *line)
{
    struct object *object = &reader->object;
    g_auto(GStrv) words = text_words(line + strspn(line, "# "));
    if (!words[0])
        return NULL;
    if (strcmp(words[0], "BEGIN") == 0 && words[1] && words[2]) {
        if (object->name)
            return "an object begins before the last has ended";
        begin_object(reader, words[1], words[2]);
        return NULL;
    }
    if (strcmp(words[0], "END") == 0 && object->name)
        return end_object(object, reader->objects);
    if (*line == '#' || (object->name && object->kind == IGNORED))
        return NULL;
    if (!object->name)
        return "this line is outside any BEGIN and END";
    if (!object->in_rows) {
        object->in_rows = strcmp(words[0], "---") == 0;
        return NULL;
    }
    if (g_str_has_prefix(line, "Edges(A1):"))
        return read_numbers(line, object->kind != ESTIMATE, object->edges);
    if (g_str_has_prefix(line, "MaskedBins:"))
        return read_numbers(line, false, object->masked);
    if (g_str_has_prefix(line, "ErrorLabels:"))
        return read_error_labels(object, line);
    const bool is_annotation = g_ascii_isalpha(*line) && strpbrk(words[0], "=:");
    return is_annotation ? NULL : read_row(object, words);
}

enum outcome yoda_read(const char *path, const char *const *wanted, GHashTable *objects)
{
    g_auto(GStrv) lines = text_read_lines(path, LARGEST_FILE, "YODA file");
    if (!lines)
        return BAD_INPUT;
    struct reader reader = {.wanted = wanted, .objects = objects};
    const char *fault = NULL;
    size_t line = 0, last = 1;
    while (!fault && lines[line]) {
        last = *g_strstrip(lines[line]) ? line + 1 : last;
        fault = read_line(&reader, lines[line++]);
    }
    if (!fault && reader.object.name)
        fault = "the file ends inside an object";
    if (!fault && !reader.has_measurement)
        fault = "the file holds no measurement";
    clear_object(&reader.object);
    if (!fault)
        return DONE;
    g_autofree char *place = g_strdup_printf("%s:%zu", path, last);
    return refuse_at(place, "%s; fetch this file anew", fault);
}
