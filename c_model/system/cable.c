/* The bus and tag cables of one interface. The in lines are wired ORs. Select out goes from unit to
 * unit, a tick for each, and the terminator sends it back as select in a tick after that. */
#include <stddef.h>
#include <string.h>

#include "system/parts.h"

enum {
    HIGH_SPEED_BYTE_NS = 1000, /* a unit that is at least this fast asks for priority */
};

void chan360_cable_add(chan360_cable_t *cable, chan360_control_unit_t *unit,
                       const chan360_device_t *device)
{
    chan360_control_unit_t **last = &cable->units;

    while (*last != NULL) {
        last = &(*last)->next;
    }
    *unit = (chan360_control_unit_t){.operation = {.device = *device}};
    *last = unit;
}

/* Exchanges the lines for those of a round trip ago. Returns whether any change is under way. */
static bool delay(chan360_cable_t *cable, chan360_bus_out_t *lines)
{
    const chan360_bus_out_t sent = *lines;
    const uint32_t newest = (cable->oldest + cable->round_trip - 1) % cable->round_trip;

    if (memcmp(&sent, &cable->in_flight[newest], sizeof sent) != 0) {
        cable->unsettled = cable->round_trip;
    }
    if (cable->unsettled == 0) {
        return false;
    }
    *lines = cable->in_flight[cable->oldest];
    cable->in_flight[cable->oldest] = sent;
    cable->oldest = (cable->oldest + 1) % cable->round_trip;
    cable->unsettled--;
    return true;
}

static bool tick_units(chan360_cable_t *cable, const chan360_bus_out_t *out)
{
    const bool is_held = out->hold_out && out->operational_out;
    chan360_bus_out_t arriving = *out;
    bool changed = false;

    if (cable->units == NULL) {
        arriving.select_out &= is_held;
    }
    for (chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        bool passing = false;

        if (chan360_is_external(unit)) {
            passing = unit->lines.bus.select_in;
            chan360_external_tick(unit, &arriving);
            changed = true; /* for all that can be seen of it */
        } else {
            passing = unit->step == CHAN360_UNIT_PASSING && is_held;
            arriving.select_out &= is_held;
            changed |= chan360_control_unit_tick(unit, &arriving);
        }
        arriving.select_out = passing;
    }
    changed |= cable->select_in != arriving.select_out;
    cable->select_in = arriving.select_out;
    return changed;
}

bool chan360_cable_tick(chan360_cable_t *cable, const chan360_bus_out_t *out)
{
    chan360_bus_out_t delayed = *out;
    const bool under_way = cable->round_trip != 0 && delay(cable, &delayed);

    return tick_units(cable, &delayed) || under_way;
}

bool chan360_cable_alert(chan360_cable_t *cable)
{
    for (chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        if (chan360_control_unit_alert(unit)) {
            return true;
        }
    }
    return false;
}

chan360_bus_in_t chan360_cable_lines(const chan360_cable_t *cable)
{
    chan360_bus_in_t in = {.select_in = cable->select_in};

    for (const chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        if (chan360_is_external(unit)) {
            chan360_external_drive(unit, &in);
        } else {
            chan360_control_unit_drive(unit, &in);
        }
    }
    return in;
}

/* From the command until its channel end has been accepted. */
static bool needs_channel(const chan360_operation_t *operation)
{
    const bool ending = operation->phase == CHAN360_DEVICE_ENDING;
    const uint8_t status = operation->pending_status | (ending ? operation->coming_status : 0);

    return (operation->phase != CHAN360_DEVICE_FREE && !ending) ||
           (status & CHAN360_CHANNEL_END) != 0;
}

chan360_cable_in_t chan360_cable_extra_lines(const chan360_cable_t *cable)
{
    chan360_cable_in_t in = {0};

    for (const chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        const chan360_operation_t *operation = &unit->operation;
        const bool high_speed = operation->device.byte_ns <= HIGH_SPEED_BYTE_NS;

        if (chan360_is_external(unit)) {
            in.metering_in |= unit->lines.metering_in;
        } else {
            in.metering_in |= operation->phase != CHAN360_DEVICE_FREE;
            in.pfcu_data_transfer |= high_speed && needs_channel(operation);
        }
    }
    return in;
}

uint32_t chan360_cable_slack(const chan360_cable_t *cable, uint32_t max)
{
    for (const chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        max = chan360_control_unit_slack(unit, max);
    }
    return max;
}

void chan360_cable_skip(chan360_cable_t *cable, uint32_t ticks)
{
    for (chan360_control_unit_t *unit = cable->units; unit != NULL; unit = unit->next) {
        chan360_control_unit_skip(unit, ticks);
    }
}
