/* What the commands do with a run once it is whole. */
#ifndef SWING_CLI_FINISH_H
#define SWING_CLI_FINISH_H

#include "report/report.h"
#include "run/run.h"

/* Writes the folder's page and loads its results. Call results_clear whatever the outcome. */
enum outcome finish_folder(const char *folder, const struct measurements *measurements,
                           struct results *results);
/* Makes or resumes the run, then finishes its folder. */
enum outcome make_run(const struct run_request *request, const struct measurements *measurements,
                      struct results *results);

/* The main numbers, the papers to cite and the page's name, on standard output. */
void print_results(const struct results *results);

void print_page(const char *folder);

/* A zeroed entry at the end of a list made by results_list_new. */
GPtrArray *results_list_new(void);
struct results *results_list_add(GPtrArray *list);

#endif
