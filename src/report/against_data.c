#include "against_data.h"

#include "analysis/atlas_ppb.h"
#include "numbers.h"

#include <string.h>

enum averaging {
    BY_WIDTH,   /* of bins that are independent */
    POOLED,     /* see pooled_percent_above */
    PP_DENSITY, /* the bins are correlated, and the run has the number with its right error */
    PPB_DENSITY /* the same, in a class */
};

/* A row of a table. Its cells come from the first run of each label that has the histogram. */
struct quantity {
    const struct analysis *analysis;
    const char *title;
    const char *name; /* of the histogram; null for all of the analysis */
    double from, to;
    enum averaging averaging;
    const struct centrality_class *class;
};

#define ALL_BINS -INFINITY, INFINITY

static const struct quantity without_nuclei[] = {
    {&delphi, "charged particles", "d35-x01-y01", ALL_BINS, .averaging = BY_WIDTH},
    {&pdg_species, "K±", "d03-x01-y03", ALL_BINS, .averaging = BY_WIDTH},
    {&pdg_species, "p", "d38-x01-y03", ALL_BINS, .averaging = BY_WIDTH},
    {&pdg_species, "Λ", "d39-x01-y03", ALL_BINS, .averaging = BY_WIDTH},
    {&atlas_pp, "dN/dη, pT > 0.5 GeV", "d03-x01-y01", ALL_BINS, .averaging = PP_DENSITY},
    {&atlas_pp, "⟨pT⟩, 10 ≤ Nch < 30", "d23-x01-y01", 9.5, 29.5, .averaging = BY_WIDTH},
    {&atlas_pp, "⟨pT⟩, 30 ≤ Nch < 60", "d23-x01-y01", 29.5, 59.5, .averaging = BY_WIDTH},
    {&cms_strange, "K0S", "d01-x01-y02", ALL_BINS, .averaging = BY_WIDTH},
    {&cms_strange, "Λ/K0S", "d09-x01-y02", ALL_BINS, .averaging = POOLED},
    {&cms_strange, "Ξ/Λ", "d10-x01-y02", ALL_BINS, .averaging = POOLED},
    {&alice_species, "K/π, 0.2 < pT < 3 GeV", "d02-x01-y01", ALL_BINS, .averaging = POOLED},
    {&alice_species, "p/π, 0.3 < pT < 3 GeV", "d03-x01-y01", ALL_BINS, .averaging = POOLED},
    {&atlas_pp13, "dN/dη, pT > 0.5 GeV", "d03-x01-y01", ALL_BINS, .averaging = PP_DENSITY},
    {&atlas_pp13, "⟨pT⟩, 30 ≤ Nch < 60", "d06-x01-y01", 29.5, 59.5, .averaging = POOLED},
    {&atlas_underlying, "particles, leading pT > 5 GeV", "d21-x01-y01", 5.0, INFINITY,
     .averaging = POOLED},
    {&atlas_underlying, "ΣpT, leading pT > 5 GeV", "d24-x01-y01", 5.0, INFINITY,
     .averaging = POOLED},
    {&alice_charm, "Λc/D0, 1 < pT < 4 GeV", "d05-x01-y01", 1.0, 4.0, .averaging = POOLED}};

static const struct quantity in_pbpb[] = {
    {&alice_pbpb, "dN/dη, 0–5 %", "d01-x01-y01", 0.0, 5.0, .averaging = BY_WIDTH},
    {&alice_pbpb, "dN/dη, 30–60 %", "d01-x01-y01", 30.0, 60.0, .averaging = BY_WIDTH},
    {&alice_pbpb, "dN/dη per pair, Npart > 356", "d02-x01-y01", 356.0, INFINITY,
     .averaging = BY_WIDTH}};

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
                         const struct quantity *quantity);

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

static bool belongs_to(const struct curve *curve, const struct results *run,
                       const struct quantity *quantity)
{
    return analysis_of_path(curve->path) == quantity->analysis &&
           (!quantity->name || strcmp(curve->look.name, quantity->name) == 0) &&
           is_comparable(run, curve);
}

static const struct curve *curve_of(const struct results *run, const struct quantity *quantity)
{
    for (guint i = 0; i < run->curves->len; i++)
        if (belongs_to(run->curves->pdata[i], run, quantity))
            return run->curves->pdata[i];
    return NULL;
}

static void add_row(struct table *table, const char *title, const struct quantity *quantity,
                    cell_maker *make_cell)
{
    g_autoptr(GString) row = g_string_new(title);
    const struct curve *compared = NULL;
    for (guint column = 0; column < table->labels->len; column++) {
        g_autofree char *cell = NULL;
        for (size_t i = 0; i < table->run_count && !cell; i++) {
            const struct results *run = table->runs[i];
            const struct curve *curve = curve_of(run, quantity);
            if (curve && strcmp(run->label, table->labels->pdata[column]) == 0)
                cell = make_cell(report_measurements(table->report), run, quantity);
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

/* Zero if the run has too few events for it. */
static struct estimate model_average(const struct results *run, const struct curve *curve,
                                     const struct quantity *quantity)
{
    if (quantity->averaging == PP_DENSITY)
        return analysis_number(quantity->analysis, AVERAGE_DENSITY, run->total);
    if (quantity->averaging == PPB_DENSITY)
        return atlas_ppb_density(run->total, quantity->class);
    for (size_t bin = 0; bin < curve->bins; bin++)
        if (bin_is_within(curve, bin, quantity->from, quantity->to) &&
            curve->points[bin].value == 0.0)
            return (struct estimate){0.0, 0.0};
    return curve_average(curve, quantity->from, quantity->to);
}

static char *deviation_cell(const struct measurements *measurements, const struct results *run,
                            const struct quantity *quantity)
{
    const struct curve *curve = curve_of(run, quantity);
    const double from = quantity->from, to = quantity->to;
    const struct estimate deviation =
        quantity->averaging == POOLED
            ? pooled_percent_above(measurements, curve, from, to)
            : percent_above(model_average(run, curve, quantity),
                            measured_average(measurements, curve, from, to));
    return isfinite(deviation.value) && deviation.value > -100.0 ? estimate_text(deviation) : NULL;
}

static void add_deviation(struct table *table, const struct quantity *quantity)
{
    g_autofree char *title = g_strdup_printf("%s: %s", quantity->analysis->title, quantity->title);
    add_row(table, title, quantity, deviation_cell);
}

static void add_deviations(struct table *table)
{
    for (size_t i = 0; i < G_N_ELEMENTS(without_nuclei); i++)
        add_deviation(table, &without_nuclei[i]);
    for (size_t i = 0; i < PPB_CLASSES; i++) {
        const struct centrality_class *class = &atlas_ppb_classes[i];
        g_autofree char *title =
            g_strdup_printf("dN/dη at |η| < 0.5, %g–%g %%", class->from, class->to);
        add_deviation(table, &(struct quantity){&atlas_ppb, title, class->name, -0.5, 0.5,
                                                PPB_DENSITY, class});
    }
    for (size_t i = 0; i < G_N_ELEMENTS(in_pbpb); i++)
        add_deviation(table, &in_pbpb[i]);
}

static char *chi2_cell(const struct measurements *measurements, const struct results *run,
                       const struct quantity *quantity)
{
    struct chi2 total = {0.0, 0};
    for (guint i = 0; i < run->curves->len; i++) {
        const struct curve *curve = run->curves->pdata[i];
        if (!belongs_to(curve, run, quantity))
            continue;
        g_autofree struct measured_point *data = measurements_for(measurements, curve);
        const struct chi2 chi2 = chi2_of(curve, data);
        total.sum += chi2.sum;
        total.bins += chi2.bins;
    }
    return total.bins > 0 ? g_strdup_printf("%.1f/%d", total.sum, total.bins) : NULL;
}

static void add_measurements(struct table *table)
{
    for (const struct analysis *const *analysis = analyses; *analysis; analysis++) {
        g_autofree char *title = g_strdup_printf("%s: %s", (*analysis)->title, (*analysis)->name);
        add_row(table, title, &(struct quantity){.analysis = *analysis}, chi2_cell);
    }
}

static void add_histograms(struct table *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t run = 0; run < table->run_count; run++)
        for (guint i = 0; i < table->runs[run]->curves->len; i++) {
            const struct curve *curve = table->runs[run]->curves->pdata[i];
            const struct quantity whole = {analysis_of_path(curve->path), .name = curve->look.name};
            if (g_hash_table_add(seen, curve->path))
                add_row(table, curve->path + 1, &whole, chi2_cell);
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
    add_measurements(
        &(struct table){report, runs, count, labels, "χ²/n of each measurement", false});
    add_histograms(&(struct table){report, runs, count, labels, "χ²/n of each histogram", true});
}
