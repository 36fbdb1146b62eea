/* The operation that is being served: a selector's S, T, key and flags registers. The multiplexer
 * brings its UCWs to the same ones, but for S: its data address stays in local storage. */
#include "ibm2040/logic.h"

enum {
    KEY_SHIFT = 4,
    CLASS_MASK = 0x0F, /* of a command */
};

static const char *const ops[] = {"idle", "write",         "halted", "ended",
                                  "read", "read backward", NULL};

static const chan360_signal_t rows[] = {
    REGISTER(subchannel.unit, 8, "the unit"),
    REGISTER(subchannel.s, 24, "S: a selector's data address"),
    REGISTER(subchannel.t, HALFWORD_BITS, "T: the bytes yet to go to or come from storage"),
    REGISTER(subchannel.key, 4, "the protection key"),
    CODE_REGISTER(subchannel.op, OP_BITS, ops, "the op code"),
    REGISTER(subchannel.cda, 1, "chain data"),
    REGISTER(subchannel.cc, 1, "chain command"),
    REGISTER(subchannel.sili, 1, "suppress the length indication"),
    REGISTER(subchannel.skip, 1, "read without storing"),
    REGISTER(subchannel.pci, 1, "a program-controlled interruption is owed"),
    REGISTER(subchannel.tic, 1, "a TIC or the CAW led to the CCW that is being fetched"),
    REGISTER(subchannel.changed, 1, "halfwords 3 and 4 of the UCW are out of date"),
    REGISTER(subchannel.transferring, 1, "a selector is between initial and ending status"),
    WIRE(subchannel.flags, 8, "the flags and the op code, as in a UCW"),
    WIRE(subchannel.working, 1, "there is an operation, and it has not ended"),
    WIRE(subchannel.moving, 1, "nor is it being halted"),
    WIRE(subchannel.write, 1, "its data goes out"),
    WIRE(subchannel.backward, 1, "its data goes to descending addresses"),
    WIRE(subchannel.chains, 1, "its CCW calls for command chaining"),
};
const chan360_unit_t ibm2040_subchannel_signals = SIGNAL_ROWS(rows);

void ibm2040_subchannel_settle(ibm2040_t *ch)
{
    ibm2040_subchannel_t *q = &ch->subchannel;
    const bool flags[] = {q->cda, q->cc, q->sili, q->skip, q->pci};

    q->flags = (uint8_t)(bits_of(flags, sizeof flags / sizeof flags[0]) << OP_BITS | q->op);
    q->working = q->op != OP_IDLE && q->op != OP_ENDED;
    q->moving = q->working && q->op != OP_HALTED && !ch->connection.halt;
    q->write = q->op == OP_WRITE;
    q->backward = q->op == OP_READ_BACKWARD;
    q->chains = q->cc && !q->cda;
}

static uint8_t op_of(uint8_t command)
{
    if ((command & CHAN360_COMMAND_WRITE) != 0) {
        return OP_WRITE;
    }
    return (command & CLASS_MASK) == CHAN360_COMMAND_READ_BACKWARD ? OP_READ_BACKWARD : OP_READ;
}

static uint8_t next_op(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *q = &ch->subchannel;
    const bool halts = orders(ch, ORDER_HALT) || (signals(ch, SIGNAL_CLOSE) && ch->connection.halt);

    if (orders(ch, ORDER_FORGET)) {
        return OP_IDLE;
    }
    if (orders(ch, ORDER_END)) {
        return OP_ENDED;
    }
    if (orders(ch, ORDER_UCW_FLAGS)) {
        return byte_0(ch->adder.result) & OP_MASK;
    }
    if (orders(ch, ORDER_CCW_FLAGS) && begins_command(ch)) {
        return op_of(byte_0(ch->adder.c));
    }
    return halts && q->working ? (uint8_t)OP_HALTED : q->op;
}

/* A PCI stays owed from one CCW to the next, and an IPL has none. */
static void tick_flags(ibm2040_subchannel_t *d, const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *q = &ch->subchannel;
    const bool forgets = orders(ch, ORDER_FORGET);
    const uint8_t flags = forgets ? 0 : byte_0(ch->adder.result);
    const bool has_pci = (flags & CHAN360_FLAG_PCI) != 0;

    if (forgets || orders(ch, ORDER_UCW_FLAGS) || orders(ch, ORDER_CCW_FLAGS)) {
        d->cda = (flags & CHAN360_FLAG_CHAIN_DATA) != 0;
        d->cc = (flags & CHAN360_FLAG_CHAIN_COMMAND) != 0;
        d->sili = (flags & CHAN360_FLAG_SLI) != 0;
        d->skip = (flags & CHAN360_FLAG_SKIP) != 0;
        d->pci = orders(ch, ORDER_CCW_FLAGS) ? q->pci || (has_pci && !ch->machine_reset.loading)
                                             : has_pci;
    } else if (orders(ch, ORDER_TOLD) && ch->in.cpu.interrupt_response) {
        d->pci = false;
    }
}

/* At the end a selector takes back the count of the output that it has not sent. */
static void tick_count(ibm2040_subchannel_t *d, const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *q = &ch->subchannel;
    const bool moves = orders(ch, ORDER_MOVE_BUFFER) && !ch->access.refused;
    const unsigned bytes = ch->access.pair ? HALFWORD : 1;

    if (orders(ch, ORDER_FORGET)) {
        d->t = 0;
    } else if (sets(ch, TO_T)) {
        d->t = (uint16_t)ch->adder.result;
    } else if (orders(ch, ORDER_MEASURE)) {
        d->t = (uint16_t)(q->t + ch->buffer.count);
    } else if (moves || orders(ch, ORDER_TAKE_BYTE) || orders(ch, ORDER_GIVE_BYTE)) {
        d->t = (uint16_t)(q->t - bytes);
    }

    if (sets(ch, TO_S) && is_selector(ch)) {
        d->s = ch->adder.result;
    } else if (moves && is_selector(ch)) {
        d->s = (q->backward ? q->s - bytes : q->s + bytes) & ADDRESS_MASK;
    }
}

void ibm2040_subchannel_tick(ibm2040_subchannel_t *d, const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *q = &ch->subchannel;
    const bool forgets = orders(ch, ORDER_FORGET);

    d->op = next_op(ch);
    tick_flags(d, ch);
    tick_count(d, ch);
    if (sets(ch, TO_UNIT)) {
        d->unit = byte_1(ch->adder.result);
    }
    if (forgets) {
        d->key = 0;
    } else if (orders(ch, ORDER_CAW_KEY)) {
        d->key = byte_0(ch->adder.result) >> KEY_SHIFT;
    } else if (accesses_ucw(ch, READ_MPX, UCW_COUNT)) {
        d->key = ch->mpx_storage.key;
    }
    d->tic = latch(q->tic, orders(ch, ORDER_TIC), orders(ch, ORDER_NO_TIC));
    d->changed = latch(q->changed, forgets || accesses(ch, FETCH_CCW),
                       accesses_ucw(ch, WRITE_MPX, UCW_CHECKS));
    d->transferring = latch(q->transferring, orders(ch, ORDER_BEGIN_DATA) && is_selector(ch),
                            orders(ch, ORDER_MEASURE));
}
