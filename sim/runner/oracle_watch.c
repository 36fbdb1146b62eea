/* The steps are read straight from the tags. The monitor's would not do: they do not say when
 * status is accepted, and they may come late, after the CPU has had its answer. */
#include "runner/oracle_watch.h"

#include <stdlib.h>

#include "oracle/referee.h"
#include "support/memory.h"

typedef struct {
    levels_t levels;
    bool selecting; /* from address out to the command */
} interface_watch_t;

struct oracle_watch {
    run_t *run;
    referee_t *referee;
    interface_watch_t interfaces[CHAN360_MAX_CHANNELS][CHAN360_MAX_INTERFACES];
};

static const oracle_operation_t OPERATIONS[] = {
    [CHAN360_START_IO] = ORACLE_START_IO,
    [CHAN360_TEST_IO] = ORACLE_TEST_IO,
    [CHAN360_HALT_IO] = ORACLE_HALT_IO,
    [CHAN360_TEST_CHANNEL] = ORACLE_TEST_CHANNEL,
    [CHAN360_IPL] = ORACLE_IPL,
    [CHAN360_SYSTEM_RESET] = ORACLE_RESET,
    [CHAN360_TAKE_INTERRUPTION] = ORACLE_INTERRUPTION,
    [CHAN360_STORE_CHANNEL_ID] = ORACLE_STORE_CHANNEL_ID,
};

static bool expects_oracle(const scenario_t *scenario)
{
    for (size_t i = 0; i < scenario->statement_count; i++) {
        if (scenario->statements[i].kind == STATEMENT_EXPECT_ORACLE) {
            return true;
        }
    }
    return false;
}

bool oracle_watch_accepts(const run_t *run, sim_error_t *error)
{
    return !expects_oracle(run->scenario) || referee_covers(run->scenario, error);
}

oracle_watch_t *oracle_watch_open(run_t *run)
{
    if (!(run->options->oracle || expects_oracle(run->scenario)) ||
        !referee_covers(run->scenario, &run->result.not_judged)) {
        return NULL;
    }

    oracle_watch_t *watch = memory_new(1, sizeof *watch);
    watch->run = run;
    watch->referee =
        referee_open(run->scenario, run->machine->system.storage.bytes, run->options->cells);
    return watch;
}

static bool is_judging(const oracle_watch_t *watch)
{
    return watch != NULL && !watch->run->result.oracle_disagrees;
}

static void report(const oracle_watch_t *watch)
{
    const char *disagreement = referee_disagreement(watch->referee);

    if (disagreement != NULL) {
        watch->run->result.oracle_disagrees = true;
        run_fail(watch->run, EVENT_FAILURE, disagreement);
    }
}

/* The interfaces */

static bool is_up(levels_t levels, line_t line)
{
    return (levels.up & LINE(line)) != 0;
}

/* What service out or command out means. Returns false if it answers nothing. */
static bool decode_answer(interface_watch_t *interface, levels_t now, bool accepts,
                          oracle_step_t *step)
{
    if (is_up(now, STATUS_IN)) {
        step->kind = accepts ? ORACLE_ACCEPTANCE : ORACLE_STACKING;
    } else if (is_up(now, SERVICE_IN)) {
        step->kind = accepts ? ORACLE_DATA : ORACLE_STOP;
    } else if (is_up(now, ADDRESS_IN) && interface->selecting) {
        step->kind = ORACLE_COMMAND;
        step->byte = step->byte_out;
    } else {
        step->kind = ORACLE_RECONNECTION;
    }
    interface->selecting = false;
    return (now.up & IN_TAGS) != 0;
}

/* Returns whether the change of the lines is a step. */
static bool decode(interface_watch_t *interface, levels_t now, oracle_step_t *step)
{
    const levels_t was = interface->levels;
    const levels_t rose = {.up = now.up & ~was.up};
    const levels_t fell = {.up = was.up & ~now.up};
    const bool was_selecting = interface->selecting;

    *step = (oracle_step_t){
        .byte = (uint8_t)now.in.bits,
        .byte_out = (uint8_t)now.out.bits,
        .bad_parity = bus_has_bad_parity(now.in) && bus_has_bad_parity(was.in),
        .bad_parity_out = bus_has_bad_parity(now.out),
        .asks_for_data = is_up(now, SERVICE_IN),
        .chaining = is_up(now, SUPPRESS_OUT),
    };
    if (!is_up(now, OPERATIONAL_OUT)) {
        step->kind = is_up(now, SUPPRESS_OUT) ? ORACLE_SELECTIVE_RESET : ORACLE_SYSTEM_RESET;
        interface->selecting = false;
        return is_up(fell, OPERATIONAL_OUT) || is_up(fell, SUPPRESS_OUT);
    }
    if (is_up(rose, OPERATIONAL_OUT)) {
        step->kind = ORACLE_END_OF_RESET;
        return true;
    }
    if (is_up(rose, ADDRESS_OUT)) {
        interface->selecting = !is_up(was, OPERATIONAL_IN);
        step->kind = interface->selecting ? ORACLE_SELECTION : ORACLE_DISCONNECT;
        step->byte = step->byte_out;
        return true;
    }
    if (is_up(fell, ADDRESS_OUT) && !is_up(now, OPERATIONAL_IN)) {
        interface->selecting = false; /* it has been cancelled */
    }
    if (was_selecting && is_up(rose, SELECT_IN)) {
        interface->selecting = false;
        step->kind = ORACLE_NO_UNIT;
        return true;
    }
    if (was_selecting && is_up(fell, SELECT_OUT) && is_up(was, STATUS_IN)) {
        interface->selecting = false;
        step->kind = ORACLE_SHORT_BUSY;
        step->byte = (uint8_t)was.in.bits;
        return true;
    }
    return (rose.up & ANSWER_TAGS) != 0 &&
           decode_answer(interface, now, is_up(rose, SERVICE_OUT), step);
}

static oracle_fault_t classify_bad_parity(levels_t now)
{
    if (is_up(now, ADDRESS_IN)) {
        return ORACLE_FAULT_ON_INTERFACE;
    }
    return is_up(now, STATUS_IN) ? ORACLE_FAULT_OF_UNIT : ORACLE_FAULT_IN_DATA;
}

/* Returns whether the channel can notice it. Only the units see bus out's fault, and request in can
 * do no more than delay or hasten a poll. */
static bool classify(const chan360_fault_plan_t *plan, levels_t now, oracle_fault_t *fault)
{
    *fault = ORACLE_FAULT_ON_INTERFACE;
    switch (plan->kind) {
    case CHAN360_FAULT_UABO_PARITY:
        *fault = ORACLE_FAULT_FROM_CPU;
        return true;
    case CHAN360_FAULT_BUS_IN_PARITY:
        *fault = classify_bad_parity(now);
        return true;
    case CHAN360_FAULT_DISCONNECT_IN:
        *fault = ORACLE_FAULT_OF_UNIT;
        return true;
    case CHAN360_FAULT_ADDRESS:
        return is_up(now, ADDRESS_IN);
    case CHAN360_FAULT_BUS_OUT_PARITY:
        return false;
    default:
        return plan->line != CHAN360_REQUEST_IN;
    }
}

static void tell_fault(const oracle_watch_t *watch, uint8_t channel,
                       const chan360_fault_plan_t *plan, levels_t now)
{
    oracle_fault_t fault = ORACLE_FAULT_ON_INTERFACE;

    if (classify(plan, now, &fault)) {
        referee_fault(watch->referee, channel, plan->interface, fault);
    }
}

static bool has_bad_parity(uint8_t byte, bool parity)
{
    return bus_has_bad_parity(
        (bus_t){.bits = (uint16_t)(byte | (parity ? BUS_PARITY : 0)), .known = BUS_ALL});
}

/* Adds the marks and bus 1, which are no part of the levels. */
static void tell_step(const oracle_watch_t *watch, uint8_t channel, uint8_t number,
                      oracle_step_t step)
{
    const chan360_ports_t *ports = bench_leading_state(watch->run->bench, channel);
    const chan360_bus_in_t *in = CHAN360_BUS(&ports->in, number);
    const chan360_bus_out_t *out = CHAN360_BUS(&ports->out, number);

    step.interface = number;
    step.is_marked = in->mark_0_in;
    step.second = (oracle_second_byte_t){
        .is_wanted = in->mark_1_in,
        .is_moved = out->mark_1_out,
        .byte = in->bus_1_in,
        .byte_out = out->bus_1_out,
        .bad_parity = has_bad_parity(in->bus_1_in, in->bus_1_in_parity),
        .bad_parity_out = has_bad_parity(out->bus_1_out, out->bus_1_out_parity),
    };
    referee_step(watch->referee, channel, step);
}

static void observe_interface(oracle_watch_t *watch, uint8_t channel, uint8_t number)
{
    const run_t *run = watch->run;
    interface_watch_t *interface = &watch->interfaces[channel][number];
    const levels_t now = levels_of_interface(bench_leading_state(run->bench, channel), number);
    oracle_step_t step;

    for (const chan360_fault_t *fault = run->machine->system.channels[channel].faults;
         fault != NULL; fault = fault->next) {
        if (fault->step == CHAN360_FAULT_ACTIVE && fault->plan.interface == number) {
            tell_fault(watch, channel, &fault->plan, now);
        }
    }
    if (is_up(interface->levels, OPERATIONAL_IN) && !is_up(now, OPERATIONAL_IN)) {
        tell_step(watch, channel, number, (oracle_step_t){.kind = ORACLE_DEPARTURE});
    }
    if (now.up != interface->levels.up && decode(interface, now, &step)) {
        tell_step(watch, channel, number, step);
    }
    interface->levels = now;
}

void oracle_watch_observe(oracle_watch_t *watch)
{
    if (!is_judging(watch) || bench_difference(watch->run->bench, 0) != NULL) {
        return;
    }

    const chan360_system_t *system = &watch->run->machine->system;
    for (uint8_t i = 0; i < system->channel_count; i++) {
        const uint8_t channel = system->numbers[i];

        for (uint8_t number = 0; number < system->channels[channel].interface_count; number++) {
            observe_interface(watch, channel, number);
        }
    }
    report(watch);
}

/* The scenario and the CPU */

void oracle_watch_store(oracle_watch_t *watch, uint32_t address, uint32_t length)
{
    if (!is_judging(watch)) {
        return;
    }
    referee_store(watch->referee, address, length);
    for (uint32_t at = address; at < address + length; at++) {
        if (watch->run->machine->system.storage.bad_parity[at / CHAN360_DOUBLEWORD] != 0) {
            referee_spoil(watch->referee, at);
        }
    }
}

void oracle_watch_statement(oracle_watch_t *watch, const statement_t *statement)
{
    if (!is_judging(watch)) {
        return;
    }
    if (statement->kind == STATEMENT_STORE || statement->kind == STATEMENT_FILL) {
        referee_store(watch->referee, statement->address, statement->length);
    } else if (statement->kind == STATEMENT_KEY) {
        referee_key(watch->referee, statement->address, statement->value,
                    statement->fetch_protected);
    } else if (statement->kind == STATEMENT_STORAGE_FAULT) {
        referee_spoil(watch->referee, statement->address);
    } else if (statement->kind == STATEMENT_SET) {
        referee_log_switch(watch->referee, statement->channel, statement->level != 0);
    } else if (statement->kind == STATEMENT_DRAIN) {
        referee_drained(watch->referee);
    }
    report(watch);
}

void oracle_watch_begin(oracle_watch_t *watch, chan360_cpu_operation_t operation, uint8_t channel,
                        uint8_t unit)
{
    if (is_judging(watch)) {
        referee_begin(watch->referee, OPERATIONS[operation], channel, unit,
                      watch->run->machine->system.channels[channel].interrupt_request);
    }
}

void oracle_watch_end(oracle_watch_t *watch, chan360_cpu_result_t result)
{
    if (!is_judging(watch)) {
        return;
    }
    for (uint8_t number = 0; number < (uint8_t)CHAN360_MAX_INTERFACES; number++) {
        const levels_t levels = watch->interfaces[result.channel][number].levels;

        if (is_up(levels, STATUS_IN) && (levels.up & ANSWER_TAGS) == 0) {
            tell_step(
                watch, result.channel, number,
                (oracle_step_t){.kind = ORACLE_PRESENTATION, .byte = (uint8_t)levels.in.bits});
        }
    }
    referee_end(watch->referee, result.condition_code, result.unit);
    report(watch);
}

void oracle_watch_close(oracle_watch_t *watch)
{
    if (is_judging(watch) && bench_difference(watch->run->bench, 0) == NULL) {
        referee_conclude(watch->referee);
        report(watch);
    }
    if (watch != NULL) {
        referee_close(watch->referee);
    }
    free(watch);
}
