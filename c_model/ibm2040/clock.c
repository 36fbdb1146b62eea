/* The CPU's clock, for as long as the channel has borrowed the data flow. A phase accumulator makes
 * the cycle exact on average at any tick. A cycle that has begun is finished, but none begins while
 * another channel holds this one off. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(clock.running, 1, "a cycle has begun"),
    REGISTER(clock.phase, BITS_IN(CYCLE_NS), "how much of it has passed, in nanoseconds"),
    WIRE(clock.on, 1, "it goes on in this tick"),
    WIRE(clock.t, 3, "1 to 4 for T1 to T4, or 0"),
    WIRE(clock.t2, 1, "T2 is about to rise"),
    WIRE(clock.ends, 1, "the last tick of T4"),
};
const chan360_unit_t ibm2040_clock_signals = SIGNAL_ROWS(rows);

static uint8_t time_step(unsigned phase)
{
    return phase < T2_NS ? 1 : phase < T3_NS ? 2 : phase < T4_NS ? 3 : 4;
}

void ibm2040_clock_settle(ibm2040_t *ch)
{
    ibm2040_clock_t *q = &ch->clock;
    const unsigned next_phase = q->phase + (unsigned)CHAN360_TICK_NS;

    q->on = q->running && !ch->sequencer.stopped;
    q->t = q->on ? time_step(q->phase) : 0;
    q->t2 = q->t == 1 && next_phase >= T2_NS;
    q->ends = q->on && next_phase >= CYCLE_NS;
    ch->out.data_flow.request = ch->sequencer.step != STEP_IDLE && !ch->sequencer.stopped;
    ch->out.data_flow.borrowed = q->on;
}

void ibm2040_clock_tick(ibm2040_clock_t *d, const ibm2040_t *ch)
{
    const ibm2040_clock_t *q = &ch->clock;
    const ibm2040_sequencer_t *sequencer = &ch->sequencer;
    const bool may_begin =
        sequencer->next_step != STEP_IDLE && !sequencer->stopped && !ch->in.data_flow.hold;

    d->running = (q->on && !q->ends) || may_begin;
    if (q->on) {
        d->phase = (uint16_t)(q->phase + CHAN360_TICK_NS - (q->ends ? CYCLE_NS : 0));
    }
}
