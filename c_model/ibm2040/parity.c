/* The parity bits of T0, T1, the flags, W0 and the interface register ("Channel Check Indicators").
 * Each is made in one tick and tested in the next, unless its register may have been loaded
 * between them. An error is a channel control check of the connected unit's operation. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(parity.bits, PARITY_BITS, "those of T0, T1, the flags, W0 and bus out"),
    REGISTER(parity.valid, PARITY_BITS, "which registers were not loaded in the last tick"),
    REGISTER(parity.causes, PARITY_BITS, "which have caused the channel control check"),
    REGISTER(parity.log_due, 1, "that, or one for two out tags, has yet to be logged"),
    WIRE(parity.errors, PARITY_BITS, "which have even parity now"),
};
const chan360_unit_t ibm2040_parity_signals = SIGNAL_ROWS(rows);

static uint8_t good_bits(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool bits[] = {parity_of(byte_0(subchannel->t)), parity_of(byte_1(subchannel->t)),
                         parity_of(subchannel->flags), parity_of(ch->buffer.w[0]),
                         parity_of(ch->tags.bus_out)};

    return (uint8_t)bits_of(bits, PARITY_BITS);
}

void ibm2040_parity_settle(ibm2040_t *ch)
{
    ibm2040_parity_t *q = &ch->parity;
    const bool is_in_use = ch->connection.open && (is_selector(ch) || ch->priority.loaded);

    q->errors = is_in_use ? q->valid & (q->bits ^ good_bits(ch)) : 0;
}

void ibm2040_parity_tick(ibm2040_parity_t *d, const ibm2040_t *ch)
{
    const ibm2040_parity_t *q = &ch->parity;
    const bool closes = signals(ch, SIGNAL_CLOSE);
    const bool is_ordered = ch->access.done && ch->ros.order != ORDER_NONE;
    const bool loads_t = is_ordered || sets(ch, TO_T);
    const bool loads_flags = is_ordered || closes;
    const bool loads_w0 = (ch->buffer.full & W0) == 0;
    const bool loads_bus_out = sets(ch, TO_BUS_OUT) || closes || ch->buffer.gives ||
                               ch->connection.in_reset ||
                               (ch->tags.answering && !ch->receiver.any_tag);
    const bool stays[] = {!loads_t, !loads_t, !loads_flags, !loads_w0, !loads_bus_out};
    const bool is_logged = ch->access.done && ch->sequencer.step == STEP_LOG;

    d->bits = good_bits(ch);
    d->valid = (uint8_t)bits_of(stays, PARITY_BITS);
    d->causes = (uint8_t)(q->errors | (ch->checks.cck ? q->causes : 0));
    d->log_due = latch(q->log_due, q->errors != 0 || ch->receiver.out_error, is_logged || closes);
}
