/* Initial program load. These latches outlast the master reset that it begins with. The manual's
 * account is lost, so it follows the 2860: after a wait the main channel makes up a CCW, and if the
 * program does not end well the CPU is never released. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(ipl.loading, 1, "this channel is doing an IPL"),
    REGISTER(ipl.due, 1, "the wait is over, and the first CCW has yet to be made up"),
    TIMER(ipl.real_wait, IPL_WAIT_NS, "the wait for the units to recover from the reset"),
    TIMER(ipl.short_wait, SHORT_IPL_WAIT_NS, "the shorter wait that the standard allows"),
};
const chan360_unit_t ibm2870_ipl_signals = SIGNAL_ROWS(signals);

void ibm2870_ipl_tick(ibm2870_ipl_t *d, const ibm2870_t *ch)
{
    const ibm2870_ipl_t *q = &ch->ipl;
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const bool asked = cpu->initial_program_load && cpu->select_channel;
    const bool given_up = !cpu->select_channel || cpu->system_reset;
    const bool real = ch->in.host.real_timers;
    const bool waited = chan360_timer_ending(real ? q->real_wait : q->short_wait);

    d->loading = latch(q->loading, asked, given_up);
    d->due = latch(q->due, q->loading && waited, asked || given_up || is_job(ch, JOB_LOAD));
    d->real_wait = chan360_timer_next(q->real_wait, asked && real, IPL_WAIT_NS);
    d->short_wait = chan360_timer_next(q->short_wait, asked && !real, SHORT_IPL_WAIT_NS);
}
