/* Power-on, system reset and IPL each clear the stores, at a subchannel a tick. Until that is done
 * every unit but this one and the IPL controls is held clear, and operational out is down. */
#include "amdahl470/logic.h"

_Static_assert(SUBCHANNEL_COUNT >= CHAN360_TICKS(RESET_NS), "the control units need so long");

static const chan360_signal_t signals[] = {
    REGISTER(machine_reset.clearing, 1, "the stores are being cleared"),
    REGISTER(machine_reset.address, SUBCHANNEL_BITS, "the subchannel and the word that are next"),
    WIRE(machine_reset.clear, 1, "the other units clear at this clock edge"),
};
const chan360_unit_t amdahl470_machine_reset_signals = SIGNAL_ROWS(signals);

static bool is_asked(const amdahl470_t *ch)
{
    return ch->in.cpu.system_reset || ch->in.cpu.initial_program_load;
}

void amdahl470_machine_reset_settle(amdahl470_t *ch)
{
    amdahl470_machine_reset_t *q = &ch->machine_reset;

    q->clear = ch->in.host.reset || (ch->in.host.tick_enable && (q->clearing || is_asked(ch)));
}

void amdahl470_machine_reset_tick(amdahl470_machine_reset_t *d, const amdahl470_t *ch)
{
    const amdahl470_machine_reset_t *q = &ch->machine_reset;
    const bool goes_on = q->clearing && q->address != SUBCHANNEL_COUNT - 1;

    d->clearing = is_asked(ch) || goes_on;
    d->address = goes_on && !is_asked(ch) ? (uint16_t)(q->address + 1) : 0;
}
