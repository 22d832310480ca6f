#include "event_check.h"

#include "histogram/sum_names.h"

#include <stdio.h>
#define ZLIB_CONST
#include <zlib.h>

/* By how much the file's checksum and size grow over these blocks. Such steps add up, as sums must,
 * and the size tells whether all the blocks in a sum had them. */
#define HEPMC_STEP "hepmc.step"
enum { STEP_CHECKSUM, STEP_BYTES, STEP_LENGTH };
/* In the first block of release 0.2 and earlier: the size and CRC-32 of the file's header. */
#define OLD_HEADER "hepmc.header"

enum { CHUNK = 1 << 16, GZIP_WINDOW = 15 + 16 };

void file_mark_advance(struct file_mark *mark, const void *bytes, size_t size)
{
    if (size > 0)
        mark->checksum = (uint32_t)crc32_z(mark->checksum, bytes, size);
    mark->bytes += (int64_t)size;
}

void event_check_record(struct sums *sums, struct file_mark before, struct file_mark after)
{
    double *step = sums_array(sums, HEPMC_STEP, STEP_LENGTH);
    step[STEP_CHECKSUM] = (double)after.checksum - (double)before.checksum;
    step[STEP_BYTES] = (double)(after.bytes - before.bytes);
}

/* Old blocks have no checksum, so their text is checked: that it is text, and has all its events.
 */
struct text_check {
    bool compressed, is_sound;
    z_stream stream;
    Bytef previous;
    double events;
};

static void check_text(struct text_check *check, const Bytef *text, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        check->is_sound = check->is_sound && (text[i] >= ' ' || g_ascii_isspace(text[i]));
        check->events += check->previous == '\n' && text[i] == 'E';
        check->previous = text[i];
    }
}

/* Each gzip member ends in a checksum of its own, which zlib tests. */
static void check_compressed(struct text_check *check, const Bytef *bytes, size_t size)
{
    Bytef text[CHUNK];
    z_stream *stream = &check->stream;
    stream->next_in = bytes;
    stream->avail_in = (uInt)size;
    while (check->is_sound && stream->avail_in > 0) {
        stream->next_out = text;
        stream->avail_out = sizeof text;
        const int status = inflate(stream, Z_NO_FLUSH);
        check_text(check, text, sizeof text - stream->avail_out);
        if (status == Z_STREAM_END)
            inflateReset(stream);
        else if (status != Z_OK)
            check->is_sound = false;
    }
    stream->next_in = stream->next_out = NULL;
}

/* False if the file ends first. `check` may be null. */
static bool read_to(FILE *file, int64_t end, struct file_mark *mark, struct text_check *check)
{
    Bytef chunk[CHUNK];
    while (mark->bytes < end) {
        const size_t size = fread(chunk, 1, (size_t)MIN(CHUNK, end - mark->bytes), file);
        if (size == 0)
            return false;
        file_mark_advance(mark, chunk, size);
        if (check)
            (check->compressed ? check_compressed : check_text)(check, chunk, size);
    }
    return true;
}

static bool holds_old_blocks(FILE *file, bool compressed, const struct sums *sums,
                             struct file_mark *mark)
{
    struct text_check check = {.compressed = compressed, .is_sound = true, .previous = '\n'};
    if (inflateInit2(&check.stream, GZIP_WINDOW) != Z_OK)
        g_error("out of memory");
    const int64_t end = mark->bytes + (int64_t)sums_value(sums, HEPMC_BYTES);
    const double *header = sums_find(sums, OLD_HEADER, 2);
    const bool is_ours =
        !header || (read_to(file, (int64_t)header[0], mark, &check) && mark->checksum == header[1]);
    const bool holds = is_ours && read_to(file, end, mark, &check) && check.is_sound &&
                       check.stream.total_in == 0 && check.events == sums_value(sums, SUM_EVENTS);
    inflateEnd(&check.stream);
    return holds;
}

static bool has_checksum(const struct sums *sums)
{
    const double *step = sums_find(sums, HEPMC_STEP, STEP_LENGTH);
    return step && step[STEP_BYTES] == sums_value(sums, HEPMC_BYTES);
}

static bool holds_blocks(FILE *file, bool compressed, const struct sums *sums,
                         struct file_mark *mark)
{
    if (!has_checksum(sums))
        return holds_old_blocks(file, compressed, sums, mark);
    const double *step = sums_find(sums, HEPMC_STEP, STEP_LENGTH);
    const double expected = mark->checksum + step[STEP_CHECKSUM];
    return read_to(file, mark->bytes + (int64_t)step[STEP_BYTES], mark, NULL) &&
           mark->checksum == expected;
}

/* If this cannot be saved, the text is just checked again next time. */
static void give_checksum(const struct ledger *ledger, struct range events, struct sums *sums,
                          struct file_mark before, struct file_mark after)
{
    g_autofree char *path = ledger_path(ledger, events, "sums");
    event_check_record(sums, before, after);
    sums_save(sums, path);
}

struct sound_start event_check(const char *path, bool compressed, const struct ledger *ledger)
{
    struct sound_start sound = {0};
    FILE *file = fopen(path, "rbe");
    bool holds = file != NULL;
    for (guint i = 0; holds && i < ledger_settled_count(ledger); i++) {
        const struct range events = ledger_entry(ledger, i)->events;
        struct sums *sums = ledger_load(ledger, events);
        struct file_mark mark = sound.end;
        holds = sums && holds_blocks(file, compressed, sums, &mark);
        if (holds && !has_checksum(sums))
            give_checksum(ledger, events, sums, sound.end, mark);
        if (holds)
            sound = (struct sound_start){events.end, mark};
        sums_free(sums);
    }
    if (file)
        fclose(file);
    return sound;
}
