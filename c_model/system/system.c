/* Joins the CPU, the BCU and the cables to the channels' ports. */
#include <stddef.h>

#include "system/parts.h"

void chan360_system_init(chan360_system_t *system, uint8_t *bytes, chan360_key_t *keys,
                         uint32_t size, uint32_t cycle_ns)
{
    *system = (chan360_system_t){.bcu = {.cycle_ns = cycle_ns}};
    chan360_storage_init(&system->storage, bytes, keys, size);
}

bool chan360_system_has_channel(const chan360_system_t *system, uint8_t channel)
{
    return channel < CHAN360_MAX_CHANNELS && system->channels[channel].present;
}

/* Every switch is off, with good parity. */
static chan360_inputs_t inputs_at_power_on(uint8_t channel, const chan360_jumpers_t *jumpers)
{
    const chan360_host_in_t host = {
        .reset = true,
        .tick_enable = true,
        .channel_address = channel,
        .real_timers = jumpers->real_timers,
        .manual_timing = jumpers->manual_timing,
        .indirect_addressing = jumpers->indirect_addressing,
        .prefixing = jumpers->prefixing,
        .high_speed_priority = jumpers->high_speed_priority,
        .fault_locating = jumpers->fault_locating,
        .metering = jumpers->metering,
        .storage_model = (uint8_t)jumpers->storage_model,
        .selector_subchannels = jumpers->selector_subchannels,
        .channel_type = (uint8_t)jumpers->channel_type,
        .pool_origin = jumpers->pool_origin,
        .pool_groups = jumpers->pool_groups,
        .shared_subchannels = jumpers->shared_subchannels,
        .two_byte_interface = jumpers->two_byte_interface,
    };

    return (chan360_inputs_t){
        .host = host,
        .data_flow = {.hold = true},
        .panel = {.unit_address_parity = true, .data_parity = UINT8_MAX},
        .prefix = {.cpu_id_parity = true},
    };
}

bool chan360_system_add_channel(chan360_system_t *system, uint8_t channel,
                                chan360_jumpers_t jumpers)
{
    if (channel >= CHAN360_MAX_CHANNELS || chan360_system_has_channel(system, channel)) {
        return false;
    }
    system->channels[channel].present = true;
    system->channels[channel].interface_count = 1;
    system->channels[channel].inputs = inputs_at_power_on(channel, &jumpers);
    system->channel_count = 0;
    for (unsigned number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        if (system->channels[number].present) {
            system->numbers[system->channel_count++] = (uint8_t)number;
        }
    }
    return true;
}

bool chan360_system_set_interfaces(chan360_system_t *system, uint8_t channel,
                                   const chan360_channel_kind_t *kind)
{
    if (!chan360_system_has_channel(system, channel)) {
        return false;
    }
    system->channels[channel].interface_count = kind->interface_count;
    system->channels[channel].interface_of = kind->interface_of;
    return true;
}

bool chan360_system_add_unit(chan360_system_t *system, uint8_t channel,
                             chan360_control_unit_t *unit, const chan360_device_t *device)
{
    if (!chan360_system_has_channel(system, channel)) {
        return false;
    }

    chan360_attachment_t *attachment = &system->channels[channel];
    const uint8_t interface =
        attachment->interface_of != NULL ? attachment->interface_of(device->address) : 0;

    chan360_cable_add(&attachment->cables[interface], unit, device);
    return true;
}

bool chan360_system_add_external(chan360_system_t *system, uint8_t channel,
                                 chan360_control_unit_t *unit, const chan360_external_t *external)
{
    const chan360_device_t device = {.address = external->address};

    if (!chan360_system_add_unit(system, channel, unit, &device)) {
        return false;
    }
    unit->external = *external;
    return true;
}

bool chan360_system_set_cable(chan360_system_t *system, uint8_t channel, uint32_t delay_ns)
{
    if (!chan360_system_has_channel(system, channel) || delay_ns > CHAN360_LONGEST_CABLE_NS) {
        return false;
    }
    for (unsigned interface = 0; interface < CHAN360_MAX_INTERFACES; interface++) {
        system->channels[channel].cables[interface].round_trip = 2 * CHAN360_TICKS(delay_ns);
    }
    return true;
}

/* The lines from the CPU and the units, as they are without faults. */
static void find_lines(const chan360_system_t *system, uint8_t number, chan360_inputs_t *inputs)
{
    const chan360_attachment_t *attachment = &system->channels[number];

    inputs->cpu = chan360_cpu_lines(&system->cpu, number);
    for (uint8_t interface = 0; interface < attachment->interface_count; interface++) {
        *CHAN360_BUS(inputs, interface) = chan360_cable_lines(&attachment->cables[interface]);
    }
    inputs->cable = chan360_cable_extra_lines(&attachment->cables[0]);
}

static void drive_lines(chan360_system_t *system, uint8_t number)
{
    chan360_attachment_t *attachment = &system->channels[number];

    find_lines(system, number, &attachment->inputs);
    chan360_faults_spoil_inputs(attachment->faults, &attachment->inputs);
}

static void drive_all_lines(chan360_system_t *system)
{
    for (unsigned i = 0; i < system->channel_count; i++) {
        drive_lines(system, system->numbers[i]);
    }
}

static bool tick_cpu(chan360_system_t *system, const chan360_outputs_t *const outputs[])
{
    if (!chan360_cpu_tick(&system->cpu, outputs)) {
        return false;
    }
    drive_all_lines(system);
    return true;
}

static const chan360_host_in_t *first_requester(const chan360_system_t *system,
                                                const chan360_outputs_t *const outputs[])
{
    const chan360_host_in_t *first = NULL;

    for (unsigned i = 0; i < system->channel_count; i++) {
        const uint8_t number = system->numbers[i];
        const chan360_host_in_t *host = &system->channels[number].inputs.host;

        if (outputs[number]->bcu.storage_request && outputs[number]->priority.high_speed) {
            return host;
        }
        if (outputs[number]->bcu.storage_request && first == NULL) {
            first = host;
        }
    }
    return first;
}

static bool tick_bcu(chan360_system_t *system, const chan360_outputs_t *const outputs[])
{
    const chan360_host_in_t *requester = first_requester(system, outputs);

    if (!chan360_bcu_tick(&system->bcu, &system->storage, outputs, requester)) {
        return false;
    }
    for (unsigned i = 0; i < system->channel_count; i++) {
        const uint8_t number = system->numbers[i];

        system->channels[number].inputs.bcu = chan360_bcu_lines(&system->bcu, number);
    }
    return true;
}

static bool tick_faults(chan360_system_t *system, uint8_t number, const chan360_outputs_t *outputs)
{
    chan360_attachment_t *attachment = &system->channels[number];
    chan360_inputs_t unspoilt = {0};

    find_lines(system, number, &unspoilt);
    return chan360_faults_tick(attachment->faults, attachment->cables, &unspoilt, outputs);
}

static bool tick_cables(chan360_attachment_t *attachment, const chan360_outputs_t *outputs)
{
    bool changed = false;

    for (uint8_t interface = 0; interface < attachment->interface_count; interface++) {
        chan360_bus_out_t out = *CHAN360_BUS(outputs, interface);

        if (attachment->faults != NULL) {
            chan360_faults_spoil_bus_out(attachment->faults, interface, &out);
        }
        changed |= chan360_cable_tick(&attachment->cables[interface], &out);
    }
    return changed;
}

static bool tick_attachment(chan360_system_t *system, uint8_t number,
                            const chan360_outputs_t *outputs)
{
    chan360_attachment_t *attachment = &system->channels[number];
    const bool request_changed = attachment->interrupt_request != outputs->cpu.interrupt_request;
    bool changed = attachment->faults != NULL && tick_faults(system, number, outputs);

    attachment->interrupt_request = outputs->cpu.interrupt_request;
    changed |= tick_cables(attachment, outputs);
    if (changed) {
        drive_lines(system, number);
    }
    return changed || request_changed;
}

static void end_reset(chan360_system_t *system)
{
    system->started = true;
    for (unsigned i = 0; i < system->channel_count; i++) {
        system->channels[system->numbers[i]].inputs.host.reset = false;
    }
}

bool chan360_system_tick(chan360_system_t *system, const chan360_outputs_t *const outputs[])
{
    bool changed = false;

    if (!system->started) {
        end_reset(system);
        return true;
    }
    changed |= tick_cpu(system, outputs);
    changed |= tick_bcu(system, outputs);
    changed |= chan360_data_flow_tick(system, outputs);
    for (unsigned i = 0; i < system->channel_count; i++) {
        const uint8_t number = system->numbers[i];

        changed |= tick_attachment(system, number, outputs[number]);
    }
    system->quiet = !changed;
    return changed;
}

uint32_t chan360_system_slack(const chan360_system_t *system, uint32_t max)
{
    if (!system->quiet) {
        return 0;
    }
    max = chan360_cpu_slack(&system->cpu, max);
    max = chan360_bcu_slack(&system->bcu, max);
    for (unsigned i = 0; i < system->channel_count; i++) {
        const chan360_attachment_t *attachment = &system->channels[system->numbers[i]];

        for (uint8_t interface = 0; interface < attachment->interface_count; interface++) {
            max = chan360_cable_slack(&attachment->cables[interface], max);
        }
        max = chan360_faults_slack(attachment->faults, max);
    }
    return max;
}

void chan360_system_skip(chan360_system_t *system, uint32_t ticks)
{
    chan360_cpu_skip(&system->cpu, ticks);
    chan360_bcu_skip(&system->bcu, ticks);
    for (unsigned i = 0; i < system->channel_count; i++) {
        chan360_attachment_t *attachment = &system->channels[system->numbers[i]];

        for (uint8_t interface = 0; interface < attachment->interface_count; interface++) {
            chan360_cable_skip(&attachment->cables[interface], ticks);
        }
        chan360_faults_skip(attachment->faults, ticks);
    }
}

void chan360_system_begin(chan360_system_t *system, chan360_cpu_operation_t operation,
                          uint8_t channel, uint8_t unit)
{
    chan360_cpu_begin(&system->cpu, operation, channel, unit,
                      chan360_system_has_channel(system, channel));
    system->quiet = false;
}

bool chan360_system_cpu_busy(const chan360_system_t *system)
{
    return system->cpu.step != CHAN360_CPU_IDLE;
}

chan360_cpu_result_t chan360_system_cpu_result(const chan360_system_t *system)
{
    return system->cpu.result;
}

void chan360_system_abandon(chan360_system_t *system)
{
    chan360_cpu_abandon(&system->cpu);
    drive_all_lines(system);
    system->quiet = false;
}

bool chan360_system_interruption(const chan360_system_t *system, uint8_t *channel)
{
    for (unsigned i = 0; i < system->channel_count; i++) {
        if (system->channels[system->numbers[i]].interrupt_request) {
            *channel = system->numbers[i];
            return true;
        }
    }
    return false;
}
