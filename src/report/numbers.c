#include "numbers.h"

#include "analysis/atlas_pp.h"
#include "analysis/atlas_ppb.h"

#include <string.h>

static const struct estimate missing = {NAN, NAN};

struct estimate percent_above(struct estimate a, struct estimate b)
{
    const double ratio = a.value / b.value;
    return (struct estimate){100.0 * (ratio - 1.0),
                             100.0 * hypot(a.error, ratio * b.error) / b.value};
}

static bool covers(const struct curve *curve, size_t bin, double from, double to)
{
    return is_between(from, 0.5 * (curve->edges[bin] + curve->edges[bin + 1]), to);
}

struct estimate curve_average(const struct curve *curve, double from, double to)
{
    double sum = 0.0, variance = 0.0, length = 0.0;
    for (size_t bin = 0; curve && bin < curve->bins; bin++)
        if (covers(curve, bin, from, to)) {
            const double width = curve->edges[bin + 1] - curve->edges[bin];
            sum += width * curve->points[bin].value;
            variance += pow(width * curve->points[bin].error, 2.0);
            length += width;
        }
    return length > 0.0 ? (struct estimate){sum / length, sqrt(variance) / length} : missing;
}

struct estimate measured_average(const struct measurements *measurements, const struct curve *curve,
                                 double from, double to)
{
    g_autofree struct measured_point *data = curve ? measurements_for(measurements, curve) : NULL;
    double sum = 0.0, length = 0.0;
    for (size_t bin = 0; data && bin < curve->bins; bin++)
        if (covers(curve, bin, from, to)) {
            sum += (curve->edges[bin + 1] - curve->edges[bin]) * data[bin].y;
            length += curve->edges[bin + 1] - curve->edges[bin];
        }
    return length > 0.0 ? (struct estimate){sum / length, 0.0} : missing;
}

/* A row of a table. Its cells come from the first run of each label that has the histogram. */
struct quantity {
    const char *title, *path;
    double from, to;
    /* Where the bins are correlated, and the run has the number with its right error; or null. */
    struct estimate (*of_sums)(const struct sums *sums, const struct quantity *quantity);
    const struct centrality_class *class;
};

struct table {
    struct report *report;
    const struct results *const *runs;
    size_t run_count;
    GPtrArray *labels;
    const char *heading; /* until the first row is written */
    bool names_curves;   /* a row stands for a whole histogram */
};

/* Null for an empty cell. */
typedef char *cell_maker(const struct measurements *measurements, const struct results *run,
                         const struct curve *curve, const struct quantity *quantity);

static void write_head(struct table *table)
{
    g_autoptr(GString) row = g_string_new(table->names_curves ? "Observable\tHistogram" : "");
    for (guint i = 0; i < table->labels->len; i++) {
        g_autofree char *label = g_strdelimit(g_strdup(table->labels->pdata[i]), "\t", ' ');
        g_string_append_printf(row, "\t%s", label);
    }
    report_heading(table->report, table->heading);
    report_row(table->report, "%s", row->str);
    table->heading = NULL;
}

/* In a run of central events, the classes of centrality are not the experiment's. */
static bool is_comparable(const struct results *run, const struct curve *curve)
{
    const json_t *settings = json_object_get(run->summary, "settings");
    for (size_t i = 0; curve->look.estimator_max > 0.0 && i < json_array_size(settings); i++) {
        const char *line = json_string_value(json_array_get(settings, i));
        if (line && g_str_has_prefix(line, "HeavyIon:bWidthCut"))
            return false;
    }
    return true;
}

static void add_row(struct table *table, const struct quantity *quantity, cell_maker *make_cell)
{
    g_autoptr(GString) row = g_string_new(quantity->title);
    const struct curve *compared = NULL;
    for (guint column = 0; column < table->labels->len; column++) {
        g_autofree char *cell = NULL;
        for (size_t i = 0; i < table->run_count && !cell; i++) {
            const struct results *run = table->runs[i];
            const struct curve *curve = curve_find(run->curves, quantity->path);
            if (curve && is_comparable(run, curve) &&
                strcmp(run->label, table->labels->pdata[column]) == 0)
                cell = make_cell(report_measurements(table->report), run, curve, quantity);
            compared = cell ? curve : compared;
        }
        g_string_append_printf(row, "\t%s", cell ? cell : "");
    }
    if (!compared)
        return;
    if (table->heading)
        write_head(table);
    if (table->names_curves)
        report_curve_row(table->report, compared, row->str);
    else
        report_row(table->report, "%s", row->str);
}

static struct estimate pp_density(const struct sums *sums, const struct quantity *quantity)
{
    (void)quantity;
    return atlas_pp_density(sums);
}

static struct estimate ppb_density(const struct sums *sums, const struct quantity *quantity)
{
    return atlas_ppb_density(sums, quantity->class);
}

static char *deviation_cell(const struct measurements *measurements, const struct results *run,
                            const struct curve *curve, const struct quantity *quantity)
{
    for (size_t bin = 0; !quantity->of_sums && bin < curve->bins; bin++)
        if (covers(curve, bin, quantity->from, quantity->to) && curve->points[bin].value == 0.0)
            return NULL;
    const struct estimate model = quantity->of_sums
                                      ? quantity->of_sums(run->total, quantity)
                                      : curve_average(curve, quantity->from, quantity->to);
    const struct estimate deviation =
        percent_above(model, measured_average(measurements, curve, quantity->from, quantity->to));
    return isfinite(deviation.value) && model.value != 0.0 ? estimate_text(deviation) : NULL;
}

static void add_deviation(struct table *table, const struct analysis *analysis,
                          struct quantity quantity)
{
    g_autofree char *path = g_strdup_printf("/%s/%s", analysis->name, quantity.path);
    g_autofree char *title = g_strdup_printf("%s: %s", analysis->title, quantity.title);
    quantity.path = path;
    quantity.title = title;
    add_row(table, &quantity, deviation_cell);
}

static void add_deviations(struct table *table)
{
    add_deviation(table, &delphi,
                  (struct quantity){"charged particles", "d35-x01-y01", 0.0, .to = INFINITY});
    add_deviation(table, &atlas_pp,
                  (struct quantity){"dN/dη, pT > 0.5 GeV", "d03-x01-y01", -INFINITY, INFINITY,
                                    .of_sums = pp_density});
    add_deviation(table, &atlas_pp,
                  (struct quantity){"⟨pT⟩, 10 ≤ Nch < 30", "d23-x01-y01", 9.5, .to = 29.5});
    add_deviation(table, &atlas_pp,
                  (struct quantity){"⟨pT⟩, 30 ≤ Nch < 60", "d23-x01-y01", 29.5, .to = 59.5});
    for (size_t i = 0; i < PPB_CLASSES; i++) {
        const struct centrality_class *class = &atlas_ppb_classes[i];
        g_autofree char *title =
            g_strdup_printf("dN/dη at |η| < 0.5, %g–%g %%", class->from, class->to);
        add_deviation(table, &atlas_ppb,
                      (struct quantity){title, class->name, -0.5, 0.5, ppb_density, class});
    }
    add_deviation(table, &alice_pbpb,
                  (struct quantity){"dN/dη, 0–5 %", "d01-x01-y01", 0.0, .to = 5.0});
    add_deviation(table, &alice_pbpb,
                  (struct quantity){"dN/dη, 30–60 %", "d01-x01-y01", 30.0, .to = 60.0});
    add_deviation(
        table, &alice_pbpb,
        (struct quantity){"dN/dη per pair, Npart > 356", "d02-x01-y01", 356.0, .to = INFINITY});
}

static char *chi2_cell(const struct measurements *measurements, const struct results *run,
                       const struct curve *curve, const struct quantity *quantity)
{
    (void)run;
    (void)quantity;
    g_autofree struct measured_point *data = measurements_for(measurements, curve);
    const struct chi2 chi2 = chi2_of(curve, data);
    return chi2.bins > 0 ? g_strdup_printf("%.1f/%d", chi2.sum, chi2.bins) : NULL;
}

static void add_chi2s(struct table *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t run = 0; run < table->run_count; run++)
        for (guint i = 0; i < table->runs[run]->curves->len; i++) {
            const struct curve *curve = table->runs[run]->curves->pdata[i];
            if (g_hash_table_add(seen, curve->path))
                add_row(table, &(struct quantity){curve->path + 1, .path = curve->path}, chi2_cell);
        }
}

void report_against_data(struct report *report, const struct results *const *runs, size_t count)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new();
    for (size_t i = 0; i < count; i++)
        if (!g_ptr_array_find_with_equal_func(labels, runs[i]->label, g_str_equal, NULL))
            g_ptr_array_add(labels, runs[i]->label);
    add_deviations(
        &(struct table){report, runs, count, labels, "Model above data, in per cent", false});
    add_chi2s(&(struct table){report, runs, count, labels, "χ²/n of each histogram", true});
}
