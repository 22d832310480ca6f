#include "gnuplot.h"

#define PIXELS_PER_INCH 100.0

/* Between single quotes gnuplot substitutes nothing, and a quote is written twice. */
void gnuplot_quote(GString *script, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(script, '\'');
    for (const char *at = valid; *at; at++) {
        g_string_append_c(script, g_ascii_iscntrl(*at) ? ' ' : *at);
        if (*at == '\'')
            g_string_append_c(script, '\'');
    }
    /* A final backslash would swallow the closing quote. */
    g_string_append(script, g_str_has_suffix(valid, "\\") ? " '" : "'");
}

void gnuplot_set_text(GString *script, const char *what, const char *text, const char *options)
{
    g_string_append_printf(script, "set %s ", what);
    gnuplot_quote(script, text);
    g_string_append_printf(script, " %s\n", options);
}

void gnuplot_figure(GString *script, const char *drawing, const char *name, double width,
                    double height, bool with_pdf)
{
    g_string_append_printf(script,
                           "set terminal svg size %g,%g font 'Helvetica,13' background 'white'\n"
                           "set output '%s.svg'\nreset\n%sunset output\n",
                           width, height, name, drawing);
    if (with_pdf)
        g_string_append_printf(script,
                               "set terminal pdfcairo size %g,%g font 'Helvetica,13'\n"
                               "set output '%s.pdf'\nreset\n%sunset output\n",
                               width / PIXELS_PER_INCH, height / PIXELS_PER_INCH, name, drawing);
}
