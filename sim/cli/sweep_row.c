#include "cli/sweep_row.h"

#include <stdlib.h>

#include "cli/progress.h"
#include "support/memory.h"

typedef struct {
    const char *path;
    const bench_options_t *callers;
    progress_t progress;
    history_t histories[CHAN360_MAX_CHANNELS];
    sweep_row_t row;
    size_t interval_capacity;
    size_t failure_capacity;
} recorder_t;

static void note_csw(sweep_row_t *row, const run_event_t *event)
{
    const statement_kind_t kind = event->statement->kind;

    if (event->bytes != NULL) {
        row->has_csw = true;
        row->has_count = kind != STATEMENT_SIO && kind != STATEMENT_HIO;
        row->csw = meaning_of_csw_fields(event->bytes);
    }
}

static void note_interval(recorder_t *recorder, const run_event_t *event)
{
    sweep_row_t *row = &recorder->row;

    row->intervals = memory_reserve(row->intervals, &recorder->interval_capacity,
                                    row->interval_count + 1, sizeof *row->intervals);
    row->intervals[row->interval_count++] = (sweep_interval_t){
        .line = event->statement->line,
        .ns = event->interval->to_ns - event->interval->from_ns,
    };
}

static void note_failure(recorder_t *recorder, const run_event_t *event)
{
    sweep_row_t *row = &recorder->row;

    row->failures = memory_reserve(row->failures, &recorder->failure_capacity,
                                   row->failure_count + 1, sizeof *row->failures);
    row->failures[row->failure_count++] =
        event->statement != NULL
            ? memory_printf("%s:%u: %s", recorder->path, event->statement->line, event->message)
            : memory_printf("%s: %s", recorder->path, event->message);
}

static void hear(void *context, const run_event_t *event)
{
    recorder_t *recorder = context;

    if (event->kind == EVENT_INSTRUCTION || event->kind == EVENT_INTERRUPTION) {
        note_csw(&recorder->row, event);
    } else if (event->kind == EVENT_INTERVAL) {
        note_interval(recorder, event);
    } else if (event->kind == EVENT_FAILURE || event->kind == EVENT_DIVERGENCE) {
        note_failure(recorder, event);
    }
}

static void show_progress(void *context, unsigned line, uint64_t time_ns)
{
    recorder_t *recorder = context;

    progress_show(&recorder->progress, line, time_ns);
}

static void count_bytes(sweep_row_t *row, history_t *history, const void *state, uint64_t time_ns)
{
    const uint64_t before = history->bytes;

    history_observe(history, state, time_ns);
    if (history->bytes == before) {
        return;
    }
    if (row->bytes == 0) {
        row->first_byte_ns = time_ns;
    }
    row->bytes += history->bytes - before;
    row->last_byte_ns = time_ns;
}

static void observe(void *context, const bench_t *bench)
{
    recorder_t *recorder = context;
    const bench_options_t *callers = recorder->callers;

    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        const void *state = bench_leading_state(bench, channel);
        history_t *history = &recorder->histories[channel];

        if (state == NULL) {
            continue;
        }
        if (history->interface_count == 0) {
            *history = history_start(bench_kind(bench, channel));
        }
        count_bytes(&recorder->row, history, state, bench_time_ns(bench));
    }
    if (callers->observer != NULL) {
        callers->observer(callers->observer_context, bench);
    }
}

sweep_row_t sweep_row_run(const sweep_t *sweep, size_t combination, const char *path,
                          const run_options_t *options)
{
    run_options_t own = *options;
    recorder_t recorder = {
        .path = path,
        .callers = &options->bench,
        .progress = progress_start(),
        .row.counts_bytes = options->bench.engine != BENCH_BOARD,
    };

    own.writes_nothing = true;
    own.wave.path = NULL;
    own.listener = hear;
    own.progress = show_progress;
    own.context = &recorder;
    own.bench.observer = observe;
    own.bench.observer_context = &recorder;

    const run_result_t result = sweep_run(sweep, combination, path, &own);
    progress_erase(&recorder.progress);
    recorder.row.result = result;
    return recorder.row;
}

void sweep_row_free(sweep_row_t *row)
{
    for (size_t i = 0; i < row->failure_count; i++) {
        free(row->failures[i]);
    }
    free(row->failures);
    free(row->intervals);
}
