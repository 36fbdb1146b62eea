/* The pool and the extended logout are those of the Amdahl 470V/5-I Machine Reference Manual,
 * "Subchannel Assignment" and "Extended Channel Logout". */
#include "oracle/layout.h"

enum {
    CONTROL_UNIT_SHIFT = 4, /* a shared subchannel serves the addresses of one control unit */

    LEAST_EXTENDED_LOGOUT = 64, /* bytes */
    SUBCHANNELS_IN_A_BYTE = 2,  /* of the rest of it */
};

static bool has(const chan360_channel_kind_t *kind, chan360_feature_t feature)
{
    return (kind->features & feature) != 0;
}

layout_t layout_of_kind(const chan360_channel_kind_t *kind, const chan360_jumpers_t *jumpers)
{
    layout_t layout = {
        .is_multiplexer = kind->is_multiplexer,
        .is_block_multiplexer = kind->type == CHAN360_BLOCK_MULTIPLEXER,
        .interfaces = kind->interface_count,
        .interface_of = kind->interface_of,
        .checks_first = kind->checks_before_selection,
        .is_system_370 = has(kind, CHAN360_HAS_STORE_CHANNEL_ID),
        .has_ida =
            jumpers->indirect_addressing || has(kind, CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING),
        .has_retry = has(kind, CHAN360_HAS_COMMAND_RETRY),
        .has_two_bytes = jumpers->two_byte_interface,
        .hears_late = jumpers->storage_model == CHAN360_MODEL_91,
        .buffer_bytes = kind->buffer_bytes,
        .logout = kind->logout,
    };
    if (has(kind, CHAN360_HAS_SELECTOR_SUBCHANNELS)) {
        layout.interfaces = (uint8_t)(1 + jumpers->selector_subchannels);
    }
    if (kind->is_multiplexer && has(kind, CHAN360_HAS_SUBCHANNEL_POOL)) {
        layout.pool = jumpers->pool_groups * (unsigned)CHAN360_POOL_GROUP;
        layout.has_shared_subchannels = jumpers->shared_subchannels && layout.pool < UNIT_LIMIT;
    }
    return layout;
}

layout_t layout_of(const scenario_channel_t *channel)
{
    const chan360_channel_kind_t *kind =
        channel->line != 0 ? chan360_find_kind(channel->model) : NULL;

    return kind != NULL ? layout_of_kind(kind, &channel->jumpers) : (layout_t){0};
}

uint8_t layout_interface(const layout_t *layout, uint8_t unit)
{
    return layout->interface_of != NULL ? layout->interface_of(unit) : 0;
}

bool layout_is_multiplex(const layout_t *layout, uint8_t interface)
{
    return layout->is_multiplexer && interface == 0;
}

static unsigned shared_subchannels(const layout_t *layout)
{
    return layout->has_shared_subchannels ? layout->pool >> CONTROL_UNIT_SHIFT : 0;
}

static unsigned multiplex_subchannel(const layout_t *layout, unsigned unit)
{
    const unsigned shared = shared_subchannels(layout);

    if (layout->pool == 0 || unit < layout->pool) {
        return unit;
    }
    return shared != 0 ? (unit >> CONTROL_UNIT_SHIFT) % shared : unit % layout->pool;
}

bool layout_shares_subchannel(const layout_t *layout, uint8_t unit, uint8_t other)
{
    const uint8_t interface = layout_interface(layout, unit);

    if (layout_is_multiplex(layout, interface)) {
        return multiplex_subchannel(layout, unit) == multiplex_subchannel(layout, other);
    }
    return interface == layout_interface(layout, other);
}

bool layout_keeps_connected(const layout_t *layout, uint8_t unit)
{
    return multiplex_subchannel(layout, unit) < shared_subchannels(layout);
}

static uint32_t extended_logout_bytes(const layout_t *layout)
{
    return LEAST_EXTENDED_LOGOUT + layout->pool / SUBCHANNELS_IN_A_BYTE;
}

void layout_store_id(const layout_t *layout, storage_t *storage)
{
    const uint32_t length = extended_logout_bytes(layout);
    uint8_t id[WORD_BYTES] = {ID_SELECTOR, 0, (uint8_t)(length >> BYTE_BITS), (uint8_t)length};

    if (layout->is_multiplexer) {
        id[0] = layout->is_block_multiplexer ? ID_BLOCK_MULTIPLEXER : ID_BYTE_MULTIPLEXER;
    }
    storage_store(storage, CHANNEL_ID_AT, id, sizeof id);
}

void layout_blur_logout(const layout_t *layout, storage_t *storage)
{
    const chan360_logout_t *logout = layout->logout;

    if (logout == NULL) {
        return;
    }
    if (!logout->is_indirect) {
        storage_blur_range(storage, logout->address, logout->length);
        return;
    }

    const uint32_t pointer =
        storage_fetch(storage, LOGOUT_POINTER_AT + FIELD_ADDRESS, ADDRESS_BYTES);
    storage_blur_range(storage, pointer - pointer % DOUBLEWORD_BYTES,
                       extended_logout_bytes(layout));
}
