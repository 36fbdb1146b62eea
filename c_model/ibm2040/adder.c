/* The part of the CPU's data flow that a channel borrows: the adder, the gates into it, and the
 * registers A, B, C and D. An address is a halfword with an extension byte before it. */
#include "ibm2040/logic.h"

enum {
    KEY_SHIFT = 4,

    /* Without the real timers, the wait for a free interface has 64 passes and not 65536. */
    SHORT_FREE_INCREMENT = 0x400,
};

static const chan360_signal_t rows[] = {
    REGISTER(adder.a, 24, "A: addresses main storage and Mpx storage"),
    REGISTER(adder.b, HALFWORD_BITS, "B: counts for the time-outs"),
    REGISTER(adder.c, HALFWORD_BITS, "C: a command and an extension, or a byte from bus in"),
    REGISTER(adder.d, HALFWORD_BITS, "D: the halfword for main storage"),
    WIRE(adder.result, 24, "the adder's output"),
    WIRE(adder.carry, 1, "its carry out of the halfword"),
};
const chan360_unit_t ibm2040_adder_signals = SIGNAL_ROWS(rows);

/* The earlier byte goes to the lower address, unless the read is backward. */
static uint16_t from_buffer(const ibm2040_t *ch)
{
    const uint8_t *w = ch->buffer.w;

    if (!ch->buffer.pair) {
        return halfword_of(w[0], w[0]);
    }
    return ch->subchannel.backward ? halfword_of(w[1], w[0]) : halfword_of(w[0], w[1]);
}

static uint32_t operand(const ibm2040_t *ch)
{
    const ibm2040_adder_t *q = &ch->adder;
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const uint16_t fetched = ch->access.halfword;
    const uint32_t local = ch->local_storage.word;

    switch (ch->ros.from) {
    case FROM_A:
        return q->a;
    case FROM_B:
        return q->b;
    case FROM_C:
        return q->c;
    case FROM_D:
        return q->d;
    case FROM_T:
        return subchannel->t;
    case FROM_LOCAL:
        return local;
    case FROM_MAIN:
        return fetched;
    case FROM_MAIN_BYTE:
        return q->a % HALFWORD == 0 ? byte_0(fetched) : byte_1(fetched);
    case FROM_MPX:
        return ch->mpx_storage.word;
    case FROM_BUS_IN:
        return ch->keys.bus_in;
    case FROM_COMMAND:
        return byte_0(q->c);
    case FROM_C1_TWICE:
        return halfword_of(byte_1(q->c), byte_1(q->c));
    case FROM_BUFFER:
        return from_buffer(ch);
    case FROM_UNIT:
        return subchannel->unit;
    case FROM_CPU_UNIT:
        return ch->in.cpu.uabo;
    case FROM_FOUND_UNIT:
        return ch->search.unit;
    case FROM_UCW_ADDRESS:
        return (uint32_t)subchannel->unit << UCW_SKEW;
    case FROM_IO_ADDRESS:
        return halfword_of(ch->in.host.channel_address, subchannel->unit);
    case FROM_FLAGS:
        return halfword_of(subchannel->flags, extension(local));
    case FROM_CHECKS:
        return halfword_of(ch->checks.bits, extension(local));
    case FROM_KEY:
        return halfword_of((uint8_t)(subchannel->key << KEY_SHIFT), extension(local));
    case FROM_STATUS:
        return halfword_of(byte_1(q->c), ch->checks.channel_status);
    case FROM_LOG_ADDRESS:
        return ch->logout.address;
    case FROM_LOG_DATA:
        return (uint16_t)ch->logout.value;
    case FROM_LOG_EXTENSION:
        return halfword_of(extension(ch->logout.value), 0);
    default:
        return 0;
    }
}

static uint32_t addend(const ibm2040_t *ch)
{
    const ibm2040_microinstruction_t *ros = &ch->ros;

    if (ros->function == NEXT_BYTE) {
        return ch->subchannel.backward ? ADDRESS_MASK : 1;
    }
    if (ros->function == EXTEND) {
        return (uint32_t)byte_1(ch->adder.c) << HALFWORD_BITS;
    }
    if (ros->access == READ_MPX || ros->access == WRITE_MPX) {
        return 0;
    }
    if (ch->sequencer.step == STEP_FREE_COUNT && !ch->in.host.real_timers) {
        return SHORT_FREE_INCREMENT;
    }
    return ros->emit;
}

void ibm2040_adder_settle(ibm2040_t *ch)
{
    ibm2040_adder_t *q = &ch->adder;

    q->result = (operand(ch) + addend(ch)) & ADDRESS_MASK;
    q->carry = (extension(q->result) & 1U) != 0;
}

void ibm2040_adder_tick(ibm2040_adder_t *d, const ibm2040_t *ch)
{
    const ibm2040_adder_t *q = &ch->adder;
    const uint8_t access = ch->ros.access;

    if (sets(ch, TO_A)) {
        d->a = q->result;
    } else if (accesses(ch, FETCH_CCW) || accesses(ch, FETCH_FIXED) || accesses(ch, STORE_FIXED)) {
        d->a = (q->a + HALFWORD) & ADDRESS_MASK;
    }
    if (ch->sequencer.enters_loop || (ch->access.done && ch->ros.clears_b)) {
        d->b = 0;
    } else if (sets(ch, TO_B)) {
        d->b = (uint16_t)q->result;
    }
    if (sets(ch, TO_C)) {
        d->c = (uint16_t)q->result;
    }
    if (sets(ch, TO_D) || (ch->access.begins && (access == STORE_DATA || access == STORE_FIXED))) {
        d->d = (uint16_t)q->result;
    }
}
