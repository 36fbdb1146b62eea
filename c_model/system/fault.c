/* The faults of one channel. chan360/fault.h says when each begins and ends. */
#include <stddef.h>

#include "common/parity.h"
#include "system/parts.h"

static bool is_moment(chan360_moment_t moment, const chan360_cpu_in_t *cpu,
                      const chan360_bus_in_t *in, const chan360_bus_out_t *out)
{
    switch (moment) {
    case CHAN360_AT_INSTRUCTION:
        return cpu->start_io || cpu->test_io || cpu->halt_io;
    case CHAN360_AT_SELECTION:
        return out->address_out;
    case CHAN360_AT_ADDRESS:
        return in->address_in;
    case CHAN360_AT_COMMAND:
        return in->address_in && out->command_out;
    case CHAN360_AT_STATUS:
        return in->status_in;
    case CHAN360_AT_BYTE:
        return in->service_in;
    case CHAN360_AT_ONCE:
        break;
    }
    return true;
}

static bool has_ended(const chan360_fault_t *fault, bool in_moment, bool reset)
{
    const chan360_fault_kind_t kind = fault->plan.kind;
    const bool spoils_byte = kind < CHAN360_FAULT_STUCK;

    if (fault->plan.duration_ns != 0) {
        return !chan360_timer_running(fault->timer);
    }
    return reset || (spoils_byte && !in_moment);
}

/* Returns false if it must wait. */
static bool begin(const chan360_fault_plan_t *plan, chan360_cable_t cables[])
{
    return plan->kind != CHAN360_FAULT_DISCONNECT_IN ||
           chan360_cable_alert(&cables[plan->interface]);
}

static bool tick_fault(chan360_fault_t *fault, chan360_cable_t cables[],
                       const chan360_inputs_t *inputs, const chan360_outputs_t *outputs)
{
    const chan360_fault_t before = *fault;
    const chan360_bus_in_t *in = CHAN360_BUS(inputs, fault->plan.interface);
    const chan360_bus_out_t *out = CHAN360_BUS(outputs, fault->plan.interface);

    fault->in_moment = is_moment(fault->plan.moment, &inputs->cpu, in, out);
    fault->operational = out->operational_out;
    if (fault->step == CHAN360_FAULT_ACTIVE &&
        has_ended(fault, fault->in_moment, before.operational && !fault->operational)) {
        fault->step = CHAN360_FAULT_OVER;
    }
    if (fault->step == CHAN360_FAULT_ARMED && fault->in_moment && !before.in_moment &&
        --fault->plan.occurrence == 0) {
        fault->step = CHAN360_FAULT_DELAYED;
        fault->timer = chan360_timer_start(fault->plan.delay_ns);
    }
    if (fault->step == CHAN360_FAULT_DELAYED && !chan360_timer_running(fault->timer) &&
        begin(&fault->plan, cables)) {
        fault->step = CHAN360_FAULT_ACTIVE;
        fault->timer = chan360_timer_start(fault->plan.duration_ns);
    }
    return fault->step != before.step || fault->in_moment != before.in_moment ||
           fault->operational != before.operational;
}

bool chan360_faults_tick(chan360_fault_t *faults, chan360_cable_t cables[],
                         const chan360_inputs_t *in, const chan360_outputs_t *out)
{
    bool changed = false;

    chan360_faults_skip(faults, 1);
    for (chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        changed |= tick_fault(fault, cables, in, out);
    }
    return changed;
}

static void force_line(chan360_bus_in_t *bus, chan360_in_line_t line, bool level)
{
    bool *const lines[] = {
        [CHAN360_OPERATIONAL_IN] = &bus->operational_in, [CHAN360_SELECT_IN] = &bus->select_in,
        [CHAN360_ADDRESS_IN] = &bus->address_in,         [CHAN360_STATUS_IN] = &bus->status_in,
        [CHAN360_SERVICE_IN] = &bus->service_in,         [CHAN360_REQUEST_IN] = &bus->request_in,
    };

    *lines[line] = level;
}

static void spoil(const chan360_fault_plan_t *plan, chan360_inputs_t *in)
{
    chan360_bus_in_t *bus = CHAN360_BUS(in, plan->interface);

    switch (plan->kind) {
    case CHAN360_FAULT_BUS_IN_PARITY:
        bus->bus_in_parity = !parity_of(bus->bus_in);
        break;
    case CHAN360_FAULT_UABO_PARITY:
        in->cpu.uabo_parity = !parity_of(in->cpu.uabo);
        break;
    case CHAN360_FAULT_ADDRESS:
        if (bus->address_in) {
            bus->bus_in = plan->address;
            bus->bus_in_parity = parity_of(plan->address);
        }
        break;
    case CHAN360_FAULT_STUCK:
    case CHAN360_FAULT_WITHDRAWN:
        force_line(bus, plan->line, plan->kind == CHAN360_FAULT_STUCK);
        break;
    case CHAN360_FAULT_BUS_OUT_PARITY:
    case CHAN360_FAULT_DISCONNECT_IN:
        break;
    }
}

void chan360_faults_spoil_inputs(const chan360_fault_t *faults, chan360_inputs_t *in)
{
    for (const chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        if (fault->step == CHAN360_FAULT_ACTIVE) {
            spoil(&fault->plan, in);
        }
    }
}

void chan360_faults_spoil_bus_out(const chan360_fault_t *faults, uint8_t interface,
                                  chan360_bus_out_t *out)
{
    for (const chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        if (fault->step == CHAN360_FAULT_ACTIVE && fault->plan.interface == interface &&
            fault->plan.kind == CHAN360_FAULT_BUS_OUT_PARITY) {
            out->bus_out_parity = !parity_of(out->bus_out);
        }
    }
}

uint32_t chan360_faults_slack(const chan360_fault_t *faults, uint32_t max)
{
    for (const chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        max = chan360_timer_slack(fault->timer, max);
    }
    return max;
}

void chan360_faults_skip(chan360_fault_t *faults, uint32_t ticks)
{
    for (chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        fault->timer = chan360_timer_advance(fault->timer, ticks);
    }
}
