/* The IBM 2860 Selector Channel: its units, the order in which their wires settle, and reset. */
#include "ibm2860/logic.h"
#include "ibm2860/view.h"

_Static_assert(offsetof(ibm2860_t, in) == offsetof(chan360_ports_t, in) &&
                   offsetof(ibm2860_t, out) == offsetof(chan360_ports_t, out),
               "a channel's state begins with its ports");

static const chan360_unit_t *const units[] = {
    &chan360_host_signals,
    &chan360_cpu_signals,
    &chan360_bcu_signals,
    &chan360_bus_signals,
    &chan360_extra_signals,
    &ibm2860_machine_reset_signals,
    &ibm2860_interface_reset_signals,
    &ibm2860_clock_signals,
    &ibm2860_adder_signals,
    &ibm2860_byte_counter_signals,
    &ibm2860_unit_address_signals,
    &ibm2860_protect_signals,
    &ibm2860_command_signals,
    &ibm2860_flags_signals,
    &ibm2860_data_address_signals,
    &ibm2860_command_address_signals,
    &ibm2860_count_signals,
    &ibm2860_a_register_signals,
    &ibm2860_b_register_signals,
    &ibm2860_mark_a_signals,
    &ibm2860_mark_b_signals,
    &ibm2860_bus_in_latches_signals,
    &ibm2860_bus_out_latches_signals,
    &ibm2860_tags_signals,
    &ibm2860_storage_signals,
    &ibm2860_fetch_signals,
    &ibm2860_selection_signals,
    &ibm2860_sequences_signals,
    &ibm2860_transfer_signals,
    &ibm2860_buffering_signals,
    &ibm2860_read_chain_signals,
    &ibm2860_write_chain_signals,
    &ibm2860_ending_signals,
    &ibm2860_checks_signals,
    &ibm2860_polling_signals,
    &ibm2860_instruction_signals,
    &ibm2860_interruption_signals,
    &ibm2860_ipl_signals,
    &ibm2860_time_out_signals,
    &ibm2860_logout_signals,
    &ibm2860_diagnostics_signals,
    &ibm2860_simulated_cpu_signals,
    &ibm2860_simulated_storage_signals,
    &ibm2860_simulated_interface_signals,
    &ibm2860_indirect_signals,
    &ibm2860_prefix_signals,
    &ibm2860_priority_signals,
    &ibm2860_flt_signals,
    &ibm2860_meter_signals,
    &ibm2860_psce_signals,
    NULL,
};

static void settle(void *state)
{
    ibm2860_t *ch = state;

    /* What comes in, or is simulated. */
    ibm2860_diagnostics_settle(ch);
    ibm2860_simulated_cpu_settle(ch);
    ibm2860_simulated_storage_settle(ch);
    ibm2860_simulated_interface_settle(ch);

    /* What the registers hold. */
    ibm2860_machine_reset_settle(ch);
    ibm2860_command_settle(ch);
    ibm2860_flags_settle(ch);
    ibm2860_protect_settle(ch);
    ibm2860_data_address_settle(ch);
    ibm2860_command_address_settle(ch);
    ibm2860_count_settle(ch);
    ibm2860_byte_counter_settle(ch);
    ibm2860_b_register_settle(ch);
    ibm2860_mark_b_settle(ch);
    ibm2860_bus_in_latches_settle(ch);
    ibm2860_unit_address_settle(ch);
    ibm2860_checks_settle(ch);
    ibm2860_time_out_settle(ch);
    ibm2860_flt_settle(ch);
    ibm2860_logout_settle(ch);
    ibm2860_priority_settle(ch);

    /* What the controls make of it, and so who wants the clock. */
    ibm2860_storage_settle(ch);
    ibm2860_fetch_settle(ch);
    ibm2860_indirect_settle(ch);
    ibm2860_psce_settle(ch);
    ibm2860_instruction_settle(ch);
    ibm2860_interruption_settle(ch);
    ibm2860_selection_settle(ch);
    ibm2860_read_chain_settle(ch);
    ibm2860_transfer_settle(ch);
    ibm2860_write_chain_settle(ch);
    ibm2860_sequences_settle(ch);
    ibm2860_clock_settle(ch);

    /* What the clock's next step will do. */
    ibm2860_interface_reset_settle(ch);
    ibm2860_bus_out_latches_settle(ch);
    ibm2860_tags_settle(ch);
    ibm2860_polling_settle(ch);
    ibm2860_ending_settle(ch);
    ibm2860_ipl_settle(ch);
    ibm2860_adder_settle(ch);
    ibm2860_buffering_settle(ch);

    /* What goes out. */
    ibm2860_storage_gates_settle(ch);
    ibm2860_prefix_settle(ch);
    ibm2860_meter_settle(ch);
    ibm2860_drivers_settle(ch);
    ibm2860_lamps_settle(ch);
}

/* Machine reset leaves every register zero, with good parity. */
static const ibm2860_t cleared = {
    .adder.parity = ZERO_ADDRESS_PARITY,
    .byte_counter = {.parity = true, .bcl = 1},
    .unit_address.parity = true,
    .protect.parity = true,
    .command.parity = true,
    .flags.parity = true,
    .data_address.parity = ZERO_ADDRESS_PARITY,
    .command_address.parity = ZERO_ADDRESS_PARITY,
    .count.parity = ZERO_ADDRESS_PARITY,
    .a_register.parity = ALL_LANES,
    .b_register.parity = ALL_LANES,
    .mark_a.parity = true,
    .mark_b.parity = true,
    .bus_in_latches.parity = true,
    .bus_out_latches.parity = true,
    .simulated_interface.parity = true,
    .indirect.parity = ZERO_ADDRESS_PARITY,
    .prefix.parity = true,
};

static void tick_units(ibm2860_t *d, const ibm2860_t *ch)
{
    ibm2860_clock_tick(&d->clock, ch);
    ibm2860_adder_tick(&d->adder, ch);
    ibm2860_byte_counter_tick(&d->byte_counter, ch);
    ibm2860_unit_address_tick(&d->unit_address, ch);
    ibm2860_protect_tick(&d->protect, ch);
    ibm2860_command_tick(&d->command, ch);
    ibm2860_flags_tick(&d->flags, ch);
    ibm2860_data_address_tick(&d->data_address, ch);
    ibm2860_command_address_tick(&d->command_address, ch);
    ibm2860_count_tick(&d->count, ch);
    ibm2860_a_register_tick(&d->a_register, ch);
    ibm2860_b_register_tick(&d->b_register, ch);
    ibm2860_mark_a_tick(&d->mark_a, ch);
    ibm2860_mark_b_tick(&d->mark_b, ch);
    ibm2860_bus_in_latches_tick(&d->bus_in_latches, ch);
    ibm2860_bus_out_latches_tick(&d->bus_out_latches, ch);
    ibm2860_tags_tick(&d->tags, ch);
    ibm2860_storage_tick(&d->storage, ch);
    ibm2860_fetch_tick(&d->fetch, ch);
    ibm2860_selection_tick(&d->selection, ch);
    ibm2860_sequences_tick(&d->sequences, ch);
    ibm2860_transfer_tick(&d->transfer, ch);
    ibm2860_buffering_tick(&d->buffering, ch);
    ibm2860_read_chain_tick(&d->read_chain, ch);
    ibm2860_write_chain_tick(&d->write_chain, ch);
    ibm2860_ending_tick(&d->ending, ch);
    ibm2860_checks_tick(&d->checks, ch);
    ibm2860_polling_tick(&d->polling, ch);
    ibm2860_instruction_tick(&d->instruction, ch);
    ibm2860_interruption_tick(&d->interruption, ch);
    ibm2860_time_out_tick(&d->time_out, ch);
    ibm2860_logout_tick(&d->logout, ch);
    ibm2860_simulated_storage_tick(&d->simulated_storage, ch);
    ibm2860_simulated_interface_tick(&d->simulated_interface, ch);
    ibm2860_indirect_tick(&d->indirect, ch);
    ibm2860_prefix_tick(&d->prefix, ch);
    ibm2860_priority_tick(&d->priority, ch);
    ibm2860_flt_tick(&d->flt, ch);
    ibm2860_psce_tick(&d->psce, ch);
}

static void tick(void *next, const void *state)
{
    const ibm2860_t *ch = state;
    ibm2860_t *d = next;

    if (ch->machine_reset.clear) {
        *d = cleared;
        d->in = ch->in;
    } else {
        *d = *ch;
        if (ch->in.host.tick_enable) {
            tick_units(d, ch);
        }
    }

    /* A selective channel reset leaves alone the unit that times it. */
    if (!ch->machine_reset.clear_all && ch->in.host.tick_enable) {
        ibm2860_interface_reset_tick(&d->interface_reset, ch);
    }

    /* These outlast a machine reset. */
    if (ch->in.host.reset) {
        d->machine_reset.power_on = true;
    } else if (ch->in.host.tick_enable) {
        ibm2860_machine_reset_tick(&d->machine_reset, ch);
        ibm2860_ipl_tick(&d->ipl, ch);
        ibm2860_simulated_cpu_tick(&d->simulated_cpu, ch);
        ibm2860_meter_tick(&d->meter, ch);
    }
}

static bool ccw_address(const void *state, uint32_t *address)
{
    const ibm2860_t *ch = state;

    *address = (ch->command_address.value - CHAN360_DOUBLEWORD) & ADDRESS_MASK;
    return ch->selection.working && ch->command_address.value != 0;
}

const chan360_channel_kind_t chan360_ibm2860 = {
    .name = "2860",
    .module = "ibm2860",
    .state_size = sizeof(ibm2860_t),
    .units = units,
    .view = ibm2860_view,
    .logout = &ibm2860_logout_format,
    .settle = settle,
    .tick = tick,
    .ccw_address = ccw_address,
    .features = CHAN360_HAS_MANUAL_TIMING | CHAN360_HAS_INDIRECT_ADDRESSING |
                CHAN360_HAS_PREFIXING | CHAN360_HAS_PREFIXING_WITH_INDIRECT_ADDRESSING |
                CHAN360_HAS_HIGH_SPEED_PRIORITY | CHAN360_HAS_FAULT_LOCATING |
                CHAN360_HAS_METERING | CHAN360_HAS_STORAGE_MODELS,
    .interface_count = 1,
    .type = CHAN360_SELECTOR,
    .buffer_bytes = 2 * CHAN360_DOUBLEWORD,
};
