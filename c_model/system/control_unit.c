/* The half of a control unit that faces the channel: the signal sequences of FIPS 60-2.
 *
 * The in lines follow from the step. In every tick the unit works out which step the out lines call
 * for, and takes it once they have called for it for 100 ns, and its lag. Only passing select out
 * on, request in and the resets are quicker. An answer to a tag has its effect on the device as
 * soon as it rises.
 *
 * A unit that multiplexes looks at select out whenever a tag is answered. If it is down the unit
 * disconnects, and asks for a poll when the next byte or status is due.
 *
 * A wide unit has the bus extension. It marks whatever it sends or asks for, and announces two
 * bytes when it is selected. Any other unit raises mark 0 in only to ask for command retry.
 */
#include "common/parity.h"
#include "system/device_operation.h"
#include "system/parts.h"

enum {
    RESPONSE_NS = 100 - CHAN360_TICK_NS, /* the unit sees a line one tick after it changed */
    SHORT_BUSY_STATUS = CHAN360_BUSY | CHAN360_STATUS_MODIFIER,
};

/* Whether operational in is up. */
static bool connected(chan360_unit_step_t step)
{
    switch (step) {
    case CHAN360_UNIT_IDLE:
    case CHAN360_UNIT_PASSING:
    case CHAN360_UNIT_SHORT_BUSY:
    case CHAN360_UNIT_SELECTIVE_RESET:
    case CHAN360_UNIT_SYSTEM_RESET:
        return false;
    default:
        return true;
    }
}

static bool any_out_tag(const chan360_bus_out_t *out)
{
    return out->address_out || out->command_out || out->service_out;
}

static bool good_parity(const chan360_bus_out_t *out)
{
    return out->bus_out_parity == parity_of(out->bus_out);
}

static bool wants_poll(const chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    const bool suppressed = unit->operation.suppressible_status && out->suppress_out;

    return unit->operation.byte_due || (unit->operation.pending_status != 0 && !suppressed);
}

static chan360_unit_step_t after_idle(const chan360_control_unit_t *unit,
                                      const chan360_bus_out_t *out)
{
    if (!out->select_out) {
        return CHAN360_UNIT_IDLE;
    }
    if (!out->address_out) {
        return wants_poll(unit, out) ? CHAN360_UNIT_SELECTED : CHAN360_UNIT_PASSING;
    }
    if (out->bus_out != unit->operation.device.address || !good_parity(out)) {
        return CHAN360_UNIT_PASSING;
    }
    if (chan360_operation_short_busy(&unit->operation)) {
        return CHAN360_UNIT_SHORT_BUSY;
    }
    return CHAN360_UNIT_SELECTED;
}

static chan360_unit_step_t after_address_in(chan360_control_unit_t *unit,
                                            const chan360_bus_out_t *out)
{
    chan360_operation_t *operation = &unit->operation;

    if (!out->command_out) {
        return CHAN360_UNIT_ADDRESS_IN;
    }
    if (unit->polled && operation->pending_status == 0) {
        unit->started_here = true;
        return CHAN360_UNIT_BURST;
    }
    if (unit->polled) {
        unit->status = operation->pending_status;
    } else {
        const bool available = chan360_operation_available(operation);

        unit->status = chan360_operation_command(operation, out->bus_out, good_parity(out));
        unit->started_here = available && operation->phase != CHAN360_DEVICE_FREE;
    }
    return CHAN360_UNIT_COMMANDED;
}

/* A tag has been answered, and the operation has yet to give channel end. */
static chan360_unit_step_t stay_or_leave(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    unit->bursting = out->select_out || !unit->operation.device.multiplexes;
    return unit->bursting ? CHAN360_UNIT_BURST : CHAN360_UNIT_FINISHED;
}

static chan360_unit_step_t after_status_in(chan360_control_unit_t *unit,
                                           const chan360_bus_out_t *out)
{
    if (out->command_out) {
        chan360_operation_stack(&unit->operation, unit->status);
        return CHAN360_UNIT_FINISHED;
    }
    if (!out->service_out) {
        return CHAN360_UNIT_STATUS_IN;
    }
    chan360_operation_accept(&unit->operation, unit->status, out->suppress_out);
    if (!unit->started_here || (unit->status & CHAN360_DEVICE_END)) {
        return CHAN360_UNIT_FINISHED;
    }
    return unit->status == 0 ? stay_or_leave(unit, out) : CHAN360_UNIT_AWAITING_DEVICE_END;
}

static void serve(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    const bool is_wide = unit->data.count == CHAN360_BUSES && out->mark_1_out;
    const bool good_second = !is_wide || out->bus_1_out_parity == parity_of(out->bus_1_out);
    const chan360_bytes_t data = {is_wide ? CHAN360_BUSES : 1, {out->bus_out, out->bus_1_out}};

    chan360_operation_serve(&unit->operation, data, good_parity(out) && good_second,
                            unit->bursting);
}

static chan360_unit_step_t after_service_in(chan360_control_unit_t *unit,
                                            const chan360_bus_out_t *out)
{
    if (out->command_out) {
        chan360_operation_stop(&unit->operation);
        return stay_or_leave(unit, out);
    }
    if (out->service_out) {
        serve(unit, out);
        return stay_or_leave(unit, out);
    }
    return CHAN360_UNIT_SERVICE_IN;
}

/* Between tags: the next one, if the device has something and the last answer has fallen. */
static chan360_unit_step_t next_tag(const chan360_control_unit_t *unit,
                                    const chan360_bus_out_t *out)
{
    if (any_out_tag(out)) {
        return unit->step;
    }
    if (unit->operation.pending_status != 0) {
        return CHAN360_UNIT_STATUS_IN;
    }
    return unit->operation.byte_due ? CHAN360_UNIT_SERVICE_IN : unit->step;
}

/* The step that the out lines call for. A tag is answered only once. */
static chan360_unit_step_t follow_sequence(chan360_control_unit_t *unit,
                                           const chan360_bus_out_t *out)
{
    const bool answered = unit->response != unit->step;

    switch (unit->step) {
    case CHAN360_UNIT_IDLE:
        return after_idle(unit, out);
    case CHAN360_UNIT_PASSING:
    case CHAN360_UNIT_SHORT_BUSY:
    case CHAN360_UNIT_FINISHED:
        return out->select_out ? unit->step : CHAN360_UNIT_IDLE;
    case CHAN360_UNIT_SELECTED:
        return any_out_tag(out) ? unit->step : CHAN360_UNIT_ADDRESS_IN;
    case CHAN360_UNIT_ADDRESS_IN:
        return answered ? unit->response : after_address_in(unit, out);
    case CHAN360_UNIT_COMMANDED:
        return any_out_tag(out) ? unit->step : CHAN360_UNIT_STATUS_IN;
    case CHAN360_UNIT_STATUS_IN:
        return answered ? unit->response : after_status_in(unit, out);
    case CHAN360_UNIT_BURST:
        return next_tag(unit, out);
    case CHAN360_UNIT_SERVICE_IN:
        return answered ? unit->response : after_service_in(unit, out);
    case CHAN360_UNIT_AWAITING_DEVICE_END:
        return out->select_out ? next_tag(unit, out) : CHAN360_UNIT_IDLE;
    case CHAN360_UNIT_SELECTIVE_RESET:
    case CHAN360_UNIT_SYSTEM_RESET:
        break;
    }
    return CHAN360_UNIT_IDLE;
}

static void enter(chan360_control_unit_t *unit, chan360_unit_step_t step,
                  const chan360_bus_out_t *out)
{
    chan360_operation_t *operation = &unit->operation;

    if (step == CHAN360_UNIT_SELECTED) {
        unit->polled = !out->address_out;
        unit->started_here = false;
    } else if (step == CHAN360_UNIT_SHORT_BUSY) {
        unit->status = SHORT_BUSY_STATUS;
        operation->interrogated = true;
    } else if (step == CHAN360_UNIT_STATUS_IN && unit->step != CHAN360_UNIT_COMMANDED) {
        unit->status = operation->pending_status;
    } else if (step == CHAN360_UNIT_SERVICE_IN) {
        unit->data = chan360_operation_offer(operation);
    }
    unit->asks_retry =
        step == CHAN360_UNIT_STATUS_IN && chan360_operation_asks_retry(operation, unit->status);
    if (!connected(step)) {
        unit->bursting = false;
        unit->failed = false;
    }
    unit->step = step;
    unit->response = step;
    unit->timer = chan360_timer_start(0);
}

static bool move_toward(chan360_control_unit_t *unit, chan360_unit_step_t wanted,
                        const chan360_bus_out_t *out)
{
    bool changed = false;

    if (wanted != unit->response) {
        const bool at_once = wanted == CHAN360_UNIT_PASSING || unit->step == CHAN360_UNIT_PASSING;

        unit->response = wanted;
        unit->timer =
            chan360_timer_start(at_once ? 0 : RESPONSE_NS + unit->operation.device.lag_ns);
        changed = true;
    }
    if (unit->response != unit->step && !chan360_timer_running(unit->timer)) {
        enter(unit, unit->response, out);
        changed = true;
    }
    return changed;
}

static bool tick_sequence(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    if (unit->failed) {
        return false;
    }

    const bool disconnect = connected(unit->step) && out->address_out && !out->select_out;
    chan360_unit_step_t wanted = follow_sequence(unit, out);
    bool changed = false;

    if (disconnect) {
        changed = chan360_operation_stop(&unit->operation);
        wanted = CHAN360_UNIT_IDLE;
    }
    changed |= move_toward(unit, wanted, out);
    return changed;
}

/* With operational out down every unit drops its lines. A system reset also resets every device,
 * and a selective reset the one that was connected. */
static bool tick_reset(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    const chan360_unit_step_t reset =
        out->suppress_out ? CHAN360_UNIT_SELECTIVE_RESET : CHAN360_UNIT_SYSTEM_RESET;

    if (unit->step == reset && unit->response == reset) {
        return false;
    }
    if (reset == CHAN360_UNIT_SYSTEM_RESET || connected(unit->step)) {
        chan360_operation_reset(&unit->operation);
    }
    enter(unit, reset, out);
    return true;
}

/* The channel keeps suppress out up from a chained device end until the unit is connected again. */
static bool tick_disconnected(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    const bool chain_ended = !out->suppress_out && chan360_operation_end_chain(&unit->operation);

    return chan360_operation_listen(&unit->operation) || chain_ended;
}

bool chan360_control_unit_tick(chan360_control_unit_t *unit, const chan360_bus_out_t *out)
{
    /* FIPS 60-2, "Suppress Data": only in a burst, and not the first byte after a reconnection. */
    const bool data_held = unit->operation.device.suppressible && out->suppress_out &&
                           unit->bursting && unit->step != CHAN360_UNIT_SERVICE_IN;

    chan360_control_unit_skip(unit, 1);

    bool changed = chan360_operation_tick(&unit->operation, data_held);

    changed |= out->operational_out ? tick_sequence(unit, out) : tick_reset(unit, out);
    if (out->operational_out && !connected(unit->step)) {
        changed |= tick_disconnected(unit, out);
    }

    const bool request_in = out->operational_out && !connected(unit->step) && wants_poll(unit, out);

    changed |= request_in != unit->request_in;
    unit->request_in = request_in;
    return changed;
}

/* FIPS 60-2, "I/O-Error-Alert Feature". A unit that is about to disconnect is left to do so. */
bool chan360_control_unit_alert(chan360_control_unit_t *unit)
{
    const bool early = unit->step == CHAN360_UNIT_SELECTED || unit->step == CHAN360_UNIT_ADDRESS_IN;

    if (!connected(unit->step) || !connected(unit->response) || early) {
        return false;
    }
    unit->failed = true;
    return true;
}

static void drive_bus_in(chan360_bus_in_t *in, uint8_t byte)
{
    in->bus_in |= byte;
    in->bus_in_parity |= parity_of(byte);
}

/* How many marks a wide unit has up. Those for data lead their service in. */
static uint8_t marks_of(const chan360_control_unit_t *unit)
{
    switch (unit->step) {
    case CHAN360_UNIT_SELECTED:
        return unit->polled ? 0 : CHAN360_BUSES;
    case CHAN360_UNIT_ADDRESS_IN:
    case CHAN360_UNIT_SHORT_BUSY:
    case CHAN360_UNIT_STATUS_IN:
        return 1;
    case CHAN360_UNIT_SERVICE_IN:
        return unit->data.count;
    default:
        return unit->response == CHAN360_UNIT_SERVICE_IN ? chan360_operation_width(&unit->operation)
                                                         : 0;
    }
}

static void drive_extension(const chan360_control_unit_t *unit, chan360_bus_in_t *in)
{
    const uint8_t marks = marks_of(unit);

    in->mark_0_in |= marks != 0;
    if (marks != CHAN360_BUSES) {
        return;
    }
    in->mark_1_in = true;
    in->mark_in_parity = true;
    if (unit->step == CHAN360_UNIT_SERVICE_IN &&
        unit->operation.transfer.direction == CHAN360_DATA_IN) {
        in->bus_1_in |= unit->data.bytes[1];
        in->bus_1_in_parity |= parity_of(unit->data.bytes[1]);
    }
}

void chan360_control_unit_drive(const chan360_control_unit_t *unit, chan360_bus_in_t *in)
{
    in->request_in |= unit->request_in;
    in->operational_in |= connected(unit->step);
    in->disconnect_in |= unit->failed;
    in->mark_0_in |= unit->asks_retry;
    if (unit->operation.device.is_wide) {
        drive_extension(unit, in);
    }
    switch (unit->step) {
    case CHAN360_UNIT_ADDRESS_IN:
        in->address_in = true;
        drive_bus_in(in, unit->operation.device.address);
        break;
    case CHAN360_UNIT_SHORT_BUSY:
    case CHAN360_UNIT_STATUS_IN:
        in->status_in = true;
        drive_bus_in(in, unit->status);
        break;
    case CHAN360_UNIT_SERVICE_IN:
        in->service_in = true;
        if (unit->operation.transfer.direction == CHAN360_DATA_IN) {
            drive_bus_in(in, unit->data.bytes[0]);
        }
        break;
    default:
        break;
    }
}

uint32_t chan360_control_unit_slack(const chan360_control_unit_t *unit, uint32_t max)
{
    max = chan360_timer_slack(unit->timer, max);
    return chan360_timer_slack(unit->operation.timer, max);
}

void chan360_control_unit_skip(chan360_control_unit_t *unit, uint32_t ticks)
{
    unit->timer = chan360_timer_advance(unit->timer, ticks);
    unit->operation.timer = chan360_timer_advance(unit->operation.timer, ticks);
    unit->operation.ticks += ticks;
}
