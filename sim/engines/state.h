/* Buffers in the layout of a twin's state, and comparing them a word at a time. For a kind with a
 * machine, that is the state of the whole machine. */
#ifndef SIM_ENGINES_STATE_H
#define SIM_ENGINES_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/machine.h"

/* One copy of a signal. */
typedef struct {
    const chan360_signal_t *signal;
    chan360_signal_t field; /* the same, with the offset of this copy */
    chan360_copies_t copies;
    uint8_t place; /* unless it exists once */
} state_row_t;

/* In the order of the signal table, and each signal's copies in the order of their places. */
typedef struct {
    state_row_t *items; /* the caller frees them */
    size_t count;
} state_rows_t;

typedef struct {
    size_t first;
    size_t end;
} state_run_t;

/* Picks the bytes of some signals out of a state, and leaves out its padding and RAMs. */
typedef struct {
    uint64_t *words;
    state_run_t *runs; /* of words that are not zero */
    size_t run_count;
} state_mask_t;

typedef bool state_filter_t(const chan360_signal_t *signal);

size_t state_size(const chan360_channel_kind_t *kind);

/* A zeroed state, rounded up to whole words. The caller frees it. */
void *state_new(const chan360_channel_kind_t *kind);

/* Puts inputs into a state: a machine's by channel number, and otherwise the only ones. */
static inline void state_connect(const chan360_channel_kind_t *kind, void *state,
                                 const chan360_inputs_t *const inputs[])
{
    if (kind->machine != NULL) {
        chan360_machine_connect(kind->machine, state, inputs);
    } else {
        ((chan360_ports_t *)state)->in = *inputs[0];
    }
}

state_rows_t state_rows_new(const chan360_channel_kind_t *kind);

/* The mask of the signals that pass the filter; of all of them if that is NULL. */
state_mask_t state_mask_new(const chan360_channel_kind_t *kind, state_filter_t *filter);
void state_mask_free(state_mask_t *mask);

/* The states must come from state_new(). */
bool state_equal(const state_mask_t *mask, const void *one, const void *other);
bool state_is_zero(const state_mask_t *mask, const void *state);

#endif
