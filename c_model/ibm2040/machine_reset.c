/* Power-on, system reset and IPL each start a 6 us pulse, which clears every other unit with
 * operational out down. Then the UCWs and local storage are cleared ("System Reset"), here at a
 * word a tick. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(machine_reset.selector, 1, "the jumper said so at power-on; else the multiplexer"),
    REGISTER(machine_reset.power_on, 1, "the tick after the host's reset"),
    REGISTER(machine_reset.asked, 1, "a reset was asked for in the last tick"),
    REGISTER(machine_reset.clearing, 1, "the UCWs and local storage are being cleared"),
    REGISTER(machine_reset.address, MPX_ADDRESS_BITS, "the word that is cleared next"),
    REGISTER(machine_reset.loading, 1, "the load stat: this channel is doing an IPL"),
    REGISTER(machine_reset.load_due, 1, "its wait is over"),
    TIMER(machine_reset.pulse, RESET_NS, "the hardware reset"),
    TIMER(machine_reset.ipl_wait, IPL_WAIT_NS, "the wait for the units to recover from it"),
    WIRE(machine_reset.resetting, 1, "the channel cannot work yet"),
    WIRE(machine_reset.clear, 1, "the other units clear at this clock edge"),
};
const chan360_unit_t ibm2040_machine_reset_signals = SIGNAL_ROWS(rows);

void ibm2040_machine_reset_settle(ibm2040_t *ch)
{
    ibm2040_machine_reset_t *q = &ch->machine_reset;
    const bool pulse = q->power_on || chan360_timer_running(q->pulse);

    q->resetting = pulse || q->clearing;
    q->clear = ch->in.host.reset || (ch->in.host.tick_enable && pulse);
}

void ibm2040_machine_reset_tick(ibm2040_machine_reset_t *d, const ibm2040_t *ch)
{
    const ibm2040_machine_reset_t *q = &ch->machine_reset;
    const chan360_cpu_in_t *cpu = &ch->in.cpu;
    const bool asked = cpu->system_reset || cpu->initial_program_load;
    const bool begins = q->power_on || (asked && !q->asked);
    const bool is_last = q->address >= (is_selector(ch) ? LOCAL_WORDS : MPX_WORDS) - 1;
    const bool loads = cpu->initial_program_load && cpu->select_channel;
    const bool given_up = !cpu->select_channel || cpu->system_reset;

    d->power_on = false;
    d->asked = asked;
    d->clearing = latch(q->clearing, chan360_timer_ending(q->pulse), is_last || begins);
    d->address = q->clearing && !is_last ? (uint16_t)(q->address + 1) : 0;
    d->loading = latch(q->loading, loads, given_up);
    d->load_due =
        latch(q->load_due, q->loading && chan360_timer_ending(q->ipl_wait), loads || given_up);
    d->pulse = chan360_timer_next(q->pulse, begins, RESET_NS);
    d->ipl_wait = chan360_timer_next(q->ipl_wait, loads, IPL_WAIT_NS);
}
