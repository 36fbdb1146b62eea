/* The place to begin: a system (chan360/system.h) together with the C models of its channels, of
 * any kinds, so that one call runs a tick or a whole instruction.
 *
 *     chan360_computer_init(&computer, bytes, keys, size);
 *     chan360_computer_add_channel(&computer, 1, kind, NULL, memory);
 *     chan360_system_add_unit(&computer.system, 1, &unit, &device);
 *     chan360_computer_power_on(&computer);
 *     chan360_computer_execute(&computer, CHAN360_START_IO, 1, 0x0C, limit_ns, &result);
 *     chan360_computer_wait(&computer, limit_ns, &result);
 *
 * The caller owns all memory, and none of it may move once it has been handed over. Computers share
 * nothing, so each may have a thread of its own. */
#ifndef CHAN360_COMPUTER_H
#define CHAN360_COMPUTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/channel.h"
#include "chan360/machine.h"
#include "chan360/system.h"
#include "chan360/timer.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
    CHAN360_STORAGE_CYCLE_NS = 750, /* of the Model 65 */
};

typedef struct {
    const chan360_channel_kind_t *kind; /* NULL: there is no such channel */
    void *state; /* of its hardware; NULL if an earlier channel has brought their shared machine */
    void *next;
    void *view; /* only in a shared machine */
    chan360_viewer_t viewer;
} chan360_computer_channel_t;

typedef struct {
    chan360_system_t system; /* for units, storage and faults */
    uint64_t time_ns;        /* since the power came on */

    /* The rest is the library's. */
    chan360_computer_channel_t channels[CHAN360_MAX_CHANNELS]; /* by number */
    uint8_t pool_groups_dealt;
} chan360_computer_t;

/* Building */

/* Storage is `size` bytes, a multiple of 8 up to 16M, and CHAN360_KEY_COUNT(size) keys. Both are
 * taken as they are; later changes go through chan360/storage.h. */
#define chan360_computer_init CHAN360_WITH_TICK(chan360_computer_init)
void chan360_computer_init(chan360_computer_t *computer, uint8_t *bytes, chan360_key_t *keys,
                           uint32_t size);

/* The bytes that a channel of this kind needs. */
size_t chan360_channel_memory(const chan360_channel_kind_t *kind);

/* Those of a channel with no options, but with all the subchannels that it can have. */
chan360_jumpers_t chan360_usual_jumpers(const chan360_channel_kind_t *kind);

/* `memory` has chan360_channel_memory(kind) bytes, aligned as by malloc(); it is cleared here.
 * `jumpers` is NULL for the usual ones; their channel_type and pool_origin are filled in here.
 *
 * Returns false, and adds nothing, if `kind` or `memory` is NULL, the number is above 15 or taken,
 * the tick is too long for the kind, the 470's pool has too few subchannels left, or the power is
 * on. */
bool chan360_computer_add_channel(chan360_computer_t *computer, uint8_t number,
                                  const chan360_channel_kind_t *kind,
                                  const chan360_jumpers_t *jumpers, void *memory);

/* Running */

/* Resets the channels and runs until each has raised operational out. Returns false if one has not
 * within a second. */
bool chan360_computer_power_on(chan360_computer_t *computer);

/* One clock edge, CHAN360_TICK_NS long. */
void chan360_computer_tick(chan360_computer_t *computer);

/* Runs until the channel has released the CPU from one operation; see chan360_system_begin(). If
 * that takes more than `limit_ns`, the operation is abandoned and the result is false. */
bool chan360_computer_execute(chan360_computer_t *computer, chan360_cpu_operation_t operation,
                              uint8_t channel, uint8_t unit, uint64_t limit_ns,
                              chan360_cpu_result_t *result);

/* Runs until a channel requests an interruption, and takes it, which stores the CSW. `result` names
 * the device. Returns false if the request, or then the release, takes more than `limit_ns`. */
bool chan360_computer_wait(chan360_computer_t *computer, uint64_t limit_ns,
                           chan360_cpu_result_t *result);

/* A channel's signals, for chan360_signal_get(); they begin as a chan360_ports_t. Valid until the
 * next tick. NULL if there is no such channel. */
const void *chan360_computer_state(const chan360_computer_t *computer, uint8_t channel);

#ifdef __cplusplus
}
#endif

#endif
