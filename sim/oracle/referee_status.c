/* Judges what a channel does with status: it chains, keeps it for a CSW, or stacks it. */
#include "oracle/steps.h"

static void note_debts(judged_interface_t *interface, uint8_t status, bool starts)
{
    uint8_t *debts = &interface->debts[interface->connected];

    *debts &= (uint8_t)~OWES_STACKED;
    if ((status & UNIT_DEVICE_END) != 0) {
        *debts = 0;
    } else if (starts || (status & UNIT_CHANNEL_END) != 0) {
        *debts = OWES_DEVICE_END;
    }
}

/* The unit must be told of chaining, and must not be told of it when there is none. But a check
 * may be found only after the status. Most channels tell it with channel end too. */
static void referee_chaining(referee_t *referee, subchannel_t *subchannel, bool signalled)
{
    program_t *program = &subchannel->program;
    const bool chains = program->phase != PROGRAM_ENDED;
    const bool must_tell =
        (program->unit_status & UNIT_DEVICE_END) != 0 || subchannel_checks_first(subchannel);

    if (chains == signalled || (program->checks & ~CSW_INCORRECT_LENGTH) != 0 || !must_tell) {
        return;
    }
    if (signalled) {
        referee_disagree(referee, "the CCW at %06X to end the chain, but chaining is signalled",
                         program->ccw_address);
    } else if (referee_may_be_halting(referee, subchannel)) {
        program->phase = PROGRAM_ENDED;
    } else if (subchannel->excused != 0 || subchannel_overrun_ccw(subchannel) != 0) {
        subchannel->broke_off = true;
        program->phase = PROGRAM_ENDED;
    } else {
        referee_disagree(referee,
                         "the CCW at %06X to chain on status %02X, but that is not signalled",
                         program->ccw_address, program->unit_status);
    }
}

/* FIPS 60-2, 2.9.3.1 */
bool subchannel_is_asked_to_retry(const subchannel_t *subchannel, oracle_step_t step)
{
    return subchannel_layout(subchannel)->has_retry && step.is_marked &&
           (step.byte & ~UNIT_DEVICE_END) == UNIT_RETRY;
}

/* A halt that is just coming, or a check that a fault can cause, is a reason to refuse. */
static bool takes_retry(const referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    if (!subchannel_is_asked_to_retry(subchannel, step) ||
        !program_may_retry(&subchannel->program)) {
        return false;
    }
    if (step.kind != ORACLE_ACCEPTANCE || step.chaining) {
        return true;
    }
    if (referee_may_be_halting(referee, subchannel)) {
        return false;
    }
    subchannel->broke_off = subchannel->excused != 0;
    return !subchannel->broke_off;
}

static void take_program_status(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;

    if (subchannel->halted) {
        program_take_last_status(program, step.byte);
    } else if (takes_retry(referee, subchannel, step)) {
        program_take_retry(program, step.byte);
    } else {
        program_take_status(program, step.byte);
    }
    if (subchannel->broke_off) {
        program->phase = PROGRAM_ENDED;
    } else if (program->phase != PROGRAM_TRANSFERRING && step.kind == ORACLE_ACCEPTANCE) {
        referee_chaining(referee, subchannel, step.chaining);
    }
    if (program->phase == PROGRAM_ENDED) {
        subchannel->state = SUBCHANNEL_ENDED;
    }
    if (referee_awaits_answer(referee, subchannel)) {
        referee->cpu.answer = program->phase == PROGRAM_ENDED ? ANSWER_STATUS : ANSWER_STARTED;
    }
}

/* A System/360 channel's IPL is over only with the last command's device end (2860 manual, "Initial
 * Program Load"). */
static bool completes_ipl(const subchannel_t *subchannel)
{
    return subchannel->is_loading && subchannel->state == SUBCHANNEL_ENDED &&
           subchannel->interface->connected == subchannel->unit &&
           (subchannel->program.unit_status & UNIT_DEVICE_END) == 0 &&
           !subchannel_layout(subchannel)->is_system_370;
}

/* Whatever the channel accepts, it must pass on or chain from. */
void referee_status(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    if (referee_awaits_answer(referee, subchannel) && referee->cpu.operation == ORACLE_HALT_IO) {
        referee->cpu.answer = ANSWER_STATUS;
        referee->cpu.status = step.byte;
        subchannel_halt(subchannel);
    } else if (subchannel->state == SUBCHANNEL_WORKING &&
               subchannel->interface->connected == subchannel->unit &&
               !subchannel_is_chaining(subchannel)) {
        take_program_status(referee, subchannel, step);
    } else if (completes_ipl(subchannel)) {
        subchannel->program.unit_status |= step.byte;
    } else if (referee_awaits_answer(referee, subchannel)) {
        referee->cpu.answer = ANSWER_STATUS;
        referee->cpu.status = step.byte;
    } else if (subchannel->state == SUBCHANNEL_AVAILABLE &&
               !sharing_is_taken(referee, subchannel)) {
        subchannel->state = SUBCHANNEL_HOLDING;
        subchannel->unit = subchannel->interface->connected;
        subchannel->status = step.byte;
    } else {
        referee_disagree(referee,
                         "the status %02X of device %03X to be stacked, but it is accepted",
                         step.byte, subchannel_connected_device(subchannel));
    }
    if (step.kind == ORACLE_ACCEPTANCE) {
        note_debts(subchannel->interface, step.byte,
                   subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING));
    }
}

/* The CPU may go as soon as the initial status is zero, while a write is still fetching its data.
 * Most channels may let it go on any initial status, and must then answer accordingly. */
void referee_presentation(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    if (!referee_awaits_answer(referee, subchannel)) {
        return;
    }
    if (subchannel->commanded && step.byte == 0 && subchannel->program.checks == 0) {
        referee->cpu.answer = ANSWER_STARTED;
    } else if (subchannel_checks_first(subchannel)) {
        referee_status(referee, subchannel, step);
        subchannel->interface->owes_answer = true;
    }
}

void referee_late_answer(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;
    const bool chains = subchannel->state == SUBCHANNEL_WORKING && !subchannel->halted;

    if (step.kind == ORACLE_STACKING && step.byte != 0) {
        referee_disagree(referee,
                         "the status %02X of device %03X to be accepted, but it is stacked",
                         step.byte, subchannel_connected_device(subchannel));
    } else if (step.kind != ORACLE_ACCEPTANCE) {
        return;
    } else if (chains) {
        referee_chaining(referee, subchannel, step.chaining);
        subchannel->state = program->phase == PROGRAM_ENDED ? SUBCHANNEL_ENDED : SUBCHANNEL_WORKING;
    }
    note_debts(subchannel->interface, step.byte, false);
}

/* A subchannel of a pool has room for its own ending. */
void referee_stacking(referee_t *referee, subchannel_t *subchannel, uint8_t status)
{
    judged_interface_t *interface = subchannel->interface;

    if (subchannel_layout(subchannel)->pool != 0 && subchannel->state == SUBCHANNEL_WORKING &&
        !subchannel_may_have_ended(subchannel)) {
        referee_disagree(referee,
                         "the status %02X of device %03X to be accepted, but it is stacked", status,
                         subchannel_connected_device(subchannel));
    }
    interface->debts[interface->connected] |= status != 0 ? OWES_STACKED : 0;
    if (subchannel->halted && !interface->is_multiplex) {
        subchannel_halt(subchannel); /* it has waited for this answer */
    }
}
