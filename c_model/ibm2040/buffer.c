/* A selector's buffer, W0 to W4. Bytes enter at the W4 end, from bus in or from storage, and shift
 * by themselves toward W0, which feeds bus out; W0 and W1 go to storage. The manual gives those
 * paths ("Selector Channel Errors", "Roll Chart"). When buffer service is due is our own. */
#include "ibm2040/logic.h"

enum {
    LAST = BUFFER_BYTES - 1,
};

#define BYTE_REGISTER(n, meaning)                                                                  \
    ROW(buffer.w[n], "buffer.w" #n, CHAN360_REGISTER, 8, NULL, meaning)

static const chan360_signal_t rows[] = {
    BYTE_REGISTER(0, "W0: the oldest byte, for bus out or storage"),
    BYTE_REGISTER(1, "W1: the next, for storage"),
    BYTE_REGISTER(2, "W2"),
    BYTE_REGISTER(3, "W3: takes the first byte of a halfword from storage"),
    BYTE_REGISTER(4, "W4: takes the second, or bus in"),
    REGISTER(buffer.full, BUFFER_BYTES, "which of them hold a byte"),
    WIRE(buffer.count, 3, "how many do"),
    WIRE(buffer.pair, 1, "a buffer service could move two"),
    WIRE(buffer.takes, 1, "W4 takes bus in"),
    WIRE(buffer.gives, 1, "W0 goes to bus out"),
    WIRE(buffer.request, 1, "buffer service is due"),
    WIRE(buffer.drained, 1, "no input is on its way to storage that must get there first"),
};
const chan360_unit_t ibm2040_buffer_signals = SIGNAL_ROWS(rows);

static uint8_t count_of(unsigned full)
{
    uint8_t count = 0;

    for (; full != 0; full >>= 1U) {
        count = (uint8_t)(count + (full & 1U));
    }
    return count;
}

/* Input is never taken beyond the count, so between two CCWs the unit waits. */
void ibm2040_buffer_settle(ibm2040_t *ch)
{
    ibm2040_buffer_t *q = &ch->buffer;
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const ibm2040_receiver_t *receiver = &ch->receiver;
    const bool is_active = subchannel->transferring && !ch->checks.stop;
    const bool reads = is_active && !subchannel->write;
    const bool writes = is_active && subchannel->write;
    const bool is_ending = receiver->status_in || receiver->check || ch->connection.halt;
    const bool is_asked = receiver->service_in && !ch->connection.halt;
    const bool fits_pair =
        (subchannel->s % HALFWORD != 0) == subchannel->backward && subchannel->t > 1;

    q->count = count_of(q->full);
    q->pair = is_active && fits_pair && (subchannel->write || (q->full & W1) != 0);
    q->takes = reads && is_asked && q->count < subchannel->t && (q->full & W4) == 0;
    q->gives = writes && is_asked && (q->full & W0) != 0;
    if (reads) {
        q->request = (q->full & W0) != 0 && (q->pair || !fits_pair || is_ending);
    } else {
        const bool is_needed = !ch->checks.deferred || (is_asked && q->count == 0);

        q->request =
            writes && subchannel->t != 0 && (q->full & (W3 | W4)) == 0 && is_needed && !is_ending;
    }
    q->drained = !(reads && is_ending && q->count != 0);
}

static unsigned shift(ibm2040_buffer_t *d, const ibm2040_buffer_t *q)
{
    const unsigned arriving = (unsigned)q->full << 1U & ~(unsigned)q->full & (2U * W0 - 1);

    for (unsigned i = 0; i < LAST; i++) {
        if ((arriving & (unsigned)W0 >> i) != 0) {
            d->w[i] = q->w[i + 1];
        }
    }
    return (q->full | arriving) & ~(arriving >> 1U);
}

void ibm2040_buffer_tick(ibm2040_buffer_t *d, const ibm2040_t *ch)
{
    const ibm2040_buffer_t *q = &ch->buffer;
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool moves =
        orders(ch, ORDER_MOVE_BUFFER) && !ch->access.refused && subchannel->transferring;
    const bool pair = ch->access.pair;
    const uint16_t fetched = ch->access.halfword;
    unsigned full = shift(d, q);

    if (q->takes) {
        d->w[LAST] = ch->keys.bus_in;
        full |= W4;
    } else if (moves && subchannel->write && pair) {
        d->w[LAST - 1] = byte_0(fetched);
        d->w[LAST] = byte_1(fetched);
        full |= W3 | W4;
    } else if (moves && subchannel->write) {
        d->w[LAST] = subchannel->s % HALFWORD == 0 ? byte_0(fetched) : byte_1(fetched);
        full |= W4;
    }
    if (q->gives || (moves && !subchannel->write)) {
        full &= moves && !subchannel->write && pair ? ~(unsigned)(W0 | W1) : ~(unsigned)W0;
    }
    d->full = orders(ch, ORDER_MEASURE) ? 0 : (uint8_t)full;
}
