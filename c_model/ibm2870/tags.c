/* The signal sequences of one bus-and-tag interface, by FIPS 60-2, with its checks ("Logout") and
 * its selective reset. It stops at service in and status in until its subchannel has an answer.
 *
 * A selector subchannel holds select out up until it lets the unit go. The multiplex one drops it
 * at address in, and so leaves it to the unit whether to stay in burst mode. */
#include "ibm2870/logic.h"

static const char *const steps[] = {
    "idle",    "present",  "address",      "select",  "short busy",  "poll",   "await unit",
    "command", "answered", "connected",    "service", "byte",        "status", "accept",
    "stacked", "halt",     "before reset", "reset",   "after reset", NULL,
};

const char *const ibm2870_outcomes[] = {
    "none",          "no selection", "short busy", "halted",
    "wrong address", "tag sequence", "bad status", "disconnect in",
    "bad address",   "time-out",     NULL};

#define TAGS_ROWS(q, name)                                                                         \
    PORT_CODE_REGISTER(q, name, step, TAG_STEP_BITS, steps, "where the interface is"),             \
        PORT_REGISTER(q, name, unit, 8, "unit address register: the unit that is served"),         \
        PORT_REGISTER(q, name, bus_out, 8, "drives bus out"),                                      \
        PORT_REGISTER(q, name, bus_in, 8, "the latest data or status on bus in"),                  \
        PORT_REGISTER(q, name, bad_byte, 1, "it had even parity"),                                 \
        PORT_REGISTER(q, name, operational_out, 1, "drives operational out"),                      \
        PORT_REGISTER(q, name, select_out, 1, "drives select out and hold out"),                   \
        PORT_REGISTER(q, name, address_out, 1, "drives address out"),                              \
        PORT_REGISTER(q, name, command_out, 1, "drives command out"),                              \
        PORT_REGISTER(q, name, service_out, 1, "drives service out"),                              \
        PORT_REGISTER(q, name, suppress_out, 1, "drives suppress out"),                            \
        PORT_REGISTER(q, name, initial, 1, "an initial selection has had no status accepted"),     \
        PORT_REGISTER(q, name, leaving, 1, "the unit has been let go"),                            \
        PORT_REGISTER(q, name, hushing, 1, "suppress out keeps stacked status back"),              \
        PORT_REGISTER(q, name, was_connected, 1, "operational in was up in the last tick"),        \
        PORT_TIMER(q, name, lead, LEAD_NS, "a line must lead the next tag"),                       \
        PORT_TIMER(q, name, settle, DESKEW_NS, "bus out is settling"),                             \
        PORT_TIMER(q, name, deskew, DESKEW_NS, "bus in may still be settling"),                    \
        PORT_TIMER(q, name, hold_out_gap, HOLD_OUT_GAP_NS, "hold out must stay down"),             \
        PORT_TIMER(q, name, low, RESET_NS, "operational out is down"),                             \
        PORT_WIRE(q, name, error, 1, "the unit has just broken the protocol"),                     \
        PORT_CODE_WIRE(q, name, outcome, OUTCOME_BITS, ibm2870_outcomes,                           \
                       "the connection is ending with no status to answer")

static const chan360_signal_t signals[] = {
    TAGS_ROWS(tags[0], "mpx_tags"),  TAGS_ROWS(tags[1], "ssc1_tags"),
    TAGS_ROWS(tags[2], "ssc2_tags"), TAGS_ROWS(tags[3], "ssc3_tags"),
    TAGS_ROWS(tags[4], "ssc4_tags"),
};
const chan360_unit_t ibm2870_tags_signals = SIGNAL_ROWS(signals);

static bool any_in_tag(const chan360_bus_in_t *in)
{
    return in->address_in || in->status_in || in->service_in;
}

static bool has_settled(const ibm2870_tags_t *q, bool tag)
{
    return tag && !chan360_timer_running(q->deskew);
}

/* Checks */

static ibm2870_outcome_t wrong_byte(const ibm2870_tags_t *q, const chan360_bus_in_t *in,
                                    unsigned port)
{
    const bool bad_parity = in->bus_in_parity != parity_of(in->bus_in);
    const bool is_other = q->initial ? in->bus_in != q->unit : port_of(in->bus_in) != port;
    const bool reads_status = q->step == TAGS_CONNECTED || q->step == TAGS_SELECT;

    if (q->step == TAGS_AWAIT_UNIT && has_settled(q, in->address_in) && (bad_parity || is_other)) {
        return bad_parity && !q->initial ? OUTCOME_BAD_ADDRESS : OUTCOME_WRONG_ADDRESS;
    }
    return reads_status && has_settled(q, in->status_in) && bad_parity ? OUTCOME_BAD_STATUS
                                                                       : OUTCOME_NONE;
}

static bool has_wrong_connection(const ibm2870_tags_t *q, const chan360_bus_in_t *in)
{
    const bool is_invited = q->step == TAGS_SELECT || q->step == TAGS_POLL;
    const bool must_stay = q->select_out || (q->initial && q->step != TAGS_HALT);
    const bool leaves = q->was_connected && !in->operational_in && must_stay && !is_invited;
    const bool intrudes = !q->was_connected && in->operational_in && !is_invited;
    const bool is_active = q->step != TAGS_IDLE;

    return leaves || intrudes || (is_active && in->operational_in && in->select_in);
}

/* Only a disconnect lets a tag fall before it is answered. */
static bool has_wrong_tag(const ibm2870_tags_t *q, const chan360_bus_in_t *in)
{
    const bool two = in->address_in + in->status_in + in->service_in > 1;

    switch (q->step) {
    case TAGS_COMMAND:
        return two || !in->address_in;
    case TAGS_SERVICE:
    case TAGS_BYTE:
        return two || !in->service_in;
    case TAGS_STATUS:
    case TAGS_ACCEPT:
        return two || !in->status_in;
    case TAGS_CONNECTED:
        return two || in->address_in || (q->initial && in->service_in);
    case TAGS_AWAIT_UNIT:
        return in->status_in || in->service_in;
    default:
        return false;
    }
}

static ibm2870_outcome_t error(const ibm2870_t *ch, unsigned port)
{
    const ibm2870_tags_t *q = &ch->tags[port];
    const chan360_bus_in_t *in = &ch->seen.buses[port];

    if (is_in_reset(q) || !q->operational_out) {
        return OUTCOME_NONE;
    }
    if (ch->time_out.expired && ch->instruction.port == port) {
        return OUTCOME_TIME_OUT;
    }
    if (q->step != TAGS_IDLE && in->operational_in && in->disconnect_in) {
        return OUTCOME_DISCONNECT_IN;
    }
    if (has_wrong_connection(q, in) || has_wrong_tag(q, in)) {
        return OUTCOME_TAG_SEQUENCE;
    }
    return wrong_byte(q, in, port);
}

static ibm2870_outcome_t orderly_outcome(const ibm2870_tags_t *q, const chan360_bus_in_t *in)
{
    if (q->step == TAGS_SELECT && !in->operational_in && in->select_in) {
        return OUTCOME_NO_SELECTION;
    }
    if (q->step == TAGS_SHORT_BUSY && !in->status_in) {
        return OUTCOME_SHORT_BUSY;
    }
    if (q->step == TAGS_HALT && !q->select_out && !in->operational_in && !any_in_tag(in) &&
        chan360_timer_elapsed(q->lead)) {
        return OUTCOME_HALTED;
    }
    return OUTCOME_NONE;
}

void ibm2870_tags_settle(ibm2870_t *ch, unsigned port)
{
    ibm2870_tags_t *q = &ch->tags[port];
    const ibm2870_outcome_t wrong = error(ch, port);
    const bool reaches_cable = !ch->simulated_units[port].on;

    q->error = wrong != OUTCOME_NONE;
    q->outcome = (uint8_t)(q->error ? wrong : orderly_outcome(q, &ch->seen.buses[port]));
    *CHAN360_BUS(&ch->out, port) = (chan360_bus_out_t){
        .operational_out = q->operational_out,
        .select_out = q->select_out && reaches_cable,
        .hold_out = q->select_out && reaches_cable,
        .address_out = q->address_out && reaches_cable,
        .command_out = q->command_out && reaches_cable,
        .service_out = q->service_out && reaches_cable,
        .suppress_out = q->suppress_out,
        .bus_out = q->bus_out,
        .bus_out_parity = parity_of(q->bus_out),
    };
}

/* The sequences */

typedef struct {
    const ibm2870_t *ch;
    const ibm2870_tags_t *q;
    const chan360_bus_in_t *in;
    const ibm2870_subchannel_t *owner;
    unsigned port;
} context_t;

static void begin_connection(ibm2870_tags_t *d, const context_t *at)
{
    const chan360_bus_in_t *in = at->in;
    const bool is_quiet = !in->operational_in && !in->select_in && !any_in_tag(in);
    const bool is_steady = chan360_timer_elapsed(at->q->lead) &&
                           at->q->hushing == ibm2870_subchannel_suppresses_status(at->ch, at->port);

    if (!is_quiet || !at->q->operational_out || !chan360_timer_elapsed(at->q->hold_out_gap)) {
        return;
    }
    if (at->owner->sel && at->owner->outcome == OUTCOME_NONE) {
        d->step = TAGS_PRESENT;
        d->bus_out = at->q->unit;
        d->initial = true;
    } else if (in->request_in && is_steady && ibm2870_subchannel_may_poll(at->ch, at->port)) {
        d->step = TAGS_POLL;
        d->select_out = true;
    }
}

static void await_answer_to_select_out(ibm2870_tags_t *d, const context_t *at)
{
    const chan360_bus_in_t *in = at->in;

    if (in->operational_in) {
        d->step = TAGS_AWAIT_UNIT;
        d->address_out = false;
    } else if (in->select_in) {
        d->step = TAGS_IDLE;
    } else if (at->q->initial && has_settled(at->q, in->status_in)) {
        d->step = TAGS_SHORT_BUSY;
        d->bus_in = in->bus_in;
        d->select_out = false;
    }
}

static void begin_halt(ibm2870_tags_t *d)
{
    d->step = TAGS_HALT;
    d->address_out = true;
}

static void take_address(ibm2870_tags_t *d, const context_t *at)
{
    const bool initial = at->q->initial;

    d->unit = at->in->bus_in;
    if (initial && at->owner->halt && at->owner->testing) {
        begin_halt(d);
        return;
    }
    d->step = TAGS_COMMAND;
    d->bus_out = initial ? at->owner->command : 0;
    d->select_out = initial && at->port != MULTIPLEX;
}

static void await_tag(ibm2870_tags_t *d, const context_t *at)
{
    const chan360_bus_in_t *in = at->in;
    const ibm2870_tags_t *q = at->q;

    if (!in->operational_in) {
        d->step = TAGS_IDLE;
    } else if (has_settled(q, in->status_in || in->service_in)) {
        d->step = in->status_in ? TAGS_STATUS : TAGS_SERVICE;
        d->bus_in = in->bus_in;
        d->bad_byte = in->bus_in_parity != parity_of(in->bus_in);
    } else if (at->owner->halt && !q->initial && !q->leaving && !in->status_in) {
        begin_halt(d);
    }
}

static uint8_t byte_to_give(const context_t *at)
{
    const ibm2870_control_t *control = &at->ch->control;

    if (at->port != MULTIPLEX) {
        return at->ch->buffers[at->port].byte;
    }
    return control->write ? byte_in_lane(at->ch->data.value, control->byte_counter) : 0;
}

static void answer_service(ibm2870_tags_t *d, const context_t *at)
{
    const ibm2870_answer_t answer = ibm2870_subchannel_answer(at->ch, at->port);

    if (answer == ANSWER_REFUSE) {
        d->step = TAGS_ANSWERED;
        d->command_out = true;
    } else if (answer != ANSWER_NONE) {
        d->step = TAGS_BYTE;
        d->bus_out = byte_to_give(at);
    } else if (at->owner->halt) {
        begin_halt(d);
    }
}

static void answer_status(ibm2870_tags_t *d, const context_t *at)
{
    const ibm2870_answer_t answer = ibm2870_subchannel_answer(at->ch, at->port);

    if (answer == ANSWER_REFUSE) {
        d->step = TAGS_STACKED;
        d->command_out = true;
        d->select_out = false;
        d->initial = false;
    } else if (answer != ANSWER_NONE) {
        d->step = TAGS_ACCEPT;
        d->leaving = answer == ANSWER_RELEASE;
    }
}

static void follow_connection(ibm2870_tags_t *d, const context_t *at)
{
    const ibm2870_tags_t *q = at->q;
    const bool is_settled = chan360_timer_elapsed(q->settle);

    if (q->step == TAGS_AWAIT_UNIT && has_settled(q, at->in->address_in)) {
        take_address(d, at);
    } else if (q->step == TAGS_COMMAND && is_settled) {
        d->step = TAGS_ANSWERED;
        d->command_out = true;
    } else if (q->step == TAGS_BYTE && is_settled) {
        d->step = TAGS_ANSWERED;
        d->service_out = true;
    } else if (q->step == TAGS_ACCEPT && chan360_timer_elapsed(q->lead)) {
        d->step = TAGS_ANSWERED;
        d->service_out = true;
        d->select_out = q->select_out && !q->leaving;
        d->initial = false;
    } else if (q->step == TAGS_ANSWERED && !any_in_tag(at->in)) {
        d->step = TAGS_CONNECTED;
        d->command_out = false;
        d->service_out = false;
        d->bus_out = 0;
    } else if (q->step == TAGS_STACKED && !at->in->operational_in && !any_in_tag(at->in)) {
        d->step = TAGS_IDLE;
    } else if (q->step == TAGS_CONNECTED) {
        await_tag(d, at);
    } else if (q->step == TAGS_SERVICE) {
        answer_service(d, at);
    } else if (q->step == TAGS_STATUS) {
        answer_status(d, at);
    }
}

/* The steps that end with the lead timer. */
static void follow_lead(ibm2870_tags_t *d, const ibm2870_tags_t *q)
{
    if (q->step == TAGS_PRESENT) {
        d->step = TAGS_ADDRESS;
        d->address_out = true;
    } else if (q->step == TAGS_ADDRESS) {
        d->step = TAGS_SELECT;
        d->select_out = true;
    } else if (q->step == TAGS_HALT) {
        d->select_out = false;
    } else if (q->step == TAGS_BEFORE_RESET) {
        d->step = TAGS_RESET;
    } else if (q->step == TAGS_AFTER_RESET) {
        d->step = TAGS_IDLE;
    }
}

static void follow_sequence(ibm2870_tags_t *d, const context_t *at)
{
    const ibm2870_tags_t *q = at->q;

    if (q->error) {
        d->step = TAGS_BEFORE_RESET;
    } else if (q->outcome != OUTCOME_NONE) {
        d->step = TAGS_IDLE;
    } else if (q->step == TAGS_IDLE) {
        begin_connection(d, at);
    } else if (q->step == TAGS_SELECT || q->step == TAGS_POLL) {
        await_answer_to_select_out(d, at);
    } else if (q->step == TAGS_RESET && chan360_timer_ending(q->low)) {
        d->step = TAGS_AFTER_RESET;
    } else {
        follow_connection(d, at);
        if (chan360_timer_elapsed(q->lead)) {
            follow_lead(d, q);
        }
    }
}

static void drop_tags(ibm2870_tags_t *d)
{
    d->bus_out = 0;
    d->select_out = false;
    d->address_out = false;
    d->command_out = false;
    d->service_out = false;
    d->initial = false;
    d->leaving = false;
}

/* Suppress out is down for a while first, so that no unit takes it for chaining. */
static bool next_hushing(const ibm2870_tags_t *d, const context_t *at)
{
    const ibm2870_tags_t *q = at->q;
    const bool may_begin =
        q->step == TAGS_IDLE && !q->suppress_out && chan360_timer_elapsed(q->lead);

    return (d->step == TAGS_IDLE || d->step == TAGS_POLL) && (q->hushing || may_begin) &&
           ibm2870_subchannel_suppresses_status(at->ch, at->port);
}

void ibm2870_tags_tick(ibm2870_tags_t *d, const ibm2870_t *ch, unsigned port)
{
    const ibm2870_tags_t *q = &ch->tags[port];
    const context_t at = {ch, q, &ch->seen.buses[port], &ch->subchannels[port], port};

    follow_sequence(d, &at);
    if (d->step == TAGS_IDLE || d->step == TAGS_RESET) {
        drop_tags(d);
    }
    if (ch->sequencer.select && serves(ch, port)) {
        d->unit = ch->priority.unit;
    }

    d->hushing = next_hushing(d, &at);
    d->suppress_out = at.owner->indicate_chaining || is_in_reset(d) || d->hushing;
    d->operational_out = d->step != TAGS_RESET;
    d->was_connected = at.in->operational_in;

    const bool steps_on = d->step != q->step;
    const bool has_news = d->suppress_out != q->suppress_out || d->select_out != q->select_out;
    d->lead = chan360_timer_next(q->lead, steps_on || has_news, LEAD_NS);
    d->settle = chan360_timer_next(q->settle, steps_on, DESKEW_NS);
    d->deskew = chan360_timer_next(q->deskew, !any_in_tag(at.in), DESKEW_NS);
    d->hold_out_gap = chan360_timer_next(q->hold_out_gap, q->select_out, HOLD_OUT_GAP_NS);
    d->low = chan360_timer_next(q->low, steps_on && d->step == TAGS_RESET, RESET_NS);
}
