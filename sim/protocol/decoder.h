/* The steps on a capture's first interface, one at a time. */
#ifndef SIM_PROTOCOL_DECODER_H
#define SIM_PROTOCOL_DECODER_H

#include "protocol/capture.h"

/* Must stay where it is while it is open. */
typedef struct {
    capture_t *capture;
    monitor_t **monitors;
    step_t *steps; /* those of the latest time */
    size_t count;
    size_t taken;
    size_t capacity;
    bool failed;
} decoder_t;

/* Only the given probes are used. */
void decoder_open(decoder_t *decoder, capture_t *capture, probes_t probes, wave_time_t resolution,
                  const device_set_t *streamers);

/* Returns false at the end, and then `failed` says whether the error is set. */
bool decoder_next(decoder_t *decoder, step_t *step, sim_error_t *error);

/* After the end: who was waiting for what, in words, or NULL. */
const char *decoder_awaited(const decoder_t *decoder);

void decoder_close(decoder_t *decoder);

#endif
