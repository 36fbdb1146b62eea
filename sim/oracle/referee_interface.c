/* Judges what a channel does on an interface. Each step belongs to the subchannel of the unit that
 * is connected. */
#include <string.h>

#include "oracle/subchannel.h"

static unsigned connected_device(const subchannel_t *subchannel)
{
    return subchannel_device(subchannel, subchannel->interface->connected);
}

/* Whether the CPU is waiting for the answer to a selection on this subchannel. */
static bool answers_cpu(const referee_t *referee, const subchannel_t *subchannel)
{
    return referee->cpu.answer == ANSWER_AWAITED && referee->cpu.subchannel == subchannel;
}

static bool may_be_halting(const referee_t *referee, const subchannel_t *subchannel)
{
    return subchannel->interface->is_multiplex
               ? multiplexer_may_halt(referee, subchannel)
               : referee_is_doing(referee, subchannel, ORACLE_HALT_IO);
}

/* Selection */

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
                         subchannel_device(subchannel, cpu->unit), connected_device(subchannel));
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
        return cpu->subchannel == subchannel &&
               (is_available ||
                (interface->is_multiplex && subchannel->state == SUBCHANNEL_WORKING));
    case ORACLE_START_IO:
    case ORACLE_TEST_IO:
    case ORACLE_IPL:
        return cpu->subchannel == subchannel && is_available;
    default:
        return false;
    }
}

/* A multiplexer has checked the CCW by the time that it selects. */
static void refuse_bad_ccw(referee_t *referee, const subchannel_t *subchannel)
{
    if (subchannel_is_of_multiplexer(subchannel) && subchannel->program.checks != 0 &&
        subchannel_is_in_phase(subchannel, PROGRAM_COMMAND_DUE)) {
        referee_disagree(referee, "no selection for a bad CAW or CCW, but device %03X is selected",
                         connected_device(subchannel));
    }
}

static void take_selection(referee_t *referee, subchannel_t *subchannel, uint8_t unit)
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
                         connected_device(subchannel));
    }
    refuse_bad_ccw(referee, subchannel);
}

/* The next step shows whether a selection was for a chained command or for Halt I/O. */
static void learn_purpose(referee_t *referee, subchannel_t *subchannel, oracle_step_kind_t kind)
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
static void take_command(referee_t *referee, subchannel_t *subchannel, uint8_t command)
{
    const program_t *program = &subchannel->program;
    uint8_t expected = CODE_TEST_IO;

    if (subchannel_is_in_phase(subchannel, PROGRAM_COMMAND_DUE)) {
        expected = program->checks == 0 ? program->ccw.command : CODE_TEST_IO;
        subchannel->commanded = true;
    } else if (!answers_cpu(referee, subchannel) || referee->cpu.operation == ORACLE_HALT_IO) {
        referee_disagree(referee, "no command for device %03X, but it gets %02X",
                         connected_device(subchannel), command);
    }
    if (command != expected) {
        referee_disagree(referee, "command %02X for device %03X, but it gets %02X", expected,
                         connected_device(subchannel), command);
    }
}

/* After a false address or tag, a multiplex interface may blame another subchannel. */
static void owe_check(const subchannel_t *subchannel)
{
    judged_interface_t *interface = subchannel->interface;

    interface->owes_check = true;
    interface->debtor = interface->excused == 0 ? subchannel : NULL;
}

/* A unit that is missing in the middle of a chain is an interface control check. */
static void take_no_unit(referee_t *referee, subchannel_t *subchannel)
{
    const oracle_operation_t operation = referee->cpu.operation;

    if (!answers_cpu(referee, subchannel) || operation == ORACLE_INTERRUPTION) {
        subchannel_unsettle(referee, subchannel, CSW_INTERFACE_CHECK);
        owe_check(subchannel);
        return;
    }
    referee->cpu.answer = ANSWER_NO_UNIT;
    if (operation == ORACLE_HALT_IO) {
        subchannel_halt(subchannel);
    } else {
        subchannel_free(subchannel);
    }
}

/* Data */

static void give_byte(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;
    const uint32_t address = program->ccw.data_address;
    const uint8_t expected = program_give_byte(program);

    if (step.byte_out != expected) {
        referee_disagree(referee, "the byte %02X from %06X to be written, but it is %02X", expected,
                         address, step.byte_out);
    }
    if (step.bad_parity_out && (subchannel->excused & CSW_DATA_CHECK) == 0) {
        referee_disagree(referee, "good parity in the byte from %06X, but it is bad", address);
    }
}

/* Input is refused by storage only when it leaves the buffers, so more may have come by then. */
static bool may_take_surplus(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const trail_entry_t *latest = program_trail(program, program->ccws_used);
    const bool is_unseen = latest->data_chained && latest->bytes_before == program->bytes_moved;
    const bool has_room =
        subchannel->surplus < program->ccw.count || (program->ccw.flags & CCW_CHAIN_DATA) != 0;
    const unsigned most =
        BUFFERED_BYTES + (subchannel_is_of_multiplexer(subchannel) ? 0 : DOUBLEWORD_BYTES);

    return !command_is_output(program->ccw.command) && !program->stopped &&
           subchannel->surplus < most && (has_room || is_unseen);
}

/* More early bytes than the last CCW has room for can only end in a chaining check. */
static void take_unwanted_byte(referee_t *referee, subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const bool is_allowed = may_take_surplus(subchannel);

    subchannel->surplus++;
    if (is_allowed) {
        return;
    }
    if (subchannel_overrun_ccw(subchannel) != 0) {
        subchannel->broke_off = true;
    } else {
        referee_disagree(referee, "the CCW at %06X to stop the data, but another byte is moved",
                         program->ccw_address);
    }
}

static void take_data(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;

    if (!subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING) || subchannel->halted) {
        referee_disagree(referee, "no data for device %03X, but a byte is moved",
                         connected_device(subchannel));
        return;
    }
    if (!program_wants_byte(program)) {
        take_unwanted_byte(referee, subchannel);
        return;
    }

    const bool is_output = command_is_output(program->ccw.command);
    subchannel->buffered[program->bytes_moved % BUFFERED_BYTES] =
        program_stores(program) ? program->ccw.data_address : NOT_STORED;
    if (is_output ? step.bad_parity_out : step.bad_parity) {
        program->checks |= CSW_DATA_CHECK;
    }
    if (is_output) {
        give_byte(referee, subchannel, step);
    } else {
        program_take_byte(program, step.byte);
    }
}

static void take_stop(referee_t *referee, subchannel_t *subchannel)
{
    program_t *program = &subchannel->program;

    subchannel->was_asked = true;
    if (!subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING) || subchannel->halted ||
        !program_wants_byte(program)) {
        return;
    }
    if (may_be_halting(referee, subchannel)) {
        if (subchannel->interface->is_multiplex) {
            subchannel_halt(subchannel);
        }
    } else if (subchannel_overrun_ccw(subchannel) != 0) {
        subchannel->broke_off = true;
    } else {
        referee_disagree(referee, "the CCW at %06X to move %X more bytes, but the unit is stopped",
                         program->ccw_address, program->ccw.count);
    }
}

/* Status */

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
 * may be found only after the status. */
static void referee_chaining(referee_t *referee, subchannel_t *subchannel, bool signalled)
{
    program_t *program = &subchannel->program;
    const bool chains = program->phase != PROGRAM_ENDED;

    if (chains == signalled || (program->checks & ~CSW_INCORRECT_LENGTH) != 0 ||
        (program->unit_status & UNIT_DEVICE_END) == 0) {
        return;
    }
    if (signalled) {
        referee_disagree(referee, "the CCW at %06X to end the chain, but chaining is signalled",
                         program->ccw_address);
    } else if (may_be_halting(referee, subchannel)) {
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

static void take_program_status(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;

    if (subchannel->halted) {
        program_take_last_status(program, step.byte);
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
    if (answers_cpu(referee, subchannel)) {
        referee->cpu.answer = program->phase == PROGRAM_ENDED ? ANSWER_STATUS : ANSWER_STARTED;
    }
}

/* Whatever the channel accepts, it must pass on or chain from. */
static void take_status(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    if (answers_cpu(referee, subchannel) && referee->cpu.operation == ORACLE_HALT_IO) {
        referee->cpu.answer = ANSWER_STATUS;
        referee->cpu.status = step.byte;
        subchannel_halt(subchannel);
    } else if (subchannel->state == SUBCHANNEL_WORKING &&
               subchannel->interface->connected == subchannel->unit &&
               !subchannel_is_chaining(subchannel)) {
        take_program_status(referee, subchannel, step);
    } else if (answers_cpu(referee, subchannel)) {
        referee->cpu.answer = ANSWER_STATUS;
        referee->cpu.status = step.byte;
    } else if (subchannel->state == SUBCHANNEL_AVAILABLE) {
        subchannel->state = SUBCHANNEL_HOLDING;
        subchannel->unit = subchannel->interface->connected;
        subchannel->status = step.byte;
    } else {
        referee_disagree(referee,
                         "the status %02X of device %03X to be stacked, but it is accepted",
                         step.byte, connected_device(subchannel));
    }
    if (step.kind == ORACLE_ACCEPTANCE) {
        note_debts(subchannel->interface, step.byte,
                   subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING));
    }
}

/* The CPU may go as soon as the initial status is zero, while a write is still fetching its data.
 * A multiplexer may let it go on any initial status, and must then answer accordingly. */
static void take_presentation(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    if (!answers_cpu(referee, subchannel)) {
        return;
    }
    if (subchannel->commanded && step.byte == 0 && subchannel->program.checks == 0) {
        referee->cpu.answer = ANSWER_STARTED;
    } else if (subchannel_is_of_multiplexer(subchannel)) {
        take_status(referee, subchannel, step);
        subchannel->interface->owes_answer = true;
    }
}

static void take_late_answer(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;
    const bool chains = subchannel->state == SUBCHANNEL_WORKING && !subchannel->halted;

    if (step.kind == ORACLE_STACKING && step.byte != 0) {
        referee_disagree(referee,
                         "the status %02X of device %03X to be accepted, but it is stacked",
                         step.byte, connected_device(subchannel));
    } else if (step.kind != ORACLE_ACCEPTANCE) {
        return;
    } else if (chains) {
        referee_chaining(referee, subchannel, step.chaining);
        subchannel->state = program->phase == PROGRAM_ENDED ? SUBCHANNEL_ENDED : SUBCHANNEL_WORKING;
    }
    note_debts(subchannel->interface, step.byte, false);
}

static void take_stacking(subchannel_t *subchannel, uint8_t status)
{
    judged_interface_t *interface = subchannel->interface;

    interface->debts[interface->connected] |= status != 0 ? OWES_STACKED : 0;
    if (subchannel->halted && !interface->is_multiplex) {
        subchannel_halt(subchannel); /* it has waited for this answer */
    }
}

static bool answers_status(oracle_step_kind_t kind)
{
    return kind == ORACLE_ACCEPTANCE || kind == ORACLE_STACKING || kind == ORACLE_SHORT_BUSY;
}

/* Halts and resets */

static void take_disconnect(referee_t *referee, subchannel_t *subchannel, bool asks_for_data)
{
    const bool is_multiplex = subchannel->interface->is_multiplex;

    if (!may_be_halting(referee, subchannel)) {
        referee_disagree(referee, "device %03X to stay connected, but it is halted",
                         connected_device(subchannel));
    } else if (answers_cpu(referee, subchannel)) {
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

    if (cpu->operation != ORACLE_RESET && cpu->operation != ORACLE_IPL) {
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
    if (cpu->operation == ORACLE_IPL && cpu->subchannel->interface == interface) {
        cpu->answer = ANSWER_NOT_ASKED;
    }
}

static void take_step(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    judged_interface_t *interface = subchannel->interface;

    if (interface->connection.purpose_is_open) {
        learn_purpose(referee, subchannel, step.kind);
    }
    if (interface->owes_answer && answers_status(step.kind)) {
        take_late_answer(referee, subchannel, step);
        return;
    }
    switch (step.kind) {
    case ORACLE_SELECTION:
        take_selection(referee, subchannel, step.byte);
        break;
    case ORACLE_NO_UNIT:
        take_no_unit(referee, subchannel);
        break;
    case ORACLE_COMMAND:
        take_command(referee, subchannel, step.byte);
        break;
    case ORACLE_RECONNECTION:
        interface->was_polled = true;
        break;
    case ORACLE_DEPARTURE:
        break;
    case ORACLE_DATA:
        take_data(referee, subchannel, step);
        break;
    case ORACLE_STOP:
        take_stop(referee, subchannel);
        break;
    case ORACLE_PRESENTATION:
        take_presentation(referee, subchannel, step);
        break;
    case ORACLE_SHORT_BUSY:
    case ORACLE_ACCEPTANCE:
        take_status(referee, subchannel, step);
        break;
    case ORACLE_STACKING:
        take_stacking(subchannel, step.byte);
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
        owe_check(subchannel);
        interface->is_resetting = true;
        interface->disturbed = true;
    } else if (step.kind == ORACLE_PRESENTATION && subchannel_is_of_multiplexer(subchannel)) {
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
    if (step.kind == ORACLE_SELECTION || step.kind == ORACLE_RECONNECTION) {
        interface->connected = step.byte;
        interface->was_selected = step.kind == ORACLE_SELECTION;
    }
    interface->status_waits = step.kind == ORACLE_PRESENTATION;

    subchannel_t *subchannel = subchannel_at(referee, interface, interface->connected);
    if (interface->is_multiplex) {
        multiplexer_follow(referee, subchannel, step);
    }
    if (subchannel->state != SUBCHANNEL_UNSETTLED) {
        take_step(referee, subchannel, step);
    } else {
        take_unsettled_step(referee, subchannel, step);
    }
    interface->owes_answer = interface->owes_answer && interface->status_waits;
}
