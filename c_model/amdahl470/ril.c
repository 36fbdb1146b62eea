/* Remote interface logic: the latches that drive one channel's interface ("C-Unit Functions").
 *
 * The CICL sets them as the channel passes it. All that the RIL does by itself is what cannot wait
 * for the next visit: it deskews the buses, raises the answer to a tag, and drops it again. */
#include "amdahl470/logic.h"

static const char *const answers[] = {"none", "service", "command", "stack", NULL};
static const char *const tags[] = {"none", "address", "status", "service", "several", NULL};

static const chan360_signal_t signals[] = {
    REGISTER(ril.operational_out, 1, "drives operational out"),
    REGISTER(ril.select_out, 1, "drives select out and hold out"),
    REGISTER(ril.address_out, 1, "drives address out"),
    REGISTER(ril.suppress_out, 1, "drives suppress out"),
    REGISTER(ril.interrupt_request, 1, "drives the channel's interrupt request"),
    REGISTER(ril.bus_out, 8, "drives bus out"),
    REGISTER(ril.bus_1_out, 8, "drives bus 1 out"),
    REGISTER(ril.two_marks, 1, "the answer is for two bytes"),
    CODE_REGISTER(ril.answer, 2, answers, "what the in tag is to get"),
    REGISTER(ril.raised, 1, "service out or command out is up"),
    TIMER(ril.settle, DESKEW_NS, "bus out is settling"),
    TIMER(ril.deskew, DESKEW_NS, "bus in may still be settling"),
    TIMER(ril.hold_out_gap, HOLD_OUT_GAP_NS, "hold out must stay down"),
    CODE_WIRE(ril.tag, TAG_BITS, tags, "the in tag that has no answer yet"),
};
const chan360_unit_t amdahl470_ril_signals = COPIED_ROWS(signals, CHAN360_IN_EACH_PLACE);

static amdahl470_tag_t unanswered_tag(const amdahl470_ril_t *q, const chan360_bus_in_t *in)
{
    const int count = in->address_in + in->status_in + in->service_in;

    if (count > 1) {
        return TAG_SEVERAL;
    }
    if (count == 0 || q->answer != ANSWER_NONE) {
        return TAG_NONE;
    }
    return in->address_in ? TAG_ADDRESS : in->status_in ? TAG_STATUS : TAG_SERVICE;
}

void amdahl470_ril_settle(amdahl470_place_t *place)
{
    amdahl470_ril_t *q = &place->ril;
    const bool is_wide = place->in.host.two_byte_interface && q->operational_out;

    q->tag = (uint8_t)unanswered_tag(q, &place->in.bus);
    place->out.cpu.interrupt_request = q->interrupt_request;
    place->out.bus = (chan360_bus_out_t){
        .operational_out = q->operational_out,
        .select_out = q->select_out,
        .hold_out = q->select_out,
        .address_out = q->address_out,
        .command_out = q->raised && q->answer != ANSWER_SERVICE,
        .service_out = q->raised && q->answer == ANSWER_SERVICE,
        .suppress_out = q->suppress_out,
        .bus_out = q->bus_out,
        .bus_out_parity = parity_of(q->bus_out),
        .mark_0_out = is_wide,
        .mark_1_out = q->two_marks,
        .mark_out_parity = q->two_marks,
        .bus_1_out = q->bus_1_out,
        .bus_1_out_parity = is_wide && parity_of(q->bus_1_out),
    };
}

/* After a stack, command out stays up until the unit has gone. */
void amdahl470_ril_tick(amdahl470_ril_t *d, const amdahl470_place_t *place)
{
    const amdahl470_ril_t *q = &place->ril;
    const chan360_bus_in_t *in = &place->in.bus;
    const bool any_tag = in->address_in || in->status_in || in->service_in;
    const bool is_needed =
        q->operational_out && (any_tag || (q->answer == ANSWER_STACK && in->operational_in));

    if (q->answer != ANSWER_NONE && is_needed) {
        d->raised = q->raised || chan360_timer_elapsed(q->settle);
    } else if (q->answer != ANSWER_NONE) {
        d->answer = ANSWER_NONE;
        d->raised = false;
        d->two_marks = false;
        d->bus_out = 0;
        d->bus_1_out = 0;
    }
    d->settle = chan360_timer_advance(q->settle, 1);
    d->deskew = chan360_timer_next(q->deskew, !any_tag, DESKEW_NS);
    d->hold_out_gap = chan360_timer_next(q->hold_out_gap, q->select_out, HOLD_OUT_GAP_NS);
}

void amdahl470_ril_answer(amdahl470_ril_t *d, amdahl470_answer_t answer, bool deskews)
{
    d->answer = (uint8_t)answer;
    if (deskews) {
        d->settle = chan360_timer_start(DESKEW_NS);
    }
}
