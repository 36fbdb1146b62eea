/* One of the CICL's two ports into the shifting channel state ("Controller Interface Control
 * Logic"). It has no register: in each cycle it takes the interface of the channel that is passing
 * one step through the sequences of FIPS 60-2. So a channel gets a visit every 260 ns.
 *
 * It leaves data to cicl_data.c, and status and the unit that answers a poll to the OCL. A byte
 * multiplexer drops select out at address in, and so lets the unit choose burst mode or not. */
#include "amdahl470/logic.h"

typedef struct {
    const amdahl470_t *ch;
    const amdahl470_entry_t *q;
    const amdahl470_ril_t *ril;
    const chan360_bus_in_t *in;
    const chan360_host_in_t *jumpers;
    amdahl470_entry_t *d;
    amdahl470_ril_t *next_ril;
} visit_t;

static bool has_settled(const visit_t *at, amdahl470_tag_t tag)
{
    return at->ril->tag == tag && !chan360_timer_running(at->ril->deskew);
}

static bool has_gone(const visit_t *at)
{
    return !at->in->operational_in && at->ril->tag == TAG_NONE && at->ril->answer == ANSWER_NONE;
}

static bool has_waited(const visit_t *at)
{
    return at->q->visits <= 1;
}

static void enter(const visit_t *at, amdahl470_gts_t gts, uint8_t visits)
{
    at->d->gts = (uint8_t)gts;
    at->d->visits = visits;
}

static void answer(const visit_t *at, amdahl470_answer_t tag, bool deskews)
{
    amdahl470_ril_answer(at->next_ril, tag, deskews);
    enter(at, GTS_CONNECTED, VISITS(BURST_NS));
}

static void drop_lines(const visit_t *at)
{
    at->next_ril->select_out = false;
    at->next_ril->address_out = false;
    at->next_ril->bus_out = 0;
}

static void report(const visit_t *at, amdahl470_outcome_t outcome)
{
    at->d->gts = GTS_OUTCOME;
    at->d->outcome = (uint8_t)outcome;
    at->d->chaining = false;
    drop_lines(at);
}

/* Selection and polling */

/* While the CPU waits, the interface is left free for it. */
static bool may_poll(const visit_t *at)
{
    const amdahl470_instruction_t *instruction = &at->ch->instruction;
    const bool cpu_waits = instruction->waiting && instruction->channel == at->q->channel;

    return !cpu_waits && at->ril->operational_out && at->ril->suppress_out == at->q->attention &&
           chan360_timer_elapsed(at->ril->hold_out_gap);
}

static void visit_idle(const visit_t *at)
{
    const bool is_quiet = has_gone(at) && !at->in->select_in;

    at->d->served = false;
    at->d->leaving = false;
    if (!at->q->select) {
        at->d->burst = false;
        at->d->halt = false;
    }
    if (is_quiet && at->q->select) {
        at->d->gts = GTS_PRESENT;
        at->d->select = false;
        at->d->initial = true;
        at->next_ril->bus_out = at->q->unit;
    } else if (is_quiet && at->in->request_in && may_poll(at)) {
        at->d->gts = GTS_POLL;
        at->next_ril->select_out = true;
    }
}

static void take_status(const visit_t *at)
{
    at->d->byte = at->in->bus_in;
    at->d->marked = at->in->mark_0_in;
}

static void await_answer_to_select_out(const visit_t *at)
{
    if (at->in->operational_in) {
        at->d->gts = GTS_AWAIT_UNIT;
        at->d->chaining = false;
        at->next_ril->address_out = false;
    } else if (at->in->select_in && at->q->initial) {
        report(at, OUTCOME_NO_SELECTION);
    } else if (at->in->select_in) {
        at->d->gts = GTS_IDLE;
        drop_lines(at);
    } else if (at->q->initial && has_settled(at, TAG_STATUS)) {
        at->d->gts = GTS_SHORT_BUSY;
        at->next_ril->select_out = false;
        take_status(at);
    }
}

static void begin_halt(const visit_t *at)
{
    at->d->gts = GTS_HALT;
    at->next_ril->address_out = true;
}

static void take_address(const visit_t *at)
{
    const amdahl470_entry_t *q = at->q;

    if (q->initial && q->testing && q->halt) {
        begin_halt(at);
        return;
    }
    answer(at, ANSWER_COMMAND, true);
    at->next_ril->bus_out = q->initial ? q->byte : 0;
    at->next_ril->select_out = q->initial && at->jumpers->channel_type != CHAN360_BYTE_MULTIPLEXER;
    if (!q->initial) {
        at->d->gts = GTS_IDENTIFY;
        at->d->unit = at->in->bus_in;
    }
}

/* A connection */

/* With the first of two bytes moved already, the answer is for that one alone. */
static void refuse_data(const visit_t *at)
{
    const amdahl470_entry_t *q = at->q;
    const bool is_news = q->loaded && !is_stopped(q) && !q->halt;

    answer(at, q->half ? ANSWER_SERVICE : ANSWER_COMMAND, q->half);
    at->d->half = false;
    at->d->served = true;
    if (is_news) {
        at->d->overflow = q->count == 0;
        at->d->program_check = q->count != 0 && q->refusal == REFUSAL_INVALID;
        at->d->protection_check = q->count != 0 && q->refusal == REFUSAL_PROTECTED;
    }
}

static void take_service_in(const visit_t *at)
{
    const amdahl470_entry_t *q = at->q;
    const bool is_spent =
        q->count == 0 ? !q->chain_data : q->refusal != REFUSAL_NONE && fill_of(q) == 0;

    if (!q->loaded || is_stopped(q) || is_spent || q->halt) {
        refuse_data(at);
    } else {
        at->d->asked = true;
        at->d->visits = VISITS(BURST_NS);
    }
}

/* A unit is in burst mode once it goes on after an answer, or lingers. */
static void visit_connected(const visit_t *at)
{
    const amdahl470_entry_t *q = at->q;
    const uint8_t tag = at->ril->tag;
    const bool is_answering = at->ril->answer != ANSWER_NONE;
    const bool is_output = q->loaded && q->top == OPERATION_WRITE;
    const bool may_halt = !q->initial && !q->leaving && !q->half && !is_answering;

    at->d->chaining = q->chaining && (is_answering || q->select);
    at->d->burst = q->burst || (q->served && tag != TAG_NONE) || (has_waited(at) && !q->initial);
    if (has_gone(at) && !q->select && (q->loaded || q->halt)) {
        report(at, OUTCOME_LEFT);
    } else if (has_gone(at)) {
        at->d->gts = GTS_IDLE;
    } else if (has_settled(at, TAG_STATUS)) {
        at->d->gts = GTS_STATUS;
        at->d->outcome = OUTCOME_STATUS;
        take_status(at);
    } else if (q->halt && may_halt && tag != TAG_STATUS) {
        begin_halt(at);
    } else if (has_settled(at, TAG_SERVICE) || (tag == TAG_SERVICE && is_output)) {
        take_service_in(at);
    }
}

/* Suppress out must have had its level since the last visit. */
static void answer_status(const visit_t *at)
{
    if (at->ril->suppress_out != at->q->chaining) {
        return;
    }
    answer(at, at->q->gts == GTS_STACK ? ANSWER_STACK : ANSWER_SERVICE, false);
    at->d->served = true;
    at->next_ril->select_out = at->ril->select_out && !at->q->leaving;
}

static void visit_halt(const visit_t *at)
{
    at->next_ril->select_out = false;
    if (!at->ril->select_out && has_gone(at)) {
        report(at, OUTCOME_HALTED);
    }
}

static void follow_sequence(const visit_t *at)
{
    switch (at->q->gts) {
    case GTS_IDLE:
        visit_idle(at);
        break;
    case GTS_PRESENT:
        enter(at, GTS_ADDRESS, VISITS(ADDRESS_LEAD_NS));
        at->next_ril->address_out = true;
        break;
    case GTS_ADDRESS:
        if (has_waited(at) && chan360_timer_elapsed(at->ril->hold_out_gap)) {
            at->d->gts = GTS_SELECT;
            at->next_ril->select_out = true;
        }
        break;
    case GTS_SELECT:
    case GTS_POLL:
        await_answer_to_select_out(at);
        break;
    case GTS_SHORT_BUSY:
        if (at->ril->tag == TAG_NONE) {
            report(at, OUTCOME_SHORT_BUSY);
        }
        break;
    case GTS_AWAIT_UNIT:
        if (has_settled(at, TAG_ADDRESS)) {
            take_address(at);
        }
        break;
    case GTS_CONNECTED:
        visit_connected(at);
        break;
    case GTS_ACCEPT:
    case GTS_STACK:
        answer_status(at);
        break;
    case GTS_HALT:
        visit_halt(at);
        break;
    case GTS_BEFORE_RESET:
        enter(at, GTS_RESET, VISITS(RESET_NS));
        drop_lines(at);
        break;
    case GTS_RESET:
        at->d->gts = has_waited(at) ? GTS_AFTER_RESET : GTS_RESET;
        break;
    case GTS_AFTER_RESET:
        report(at, OUTCOME_FAULT);
        break;
    default: /* it is the OCL's turn */
        break;
    }
}

/* Suppress out keeps stacked status back, but is first down for a visit, so that no unit takes it
 * for chaining. */
static void drive_levels(const visit_t *at)
{
    const amdahl470_entry_t *d = at->d;
    const bool was_free = at->q->gts == GTS_IDLE || at->q->gts == GTS_POLL;
    const bool stays_free = d->gts == GTS_IDLE || d->gts == GTS_POLL;
    const bool hushes = d->attention && was_free && stays_free && !d->select;

    at->next_ril->operational_out = d->gts != GTS_RESET;
    at->next_ril->suppress_out = d->chaining || hushes || d->gts >= GTS_BEFORE_RESET;
    at->next_ril->interrupt_request = d->pending != 0 || (d->attention && !d->burst);
}

void amdahl470_cicl_port_update(amdahl470_t *d, const amdahl470_t *ch, unsigned place)
{
    const amdahl470_entry_t *q = entry_at(ch, place);
    const amdahl470_place_t *own = &ch->places[q->channel];
    const visit_t at = {
        .ch = ch,
        .q = q,
        .ril = &own->ril,
        .in = &own->in.bus,
        .jumpers = &own->in.host,
        .d = entry_after(d, place),
        .next_ril = &d->places[q->channel].ril,
    };

    if (q->held) {
        return;
    }

    const uint16_t fault = amdahl470_cicl_fault(ch, q);

    at.d->visits = q->visits != 0 ? (uint8_t)(q->visits - 1) : 0;
    at.d->asked = false;
    if (fault != 0) {
        at.d->gts = GTS_BEFORE_RESET;
        at.d->select = false;
        at.d->causes = with_causes(q->causes, fault);
    } else {
        follow_sequence(&at);
    }
    drive_levels(&at);
}
