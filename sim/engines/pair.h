/* One channel on the bench, or one machine that several share: the one or two twins of an engine,
 * stepped and compared together. */
#ifndef SIM_ENGINES_PAIR_H
#define SIM_ENGINES_PAIR_H

#include "engines/bench.h"
#include "engines/state.h"
#include "engines/twin.h"

typedef struct {
    const chan360_channel_kind_t *kind;
    twin_t *twins[BENCH_SIDE_COUNT]; /* NULL for a side that the engine lacks */
    twin_t *leader;                  /* drives the system */
    state_rows_t rows;
    state_mask_t signals;
    state_mask_t registers;
    void *kept_state;
    uint64_t compared_bits; /* by each pair_agrees() */
} pair_t;

/* Needs pair_close() even if it fails. */
bool pair_open(pair_t *pair, const chan360_channel_kind_t *kind, const bench_options_t *options,
               uint64_t seed, sim_error_t *error);
void pair_close(pair_t *pair);

bool pair_step(pair_t *pair, twin_clock_t clock, const chan360_inputs_t *const inputs[],
               sim_error_t *error);

/* Whether every signal is known and has one value in both twins. A lone twin agrees. */
bool pair_agrees(const pair_t *pair);

/* Fills in all but the channel, and returns whether the twins disagree on the row. */
bool pair_differs(const pair_t *pair, const state_row_t *row, bench_difference_t *difference);

uint64_t pair_unknown_bits(const pair_t *pair, bench_side_t side, const chan360_signal_t *field);

/* Remembers the leader's registers; then finds one that has changed since, or returns NULL. */
void pair_keep_registers(pair_t *pair);
const state_row_t *pair_changed_register(const pair_t *pair);

/* Whose copy a row is in the leader's state: a channel's number, which may be that of none on the
 * bench. The row must not be one that exists once. */
uint8_t pair_owner(const pair_t *pair, const state_row_t *row);

#endif
