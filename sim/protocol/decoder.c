#include "protocol/decoder.h"

#include <stdlib.h>

#include "support/memory.h"

static void keep_step(void *context, const step_t *step)
{
    decoder_t *decoder = context;

    decoder->steps =
        memory_reserve(decoder->steps, &decoder->capacity, decoder->count + 1, sizeof *step);
    decoder->steps[decoder->count++] = *step;
}

void decoder_open(decoder_t *decoder, capture_t *capture, probes_t probes, wave_time_t resolution,
                  const device_set_t *streamers)
{
    const monitor_options_t options = {.resolution = resolution, .streamers = *streamers};

    *decoder = (decoder_t){
        .capture = capture,
        .monitors = memory_new(capture->tap_count, sizeof(monitor_t *)),
    };
    decoder->monitors[0] =
        monitor_open(probes, &options, (monitor_listener_t){.step = keep_step, .context = decoder});
}

bool decoder_next(decoder_t *decoder, step_t *step, sim_error_t *error)
{
    while (decoder->taken == decoder->count) {
        if (decoder->failed || decoder->capture->reader->next == WAVE_NEVER) {
            return false;
        }
        decoder->taken = 0;
        decoder->count = 0;
        decoder->failed = !capture_advance(decoder->capture, decoder->monitors, error);
    }
    *step = decoder->steps[decoder->taken++];
    return true;
}

const char *decoder_awaited(const decoder_t *decoder)
{
    return monitor_awaited(decoder->monitors[0], decoder->capture->reader->time);
}

void decoder_close(decoder_t *decoder)
{
    monitor_close(decoder->monitors[0]);
    free(decoder->monitors);
    free(decoder->steps);
}
