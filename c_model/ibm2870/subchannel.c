/* The control latches of one port: what it asks of the main channel, and what it does with the
 * reply ("Multiplex Subchannel" and "SSC Indicators", in the CE console's indicators).
 *
 * It accepts a zero initial status by itself, and a selector subchannel also stacks the status of a
 * unit that it has polled. All other status goes to the main channel. */
#include "ibm2870/logic.h"

#define SUBCHANNEL_ROWS(q, name)                                                                   \
    PORT_REGISTER(q, name, sel, 1, "an initial selection is to begin"),                            \
        PORT_REGISTER(q, name, command, 8, "its command"),                                         \
        PORT_REGISTER(q, name, for_cpu, 1, "the CPU awaits its outcome"),                          \
        PORT_REGISTER(q, name, testing, 1, "it is for Test I/O or Halt I/O, and has no CCW"),      \
        PORT_REGISTER(q, name, halt, 1, "the unit is to be disconnected"),                         \
        PORT_REGISTER(q, name, working, 1, "a selector subchannel has an operation"),              \
        PORT_REGISTER(q, name, data_cyc, 1, "from zero initial status to the ending status"),      \
        PORT_REGISTER(q, name, cc_sync, 1, "device end has been chained from"),                    \
        PORT_REGISTER(q, name, modifier, 1, "it came with status modifier"),                       \
        PORT_REGISTER(q, name, indicate_chaining, 1, "suppress out tells the unit so"),            \
        PORT_CODE_REGISTER(q, name, outcome, OUTCOME_BITS, ibm2870_outcomes,                       \
                           "an ending that the main channel has yet to hear of"),                  \
        PORT_REGISTER(q, name, irpt_pend, 1, "a selector subchannel's CSW waits in UCW 2"),        \
        PORT_REGISTER(q, name, cu_irpt, 1, "a selector subchannel's unit has status stacked"),     \
        PORT_REGISTER(q, name, burst, 1, "one unit has the multiplex interface to itself"),        \
        PORT_REGISTER(q, name, has_answered, 1, "this connection has had data or status"),         \
        PORT_TIMER(q, name, burst_delay, BURST_NS, "the unit stays connected with no tag up"),     \
        PORT_WIRE(q, name, started, 1, "the initial status is zero"),                              \
        PORT_WIRE(q, name, data_req, 1, "priority request for data"),                              \
        PORT_WIRE(q, name, csw_req, 1, "priority request for status or another ending"),           \
        PORT_WIRE(q, name, ccw_req, 1, "priority request for a chained command's CCW"),            \
        PORT_WIRE(q, name, free, 1, "the interface could begin a selection"),                      \
        PORT_WIRE(q, name, busy, 1, "it will not for some time")

static const chan360_signal_t signals[] = {
    SUBCHANNEL_ROWS(subchannels[0], "mpx"),  SUBCHANNEL_ROWS(subchannels[1], "ssc1"),
    SUBCHANNEL_ROWS(subchannels[2], "ssc2"), SUBCHANNEL_ROWS(subchannels[3], "ssc3"),
    SUBCHANNEL_ROWS(subchannels[4], "ssc4"),
};
const chan360_unit_t ibm2870_subchannel_signals = SIGNAL_ROWS(signals);

static bool stacks_by_itself(const ibm2870_t *ch, unsigned port)
{
    return port != MULTIPLEX && ch->tags[port].step == TAGS_STATUS &&
           !ch->subchannels[port].working;
}

void ibm2870_subchannel_settle(ibm2870_t *ch, unsigned port)
{
    ibm2870_subchannel_t *q = &ch->subchannels[port];
    const ibm2870_tags_t *tags = &ch->tags[port];
    const ibm2870_buffers_t *buffers = &ch->buffers[port];
    const bool is_multiplex = port == MULTIPLEX;
    const bool is_idle = tags->step == TAGS_IDLE;
    const bool has_status = tags->step == TAGS_STATUS;
    const bool has_outcome = q->outcome != OUTCOME_NONE;
    const bool is_held = ch->flt.stopped && ch->instruction.uabi == unit_of(ch, port);

    q->started = has_status && tags->initial && tags->bus_in == 0 && !q->testing;
    q->data_req = is_multiplex ? tags->step == TAGS_SERVICE && !q->halt : buffers->request;
    q->csw_req =
        ((has_status && !q->started && !stacks_by_itself(ch, port)) || (has_outcome && is_idle)) &&
        (is_multiplex || buffers->drained);
    q->ccw_req = q->cc_sync && is_idle && !has_outcome && !is_held;
    q->free = is_idle && !q->sel && !q->cc_sync && !has_outcome;
    q->busy = q->burst || q->working;
}

static ibm2870_reply_t reply_to(const ibm2870_t *ch, unsigned port)
{
    return serves(ch, port) ? ch->sequencer.reply : REPLY_NONE;
}

ibm2870_answer_t ibm2870_subchannel_answer(const ibm2870_t *ch, unsigned port)
{
    const ibm2870_buffers_t *buffers = &ch->buffers[port];
    const ibm2870_reply_t reply = reply_to(ch, port);
    const bool awaits = reply == REPLY_AWAIT_CHAIN || reply == REPLY_AWAIT;

    if (ch->subchannels[port].started || buffers->byte_moves || reply == REPLY_BYTE ||
        (awaits && port != MULTIPLEX)) {
        return ANSWER_ACCEPT;
    }
    if (stacks_by_itself(ch, port) || buffers->refuses || reply == REPLY_STOP ||
        reply == REPLY_STACK) {
        return ANSWER_REFUSE;
    }
    return reply == REPLY_NONE ? ANSWER_NONE : ANSWER_RELEASE;
}

/* While the CPU waits, the interface is left free for it. */
bool ibm2870_subchannel_may_poll(const ibm2870_t *ch, unsigned port)
{
    const ibm2870_subchannel_t *q = &ch->subchannels[port];
    const bool awaits_reply = serves(ch, port) && !ch->priority.replied;

    return q->free && !q->working && !q->irpt_pend && !q->cu_irpt && !awaits_reply &&
           !ch->instruction.waiting && !ch->logout.frze && !ch->logout.stop &&
           !ch->machine_reset.resetting && is_installed(ch, port);
}

bool ibm2870_subchannel_suppresses_status(const ibm2870_t *ch, unsigned port)
{
    return port == MULTIPLEX ? ch->queue.holds != QUEUE_EMPTY : ch->subchannels[port].cu_irpt;
}

/* A unit is in burst mode once it goes on after an answer, or lingers. So is a chain of commands
 * that move no data, which would otherwise never let the CPU in. */
static void tick_burst(ibm2870_subchannel_t *d, const ibm2870_t *ch, ibm2870_reply_t reply)
{
    const ibm2870_subchannel_t *q = &ch->subchannels[MULTIPLEX];
    const ibm2870_tags_t *tags = &ch->tags[MULTIPLEX];
    const bool is_asked = tags->step == TAGS_SERVICE || tags->step == TAGS_STATUS;
    const bool lingers = tags->step == TAGS_CONNECTED && !tags->initial;
    const bool chains_at_once = reply == REPLY_CHAIN && ch->report.initial && !ch->report.for_cpu;
    const bool goes_on = (is_asked && q->has_answered) || chan360_timer_ending(q->burst_delay);

    d->burst = chains_at_once || latch(q->burst, goes_on, q->free || reply >= REPLY_STACK);
    d->has_answered =
        latch(q->has_answered, q->started || reply == REPLY_BYTE || reply == REPLY_STOP,
              tags->step == TAGS_IDLE);
    d->burst_delay = chan360_timer_next(q->burst_delay, !lingers, BURST_NS);
}

static void tick_selection(ibm2870_subchannel_t *d, const ibm2870_t *ch, unsigned port,
                           ibm2870_reply_t reply)
{
    const ibm2870_subchannel_t *q = &ch->subchannels[port];
    const bool select = ch->sequencer.select && serves(ch, port);
    const bool tests = select && decides(ch, VERDICT_SELECT);
    const bool is_over = reply == REPLY_END || reply == REPLY_HOLD;
    const bool halts =
        serves(ch, port) && (decides(ch, VERDICT_HALT) || (tests && is_job(ch, JOB_HALT)));
    const bool burst_is_over = port == MULTIPLEX && !q->testing && !q->burst;

    d->sel = latch(q->sel, select, ch->tags[port].step == TAGS_PRESENT || is_over);
    if (select) {
        d->command = tests ? CHAN360_COMMAND_TEST_IO : ch->control.command;
    }
    d->for_cpu = latch(q->for_cpu, tests || (select && is_job(ch, JOB_START)),
                       q->started || reply >= REPLY_STACK);
    d->testing = latch(q->testing, tests, is_over);
    d->halt = halts || (q->halt && !is_over && !burst_is_over);
    d->working = latch(q->working, select && port != MULTIPLEX, is_over);
}

/* Suppress out stays up until the unit has been selected again, or has seen its channel end
 * accepted. */
static void tick_chaining(ibm2870_subchannel_t *d, const ibm2870_t *ch, unsigned port,
                          ibm2870_reply_t reply)
{
    const ibm2870_subchannel_t *q = &ch->subchannels[port];
    const ibm2870_tags_t *tags = &ch->tags[port];
    const bool is_over = reply == REPLY_END || reply == REPLY_HOLD;
    const bool is_between_tags = tags->step == TAGS_CONNECTED || tags->step == TAGS_IDLE;
    const bool has_told =
        tags->step == TAGS_AWAIT_UNIT || (is_between_tags && !q->cc_sync && !q->sel);

    d->cc_sync = latch(q->cc_sync, reply == REPLY_CHAIN,
                       is_over || (ch->sequencer.select && serves(ch, port)));
    if (reply == REPLY_CHAIN) {
        d->modifier = (ch->report.status & CHAN360_STATUS_MODIFIER) != 0;
    }
    d->indicate_chaining =
        latch(q->indicate_chaining, reply == REPLY_CHAIN || reply == REPLY_AWAIT_CHAIN,
              has_told || is_over);
}

void ibm2870_subchannel_tick(ibm2870_subchannel_t *d, const ibm2870_t *ch, unsigned port)
{
    const ibm2870_subchannel_t *q = &ch->subchannels[port];
    const ibm2870_tags_t *tags = &ch->tags[port];
    const ibm2870_reply_t reply = reply_to(ch, port);
    const bool is_heard = ch->priority.next_job == JOB_STATUS && ch->priority.next_port == port;
    /* A multiplex subchannel that is halted works on, until its unit has status. */
    const bool is_no_ending = tags->outcome == OUTCOME_HALTED && port == MULTIPLEX && !q->testing;

    tick_selection(d, ch, port, reply);
    tick_chaining(d, ch, port, reply);
    if (tags->outcome != OUTCOME_NONE && !is_no_ending) {
        d->outcome = tags->outcome;
    } else if (is_heard) {
        d->outcome = OUTCOME_NONE;
    }
    if (port == MULTIPLEX) {
        tick_burst(d, ch, reply);
        return;
    }
    d->data_cyc = latch(q->data_cyc, q->started, reply >= REPLY_STACK);
    d->irpt_pend =
        latch(q->irpt_pend, reply == REPLY_HOLD, serves(ch, port) && decides(ch, VERDICT_TAKE));
    d->cu_irpt = latch(q->cu_irpt, stacks_by_itself(ch, port), q->sel);
}
