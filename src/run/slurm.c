#include "slurm.h"

#include "base/files.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define ARRAY_SCRIPT SLURM_FOLDER "/blocks.sh"
#define MERGE_SCRIPT SLURM_FOLDER "/merge.sh"
#define JOB_LIST SLURM_FOLDER "/jobs"

struct plan {
    char *folder; /* absolute */
    char *array_script, *merge_script;
    GString *tasks; /* those with something to do, as sbatch --array takes them */
};

static void append_quoted(GString *command, const char *option, const char *word)
{
    g_autofree char *quoted = g_shell_quote(word);
    g_string_append_printf(command, " %s%s", option, quoted);
}

static char *absolute(const char *path)
{
    return g_canonicalize_filename(path, NULL);
}

/* From the submitter's folder, where the card's relative paths lead. */
static GString *start_script(const struct run *run, const char *folder, const char *preamble)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *card = path_in(folder, SETTINGS_FILE), *here = g_get_current_dir();
    GString *script = g_string_new("#!/bin/sh\nset -eu\ncd");
    append_quoted(script, "", here);
    g_string_append_printf(script, "\n%sexec", preamble);
    append_quoted(script, "", program ? program : "swing");
    g_string_append(script, " run");
    append_quoted(script, "", card);
    append_quoted(script, "--out=", folder);
    if (run->event_file.path)
        append_quoted(script, "--hepmc=", run->event_file.path);
    if (run->event_file.final_only)
        g_string_append(script, " --final-state");
    return script;
}

static void list_tasks(const struct run *run, int64_t blocks, int64_t jobs, GString *tasks)
{
    bool in_range = false;
    for (int64_t job = 0; job <= jobs; job++) {
        const int64_t end = (job + 1) * blocks / jobs * run->setup.block_events;
        const struct range missing =
            ledger_next_missing(&run->ledger, job * blocks / jobs * run->setup.block_events);
        const bool needed = job < jobs && missing.first < MIN(missing.end, end);
        if (needed && !in_range)
            g_string_append_printf(tasks, "%s%" G_GINT64_FORMAT, tasks->len ? "," : "", job);
        else if (!needed && in_range)
            g_string_append_printf(tasks, "-%" G_GINT64_FORMAT, job - 1);
        in_range = needed;
    }
}

static struct plan make_plan(const struct run_request *request, const struct submission *submission,
                             const struct run *run)
{
    const int64_t blocks = (run->setup.events - 1) / run->setup.block_events + 1;
    const int64_t jobs = MIN(submission->jobs, blocks);
    struct plan plan = {.folder = absolute(run->folder), .tasks = g_string_new(NULL)};
    list_tasks(run, blocks, jobs, plan.tasks);

    g_autofree char *share = g_strdup_printf(
        "blocks=%" G_GINT64_FORMAT " jobs=%" G_GINT64_FORMAT " job=$SLURM_ARRAY_TASK_ID\n"
        "first=$((job * blocks / jobs)) last=$(((job + 1) * blocks / jobs - 1))\n",
        blocks, jobs);
    GString *script = start_script(run, plan.folder, share);
    g_string_append_printf(
        script, " --timeout %g --blocks \"$first-$last\" -j \"${SLURM_CPUS_PER_TASK:-1}\"\n",
        request->timeout);
    plan.array_script = g_string_free(script, FALSE);

    script = start_script(run, plan.folder, "");
    if (submission->data) {
        g_autofree char *data = absolute(submission->data);
        append_quoted(script, "--data=", data);
    }
    g_string_append(script, " --finish\n");
    plan.merge_script = g_string_free(script, FALSE);
    return plan;
}

/* Paths go as arguments and not as #SBATCH lines, which have quoting rules of their own. */
static GPtrArray *sbatch_command(const struct plan *plan, const struct submission *submission,
                                 const char *const *own_options, const char *script)
{
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(words, g_strdup("sbatch"));
    g_ptr_array_add(words, g_strdup("--parsable"));
    g_ptr_array_add(words, g_strconcat("--chdir=", plan->folder, NULL));
    for (const char *const *option = own_options; *option; option++)
        g_ptr_array_add(words, g_strdup(*option));
    for (const char *const *option = submission->sbatch_options; *option; option++)
        g_ptr_array_add(words, g_strdup(*option));
    g_ptr_array_add(words, path_in(plan->folder, script));
    g_ptr_array_add(words, NULL);
    return words;
}

static void print_command(const GPtrArray *words, const char *script)
{
    g_autoptr(GString) line = g_string_new("sbatch");
    for (guint i = 1; words->pdata[i]; i++)
        append_quoted(line, "", words->pdata[i]);
    printf("%s\n\n%s\n", line->str, script);
}

/* The first word that the program prints; null if it failed or printed none. */
static char *ask(char **words, GSpawnFlags flags, GError **error)
{
    g_autofree char *output = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, words, NULL, G_SPAWN_SEARCH_PATH | flags, NULL, NULL, &output, NULL,
                      &status, error) ||
        !g_ascii_isdigit(*output))
        return NULL;
    return g_strndup(output, strspn(output, "0123456789"));
}

/* Frees `command`. */
static enum outcome submit(const struct submission *submission, GPtrArray *command,
                           const char *script, char **job)
{
    g_autoptr(GPtrArray) words = command;
    if (submission->dry_run) {
        print_command(words, script);
        *job = g_strdup("ARRAY_JOB");
        return DONE;
    }
    g_autoptr(GError) error = NULL;
    *job = ask((char **)words->pdata, 0, &error);
    if (*job)
        return DONE;
    return fail("sbatch did not take the job%s%s; submit again when that is cured",
                error ? ": " : "", error ? error->message : "");
}

static enum outcome submit_both(const struct run_request *request,
                                const struct submission *submission, const struct plan *plan)
{
    g_autofree char *array_job = NULL, *merge_job = NULL, *dependency = NULL;
    if (plan->tasks->len > 0) {
        g_autofree char *array = g_strconcat("--array=", plan->tasks->str, NULL);
        g_autofree char *cores = g_strdup_printf("--cpus-per-task=%d", MAX(request->workers, 1));
        const char *output = "--output=" SLURM_FOLDER "/%A_%a.log";
        const char *const options[] = {"--job-name=swing", output, array, cores, NULL};
        if (submit(submission, sbatch_command(plan, submission, options, ARRAY_SCRIPT),
                   plan->array_script, &array_job) != DONE)
            return FAILED;
        /* Not afterok, which would wait for ever: the merge job says what is missing. */
        dependency = g_strconcat("--dependency=afterany:", array_job, NULL);
    }
    const char *const options[] = {"--job-name=swing-merge",
                                   "--output=" SLURM_FOLDER "/merge_%j.log", dependency, NULL};
    const enum outcome outcome =
        submit(submission, sbatch_command(plan, submission, options, MERGE_SCRIPT),
               plan->merge_script, &merge_job);
    if (submission->dry_run || (!array_job && !merge_job))
        return outcome;
    if (array_job)
        say("job array %s makes the missing blocks (tasks %s)", array_job, plan->tasks->str);
    if (merge_job)
        say("job %s then writes the results to %s", merge_job, plan->folder);
    g_autofree char *list = g_strjoin(",", merge_job ? merge_job : array_job, array_job, NULL);
    return file_write_text(plan->folder, JOB_LIST, list) == DONE ? outcome : FAILED;
}

static enum outcome check_queue(const char *folder)
{
    g_autofree char *path = path_in(folder, JOB_LIST), *jobs = NULL;
    if (!g_file_get_contents(path, &jobs, NULL, NULL))
        return DONE;
    const char *words[] = {"squeue", "--noheader", "--format=%F", "--states=PD,CF,R,S",
                           "--jobs", jobs,         NULL};
    g_autofree char *waiting = ask((char **)words, G_SPAWN_STDERR_TO_DEV_NULL, NULL);
    return waiting
               ? refuse_at(folder,
                           "job %s of this run is still in the queue; wait for it, or scancel %s",
                           waiting, jobs)
               : DONE;
}

static enum outcome write_scripts(struct run *run, const struct plan *plan)
{
    g_autofree char *scripts = path_in(plan->folder, SLURM_FOLDER);
    enum outcome outcome = folder_begin(run->folder, run->identity, &run->setup);
    if (outcome == DONE)
        outcome = make_folder(scripts);
    if (outcome == DONE)
        outcome = file_write_text(plan->folder, ARRAY_SCRIPT, plan->array_script);
    return outcome == DONE ? file_write_text(plan->folder, MERGE_SCRIPT, plan->merge_script)
                           : outcome;
}

static enum outcome check_submission(const struct submission *submission)
{
    for (const char *const *option = submission->sbatch_options; *option; option++)
        if (g_regex_match_simple("^(--(array|dependency|chdir|wrap)\\b|-[adD])", *option, 0, 0))
            return refuse("sbatch's option '%s' is one that swing sets itself; leave it out",
                          *option);
    g_autofree char *sbatch = g_find_program_in_path("sbatch");
    if (!sbatch && !submission->dry_run)
        return fail("sbatch is not in PATH; submit from a login node, or look with --dry-run");
    return DONE;
}

enum outcome slurm_submit(const struct run_request *request, const struct submission *submission)
{
    enum outcome outcome = check_submission(submission);
    if (outcome != DONE)
        return outcome;
    struct run run;
    outcome = run_open(request, &run);
    if (outcome == DONE && request->hepmc && !run.event_file.partial)
        outcome = refuse_at("--hepmc", "jobs cannot write into a pipe; name a file");
    if (outcome == DONE)
        outcome = check_queue(run.folder);
    /* Blocks whose events are no longer in the file count as missing. */
    if (outcome == DONE && request->hepmc && !submission->dry_run)
        outcome = event_file_open(&run.event_file, &run.ledger);
    if (outcome == DONE) {
        struct plan plan = make_plan(request, submission, &run);
        outcome = submission->dry_run ? DONE : write_scripts(&run, &plan);
        run_close(&run); /* the jobs need the lock */
        if (outcome == DONE)
            outcome = submit_both(request, submission, &plan);
        g_free(plan.folder);
        g_free(plan.array_script);
        g_free(plan.merge_script);
        g_string_free(plan.tasks, TRUE);
    } else {
        run_close(&run);
    }
    return outcome;
}
