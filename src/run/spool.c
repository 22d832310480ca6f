#include "spool.h"

#include "base/files.h"

#include <string.h>
#include <zlib.h>

/* Level 1 is several times quicker than gzip's default, for a file about a tenth larger. */
enum { COMPRESSION = 1, LARGEST_RECORD = 1 << 30 };

struct record_header {
    struct cross_section so_far;
    uint64_t head_size, body_size, checksum;
};

static uint64_t checksum(const struct record_header *header, const void *head, const void *body)
{
    uLong sum = crc32_z(0, (const Bytef *)header, offsetof(struct record_header, checksum));
    sum = crc32_z(sum, head, header->head_size);
    return header->body_size ? crc32_z(sum, body, header->body_size) : sum;
}

bool spool_write(int descriptor, struct cross_section so_far, const char *head, const char *body,
                 size_t body_size, bool compressed)
{
    g_autoptr(GByteArray) packed = g_byte_array_new();
    if (compressed && body_size > 0) {
        gzip_append(packed, body, body_size, COMPRESSION);
        body = (const char *)packed->data;
        body_size = packed->len;
    }
    struct record_header header = {so_far, strlen(head), body_size, 0};
    header.checksum = checksum(&header, head, body);
    return write_all(descriptor, &header, sizeof header) &&
           write_all(descriptor, head, header.head_size) && write_all(descriptor, body, body_size);
}

static bool read_part(FILE *spool, GByteArray *part, uint64_t size)
{
    if (size > LARGEST_RECORD)
        return false;
    g_byte_array_set_size(part, (guint)size);
    return size == 0 || fread(part->data, size, 1, spool) == 1;
}

enum spool_status spool_read(FILE *spool, struct spool_record *record)
{
    struct record_header header;
    const size_t got = fread(&header, 1, sizeof header, spool);
    if (got == 0 && feof(spool))
        return SPOOL_END;
    if (got != sizeof header || !read_part(spool, record->head, header.head_size) ||
        !read_part(spool, record->body, header.body_size) ||
        checksum(&header, record->head->data, record->body->data) != header.checksum)
        return SPOOL_DAMAGED;
    record->so_far = header.so_far;
    return SPOOL_RECORD;
}
