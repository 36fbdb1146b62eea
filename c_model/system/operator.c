/* What a user does to a running system between two ticks: switches, faults, a change of CPU. */
#include <stddef.h>

#include "common/parity.h"
#include "system/parts.h"

bool chan360_system_can_set(const chan360_signal_t *signal)
{
    return signal->kind == CHAN360_INPUT && signal->offset >= offsetof(chan360_ports_t, in.panel);
}

static bool is_member(const chan360_signal_t *signal, const chan360_inputs_t *inputs,
                      const void *member)
{
    return (const char *)inputs + signal->offset == member;
}

bool chan360_system_set(chan360_system_t *system, uint8_t channel, const chan360_signal_t *signal,
                        uint64_t value)
{
    if (!chan360_system_has_channel(system, channel) || !chan360_system_can_set(signal)) {
        return false;
    }

    chan360_inputs_t *in = &system->channels[channel].inputs;
    chan360_signal_set(signal, in, value);
    if (is_member(signal, in, &in->panel.unit_address)) {
        in->panel.unit_address_parity = parity_of(in->panel.unit_address);
    } else if (is_member(signal, in, &in->panel.data)) {
        in->panel.data_parity = parity_of_bytes(in->panel.data, CHAN360_DOUBLEWORD);
    } else if (is_member(signal, in, &in->prefix.cpu_id)) {
        in->prefix.cpu_id_parity = parity_of(in->prefix.cpu_id);
    }
    system->quiet = false;
    return true;
}

bool chan360_system_add_fault(chan360_system_t *system, uint8_t channel, chan360_fault_t *fault,
                              const chan360_fault_plan_t *plan)
{
    if (!chan360_system_has_channel(system, channel) || plan->occurrence == 0 ||
        plan->interface >= system->channels[channel].interface_count) {
        return false;
    }

    chan360_fault_t **last = &system->channels[channel].faults;
    while (*last != NULL) {
        last = &(*last)->next;
    }
    /* A moment on the interface that has begun already does not count. */
    *fault = (chan360_fault_t){.plan = *plan, .in_moment = plan->moment > CHAN360_AT_INSTRUCTION};
    *last = fault;
    system->quiet = false;
    return true;
}

bool chan360_system_switch_cpu(chan360_system_t *system, uint8_t cpu_id, uint32_t prefix)
{
    if (cpu_id >= CHAN360_MAX_CPUS || prefix % CHAN360_PREFIXED_SIZE != 0 ||
        prefix >= system->storage.size) {
        return false;
    }
    system->bcu.prefixes[cpu_id] = prefix;
    for (unsigned i = 0; i < system->channel_count; i++) {
        system->channels[system->numbers[i]].inputs.prefix =
            (chan360_prefix_in_t){cpu_id, parity_of(cpu_id)};
    }
    system->quiet = false;
    return true;
}

uint32_t chan360_system_low_storage(const chan360_system_t *system, uint8_t channel)
{
    const chan360_inputs_t *in = &system->channels[channel].inputs;

    return in->host.prefixing ? system->bcu.prefixes[in->prefix.cpu_id % CHAN360_MAX_CPUS] : 0;
}
