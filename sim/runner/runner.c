#include "runner/runner.h"

#include <stdlib.h>
#include <string.h>

#include "runner/interval_watch.h"
#include "runner/meanings.h"
#include "runner/oracle_watch.h"
#include "runner/rule_watch.h"
#include "runner/signal_watch.h"
#include "support/memory.h"
#include "wave/layout.h"

static void fill(chan360_storage_t *storage, const statement_t *statement)
{
    uint8_t *bytes = memory_new(statement->length, sizeof *bytes);

    memset(bytes, statement->value, statement->length);
    chan360_storage_write(storage, statement->address, bytes, statement->length);
    free(bytes);
}

static chan360_fault_t *fault_of(const run_t *run, const statement_t *statement)
{
    return &run->machine->faults[statement - run->scenario->statements];
}

/* A fault that never came about would let its scenario pass for the wrong reason. */
static void conclude_statement(run_t *run, const statement_t *statement)
{
    run->statement = statement;
    if (statement->kind == STATEMENT_EXPECT_VIOLATION) {
        run_expectation(run);
    } else if (statement->kind == STATEMENT_EXPECT_ORACLE) {
        run->result.expectations++; /* a disagreement has been reported where it arose */
        run->result.expectations_held += run->result.oracle_disagrees ? 0 : 1;
    } else if (statement->kind == STATEMENT_FAULT && !run->waives_faults &&
               fault_of(run, statement)->step < CHAN360_FAULT_ACTIVE) {
        run_fail(run, EVENT_FAILURE, "the run ended before this fault began");
    }
}

/* Returns whether the run can go on. The parser has seen to it that addresses lie in storage. */
static bool execute(run_t *run, const statement_t *statement)
{
    chan360_system_t *system = &run->machine->system;
    chan360_storage_t *storage = &system->storage;

    run->statement = statement;
    if (run->options->begins != NULL) {
        run->options->begins(run->options->context, statement);
    }
    switch (statement->kind) {
    case STATEMENT_STORE:
        chan360_storage_write(storage, statement->address, statement->bytes, statement->length);
        break;
    case STATEMENT_FILL:
        fill(storage, statement);
        break;
    case STATEMENT_KEY:
        chan360_storage_set_key(storage, statement->address,
                                (chan360_key_t){statement->value, statement->fetch_protected});
        break;
    case STATEMENT_DUMP:
        return run_dump(run);
    case STATEMENT_SIO:
        return run_instruction(run, CHAN360_START_IO);
    case STATEMENT_TIO:
        return run_instruction(run, CHAN360_TEST_IO);
    case STATEMENT_HIO:
        return run_instruction(run, CHAN360_HALT_IO);
    case STATEMENT_TCH:
        return run_instruction(run, CHAN360_TEST_CHANNEL);
    case STATEMENT_STIDC:
        return run_instruction(run, CHAN360_STORE_CHANNEL_ID);
    case STATEMENT_IPL:
        return run_ipl(run);
    case STATEMENT_RESET:
        return run_reset(run);
    case STATEMENT_WAIT:
        return run_wait(run);
    case STATEMENT_RUN:
        return run_for_time(run);
    case STATEMENT_DRAIN:
        return run_drain(run);
    case STATEMENT_SENSE:
        return run_sense(run);
    case STATEMENT_SCAN:
        return run_scan(run);
    case STATEMENT_CPU:
        chan360_system_switch_cpu(system, statement->value, statement->address);
        break;
    case STATEMENT_SET:
        chan360_system_set(system, statement->channel, statement->signal, statement->level);
        return run_for_time(run);
    case STATEMENT_PRESS:
        return run_press(run);
    case STATEMENT_FAULT:
        chan360_system_add_fault(system, statement->channel, fault_of(run, statement),
                                 &statement->fault);
        break;
    case STATEMENT_STORAGE_FAULT:
        chan360_storage_spoil(storage, statement->address);
        break;
    case STATEMENT_EXPECT_SENSE:
    case STATEMENT_EXPECT_UNITS:
    case STATEMENT_EXPECT_SIGNAL:
    case STATEMENT_EXPECT_PULSES:
    case STATEMENT_EXPECT_INTERVAL:
    case STATEMENT_EXPECT_CC:
    case STATEMENT_EXPECT_CSW:
    case STATEMENT_EXPECT_MEM:
    case STATEMENT_EXPECT_DEVICE:
        return run_expectation(run);
    case STATEMENT_EXPECT_VIOLATION:
    case STATEMENT_EXPECT_ORACLE:
    case STATEMENT_WAIVE:
    case STATEMENT_WAIVE_FAULTS:
        break; /* these are about the whole run */
    }
    return true;
}

static void execute_all(run_t *run)
{
    const scenario_t *scenario = run->scenario;

    run->rules = rule_watch_open(run);
    run->signals = signal_watch_open(run);
    run->intervals = interval_watch_open(run);
    run->oracle = oracle_watch_open(run);

    bool going = run_power_on(run);
    for (size_t i = 0; going && i < scenario->statement_count; i++) {
        going = execute(run, &scenario->statements[i]);
        if (going) {
            oracle_watch_statement(run->oracle, &scenario->statements[i]);
        }
    }
    rule_watch_close(run->rules);
    oracle_watch_close(run->oracle);
    for (size_t i = 0; going && i < scenario->statement_count; i++) {
        conclude_statement(run, &scenario->statements[i]);
    }
    signal_watch_close(run->signals);
    interval_watch_close(run->intervals);
}

static void observe_lines(run_t *run, const bench_t *bench)
{
    const chan360_system_t *system = &run->machine->system;

    for (uint8_t i = 0; i < system->channel_count; i++) {
        const uint8_t channel = system->numbers[i];

        history_observe(&run->histories[channel], bench_leading_state(bench, channel),
                        bench_time_ns(bench));
    }
    rule_watch_observe(run->rules);
    signal_watch_observe(run->signals);
}

static void observe(void *context, const bench_t *bench)
{
    run_t *run = context;
    const bench_options_t *callers = &run->options->bench;

    if (!bench_is_idle(bench)) {
        observe_lines(run, bench);
    }
    interference_observe(&run->result.interference, bench);
    interval_watch_observe(run->intervals);
    oracle_watch_observe(run->oracle);
    if (run->waveform != NULL) {
        waveform_observe(run->waveform, bench);
    }
    if (callers->observer != NULL) {
        callers->observer(callers->observer_context, bench);
    }
}

static bool plan_flip(const run_t *run, sim_error_t *error)
{
    const run_flip_t *flip = &run->options->flip;

    if (flip->signal == NULL || bench_flip(run->bench, flip->channel, flip->signal,
                                           meaning_in_ticks(flip->time_ns), error)) {
        return true;
    }
    return error_set(error, "%s: --flip: %s", run->scenario->path, error->text);
}

static bool check_outputs(const run_t *run, sim_error_t *error)
{
    const char *wave = run->options->wave.path;
    char *layout = wave != NULL ? wave_layout_path(wave) : NULL;
    const bool replaces_input = wave != NULL && (scenario_reads(run->scenario, wave) ||
                                                 scenario_reads(run->scenario, layout));

    free(layout);
    if (replaces_input) {
        return error_set(error, "%s: the waveform %s or its layout would replace an input",
                         run->scenario->path, wave);
    }
    return scenario_check_outputs(run->scenario, run->output_folder, error);
}

static bool open_waveform(run_t *run, sim_error_t *error)
{
    if (run->options->wave.path == NULL) {
        return true;
    }
    run->waveform = waveform_open(&run->options->wave, run->bench, &run->machine->externals, error);
    return run->waveform != NULL;
}

static bool prepare(run_t *run, sim_error_t *error)
{
    bench_options_t options = run->options->bench;

    run->machine = machine_open(run->scenario, run->output_folder, error);
    if (run->machine == NULL) {
        return false;
    }
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (run->machine->kinds[channel] != NULL) {
            run->histories[channel] = history_start(run->machine->kinds[channel]);
        }
    }
    run->result.interference = interference_start(run->machine->kinds);
    options.observer = observe;
    options.observer_context = run;
    options.observe_every_tick = options.observe_every_tick || run->options->wave.path != NULL ||
                                 interval_watch_needs_every_tick(run->scenario);
    run->bench = bench_open(&run->machine->system, run->machine->kinds, &options, error);
    return run->bench != NULL && plan_flip(run, error) && oracle_watch_accepts(run, error) &&
           open_waveform(run, error);
}

/* A run that failed still leaves its waveform and media, which show how far it came. */
static void conclude(run_t *run)
{
    sim_error_t error;

    run->result.counts = *bench_counts(run->bench);
    run->result.simulated_ns = bench_time_ns(run->bench);
    if (run->waveform != NULL && !waveform_close(run->waveform, run->bench, &error)) {
        run_abort(run, &error);
    }
    if (!externals_kept_going(&run->machine->externals, run->scenario->path, &error)) {
        run_abort(run, &error);
    }
    if (run->result.outcome != RUN_ERROR && !run->options->writes_nothing &&
        !machine_save(run->machine, &error)) {
        run_abort(run, &error);
    }
    if (bench_flip_pending(run->bench)) {
        error_set(&error, "%s: --flip: the run ended at %s, before %s", run->scenario->path,
                  meaning_of_time(run->result.simulated_ns).text,
                  meaning_of_time(run->options->flip.time_ns).text);
        run_abort(run, &error);
    }
}

run_result_t runner_run(const scenario_t *scenario, const run_options_t *options)
{
    run_t run = {
        .scenario = scenario,
        .options = options,
        .output_folder = options->output_folder != NULL ? options->output_folder : ".",
        .result.tick_ns = CHAN360_TICK_NS,
    };
    sim_error_t error;
    const bool may_write = check_outputs(&run, &error);

    if (may_write && options->bench.engine == BENCH_BOARD) {
        run_on_board(&run);
    } else if (may_write && prepare(&run, &error)) {
        execute_all(&run);
        conclude(&run);
    } else {
        run_abort(&run, &error);
    }
    if (run.bench != NULL) {
        bench_close(run.bench);
    }
    if (run.machine != NULL) {
        machine_close(run.machine);
    }
    return run.result;
}

run_result_t runner_run_file(const char *path, const run_options_t *options)
{
    run_result_t result = {.outcome = RUN_ERROR, .tick_ns = CHAN360_TICK_NS};
    scenario_t scenario;

    if (scenario_read(&scenario, path, &result.cause)) {
        result = runner_run(&scenario, options);
        scenario_free(&scenario);
    }
    return result;
}
