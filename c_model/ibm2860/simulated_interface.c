/* Chooses what the units see of the interface: the cables, or a stand-in for a control unit, for
 * the panel or the diagnose instruction ("Bus-In Simulate Interface Operation").
 *
 * The stand-in answers to any address and accepts any command. Its one register keeps the last byte
 * written and gives every byte read, and it ends when the channel does. Its timing is our own. */
#include "common/simulated_unit.h"
#include "ibm2860/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(simulated_interface.on, 1, "the interface is simulated"),
    CODE_REGISTER(simulated_interface.step, 4, chan360_simulated_unit_steps,
                  "where the simulated unit is"),
    REGISTER(simulated_interface.value, 8, "simulate interface register: the last byte written"),
    REGISTER(simulated_interface.parity, 1, "its parity"),
    TIMER(simulated_interface.pace, SIMULATED_BYTE_NS, "the pause between two bytes"),
};
const chan360_unit_t ibm2860_simulated_interface_signals = SIGNAL_ROWS(signals);

void ibm2860_simulated_interface_settle(ibm2860_t *ch)
{
    const ibm2860_simulated_interface_t *q = &ch->simulated_interface;
    chan360_bus_in_t *seen = &ch->seen.bus;

    if (!q->on) {
        *seen = ch->in.bus;
        return;
    }
    *seen = (chan360_bus_in_t){
        .operational_in = q->step >= UNIT_SELECTED,
        .select_in = q->step == UNIT_PASSING,
        .address_in = q->step == UNIT_ADDRESS,
        .status_in = q->step == UNIT_INITIAL_STATUS || q->step == UNIT_ENDING_STATUS,
        .service_in = q->step == UNIT_SERVICE,
    };
    if (seen->address_in) {
        seen->bus_in = ch->bus_out_latches.value;
        seen->bus_in_parity = ch->bus_out_latches.parity;
    } else if (seen->status_in) {
        seen->bus_in = q->step == UNIT_ENDING_STATUS ? CHAN360_CHANNEL_END | CHAN360_DEVICE_END : 0;
        seen->bus_in_parity = true;
    } else if (seen->service_in) {
        seen->bus_in = q->value;
        seen->bus_in_parity = q->parity != ch->diagnostics.reverse_data;
    }
}

static unit_step_t step_after_pause(const ibm2860_t *ch)
{
    const bool answering = ch->tags.service_out || ch->tags.command_out;
    const bool held_back = ch->read_chain.delay_service_in || ch->read_chain.under_way;

    if (answering || !chan360_timer_elapsed(ch->simulated_interface.pace)) {
        return UNIT_PAUSE;
    }
    if (ch->sequences.s5) {
        return UNIT_ENDING_STATUS;
    }
    return held_back ? UNIT_PAUSE : UNIT_SERVICE;
}

static unit_step_t next_step(const ibm2860_t *ch)
{
    const ibm2860_tags_t *tags = &ch->tags;
    const unit_step_t step = ch->simulated_interface.step;
    const unit_step_t selected = tags->address_out ? UNIT_SELECTED : UNIT_PASSING;
    const unit_step_t started = ch->sequences.s2 ? UNIT_PAUSE : UNIT_FINISHED;

    switch (step) {
    case UNIT_IDLE:
        return tags->select_out ? selected : step;
    case UNIT_SELECTED:
        return tags->address_out ? step : UNIT_ADDRESS;
    case UNIT_ADDRESS:
        return tags->command_out ? UNIT_COMMANDED : step;
    case UNIT_COMMANDED:
        return tags->command_out ? step : UNIT_INITIAL_STATUS;
    case UNIT_INITIAL_STATUS:
        return tags->service_out ? started : step;
    case UNIT_PAUSE:
        return step_after_pause(ch);
    case UNIT_SERVICE:
        return tags->service_out || tags->command_out ? UNIT_PAUSE : step;
    case UNIT_ENDING_STATUS:
        return tags->service_out ? UNIT_FINISHED : step;
    default:
        return tags->select_out ? step : UNIT_IDLE;
    }
}

void ibm2860_simulated_interface_tick(ibm2860_simulated_interface_t *d, const ibm2860_t *ch)
{
    const ibm2860_simulated_interface_t *q = &ch->simulated_interface;
    const chan360_panel_in_t *panel = &ch->in.panel;
    const bool disconnect = ch->tags.address_out && !ch->tags.select_out;

    if (ch->tags.idle) {
        d->on = panel->test ? panel->simulate_interface : ch->in.diagnose.select_channel;
    }
    if (!q->on || !ch->interface_reset.operational_out || disconnect) {
        d->step = UNIT_IDLE;
    } else {
        d->step = (uint8_t)next_step(ch);
    }
    if (q->step == UNIT_SERVICE && ch->tags.service_out && ch->command.write) {
        d->value = ch->bus_out_latches.value;
        d->parity = ch->bus_out_latches.parity;
    }
    d->pace = chan360_timer_next(q->pace, q->step != UNIT_PAUSE, SIMULATED_BYTE_NS);
}
