#include "event_file.h"

#include "analysis/results.h"
#include "base/files.h"
#include "interrupt.h"
#include "spool.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#define FOOTER "HepMC::Asciiv3-END_EVENT_LISTING\n\n"
#define HEPMC_HEADER                                                                               \
    "hepmc.header" /* its size and CRC, to know the file again; in block 0 only                    \
                    */
#define PB_PER_MB 1e9
enum { LARGEST_HEADER = 1 << 20 };

enum outcome event_file_describe(struct event_file *file, const char *name, bool final_only)
{
    *file = (struct event_file){
        .compressed = g_str_has_suffix(name, ".gz"), .final_only = final_only, .descriptor = -1};
    struct stat status;
    const bool exists = stat(name, &status) == 0;
    if (strcmp(name, "-") == 0 ||
        (exists && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode))) {
        file->path = g_strdup(name);
        return DONE;
    }
    if (!*name || (exists && S_ISDIR(status.st_mode)))
        return refuse_at("--hepmc", "'%s' is a folder; name a file, or - for standard output",
                         name);
    char *real = g_file_test(name, G_FILE_TEST_IS_SYMLINK) ? realpath(name, NULL) : NULL;
    file->path = g_canonicalize_filename(real ? real : name, NULL);
    file->partial = g_strconcat(file->path, TEMPORARY_MARK, NULL);
    free(real);
    return DONE;
}

void event_file_close(struct event_file *file)
{
    if (file->descriptor >= 0)
        close(file->descriptor);
    g_free(file->path);
    g_free(file->partial);
}

static bool holds_start(const char *path, const struct ledger *ledger, double bytes)
{
    struct sums *first = ledger_load(ledger, ledger_entry(ledger, 0)->events);
    const double *header = first ? sums_find(first, HEPMC_HEADER, 2) : NULL;
    const size_t size = header && header[0] < LARGEST_HEADER ? (size_t)header[0] : 0;
    g_autofree Bytef *start = g_malloc(size);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    const bool holds = descriptor >= 0 && size > 0 &&
                       read(descriptor, start, size) == (ssize_t)size &&
                       (double)crc32_z(0, start, size) == header[1] &&
                       (double)lseek(descriptor, 0, SEEK_END) >= bytes;
    if (descriptor >= 0)
        close(descriptor);
    sums_free(first);
    return holds;
}

static enum outcome open_stream(struct event_file *file)
{
    if (strcmp(file->path, "-") != 0) {
        file->descriptor = open(file->path, O_WRONLY | O_CLOEXEC);
    } else {
        /* Whatever else is printed from now on goes to standard error. */
        file->descriptor = dup(STDOUT_FILENO);
        dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    return file->descriptor < 0 ? cannot_write(file->path) : DONE;
}

enum outcome event_file_open(struct event_file *file, struct ledger *ledger)
{
    if (!file->partial)
        return open_stream(file);
    struct entry start = ledger_settled_start(ledger);
    if (start.events.end > 0 && !holds_start(file->partial, ledger, start.hepmc_bytes)) {
        if (!holds_start(file->path, ledger, start.hepmc_bytes)) {
            say_at(file->path,
                   "note: this no longer holds the run's events, so they are made again");
            start = (struct entry){0};
        } else if (rename(file->path, file->partial) != 0) {
            return cannot_write(file->partial);
        }
    }
    file->descriptor = open(file->partial, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (file->descriptor < 0)
        return refuse_at(file->path, "cannot write (%s); choose another --hepmc", strerror(errno));
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(file->descriptor, F_SETLK, &whole) != 0 && (errno == EACCES || errno == EAGAIN))
        return refuse_at(file->path, "another run is writing this; choose another --hepmc");
    ledger_drop_settled(ledger, start.events.end);
    return ftruncate(file->descriptor, (off_t)start.hepmc_bytes) == 0 ? DONE
                                                                      : cannot_write(file->partial);
}

static enum outcome put(const struct event_file *file, const GByteArray *bytes)
{
    for (size_t done = 0; done < bytes->len;) {
        const ssize_t written =
            interrupted() ? -1 : write(file->descriptor, bytes->data + done, bytes->len - done);
        if (written < 0 && interrupted())
            return FAILED;
        if (written < 0 && errno == EPIPE)
            return fail("%s: the reader closed the pipe before the run ended", file->path);
        if (written < 0)
            return cannot_write(file->path);
        done += (size_t)written;
    }
    return DONE;
}

static void encode(const struct event_file *file, const void *text, size_t size, GByteArray *to)
{
    g_byte_array_set_size(to, 0);
    if (file->compressed)
        gzip_append(to, text, size, 0);
    else
        g_byte_array_append(to, text, (guint)size);
}

static void add_cross_section(GByteArray *head, struct cross_section before,
                              struct cross_section block)
{
    const double trials = before.trials + block.trials;
    g_autofree char *line = g_strdup_printf(
        "A 0 GenCrossSection %.8e %.8e -1 -1\n", PB_PER_MB * (before.sum + block.sum) / trials,
        PB_PER_MB * sqrt(before.variance + block.variance) / trials);
    g_byte_array_append(head, (const guint8 *)line, (guint)strlen(line));
}

/* Notes in `sums` how much was written. */
static enum outcome copy_spool(struct event_file *file, const char *path, struct entry before,
                               struct sums *sums)
{
    g_autoptr(GByteArray) head = g_byte_array_new(), body = g_byte_array_new(),
                          out = g_byte_array_new();
    struct spool_record record = {.head = head, .body = body};
    FILE *spool = fopen(path, "rbe");
    enum spool_status status = spool ? spool_read(spool, &record) : SPOOL_DAMAGED;
    enum outcome outcome = DONE;
    double bytes = 0.0, events = 0.0;
    if (status == SPOOL_RECORD && before.events.end == 0) {
        encode(file, head->data, head->len, out);
        double *header = sums_array(sums, HEPMC_HEADER, 2);
        header[0] = bytes = out->len;
        header[1] = (double)crc32_z(0, out->data, out->len);
        outcome = put(file, out);
    }
    while (outcome == DONE && status == SPOOL_RECORD &&
           (status = spool_read(spool, &record)) == SPOOL_RECORD) {
        add_cross_section(head, before.cross_section, record.so_far);
        encode(file, head->data, head->len, out);
        g_byte_array_append(out, body->data, body->len);
        bytes += out->len;
        events++;
        outcome = put(file, out);
    }
    if (spool)
        fclose(spool);
    sums_count(sums, HEPMC_BYTES, bytes);
    if (outcome == DONE && (status == SPOOL_DAMAGED || events != sums_value(sums, SUM_EVENTS))) {
        unlink(path);
        return fail("%s: damaged; run the same command again to make it anew", path);
    }
    return outcome;
}

/* The block counts as written only once the file is on disk and its sums say so. */
static enum outcome settle(struct event_file *file, struct ledger *ledger, struct entry before,
                           struct range events)
{
    g_autofree char *spool = ledger_path(ledger, events, "events");
    g_autofree char *path = ledger_path(ledger, events, "sums");
    struct sums *sums = ledger_load(ledger, events);
    enum outcome outcome = sums ? copy_spool(file, spool, before, sums) : FAILED;
    if (outcome == DONE && file->partial && fsync(file->descriptor) != 0)
        outcome = cannot_write(file->path);
    if (outcome == DONE)
        outcome = sums_save(sums, path);
    sums_free(sums);
    if (outcome != DONE)
        return outcome;
    unlink(spool);
    return ledger_enter(ledger, events);
}

enum outcome event_file_catch_up(struct event_file *file, struct ledger *ledger)
{
    for (;;) {
        /* Compacted, the sum over earlier blocks is the same in a resumed run as in a whole one. */
        enum outcome outcome = ledger_compact(ledger);
        const struct entry before = ledger_settled_start(ledger);
        guint next = 0;
        while (next < ledger->entries->len &&
               ledger_entry(ledger, next)->events.first < before.events.end)
            next++;
        if (outcome != DONE || next == ledger->entries->len ||
            ledger_entry(ledger, next)->events.first != before.events.end)
            return outcome;
        outcome = settle(file, ledger, before, ledger_entry(ledger, next)->events);
        if (outcome != DONE)
            return outcome;
    }
}

enum outcome event_file_finish(struct event_file *file)
{
    g_autoptr(GByteArray) footer = g_byte_array_new();
    encode(file, FOOTER, strlen(FOOTER), footer);
    if (put(file, footer) != DONE)
        return FAILED;
    const int descriptor = file->descriptor;
    if (file->partial && (fsync(descriptor) != 0 || rename(file->partial, file->path) != 0))
        return cannot_write(file->path);
    file->descriptor = -1;
    return close(descriptor) == 0 ? DONE : cannot_write(file->path);
}
