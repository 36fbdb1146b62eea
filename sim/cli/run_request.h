/* What the arguments of `chan360 run` ask for. */
#ifndef SIM_CLI_RUN_REQUEST_H
#define SIM_CLI_RUN_REQUEST_H

#include "cli/arguments.h"
#include "cli/sweep.h"
#include "runner/runner.h"

typedef enum {
    OPTION_ENGINE,
    OPTION_SET,
    OPTION_WAVE,
    OPTION_FROM,
    OPTION_TO,
    OPTION_FLIP,
    OPTION_JSON,
    OPTION_JUNIT,
    OPTION_OUT,
    OPTION_STALL,
    OPTION_NO_SKIP,
    OPTION_WAIVE,
    OPTION_ORACLE,
    OPTION_JOBS,
    OPTION_REPEAT,
    OPTION_PORT,
    OPTION_EXTERNAL,
    OPTION_LOG_PARITY,
    OPTION_TRIGGER,
    OPTION_TRACE_POLLS,
    RUN_OPTION_COUNT
} run_option_t;

/* For a command's table of options. */
#define JOBS_OPTION                                                                                \
    {                                                                                              \
        "jobs", "N", "Scenarios at a time (default: one for each core)", false                     \
    }

extern const option_t RUN_OPTIONS[RUN_OPTION_COUNT];

typedef struct {
    const arguments_t *arguments;
    run_options_t options; /* without a listener */
    bool json;
    const char *junit_path; /* NULL: no such report */
    unsigned jobs;
    sweep_t sweep;
    size_t combination;   /* of the sweep: the one that is being run */
    uint64_t passes;      /* of each scenario; UINT64_MAX is for ever */
    char *flipped_signal; /* what `options.flip` points to */
} run_request_t;

/* Free the request whatever the outcome. */
bool run_request_read(run_request_t *request, const arguments_t *arguments, sim_error_t *error);

/* The option --engine of any command. Without it the engine stays as it is, or is c in a build
 * that has no other. */
bool run_request_engine(const arguments_t *arguments, bench_engine_t *engine, sim_error_t *error);

/* The option --jobs of any command. */
bool run_request_jobs(const arguments_t *arguments, unsigned *jobs, sim_error_t *error);

/* run_board.c: the options that go with the engine `board`, and those that do not. */
bool run_request_board(run_request_t *request, sim_error_t *error);

/* The shell command that runs one scenario again and writes the waveform that leads up to a time.
 * The caller frees it. */
char *run_request_wave_command(const run_request_t *request, const char *path, uint64_t time_ns);

void run_request_free(run_request_t *request);

#endif
