#include "report.h"

#include "analysis/analysis.h"
#include "base/embedded.h"
#include "base/files.h"

#include <string.h>
#include <unistd.h>

#define PLOTS_FOLDER "plots"

enum open_element { NOTHING, TABLE, FIGURES };

struct report {
    char *folder;
    const struct measurements *measurements;
    bool with_pdf, has_gnuplot;
    GString *html, *script;
    GHashTable *names;
    enum open_element open;
};

static void append_escaped(GString *html, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *escaped = g_markup_escape_text(valid, -1);
    g_string_append(html, escaped);
}

static void append_element(GString *html, const char *tag, const char *text)
{
    g_string_append_printf(html, "<%s>", tag);
    append_escaped(html, text);
    g_string_append_printf(html, "</%s>", tag);
}

/* Returns whether the element is new. */
static bool enter(struct report *report, enum open_element element)
{
    static const char *const opening[] = {"", "<div class=\"wide\"><table>",
                                          "<div class=\"figures\">"};
    static const char *const closing[] = {"", "</table></div>", "</div>"};
    const bool is_new = report->open != element;
    if (is_new)
        g_string_append_printf(report->html, "%s%s", closing[report->open], opening[element]);
    g_string_append_c(report->html, '\n');
    report->open = element;
    return is_new;
}

struct report *report_new(const char *folder, const char *title,
                          const struct measurements *measurements, bool with_pdf)
{
    g_autofree char *gnuplot = g_find_program_in_path("gnuplot");
    struct report *report = g_new(struct report, 1);
    *report = (struct report){
        g_strdup(folder),
        measurements,
        with_pdf,
        gnuplot != NULL,
        g_string_new("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"),
        g_string_new("set encoding utf8\n"),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        NOTHING};
    append_element(report->html, "title", title);
    g_string_append_printf(report->html, "\n<style>\n%s</style></head><body>\n",
                           embedded_file("page.css"));
    append_element(report->html, "h1", title);
    if (!gnuplot)
        report_text(report, "There are no figures, because gnuplot is not installed. Install it, "
                            "and use 'swing plot'.");
    return report;
}

const struct measurements *report_measurements(const struct report *report)
{
    return report->measurements;
}

void report_heading(struct report *report, const char *text)
{
    enter(report, NOTHING);
    append_element(report->html, "h2", text);
}

void report_text(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    enter(report, NOTHING);
    append_element(report->html, "p", text);
}

static void end_row(struct report *report, const char *tag, const char *text)
{
    g_auto(GStrv) cells = g_strsplit(text, "\t", -1);
    for (char **cell = cells; *cell; cell++)
        append_element(report->html, tag, *cell);
    g_string_append(report->html, "</tr>");
}

void report_row(struct report *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const char *tag = enter(report, TABLE) ? "th" : "td";
    g_string_append(report->html, "<tr>");
    end_row(report, tag, text);
}

/* Of its files, and of its place on the page. */
static char *overlay_name(const char *path)
{
    return g_strdelimit(g_strdup(path + 1), "/", '-');
}

/* Titles mark their indices as gnuplot does: p_{T}^{in}. */
static void append_title(GString *html, const char *title)
{
    g_autoptr(GString) escaped = g_string_new(NULL);
    append_escaped(escaped, title);
    const char *closing = "}";
    for (const char *at = escaped->str; *at; at++)
        if ((*at == '_' || *at == '^') && at[1] == '{') {
            g_string_append(html, *at == '_' ? "<sub>" : "<sup>");
            closing = *at++ == '_' ? "</sub>" : "</sup>";
        } else if (*at == '}') {
            g_string_append(html, closing);
        } else {
            g_string_append_c(html, *at);
        }
}

void report_curve_row(struct report *report, const struct curve *curve, const char *cells)
{
    const struct observable *look = &curve->look;
    g_autofree char *name = overlay_name(curve->path);
    g_autofree char *title =
        g_strdup_printf("%s: %s%s%s", analysis_of_path(curve->path)->title,
                        look->subject ? look->subject : "", look->subject ? ". " : "", look->title);
    enter(report, TABLE);
    g_string_append(report->html, "<tr><td>");
    if (report->has_gnuplot)
        g_string_append_printf(report->html, "<a href=\"#%s\">", name);
    append_title(report->html, title);
    g_string_append(report->html, report->has_gnuplot ? "</a></td>" : "</td>");
    end_row(report, "td", cells);
}

void report_listing(struct report *report, const char *summary, const char *text)
{
    enter(report, NOTHING);
    g_string_append(report->html, "<details>");
    append_element(report->html, "summary", summary);
    append_element(report->html, "pre", text);
    g_string_append(report->html, "</details>");
}

static const char *claim_file(struct report *report, const char *name)
{
    char *file = g_strdup(name);
    for (int again = 2; g_hash_table_contains(report->names, file); again++) {
        g_free(file);
        file = g_strdup_printf("%s-%d", name, again);
    }
    g_hash_table_add(report->names, file);
    return file;
}

static void show_figure(struct report *report, const char *name, const char *file,
                        const char *description)
{
    enter(report, FIGURES);
    g_string_append_printf(
        report->html, "<figure id=\"%s\"><img src=\"" PLOTS_FOLDER "/%s.svg\" alt=\"", file, file);
    append_escaped(report->html, description);
    g_string_append_printf(report->html,
                           "\"><figcaption>%s · <a href=\"" PLOTS_FOLDER "/%s.svg\">SVG</a>", name,
                           file);
    if (report->with_pdf)
        g_string_append_printf(report->html, " · <a href=\"" PLOTS_FOLDER "/%s.pdf\">PDF</a>",
                               file);
    g_string_append(report->html, "</figcaption></figure>");
}

void report_plot(struct report *report, const struct plot *plot, const char *name)
{
    const char *file = claim_file(report, name);
    if (!report->has_gnuplot || !plot_script(report->script, plot, file, report->with_pdf))
        return;
    g_autofree char *description =
        g_strdup_printf("%s against %s. %s", plot->series[0].curve->look.y_title,
                        plot->series[0].curve->look.x_title, plot->heading);
    show_figure(report, name, file, description);
}

void report_scatter(struct report *report, const struct scatter *scatter, const char *name)
{
    if (!report->has_gnuplot)
        return;
    const char *file = claim_file(report, name);
    scatter_script(report->script, scatter, file, report->with_pdf);
    g_autofree char *description = g_strdup_printf("%s, by %s", scatter->y_title, scatter->x_title);
    show_figure(report, name, file, description);
}

void report_overlay(struct report *report, const char *path, const struct results *const *runs,
                    size_t count)
{
    g_autofree struct series *series = g_new(struct series, count);
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        series[found] = (struct series){runs[i]->label, curve_find(runs[i]->curves, path)};
        found += series[found].curve != NULL;
    }
    if (found == 0)
        return;
    const struct analysis *analysis = analysis_of_path(path);
    const char *title = series[0].curve->look.title;
    g_autofree struct measured_point *data =
        measurements_for(report->measurements, series[0].curve);
    g_autofree char *heading =
        analysis->fits ? g_strdup_printf("%s: %s", analysis->title, title) : g_strdup(title);
    g_autofree char *name = overlay_name(path);
    report_plot(report, &(struct plot){heading, series, found, data, analysis->experiment}, name);
}

/* gnuplot works in the folder, so that no path of the user's is in its script. */
static enum outcome draw_figures(const struct report *report)
{
    g_autofree char *folder = path_in(report->folder, PLOTS_FOLDER), *complaints = NULL;
    enum outcome outcome = make_folder(folder);
    if (outcome == DONE)
        outcome = file_write_text(folder, "plots.gnuplot", report->script->str);
    if (outcome != DONE)
        return outcome;
    const char *command[] = {"gnuplot", "--default-settings", "plots.gnuplot", NULL};
    int status = 1;
    g_spawn_sync(folder, (char **)command, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL,
                 NULL, NULL, NULL, &complaints, &status, NULL);
    if (status == 0)
        return DONE;
    const size_t length = complaints ? strlen(complaints) : 0;
    return fail("%s: gnuplot failed; version 5.2 or later, with cairo, is needed:\n%s", folder,
                length ? complaints + length - MIN(length, 300U) : "");
}

enum outcome report_finish(struct report *report)
{
    enter(report, NOTHING);
    g_string_append(report->html, "</body></html>\n");
    enum outcome outcome = make_folder(report->folder);
    if (outcome == DONE && report->has_gnuplot)
        outcome = draw_figures(report);
    if (outcome == DONE)
        outcome = file_write_text(report->folder, PAGE_FILE, report->html->str);
    g_free(report->folder);
    g_string_free(report->html, TRUE);
    g_string_free(report->script, TRUE);
    g_hash_table_unref(report->names);
    g_free(report);
    return outcome;
}
