/* The channels of the IBM System/360 Model 40: their units, the order in which their wires settle,
 * and reset. The multiplexer and the selector are one design, with a jumper. */
#include "ibm2040/logic.h"
#include "ibm2040/view.h"

_Static_assert(offsetof(ibm2040_t, in) == offsetof(chan360_ports_t, in) &&
                   offsetof(ibm2040_t, out) == offsetof(chan360_ports_t, out),
               "a channel's state begins with its ports");

static const chan360_unit_t *const units[] = {
    &chan360_cpu_signals,           &chan360_bcu_signals,
    &chan360_bus_signals,           &ibm2040_port_signals,
    &ibm2040_machine_reset_signals, &ibm2040_clock_signals,
    &ibm2040_ros_signals,           &ibm2040_sequencer_signals,
    &ibm2040_priority_signals,      &ibm2040_adder_signals,
    &ibm2040_local_storage_signals, &ibm2040_mpx_storage_signals,
    &ibm2040_search_signals,        &ibm2040_access_signals,
    &ibm2040_subchannel_signals,    &ibm2040_checks_signals,
    &ibm2040_parity_signals,        &ibm2040_buffer_signals,
    &ibm2040_keys_signals,          &ibm2040_receiver_signals,
    &ibm2040_tags_signals,          &ibm2040_connection_signals,
    &ibm2040_interruption_signals,  &ibm2040_instruction_signals,
    &ibm2040_logout_signals,        NULL,
};

static void settle(void *state)
{
    ibm2040_t *ch = state;

    ibm2040_machine_reset_settle(ch);
    ibm2040_ros_settle(ch);
    ibm2040_clock_settle(ch);
    ibm2040_keys_settle(ch);
    ibm2040_subchannel_settle(ch);
    ibm2040_checks_settle(ch);
    ibm2040_parity_settle(ch);
    ibm2040_access_settle(ch);
    ibm2040_search_settle(ch);
    ibm2040_interruption_settle(ch);
    ibm2040_instruction_settle(ch);
    ibm2040_tags_settle(ch);
    ibm2040_receiver_settle(ch);
    ibm2040_connection_settle(ch);
    ibm2040_buffer_settle(ch);
    ibm2040_logout_settle(ch);
    ibm2040_adder_settle(ch);
    ibm2040_local_storage_settle(ch);
    ibm2040_mpx_storage_settle(ch);
    ibm2040_priority_settle(ch);
    ibm2040_sequencer_settle(ch);
}

static void tick_units(ibm2040_t *d, const ibm2040_t *ch)
{
    ibm2040_clock_tick(&d->clock, ch);
    ibm2040_sequencer_tick(&d->sequencer, ch);
    ibm2040_priority_tick(&d->priority, ch);
    ibm2040_adder_tick(&d->adder, ch);
    ibm2040_subchannel_tick(&d->subchannel, ch);
    ibm2040_checks_tick(&d->checks, ch);
    ibm2040_parity_tick(&d->parity, ch);
    ibm2040_buffer_tick(&d->buffer, ch);
    ibm2040_receiver_tick(&d->receiver, ch);
    ibm2040_tags_tick(&d->tags, ch);
    ibm2040_connection_tick(&d->connection, ch);
    ibm2040_interruption_tick(&d->interruption, ch);
    ibm2040_instruction_tick(&d->instruction, ch);
    ibm2040_logout_tick(&d->logout, ch);
    ibm2040_local_storage_tick(d, ch);
    ibm2040_mpx_storage_tick(d, ch);
    ibm2040_search_tick(d, ch);
    ibm2040_access_tick(d, ch);
}

static void clear_units(ibm2040_t *d)
{
    d->clock = (ibm2040_clock_t){0};
    d->sequencer = (ibm2040_sequencer_t){0};
    d->priority = (ibm2040_priority_t){0};
    d->adder = (ibm2040_adder_t){0};
    d->subchannel = (ibm2040_subchannel_t){0};
    d->checks = (ibm2040_checks_t){0};
    d->parity = (ibm2040_parity_t){0};
    d->buffer = (ibm2040_buffer_t){0};
    d->receiver = (ibm2040_receiver_t){0};
    d->tags = (ibm2040_tags_t){0};
    d->connection = (ibm2040_connection_t){0};
    d->interruption = (ibm2040_interruption_t){0};
    d->instruction = (ibm2040_instruction_t){0};
    d->logout = (ibm2040_logout_t){0};
    d->local_storage = (ibm2040_local_storage_t){0};
    d->mpx_storage = (ibm2040_mpx_storage_t){0};
    d->search = (ibm2040_search_t){0};
    d->access = (ibm2040_access_unit_t){0};
    d->storage = (chan360_storage_port_t){0};
}

static void tick(void *next, const void *state)
{
    const ibm2040_t *ch = state;
    ibm2040_t *d = next;

    *d = *ch;
    if (ch->machine_reset.clear) {
        clear_units(d);
    } else if (ch->in.host.tick_enable) {
        tick_units(d, ch);
    }

    if (ch->in.host.reset) {
        d->machine_reset = (ibm2040_machine_reset_t){
            .selector = ch->in.host.channel_type == CHAN360_SELECTOR,
            .power_on = true,
        };
    } else if (ch->in.host.tick_enable) {
        ibm2040_machine_reset_tick(&d->machine_reset, ch);
    }
}

/* Of the subchannel that was served last. A microprogram that has work left counts as running. */
static bool ccw_address(const void *state, uint32_t *address)
{
    const ibm2040_t *ch = state;
    const uint32_t next = ch->core.local[ibm2040_local_address(ch, LOCAL_CCW)];
    const bool is_searching = ch->search.searching && !ch->search.found;

    *address = (next - CHAN360_DOUBLEWORD) & ADDRESS_MASK;
    return ch->subchannel.working || ch->sequencer.step != STEP_IDLE || ch->connection.open ||
           is_searching;
}

const chan360_channel_kind_t chan360_ibm2040_mpx = {
    .name = "2040-mpx",
    .module = "ibm2040",
    .state_size = sizeof(ibm2040_t),
    .units = units,
    .view = ibm2040_multiplexer_view,
    .logout = &ibm2040_multiplexer_logout,
    .settle = settle,
    .tick = tick,
    .ccw_address = ccw_address,
    .features = CHAN360_HAS_MANUAL_TIMING,
    .is_multiplexer = true,
    .interface_count = 1,
    .type = CHAN360_BYTE_MULTIPLEXER,
    .checks_before_selection = true,
    .buffer_bytes = 1,
};

const chan360_channel_kind_t chan360_ibm2040_selector = {
    .name = "2040-selector",
    .module = "ibm2040",
    .state_size = sizeof(ibm2040_t),
    .units = units,
    .view = ibm2040_selector_view,
    .logout = &ibm2040_selector_logout,
    .settle = settle,
    .tick = tick,
    .ccw_address = ccw_address,
    .features = CHAN360_HAS_MANUAL_TIMING,
    .interface_count = 1,
    .type = CHAN360_SELECTOR,
    .checks_before_selection = true,
    .buffer_bytes = BUFFER_BYTES,
};
