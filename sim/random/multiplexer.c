/* The units of a random multiplexer: some in byte mode, some that force bursts, and some on its
 * selector subchannels. They work at the same time, so each has a data area of its own. */
#include "random/draft.h"

enum {
    /* Chances, in percent */
    ALL_SUBCHANNELS = 40,
    ON_SELECTOR_SUBCHANNEL = 30,
    SHARES_SUBCHANNEL = 35,
    BYTE_MODE = 70,
    PRINTER = 12,
    TAPE = 25,
};

static const weighted_span_t UNITS[] = {
    {1, 1, 10}, {2, 3, 55}, {4, DRAFT_MAX_UNITS, 35}, {0, 0, 0}};

uint8_t draft_interface(const draft_t *draft, uint8_t address)
{
    return draft->kind->interface_of != NULL ? draft->kind->interface_of(address) : 0;
}

static bool is_taken(const draft_channel_t *channel, uint8_t address)
{
    for (unsigned i = 0; i < channel->unit_count; i++) {
        if (channel->units[i].address == address) {
            return true;
        }
    }
    return false;
}

uint8_t draft_free_address(draft_t *draft, const draft_channel_t *channel)
{
    uint8_t address = 0;

    do {
        address = (uint8_t)dice_between(&draft->dice, 0, UINT8_MAX);
    } while (is_taken(channel, address));
    return address;
}

static uint8_t choose_interface(draft_t *draft, const draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;

    if (channel->selector_subchannels == 0) {
        return 0;
    }
    if (channel->unit_count != 0 && dice_percent(dice, SHARES_SUBCHANNEL)) {
        return draft_interface(draft, channel->units[channel->unit_count - 1].address);
    }
    if (dice_percent(dice, ON_SELECTOR_SUBCHANNEL)) {
        return (uint8_t)dice_between(dice, 1, channel->selector_subchannels);
    }
    return 0;
}

static draft_unit_t plan_unit(draft_t *draft, const draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;
    const uint8_t interface = choose_interface(draft, channel);
    draft_unit_t unit = {.data_area = draft_data_area(draft)};

    do {
        unit.address = draft_free_address(draft, channel);
    } while (draft_interface(draft, unit.address) != interface);

    unit.is_multiplex = interface == 0;
    unit.has_byte_mode = dice_percent(dice, BYTE_MODE);
    if (!draft->is_long && dice_percent(dice, unit.has_byte_mode ? PRINTER : TAPE)) {
        unit.device = unit.has_byte_mode ? DRAFT_PRINTER : DRAFT_TAPE;
    }
    return unit;
}

void draft_multiplexer(draft_t *draft, draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;
    const uint8_t most = (uint8_t)(draft->kind->interface_count - 1);
    const uint32_t units = dice_number(dice, UNITS);

    channel->selector_subchannels = most;
    if (draft_has(draft, CHAN360_HAS_SELECTOR_SUBCHANNELS) &&
        !dice_percent(dice, ALL_SUBCHANNELS)) {
        channel->selector_subchannels = (uint8_t)dice_between(dice, 0, most);
    }
    while (channel->unit_count < units) {
        const draft_unit_t unit = plan_unit(draft, channel);

        channel->units[channel->unit_count++] = unit;
    }
}
