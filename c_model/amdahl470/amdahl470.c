/* The C-Unit of the Amdahl 470V/5-I: its units, the order in which their wires settle, and reset.
 * It is all sixteen channels, of whichever kinds. */
#include <string.h>

#include "amdahl470/logic.h"

_Static_assert(offsetof(amdahl470_t, in) == offsetof(chan360_ports_t, in) &&
                   offsetof(amdahl470_t, out) == offsetof(chan360_ports_t, out),
               "a channel's state begins with its ports");
_Static_assert(offsetof(amdahl470_t, out) == offsetof(amdahl470_place_t, out) &&
                   offsetof(amdahl470_t, ril) == offsetof(amdahl470_place_t, ril) &&
                   offsetof(amdahl470_t, scs) == offsetof(amdahl470_place_t, scs),
               "a place is laid out as a view begins");

static const chan360_unit_t *const units[] = {
    &amdahl470_port_signals,
    &amdahl470_channel_port_signals,
    &chan360_bcu_signals,
    &chan360_each_bus_signals,
    &amdahl470_clock_signals,
    &amdahl470_machine_reset_signals,
    &amdahl470_ipl_signals,
    &amdahl470_instruction_signals,
    &amdahl470_time_out_signals,
    &amdahl470_ril_signals,
    &amdahl470_scs_signals,
    &amdahl470_cicl_data_signals,
    &amdahl470_dacl_scan_signals,
    &amdahl470_dacl_signals,
    &amdahl470_dacl_post_signals,
    &amdahl470_ocl_signals,
    &amdahl470_seen_signals,
    &amdahl470_control_word_signals,
    &amdahl470_subchannel_signals,
    &amdahl470_logout_signals,
    &amdahl470_cbs_signals,
    &amdahl470_sbs_signals,
    &amdahl470_storage_gates_signals,
    NULL,
};

static void settle(void *state)
{
    amdahl470_t *ch = state;

    amdahl470_machine_reset_settle(ch);
    amdahl470_clock_settle(ch);
    amdahl470_instruction_settle(ch);
    for (unsigned place = 0; place < PLACE_COUNT; place++) {
        amdahl470_ril_settle(&ch->places[place]);
    }
    amdahl470_cicl_data_settle(ch);
    amdahl470_dacl_settle(ch);
    amdahl470_subchannel_settle(ch);
    amdahl470_control_word_settle(ch);
    amdahl470_logout_settle(ch);
    amdahl470_ocl_settle(ch);
    amdahl470_cbs_settle(ch);
    amdahl470_sbs_settle(ch);
    amdahl470_storage_gates_settle(ch);
}

static void tick_engines(amdahl470_t *d, const amdahl470_t *ch)
{
    amdahl470_scs_shift(d, ch);
    amdahl470_cicl_port_update(d, ch, CICL_PLACE);
    amdahl470_cicl_port_update(d, ch, CICL_PLACE + CICL_SPACING);
    amdahl470_cicl_data_update(d, ch);
    amdahl470_dacl_scan_tick(&d->dacl_scan, ch);
    amdahl470_dacl_tick(&d->dacl, ch);
    amdahl470_dacl_post_update(d, ch);
    amdahl470_ocl_tick(&d->ocl, ch);
    amdahl470_ocl_post_update(d, ch);
    amdahl470_subchannel_tick(&d->subchannel, ch);
    amdahl470_logout_tick(&d->logout, ch);
}

/* The CICL's orders to a RIL come after what it does by itself, and so win. */
static void tick_units(amdahl470_t *d, const amdahl470_t *ch)
{
    for (unsigned place = 0; place < PLACE_COUNT; place++) {
        amdahl470_ril_tick(&d->places[place].ril, &ch->places[place]);
    }
    amdahl470_clock_tick(&d->clock, ch);
    amdahl470_instruction_tick(&d->instruction, ch);
    amdahl470_time_out_tick(&d->time_out, ch);
    amdahl470_storage_gates_tick(d, ch);
    if (ch->clock.cycle) {
        tick_engines(d, ch);
    }
}

static void clear_units(amdahl470_t *d)
{
    for (unsigned place = 0; place < PLACE_COUNT; place++) {
        d->places[place].ril = (amdahl470_ril_t){0};
    }
    amdahl470_scs_clear(d);
    d->clock = (amdahl470_clock_t){0};
    d->instruction = (amdahl470_instruction_t){0};
    d->time_out = (amdahl470_time_out_t){0};
    d->cicl_data = (amdahl470_cicl_data_t){0};
    d->dacl_scan = (amdahl470_dacl_scan_t){0};
    d->dacl = (amdahl470_dacl_t){0};
    d->dacl_post = (amdahl470_dacl_post_t){0};
    d->ocl = (amdahl470_ocl_t){0};
    d->seen = (amdahl470_entry_t){0};
    d->subchannel = (amdahl470_subchannel_t){0};
    d->logout = (amdahl470_logout_t){0};
    d->cbs = (amdahl470_cbs_t){0};
    d->sbs = (amdahl470_sbs_t){0};
    d->storage_gates = (amdahl470_storage_gates_t){0};
    d->storage = (chan360_storage_port_t){0};
}

/* `d` is an earlier state, so a store that has not been written since is in it already. */
static void copy_state(amdahl470_t *d, const amdahl470_t *ch)
{
    memcpy(d, ch, offsetof(amdahl470_t, cbs_contents));
    if (d->cbs_contents.writes != ch->cbs_contents.writes) {
        d->cbs_contents = ch->cbs_contents;
    }
    if (d->sbs_contents.writes != ch->sbs_contents.writes) {
        d->sbs_contents = ch->sbs_contents;
    }
}

static void tick(void *next, const void *state)
{
    const amdahl470_t *ch = state;
    amdahl470_t *d = next;

    copy_state(d, ch);
    if (ch->in.host.tick_enable) {
        amdahl470_cbs_tick(d, ch);
        amdahl470_sbs_tick(d, ch);
    }
    if (ch->machine_reset.clear) {
        clear_units(d);
    } else if (ch->in.host.tick_enable) {
        tick_units(d, ch);
    }

    /* These outlast a system reset. */
    if (ch->in.host.reset) {
        d->machine_reset = (amdahl470_machine_reset_t){.clearing = true};
        d->ipl = (amdahl470_ipl_t){0};
    } else if (ch->in.host.tick_enable) {
        amdahl470_machine_reset_tick(&d->machine_reset, ch);
        amdahl470_ipl_tick(&d->ipl, ch);
    }
}

/* The command address is in the subchannel store, and shows only from one of the channel's jobs to
 * the OCL's next. */
static bool ccw_address(const void *view, uint32_t *address)
{
    const amdahl470_t *ch = view;
    const amdahl470_entry_t *entry = &ch->scs;
    const bool was_served = ch->seen.channel == entry->channel;

    *address =
        was_served ? (ch->subchannel.command_address - CHAN360_DOUBLEWORD) & ADDRESS_MASK : 0;
    return entry->held || entry->select || entry->gts != GTS_IDLE;
}

static const chan360_machine_t c_unit = {
    .state_size = sizeof(amdahl470_t),
    .first_place = offsetof(amdahl470_t, places),
    .place_size = sizeof(amdahl470_place_t),
    .place_of = amdahl470_scs_place_of,
};

enum {
    FEATURES = CHAN360_HAS_INDIRECT_ADDRESSING | CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING |
               CHAN360_HAS_DISCONNECT_IN | CHAN360_HAS_COMMAND_RETRY | CHAN360_HAS_BUS_EXTENSION |
               CHAN360_HAS_STORE_CHANNEL_ID | CHAN360_HAS_SUBCHANNEL_POOL,
};

#define KIND(name_, type_)                                                                         \
    {                                                                                              \
        .name = (name_), .module = "amdahl470", .state_size = offsetof(amdahl470_t, places),       \
        .units = units, .view = amdahl470_view, .logout = &amdahl470_logout_format,                \
        .settle = settle, .tick = tick, .ccw_address = ccw_address, .features = FEATURES,          \
        .is_multiplexer = (type_) != CHAN360_SELECTOR, .interface_count = 1, .type = (type_),      \
        .checks_before_selection = true, .buffer_bytes = BUFFER_BYTES, .machine = &c_unit,         \
        .longest_tick_ns = LONGEST_TICK_NS,                                                        \
    }

const chan360_channel_kind_t chan360_amdahl470_selector = KIND("470-selector", CHAN360_SELECTOR);
const chan360_channel_kind_t chan360_amdahl470_byte = KIND("470-byte", CHAN360_BYTE_MULTIPLEXER);
const chan360_channel_kind_t chan360_amdahl470_block = KIND("470-block", CHAN360_BLOCK_MULTIPLEXER);
