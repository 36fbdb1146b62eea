#include "engines/pair.h"

#include <stdlib.h>
#include <string.h>

static uint64_t bits_in(const state_rows_t *rows)
{
    uint64_t bits = 0;

    for (size_t i = 0; i < rows->count; i++) {
        bits += rows->items[i].signal->width;
    }
    return bits;
}

bool pair_open(pair_t *pair, const chan360_channel_kind_t *kind, const bench_options_t *options,
               uint64_t seed, sim_error_t *error)
{
    const bench_engine_t engine = options->engine;
    const state_rows_t rows = state_rows_new(kind);
    twin_t *model = NULL;
    twin_t *rtl = NULL;

    if (bench_engine_has(engine, BENCH_MODEL)) {
        model = model_twin_open(kind, engine == BENCH_C && !options->no_skip);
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
        .rows = rows,
        .signals = state_mask_new(kind, NULL),
        .registers = state_mask_new(kind, chan360_is_register),
        .kept_state = state_new(kind),
        .compared_bits = model != NULL && rtl != NULL ? bits_in(&rows) : 0,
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
    free(pair->rows.items);
    state_mask_free(&pair->signals);
    state_mask_free(&pair->registers);
    free(pair->kept_state);
}

bool pair_step(pair_t *pair, twin_clock_t clock, const chan360_inputs_t *const inputs[],
               sim_error_t *error)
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

bool pair_differs(const pair_t *pair, const state_row_t *row, bench_difference_t *difference)
{
    *difference = (bench_difference_t){
        .signal = row->signal,
        .has_place = row->copies != CHAN360_ONCE,
        .place = row->place,
        .model = chan360_signal_get(&row->field, pair->twins[BENCH_MODEL]->state),
        .rtl = chan360_signal_get(&row->field, pair->twins[BENCH_RTL]->state),
        .rtl_unknown = pair_unknown_bits(pair, BENCH_RTL, &row->field),
    };
    return difference->model != difference->rtl || difference->rtl_unknown != 0;
}

uint64_t pair_unknown_bits(const pair_t *pair, bench_side_t side, const chan360_signal_t *field)
{
    const twin_t *twin = pair->twins[side];

    return twin != NULL && twin->unknown != NULL ? chan360_signal_get(field, twin->unknown) : 0;
}

void pair_keep_registers(pair_t *pair)
{
    memcpy(pair->kept_state, pair->leader->state, state_size(pair->kind));
}

const state_row_t *pair_changed_register(const pair_t *pair)
{
    const void *state = pair->leader->state;

    if (state_equal(&pair->registers, pair->kept_state, state)) {
        return NULL;
    }
    for (size_t i = 0; i < pair->rows.count; i++) {
        const chan360_signal_t *field = &pair->rows.items[i].field;

        if (chan360_is_register(field) &&
            chan360_signal_get(field, pair->kept_state) != chan360_signal_get(field, state)) {
            return &pair->rows.items[i];
        }
    }
    return NULL;
}

uint8_t pair_owner(const pair_t *pair, const state_row_t *row)
{
    const chan360_machine_t *machine = pair->kind->machine;

    for (unsigned channel = 0; row->copies == CHAN360_CIRCULATING && channel < CHAN360_PLACES;
         channel++) {
        if (machine->place_of(pair->leader->state, (uint8_t)channel) == row->place) {
            return (uint8_t)channel;
        }
    }
    return row->place;
}
