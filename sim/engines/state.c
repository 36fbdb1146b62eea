#include "engines/state.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

static size_t word_count(const chan360_channel_kind_t *kind)
{
    return (kind->state_size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
}

static uint64_t word_at(const void *state, size_t index)
{
    uint64_t word = 0;

    memcpy(&word, (const char *)state + index * sizeof word, sizeof word);
    return word;
}

void *state_new(const chan360_channel_kind_t *kind)
{
    return memory_new(word_count(kind), sizeof(uint64_t));
}

state_mask_t state_mask_new(const chan360_channel_kind_t *kind, state_filter_t *filter)
{
    state_mask_t mask = {.words = state_new(kind), .count = word_count(kind)};
    const size_t signal_count = chan360_signal_count(kind);

    for (size_t i = 0; i < signal_count; i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        /* The whole field, so that a C value too large for its width is a difference too. */
        if (filter == NULL || filter(signal)) {
            memset((char *)mask.words + signal->offset, UINT8_MAX, signal->size);
        }
    }
    while (mask.count > 0 && mask.words[mask.count - 1] == 0) {
        mask.count--;
    }
    return mask;
}

void state_mask_free(state_mask_t *mask)
{
    free(mask->words);
    *mask = (state_mask_t){0};
}

bool state_equal(const state_mask_t *mask, const void *one, const void *other)
{
    uint64_t differing = 0;

    for (size_t i = 0; i < mask->count; i++) {
        differing |= (word_at(one, i) ^ word_at(other, i)) & mask->words[i];
    }
    return differing == 0;
}

bool state_is_zero(const state_mask_t *mask, const void *state)
{
    uint64_t set = 0;

    for (size_t i = 0; i < mask->count; i++) {
        set |= word_at(state, i) & mask->words[i];
    }
    return set == 0;
}
