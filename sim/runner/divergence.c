#include "runner/divergence.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    DIGIT_BITS = 4,
    DIGIT_MASK = 0x0F,
};

/* An IPL begins as if this CCW lay at location 0: read 24 bytes, with CC and SLI. */
static const uint8_t IPL_CCW[CHAN360_DOUBLEWORD] = {0x02, 0, 0, 0, 0x60, 0, 0, 0x18};

/* Wires follow from registers, and ports from both. */
const char *divergence_first_signal(const bench_t *bench)
{
    const chan360_signal_t *first = bench_difference(bench, 0)->signal;

    for (size_t i = 1; bench_difference(bench, i) != NULL && !chan360_is_register(first); i++) {
        const chan360_signal_t *signal = bench_difference(bench, i)->signal;

        if (chan360_is_register(signal) ||
            (signal->kind == CHAN360_WIRE && first->kind != CHAN360_WIRE)) {
            first = signal;
        }
    }
    return first->name;
}

bool divergence_involves(const run_event_t *event, unsigned channel)
{
    if (bench_kind(event->bench, channel) == NULL) {
        return false;
    }
    for (size_t i = 0; bench_difference(event->bench, i) != NULL; i++) {
        if (bench_difference(event->bench, i)->channel == channel) {
            return true;
        }
    }
    return false;
}

static uint64_t value_of(const bench_difference_t *difference, bench_side_t side)
{
    return side == BENCH_MODEL ? difference->model : difference->rtl;
}

static uint64_t unknown_bits_of(const bench_difference_t *difference, bench_side_t side)
{
    return side == BENCH_MODEL ? 0 : difference->rtl_unknown;
}

phrase_t divergence_value(const bench_difference_t *difference, bench_side_t side)
{
    const int width = (difference->signal->width + DIGIT_BITS - 1) / DIGIT_BITS;
    uint64_t unknown = unknown_bits_of(difference, side);
    phrase_t phrase;
    int digit =
        snprintf(phrase.text, sizeof phrase.text, "%0*" PRIX64, width, value_of(difference, side));

    for (; digit > 0; digit--, unknown >>= DIGIT_BITS) {
        if ((unknown & DIGIT_MASK) != 0) {
            phrase.text[digit - 1] = 'x';
        }
    }
    return phrase;
}

const char *divergence_value_name(const bench_difference_t *difference, bench_side_t side)
{
    const char *const *word = difference->signal->words;

    if (word == NULL || unknown_bits_of(difference, side) != 0) {
        return NULL;
    }
    for (uint64_t value = 0; value < value_of(difference, side) && *word != NULL; value++) {
        word++;
    }
    return *word;
}

bool divergence_ccw(const run_event_t *event, unsigned channel, uint32_t *address,
                    const uint8_t **ccw)
{
    const chan360_channel_kind_t *kind = bench_kind(event->bench, channel);
    const chan360_storage_t *storage = event->storage;

    if (!kind->ccw_address(bench_leading_state(event->bench, channel), address)) {
        return false;
    }
    if (*address == 0 && event->statement != NULL && event->statement->kind == STATEMENT_IPL) {
        *ccw = IPL_CCW;
        return true;
    }
    *ccw = *address <= storage->size - CHAN360_DOUBLEWORD ? storage->bytes + *address : NULL;
    return true;
}
