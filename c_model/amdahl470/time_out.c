/* The time-out, of which the manual says nothing. When an instruction has waited too long for a
 * unit, the CICL treats the interface as broken. An interruption may wait for the end of any burst.
 */
#include "amdahl470/logic.h"

static const chan360_signal_t signals[] = {
    TIMER(time_out.real_wait, TIME_OUT_NS, "the time for an instruction"),
    TIMER(time_out.short_wait, SHORT_TIME_OUT_NS, "a shorter one, for simulation"),
    REGISTER(time_out.expired, 1, "the time is up, and the interface has yet to be reset"),
};
const chan360_unit_t amdahl470_time_out_signals = SIGNAL_ROWS(signals);

/* Slow storage and other channels can hold the engines up for any time, and no unit is to blame. */
static bool awaits_engine(const amdahl470_entry_t *entry, bool is_taken)
{
    const bool has_job =
        entry->gts == GTS_IDENTIFY || entry->gts == GTS_STATUS || entry->gts == GTS_OUTCOME;

    return entry->held || entry->asked || has_job || is_free(entry) || (entry->burst && !is_taken);
}

void amdahl470_time_out_tick(amdahl470_time_out_t *d, const amdahl470_t *ch)
{
    const amdahl470_time_out_t *q = &ch->time_out;
    const amdahl470_instruction_t *instruction = &ch->instruction;
    const amdahl470_entry_t *passing = entry_at(ch, OCL_PLACE);
    const bool real = jumpers_of(ch, instruction->channel)->real_timers;
    const bool is_timed =
        instruction->waiting && (instruction->taken || instruction->job != JOB_INTERRUPT);
    const bool is_called = passing->channel == instruction->channel;
    const bool is_excused = is_called && awaits_engine(passing, instruction->taken);
    const bool runs = is_timed && !is_excused && !q->expired;
    const bool is_up = chan360_timer_ending(real ? q->real_wait : q->short_wait);
    const bool is_reset = is_called && passing->gts == GTS_RESET;

    d->real_wait = chan360_timer_next(q->real_wait, !(runs && real), TIME_OUT_NS);
    d->short_wait = chan360_timer_next(q->short_wait, !(runs && !real), SHORT_TIME_OUT_NS);
    d->expired = latch(q->expired, is_up, !is_timed || is_reset);
}
