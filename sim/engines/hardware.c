#include "engines/hardware.h"

#include <stdlib.h>

#include "support/memory.h"

static hardware_box_t *find_machine(hardware_t *hardware, const chan360_machine_t *machine)
{
    for (size_t i = 0; machine != NULL && i < hardware->box_count; i++) {
        if (hardware->boxes[i].pair.kind->machine == machine) {
            return &hardware->boxes[i];
        }
    }
    return NULL;
}

static bool open_box(hardware_box_t *box, const hardware_channel_t *channel,
                     const bench_options_t *options, sim_error_t *error)
{
    const chan360_channel_kind_t *kind = channel->kind;

    box->first_channel = channel->number;
    if (!pair_open(&box->pair, kind, options, options->stall_seed + channel->number, error)) {
        return false;
    }
    return kind->machine == NULL || chan360_viewer_init(&box->viewer, kind) ||
           error_set(error, "the signals of the %s fall into more than %d spans", kind->name,
                     CHAN360_MAX_SPANS);
}

bool hardware_add(hardware_t *hardware, uint8_t number, const chan360_channel_kind_t *kind,
                  const bench_options_t *options, sim_error_t *error)
{
    hardware_channel_t *channel = &hardware->channels[hardware->channel_count++];

    hardware->by_number[number] = channel;
    channel->number = number;
    channel->kind = kind;
    channel->box = find_machine(hardware, kind->machine);
    if (channel->box == NULL) {
        channel->box = &hardware->boxes[hardware->box_count++];
        if (!open_box(channel->box, channel, options, error)) {
            return false;
        }
    }
    channel->box->inputs[kind->machine != NULL ? number : 0] = &channel->inputs;
    if (kind->machine != NULL) {
        channel->leading_view = memory_new(1, kind->state_size);
        channel->other_view = memory_new(1, kind->state_size);
    }
    return true;
}

void hardware_free(hardware_t *hardware)
{
    for (size_t i = 0; i < hardware->box_count; i++) {
        pair_close(&hardware->boxes[i].pair);
    }
    for (size_t i = 0; i < hardware->channel_count; i++) {
        free(hardware->channels[i].leading_view);
        free(hardware->channels[i].other_view);
    }
}

static void find_outputs(hardware_t *hardware)
{
    for (size_t i = 0; i < hardware->channel_count; i++) {
        const hardware_channel_t *channel = &hardware->channels[i];
        const chan360_ports_t *ports = hardware_leading_state(channel);

        if (channel->leading_view != NULL) {
            chan360_machine_view(&channel->box->viewer, channel->box->pair.leader->state,
                                 channel->number, channel->leading_view);
        }
        hardware->outputs[channel->number] = &ports->out;
    }
}

bool hardware_step(hardware_t *hardware, twin_clock_t clock, sim_error_t *error)
{
    for (size_t i = 0; i < hardware->box_count; i++) {
        hardware_box_t *box = &hardware->boxes[i];

        if (!pair_step(&box->pair, clock, box->inputs, error)) {
            return false;
        }
    }
    find_outputs(hardware);
    return true;
}

uint32_t hardware_slack(const hardware_t *hardware)
{
    uint32_t least = UINT32_MAX;

    for (size_t i = 0; i < hardware->box_count; i++) {
        const uint32_t slack = hardware->boxes[i].pair.leader->slack;

        least = slack < least ? slack : least;
    }
    return least;
}

void hardware_skip(hardware_t *hardware, uint32_t ticks)
{
    for (size_t i = 0; i < hardware->box_count; i++) {
        model_twin_skip(hardware->boxes[i].pair.leader, ticks);
    }
}

/* The row for the channel's copy of a signal in a twin's state. */
static chan360_signal_t field_in(const twin_t *twin, const hardware_channel_t *channel,
                                 const chan360_signal_t *signal)
{
    const chan360_channel_kind_t *kind = channel->kind;
    chan360_signal_t field = *signal;

    if (kind->machine != NULL) {
        field.offset += chan360_copy_offset(kind->machine, twin->state,
                                            chan360_signal_copies(kind, signal), channel->number);
    }
    return field;
}

void hardware_flip(hardware_t *hardware, const hardware_channel_t *channel,
                   const chan360_signal_t *signal)
{
    twin_t *model = channel->box->pair.twins[BENCH_MODEL];
    const chan360_signal_t field = field_in(model, channel, signal);

    chan360_signal_set(&field, model->state, chan360_signal_get(&field, model->state) ^ 1U);
    model_twin_upset(model);
    find_outputs(hardware);
}

const void *hardware_state(const hardware_channel_t *channel, bench_side_t side)
{
    const pair_t *pair = &channel->box->pair;
    const twin_t *twin = pair->twins[side];

    if (twin == NULL) {
        return NULL;
    }
    if (twin == pair->leader) {
        return hardware_leading_state(channel);
    }
    if (channel->other_view == NULL) {
        return twin->state;
    }
    chan360_machine_view(&channel->box->viewer, twin->state, channel->number, channel->other_view);
    return channel->other_view;
}

uint64_t hardware_unknown_bits(const hardware_channel_t *channel, bench_side_t side,
                               const chan360_signal_t *signal)
{
    const pair_t *pair = &channel->box->pair;

    if (pair->twins[side] == NULL) {
        return 0;
    }

    const chan360_signal_t field = field_in(pair->twins[side], channel, signal);
    return pair_unknown_bits(pair, side, &field);
}

uint8_t hardware_owner(const hardware_box_t *box, const state_row_t *row)
{
    return row->copies == CHAN360_ONCE ? box->first_channel : pair_owner(&box->pair, row);
}
