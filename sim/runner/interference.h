/* CPU interference: the share of the CPU's own time in which a channel has borrowed its data flow.
 * The time in which the CPU waits in an I/O instruction, an interruption, an IPL or a reset is left
 * out of both. */
#ifndef SIM_RUNNER_INTERFERENCE_H
#define SIM_RUNNER_INTERFERENCE_H

#include "engines/bench.h"

typedef struct {
    bool borrows[CHAN360_MAX_CHANNELS]; /* the channel's kind has the output */
    bool is_measured;                   /* some channel's has */
    uint64_t observed_ns;
    uint64_t cpu_ns;
    uint64_t borrowed_ns[CHAN360_MAX_CHANNELS];
} interference_t;

/* `kinds` is by channel number, with NULL for those that are absent. */
interference_t interference_start(const chan360_channel_kind_t *const kinds[CHAN360_MAX_CHANNELS]);

/* After each step of the bench. */
void interference_observe(interference_t *interference, const bench_t *bench);

/* Of all channels together. */
uint64_t interference_borrowed_ns(const interference_t *interference);

double interference_percent(const interference_t *interference, uint64_t borrowed_ns);

#endif
