#include "engines/state.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

size_t state_size(const chan360_channel_kind_t *kind)
{
    return kind->machine != NULL ? kind->machine->state_size : kind->state_size;
}

static size_t word_count(const chan360_channel_kind_t *kind)
{
    return (state_size(kind) + sizeof(uint64_t) - 1) / sizeof(uint64_t);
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

static void add_copies(state_rows_t *rows, const chan360_machine_t *machine, state_row_t row)
{
    if (row.copies == CHAN360_ONCE) {
        rows->items[rows->count++] = row;
        return;
    }
    for (unsigned place = 0; place < CHAN360_PLACES; place++) {
        row.place = (uint8_t)place;
        row.field.offset = chan360_place_offset(machine, row.place) + row.signal->offset;
        rows->items[rows->count++] = row;
    }
}

state_rows_t state_rows_new(const chan360_channel_kind_t *kind)
{
    const size_t most_copies = kind->machine != NULL ? CHAN360_PLACES : 1;
    state_rows_t rows = {memory_new(chan360_signal_count(kind) * most_copies, sizeof *rows.items),
                         0};

    for (const chan360_unit_t *const *unit = kind->units; *unit != NULL; unit++) {
        for (size_t i = 0; i < (*unit)->count; i++) {
            const chan360_signal_t *signal = &(*unit)->signals[i];

            add_copies(&rows, kind->machine, (state_row_t){signal, *signal, (*unit)->copies, 0});
        }
    }
    return rows;
}

static void find_runs(state_mask_t *mask, size_t words)
{
    mask->runs = memory_new(words, sizeof *mask->runs);
    for (size_t i = 0; i < words; i++) {
        if (mask->words[i] == 0) {
            continue;
        }
        if (i == 0 || mask->words[i - 1] == 0) {
            mask->runs[mask->run_count++].first = i;
        }
        mask->runs[mask->run_count - 1].end = i + 1;
    }
}

state_mask_t state_mask_new(const chan360_channel_kind_t *kind, state_filter_t *filter)
{
    const state_rows_t rows = state_rows_new(kind);
    state_mask_t mask = {.words = state_new(kind)};

    for (size_t i = 0; i < rows.count; i++) {
        const chan360_signal_t *field = &rows.items[i].field;

        /* The whole field, so that a C value too large for its width is a difference too. */
        if (filter == NULL || filter(field)) {
            memset((char *)mask.words + field->offset, UINT8_MAX, field->size);
        }
    }
    free(rows.items);
    find_runs(&mask, word_count(kind));
    return mask;
}

void state_mask_free(state_mask_t *mask)
{
    free(mask->words);
    free(mask->runs);
    *mask = (state_mask_t){0};
}

bool state_equal(const state_mask_t *mask, const void *one, const void *other)
{
    uint64_t differing = 0;

    for (size_t run = 0; run < mask->run_count && differing == 0; run++) {
        for (size_t i = mask->runs[run].first; i < mask->runs[run].end; i++) {
            differing |= (word_at(one, i) ^ word_at(other, i)) & mask->words[i];
        }
    }
    return differing == 0;
}

bool state_is_zero(const state_mask_t *mask, const void *state)
{
    uint64_t set = 0;

    for (size_t run = 0; run < mask->run_count; run++) {
        for (size_t i = mask->runs[run].first; i < mask->runs[run].end; i++) {
            set |= word_at(state, i) & mask->words[i];
        }
    }
    return set == 0;
}
