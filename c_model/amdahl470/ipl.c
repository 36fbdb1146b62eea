/* Initial program load. These latches outlast the reset that it begins with. After a wait the OCL
 * makes up a CCW, and if the program does not end well the CPU is never released. */
#include "amdahl470/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(ipl.loading, 1, "the selected channel is doing an IPL"),
    REGISTER(ipl.due, 1, "the wait is over"),
    TIMER(ipl.real_wait, IPL_WAIT_NS, "the wait for the units to recover from the reset"),
    TIMER(ipl.short_wait, SHORT_IPL_WAIT_NS, "the shorter wait that the standard allows"),
};
const chan360_unit_t amdahl470_ipl_signals = SIGNAL_ROWS(signals);

void amdahl470_ipl_tick(amdahl470_ipl_t *d, const amdahl470_t *ch)
{
    const amdahl470_ipl_t *q = &ch->ipl;
    const bool asked = ch->in.cpu.initial_program_load && ch->instruction.selecting;
    const bool given_up = !ch->instruction.selecting || ch->in.cpu.system_reset;
    const bool real = jumpers_of(ch, ch->instruction.channel)->real_timers;
    const bool waited = chan360_timer_ending(real ? q->real_wait : q->short_wait);

    d->loading = latch(q->loading, asked, given_up);
    d->due = latch(q->due, q->loading && waited, asked || given_up);
    d->real_wait = chan360_timer_next(q->real_wait, asked && real, IPL_WAIT_NS);
    d->short_wait = chan360_timer_next(q->short_wait, asked && !real, SHORT_IPL_WAIT_NS);
}
