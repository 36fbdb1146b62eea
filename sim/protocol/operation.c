#include "protocol/operation.h"

#include "chan360/architecture.h"

enum {
    UNUSUAL = CHAN360_ATTENTION | CHAN360_CONTROL_UNIT_END | CHAN360_BUSY | CHAN360_UNIT_CHECK |
              CHAN360_UNIT_EXCEPTION,
    CONTROL_UNIT_BUSY = CHAN360_BUSY | CHAN360_STATUS_MODIFIER,
    OUTPUT_BIT = 0x01, /* of a command: write and control have it */
};

direction_t operation_direction(const operation_t *operation)
{
    if ((operation->command.known & OUTPUT_BIT) == 0) {
        return DIRECTION_UNKNOWN;
    }
    return (operation->command.bits & OUTPUT_BIT) != 0 ? DIRECTION_OUT : DIRECTION_IN;
}

bool operation_status_allows_chaining(uint8_t status)
{
    return (status & UNUSUAL) == 0;
}

bool operation_status_accepts(uint8_t status)
{
    return status == 0 || ((status & CHAN360_CHANNEL_END) != 0 && (status & UNUSUAL) == 0);
}

bool operation_status_is_excuse(uint8_t status)
{
    /* With an end, they are the device's own status, which a command has found waiting. */
    const uint8_t telling = CONTROL_UNIT_BUSY | CHAN360_CHANNEL_END | CHAN360_DEVICE_END;

    return (status & telling) == CONTROL_UNIT_BUSY || status == CHAN360_STATUS_MODIFIER;
}

bool operation_command_starts(bus_t command)
{
    return (command.bits & BUS_BYTE) != 0;
}

/* Any command but Test I/O may have been accepted, or refused with the last still in progress. */
static void present_unknown(operation_t *operation, status_place_t place, bus_t command)
{
    const bool is_testing = bus_is_byte(command, CHAN360_COMMAND_TEST_IO);

    *operation = (operation_t){
        .command = place == STATUS_INITIAL && !is_testing ? command : operation->command,
    };
}

static void take_ends(operation_t *operation, uint8_t fresh)
{
    const bool was_working =
        operation->stage == STAGE_CHANNEL_END_DUE || operation->stage == STAGE_DEVICE_END_DUE;

    if ((fresh & CHAN360_DEVICE_END) != 0) {
        operation->settled = was_working
                                 ? operation->settled
                                 : operation->stage == STAGE_IDLE && (fresh & CHAN360_BUSY) == 0;
        operation->stage = STAGE_IDLE;
    } else if ((fresh & CHAN360_CHANNEL_END) != 0) {
        operation->stage = STAGE_DEVICE_END_DUE;
    }
}

static void present_initial(operation_t *operation, bus_t command, uint8_t status)
{
    const bool is_testing = bus_is_byte(command, CHAN360_COMMAND_TEST_IO);

    if (is_testing && status == 0 && operation->stage == STAGE_UNKNOWN) {
        operation->stage = STAGE_IDLE;
    } else if (is_testing || (status & CHAN360_BUSY) != 0) {
        take_ends(operation, status & (uint8_t)~operation->held);
    } else if (!operation_command_starts(command)) {
        *operation = (operation_t){.command = command};
        take_ends(operation, status);
    } else if (operation_status_accepts(status)) {
        *operation =
            (operation_t){.stage = STAGE_CHANNEL_END_DUE, .command = command, .settled = true};
        take_ends(operation, status);
    } else {
        *operation = (operation_t){.stage = STAGE_IDLE};
    }
}

void operation_present(operation_t *operation, status_place_t place, bus_t command, bus_t status)
{
    const uint8_t byte = (uint8_t)status.bits;

    if (place == STATUS_SHORT_BUSY || (byte & CHAN360_BUSY) != 0) {
        operation->settled = false;
    }
    if (place == STATUS_SHORT_BUSY || (bus_has_byte(status) && operation_status_is_excuse(byte))) {
        return;
    }
    if (!bus_has_byte(status)) {
        present_unknown(operation, place, command);
        return;
    }
    if (place == STATUS_INITIAL) {
        present_initial(operation, command, byte);
    } else if (place == STATUS_LATER) {
        const bool lacks_end = operation->stage == STAGE_CHANNEL_END_DUE &&
                               (byte & (CHAN360_CHANNEL_END | CHAN360_DEVICE_END)) == 0;

        take_ends(operation, byte & (uint8_t)~operation->held);
        operation->stage = lacks_end ? STAGE_UNKNOWN : operation->stage;
    } else {
        *operation = (operation_t){0};
    }
    operation->held = byte;
}
