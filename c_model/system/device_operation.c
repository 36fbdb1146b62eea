#include "system/device_operation.h"

#include <stddef.h>

#include "chan360/architecture.h"

static uint64_t time_ns(const chan360_operation_t *operation)
{
    return operation->ticks * CHAN360_TICK_NS;
}

static bool device_end_follows(uint8_t status)
{
    return (status & CHAN360_CHANNEL_END) && !(status & CHAN360_DEVICE_END);
}

static void await_status(chan360_operation_t *operation)
{
    const chan360_device_end_t end = operation->device.ops->end(operation->device.state);

    operation->phase = CHAN360_DEVICE_ENDING;
    operation->byte_due = false;
    operation->coming_status = end.status;
    operation->timer = chan360_timer_start(end.delay_ns);
}

static void post_status(chan360_operation_t *operation)
{
    operation->pending_status |= operation->coming_status;
    if (operation->faulted) {
        operation->pending_status |= CHAN360_UNIT_CHECK;
        operation->faulted = false;
    }
    if (device_end_follows(operation->coming_status)) {
        await_status(operation);
        return;
    }
    if (operation->interrogated) {
        operation->pending_status |= CHAN360_CONTROL_UNIT_END;
        operation->interrogated = false;
    }
    operation->phase = CHAN360_DEVICE_FREE;
}

uint8_t chan360_operation_width(const chan360_operation_t *operation)
{
    return operation->device.is_wide && operation->transfer.length > 1 ? CHAN360_BUSES : 1;
}

/* Makes a byte due, or two, and times the next. What rounding to ticks adds to one interval is
 * taken from the following one, so that the rate is exact on average. */
static void pace_byte(chan360_operation_t *operation)
{
    const uint64_t byte_ns =
        (uint64_t)operation->device.byte_ns * chan360_operation_width(operation);
    const uint64_t ns = byte_ns > operation->rounding_ns ? byte_ns - operation->rounding_ns : 0;

    operation->byte_due = true;
    operation->timer = chan360_timer_start(ns);
    operation->rounding_ns = (uint32_t)(CHAN360_TICKS(ns) * CHAN360_TICK_NS - ns);
}

static bool tick_transfer(chan360_operation_t *operation, bool held)
{
    if (operation->byte_due && held) {
        operation->byte_due = false;
        operation->timer = chan360_timer_start(0);
        return true;
    }
    if (operation->byte_due || chan360_timer_running(operation->timer)) {
        return false;
    }
    if (operation->transfer.length == 0) {
        await_status(operation);
        return true;
    }
    if (held) {
        return false;
    }
    pace_byte(operation);
    return true;
}

bool chan360_operation_tick(chan360_operation_t *operation, bool held)
{
    if (operation->phase == CHAN360_DEVICE_TRANSFERRING) {
        return tick_transfer(operation, held);
    }
    if (operation->phase == CHAN360_DEVICE_ENDING && !chan360_timer_running(operation->timer)) {
        post_status(operation);
        return true;
    }
    return false;
}

bool chan360_operation_listen(chan360_operation_t *operation)
{
    const chan360_device_t *device = &operation->device;

    if (device->ops->unsolicited == NULL || !chan360_operation_available(operation) ||
        operation->chaining || chan360_timer_running(operation->timer)) {
        return false;
    }
    const chan360_device_end_t next = device->ops->unsolicited(device->state, time_ns(operation));

    operation->pending_status = next.status;
    operation->timer = chan360_timer_start(next.delay_ns);
    return next.status != 0 || next.delay_ns != 0;
}

bool chan360_operation_end_chain(chan360_operation_t *operation)
{
    const bool was_chaining = operation->chaining;

    operation->chaining = false;
    return was_chaining;
}

/* A unit that holds status lets itself be selected, or Test I/O could not fetch it. */
bool chan360_operation_short_busy(const chan360_operation_t *operation)
{
    return operation->device.short_busy && operation->phase != CHAN360_DEVICE_FREE &&
           operation->pending_status == 0;
}

bool chan360_operation_available(const chan360_operation_t *operation)
{
    return operation->phase == CHAN360_DEVICE_FREE && operation->pending_status == 0;
}

static void tell_of_fault(const chan360_device_t *device, chan360_sense_t sense)
{
    if (device->ops->fault != NULL) {
        device->ops->fault(device->state, (uint8_t)sense);
    }
}

static void start(chan360_operation_t *operation, uint8_t command)
{
    const chan360_device_t *device = &operation->device;

    if (device->ops->prepare != NULL) {
        device->ops->prepare(device->state,
                             (chan360_occasion_t){operation->chaining, time_ns(operation)});
    }
    operation->transfer = device->ops->start(device->state, command);

    const uint8_t status = operation->transfer.status;

    operation->pending_status = status;
    if (status == 0) {
        operation->phase = CHAN360_DEVICE_STARTING;
    } else if (device_end_follows(status) || (status & CHAN360_BUSY)) {
        await_status(operation);
    }
}

/* FIPS 60-2, "Busy": waiting status comes with busy, but to Test I/O without it. */
uint8_t chan360_operation_command(chan360_operation_t *operation, uint8_t command, bool good_parity)
{
    const bool test_io = good_parity && command == CHAN360_COMMAND_TEST_IO;

    if (test_io && operation->pending_status != 0) {
        return operation->pending_status;
    }
    if (!chan360_operation_available(operation)) {
        return operation->pending_status | CHAN360_BUSY;
    }
    if (!good_parity) {
        tell_of_fault(&operation->device, CHAN360_SENSE_BUS_OUT_CHECK);
        operation->pending_status = CHAN360_UNIT_CHECK;
    } else if (!test_io) {
        start(operation, command);
    }
    return operation->pending_status;
}

void chan360_operation_accept(chan360_operation_t *operation, uint8_t status, bool suppress_out)
{
    operation->chaining = suppress_out && (status & CHAN360_DEVICE_END);
    operation->pending_status &= (uint8_t)~status;
    operation->suppressible_status = false;
    if (operation->phase == CHAN360_DEVICE_STARTING) {
        operation->phase = CHAN360_DEVICE_TRANSFERRING;
        operation->timer = chan360_timer_start(operation->transfer.delay_ns);
        operation->rounding_ns = 0;
    }
}

/* FIPS 60-2, "Suppress Status", lets a unit treat status as suppressible only once it is stacked.
 * A command's zero status must not be stacked; if it is, the operation ends with no data. */
void chan360_operation_stack(chan360_operation_t *operation, uint8_t status)
{
    operation->chaining = false;
    operation->pending_status |= status;
    operation->suppressible_status = operation->pending_status != 0;
    if (operation->phase == CHAN360_DEVICE_STARTING) {
        await_status(operation);
    }
}

/* A request that was stacked has been refused. */
bool chan360_operation_asks_retry(const chan360_operation_t *operation, uint8_t status)
{
    const chan360_device_t *device = &operation->device;

    return (status & ~CHAN360_DEVICE_END) == CHAN360_RETRY_STATUS &&
           !operation->suppressible_status && device->ops->asks_retry != NULL &&
           device->ops->asks_retry(device->state);
}

chan360_bytes_t chan360_operation_offer(const chan360_operation_t *operation)
{
    chan360_bytes_t data = {.count = chan360_operation_width(operation)};

    for (uint8_t i = 0; i < data.count && operation->transfer.direction == CHAN360_DATA_IN; i++) {
        data.bytes[i] = operation->device.ops->read(operation->device.state);
    }
    return data;
}

static void fault(chan360_operation_t *operation, chan360_sense_t sense)
{
    tell_of_fault(&operation->device, sense);
    operation->faulted = true;
}

static bool is_full(const chan360_operation_t *operation)
{
    const chan360_device_t *device = &operation->device;

    return operation->transfer.direction == CHAN360_DATA_OUT && device->ops->is_full != NULL &&
           device->ops->is_full(device->state);
}

/* Service in cannot be withdrawn, so an overrun is judged when the answer comes: the next byte's
 * time has passed. A late answer to the last byte, or a late stop, loses nothing. */
void chan360_operation_serve(chan360_operation_t *operation, chan360_bytes_t data, bool good_parity,
                             bool in_burst)
{
    const bool can_wait =
        !operation->device.overruns || (operation->device.waits_in_byte_mode && !in_burst);
    const bool fell_short = data.count < chan360_operation_width(operation);

    if (operation->transfer.direction == CHAN360_DATA_OUT) {
        if (!good_parity) {
            fault(operation, CHAN360_SENSE_BUS_OUT_CHECK);
        }
        for (uint8_t i = 0; i < data.count; i++) {
            operation->device.ops->write(operation->device.state, data.bytes[i]);
        }
    }
    operation->byte_due = false;
    operation->bytes_moved += data.count;
    operation->transfer.length -= data.count;
    if (operation->transfer.length == 0 || fell_short || is_full(operation)) {
        await_status(operation);
    } else if (!can_wait && !chan360_timer_running(operation->timer)) {
        fault(operation, CHAN360_SENSE_OVERRUN);
        await_status(operation);
    }
}

bool chan360_operation_stop(chan360_operation_t *operation)
{
    if (operation->phase != CHAN360_DEVICE_STARTING &&
        operation->phase != CHAN360_DEVICE_TRANSFERRING) {
        return false;
    }
    await_status(operation);
    return true;
}

void chan360_operation_reset(chan360_operation_t *operation)
{
    const chan360_operation_t idle = {
        .device = operation->device,
        .ticks = operation->ticks,
        .bytes_moved = operation->bytes_moved,
    };

    if (operation->device.ops->reset != NULL) {
        operation->device.ops->reset(operation->device.state);
    }
    *operation = idle;
}
