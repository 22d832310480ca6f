#include "plot.h"

#include "gnuplot.h"
#include "legend.h"

#include <string.h>

/* In pixels. The legend stands above the frame, so it never covers a curve. */
enum { WIDTH = 520, LEFT = 84, RIGHT = 18, BOTTOM = 52, MAIN = 290, RATIO = 105, TITLE = 30 };

struct span {
    double low, high;
};

static void widen(struct span *span, double value)
{
    span->low = fmin(span->low, value);
    span->high = fmax(span->high, value);
}

static double shown(const struct curve *curve, size_t bin)
{
    const double value = curve->points[bin].value;
    const bool may_be_zero = curve->look.kind == DENSITY && !curve->look.log_y;
    return (value == 0.0 && !may_be_zero) || (value < 0.0 && curve->look.log_y) ? NAN : value;
}

/* What the ratio panel divides by. */
static double reference(const struct plot *plot, size_t bin)
{
    const double value = plot->data ? plot->data[bin].y : shown(plot->series[0].curve, bin);
    return value == 0.0 ? NAN : value;
}

static double centre(const struct curve *curve, size_t bin)
{
    const double low = curve->edges[bin], high = curve->edges[bin + 1];
    return curve->look.log_x ? sqrt(low * high) : 0.5 * (low + high);
}

/* Columns: x, y, error, divisor. Three rows a bin draw the step, and the middle one the error. */
static void write_tables(GString *script, const struct plot *plot)
{
    const struct curve *first = plot->series[0].curve;
    for (size_t i = 0; i < plot->series_count; i++) {
        const struct curve *curve = plot->series[i].curve;
        g_string_append_printf(script, "$model%zu << END\n", i);
        for (size_t bin = 0; bin < curve->bins; bin++) {
            const double x[] = {curve->edges[bin], centre(curve, bin), curve->edges[bin + 1]};
            for (int row = 0; row < 3; row++)
                g_string_append_printf(script, "%g %g %g %g\n", x[row], shown(curve, bin),
                                       curve->points[bin].error, reference(plot, bin));
        }
        g_string_append(script, "END\n");
    }
    g_string_append(script, "$data << END\n");
    for (size_t bin = 0; plot->data && bin < first->bins; bin++)
        g_string_append_printf(script, "%g %g %g %g %g %g\n", centre(first, bin), plot->data[bin].y,
                               first->edges[bin], first->edges[bin + 1],
                               plot->data[bin].y - plot->data[bin].down,
                               plot->data[bin].y + plot->data[bin].up);
    g_string_append(script, "END\n");
}

struct extent {
    struct span x, y, ratio;
};

static struct extent measure(const struct plot *plot)
{
    struct extent extent = {{INFINITY, -INFINITY}, {INFINITY, -INFINITY}, {0.95, 1.05}};
    const struct curve *first = plot->series[0].curve;
    for (size_t bin = 0; bin < first->bins; bin++)
        for (size_t i = 0; i < plot->series_count + (plot->data != NULL); i++) {
            const bool is_data = i == plot->series_count;
            const double y = is_data ? plot->data[bin].y : shown(plot->series[i].curve, bin);
            const double error =
                is_data ? plot->data[bin].up : plot->series[i].curve->points[bin].error;
            if (isnan(y) || y == 0.0 || (y < 0.0 && first->look.log_y))
                continue;
            widen(&extent.x, first->edges[bin]);
            widen(&extent.x, first->edges[bin + 1]);
            widen(&extent.y, first->look.log_y ? y : y - error);
            widen(&extent.y, y + error);
            widen(&extent.ratio, y / reference(plot, bin));
        }
    const double margin = 0.12 * (extent.y.high - extent.y.low) + 0.005 * fabs(extent.y.high);
    if (first->look.log_y)
        extent.y = (struct span){0.5 * extent.y.low, 2.0 * extent.y.high};
    else
        extent.y = (struct span){extent.y.low >= 0.0 ? fmax(0.0, extent.y.low - margin)
                                                     : extent.y.low - margin,
                                 extent.y.high + margin};
    const double reach = fmax(1.0 - extent.ratio.low, extent.ratio.high - 1.0);
    const double half = reach < 0.1 ? 0.13 : reach < 0.22 ? 0.26 : reach < 0.5 ? 0.58 : 0.95;
    extent.ratio = (struct span){1.0 - half, 1.0 + half};
    return extent;
}

static void draw_models(GString *script, const struct plot *plot, bool as_ratio)
{
    for (size_t i = 0; i < plot->series_count; i++) {
        const char *colour = series_colour(i), *by = as_ratio ? "/$4" : "";
        g_string_append_printf(script, "$model%zu using 1:($2%s) with lines lw 1.8 lc '%s' dt %s",
                               i, by, colour, series_dashes(i));
        g_string_append_printf(script,
                               ", $model%zu every 3::1 using 1:(($2-$3)%s > floor ? ($2-$3)%s : "
                               "$2%s > floor ? floor : NaN)"
                               ":(0):(($2+$3)%s - (($2-$3)%s > floor ? ($2-$3)%s : floor))"
                               " with vectors nohead lc '%s', ",
                               i, by, by, by, by, by, by, colour);
    }
}

static void set_frame(GString *script, double bottom, double top, double height, struct span y)
{
    g_string_append_printf(
        script,
        "set bmargin at screen %g\nset tmargin at screen %g\nset yrange [%g:%g]\nfloor = %g\n",
        bottom / height, top / height, y.low, y.high, y.low);
}

static void draw_ratio(GString *script, const struct plot *plot, struct extent extent,
                       double height)
{
    const double reach = extent.ratio.high - 1.0;
    set_frame(script, BOTTOM, BOTTOM + RATIO, height, extent.ratio);
    g_string_append_printf(script,
                           "unset label\nunset arrow\nunset logscale y\nset format x '%%g'\nset "
                           "format y '%%g'\nset ytics %g\n",
                           reach < 0.2   ? 0.1
                           : reach < 0.3 ? 0.2
                                         : 0.5);
    gnuplot_set_text(script, "xlabel", plot->series[0].curve->look.x_title, "offset 0,0.3");
    gnuplot_set_text(script, "label", plot->data ? "Model / data" : "Ratio to first",
                     "at screen 0.035, graph 0.5 center rotate");
    g_string_append(script, "plot ");
    if (plot->data)
        g_string_append(script, "$data using 1:(1):3:4:($5/$2):($6/$2) with boxxyerror fs solid "
                                "noborder fc '#dddddd', ");
    draw_models(script, plot, true);
    g_string_append(script, "1 lc 'black' lw 0.7\n");
}

static void draw(GString *script, const struct plot *plot, struct extent extent, bool has_ratio,
                 double height)
{
    const struct observable *look = &plot->series[0].curve->look;
    const double bottom = BOTTOM + (has_ratio ? RATIO : 0);
    g_string_append_printf(
        script,
        "set multiplot\nset lmargin at screen %g\nset rmargin at screen %g\nset xrange "
        "[%g:%g]\n"
        "set errorbars 0\nset mxtics default\nset format x '%s'\n%s%s"
        "unset key\n",
        (double)LEFT / WIDTH, 1.0 - (double)RIGHT / WIDTH, extent.x.low, extent.x.high,
        has_ratio ? "" : "%g", look->log_x ? "set logscale x\n" : "",
        look->log_y ? "set logscale y\nset format y '10^{%T}'\n" : "");
    legend_script(script, plot, (struct legend_place){LEFT, height - TITLE, WIDTH, height});
    set_frame(script, bottom, bottom + MAIN, height, extent.y);
    g_autofree char *place =
        g_strdup_printf("at screen 0.02, screen %g left", 1.0 - 0.5 * TITLE / height);
    gnuplot_set_text(script, "label", plot->heading, place);
    gnuplot_set_text(script, "label", look->y_title, "at screen 0.035, graph 0.5 center rotate");
    if (!has_ratio)
        gnuplot_set_text(script, "xlabel", look->x_title, "offset 0,0.3");
    g_string_append(script, "plot ");
    draw_models(script, plot, false);
    if (plot->data)
        g_string_append(script, "$data using 1:2:3:4:5:6 with xyerrorbars pt 7 ps 0.4 lc 'black'");
    else
        g_string_truncate(script, script->len - strlen(", "));
    g_string_append_c(script, '\n');
    if (has_ratio)
        draw_ratio(script, plot, extent, height);
    g_string_append(script, "unset multiplot\n");
}

bool plot_script(GString *script, const struct plot *plot, const char *name, bool with_pdf)
{
    const struct extent extent = measure(plot);
    if (!(extent.x.low < extent.x.high))
        return false;
    const bool has_ratio = plot->data || plot->series_count > 1;
    const double height =
        BOTTOM + (has_ratio ? RATIO : 0) + MAIN + TITLE + 10.0 + legend_height(plot);
    write_tables(script, plot);
    g_autoptr(GString) drawing = g_string_new(NULL);
    draw(drawing, plot, extent, has_ratio, height);
    gnuplot_figure(script, drawing->str, name, WIDTH, height, with_pdf);
    return true;
}
