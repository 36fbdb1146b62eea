/* The channel time-out ("Logout"). The timers are held full until the CPU waits. When one runs out,
 * the interface that the CPU is waiting for is reset, and the whole channel stops to log out. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    TIMER(time_out.real_wait, TIME_OUT_NS, "the manual's time for an instruction"),
    TIMER(time_out.short_wait, SHORT_TIME_OUT_NS, "a shorter one, for simulation"),
    WIRE(time_out.expired, 1, "the time is up"),
};
const chan360_unit_t ibm2870_time_out_signals = SIGNAL_ROWS(signals);

/* A test of all local storage outlasts the short time. */
static bool is_real(const ibm2870_t *ch)
{
    return ch->in.host.real_timers || is_job(ch, JOB_LOCAL_TEST);
}

void ibm2870_time_out_settle(ibm2870_t *ch)
{
    ibm2870_time_out_t *q = &ch->time_out;

    q->expired = chan360_timer_ending(is_real(ch) ? q->real_wait : q->short_wait);
}

void ibm2870_time_out_tick(ibm2870_time_out_t *d, const ibm2870_t *ch)
{
    const ibm2870_time_out_t *q = &ch->time_out;
    const bool real = is_real(ch);
    const bool runs = ch->instruction.waiting && !q->expired;

    d->real_wait = chan360_timer_next(q->real_wait, !(runs && real), TIME_OUT_NS);
    d->short_wait = chan360_timer_next(q->short_wait, !(runs && !real), SHORT_TIME_OUT_NS);
}
