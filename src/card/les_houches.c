#include "les_houches.h"

#include "base/files.h"

#include <errno.h>
#include <string.h>
#include <zlib.h>

enum { LINE_PIECE = 4096, LARGEST_PART = 64 << 20 };

struct les_houches {
    const char *path;
    gzFile stream;
    GString *header;
    int64_t position; /* events read */
};

/* Appends lines up to one that holds `tag`; false if the file ends first. */
static bool read_through(gzFile stream, const char *tag, GString *to)
{
    char piece[LINE_PIECE];
    for (size_t size = 0; size < LARGEST_PART && gzgets(stream, piece, sizeof piece);) {
        size += strlen(piece) + 1;
        if (to)
            g_string_append(to, piece);
        if (strstr(piece, tag))
            return true;
    }
    return false;
}

struct les_houches *les_houches_open(const char *path)
{
    gzFile stream = gzopen(path, "rbe");
    if (!stream) {
        say_at(path, "cannot read this Les Houches file (%s); correct Beams:LHEF", strerror(errno));
        return NULL;
    }
    struct les_houches *file = g_new(struct les_houches, 1);
    *file = (struct les_houches){path, stream, g_string_new(NULL), 0};
    if (read_through(stream, "</init>", file->header))
        return file;
    say_at(path, "no <init> block, so not a Les Houches event file; correct Beams:LHEF");
    les_houches_close(file);
    return NULL;
}

void les_houches_close(struct les_houches *file)
{
    if (!file)
        return;
    gzclose(file->stream);
    g_string_free(file->header, TRUE);
    g_free(file);
}

enum outcome les_houches_check(const char *path)
{
    struct les_houches *file = les_houches_open(path);
    const enum outcome outcome = file ? DONE : BAD_INPUT;
    les_houches_close(file);
    return outcome;
}

static bool advance_to(struct les_houches *file, int64_t end, GString *to)
{
    while (file->position < end && read_through(file->stream, "</event>", to))
        file->position++;
    return file->position == end;
}

enum outcome les_houches_limit(const char *path, int64_t *events)
{
    struct les_houches *file = les_houches_open(path);
    if (!file)
        return BAD_INPUT;
    int error = Z_OK;
    const bool enough = advance_to(file, *events, NULL);
    gzerror(file->stream, &error);
    *events = file->position;
    les_houches_close(file);
    if (error != Z_OK || *events == 0)
        return refuse_at(path, "damaged or ended after %" G_GINT64_FORMAT " events; make it anew",
                         *events);
    if (!enough)
        say_at(path, "note: the run takes all %" G_GINT64_FORMAT " events of this file", *events);
    return DONE;
}

enum outcome les_houches_cut(struct les_houches *file, int64_t first, int64_t end, const char *path)
{
    g_autoptr(GString) part = g_string_new(file->header->str);
    if (!advance_to(file, first, NULL) || !advance_to(file, end, part))
        return fail("%s: the file has become shorter during the run", file->path);
    g_string_append(part, "</LesHouchesEvents>\n");
    return file_write(path, part->str, part->len);
}
