/* Everything that surrounds up to 16 channels, at signal level: the CPU (chan360/cpu.h), storage
 * (chan360/storage.h) behind its bus control unit (chan360/bcu.h), and the control units on each
 * channel's cables (chan360/control_unit.h).
 *
 * The caller owns all memory. After chan360_system_init() it adds the channels and their units,
 * and then each tick is
 *
 *     for each channel n:
 *         ports[n]->in = *chan360_system_inputs(system, n);
 *         settle the channel;
 *         outputs[n] = &ports[n]->out;
 *     chan360_system_tick(system, outputs);
 *     tick each channel;
 *
 * The inputs depend on the system's state alone, never on the outputs of the same tick. The first
 * tick has `host.reset` set, and the system ignores the outputs of that one.
 * chan360/computer.h has this loop ready made. */
#ifndef CHAN360_SYSTEM_H
#define CHAN360_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/architecture.h"
#include "chan360/bcu.h"
#include "chan360/channel.h"
#include "chan360/control_unit.h"
#include "chan360/cpu.h"
#include "chan360/device.h"
#include "chan360/external.h"
#include "chan360/fault.h"
#include "chan360/ports.h"
#include "chan360/storage.h"

#ifdef __cplusplus
extern "C" {
#endif

/* How a channel is fitted out: the inputs of the same names in chan360_host_in_t, whose meanings
 * `chan360 signals` gives. chan360_usual_jumpers() in chan360/computer.h has those of each kind. */
typedef struct {
    bool real_timers;
    bool manual_timing;
    bool indirect_addressing;
    bool prefixing;
    bool high_speed_priority;
    bool fault_locating;
    bool metering;
    chan360_storage_model_t storage_model;
    uint8_t selector_subchannels;
    chan360_channel_type_t channel_type;
    uint8_t pool_origin;
    uint8_t pool_groups;
    bool shared_subchannels;
    bool two_byte_interface;
} chan360_jumpers_t;

enum {
    CHAN360_LONGEST_CABLE_NS = 500, /* one way */
};

/* The bus and tag cables of one interface. The channel cannot tell where a delay lies, so the whole
 * round trip is put on the out lines. */
typedef struct {
    chan360_bus_out_t in_flight[2 * CHAN360_TICKS(CHAN360_LONGEST_CABLE_NS)]; /* a ring */
    uint32_t round_trip; /* in ticks: the length of the ring */
    uint32_t oldest;
    uint32_t unsettled;            /* ticks until the whole ring is alike */
    chan360_control_unit_t *units; /* the first on the select-out chain */
    bool select_in;
} chan360_cable_t;

/* The place of one channel in the system. */
typedef struct {
    chan360_inputs_t inputs;
    chan360_cable_t cables[CHAN360_MAX_INTERFACES];
    uint8_t interface_count;
    uint8_t (*interface_of)(uint8_t unit); /* NULL if there is one */
    chan360_fault_t *faults;               /* the first of a list */
    bool present;
    bool interrupt_request; /* as of the last tick */
} chan360_attachment_t;

typedef struct {
    chan360_storage_t storage;
    chan360_bcu_t bcu;
    chan360_cpu_t cpu;
    chan360_attachment_t channels[CHAN360_MAX_CHANNELS]; /* by number */
    uint8_t numbers[CHAN360_MAX_CHANNELS];               /* of those present, ascending */
    uint8_t channel_count;
    uint8_t data_flow_owner; /* the channel that was last lent the CPU's data flow */
    bool started;            /* the reset tick is over */
    bool quiet;              /* nothing but timers has changed since before the last tick */
} chan360_system_t;

/* Building, before the first tick */

/* Takes `size` bytes and CHAN360_KEY_COUNT(size) keys as they are; it clears neither. The size
 * is a multiple of 8, and `cycle_ns` is the time of one storage cycle. */
#define chan360_system_init CHAN360_WITH_TICK(chan360_system_init)
void chan360_system_init(chan360_system_t *system, uint8_t *bytes, chan360_key_t *keys,
                         uint32_t size, uint32_t cycle_ns);

/* Returns false if the number is above 15 or taken. */
bool chan360_system_add_channel(chan360_system_t *system, uint8_t channel,
                                chan360_jumpers_t jumpers);

/* Gives a channel the interfaces of its kind, before it has any unit; without this it has one.
 * Returns false if there is no such channel. */
bool chan360_system_set_interfaces(chan360_system_t *system, uint8_t channel,
                                   const chan360_channel_kind_t *kind);

/* Puts `unit` last on the select-out chain of the interface for its address, with a copy of
 * `device`. The unit must stay where it is from then on. Returns false if there is no such channel.
 */
bool chan360_system_add_unit(chan360_system_t *system, uint8_t channel,
                             chan360_control_unit_t *unit, const chan360_device_t *device);

/* The same for a unit that works the lines itself, with a copy of `external`. */
bool chan360_system_add_external(chan360_system_t *system, uint8_t channel,
                                 chan360_control_unit_t *unit, const chan360_external_t *external);

/* Gives a channel's cables a delay, one way. Returns false if there is no such channel, or the
 * delay is above CHAN360_LONGEST_CABLE_NS. */
bool chan360_system_set_cable(chan360_system_t *system, uint8_t channel, uint32_t delay_ns);

bool chan360_system_has_channel(const chan360_system_t *system, uint8_t channel);

/* Time */

static inline const chan360_inputs_t *chan360_system_inputs(const chan360_system_t *system,
                                                            uint8_t channel)
{
    return &system->channels[channel].inputs;
}

/* The clock edge. `outputs` is indexed by channel number, and the entries of absent channels are
 * not read. Returns whether anything changed but running timers. */
bool chan360_system_tick(chan360_system_t *system, const chan360_outputs_t *const outputs[]);

/* How many ticks, up to `max`, would only count timers down if the channels' outputs stayed as they
 * were in the last tick. It is zero after a tick that returned true, and after a CPU operation was
 * begun or abandoned, or anything else was done between two ticks. */
uint32_t chan360_system_slack(const chan360_system_t *system, uint32_t max);

/* The same as that many ticks, for a number within the slack. */
void chan360_system_skip(chan360_system_t *system, uint32_t ticks);

/* The CPU */

/* Begins an operation, between two ticks and while the CPU is not busy. A system reset uses neither
 * `channel` nor `unit`; Test Channel, Store Channel ID and an interruption need no `unit`. A
 * channel that is absent, or not available, gives condition code 3. */
void chan360_system_begin(chan360_system_t *system, chan360_cpu_operation_t operation,
                          uint8_t channel, uint8_t unit);

bool chan360_system_cpu_busy(const chan360_system_t *system);

/* Of the last operation, once the CPU is no longer busy. */
chan360_cpu_result_t chan360_system_cpu_result(const chan360_system_t *system);

/* Drops the CPU's lines and frees it at once. A failed IPL never gives release. */
void chan360_system_abandon(chan360_system_t *system);

/* Whether any channel requests an interruption, and if so the lowest that does. */
bool chan360_system_interruption(const chan360_system_t *system, uint8_t *channel);

/* Switches, faults and several CPUs. Those that return false have changed nothing. */

/* Whether a row of a signal table is an input that the system leaves to its user. */
bool chan360_system_can_set(const chan360_signal_t *signal);

/* Sets such an input from the next tick on. If it has a parity bit, that is made good. */
bool chan360_system_set(chan360_system_t *system, uint8_t channel, const chan360_signal_t *signal,
                        uint64_t value);

/* Arms `fault` with a copy of the plan. It must stay where it is from then on. */
bool chan360_system_add_fault(chan360_system_t *system, uint8_t channel, chan360_fault_t *fault,
                              const chan360_fault_plan_t *plan);

/* From now on the CPU has this identity, whose low storage lies at `prefix`, a multiple of 4K. */
bool chan360_system_switch_cpu(chan360_system_t *system, uint8_t cpu_id, uint32_t prefix);

/* Where a channel that is present finds location 0 for the CPU that is speaking. */
uint32_t chan360_system_low_storage(const chan360_system_t *system, uint8_t channel);

/* Progress. See also `storage.digest` and `bcu.cycles`. */

/* Whether any device has a delay running, after which it will have a byte or status. */
bool chan360_system_units_timing(const chan360_system_t *system);

/* Whether any unit holds status, or has an operation that has yet to give device end. */
bool chan360_system_units_owe_status(const chan360_system_t *system);

/* A digest of where every medium stands. One that does not say is taken to move with each byte. */
uint64_t chan360_system_media_position(const chan360_system_t *system);

/* Data bytes that have crossed any interface, sense bytes included. */
uint64_t chan360_system_bytes_moved(const chan360_system_t *system);

#ifdef __cplusplus
}
#endif

#endif
