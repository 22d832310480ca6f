/* Whether an event file still holds what the ledger says was written to it. */
#ifndef SWING_RUN_EVENT_CHECK_H
#define SWING_RUN_EVENT_CHECK_H

#include "ledger.h"

/* A point in the file, and the CRC-32 of all before it. */
struct file_mark {
    int64_t bytes;
    uint32_t checksum;
};

void file_mark_advance(struct file_mark *mark, const void *bytes, size_t size);
/* Notes in the sums of some blocks that their events lie between these marks. */
void event_check_record(struct sums *sums, struct file_mark before, struct file_mark after);

struct sound_start {
    int64_t events;
    struct file_mark end;
};

/* Reads the file as far as it holds the ledger's settled entries, whole and undamaged. */
struct sound_start event_check(const char *path, bool compressed, const struct ledger *ledger);

#endif
