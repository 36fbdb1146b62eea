/* The state of a control unit with one device. It speaks the tags of FIPS 60-2 in burst and
 * byte-multiplex mode, and leaves to its chan360_device_t only what each command does.
 *
 * The caller provides the memory, and chan360_system_add_unit() fills it in. */
#ifndef CHAN360_CONTROL_UNIT_H
#define CHAN360_CONTROL_UNIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/device.h"
#include "chan360/external.h"
#include "chan360/timer.h"

enum {
    CHAN360_BUSES = 2, /* with the bus extension */
};

typedef enum {
    CHAN360_DEVICE_FREE,         /* the timer runs to unsolicited status, if any */
    CHAN360_DEVICE_STARTING,     /* the channel has yet to accept the zero initial status */
    CHAN360_DEVICE_TRANSFERRING, /* the timer runs to the next byte */
    CHAN360_DEVICE_ENDING,       /* the timer runs to the coming status */
} chan360_device_phase_t;

/* What crosses the interface under one service in: the byte of bus 0, and perhaps that of bus 1. */
typedef struct {
    uint8_t count;
    uint8_t bytes[CHAN360_BUSES];
} chan360_bytes_t;

/* What the device is doing, whether or not the unit is connected to the channel. */
typedef struct {
    chan360_device_t device;
    chan360_device_phase_t phase;
    chan360_timer_t timer;
    uint64_t ticks; /* since the run began */
    bool chaining;  /* the next command continues a chain */

    chan360_device_start_t transfer; /* its length counts down */
    bool byte_due;
    uint32_t rounding_ns; /* how much later than its exact time the next byte comes due */
    uint64_t bytes_moved;

    bool faulted;      /* the next status gets unit check */
    bool interrogated; /* device end gets control unit end */
    uint8_t coming_status;
    uint8_t pending_status;
    bool suppressible_status;
} chan360_operation_t;

/* Where the unit is in a signal sequence. */
typedef enum {
    CHAN360_UNIT_IDLE,
    CHAN360_UNIT_PASSING,    /* select out goes on to the next unit */
    CHAN360_UNIT_SHORT_BUSY, /* status in without operational in */
    CHAN360_UNIT_SELECTED,
    CHAN360_UNIT_ADDRESS_IN,
    CHAN360_UNIT_COMMANDED,
    CHAN360_UNIT_STATUS_IN,
    CHAN360_UNIT_BURST, /* between the bytes, and until channel end */
    CHAN360_UNIT_SERVICE_IN,
    CHAN360_UNIT_AWAITING_DEVICE_END,
    CHAN360_UNIT_FINISHED, /* operational in stays until select out falls */
    CHAN360_UNIT_SELECTIVE_RESET,
    CHAN360_UNIT_SYSTEM_RESET,
} chan360_unit_step_t;

typedef struct chan360_control_unit {
    chan360_unit_step_t step;
    chan360_unit_step_t response; /* the step that follows when the timer has elapsed */
    chan360_timer_t timer;
    bool request_in;
    bool polled;          /* this connection began with a poll */
    bool started_here;    /* the device's operation began or went on in this connection */
    bool bursting;        /* the unit has stayed connected for the next byte */
    bool failed;          /* disconnect in is up, and the other lines stand until a reset */
    uint8_t status;       /* for status in */
    bool asks_retry;      /* with that status */
    chan360_bytes_t data; /* for service in; for output, only their count */
    chan360_operation_t operation;
    struct chan360_control_unit *next; /* on the select-out chain */

    /* With a tick here, the lines take the place of the steps above. */
    chan360_external_t external;
    chan360_unit_lines_t lines;
} chan360_control_unit_t;

static inline bool chan360_is_external(const chan360_control_unit_t *unit)
{
    return unit->external.tick != NULL;
}

#endif
