/* The machine cycle of 32.5 ns, as a clock enable that is exact on average. A cycle is even when an
 * even channel is in the first place of the shifting channel state. */
#include "amdahl470/logic.h"

enum {
    /* In half nanoseconds */
    CYCLE = TWO_CYCLES_NS,
    TICK = 2 * CHAN360_TICK_NS,
};

static const chan360_signal_t signals[] = {
    REGISTER(clock.phase, 7, "half nanoseconds of the cycle that have passed"),
    WIRE(clock.cycle, 1, "a cycle ends with this tick"),
    WIRE(clock.odd, 1, "an odd one, in which the DACL or the OCL has the buffer store"),
    WIRE(clock.even, 1, "an even one, in which the CICL has it"),
};
const chan360_unit_t amdahl470_clock_signals = SIGNAL_ROWS(signals);

void amdahl470_clock_settle(amdahl470_t *ch)
{
    amdahl470_clock_t *q = &ch->clock;
    const bool is_odd = entry_at(ch, 0)->channel % 2 != 0;

    q->cycle = q->phase + TICK >= CYCLE;
    q->odd = q->cycle && is_odd;
    q->even = q->cycle && !is_odd;
}

void amdahl470_clock_tick(amdahl470_clock_t *d, const amdahl470_t *ch)
{
    d->phase = (uint8_t)(ch->clock.phase + TICK - (ch->clock.cycle ? CYCLE : 0));
}
