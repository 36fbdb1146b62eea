/* The hardware on the bench: a pair of twins for each channel, or one for all the channels of a
 * machine, and each channel's way to its own signals. */
#ifndef SIM_ENGINES_HARDWARE_H
#define SIM_ENGINES_HARDWARE_H

#include "engines/pair.h"

typedef struct {
    pair_t pair;
    uint8_t first_channel;
    const chan360_inputs_t *inputs[CHAN360_PLACES]; /* as state_connect() takes them */
    chan360_viewer_t viewer;                        /* of a machine */
} hardware_box_t;

typedef struct {
    uint8_t number;
    const chan360_channel_kind_t *kind;
    hardware_box_t *box;
    chan360_inputs_t inputs; /* for the next step */

    /* Only in a machine. The leader's view is kept up to date, and the other made on demand. */
    void *leading_view;
    void *other_view;
} hardware_channel_t;

/* It begins as all zero, and must stay where it is. */
typedef struct {
    hardware_box_t boxes[CHAN360_MAX_CHANNELS];
    size_t box_count;
    hardware_channel_t channels[CHAN360_MAX_CHANNELS]; /* in the order in which they were added */
    size_t channel_count;
    hardware_channel_t *by_number[CHAN360_MAX_CHANNELS];
    const chan360_outputs_t *outputs[CHAN360_MAX_CHANNELS]; /* by number */
} hardware_t;

/* Needs hardware_free() even if it fails. */
bool hardware_add(hardware_t *hardware, uint8_t number, const chan360_channel_kind_t *kind,
                  const bench_options_t *options, sim_error_t *error);
void hardware_free(hardware_t *hardware);

/* Steps every twin with its channels' inputs. */
bool hardware_step(hardware_t *hardware, twin_clock_t clock, sim_error_t *error);

/* For how many ticks every channel would only count its timers down. Unless it is zero, the latest
 * step changed nothing else either. */
uint32_t hardware_slack(const hardware_t *hardware);
void hardware_skip(hardware_t *hardware, uint32_t ticks);

/* Inverts the lowest bit of a channel's register in the C model, and lets the wires settle. */
void hardware_flip(hardware_t *hardware, const hardware_channel_t *channel,
                   const chan360_signal_t *signal);

static inline const void *hardware_leading_state(const hardware_channel_t *channel)
{
    return channel->leading_view != NULL ? channel->leading_view : channel->box->pair.leader->state;
}

/* NULL if the engine lacks that side. */
const void *hardware_state(const hardware_channel_t *channel, bench_side_t side);

uint64_t hardware_unknown_bits(const hardware_channel_t *channel, bench_side_t side,
                               const chan360_signal_t *signal);

/* The channel that a row of a box is named for. It need not be on the bench. */
uint8_t hardware_owner(const hardware_box_t *box, const state_row_t *row);

#endif
