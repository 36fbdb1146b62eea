/* Judges the selections that a channel makes, and the commands that it gives. */
#include "oracle/steps.h"

/* For an interruption, the channel may fetch status that it has stacked with a Test I/O. */
static void select_for_cpu(referee_t *referee, subchannel_t *subchannel, uint8_t unit)
{
    cpu_operation_t *cpu = &referee->cpu;

    if (cpu->operation == ORACLE_INTERRUPTION) {
        cpu->unit = unit;
        cpu->subchannel = subchannel;
    }
    if (unit != cpu->unit) {
        referee_disagree(referee, "device %03X to be selected, but it is %03X",
                         subchannel_device(subchannel, cpu->unit),
                         subchannel_connected_device(subchannel));
    }
    cpu->answer = ANSWER_AWAITED;
    if (cpu->operation == ORACLE_START_IO || cpu->operation == ORACLE_IPL) {
        subchannel_start(referee, subchannel);
    }
}

/* Only a selection can reach the unit of a multiplex subchannel to halt it. */
static bool cpu_may_select(const referee_t *referee, const subchannel_t *subchannel)
{
    const cpu_operation_t *cpu = &referee->cpu;
    const judged_interface_t *interface = subchannel->interface;
    const bool is_available = subchannel->state == SUBCHANNEL_AVAILABLE;

    if (cpu->answer != ANSWER_NOT_ASKED || cpu->channel != interface->channel->number) {
        return false;
    }
    switch (cpu->operation) {
    case ORACLE_INTERRUPTION:
        return is_available;
    case ORACLE_HALT_IO:
        return cpu->subchannel == subchannel && !sharing_holds_ending(referee, subchannel) &&
               (is_available ||
                (interface->is_multiplex && subchannel->state == SUBCHANNEL_WORKING));
    case ORACLE_START_IO:
    case ORACLE_TEST_IO:
    case ORACLE_IPL:
        return cpu->subchannel == subchannel && is_available &&
               !sharing_is_taken(referee, subchannel);
    default:
        return false;
    }
}

/* Most channels have checked the CCW by the time that it selects. */
static void refuse_bad_ccw(referee_t *referee, const subchannel_t *subchannel)
{
    if (subchannel_checks_first(subchannel) && subchannel->program.checks != 0 &&
        subchannel_is_in_phase(subchannel, PROGRAM_COMMAND_DUE)) {
        referee_disagree(referee, "no selection for a bad CAW or CCW, but device %03X is selected",
                         subchannel_connected_device(subchannel));
    }
}

void referee_selection(referee_t *referee, subchannel_t *subchannel, uint8_t unit)
{
    const bool may_chain = subchannel_is_chaining(subchannel) && unit == subchannel->unit;
    const bool may_be_cpus = cpu_may_select(referee, subchannel);

    if (may_chain && may_be_cpus) {
        subchannel->interface->connection.purpose_is_open = true;
        return;
    }
    if (may_be_cpus) {
        select_for_cpu(referee, subchannel, unit);
    } else if (may_chain) {
        subchannel_chain(subchannel);
    } else {
        referee_disagree(referee, "no selection of device %03X, but the channel makes one",
                         subchannel_connected_device(subchannel));
    }
    refuse_bad_ccw(referee, subchannel);
}

/* The next step shows whether a selection was for a chained command or for Halt I/O. */
void referee_learn_purpose(referee_t *referee, subchannel_t *subchannel, oracle_step_kind_t kind)
{
    subchannel->interface->connection.purpose_is_open = false;
    if (kind == ORACLE_COMMAND) {
        subchannel_chain(subchannel);
        refuse_bad_ccw(referee, subchannel);
    } else {
        referee->cpu.answer = ANSWER_AWAITED;
        referee->cpu.may_have_cut_burst = referee->cpu.met_burst;
    }
}

/* A channel that finds a CCW bad when it has the unit on the line lets it go with a Test I/O. */
void referee_command(referee_t *referee, subchannel_t *subchannel, uint8_t command)
{
    const program_t *program = &subchannel->program;
    uint8_t expected = CODE_TEST_IO;

    if (subchannel_is_in_phase(subchannel, PROGRAM_COMMAND_DUE)) {
        expected = program->checks == 0 ? program->ccw.command : CODE_TEST_IO;
        subchannel->commanded = true;
    } else if (!referee_awaits_answer(referee, subchannel) ||
               referee->cpu.operation == ORACLE_HALT_IO) {
        referee_disagree(referee, "no command for device %03X, but it gets %02X",
                         subchannel_connected_device(subchannel), command);
    }
    if (command != expected) {
        referee_disagree(referee, "command %02X for device %03X, but it gets %02X", expected,
                         subchannel_connected_device(subchannel), command);
    }
}

/* After a false address or tag, a multiplex interface may blame another subchannel. */
void subchannel_owe_check(const subchannel_t *subchannel)
{
    judged_interface_t *interface = subchannel->interface;

    interface->owes_check = true;
    interface->debtor = interface->excused == 0 ? subchannel : NULL;
}

/* A unit that is missing in the middle of a chain is an interface control check. */
void referee_no_unit(referee_t *referee, subchannel_t *subchannel)
{
    const oracle_operation_t operation = referee->cpu.operation;

    if (!referee_awaits_answer(referee, subchannel) || operation == ORACLE_INTERRUPTION) {
        subchannel_unsettle(referee, subchannel, CSW_INTERFACE_CHECK);
        subchannel_owe_check(subchannel);
        return;
    }
    referee->cpu.answer = ANSWER_NO_UNIT;
    if (operation == ORACLE_HALT_IO) {
        subchannel_halt(subchannel);
    } else {
        subchannel_free(subchannel);
    }
}
