/* Running a machine that several channels share (chan360_machine_t in chan360/channel.h).
 *
 * The caller owns one state of `kind->machine->state_size` bytes for the machine, and a zeroed view
 * of `kind->state_size` bytes for each channel. After chan360_viewer_init(), each tick is
 *
 *     chan360_machine_connect(kind->machine, state, inputs);
 *     kind->settle(state);
 *     for each channel n:
 *         chan360_machine_view(&viewer, state, n, views[n]);      its outputs, for the system
 *     kind->tick(next, state); */
#ifndef CHAN360_MACHINE_H
#define CHAN360_MACHINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/architecture.h"
#include "chan360/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
    CHAN360_PLACES = CHAN360_MAX_CHANNELS,
    CHAN360_MAX_SPANS = 64,
};

/* Neighbouring signals of a view that all come from one part of the machine. */
typedef struct {
    size_t offset;
    size_t size;
    chan360_copies_t copies;
} chan360_span_t;

/* The signal table, boiled down so that a view takes only a few copies. */
typedef struct {
    const chan360_machine_t *machine;
    chan360_span_t spans[CHAN360_MAX_SPANS];
    size_t span_count;
} chan360_viewer_t;

/* Gives each place the inputs of its channel, and the lines that exist once the OR of them all.
 * `inputs` is NULL for a channel that is absent from the first tick on, whose inputs stay zero. */
void chan360_machine_connect(const chan360_machine_t *machine, void *state,
                             const chan360_inputs_t *const inputs[CHAN360_PLACES]);

/* Returns false if the kind's signals fall into more than CHAN360_MAX_SPANS spans. */
bool chan360_viewer_init(chan360_viewer_t *viewer, const chan360_channel_kind_t *kind);

/* Copies the signals that a channel sees into its view. */
void chan360_machine_view(const chan360_viewer_t *viewer, const void *state, uint8_t channel,
                          void *view);

/* Where a place begins in the machine's state. */
static inline size_t chan360_place_offset(const chan360_machine_t *machine, uint8_t place)
{
    return machine->first_place + place * machine->place_size;
}

/* What to add to a signal's offset, to find a channel's copy of it in this state of the machine. */
size_t chan360_copy_offset(const chan360_machine_t *machine, const void *state,
                           chan360_copies_t copies, uint8_t channel);

/* How often a row of the kind's own table exists. Without a machine, everything exists once. */
chan360_copies_t chan360_signal_copies(const chan360_channel_kind_t *kind,
                                       const chan360_signal_t *signal);

#ifdef __cplusplus
}
#endif

#endif
