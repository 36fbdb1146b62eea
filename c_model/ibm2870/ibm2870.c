/* The IBM 2870 Multiplexer Channel: its units, the order in which their wires settle, and reset. */
#include "ibm2870/logic.h"
#include "ibm2870/view.h"

_Static_assert(offsetof(ibm2870_t, in) == offsetof(chan360_ports_t, in) &&
                   offsetof(ibm2870_t, out) == offsetof(chan360_ports_t, out),
               "a channel's state begins with its ports");

static const chan360_unit_t *const units[] = {
    &chan360_cpu_signals,
    &chan360_bcu_signals,
    &chan360_bus_signals,
    &ibm2870_port_signals,
    &ibm2870_machine_reset_signals,
    &ibm2870_ipl_signals,
    &ibm2870_instruction_signals,
    &ibm2870_time_out_signals,
    &ibm2870_priority_signals,
    &ibm2870_report_signals,
    &ibm2870_sequencer_signals,
    &ibm2870_mode_signals,
    &ibm2870_control_signals,
    &ibm2870_data_signals,
    &ibm2870_local_storage_signals,
    &ibm2870_storage_signals,
    &ibm2870_queue_signals,
    &ibm2870_subchannel_signals,
    &ibm2870_tags_signals,
    &ibm2870_buffers_signals,
    &ibm2870_logout_signals,
    &ibm2870_simulated_cpu_signals,
    &ibm2870_simulated_unit_signals,
    &ibm2870_flt_signals,
    NULL,
};

static void settle(void *state)
{
    ibm2870_t *ch = state;

    ibm2870_machine_reset_settle(ch);
    ibm2870_simulated_cpu_settle(ch);
    ibm2870_instruction_settle(ch);
    ibm2870_time_out_settle(ch);
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        ibm2870_simulated_unit_settle(ch, port);
        ibm2870_tags_settle(ch, port);
        if (port != MULTIPLEX) {
            ibm2870_buffers_settle(ch, port);
        }
        ibm2870_subchannel_settle(ch, port);
    }
    ibm2870_priority_settle(ch);
    ibm2870_report_settle(ch);
    ibm2870_control_settle(ch);
    ibm2870_local_storage_settle(ch);
    ibm2870_storage_settle(ch);
    ibm2870_storage_gates_settle(ch);
    ibm2870_queue_settle(ch);
    ibm2870_logout_settle(ch);
    ibm2870_flt_settle(ch);
    ibm2870_sequencer_settle(ch);
}

static void tick_units(ibm2870_t *d, const ibm2870_t *ch)
{
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        ibm2870_simulated_unit_tick(&d->simulated_units[port], ch, port);
        ibm2870_tags_tick(&d->tags[port], ch, port);
        ibm2870_subchannel_tick(&d->subchannels[port], ch, port);
        if (port != MULTIPLEX) {
            ibm2870_buffers_tick(&d->buffers[port], ch, port);
        }
    }
    ibm2870_priority_tick(&d->priority, ch);
    ibm2870_report_tick(&d->report, ch);
    ibm2870_sequencer_tick(&d->sequencer, ch);
    ibm2870_mode_tick(&d->mode, ch);
    ibm2870_control_tick(&d->control, ch);
    ibm2870_data_tick(&d->data, ch);
    ibm2870_local_storage_tick(&d->local_storage, ch);
    ibm2870_storage_tick(&d->storage, ch);
    ibm2870_queue_tick(&d->queue, ch);
    ibm2870_instruction_tick(&d->instruction, ch);
    ibm2870_time_out_tick(&d->time_out, ch);
    ibm2870_logout_tick(&d->logout, ch);
    ibm2870_flt_tick(&d->flt, ch);
}

/* Every register is zero, but that only power-on clears the simulate I/O registers. */
static void clear_units(ibm2870_t *d, const ibm2870_t *ch)
{
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        const uint8_t simulated = ch->in.host.reset ? 0 : ch->simulated_units[port].value;

        d->simulated_units[port] = (ibm2870_simulated_unit_t){.value = simulated};
        d->tags[port] = (ibm2870_tags_t){0};
        d->subchannels[port] = (ibm2870_subchannel_t){0};
        d->buffers[port] = (ibm2870_buffers_t){0};
    }
    d->priority = (ibm2870_priority_t){0};
    d->report = (ibm2870_report_t){0};
    d->sequencer = (ibm2870_sequencer_t){0};
    d->mode = (ibm2870_mode_t){0};
    d->control = (ibm2870_control_t){0};
    d->data = (ibm2870_data_t){0};
    d->local_storage = (ibm2870_local_storage_t){0};
    d->storage = (ibm2870_storage_t){0};
    d->queue = (ibm2870_queue_t){0};
    d->instruction = (ibm2870_instruction_t){0};
    d->time_out = (ibm2870_time_out_t){0};
    d->logout = (ibm2870_logout_t){0};
    d->flt = (ibm2870_flt_t){0};
}

static void tick(void *next, const void *state)
{
    const ibm2870_t *ch = state;
    const ibm2870_local_storage_t *local = &ch->local_storage;
    ibm2870_t *d = next;

    *d = *ch;
    if (ch->machine_reset.clear) {
        clear_units(d, ch);
    } else if (ch->in.host.tick_enable) {
        tick_units(d, ch);
        if (local->store) {
            d->core.words[local->address] = local->data;
            d->core.parities[local->address] = parity_of_bytes(local->data, CHAN360_DOUBLEWORD);
        }
    }

    /* These outlast a master reset. */
    if (ch->in.host.reset) {
        d->machine_reset = (ibm2870_machine_reset_t){.power_on = true};
        d->ipl = (ibm2870_ipl_t){0};
        d->simulated_cpu = (ibm2870_simulated_cpu_t){0};
    } else if (ch->in.host.tick_enable) {
        ibm2870_machine_reset_tick(&d->machine_reset, ch);
        ibm2870_ipl_tick(&d->ipl, ch);
        ibm2870_simulated_cpu_tick(&d->simulated_cpu, ch);
    }
}

/* Of the subchannel that was served last. A port that has left something for the main channel to do
 * counts as running too. */
static bool ccw_address(const void *state, uint32_t *address)
{
    const ibm2870_t *ch = state;
    const uint64_t ucw_2 = ch->core.words[ch->priority.unit * WORDS_OF_A_UNIT + 2];
    bool is_running = ch->priority.job != JOB_NONE || ch->queue.searching;

    for (unsigned port = 0; port < PORT_COUNT; port++) {
        is_running = is_running || !ch->subchannels[port].free || ch->subchannels[port].busy;
    }
    *address = (address_in(ucw_2) - CHAN360_DOUBLEWORD) & ADDRESS_MASK;
    return is_running || ch->control.working;
}

const chan360_channel_kind_t chan360_ibm2870 = {
    .name = "2870",
    .module = "ibm2870",
    .state_size = sizeof(ibm2870_t),
    .units = units,
    .view = ibm2870_view,
    .logout = &ibm2870_logout_format,
    .settle = settle,
    .tick = tick,
    .ccw_address = ccw_address,
    .features = CHAN360_HAS_INDIRECT_ADDRESSING | CHAN360_HAS_PREFIXING |
                CHAN360_HAS_FAULT_LOCATING | CHAN360_HAS_SELECTOR_SUBCHANNELS |
                CHAN360_HAS_DISCONNECT_IN,
    .is_multiplexer = true,
    .interface_count = PORT_COUNT,
    .interface_of = port_of,
    .type = CHAN360_BYTE_MULTIPLEXER,
    .checks_before_selection = true,
    .buffer_bytes = TWO_DOUBLEWORDS,
};
