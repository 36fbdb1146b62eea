/* chan360 random: runs generated scenarios, and saves a short form of each that fails. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/random_cells.h"
#include "cli/run_request.h"
#include "random/generator.h"
#include "random/shrink.h"
#include "runner/machine.h"
#include "support/memory.h"
#include "support/output_file.h"
#include "support/workers.h"

enum {
    DEFAULT_COUNT = 100,
    MOST_FAILURES = 10, /* after which one fault has probably been seen ten times */
};

static const option_t OPTIONS[] = {
    {"seed", "N", "The first scenario's seed; each later one has the next (default 1)", false},
    {"count", "N", "How many scenarios (default 100)", false},
    {"channel", "MODEL", "The channel under test (default 2860)", false},
    {"engine", "NAME", "cosim (default: C against Verilator), c, verilator, icarus", false},
    JOBS_OPTION,
    {"out", "FOLDER", "Where scenarios are saved (default: here)", false},
    {"write", NULL, "Saves every scenario, and runs none", false},
    {"cells", NULL, "Prints how often each kind of CCW came to each kind of end", false},
    {"json", NULL, "Prints the totals and the failures as one JSON object", false},
};

typedef struct {
    uint64_t seed;
    uint64_t count;
    const char *model;
    const char *folder;
    bool only_writes;
    bool json;
    bool shows_cells;
    unsigned jobs;
    run_options_t options;

    uint64_t programs;
    uint64_t ticks;
    uint64_t compared_bits;
    oracle_cells_t cells;
    json_t *failures;
    bool has_error;
    sim_error_t error;
} series_t;

/* What came of one seed. */
typedef struct {
    run_result_t result;
    oracle_cells_t cells;
} trial_t;

static bool read_series(series_t *series, const arguments_t *arguments, sim_error_t *error)
{
    const char *model = arguments_value(arguments, "channel");
    const char *folder = arguments_value(arguments, "out");

    *series = (series_t){
        .seed = 1,
        .count = DEFAULT_COUNT,
        .model = model != NULL ? model : chan360_channel_kinds[0]->name,
        .folder = folder != NULL ? folder : ".",
        .only_writes = arguments_value(arguments, "write") != NULL,
        .json = arguments_value(arguments, "json") != NULL,
        .shows_cells = arguments_value(arguments, "cells") != NULL,
    };
    if (arguments_value(arguments, "engine") != NULL &&
        strcmp(arguments_value(arguments, "engine"), bench_engine_name(BENCH_BOARD)) == 0) {
        return error_set(error, "random scenarios inject faults, and cannot run on a board");
    }
    if (arguments->operand_count != 0) {
        return error_set(error, "unexpected '%s'; to run a file, use `chan360 run`",
                         arguments->operands[0]);
    }
    return arguments_number(arguments, "seed", &series->seed, error) &&
           arguments_number(arguments, "count", &series->count, error) &&
           (series->count != 0 || error_set(error, "--count must be at least 1")) &&
           run_request_jobs(arguments, &series->jobs, error) &&
           machine_find_kind(series->model, error) != NULL &&
           run_request_engine(arguments, &series->options.bench.engine, error);
}

/* Returns the path, which the caller frees, or NULL. */
static char *save(const series_t *series, const listing_t *listing, const char *name, uint64_t seed,
                  sim_error_t *error)
{
    char *path = output_file_path_in(series->folder, name, error);
    output_file_t file;

    if (path != NULL && output_file_open(&file, path, error)) {
        listing_print(listing, file.stream);
        (void)fprintf(file.stream,
                      "# From: chan360 random --channel %s --seed %" PRIu64 " --count 1\n",
                      series->model, seed);
        if (output_file_commit(&file, error)) {
            return path;
        }
    }
    free(path);
    return NULL;
}

static void report_failure(series_t *series, uint64_t seed, const char *path, const char *cause)
{
    json_t *failure = add_object(series->failures);

    json_object_set_new(failure, "seed", json_sprintf("%" PRIu64, seed));
    put_text(failure, "file", path);
    put_text(failure, "message", cause);
    if (!series->json) {
        printf("%s\n  saved as %s\n", cause, path);
        (void)fflush(stdout);
    }
}

static char *name_of(uint64_t seed)
{
    return memory_printf("random-%" PRIu64 ".chan", seed);
}

static void try_seed(void *context, uint64_t index, void *result)
{
    const series_t *series = context;
    trial_t *trial = result;
    const run_options_t options = {.bench = series->options.bench, .cells = &trial->cells};

    if (series->only_writes) {
        return;
    }

    listing_t listing = generate_scenario(series->seed + index, chan360_find_kind(series->model));
    char *name = name_of(series->seed + index);

    trial->result = listing_run(&listing, name, &options);
    free(name);
    listing_free(&listing);
}

/* One that failed is shrunk first. */
static bool keep_scenario(series_t *series, uint64_t seed, bool has_failed)
{
    listing_t listing = generate_scenario(seed, chan360_find_kind(series->model));
    char *name = name_of(seed);
    const run_result_t result =
        has_failed ? shrink(&listing, name, &series->options) : (run_result_t){0};
    char *path = save(series, &listing, name, seed, &series->error);
    const bool saved = path != NULL;

    if (saved && has_failed) {
        report_failure(series, seed, path, result.cause.text);
    }
    free(path);
    free(name);
    listing_free(&listing);
    return saved;
}

static bool count_trial(void *context, uint64_t index, const void *result)
{
    series_t *series = context;
    const trial_t *trial = result;
    const bool has_failed = trial->result.outcome == RUN_FAILED;

    series->programs++;
    series->ticks += trial->result.counts.ticks;
    series->compared_bits += trial->result.counts.compared_bits;
    random_cells_add(&series->cells, &trial->cells);
    if (trial->result.outcome == RUN_ERROR) {
        series->has_error = true;
        series->error = trial->result.cause;
    } else if (has_failed || series->only_writes) {
        series->has_error = !keep_scenario(series, series->seed + index, has_failed);
    }
    return !series->has_error && json_array_size(series->failures) < MOST_FAILURES;
}

static void print_totals(const series_t *series)
{
    const size_t failed = json_array_size(series->failures);
    const char *engine = bench_engine_name(series->options.bench.engine);

    if (series->json) {
        json_t *object = json_object();

        json_object_set_new(object, "passed", json_boolean(failed == 0));
        put_text(object, "engine", engine);
        put_number(object, "programs", series->programs);
        put_number(object, "ticks", series->ticks);
        put_number(object, "compared_bits", series->compared_bits);
        random_cells_put(object, &series->cells);
        json_object_set(object, "failures", series->failures);
        print_json(stdout, object);
        putchar('\n');
    } else if (series->only_writes) {
        printf("Wrote %" PRIu64 " scenarios in %s\n", series->programs, series->folder);
    } else {
        printf("%s %" PRIu64 " of %" PRIu64 " random scenarios passed, from seed %" PRIu64
               "; %" PRIu64 " ticks on %s\n",
               failed == 0 ? "PASS" : "FAIL", series->programs - failed, series->programs,
               series->seed, series->ticks, engine);
    }
}

static status_t run_series(series_t *series)
{
    const tasks_t tasks = {
        .count = series->count,
        .result_size = sizeof(trial_t),
        .context = series,
        .work = try_seed,
        .collect = count_trial,
    };

    if (!workers_run(&tasks, series->only_writes ? 1 : series->jobs, &series->error) ||
        series->has_error) {
        return command_failed(&series->error);
    }
    if (series->shows_cells && !series->json) {
        random_cells_print(&series->cells);
    }
    print_totals(series);
    return json_array_size(series->failures) == 0 ? STATUS_PASSED : STATUS_FAILED;
}

static status_t execute(const arguments_t *arguments)
{
    series_t series;
    sim_error_t error;

    if (!read_series(&series, arguments, &error)) {
        return command_misused(&RANDOM_COMMAND, &error);
    }
    series.failures = json_array();

    const status_t status = run_series(&series);
    json_decref(series.failures);
    return status;
}

const command_t RANDOM_COMMAND = {
    .name = "random",
    .operands = "",
    .summary = "Runs generated scenarios against the rules and the oracle, and shrinks any failure",
    .example = "chan360 random --channel 2860 --seed 7 --count 5\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = execute,
};
