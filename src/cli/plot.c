#include "commands.h"
#include "options.h"
#include "report/printout.h"
#include "report/run_pages.h"

enum outcome command_plot(char **argv)
{
    g_autofree char *out = NULL, *data = NULL;
    g_auto(GStrv) folders = NULL;
    const GOptionEntry entries[] = {
        TEXT_OPTION("out", 0, &out, "DIR", "Folder for the page and its figures"),
        DATA_OPTION(&data),
        {0}};
    const struct syntax syntax = {"DIR... --out DIR", "Overlays finished runs, in SVG and PDF.",
                                  entries};
    if (options_parse(argv, &syntax, NULL, &folders) != DONE)
        return BAD_INPUT;
    if (!folders[0] || !out)
        return refuse("name the runs and the page's folder: swing plot DIR... --out DIR");

    struct measurements *measurements = NULL;
    enum outcome outcome = measurements_load(data, &measurements);
    if (outcome == DONE)
        outcome = write_comparison_page(folders, measurements, out);
    if (outcome == DONE)
        print_page(out);
    measurements_free(measurements);
    return outcome;
}
