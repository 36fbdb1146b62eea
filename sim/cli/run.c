/* chan360 run: runs scenarios, one after another. */
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/progress.h"
#include "cli/run_groups.h"
#include "cli/run_json.h"
#include "cli/run_text.h"
#include "cli/sweep_table.h"

/* Where one scenario's results go. */
typedef struct {
    const run_request_t *request;
    const char *path;
    run_json_t *json; /* NULL: they are text */
    progress_t progress;
} audience_t;

static const status_t STATUS_OF[] = {
    [RUN_PASSED] = STATUS_PASSED,
    [RUN_FAILED] = STATUS_FAILED,
    [RUN_ERROR] = STATUS_ERROR,
};

static volatile sig_atomic_t interrupted;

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

static status_t run_scenario(const run_request_t *request, const char *path, run_groups_t *groups)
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
        run_groups_add(groups, result.first_signal, path);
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
    return STATUS_OF[result.outcome];
}

static void note_interrupt(int number)
{
    (void)number;
    interrupted = 1;
}

/* A later pass shows only that it failed, and why. */
static status_t run_quietly(const run_request_t *request, const char *path, uint64_t pass)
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
    return STATUS_OF[result.outcome];
}

/* A failure does not end the loop: failing gear is what a scope is for. The first Ctrl-C ends it
 * after the pass that is under way, and the second at once. */
static status_t repeat_scenario(const run_request_t *request, const char *path,
                                run_groups_t *groups)
{
    const struct sigaction action = {.sa_handler = note_interrupt,
                                     .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    status_t worst = STATUS_PASSED;
    uint64_t passes = 0;
    uint64_t failures = 0;

    (void)sigaction(SIGINT, &action, NULL);
    while (passes < request->passes && worst != STATUS_ERROR && interrupted == 0) {
        const status_t status = ++passes == 1 || request->json ? run_scenario(request, path, groups)
                                                               : run_quietly(request, path, passes);

        worst = status > worst ? status : worst;
        failures += status == STATUS_PASSED ? 0 : 1;
    }
    if (!request->json) {
        printf("%" PRIu64 " of %" PRIu64 " passes failed\n", failures, passes);
    }
    return passes < request->passes && request->passes != UINT64_MAX ? STATUS_ERROR : worst;
}

/* JSON has an object for each combination, where text has a row. */
static status_t run_combinations(const run_request_t *request, const char *path,
                                 run_groups_t *groups)
{
    run_request_t each = *request;
    status_t worst = STATUS_PASSED;

    for (; each.combination < sweep_count(&request->sweep); each.combination++) {
        const status_t status = run_scenario(&each, path, groups);

        worst = status > worst ? status : worst;
    }
    return worst;
}

static status_t run_file(const run_request_t *request, const char *path, run_groups_t *groups)
{
    if (sweep_count(&request->sweep) > 1) {
        return request->json ? run_combinations(request, path, groups)
                             : sweep_table_run(&request->sweep, path, &request->options);
    }
    return request->passes == 1 ? run_scenario(request, path, groups)
                                : repeat_scenario(request, path, groups);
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

/* Returns the worst status. */
static status_t run_scenarios(const run_request_t *request)
{
    const arguments_t *arguments = request->arguments;
    status_t worst = STATUS_PASSED;
    run_groups_t groups = {0};
    size_t passed = 0;
    sim_error_t error;

    if (!check_sweep(request, &error)) {
        return command_failed(&error);
    }
    for (size_t i = 0; i < arguments->operand_count; i++) {
        const status_t status = run_file(request, arguments->operands[i], &groups);

        worst = status > worst ? status : worst;
        passed += status == STATUS_PASSED ? 1 : 0;
    }
    if (arguments->operand_count > 1 && !request->json) {
        run_groups_print(&groups);
        printf("%zu of %zu scenarios passed\n", passed, arguments->operand_count);
    }
    run_groups_free(&groups);
    return worst;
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
