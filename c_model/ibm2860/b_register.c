/* The doubleword buffer on the interface side, filled or emptied a byte at a time ("B-Register").
 */
#include "ibm2860/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(b_register.value, 64, "the doubleword being assembled, or sent"),
    REGISTER(b_register.parity, 8, "its parity"),
    WIRE(b_register.byte, 8, "the byte that the byte counter picks"),
    WIRE(b_register.byte_parity, 1, "its parity"),
};
const chan360_unit_t ibm2860_b_register_signals = SIGNAL_ROWS(signals);

static unsigned lane_shift(unsigned lane)
{
    return (BYTE_MASK - lane) * CHAR_BIT;
}

void ibm2860_b_register_settle(ibm2860_t *ch)
{
    ibm2860_b_register_t *q = &ch->b_register;

    q->byte = (uint8_t)(q->value >> lane_shift(ch->byte_counter.lane));
    q->byte_parity = (q->parity & (LANE_0 >> ch->byte_counter.lane)) != 0;
}

static void put(ibm2860_b_register_t *d, unsigned lane, uint8_t byte, bool parity)
{
    const unsigned parity_bit = (unsigned)LANE_0 >> lane;

    d->value &= ~((uint64_t)UINT8_MAX << lane_shift(lane));
    d->value |= (uint64_t)byte << lane_shift(lane);
    d->parity = (uint8_t)(parity ? d->parity | parity_bit : d->parity & ~parity_bit);
}

void ibm2860_b_register_tick(ibm2860_b_register_t *d, const ibm2860_t *ch)
{
    const ibm2860_buffering_t *gates = &ch->buffering;
    const bool is_gated = (gates->clear_lanes | gates->fill_lanes) != 0;

    if (gates->a_to_b) {
        d->value = ch->a_register.value;
        d->parity = ch->a_register.parity;
        return;
    }
    for (unsigned lane = 0; lane < CHAN360_DOUBLEWORD && is_gated; lane++) {
        if ((gates->clear_lanes & (LANE_0 >> lane)) != 0) {
            put(d, lane, 0, true);
        } else if ((gates->fill_lanes & (LANE_0 >> lane)) != 0) {
            put(d, lane, ch->bus_in_latches.byte, ch->bus_in_latches.byte_parity);
        }
    }
}
