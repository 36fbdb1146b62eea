/* A block multiplexer keeps a unit from its initial selection to its ending, but for the time from
 * channel end to device end in a command chain (System/370 Principles of Operation, "Types of
 * Channels"). On a shared subchannel it keeps the unit then too. */
#include "oracle/subchannel.h"

static bool is_being_halted(const referee_t *referee, const subchannel_t *subchannel)
{
    return referee->cpu.operation == ORACLE_HALT_IO &&
           referee->cpu.channel == subchannel->interface->channel->number;
}

bool block_multiplexer_keeps(const subchannel_t *subchannel)
{
    const layout_t *layout = subchannel_layout(subchannel);

    if (!layout->is_block_multiplexer || subchannel->state != SUBCHANNEL_WORKING ||
        subchannel->halted) {
        return false;
    }
    return subchannel->program.phase != PROGRAM_DEVICE_END_DUE ||
           layout_keeps_connected(layout, subchannel->unit);
}

static bool must_keep(const referee_t *referee, const subchannel_t *subchannel)
{
    return block_multiplexer_keeps(subchannel) && !subchannel_may_have_ended(subchannel) &&
           !is_being_halted(referee, subchannel);
}

/* Between two commands the unit leaves, to be selected again. */
static bool loses_channel(const subchannel_t *subchannel, oracle_step_t step)
{
    if (step.kind == ORACLE_DEPARTURE) {
        return !subchannel_is_chaining(subchannel);
    }
    return step.kind == ORACLE_RECONNECTION ||
           (step.kind == ORACLE_SELECTION && step.byte != subchannel->unit);
}

/* Its channel end was a sequence of this same connection. */
static bool has_stayed_for_device_end(const subchannel_t *subchannel, oracle_step_t step)
{
    return step.kind == ORACLE_ACCEPTANCE && subchannel->interface->connection.sequences != 0 &&
           !subchannel->interface->owes_answer &&
           subchannel_is_in_phase(subchannel, PROGRAM_DEVICE_END_DUE) && !subchannel->halted &&
           !block_multiplexer_keeps(subchannel);
}

void block_multiplexer_follow(referee_t *referee, const judged_interface_t *interface,
                              oracle_step_t step)
{
    const subchannel_t *subchannel = interface->subchannels[interface->connected];

    if (subchannel == NULL) {
        return;
    }

    const unsigned device = subchannel_device(subchannel, subchannel->unit);
    if (loses_channel(subchannel, step) && must_keep(referee, subchannel)) {
        referee_disagree(referee, "device %03X to keep the channel, but it is let go", device);
    } else if (has_stayed_for_device_end(subchannel, step)) {
        referee_disagree(referee, "device %03X to be let go at channel end, but it stays", device);
    }
}
