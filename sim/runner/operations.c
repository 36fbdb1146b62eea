/* The statements that take time. */
#include <inttypes.h>

#include "runner/divergence.h"
#include "runner/meanings.h"
#include "runner/oracle_watch.h"
#include "runner/run.h"
#include "runner/watchdog.h"

enum {
    STEPS_PER_PROGRESS = 1024,
    CSW_STORED = 1, /* the condition code */
    PSW_ADDRESS = 0,
    CALM_TICKS = CHAN360_TICKS(20000), /* with nothing owed, after which a drain is over */
};

static const uint64_t NO_DEADLINE = UINT64_MAX;

typedef bool condition_t(const run_t *run);

static uint64_t ticks_so_far(const run_t *run)
{
    return bench_counts(run->bench)->ticks;
}

static bool diverge(run_t *run)
{
    sim_error_t text;

    run->result.first_signal = divergence_first_signal(run->bench);
    error_set(&text, "the twins diverge at %s, %s tick %" PRIu64,
              meaning_of_time(bench_time_ns(run->bench)).text,
              bench_diverged_in_stall(run->bench) ? "in a stall after" : "in", ticks_so_far(run));
    return run_fail(run, EVENT_DIVERGENCE, text.text);
}

/* One step of the bench, which goes no further than the tick `limit`. */
static bool step(run_t *run, uint64_t limit)
{
    const run_options_t *options = run->options;
    sim_error_t error;

    if (++run->steps % STEPS_PER_PROGRESS == 0 && options->progress != NULL) {
        options->progress(options->context, run->statement != NULL ? run->statement->line : 0,
                          bench_time_ns(run->bench));
    }

    const bench_outcome_t outcome = bench_advance(run->bench, limit - ticks_so_far(run), &error);
    if (outcome == BENCH_FAILED) {
        return run_abort(run, &error);
    }
    return outcome == BENCH_RUNNING || diverge(run);
}

static bool is_ipl(const run_t *run)
{
    return run->statement != NULL && run->statement->kind == STATEMENT_IPL;
}

/* A channel that fails to load stores no CSW, so the cause is read from it and its interface. */
static bool fail_ipl(run_t *run, const char *symptom)
{
    const statement_t *statement = run->statement;
    const uint8_t status = run->histories[statement->channel].channel_status;
    sim_error_t text;

    error_set(&text, "%s failed: %s%s%s; %s", meaning_of_statement(statement).text,
              meaning_of_channel_status(status).text, status != 0 ? "; " : "",
              meaning_of_selection(&run->histories[statement->channel].units[statement->unit]).text,
              symptom);
    return run_fail(run, EVENT_FAILURE, text.text);
}

static bool fail_stuck(run_t *run, const char *symptom)
{
    sim_error_t text;

    if (is_ipl(run)) {
        return fail_ipl(run, symptom);
    }
    error_set(&text, "%s is stuck at %s: %s", meaning_of_statement(run->statement).text,
              meaning_of_time(bench_time_ns(run->bench)).text, symptom);
    return run_fail(run, EVENT_FAILURE, text.text);
}

/* Runs until the condition holds or the deadline has come. Fails if it never can hold. */
static bool run_until(run_t *run, condition_t *holds, uint64_t deadline)
{
    watchdog_t *watchdog = watchdog_open(run->bench, &run->machine->system, run->histories);
    bool going = true;

    while (going && !holds(run) && ticks_so_far(run) < deadline) {
        const char *symptom = watchdog_check(watchdog);
        const uint64_t due = watchdog_due(watchdog);

        going =
            symptom != NULL ? fail_stuck(run, symptom) : step(run, due < deadline ? due : deadline);
    }
    watchdog_close(watchdog);
    return going;
}

static bool cpu_is_free(const run_t *run)
{
    return !chan360_system_cpu_busy(&run->machine->system);
}

static bool interruption_is_requested(const run_t *run)
{
    uint8_t channel = 0;

    return chan360_system_interruption(&run->machine->system, &channel);
}

static bool channels_are_operational(const run_t *run)
{
    const chan360_system_t *system = &run->machine->system;

    for (uint8_t i = 0; i < system->channel_count; i++) {
        if (!run->histories[system->numbers[i]].interfaces[0].out.operational_out) {
            return false;
        }
    }
    return true;
}

bool run_operation(run_t *run, chan360_cpu_operation_t operation, uint8_t channel,
                   chan360_cpu_result_t *result)
{
    chan360_system_t *system = &run->machine->system;

    oracle_watch_begin(run->oracle, operation, channel, run->statement->unit);
    chan360_system_begin(system, operation, channel, run->statement->unit);
    if (!run_until(run, cpu_is_free, NO_DEADLINE)) {
        return false;
    }
    *result = chan360_system_cpu_result(system);
    oracle_watch_end(run->oracle, *result);
    return true;
}

static bool channel_requests(const run_t *run)
{
    return run->machine->system.channels[run->statement->channel].interrupt_request;
}

bool run_until_requested(run_t *run)
{
    return run_until(run, channel_requests, NO_DEADLINE);
}

static bool unit_has_ended(const run_t *run)
{
    return run->histories[run->statement->channel].units[run->statement->unit].status != 0;
}

bool run_until_ended(run_t *run)
{
    return run_until(run, unit_has_ended, NO_DEADLINE);
}

static const uint8_t *doubleword_at(const run_t *run, uint8_t channel, uint32_t address)
{
    return run_low_storage(run, channel, address, CHAN360_DOUBLEWORD);
}

static uint64_t deadline_of(const run_t *run)
{
    return ticks_so_far(run) + meaning_in_ticks(run->statement->time_ns);
}

bool run_power_on(run_t *run)
{
    return step(run, 1) && run_until(run, channels_are_operational, NO_DEADLINE);
}

bool run_instruction(run_t *run, chan360_cpu_operation_t operation)
{
    run_event_t event = {.kind = EVENT_INSTRUCTION};

    if (!run_operation(run, operation, run->statement->channel, &event.cpu)) {
        return false;
    }
    run->instruction = run->statement;
    run->condition_code = event.cpu.condition_code;
    if (event.cpu.condition_code == CSW_STORED && operation != CHAN360_TEST_CHANNEL) {
        event.bytes = doubleword_at(run, run->statement->channel, CHAN360_CSW_ADDRESS);
    }
    if (event.cpu.condition_code == 0 && operation == CHAN360_STORE_CHANNEL_ID) {
        event.channel_id =
            run_low_storage(run, run->statement->channel, CHAN360_CHANNEL_ID_ADDRESS, CHAN360_WORD);
    }
    run_announce(run, event);
    return true;
}

bool run_ipl(run_t *run)
{
    history_t *history = &run->histories[run->statement->channel];
    const uint64_t earlier_selections = history->selections;
    const uint64_t earlier_bytes = history->bytes;
    run_event_t event = {.kind = EVENT_IPL,
                         .bytes = doubleword_at(run, run->statement->channel, PSW_ADDRESS)};

    history_forget(history, run->statement->unit);
    history->channel_status = 0;
    if (!run_operation(run, CHAN360_IPL, run->statement->channel, &event.cpu)) {
        return false;
    }
    if (event.cpu.condition_code != 0) {
        return fail_ipl(run, "the channel is off line, or gave a condition code other than 0");
    }
    event.commands = history->selections - earlier_selections;
    event.data_bytes = history->bytes - earlier_bytes;
    run_announce(run, event);
    return true;
}

bool run_reset(run_t *run)
{
    run_event_t event = {.kind = EVENT_RESET};

    if (!run_operation(run, CHAN360_SYSTEM_RESET, 0, &event.cpu) ||
        !run_until(run, channels_are_operational, NO_DEADLINE)) {
        return false;
    }
    run_announce(run, event);
    return true;
}

static bool take_interruption(run_t *run, uint8_t channel)
{
    run_event_t event = {.kind = EVENT_INTERRUPTION};

    if (!run_operation(run, CHAN360_TAKE_INTERRUPTION, channel, &event.cpu)) {
        return false;
    }
    event.bytes = doubleword_at(run, channel, CHAN360_CSW_ADDRESS);
    run->interrupted = true;
    run->interruption = event.cpu;
    run_announce(run, event);
    return true;
}

bool run_wait(run_t *run)
{
    uint8_t channel = 0;

    if (!run_until(run, interruption_is_requested,
                   run->statement->timed ? deadline_of(run) : NO_DEADLINE)) {
        return false;
    }
    if (!chan360_system_interruption(&run->machine->system, &channel)) {
        sim_error_t text;

        error_set(&text, "wait saw no interruption in %s",
                  meaning_of_time(run->statement->time_ns).text);
        return run_fail(run, EVENT_FAILURE, text.text);
    }
    return take_interruption(run, channel);
}

static bool something_is_owed(const run_t *run)
{
    const chan360_system_t *system = &run->machine->system;

    for (uint8_t i = 0; i < system->channel_count; i++) {
        const uint8_t channel = system->numbers[i];
        const void *state = bench_leading_state(run->bench, channel);
        uint32_t address = 0;

        if (run->machine->kinds[channel]->ccw_address(state, &address)) {
            return true;
        }
    }
    return interruption_is_requested(run) || chan360_system_units_owe_status(system);
}

static bool nothing_is_on_its_way(const run_t *run)
{
    return interruption_is_requested(run) || !something_is_owed(run);
}

bool run_drain(run_t *run)
{
    uint8_t channel = 0;
    bool going = true;

    do {
        going = run_until(run, nothing_is_on_its_way, NO_DEADLINE);
        if (going && chan360_system_interruption(&run->machine->system, &channel)) {
            going = take_interruption(run, channel);
        }
        going = going && run_until(run, something_is_owed, ticks_so_far(run) + CALM_TICKS);
    } while (going && something_is_owed(run));
    return going;
}

bool run_for_time(run_t *run)
{
    return run_pause(run, run->statement->time_ns);
}

bool run_pause(run_t *run, uint64_t time_ns)
{
    const uint64_t deadline = ticks_so_far(run) + meaning_in_ticks(time_ns);
    bool going = true;

    while (going && ticks_so_far(run) < deadline) {
        going = step(run, deadline);
    }
    return going;
}

/* The button is left alone for as long again, so that the next press is another. */
bool run_press(run_t *run)
{
    const statement_t *press = run->statement;

    chan360_system_set(&run->machine->system, press->channel, press->signal, 1);
    if (!run_for_time(run)) {
        return false;
    }
    chan360_system_set(&run->machine->system, press->channel, press->signal, 0);
    return run_for_time(run);
}
