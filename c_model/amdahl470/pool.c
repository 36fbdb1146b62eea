/* Which subchannel a unit has ("470V/5-I Subchannels", "Shared Subchannels"). A multiplexer has 64,
 * 128 or 256 of the pool's 1,024, and a selector one of its own beyond them. */
#include "amdahl470/logic.h"

enum {
    UNITS_THAT_SHARE = 16,
    SHARED_IN_A_GROUP = CHAN360_POOL_GROUP / UNITS_THAT_SHARE,
    MOST_GROUPS = 4,
};

uint8_t amdahl470_pool_wrap(const chan360_host_in_t *jumpers, unsigned subchannel)
{
    return (uint8_t)(subchannel & (jumpers->pool_groups * (unsigned)CHAN360_POOL_GROUP - 1));
}

/* The shared subchannels are the lowest: one for each sixteen units within the channel's range. */
uint8_t amdahl470_pool_subchannel(const chan360_host_in_t *jumpers, uint8_t unit)
{
    const uint8_t significant = amdahl470_pool_wrap(jumpers, unit);
    const bool shares = jumpers->shared_subchannels && significant != unit;

    return shares ? significant / UNITS_THAT_SHARE : significant;
}

bool amdahl470_pool_is_shared(const chan360_host_in_t *jumpers, uint8_t subchannel)
{
    return jumpers->shared_subchannels && jumpers->pool_groups < MOST_GROUPS &&
           subchannel < jumpers->pool_groups * SHARED_IN_A_GROUP;
}

uint16_t amdahl470_pool_address(const amdahl470_t *ch, uint8_t channel, uint8_t subchannel)
{
    const chan360_host_in_t *jumpers = jumpers_of(ch, channel);

    if (jumpers->channel_type == CHAN360_SELECTOR) {
        return (uint16_t)(CHAN360_POOL_SIZE + channel);
    }
    return (uint16_t)((jumpers->pool_origin * CHAN360_POOL_GROUP + subchannel) % CHAN360_POOL_SIZE);
}
