/* chan360 run: runs scenarios, and tells of them in the order in which they were named. */
#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>

#include "cli/commands.h"
#include "cli/progress.h"
#include "cli/run_groups.h"
#include "cli/run_json.h"
#include "cli/run_junit.h"
#include "cli/run_text.h"
#include "cli/sweep_table.h"
#include "support/cleanup.h"
#include "support/workers.h"

/* Where one scenario's results go. */
typedef struct {
    const run_request_t *request;
    const char *path;
    run_json_t *json; /* NULL: they are text */
    progress_t progress;
} audience_t;

/* What came of one file, however often it was run. */
typedef struct {
    status_t status; /* the worst */
    /* Of the first run that had that status. After a table of --set it has only its cause. */
    run_result_t result;
    double seconds;
} verdict_t;

/* All the files. */
typedef struct {
    const run_request_t *request;
    status_t worst;
    size_t passed;
    run_groups_t groups;
    junit_t junit;
} batch_t;

static const status_t STATUS_OF[] = {
    [RUN_PASSED] = STATUS_PASSED,
    [RUN_FAILED] = STATUS_FAILED,
    [RUN_ERROR] = STATUS_ERROR,
};

static void hear(void *context, const run_event_t *event)
{
    audience_t *audience = context;

    if (audience->json != NULL) {
        run_json_event(audience->json, event);
    } else {
        progress_erase(&audience->progress);
        run_text_event(audience->request, audience->path, event);
    }
}

static void show_progress(void *context, unsigned line, uint64_t time_ns)
{
    audience_t *audience = context;

    progress_show(&audience->progress, line, time_ns);
}

/* Tells a harmless difference from one that users of the Verilog would feel. */
static run_result_t run_rtl_alone(const run_request_t *request, const run_options_t *both,
                                  const char *path)
{
    run_options_t options = *both;

    options.bench.engine = BENCH_VERILATOR;
    options.writes_nothing = true;
    options.wave.path = NULL;
    options.flip.signal = NULL;
    options.listener = NULL;
    return sweep_run(&request->sweep, request->combination, path, &options);
}

static void add_run(verdict_t *verdict, const run_result_t *result)
{
    if (STATUS_OF[result->outcome] > verdict->status || verdict->result.tick_ns == 0) {
        *verdict = (verdict_t){.status = STATUS_OF[result->outcome], .result = *result};
    }
}

static run_result_t run_scenario(const run_request_t *request, const char *path)
{
    run_options_t options = request->options;
    audience_t audience = {
        .request = request,
        .path = path,
        .json = request->json ? run_json_open(request, path) : NULL,
        .progress = progress_start(),
    };

    options.listener = hear;
    options.progress = show_progress;
    options.context = &audience;

    const run_result_t result = sweep_run(&request->sweep, request->combination, path, &options);
    const bool diverged = result.first_signal != NULL;
    run_result_t alone;

    if (diverged) {
        (void)fflush(stdout);
        alone = run_rtl_alone(request, &options, path);
    }
    progress_erase(&audience.progress);
    if (audience.json != NULL) {
        run_json_close(audience.json, &result, diverged ? &alone : NULL);
    } else if (result.outcome != RUN_ERROR) {
        run_text_result(request, path, &result, diverged ? &alone : NULL);
    }
    (void)fflush(stdout);
    if (result.not_judged.text[0] != '\0') {
        (void)fprintf(stderr, "%s, so the run was not judged\n", result.not_judged.text);
    }
    if (result.outcome == RUN_ERROR) {
        (void)fprintf(stderr, "%s\n", result.cause.text);
    }
    return result;
}

/* A later pass shows only that it failed, and why. */
static run_result_t run_quietly(const run_request_t *request, const char *path, uint64_t pass)
{
    run_options_t options = request->options;

    options.writes_nothing = true;
    options.wave.path = NULL;

    const run_result_t result = sweep_run(&request->sweep, request->combination, path, &options);
    if (result.outcome != RUN_PASSED) {
        (void)fprintf(result.outcome == RUN_ERROR ? stderr : stdout, "pass %" PRIu64 ": %s\n", pass,
                      result.cause.text);
        (void)fflush(stdout);
    }
    return result;
}

/* A failure does not end the loop: failing gear is what a scope is for. The first Ctrl-C ends it
 * after the pass that is under way, and the second at once. */
static void repeat_scenario(const run_request_t *request, const char *path, verdict_t *verdict)
{
    uint64_t passes = 0;
    uint64_t failures = 0;

    cleanup_tolerate_interrupt();
    while (passes < request->passes && verdict->status != STATUS_ERROR &&
           !cleanup_was_interrupted()) {
        const run_result_t result = ++passes == 1 || request->json
                                        ? run_scenario(request, path)
                                        : run_quietly(request, path, passes);

        add_run(verdict, &result);
        failures += result.outcome == RUN_PASSED ? 0 : 1;
    }
    if (!request->json) {
        printf("%" PRIu64 " of %" PRIu64 " passes failed\n", failures, passes);
    }
    if (passes < request->passes && request->passes != UINT64_MAX &&
        verdict->status != STATUS_ERROR) {
        verdict->status = STATUS_ERROR;
        error_set(&verdict->result.cause, "interrupted after %" PRIu64 " passes", passes);
    }
}

static void run_combinations(const run_request_t *request, const char *path, verdict_t *verdict)
{
    for (run_request_t each = *request; each.combination < sweep_count(&request->sweep);
         each.combination++) {
        run_result_t result = run_scenario(&each, path);

        sweep_locate(&request->sweep, each.combination, &result.cause);
        add_run(verdict, &result);
    }
}

/* JSON has an object for each combination of --set, where text has a row. */
static void run_file(void *context, uint64_t index, void *result)
{
    const run_request_t *request = ((const batch_t *)context)->request;
    const char *path = request->arguments->operands[index];
    const progress_t progress = progress_start();
    verdict_t *verdict = result;

    if (sweep_count(&request->sweep) > 1 && !request->json) {
        verdict->status =
            sweep_table_run(&request->sweep, path, &request->options, &verdict->result.cause);
    } else if (request->passes == 1) {
        run_combinations(request, path, verdict);
    } else {
        repeat_scenario(request, path, verdict);
    }
    verdict->seconds = progress_seconds(&progress);
}

static bool count_file(void *context, uint64_t index, const void *result)
{
    batch_t *batch = context;
    const char *path = batch->request->arguments->operands[index];
    const verdict_t *verdict = result;

    batch->worst = verdict->status > batch->worst ? verdict->status : batch->worst;
    batch->passed += verdict->status == STATUS_PASSED ? 1 : 0;
    if (verdict->result.first_signal != NULL) {
        run_groups_add(&batch->groups, verdict->result.first_signal, path);
    }
    junit_add(&batch->junit, path, verdict->status, verdict->result.cause.text, verdict->seconds);
    return true;
}

/* A later scenario may read what this one writes, and one that comes through a pipe can be read
 * only once. */
static bool must_run_alone(void *context, uint64_t index)
{
    const run_request_t *request = ((const batch_t *)context)->request;
    const char *path = request->arguments->operands[index];
    struct stat file;
    scenario_t scenario;
    sim_error_t error;

    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode) ||
        !sweep_read_scenario(&request->sweep, 0, path, request->options.output_folder, &scenario,
                             &error)) {
        return true;
    }

    const bool writes = scenario_has_outputs(&scenario);

    scenario_free(&scenario);
    return writes;
}

/* A --set must fit every scenario before any of them runs. */
static bool check_sweep(const run_request_t *request, sim_error_t *error)
{
    const arguments_t *arguments = request->arguments;

    for (size_t i = 0; request->sweep.list_count != 0 && i < arguments->operand_count; i++) {
        if (!sweep_check(&request->sweep, arguments->operands[i], request->options.output_folder,
                         error)) {
            return false;
        }
    }
    return true;
}

/* The files that were not reached count as errors. */
static void break_off(batch_t *batch, const sim_error_t *error)
{
    const arguments_t *arguments = batch->request->arguments;

    batch->worst = command_failed(error);
    for (size_t i = batch->junit.count; i < arguments->operand_count; i++) {
        junit_add(&batch->junit, arguments->operands[i], STATUS_ERROR, error->text, 0);
    }
}

/* Returns the worst status. */
static status_t run_scenarios(const run_request_t *request)
{
    const size_t count = request->arguments->operand_count;
    const bool has_one_turn = request->options.bench.engine == BENCH_BOARD || request->passes != 1;
    batch_t batch = {.request = request};
    const tasks_t tasks = {
        .count = count,
        .result_size = sizeof(verdict_t),
        .context = &batch,
        .work = run_file,
        .collect = count_file,
        .is_solitary = must_run_alone,
    };
    sim_error_t error;

    if (request->junit_path != NULL && !junit_check(request, &error)) {
        return command_failed(&error);
    }
    if (!check_sweep(request, &error) ||
        !workers_run(&tasks, has_one_turn ? 1 : request->jobs, &error)) {
        break_off(&batch, &error);
    } else if (count > 1 && !request->json) {
        run_groups_print(&batch.groups);
        printf("%zu of %zu scenarios passed\n", batch.passed, count);
    }
    if (request->junit_path != NULL && !junit_write(&batch.junit, request, &error)) {
        batch.worst = command_failed(&error);
    }
    junit_free(&batch.junit);
    run_groups_free(&batch.groups);
    return batch.worst;
}

static status_t run(const arguments_t *arguments)
{
    run_request_t request;
    sim_error_t error;
    const status_t status = run_request_read(&request, arguments, &error)
                                ? run_scenarios(&request)
                                : command_misused(&RUN_COMMAND, &error);

    run_request_free(&request);
    return status;
}

const command_t RUN_COMMAND = {
    .name = "run",
    .operands = "FILE.chan...",
    .summary = "Runs scenarios, and prints each condition code and CSW in words",
    .example = "chan360 run examples/tape-round-trip.chan --wave tape.vcd\n",
    .options = RUN_OPTIONS,
    .option_count = RUN_OPTION_COUNT,
    .execute = run,
};
