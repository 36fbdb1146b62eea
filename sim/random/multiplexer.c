/* The units of a random multiplexer: some in byte mode, some that force bursts, and some on its
 * selector subchannels or on one subchannel of its pool. They work at the same time, so each has a
 * data area of its own. */
#include "oracle/layout.h"
#include "random/draft.h"

enum {
    /* Chances, in percent */
    ALL_SUBCHANNELS = 40,
    ON_SELECTOR_SUBCHANNEL = 30,
    SHARES_SUBCHANNEL = 35,
    HAS_SHARED_SUBCHANNELS = 50,
    BYTE_MODE = 70,
    PRINTER = 12,
    TAPE = 25,
};

static const weighted_span_t UNITS[] = {
    {1, 1, 10}, {2, 3, 55}, {4, DRAFT_MAX_UNITS, 35}, {0, 0, 0}};
static const weighted_span_t POOL_GROUPS[] = {{1, 1, 45}, {2, 2, 35}, {4, 4, 20}, {0, 0, 0}};

uint8_t draft_interface(const draft_channel_t *channel, uint8_t address)
{
    return channel->kind->interface_of != NULL ? channel->kind->interface_of(address) : 0;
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

    if (channel->jumpers.selector_subchannels == 0) {
        return 0;
    }
    if (channel->unit_count != 0 && dice_percent(dice, SHARES_SUBCHANNEL)) {
        return draft_interface(channel, channel->units[channel->unit_count - 1].address);
    }
    if (dice_percent(dice, ON_SELECTOR_SUBCHANNEL)) {
        return (uint8_t)dice_between(dice, 1, channel->jumpers.selector_subchannels);
    }
    return 0;
}

/* One with the latest unit's subchannel, if the pool has such an address left. */
static uint8_t sharing_address(const draft_channel_t *channel, uint8_t first)
{
    const layout_t layout = layout_of_kind(channel->kind, &channel->jumpers);
    const uint8_t latest = channel->units[channel->unit_count - 1].address;

    for (unsigned i = 0; i < UNIT_LIMIT; i++) {
        const uint8_t address = (uint8_t)(first + i);

        if (!is_taken(channel, address) && layout_shares_subchannel(&layout, latest, address)) {
            return address;
        }
    }
    return first;
}

static draft_unit_t plan_unit(draft_t *draft, const draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;
    const uint8_t interface = choose_interface(draft, channel);
    const bool has_pool = channel->jumpers.pool_groups != 0;
    draft_unit_t unit = {.data_area = draft_data_area(draft)};

    do {
        unit.address = draft_free_address(draft, channel);
    } while (draft_interface(channel, unit.address) != interface);
    if (has_pool && channel->unit_count != 0 && dice_percent(dice, SHARES_SUBCHANNEL)) {
        unit.address = sharing_address(channel, unit.address);
    }

    unit.is_multiplex = interface == 0;
    unit.has_byte_mode = dice_percent(dice, BYTE_MODE) && !(has_pool && draft->is_long);
    if (!draft->is_long && dice_percent(dice, unit.has_byte_mode ? PRINTER : TAPE)) {
        unit.device = unit.has_byte_mode ? DRAFT_PRINTER : DRAFT_TAPE;
    }
    return unit;
}

static void plan_pool(draft_t *draft, chan360_jumpers_t *jumpers)
{
    jumpers->pool_groups = (uint8_t)dice_number(&draft->dice, POOL_GROUPS);
    jumpers->shared_subchannels = jumpers->pool_groups * CHAN360_POOL_GROUP < UNIT_LIMIT &&
                                  dice_percent(&draft->dice, HAS_SHARED_SUBCHANNELS);
}

void draft_multiplexer(draft_t *draft, draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;
    const uint8_t most = (uint8_t)(channel->kind->interface_count - 1);
    const uint32_t units = dice_number(dice, UNITS);

    channel->jumpers.selector_subchannels = most;
    if (draft_has(channel, CHAN360_HAS_SELECTOR_SUBCHANNELS) &&
        !dice_percent(dice, ALL_SUBCHANNELS)) {
        channel->jumpers.selector_subchannels = (uint8_t)dice_between(dice, 0, most);
    }
    if (draft_has(channel, CHAN360_HAS_SUBCHANNEL_POOL)) {
        plan_pool(draft, &channel->jumpers);
    }
    while (channel->unit_count < units) {
        const draft_unit_t unit = plan_unit(draft, channel);

        channel->units[channel->unit_count++] = unit;
    }
}
