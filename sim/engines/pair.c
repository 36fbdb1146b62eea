#include "engines/pair.h"

#include <stdlib.h>
#include <string.h>

static uint64_t table_bits(const chan360_channel_kind_t *kind)
{
    const size_t signal_count = chan360_signal_count(kind);
    uint64_t bits = 0;

    for (size_t i = 0; i < signal_count; i++) {
        bits += chan360_signal_at(kind, i)->width;
    }
    return bits;
}

bool pair_open(pair_t *pair, const chan360_channel_kind_t *kind, bench_engine_t engine,
               uint64_t seed, sim_error_t *error)
{
    twin_t *model = NULL;
    twin_t *rtl = NULL;

    if (bench_engine_has(engine, BENCH_MODEL)) {
        model = model_twin_open(kind);
    }
    if (engine == BENCH_ICARUS) {
        rtl = icarus_twin_open(kind, error);
    } else if (bench_engine_has(engine, BENCH_RTL)) {
        rtl = verilator_twin_open(kind, seed, error);
    }
    *pair = (pair_t){
        .kind = kind,
        .twins = {[BENCH_MODEL] = model, [BENCH_RTL] = rtl},
        .leader = model != NULL ? model : rtl,
        .signals = state_mask_new(kind, NULL),
        .registers = state_mask_new(kind, chan360_is_register),
        .kept_state = state_new(kind),
        .compared_bits = model != NULL && rtl != NULL ? table_bits(kind) : 0,
    };
    return rtl != NULL || !bench_engine_has(engine, BENCH_RTL);
}

void pair_close(pair_t *pair)
{
    for (size_t side = 0; side < BENCH_SIDE_COUNT; side++) {
        if (pair->twins[side] != NULL) {
            pair->twins[side]->close(pair->twins[side]);
        }
    }
    state_mask_free(&pair->signals);
    state_mask_free(&pair->registers);
    free(pair->kept_state);
}

bool pair_step(pair_t *pair, twin_clock_t clock, const chan360_inputs_t *inputs, sim_error_t *error)
{
    for (size_t side = 0; side < BENCH_SIDE_COUNT; side++) {
        twin_t *twin = pair->twins[side];

        if (twin != NULL && !twin->step(twin, clock, inputs, error)) {
            return false;
        }
    }
    return true;
}

bool pair_agrees(const pair_t *pair)
{
    const twin_t *model = pair->twins[BENCH_MODEL];
    const twin_t *rtl = pair->twins[BENCH_RTL];

    if (model == NULL || rtl == NULL) {
        return true;
    }
    if (rtl->unknown != NULL && !state_is_zero(&pair->signals, rtl->unknown)) {
        return false;
    }
    return state_equal(&pair->signals, model->state, rtl->state);
}

bool pair_differs(const pair_t *pair, bench_difference_t *difference)
{
    const chan360_signal_t *signal = difference->signal;

    difference->model = chan360_signal_get(signal, pair->twins[BENCH_MODEL]->state);
    difference->rtl = chan360_signal_get(signal, pair->twins[BENCH_RTL]->state);
    difference->rtl_unknown = pair_unknown_bits(pair, BENCH_RTL, signal);
    return difference->model != difference->rtl || difference->rtl_unknown != 0;
}

uint64_t pair_unknown_bits(const pair_t *pair, bench_side_t side, const chan360_signal_t *signal)
{
    const twin_t *twin = pair->twins[side];

    return twin != NULL && twin->unknown != NULL ? chan360_signal_get(signal, twin->unknown) : 0;
}

void pair_keep_registers(pair_t *pair)
{
    memcpy(pair->kept_state, pair->leader->state,
           pair->signals.count * sizeof *pair->signals.words);
}

const chan360_signal_t *pair_changed_register(const pair_t *pair)
{
    const void *state = pair->leader->state;

    if (state_equal(&pair->registers, pair->kept_state, state)) {
        return NULL;
    }

    const size_t signal_count = chan360_signal_count(pair->kind);
    for (size_t i = 0; i < signal_count; i++) {
        const chan360_signal_t *signal = chan360_signal_at(pair->kind, i);

        if (chan360_is_register(signal) &&
            chan360_signal_get(signal, pair->kept_state) != chan360_signal_get(signal, state)) {
            return signal;
        }
    }
    return NULL;
}
