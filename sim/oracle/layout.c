#include "oracle/layout.h"

layout_t layout_of(const scenario_channel_t *channel)
{
    const chan360_channel_kind_t *kind =
        channel->line != 0 ? chan360_find_kind(channel->model) : NULL;

    if (kind == NULL) {
        return (layout_t){0};
    }

    layout_t layout = {kind->is_multiplexer, kind->interface_count, kind->interface_of};
    if ((kind->features & CHAN360_HAS_SELECTOR_SUBCHANNELS) != 0) {
        layout.interfaces = (uint8_t)(1 + channel->jumpers.selector_subchannels);
    }
    return layout;
}

uint8_t layout_interface(const layout_t *layout, uint8_t unit)
{
    return layout->interface_of != NULL ? layout->interface_of(unit) : 0;
}

bool layout_is_multiplex(const layout_t *layout, uint8_t interface)
{
    return layout->is_multiplexer && interface == 0;
}

bool layout_shares_subchannel(const layout_t *layout, uint8_t unit, uint8_t other)
{
    const uint8_t interface = layout_interface(layout, unit);

    if (layout_is_multiplex(layout, interface)) {
        return unit == other;
    }
    return interface == layout_interface(layout, other);
}
