/* Where the time of a run went, and how fast its data moved. */
#ifndef SIM_REPORT_BUDGET_H
#define SIM_REPORT_BUDGET_H

#include <stdint.h>

#include "runner/meanings.h"

/* Where a channel does two things at once, the one counts that keeps the unit waiting. */
typedef enum {
    ACTIVITY_SELECTION,
    ACTIVITY_DATA,
    ACTIVITY_CHAINING,
    ACTIVITY_STORAGE,
    ACTIVITY_ENDING,
    ACTIVITY_INTERRUPTION,
    ACTIVITY_RESET,
    ACTIVITY_IDLE,
    ACTIVITY_COUNT
} activity_t;

typedef struct {
    uint64_t ns[ACTIVITY_COUNT];
    uint64_t bytes;
    uint64_t gaps; /* between one byte and the next of the same command */
    uint64_t gaps_ns;
    uint64_t borrowed_ns; /* for which the channel had the CPU's data flow */
} budget_t;

const char *activity_name(activity_t activity);

/* NULL for ACTIVITY_IDLE, which depends on the kind of channel. */
const char *activity_meaning(activity_t activity);

uint64_t budget_total_ns(const budget_t *budget);

/* "80 bytes: 180 KB/s from byte to byte, 171 KB/s over the time that the channel worked" */
phrase_t budget_rate(const budget_t *budget);

/* "It had the CPU's data flow for 120 us, 12.0% of that time." Empty if it never had. */
phrase_t budget_interference(const budget_t *budget);

#endif
