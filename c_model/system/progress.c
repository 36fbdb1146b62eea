/* What the devices of all channels have done and still owe, by which a caller can tell a slow run
 * from one that will never end. */
#include <stddef.h>

#include "chan360/system.h"
#include "system/device_operation.h"
#include "system/digest.h"

typedef struct {
    const chan360_system_t *system;
    const chan360_control_unit_t *unit; /* the next to visit */
    unsigned channels_done;
    unsigned cables_begun; /* of the next channel */
} walk_t;

/* Each unit's operation in turn, then NULL. */
static const chan360_operation_t *next_operation(walk_t *walk)
{
    const chan360_system_t *system = walk->system;

    while (walk->unit == NULL) {
        if (walk->channels_done == system->channel_count) {
            return NULL;
        }
        const chan360_attachment_t *attachment =
            &system->channels[system->numbers[walk->channels_done]];

        walk->unit = attachment->cables[walk->cables_begun++].units;
        if (walk->cables_begun == attachment->interface_count) {
            walk->channels_done++;
            walk->cables_begun = 0;
        }
    }
    const chan360_operation_t *operation = &walk->unit->operation;

    walk->unit = walk->unit->next;
    return operation;
}

bool chan360_system_units_timing(const chan360_system_t *system)
{
    walk_t walk = {.system = system};

    for (const chan360_operation_t *each; (each = next_operation(&walk)) != NULL;) {
        if (chan360_timer_running(each->timer)) {
            return true;
        }
    }
    return false;
}

bool chan360_system_units_owe_status(const chan360_system_t *system)
{
    walk_t walk = {.system = system};

    for (const chan360_operation_t *each; (each = next_operation(&walk)) != NULL;) {
        if (!chan360_operation_available(each)) {
            return true;
        }
    }
    return false;
}

static uint64_t position_of(const chan360_operation_t *operation)
{
    const chan360_device_t *device = &operation->device;

    if (device->ops == NULL || device->ops->position == NULL) {
        return operation->bytes_moved;
    }
    return device->ops->position(device->state);
}

uint64_t chan360_system_media_position(const chan360_system_t *system)
{
    walk_t walk = {.system = system};
    uint64_t digest = 0;

    for (const chan360_operation_t *each; (each = next_operation(&walk)) != NULL;) {
        digest = scramble(digest + position_of(each));
    }
    return digest;
}

uint64_t chan360_system_bytes_moved(const chan360_system_t *system)
{
    walk_t walk = {.system = system};
    uint64_t bytes = 0;

    for (const chan360_operation_t *each; (each = next_operation(&walk)) != NULL;) {
        bytes += each->bytes_moved;
    }
    return bytes;
}
