/* Master reset. Power-on, system reset and IPL each start a 6 us pulse, which clears every unit but
 * this one and the IPL controls, with operational out down. Then local storage is cleared, here at
 * a word a tick, and a 2 us pulse ends the reset ("Mas Res", in the CE console's indicators). */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(machine_reset.power_on, 1, "the tick after the host's reset"),
    REGISTER(machine_reset.asked, 1, "a reset was asked for in the last tick"),
    REGISTER(machine_reset.mas_res, 1, "master reset trigger: local storage is being cleared"),
    REGISTER(machine_reset.spares_local, 1, "this reset is the panel's, with the log switch on"),
    REGISTER(machine_reset.address, LOCAL_ADDRESS_BITS, "the word that is cleared next"),
    TIMER(machine_reset.pulse, RESET_NS, "the master reset singleshot"),
    TIMER(machine_reset.end_pulse, RESET_END_NS, "the pulse after local storage is clear"),
    WIRE(machine_reset.resetting, 1, "the main channel cannot work yet"),
    WIRE(machine_reset.clear, 1, "the other units clear at this clock edge"),
};
const chan360_unit_t ibm2870_machine_reset_signals = SIGNAL_ROWS(signals);

void ibm2870_machine_reset_settle(ibm2870_t *ch)
{
    ibm2870_machine_reset_t *q = &ch->machine_reset;
    const bool pulse = q->power_on || chan360_timer_running(q->pulse);

    q->resetting = pulse || q->mas_res || chan360_timer_running(q->end_pulse);
    q->clear = ch->in.host.reset || (ch->in.host.tick_enable && pulse);
}

void ibm2870_machine_reset_tick(ibm2870_machine_reset_t *d, const ibm2870_t *ch)
{
    const ibm2870_machine_reset_t *q = &ch->machine_reset;
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const chan360_panel_in_t *panel = &ch->in.panel;
    const bool is_logged = ch->logout.reset_due && !cpu->select_channel && !cpu->interrupt_response;
    const bool asked =
        cpu->system_reset || cpu->initial_program_load || ch->simulated_cpu.resets || is_logged;
    const bool begin = q->power_on || (asked && !q->asked);
    const bool cleared = q->mas_res && q->address == LOCAL_WORDS - 1;

    d->power_on = false;
    d->asked = asked;
    if (begin) {
        d->spares_local =
            panel->test && panel->reset && panel->log_on_machine_check && !q->resetting;
    }
    d->mas_res =
        latch(q->mas_res, chan360_timer_ending(q->pulse) && !q->spares_local, cleared || begin);
    d->address = q->mas_res ? (uint16_t)((q->address + 1) % LOCAL_WORDS) : 0;
    d->pulse = chan360_timer_next(q->pulse, begin, RESET_NS);
    d->end_pulse = chan360_timer_next(q->end_pulse, cleared, RESET_END_NS);
}
