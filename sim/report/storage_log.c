#include "report/storage_log.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    FIRST_BYTE = 0x80,
};

void storage_log_expect(storage_log_t *log, unsigned channel, uint32_t address)
{
    log->addressed[channel] = address;
}

static void compare(storage_log_t *log, const chan360_storage_t *storage, storage_change_t change)
{
    const uint8_t *was = log->copy.bytes + change.address;
    const uint8_t *is = storage->bytes + change.address;

    if (change.address >= storage->size || memcmp(was, is, CHAN360_DOUBLEWORD) == 0) {
        return;
    }
    for (unsigned i = 0; i < CHAN360_DOUBLEWORD; i++) {
        change.bytes[i] = is[i];
        change.changed |= (uint8_t)(was[i] != is[i] ? FIRST_BYTE >> i : 0);
    }
    chan360_storage_write(&log->copy, change.address, is, CHAN360_DOUBLEWORD);
    log->changes = memory_reserve(log->changes, &log->capacity, log->count + 1, sizeof change);
    log->changes[log->count++] = change;
}

static void compare_all(storage_log_t *log, const chan360_storage_t *storage,
                        storage_change_t change)
{
    for (change.address = 0; change.address < storage->size; change.address += CHAN360_DOUBLEWORD) {
        compare(log, storage, change);
    }
    log->copy.digest = storage->digest;
}

void storage_log_observe(storage_log_t *log, const chan360_storage_t *storage, uint64_t time_ns,
                         writer_t writer)
{
    storage_change_t change = {.time_ns = time_ns, .writer = writer};

    if (log->copy.bytes == NULL) {
        log->copy.bytes = memory_new(storage->size, sizeof(uint8_t));
        log->copy.size = storage->size;
        change.writer = WRITER_EARLIER;
        compare_all(log, storage, change);
    }
    for (size_t i = 0; i < CHAN360_MAX_CHANNELS && log->copy.digest != storage->digest; i++) {
        change.address = log->addressed[i];
        compare(log, storage, change);
    }
    if (log->copy.digest != storage->digest) {
        compare_all(log, storage, change);
    }
}

void storage_log_free(storage_log_t *log)
{
    free(log->changes);
    free(log->copy.bytes);
    *log = (storage_log_t){0};
}
