#include "sum_names.h"
#include "yoda.h"

static void write_row(GString *text, double sum, double variance, double x)
{
    /* The number of entries is the effective one. */
    g_string_append_printf(text, "\t%.9e\t%.9e\t%.9e\t%.9e\t%.9e\n", sum, variance, sum * x,
                           sum * x * x, variance > 0.0 ? sum * sum / variance : 0.0);
}

/* yodamerge adds histograms that have no ScaledBy, and otherwise takes their mean, with the
 * weights 1/ScaledBy. */
static double scaled_by(const struct curve *curve, const struct sums *total)
{
    const double weight = curve->weight != 0.0 ? curve->weight : sums_value(total, SUM_WEIGHTS);
    return weight != 0.0 ? 1.0 / weight : 1.0;
}

void yoda_append_curve(GString *text, const struct curve *curve, const char *path,
                       const struct sums *total)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    double area = 0.0, variance = 0.0, moment = 0.0;
    for (size_t bin = 0; bin < curve->bins; bin++) {
        const double low = curve->edges[bin], high = curve->edges[bin + 1],
                     middle = 0.5 * (low + high);
        const double sum = curve->points[bin].value * (high - low);
        const double error = curve->points[bin].error * (high - low);
        g_string_append_printf(rows, "%.9e\t%.9e", low, high);
        write_row(rows, sum, error * error, middle);
        area += sum;
        variance += error * error;
        moment += sum * middle;
    }
    g_string_append_printf(
        text,
        "BEGIN YODA_HISTO1D_V2 %s\nPath: %s\nScaledBy: %.9e\nTitle: \"%s\"\nType: Histo1D\n---\n"
        "# ID\t ID\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\nTotal   \tTotal   ",
        path, path, scaled_by(curve, total), curve->look.title);
    write_row(text, area, variance, area != 0.0 ? moment / area : 0.0);
    g_string_append(text, "Underflow\tUnderflow");
    write_row(text, 0.0, 0.0, 0.0);
    g_string_append(text, "Overflow\tOverflow");
    write_row(text, 0.0, 0.0, 0.0);
    g_string_append_printf(text,
                           "# xlow\t xhigh\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\n%s"
                           "END YODA_HISTO1D_V2\n\n",
                           rows->str);
}

char *yoda_text(const GPtrArray *curves, const struct sums *total)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < curves->len; i++) {
        const struct curve *curve = curves->pdata[i];
        yoda_append_curve(text, curve, curve->path, total);
    }
    for (guint i = 0; i < curves->len; i++) {
        const struct curve *curve = curves->pdata[i];
        if (curve->rivet4_path)
            yoda_append_curve(text, curve, curve->rivet4_path, total);
    }
    g_string_append_printf(
        text,
        "BEGIN YODA_COUNTER_V2 /_EVTCOUNT\nPath: /_EVTCOUNT\nTitle: \nType: Counter\n---\n"
        "# sumW\t sumW2\t numEntries\n%.9e\t%.9e\t%.9e\nEND YODA_COUNTER_V2\n",
        sums_value(total, SUM_WEIGHTS), sums_value(total, SUM_SQUARED_WEIGHTS),
        sums_value(total, SUM_EVENTS));
    return g_string_free(text, FALSE);
}
