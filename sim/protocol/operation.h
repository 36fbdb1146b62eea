/* What one device owes, as far as its commands and status bytes show (FIPS 60-2, 2.6). */
#ifndef SIM_PROTOCOL_OPERATION_H
#define SIM_PROTOCOL_OPERATION_H

#include "protocol/steps.h"

typedef enum {
    STAGE_UNKNOWN,
    STAGE_IDLE,
    STAGE_CHANNEL_END_DUE,
    STAGE_DEVICE_END_DUE,
} stage_t;

typedef enum {
    STATUS_UNSEEN, /* it may be either of the next two */
    STATUS_INITIAL,
    STATUS_LATER,
    STATUS_SHORT_BUSY,
} status_place_t;

/* Of a command retry to which the channel has agreed. */
typedef enum {
    RETRY_NONE,
    RETRY_PUT_OFF, /* until device end */
    RETRY_DUE,
} retry_t;

/* All zero is a device of which nothing is known. It is kept small, since every trial of an edge
 * copies one for each device. */
typedef struct {
    bus_t command;
    uint8_t stage;           /* a stage_t */
    uint8_t retry;           /* a retry_t */
    uint8_t width;           /* in bytes, as the unit announced it; 0: not known */
    bool unit_fell_short;    /* of that width, in its latest request */
    bool channel_fell_short; /* in its latest answer */
    uint8_t offered;         /* bytes, up to 255 */
    uint8_t held;            /* status that was presented and not accepted */
    bool stacked;
    bool stopped;
    bool settled; /* its device end has come, and it has not been busy since */
} operation_t;

/* `command` is that of the selection, for initial status. */
void operation_present(operation_t *operation, status_place_t place, bus_t command, bus_t status);

direction_t operation_direction(const operation_t *operation);

/* Whether initial status shows that a command other than Test I/O was accepted. */
bool operation_status_accepts(uint8_t status);

/* Whether the status is the control unit's excuse, and says nothing of the device. */
bool operation_status_is_excuse(uint8_t status);

/* Whether the channel may chain from this status. */
bool operation_status_allows_chaining(uint8_t status);

/* Whether a command is known to be other than Test I/O. */
bool operation_command_starts(bus_t command);

#endif
