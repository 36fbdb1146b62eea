/* The GTKWave layout of a bench's waveform: each channel's view, with codes shown in words. */
#ifndef SIM_RUNNER_VIEW_H
#define SIM_RUNNER_VIEW_H

#include "engines/bench.h"
#include "external/externals.h"
#include "wave/layout.h"

/* A waveform has a top scope of this name for each side that the bench has. */
const char *view_side_name(bench_side_t side);
bool view_has_side(const bench_t *bench, bench_side_t side);

/* The signals on which the twins disagree come first, and the lines of external units next. The
 * first twin's groups follow, and then the others', folded. */
bool view_write(const char *wave_path, const wave_span_t *span, const bench_t *bench,
                const externals_t *externals, sim_error_t *error);

#endif
