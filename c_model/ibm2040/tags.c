/* The out tags and bus out. The microprogram raises a tag, and the unit's reply drops it. Hardware
 * polls, follows address out with select out, and answers a selector's data ("Initial Selection
 * With No Interrupts Stacked", "Common Interface Responses").
 *
 * A selector holds select out up until it lets the unit go. The multiplexer drops it at address in,
 * and so leaves it to the unit whether to stay in burst mode. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(tags.bus_out, 8, "the interface register: drives bus out"),
    REGISTER(tags.operational_out, 1, "drives operational out"),
    REGISTER(tags.select_out, 1, "drives select out and hold out"),
    REGISTER(tags.address_out, 1, "drives address out"),
    REGISTER(tags.command_out, 1, "drives command out"),
    REGISTER(tags.service_out, 1, "drives service out"),
    REGISTER(tags.polling, 1, "a poll has begun, and the microprogram has yet to take it up"),
    REGISTER(tags.stacked, 1, "command out stays up until the unit has left"),
    REGISTER(tags.disconnecting, 1, "address out is for Halt I/O"),
    REGISTER(tags.unobtainable, 1, "no unit took the selection, or it has been reset"),
    TIMER(tags.select_delay, LEAD_NS, "from address out to select out"),
    TIMER(tags.byte_delay, DESKEW_NS, "from W0 on bus out to service out"),
    TIMER(tags.hold_out_gap, HOLD_OUT_GAP_NS, "hold out must stay down"),
    TIMER(tags.manual_gap, MANUAL_HOLD_OUT_GAP_NS, "the same, as IBM adjusted it"),
    WIRE(tags.answering, 1, "command out or service out is up, or about to be"),
    WIRE(tags.quiet, 1, "no tag is up, in or out, nor operational in"),
    WIRE(tags.free, 1, "select out could rise"),
    WIRE(tags.departed, 1, "the unit has left"),
};
const chan360_unit_t ibm2040_tags_signals = SIGNAL_ROWS(rows);

/* In a manual test no tag reaches the cable. */
void ibm2040_tags_settle(ibm2040_t *ch)
{
    ibm2040_tags_t *q = &ch->tags;
    const ibm2040_keys_t *in = &ch->keys;
    const bool any_in = in->operational_in || in->address_in || in->status_in || in->service_in;
    const bool has_rested =
        chan360_timer_elapsed(ch->in.host.manual_timing ? q->manual_gap : q->hold_out_gap);
    const bool reaches_cable = !ch->in.panel.test;

    q->answering = q->command_out || q->service_out || chan360_timer_running(q->byte_delay);
    q->quiet = !any_in && !q->answering && !q->address_out && !q->select_out;
    q->free = q->quiet && !in->select_in && has_rested && q->operational_out;
    q->departed = q->quiet || q->unobtainable;
    ch->out.bus = (chan360_bus_out_t){
        .operational_out = q->operational_out,
        .select_out = q->select_out && reaches_cable,
        .hold_out = q->select_out && reaches_cable,
        .address_out = q->address_out && reaches_cable,
        .command_out = q->command_out && reaches_cable,
        .service_out = q->service_out && reaches_cable,
        .bus_out = q->bus_out,
        .bus_out_parity = parity_of(q->bus_out),
    };
}

/* Status that has just risen goes before a disconnect. */
bool ibm2040_tags_disconnect(const ibm2040_t *ch)
{
    return signals(ch, SIGNAL_DISCONNECT) && ch->keys.operational_in && !ch->keys.status_in;
}

static void tick_selection(ibm2040_tags_t *d, const ibm2040_t *ch)
{
    const ibm2040_tags_t *q = &ch->tags;
    const ibm2040_keys_t *in = &ch->keys;
    const bool polls = q->free && in->request_in && ch->connection.may_poll;
    const bool disconnects = ibm2040_tags_disconnect(ch);
    const bool is_unclaimed = q->select_out && in->select_in && !in->operational_in;
    const bool holds_on = is_selector(ch) && ch->connection.initial;
    const bool lets_go = signals(ch, SIGNAL_LET_GO) || signals(ch, SIGNAL_STACK) || disconnects ||
                         is_unclaimed || (ch->receiver.address_in && !holds_on);
    const bool is_taken = in->operational_in && q->select_out;
    const bool is_given_up = !q->select_out && !chan360_timer_running(q->select_delay) &&
                             !in->operational_in && !ch->receiver.any_tag;
    const bool closes = signals(ch, SIGNAL_CLOSE);

    d->select_out = latch(q->select_out, polls || chan360_timer_ending(q->select_delay), lets_go);
    d->address_out =
        signals(ch, SIGNAL_ADDRESS) || disconnects || (q->address_out && !is_taken && !is_given_up);
    d->polling = latch(q->polling, polls, is_unclaimed || signals(ch, SIGNAL_OPEN));
    d->disconnecting = latch(q->disconnecting, disconnects, closes);
    d->unobtainable = latch(
        q->unobtainable, (is_unclaimed && ch->connection.open) || ch->connection.in_reset, closes);
}

static void tick_answers(ibm2040_tags_t *d, const ibm2040_t *ch)
{
    const ibm2040_tags_t *q = &ch->tags;
    const ibm2040_receiver_t *receiver = &ch->receiver;
    const bool stacks = signals(ch, SIGNAL_STACK);
    const bool commands = signals(ch, SIGNAL_COMMAND) || stacks;
    const bool serves = signals(ch, SIGNAL_SERVICE) || ch->buffer.takes ||
                        (signals(ch, SIGNAL_LET_GO) && receiver->status_in) ||
                        chan360_timer_ending(q->byte_delay);
    const bool is_heard = !receiver->any_tag && !(q->stacked && ch->keys.operational_in);

    d->command_out = latch(q->command_out, commands && !receiver->check, is_heard);
    d->service_out = latch(q->service_out, serves && !receiver->check, is_heard);
    d->stacked = latch(q->stacked, stacks, signals(ch, SIGNAL_CLOSE));
    if (sets(ch, TO_BUS_OUT)) {
        d->bus_out = byte_1(ch->adder.result);
    } else if (ch->buffer.gives) {
        d->bus_out = ch->buffer.w[0];
    } else if ((q->answering && is_heard) || signals(ch, SIGNAL_CLOSE)) {
        d->bus_out = 0;
    }
}

void ibm2040_tags_tick(ibm2040_tags_t *d, const ibm2040_t *ch)
{
    const ibm2040_tags_t *q = &ch->tags;
    const bool in_reset = ch->connection.in_reset;

    tick_selection(d, ch);
    tick_answers(d, ch);
    d->operational_out = !in_reset;
    if (in_reset) {
        d->bus_out = 0;
        d->select_out = false;
        d->address_out = false;
        d->command_out = false;
        d->service_out = false;
    }
    d->select_delay = chan360_timer_next(q->select_delay, signals(ch, SIGNAL_ADDRESS), LEAD_NS);
    d->byte_delay = chan360_timer_next(q->byte_delay, ch->buffer.gives, DESKEW_NS);
    d->hold_out_gap = chan360_timer_next(q->hold_out_gap, q->select_out, HOLD_OUT_GAP_NS);
    d->manual_gap = chan360_timer_next(q->manual_gap, q->select_out, MANUAL_HOLD_OUT_GAP_NS);
}
