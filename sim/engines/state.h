/* Buffers in the layout of a channel's state, and comparing them a word at a time. */
#ifndef SIM_ENGINES_STATE_H
#define SIM_ENGINES_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/channel.h"

/* Picks the bytes of some signals out of a state, and leaves out its padding. */
typedef struct {
    uint64_t *words;
    size_t count; /* up to the last that has a signal: a RAM may follow */
} state_mask_t;

typedef bool state_filter_t(const chan360_signal_t *signal);

/* A zeroed state, rounded up to whole words. The caller frees it. */
void *state_new(const chan360_channel_kind_t *kind);

/* The mask of the signals that pass the filter; of all of them if that is NULL. */
state_mask_t state_mask_new(const chan360_channel_kind_t *kind, state_filter_t *filter);
void state_mask_free(state_mask_t *mask);

/* The states must come from state_new(). */
bool state_equal(const state_mask_t *mask, const void *one, const void *other);
bool state_is_zero(const state_mask_t *mask, const void *state);

#endif
