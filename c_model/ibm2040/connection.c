/* What is known of the connection with a unit, and suppress out: for chaining, for a selective
 * reset, and to keep stacked status back while the multiplexer's interrupt buffer is full. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(connection.open, 1, "inhibit select: the microprogram has the interface for a unit"),
    REGISTER(connection.initial, 1, "an initial selection has had no status accepted"),
    REGISTER(connection.leaving, 1, "the unit has been let go"),
    REGISTER(connection.has_answered, 1, "it has had an answer to data or status"),
    REGISTER(connection.burst, 1, "it has the multiplexer to itself"),
    REGISTER(connection.halt, 1, "Halt I/O is to end that, or a selector's operation"),
    REGISTER(connection.chaining, 1, "the unit is to be selected for its next command"),
    REGISTER(connection.modifier, 1, "its device end came with status modifier"),
    REGISTER(connection.indicating, 1, "suppress out tells it of chaining"),
    REGISTER(connection.hushing, 1, "suppress out keeps stacked status back"),
    REGISTER(connection.resetting, 1, "suppress out marks a selective reset"),
    REGISTER(connection.in_reset, 1, "operational out is to be down for it"),
    TIMER(connection.lead, LEAD_NS, "suppress out has changed lately"),
    WIRE(connection.suppress_out, 1, "drives suppress out"),
    WIRE(connection.busy, 1, "the channel can begin nothing for some time"),
    WIRE(connection.halts, 1, "Halt I/O finds it so"),
    WIRE(connection.may_poll, 1, "nothing else needs the interface"),
};
const chan360_unit_t ibm2040_connection_signals = SIGNAL_ROWS(rows);

static bool wants_hush(const ibm2040_t *ch)
{
    return !is_selector(ch) && ch->interruption.holds != HOLDS_NOTHING;
}

/* A selector is busy until it asks for its ending's interruption, and has room for no other. */
void ibm2040_connection_settle(ibm2040_t *ch)
{
    ibm2040_connection_t *q = &ch->connection;
    const ibm2040_instruction_t *instruction = &ch->instruction;
    const uint8_t holds = ch->interruption.holds;
    const bool has_operation = ch->subchannel.op != OP_IDLE;
    const bool has_room = !is_selector(ch) || (!has_operation && holds == HOLDS_NOTHING);
    const bool is_steady = chan360_timer_elapsed(q->lead) && q->hushing == wants_hush(ch);

    q->suppress_out = q->indicating || q->hushing || q->resetting;
    q->busy = is_selector(ch) ? has_operation && holds != HOLDS_ENDING : q->burst;
    q->halts = q->busy && instruction->calls && ch->in.cpu.halt_io;
    q->may_poll = !q->open && !instruction->calls && !instruction->serving && has_room &&
                  is_steady && !ch->receiver.check && !ch->machine_reset.resetting;
    ch->out.bus.suppress_out = q->suppress_out;
}

/* A unit is in burst mode once it goes on after an answer, or lingers. So is a chain of commands
 * that move no data, which would otherwise never let the CPU in. */
static void tick_burst(ibm2040_connection_t *d, const ibm2040_t *ch)
{
    const ibm2040_connection_t *q = &ch->connection;
    const ibm2040_keys_t *in = &ch->keys;
    const bool is_connected = in->operational_in && q->open && !ch->tags.unobtainable;
    const bool answers = ch->tags.answering && (in->status_in || in->service_in);
    const bool goes_on = (q->has_answered && ch->receiver.tag_rises) || signals(ch, SIGNAL_BURST) ||
                         (signals(ch, SIGNAL_CHAIN) && q->initial);

    d->has_answered = latch(q->has_answered, answers, !is_connected);
    d->burst = latch(q->burst, goes_on && !is_selector(ch), !is_connected && !q->chaining);
    d->halt = latch(q->halt, q->halts, signals(ch, SIGNAL_CLOSE));
}

/* Chaining is shown until the unit has been selected again, or has seen its channel end accepted.
 * Suppress out is then down for a while before it hushes, so that no unit takes that for chaining.
 */
static void tick_suppress_out(ibm2040_connection_t *d, const ibm2040_t *ch)
{
    const ibm2040_connection_t *q = &ch->connection;
    const bool chains = signals(ch, SIGNAL_CHAIN);
    const bool will_chain = signals(ch, SIGNAL_WILL_CHAIN) && ch->subchannel.chains;
    const bool is_over = ch->receiver.connects || signals(ch, SIGNAL_CANCEL) || q->in_reset;
    const bool has_told = !q->chaining && !ch->keys.status_in;
    const bool may_hush = !q->suppress_out && chan360_timer_elapsed(q->lead) && !ch->tags.polling;
    const bool is_unused = !q->open && !ch->keys.operational_in;

    d->chaining = latch(q->chaining, chains, is_over);
    if (chains) {
        d->modifier = (byte_1(ch->adder.c) & CHAN360_STATUS_MODIFIER) != 0;
    }
    d->indicating = chains || will_chain || (q->indicating && !is_over && !has_told);
    d->hushing = wants_hush(ch) && is_unused && (q->hushing || may_hush);
    d->resetting =
        latch(q->resetting, signals(ch, SIGNAL_SUPPRESS), signals(ch, SIGNAL_RESET_OVER));
    d->in_reset = latch(q->in_reset, signals(ch, SIGNAL_DROP_OPERATIONAL),
                        signals(ch, SIGNAL_RAISE_OPERATIONAL));

    const bool suppress_out = d->indicating || d->hushing || d->resetting;
    d->lead = chan360_timer_next(q->lead, suppress_out != q->suppress_out, LEAD_NS);
}

void ibm2040_connection_tick(ibm2040_connection_t *d, const ibm2040_t *ch)
{
    const ibm2040_connection_t *q = &ch->connection;
    const bool closes = signals(ch, SIGNAL_CLOSE);
    const bool selects = signals(ch, SIGNAL_ADDRESS);
    const bool lets_go =
        signals(ch, SIGNAL_LET_GO) || signals(ch, SIGNAL_STACK) || ibm2040_tags_disconnect(ch);

    d->open = latch(q->open, signals(ch, SIGNAL_OPEN), closes);
    d->initial = latch(q->initial, selects, ch->tags.service_out || closes);
    d->leaving = latch(q->leaving, lets_go, selects || closes);
    tick_burst(d, ch);
    tick_suppress_out(d, ch);
}
