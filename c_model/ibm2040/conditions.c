/* What the microprogram's branches can ask. */
#include "ibm2040/logic.h"

enum {
    CLASS_MASK = 0x0F,     /* of a command */
    FLAG_ZERO_BITS = 0x07, /* CCW bits 37-39 */
    UNUSUAL_STATUS = CHAN360_ATTENTION | CHAN360_CONTROL_UNIT_END | CHAN360_BUSY |
                     CHAN360_UNIT_CHECK | CHAN360_UNIT_EXCEPTION,
};

static bool of_interface(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const ibm2040_receiver_t *receiver = &ch->receiver;
    const ibm2040_tags_t *tags = &ch->tags;

    switch (condition) {
    case IF_FREE:
        return tags->free;
    case IF_UNOBTAINABLE:
        return tags->unobtainable;
    case IF_ADDRESS_IN:
        return receiver->address_in;
    case IF_SHORT_BUSY:
        return receiver->short_busy;
    case IF_STATUS_IN:
        return receiver->status_in;
    case IF_ANSWERED:
        return !tags->answering;
    case IF_DEPARTED:
        return tags->departed;
    case IF_WRONG_ADDRESS:
        return ch->keys.bus_in != ch->subchannel.unit || ch->keys.bad_parity;
    case IF_BAD_PARITY:
        return ch->keys.bad_parity || receiver->check;
    case IF_STACKED:
        return tags->stacked;
    case IF_DISCONNECTING:
        return tags->disconnecting;
    case IF_NO_MODIFIER:
    default:
        return !ch->connection.modifier;
    }
}

static bool of_cpu(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const ibm2040_instruction_t *instruction = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->in.cpu;

    switch (condition) {
    case IF_SERVING:
        return instruction->serving;
    case IF_LOADING:
        return ch->machine_reset.loading;
    case IF_INTERRUPTION:
        return instruction->serving && cpu->interrupt_response;
    case IF_TEST_IO:
        return instruction->serving && cpu->test_io;
    case IF_HALT_IO:
        return instruction->serving && cpu->halt_io;
    case IF_PROBING:
        return instruction->probing;
    case IF_BAD_UNIT:
        return instruction->bad_unit;
    case IF_STATUS_ONLY:
    default:
        return cpu->start_io || cpu->halt_io || instruction->bad_unit;
    }
}

static bool of_subchannel(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;

    switch (condition) {
    case IF_IDLE:
        return subchannel->op == OP_IDLE;
    case IF_ENDED:
        return subchannel->op == OP_ENDED;
    case IF_NOT_WORKING:
        return !subchannel->working;
    case IF_UNCHANGED:
        return !subchannel->changed && ch->checks.bits == 0;
    case IF_SKIP:
        return subchannel->skip;
    case IF_STOPPED:
        return ch->checks.stop;
    case IF_ANY_CHECK:
        return ch->checks.bits != 0;
    case IF_CONTROL_CHECK:
    default:
        return ch->checks.cck;
    }
}

/* A CCW's first halfword is in C, and the one being fetched is the adder's result. */
static bool of_storage(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const unsigned command_class = byte_0(ch->adder.c) & CLASS_MASK;

    switch (condition) {
    case IF_REFUSED:
        return ch->access.refused;
    case IF_TIC:
        return command_class == CHAN360_COMMAND_TIC;
    case IF_BAD_TIC:
        return ch->subchannel.tic || ch->adder.result % CHAN360_DOUBLEWORD != 0;
    case IF_TIC_ASTRAY:
        return ch->subchannel.tic && ch->storage.invalid_address;
    case IF_BAD_CCW:
    default:
        return (byte_0(ch->adder.result) & FLAG_ZERO_BITS) != 0 ||
               (command_class == 0 && begins_command(ch));
    }
}

/* The status is in C1. */
static bool of_status(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const ibm2040_instruction_t *instruction = &ch->instruction;
    const uint8_t status = byte_1(ch->adder.c);
    const bool channel_end = (status & CHAN360_CHANNEL_END) != 0;
    const bool device_end = (status & CHAN360_DEVICE_END) != 0;
    const bool is_normal = (status & UNUSUAL_STATUS) == 0 && ch->checks.bits == 0 &&
                           subchannel->moving &&
                           (channel_end || (device_end && !ch->connection.initial));
    const bool is_pci = ch->in.cpu.interrupt_response && subchannel->working;

    switch (condition) {
    case IF_STATUS:
        return status != 0;
    case IF_NORMAL:
        return is_normal;
    case IF_CHAINS:
        return is_normal && device_end && subchannel->chains;
    case IF_AWAITS:
        return is_normal && !device_end && (subchannel->chains || ch->machine_reset.loading);
    case IF_AVAILABLE:
        return ch->in.cpu.test_io && status == 0 && !ch->checks.icc;
    case IF_KEEPS:
    default: /* the CSW does not end an operation */
        return (instruction->probing && !ch->checks.icc) || instruction->bad_unit || is_pci;
    }
}

static bool of_interruption(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    const ibm2040_interruption_t *buffer = &ch->interruption;

    switch (condition) {
    case IF_NO_ROOM:
        return !buffer->has_room;
    case IF_MUST_STACK:
        return !buffer->has_room && !ch->connection.initial;
    case IF_MAY_QUEUE_UNIT:
        return buffer->holds == HOLDS_NOTHING && ch->subchannel.op == OP_IDLE;
    case IF_OWN_ENDING:
    default:
        return ch->subchannel.op == OP_ENDED && (buffer->is_ours || !is_selector(ch));
    }
}

/* To a counting loop, a tag check looks like a reply that never came ("Interface Control Check").
 * An IPL does not log out. */
bool ibm2040_holds(const ibm2040_t *ch, ibm2040_condition_t condition)
{
    switch (condition) {
    case IF_NEVER:
        return false;
    case IF_SELECTOR:
        return is_selector(ch);
    case IF_LATE:
        return ch->adder.carry || ch->receiver.check;
    case IF_ZERO:
        return ch->adder.result == 0;
    case IF_NO_LOG:
        return !ch->in.panel.log_on_machine_check || ch->machine_reset.loading;
    case IF_MORE_BLOCKS:
        return ch->logout.more;
    default:
        break;
    }
    if (condition < IF_SERVING) {
        return of_interface(ch, condition);
    }
    if (condition < IF_IDLE) {
        return of_cpu(ch, condition);
    }
    if (condition < IF_REFUSED) {
        return of_subchannel(ch, condition);
    }
    if (condition < IF_STATUS) {
        return of_storage(ch, condition);
    }
    return condition < IF_NO_ROOM ? of_status(ch, condition) : of_interruption(ch, condition);
}
