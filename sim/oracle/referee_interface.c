/* Judges what a channel does on an interface. Each step belongs to the subchannel of the unit that
 * is connected. */
#include <string.h>

#include "oracle/steps.h"

unsigned subchannel_connected_device(const subchannel_t *subchannel)
{
    return subchannel_device(subchannel, subchannel->interface->connected);
}

/* Whether the CPU is waiting for the answer to a selection on this subchannel. */
bool referee_awaits_answer(const referee_t *referee, const subchannel_t *subchannel)
{
    return referee->cpu.answer == ANSWER_AWAITED && referee->cpu.subchannel == subchannel;
}

bool referee_may_be_halting(const referee_t *referee, const subchannel_t *subchannel)
{
    return subchannel->interface->is_multiplex
               ? multiplexer_may_halt(referee, subchannel)
               : referee_is_doing(referee, subchannel, ORACLE_HALT_IO);
}

static void take_disconnect(referee_t *referee, subchannel_t *subchannel, bool asks_for_data)
{
    const bool is_multiplex = subchannel->interface->is_multiplex;

    if (!referee_may_be_halting(referee, subchannel)) {
        referee_disagree(referee, "device %03X to stay connected, but it is halted",
                         subchannel_connected_device(subchannel));
    } else if (referee_awaits_answer(referee, subchannel)) {
        referee->cpu.answer = ANSWER_STATUS;
    } else if (subchannel->state == SUBCHANNEL_WORKING) {
        subchannel->disconnected = !is_multiplex;
        subchannel->was_asked = asks_for_data;
    }
    if (is_multiplex) {
        subchannel_halt(subchannel);
    }
}

static void take_system_reset(referee_t *referee, judged_interface_t *interface)
{
    cpu_operation_t *cpu = &referee->cpu;

    if (cpu->operation == ORACLE_RESET || cpu->operation == ORACLE_IPL) {
        interface->channel->own_reset = (own_reset_t){0};
    } else if (!own_reset_begins(interface->channel)) {
        referee_disagree(referee, "no system reset, but channel %X gives one",
                         interface->channel->number);
    }
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->interface == interface) {
            subchannel_abandon(referee, each);
            subchannel_free(each);
        }
    }
    memset(interface->debts, 0, sizeof interface->debts);
    interface->connection = (connection_t){0};
    interface->status_waits = false;
    interface->owes_answer = false;
    interface->owes_check = false;
    interface->was_polled = false;
    interface->lost_track = false;
    interface->excused = 0;
    if (cpu->subchannel != NULL && cpu->subchannel->interface == interface) {
        cpu->answer = ANSWER_NOT_ASKED;
    }
}

static bool answers_status(oracle_step_kind_t kind)
{
    return kind == ORACLE_ACCEPTANCE || kind == ORACLE_STACKING || kind == ORACLE_SHORT_BUSY;
}

static void take_step(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    judged_interface_t *interface = subchannel->interface;

    if (interface->connection.purpose_is_open) {
        referee_learn_purpose(referee, subchannel, step.kind);
    }
    if (interface->owes_answer && answers_status(step.kind)) {
        referee_late_answer(referee, subchannel, step);
        return;
    }
    switch (step.kind) {
    case ORACLE_SELECTION:
        referee_selection(referee, subchannel, step.byte);
        break;
    case ORACLE_NO_UNIT:
        referee_no_unit(referee, subchannel);
        break;
    case ORACLE_COMMAND:
        referee_command(referee, subchannel, step.byte);
        break;
    case ORACLE_RECONNECTION:
        interface->was_polled = true;
        break;
    case ORACLE_DEPARTURE:
        break;
    case ORACLE_DATA:
        referee_data(referee, subchannel, step);
        break;
    case ORACLE_STOP:
        referee_stop(referee, subchannel);
        break;
    case ORACLE_PRESENTATION:
        referee_presentation(referee, subchannel, step);
        break;
    case ORACLE_SHORT_BUSY:
    case ORACLE_ACCEPTANCE:
        referee_status(referee, subchannel, step);
        break;
    case ORACLE_STACKING:
        referee_stacking(referee, subchannel, step.byte);
        break;
    case ORACLE_DISCONNECT:
        take_disconnect(referee, subchannel, step.asks_for_data);
        break;
    default:
        referee_disagree(referee, "no selective reset without a fault, but channel %X gives one",
                         interface->channel->number);
        break;
    }
}

/* The CPU's operation may settle the subchannel before its unit has been answered. */
static void take_unsettled_step(const referee_t *referee, const subchannel_t *subchannel,
                                oracle_step_t step)
{
    judged_interface_t *interface = subchannel->interface;
    const bool may_be_cpus =
        referee->cpu.subchannel == subchannel || referee->cpu.operation == ORACLE_INTERRUPTION;

    if (step.kind == ORACLE_SELECTIVE_RESET) {
        subchannel_owe_check(subchannel);
        interface->is_resetting = true;
        interface->disturbed = true;
    } else if (step.kind == ORACLE_PRESENTATION && subchannel_checks_first(subchannel)) {
        interface->owes_answer = interface->was_selected && may_be_cpus;
    }
}

void referee_step(referee_t *referee, uint8_t number, oracle_step_t step)
{
    judged_interface_t *interface = &referee->channels[number].interfaces[step.interface];

    if (step.kind == ORACLE_SYSTEM_RESET) {
        take_system_reset(referee, interface);
        return;
    }
    if (step.kind == ORACLE_END_OF_RESET) {
        interface->is_resetting = false;
        return;
    }
    if (interface->channel->layout.is_block_multiplexer) {
        block_multiplexer_follow(referee, interface, step);
    }
    if (step.kind == ORACLE_SELECTION || step.kind == ORACLE_RECONNECTION) {
        interface->connected = step.byte;
        interface->was_selected = step.kind == ORACLE_SELECTION;
    }
    interface->status_waits = step.kind == ORACLE_PRESENTATION;

    subchannel_t *subchannel = subchannel_at(referee, interface, interface->connected);
    if (interface->is_multiplex) {
        multiplexer_follow(referee, subchannel, step);
    }
    if (step.kind == ORACLE_ACCEPTANCE && step.byte == UNIT_RETRY &&
        subchannel_is_asked_to_retry(subchannel, step)) {
        subchannel_foresee_skip(referee, subchannel);
    }
    if (subchannel->state != SUBCHANNEL_UNSETTLED) {
        take_step(referee, subchannel, step);
    } else {
        take_unsettled_step(referee, subchannel, step);
    }
    interface->owes_answer = interface->owes_answer && interface->status_waits;
}
