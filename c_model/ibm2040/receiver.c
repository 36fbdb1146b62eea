/* Watches the in tags. The rest of the channel sees one only once bus in has settled, and until it
 * is answered. After a tag check ("Interface Tag Check") it sees none.
 *
 * Two out tags on a selector are the channel's own fault: a channel control check alone, which
 * leaves the unit connected ("Channel Check Indicators"). */
#include "ibm2040/logic.h"

/* The bits of `in_tags`. */
enum {
    ADDRESS_IN = 4,
    STATUS_IN = 2,
    SERVICE_IN = 1,
};

static const chan360_signal_t rows[] = {
    REGISTER(receiver.in_tags, 3, "address, status and service in, as of the last tick"),
    REGISTER(receiver.was_connected, 1, "operational in, likewise"),
    REGISTER(receiver.was_answered, 1, "command out or service out, likewise"),
    REGISTER(receiver.addressed, 1, "the unit's address has been answered"),
    REGISTER(receiver.check, 1, "interface tag check"),
    REGISTER(receiver.out_check, 1, "a selector has had two out tags in this connection"),
    TIMER(receiver.deskew, DESKEW_NS, "bus in may still be settling"),
    WIRE(receiver.any_tag, 1, "an in tag is up"),
    WIRE(receiver.tag_rises, 1, "status in or service in has just risen"),
    WIRE(receiver.connects, 1, "operational in has"),
    WIRE(receiver.address_in, 1, "an address awaits its answer"),
    WIRE(receiver.status_in, 1, "status does"),
    WIRE(receiver.service_in, 1, "a byte does"),
    WIRE(receiver.short_busy, 1, "status answers address out"),
    WIRE(receiver.out_error, 1, "a selector has two out tags for the first time"),
};
const chan360_unit_t ibm2040_receiver_signals = SIGNAL_ROWS(rows);

static uint8_t in_tags(const ibm2040_keys_t *in)
{
    const bool tags[] = {in->address_in, in->status_in, in->service_in};

    return (uint8_t)bits_of(tags, sizeof tags / sizeof tags[0]);
}

static bool has_answer(const ibm2040_t *ch)
{
    return ch->tags.command_out || ch->tags.service_out;
}

static bool has_two_out_tags(const ibm2040_t *ch)
{
    return ch->tags.command_out && ch->tags.service_out;
}

/* A poll's address needs no poll if it comes from the keys. */
void ibm2040_receiver_settle(ibm2040_t *ch)
{
    ibm2040_receiver_t *q = &ch->receiver;
    const ibm2040_keys_t *in = &ch->keys;
    const ibm2040_tags_t *tags = &ch->tags;
    const bool is_valid = !chan360_timer_running(q->deskew) && !q->check;
    const bool is_open = is_valid && in->operational_in && !tags->answering &&
                         !ch->connection.leaving && !tags->unobtainable;
    const bool is_invited = ch->connection.initial || tags->polling || ch->in.panel.test;

    q->any_tag = in_tags(in) != 0;
    q->tag_rises = (in_tags(in) & ~q->in_tags & (STATUS_IN | SERVICE_IN)) != 0;
    q->connects = in->operational_in && !q->was_connected;
    q->address_in = is_open && in->address_in && is_invited && !q->addressed;
    q->status_in = is_open && in->status_in && q->addressed;
    q->service_in = is_open && in->service_in && q->addressed;
    q->short_busy = is_valid && in->status_in && !in->operational_in && tags->select_out;
    q->out_error = is_selector(ch) && has_two_out_tags(ch) && !q->out_check;
}

static bool has_wrong_connection(const ibm2040_t *ch)
{
    const ibm2040_keys_t *in = &ch->keys;
    const ibm2040_tags_t *tags = &ch->tags;
    const bool must_stay =
        tags->select_out || tags->polling || (ch->connection.initial && !ch->connection.leaving);
    const bool leaves = ch->receiver.was_connected && !in->operational_in && must_stay;
    const bool intrudes = ch->receiver.connects && !tags->select_out && !ch->in.panel.test;
    const bool is_active = ch->connection.open || tags->polling;

    return leaves || intrudes || (is_active && in->operational_in && in->select_in);
}

/* Only a unit that has been let go, or disconnected, may drop a tag that has no answer. */
static bool has_wrong_tag(const ibm2040_t *ch)
{
    const ibm2040_receiver_t *q = &ch->receiver;
    const ibm2040_tags_t *tags = &ch->tags;
    const unsigned now = in_tags(&ch->keys);
    const bool is_active = ch->connection.open || tags->polling;
    const bool two_in = (now & (now - 1)) != 0;
    const bool is_answered = has_answer(ch) || ch->connection.leaving;
    const bool withdrawn = (q->in_tags & ~now) != 0 && !is_answered;
    const bool second_address = (now & ~q->in_tags & ADDRESS_IN) != 0 && q->addressed;

    return is_active && (two_in || withdrawn || second_address);
}

/* The multiplexer's check of its own tags: one at a time, rising and falling after the in tag. */
static bool has_wrong_answer(const ibm2040_t *ch)
{
    const ibm2040_receiver_t *q = &ch->receiver;
    const bool rises_first = has_answer(ch) && !q->was_answered && q->in_tags == 0;
    const bool falls_first = !has_answer(ch) && q->was_answered && q->in_tags != 0;

    return !is_selector(ch) && (has_two_out_tags(ch) || rises_first || falls_first);
}

void ibm2040_receiver_tick(ibm2040_receiver_t *d, const ibm2040_t *ch)
{
    const ibm2040_receiver_t *q = &ch->receiver;
    const bool is_wrong = has_wrong_connection(ch) || has_wrong_tag(ch) || has_wrong_answer(ch);

    d->in_tags = in_tags(&ch->keys);
    d->was_connected = ch->keys.operational_in;
    d->was_answered = has_answer(ch);
    d->addressed = latch(q->addressed, ch->tags.command_out,
                         !ch->keys.operational_in || ch->connection.resetting);
    d->check = latch(q->check, (is_wrong && !ch->tags.unobtainable) || signals(ch, SIGNAL_SILENT),
                     ch->connection.resetting);
    d->out_check = latch(q->out_check, q->out_error, signals(ch, SIGNAL_CLOSE));
    d->deskew = chan360_timer_next(q->deskew, !q->any_tag, DESKEW_NS);
}
