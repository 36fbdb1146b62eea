/* A unit that works its own lines. What it has done and still owes can only be told from those. */
#include "system/parts.h"

static void follow_status(chan360_operation_t *operation, uint8_t status)
{
    if (status & CHAN360_DEVICE_END) {
        operation->phase = CHAN360_DEVICE_FREE;
    } else if (status & CHAN360_CHANNEL_END) {
        operation->phase = CHAN360_DEVICE_ENDING;
    }
}

static void follow(chan360_control_unit_t *unit, const chan360_bus_in_t *before,
                   const chan360_bus_out_t *out)
{
    const chan360_bus_in_t *now = &unit->lines.bus;
    const bool is_selected = now->operational_in && !before->operational_in && out->address_out;
    const bool has_byte = now->service_in && !before->service_in;
    const bool is_reset = !out->operational_out && (before->operational_in || !out->suppress_out);
    chan360_operation_t *operation = &unit->operation;

    operation->timer =
        chan360_timer_next(operation->timer, is_selected || has_byte, unit->external.patience_ns);
    if (has_byte) {
        operation->bytes_moved++;
    }
    if (is_reset) {
        operation->phase = CHAN360_DEVICE_FREE;
    } else if (before->status_in && out->service_out) {
        follow_status(operation, before->bus_in);
    }
}

void chan360_external_tick(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    const chan360_bus_in_t before = unit->lines.bus;

    unit->lines = unit->external.tick(unit->external.state, out);
    follow(unit, &before, out);
}

void chan360_external_drive(const chan360_control_unit_t *unit, chan360_bus_in_t *in)
{
    const chan360_bus_in_t *own = &unit->lines.bus;

    in->operational_in |= own->operational_in;
    in->address_in |= own->address_in;
    in->status_in |= own->status_in;
    in->service_in |= own->service_in;
    in->request_in |= own->request_in;
    in->bus_in |= own->bus_in;
    in->bus_in_parity |= own->bus_in_parity;
    in->disconnect_in |= own->disconnect_in;
    in->mark_0_in |= own->mark_0_in;
    in->mark_1_in |= own->mark_1_in;
    in->mark_in_parity |= own->mark_in_parity;
    in->bus_1_in |= own->bus_1_in;
    in->bus_1_in_parity |= own->bus_1_in_parity;
}
