/* Lends the CPU's data flow to one channel at a time, for the kinds that borrow it. Selectors come
 * before a multiplexer, and among equals the lowest number. Every channel but the owner is held.
 * The owner is held too when another is to have it, and gives it up at the end of its cycle. */
#include "system/parts.h"

static bool is_selector(const chan360_system_t *system, uint8_t channel)
{
    return system->channels[channel].inputs.host.channel_type == CHAN360_SELECTOR;
}

/* Returns whether there is one. */
static bool find_first_requester(const chan360_system_t *system,
                                 const chan360_outputs_t *const outputs[], uint8_t *first)
{
    bool found = false;

    for (unsigned i = 0; i < system->channel_count; i++) {
        const uint8_t number = system->numbers[i];

        if (outputs[number]->data_flow.request &&
            (!found || (is_selector(system, number) && !is_selector(system, *first)))) {
            *first = number;
            found = true;
        }
    }
    return found;
}

/* Returns whether that is a change. */
static bool set_hold(chan360_system_t *system, uint8_t channel, bool hold)
{
    bool *line = &system->channels[channel].inputs.data_flow.hold;
    const bool changes = *line != hold;

    *line = hold;
    return changes;
}

bool chan360_data_flow_tick(chan360_system_t *system, const chan360_outputs_t *const outputs[])
{
    const uint8_t owner = system->data_flow_owner;
    const chan360_attachment_t *attachment = &system->channels[owner];
    uint8_t first = 0;

    if (!find_first_requester(system, outputs, &first)) {
        return false;
    }
    if (first != owner && attachment->present &&
        (!attachment->inputs.data_flow.hold || outputs[owner]->data_flow.borrowed)) {
        return set_hold(system, owner, true);
    }
    system->data_flow_owner = first;
    return set_hold(system, first, false);
}
