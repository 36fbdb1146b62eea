/* Records every signal of every twin of a bench, as `model.ch1.unit.name` and `rtl.ch1.unit.name`,
 * and the lines of the external units. */
#ifndef SIM_RUNNER_WAVEFORM_H
#define SIM_RUNNER_WAVEFORM_H

#include "engines/bench.h"
#include "external/externals.h"

typedef struct waveform waveform_t;

typedef struct {
    const char *path;
    uint64_t from_ns;
    uint64_t to_ns; /* UINT64_MAX: to the end of the run */
} waveform_request_t;

/* NULL on failure. */
waveform_t *waveform_open(const waveform_request_t *request, const bench_t *bench,
                          const externals_t *externals, sim_error_t *error);

/* Must see every tick. */
void waveform_observe(waveform_t *waveform, const bench_t *bench);

/* Completes the file, writes its GTKWave layout and frees the waveform. */
bool waveform_close(waveform_t *waveform, const bench_t *bench, sim_error_t *error);

#endif
