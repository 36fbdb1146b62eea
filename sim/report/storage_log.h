/* What main storage held when a drawing begins, and every later change, whoever made it. */
#ifndef SIM_REPORT_STORAGE_LOG_H
#define SIM_REPORT_STORAGE_LOG_H

#include "chan360/system.h"

typedef enum {
    WRITER_EARLIER, /* the value at the beginning, if it is not zero */
    WRITER_SCENARIO,
    WRITER_CHANNEL,
} writer_t;

typedef struct {
    uint64_t time_ns;
    uint32_t address; /* of a doubleword */
    uint8_t bytes[CHAN360_DOUBLEWORD];
    uint8_t changed; /* a bit for each byte, of which 80 is the first */
    writer_t writer;
} storage_change_t;

/* Starts zeroed. */
typedef struct {
    storage_change_t *changes; /* in the order of their times */
    size_t count;
    size_t capacity;
    chan360_storage_t copy;
    uint32_t addressed[CHAN360_MAX_CHANNELS]; /* by each channel's latest store */
} storage_log_t;

/* A channel is about to store here. This only spares storage_log_observe() a search. */
void storage_log_expect(storage_log_t *log, unsigned channel, uint32_t address);

void storage_log_observe(storage_log_t *log, const chan360_storage_t *storage, uint64_t time_ns,
                         writer_t writer);

void storage_log_free(storage_log_t *log);

#endif
