/* Judges the condition codes of instructions, and the ends of interruptions and IPLs. */
#include <string.h>

#include "oracle/subchannel.h"

static uint64_t oldest_ccw_in_control(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const uint64_t overrun = subchannel_overrun_ccw(subchannel);
    const bool is_changing_over =
        program->ccws_used > 1 &&
        program_trail(program, program->ccws_used)->bytes_before == program->bytes_moved;

    return overrun != 0 ? overrun - 1 : program->ccws_used - (is_changing_over ? 1 : 0);
}

/* The PCI flag of a CCW that has yet to move a byte may not have been seen. */
static bool has_news(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const bool is_unseen = oldest_ccw_in_control(subchannel) != program->ccws_used;

    if (subchannel->state == SUBCHANNEL_WORKING) {
        return program->pci_flags != 0 && !is_unseen;
    }
    return subchannel->state == SUBCHANNEL_ENDED;
}

static bool addresses_subchannel(const judged_channel_t *channel, oracle_operation_t operation)
{
    if (operation == ORACLE_STORE_CHANNEL_ID) {
        return false;
    }
    return !channel->layout.is_multiplexer ||
           (operation != ORACLE_INTERRUPTION && operation != ORACLE_TEST_CHANNEL &&
            operation != ORACLE_RESET);
}

void referee_begin(referee_t *referee, oracle_operation_t operation, uint8_t number, uint8_t unit,
                   bool requesting)
{
    judged_channel_t *channel = &referee->channels[number];
    subchannel_t *subchannel =
        addresses_subchannel(channel, operation) ? subchannel_of(referee, channel, unit) : NULL;

    referee->cpu = (cpu_operation_t){
        .operation = operation,
        .channel = number,
        .unit = unit,
        .subchannel = subchannel,
        .requesting = requesting,
    };
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        each->outset = (outset_t){each->state, requesting, oldest_ccw_in_control(each),
                                  each->interface->owes_check, has_news(each)};
    }
    for (unsigned i = 0; i < channel->layout.interfaces; i++) {
        channel->interfaces[i].disturbed = channel->interfaces[i].is_resetting;
    }
    if (channel->layout.is_multiplexer) {
        multiplexer_begin(referee, channel);
    }
    if (operation == ORACLE_START_IO && subchannel != NULL &&
        subchannel->state == SUBCHANNEL_UNSETTLED) {
        subchannel_start(referee, subchannel);
    }
}

/* Which codes are allowed */

static unsigned codes_when_occupied(const cpu_operation_t *cpu, const subchannel_t *subchannel)
{
    const unsigned if_working = subchannel_may_have_worked(subchannel) ? MAY_BE_BUSY : 0;
    const bool may_be_pending = subchannel_may_have_ended(subchannel);

    switch (cpu->operation) {
    case ORACLE_TEST_IO:
        if (cpu->unit != subchannel->unit) {
            return MAY_BE_BUSY;
        }
        return if_working | (may_be_pending ? MAY_BE_STORED : 0);
    case ORACLE_HALT_IO:
        if (subchannel->interface->is_multiplex) {
            return may_be_pending ? MAY_BE_AVAILABLE : 0;
        }
        return if_working | (may_be_pending && !subchannel->disconnected ? MAY_BE_AVAILABLE : 0);
    case ORACLE_TEST_CHANNEL:
        return if_working |
               (may_be_pending || subchannel_may_have_pci(subchannel) ? MAY_BE_STORED : 0);
    default:
        return MAY_BE_BUSY;
    }
}

/* Halt I/O selects its unit while the subchannel works for another. */
static unsigned codes_when_shared(const cpu_operation_t *cpu, const subchannel_t *occupant)
{
    if (cpu->operation != ORACLE_HALT_IO) {
        return MAY_BE_BUSY;
    }
    return subchannel_may_have_ended(occupant) ? MAY_BE_AVAILABLE : 0;
}

static unsigned allowed_codes(const referee_t *referee, const subchannel_t *subchannel)
{
    const cpu_operation_t *cpu = &referee->cpu;
    const subchannel_t *occupant = sharing_occupant(referee, subchannel);
    const judged_interface_t *interface = subchannel->interface;

    if (!interface->is_present || cpu->answer == ANSWER_NO_UNIT) {
        return MAY_BE_NOT_OPERATIONAL;
    }
    if (cpu->answer == ANSWER_STARTED) {
        return MAY_BE_AVAILABLE;
    }
    if (cpu->answer == ANSWER_STATUS) {
        return cpu->operation == ORACLE_TEST_IO && cpu->status == 0 ? MAY_BE_AVAILABLE
                                                                    : MAY_BE_STORED;
    }
    if (cpu->answer == ANSWER_AWAITED) {
        return subchannel->program.checks != 0 ? MAY_BE_STORED : 0;
    }
    if (subchannel->state != SUBCHANNEL_AVAILABLE) {
        return codes_when_occupied(cpu, subchannel);
    }
    if (occupant != NULL) {
        return codes_when_shared(cpu, occupant);
    }
    if (cpu->operation == ORACLE_TEST_CHANNEL) {
        return (cpu->requesting ? 0 : MAY_BE_AVAILABLE) |
               (interface->was_polled ? MAY_BE_STORED : 0);
    }
    return 0;
}

static void disagree_on_code(referee_t *referee, unsigned allowed, uint8_t found)
{
    sim_error_t codes = {"an answer from the device"};
    bool is_first = true;

    for (unsigned code = 0; code <= CC_NOT_OPERATIONAL; code++) {
        if ((allowed >> code & 1U) != 0) {
            error_set(&codes, "%s%s%u", is_first ? "" : codes.text, is_first ? "cc " : " or ",
                      code);
            is_first = false;
        }
    }
    referee_disagree(referee, "%s, but the channel gives cc %u", codes.text, found);
}

/* What follows from the code */

/* Most channels fetch output before they select. Bad parity there may show although the data is
 * never used (System/370 Principles of Operation, "Channel Data Check"). */
static bool may_have_fetched_bad_data(const subchannel_t *subchannel)
{
    return subchannel_checks_first(subchannel) && (subchannel->excused & CSW_DATA_CHECK) != 0 &&
           command_is_output(subchannel->program.ccw.command);
}

/* That check keeps an immediate command from chaining. */
static void break_off_at_once(referee_t *referee, subchannel_t *subchannel)
{
    const bool would_chain = subchannel_is_in_phase(subchannel, PROGRAM_DEVICE_END_DUE) ||
                             subchannel_is_in_phase(subchannel, PROGRAM_CHAINING_DUE);

    if (referee->cpu.answer == ANSWER_STARTED && would_chain &&
        may_have_fetched_bad_data(subchannel)) {
        referee->cpu.answer = ANSWER_STATUS;
        subchannel->broke_off = true;
    }
}

/* Whether a PCI shows for an operation that never got under way is left to the model. */
static void end_start_io(referee_t *referee, subchannel_t *subchannel)
{
    csw_t csw = program_csw(&subchannel->program);

    csw.unknown[FIELD_CHANNEL_STATUS] = csw.bytes[FIELD_CHANNEL_STATUS] & CSW_PCI;
    if (may_have_fetched_bad_data(subchannel)) {
        csw.bytes[FIELD_CHANNEL_STATUS] |= CSW_DATA_CHECK;
        csw.unknown[FIELD_CHANNEL_STATUS] |= subchannel->broke_off ? 0 : CSW_DATA_CHECK;
    }
    csw = csw_status_portion(&csw, &referee->storage);
    referee_csw(referee, &csw);
    subchannel_free(subchannel);
}

/* Returns whether the code is allowed. */
static bool referee_code(referee_t *referee, unsigned allowed, uint8_t code)
{
    const bool is_allowed = (allowed >> code & 1U) != 0;

    if (!is_allowed) {
        disagree_on_code(referee, allowed, code);
    }
    return is_allowed;
}

/* A bad CAW or CCW needs no selection. */
static void start_without_selection(referee_t *referee, subchannel_t *subchannel)
{
    if (referee->cpu.operation == ORACLE_START_IO && referee->cpu.answer == ANSWER_NOT_ASKED &&
        subchannel->interface->is_present && subchannel->state == SUBCHANNEL_AVAILABLE &&
        !sharing_is_taken(referee, subchannel)) {
        subchannel_start(referee, subchannel);
    }
}

static void end_instruction(referee_t *referee, subchannel_t *subchannel, uint8_t code)
{
    const cpu_operation_t *cpu = &referee->cpu;
    const bool is_multiplex = subchannel->interface->is_multiplex;
    csw_t csw = csw_of_status(cpu->status, 0);

    if (!subchannel_checks_first(subchannel)) {
        start_without_selection(referee, subchannel);
    }

    const unsigned allowed = allowed_codes(referee, subchannel);
    if (!referee_code(referee, is_multiplex ? multiplexer_codes(referee, allowed) : allowed,
                      code)) {
        return;
    }
    if (is_multiplex && code == CC_BUSY) {
        if ((allowed & MAY_BE_BUSY) == 0) {
            multiplexer_claim_burst(referee);
        }
    } else if (cpu->operation == ORACLE_HALT_IO && code == CC_BUSY) {
        subchannel_halt(subchannel);
    } else if (code != CC_STORED || cpu->operation == ORACLE_TEST_CHANNEL) {
        return;
    } else if (cpu->operation == ORACLE_START_IO) {
        end_start_io(referee, subchannel);
    } else if (cpu->operation == ORACLE_HALT_IO) {
        csw = csw_status_portion(&csw, &referee->storage);
        referee_csw(referee, &csw);
    } else if (cpu->answer == ANSWER_STATUS) {
        referee_csw(referee, &csw);
    } else {
        referee_pending_csw(referee, subchannel);
    }
}

/* A multiplexer with a pool presents endings and PCIs before status that it has stacked. */
static void expect_no_news(referee_t *referee, const judged_interface_t *interface)
{
    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->interface == interface && interface->channel->layout.pool != 0 &&
            each->outset.had_news && each->state != SUBCHANNEL_UNSETTLED) {
            referee_disagree(referee, "an interruption from %03X before any stacked status",
                             subchannel_device(each, each->unit));
        }
    }
}

static void end_interruption(referee_t *referee, subchannel_t *subchannel, uint8_t unit)
{
    const cpu_operation_t *cpu = &referee->cpu;
    const bool was_fetched = cpu->answer == ANSWER_STATUS && cpu->status != 0;
    const uint8_t expected = was_fetched ? cpu->unit : subchannel->unit;
    const csw_t csw = csw_of_status(cpu->status, 0);

    if (!was_fetched && subchannel->state == SUBCHANNEL_AVAILABLE) {
        referee_disagree(referee, "no interruption, but one comes from %X%02X", cpu->channel, unit);
    } else if (unit != expected) {
        referee_disagree(referee, "an interruption from %X%02X, but it comes from %X%02X",
                         cpu->channel, expected, cpu->channel, unit);
    } else if (was_fetched) {
        expect_no_news(referee, subchannel->interface);
        referee_csw(referee, &csw);
        subchannel->interface->was_polled = false;
    } else {
        referee_pending_csw(referee, subchannel);
    }
}

/* No CSW is stored, and PCI flags are ignored. */
static void end_ipl(referee_t *referee, subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const uint8_t device[] = {referee->cpu.channel, referee->cpu.unit};

    if (subchannel->state != SUBCHANNEL_ENDED || program->checks != 0 ||
        (program->unit_status & UNIT_UNUSUAL) != 0) {
        referee_disagree(referee, "the IPL not to be complete at the CCW at %06X, but it is",
                         program->ccw_address);
    }
    storage_store(&referee->storage, IPL_DEVICE_AT, device, sizeof device);
    subchannel_free(subchannel);
}

/* Halt I/O stores status even if a multiplex subchannel is working. */
static bool shows_free(referee_t *referee, subchannel_t *subchannel, uint8_t code)
{
    const oracle_operation_t operation = referee->cpu.operation;
    const bool is_multiplex = subchannel->interface->is_multiplex;
    const bool is_test = operation == ORACLE_TEST_IO || operation == ORACLE_TEST_CHANNEL;

    if (operation == ORACLE_INTERRUPTION ||
        (code == CC_STORED && operation != ORACLE_TEST_CHANNEL)) {
        return referee_unsettled_csw(referee, subchannel) &&
               !(is_multiplex && operation == ORACLE_HALT_IO);
    }
    return operation == ORACLE_IPL || (is_test && code == CC_AVAILABLE);
}

/* All is strict again once the subchannel shows itself free, with no fault at work. */
static void end_unsettled(referee_t *referee, subchannel_t *subchannel, uint8_t code)
{
    judged_interface_t *interface = subchannel->interface;

    if (!shows_free(referee, subchannel, code) || interface->disturbed || interface->owes_check) {
        return;
    }
    subchannel_abandon(referee, subchannel);
    subchannel_free(subchannel);
    if (interface->is_multiplex) {
        interface->debts[subchannel->unit] = 0;
    } else {
        memset(interface->debts, 0, sizeof interface->debts);
    }
    interface->was_polled = true;
}

static void end_on_subchannel(referee_t *referee, subchannel_t *subchannel, uint8_t code,
                              uint8_t unit)
{
    const oracle_operation_t operation = referee->cpu.operation;
    const bool was_reset = subchannel->interface->channel->own_reset.has_begun;
    const bool has_csw = operation == ORACLE_INTERRUPTION || code == CC_STORED;

    if (subchannel_checks_first(subchannel) && code == CC_STORED && !was_reset) {
        start_without_selection(referee, subchannel);
        break_off_at_once(referee, subchannel);
    }
    if (own_reset_is_possible(subchannel_layout(subchannel)) &&
        own_reset_explains(referee, subchannel, has_csw)) {
        return;
    }
    if (subchannel->state == SUBCHANNEL_UNSETTLED) {
        end_unsettled(referee, subchannel, code);
    } else if (operation == ORACLE_INTERRUPTION) {
        end_interruption(referee, subchannel, unit);
    } else if (operation == ORACLE_IPL) {
        end_ipl(referee, subchannel);
    } else {
        end_instruction(referee, subchannel, code);
    }
    if (operation == ORACLE_HALT_IO && code == CC_BUSY && subchannel->interface->is_multiplex) {
        multiplexer_end_burst(referee);
    }
    subchannel->disconnected = false;
}

/* The channel cannot know which subchannel is meant, and leaves them all alone. */
static void end_with_bad_address(referee_t *referee, uint8_t code)
{
    if (referee_code(referee, MAY_BE_STORED, code) &&
        referee_any_csw(referee) != CSW_CONTROL_CHECK) {
        referee_disagree(referee, "channel control check for the unit address, but none came");
    }
}

static void end_store_channel_id(referee_t *referee, const layout_t *layout, uint8_t code)
{
    const unsigned allowed = layout->is_system_370 ? MAY_BE_AVAILABLE : MAY_BE_NOT_OPERATIONAL;

    if (referee_code(referee, allowed, code) && code == CC_AVAILABLE) {
        layout_store_id(layout, &referee->storage);
        referee_compare_word(referee, CHANNEL_ID_AT);
    }
}

static bool addresses_unit(oracle_operation_t operation)
{
    return operation == ORACLE_START_IO || operation == ORACLE_TEST_IO ||
           operation == ORACLE_HALT_IO;
}

static void end_reset(referee_t *referee)
{
    for (uint8_t i = 0; i < (uint8_t)CHANNEL_LIMIT; i++) {
        for (uint8_t j = 0; j < referee->channels[i].layout.interfaces; j++) {
            referee_step(referee, i, (oracle_step_t){.kind = ORACLE_SYSTEM_RESET, .interface = j});
        }
    }
}

void referee_end(referee_t *referee, uint8_t condition_code, uint8_t unit)
{
    const cpu_operation_t *cpu = &referee->cpu;
    const oracle_operation_t operation = cpu->operation;
    judged_channel_t *channel = &referee->channels[cpu->channel];

    if (operation == ORACLE_RESET) {
        end_reset(referee);
    } else if (operation == ORACLE_STORE_CHANNEL_ID) {
        end_store_channel_id(referee, &channel->layout, condition_code);
    } else if (cpu->has_bad_address && addresses_unit(operation)) {
        end_with_bad_address(referee, condition_code);
    } else if (cpu->subchannel != NULL) {
        end_on_subchannel(referee, cpu->subchannel, condition_code, unit);
    } else if (operation == ORACLE_INTERRUPTION) {
        end_on_subchannel(referee, subchannel_of(referee, channel, unit), condition_code, unit);
    } else if (referee_code(referee, multiplexer_test_channel_codes(referee), condition_code) &&
               condition_code == CC_BUSY) {
        multiplexer_claim_burst(referee);
    }
    referee->cpu = (cpu_operation_t){0};
    if (operation != ORACLE_RESET) {
        referee_compare_storage(referee); /* a store may outlast the reset's pulse */
    }
}
