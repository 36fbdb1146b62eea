/* What a device gives the control-unit sequencer. The sequencer speaks the tags, keeps pending
 * status, answers Test I/O and reports busy; a device only says what each command does.
 *
 * A command is `start`; then, if that gave zero status, `read` or `write` for each byte, and `end`.
 * Each is called from within a tick, and gets the `state` of its chan360_device_t. Status is a set
 * of chan360_unit_status_t. Sense is a command like any other, which the device answers itself. */
#ifndef CHAN360_DEVICE_H
#define CHAN360_DEVICE_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/architecture.h"

typedef enum {
    CHAN360_DATA_IN,  /* device to channel */
    CHAN360_DATA_OUT, /* channel to device */
} chan360_direction_t;

/* A device's answer to a command. The other fields count only when the status is zero. */
typedef struct {
    uint8_t status; /* the initial status */
    chan360_direction_t direction;
    uint32_t length;   /* bytes that the device has, or can take; may be zero */
    uint64_t delay_ns; /* from the initial status to the first byte */
} chan360_device_start_t;

/* Status that a device will have after a delay. */
typedef struct {
    uint8_t status;
    uint64_t delay_ns;
} chan360_device_end_t;

/* The circumstances in which a command arrives. */
typedef struct {
    bool chained;     /* the channel signalled chaining at the last device end, and kept to it */
    uint64_t time_ns; /* since the run began */
} chan360_occasion_t;

typedef struct {
    /* Any command but Test I/O, given while the device is free. */
    chan360_device_start_t (*start)(void *device, uint8_t command);
    /* The next byte in, or out. Called at most `length` times, so a device that never starts a
     * transfer in one direction may leave that one NULL. */
    uint8_t (*read)(void *device);
    void (*write)(void *device, uint8_t byte);
    /* The data is exhausted, stopped or halted, or the last status had channel end without device
     * end, or the initial status had busy. */
    chan360_device_end_t (*end)(void *device);

    /* The rest may be NULL. */

    /* The sequencer found a bus-out check or an overrun, and adds unit check itself. The device
     * keeps these bits for the first sense byte. */
    void (*fault)(void *device, uint8_t sense);
    /* A system or selective reset: abandon the operation and clear the sense bytes. */
    void (*reset)(void *device);
    /* A number that differs whenever the medium is at another place that a program could notice. */
    uint64_t (*position)(const void *device);
    /* Comes just before `start`. */
    void (*prepare)(void *device, chan360_occasion_t occasion);
    /* After each byte out: whether that was the last, though `length` allowed for more. */
    bool (*is_full)(const void *device);
    /* Asked while the device is free: status that it wants to present now, or else zero and the
     * delay after which to ask again. With a delay of zero too it has nothing in store. */
    chan360_device_end_t (*unsolicited)(void *device, uint64_t time_ns);
    /* Whether the status 4A or 4E, if the latest command has given it, asks for command retry. */
    bool (*asks_retry)(const void *device);
} chan360_device_ops_t;

/* With zero in all that follows its address, a device is as fast as the channel, waits for it, and
 * forces burst mode. */
typedef struct {
    const chan360_device_ops_t *ops;
    void *state;
    uint8_t address;   /* on its channel */
    uint32_t byte_ns;  /* time from one byte to the next */
    uint32_t lag_ns;   /* how much longer than 100 ns its unit takes over each tag */
    bool overruns;     /* cannot wait for a late channel */
    bool suppressible; /* buffered: holds its data back while suppress out is up */
    bool short_busy;   /* its control unit is busy whenever it is */
    bool multiplexes;  /* works in byte mode if select out is down; or else it forces burst mode */
    bool waits_in_byte_mode; /* though it `overruns` in a burst */
    bool is_wide;            /* has the bus extension, and moves two bytes at a time */
} chan360_device_t;

#endif
