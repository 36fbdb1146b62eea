/* Judges the bytes that a channel moves, and where it stops them. */
#include "oracle/steps.h"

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
    const layout_t *layout = subchannel_layout(subchannel);
    const unsigned most =
        layout->buffer_bytes + (layout->checks_first ? 0U : (unsigned)DOUBLEWORD_BYTES);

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

static void move_byte(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    program_t *program = &subchannel->program;

    if (!subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING) || subchannel->halted) {
        referee_disagree(referee, "no data for device %03X, but a byte is moved",
                         subchannel_connected_device(subchannel));
        return;
    }
    if (!program_wants_byte(program)) {
        take_unwanted_byte(referee, subchannel);
        return;
    }

    const bool is_output = command_is_output(program->ccw.command);
    subchannel->buffered[program->bytes_moved % REMEMBERED_BYTES] =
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

/* To answer a pair of bytes with one mark is to stop the unit (FIPS 60-2, 2.9.1). */
void referee_data(referee_t *referee, subchannel_t *subchannel, oracle_step_t step)
{
    const oracle_step_t second = {
        .byte = step.second.byte,
        .byte_out = step.second.byte_out,
        .bad_parity = step.second.bad_parity,
        .bad_parity_out = step.second.bad_parity_out,
    };

    move_byte(referee, subchannel, step);
    if (!subchannel_layout(subchannel)->has_two_bytes || !step.second.is_wanted) {
        return;
    }
    if (step.second.is_moved) {
        move_byte(referee, subchannel, second);
    } else {
        referee_stop(referee, subchannel);
    }
}

void referee_stop(referee_t *referee, subchannel_t *subchannel)
{
    program_t *program = &subchannel->program;

    subchannel->was_asked = true;
    if (!subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING) || subchannel->halted ||
        !program_wants_byte(program)) {
        return;
    }
    if (referee_may_be_halting(referee, subchannel)) {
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
