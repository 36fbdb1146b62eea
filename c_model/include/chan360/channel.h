/* What every kind of channel offers: its state, a tick, and a table of its signals.
 *
 * The caller owns the state: `state_size` zeroed bytes that begin as a chan360_ports_t. A tick is
 *
 *     ports->in = inputs;
 *     kind->settle(state);        wires and outputs, from the registers and the inputs
 *     kind->tick(next, state);    the clock edge
 *
 * after which `next` is the state. Before the call `next` must be zeroed, or hold an earlier state
 * of the same channel. The first tick must have `host.reset` set. */
#ifndef CHAN360_CHANNEL_H
#define CHAN360_CHANNEL_H

#include <stddef.h>
#include <stdint.h>

#include "chan360/ports.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    CHAN360_INPUT,
    CHAN360_OUTPUT,
    CHAN360_WIRE,
    CHAN360_REGISTER,
    CHAN360_TIMER, /* a register that is a chan360_timer_t */
} chan360_signal_kind_t;

typedef struct {
    const char *name; /* unit.name */
    const char *meaning;
    const char *const *words; /* if the signal is a code: a name for each value, then NULL */
    size_t offset;            /* in the state */
    uint8_t size;             /* in bytes */
    uint8_t width;            /* in bits */
    chan360_signal_kind_t kind;
} chan360_signal_t;

/* How often a unit exists in a machine that several channels share. */
typedef enum {
    CHAN360_ONCE,
    CHAN360_IN_EACH_PLACE, /* a channel's copy is in the place that has its number */
    CHAN360_CIRCULATING,   /* a channel's copy moves from place to place */
} chan360_copies_t;

/* The rows of the signal table that belong to one hardware unit or one interface. */
typedef struct {
    const chan360_signal_t *signals;
    size_t count;
    chan360_copies_t copies;
} chan360_unit_t;

/* One machine that is all the channels of some kinds, such as the Amdahl 470's C-Unit.
 *
 * Those kinds' `settle` and `tick` work on the machine's state. Their `state_size`, signal table
 * and `ccw_address` describe a view of it: the machine as one channel sees it. The machine's state
 * begins like a view, and there holds the signals that exist once. Any other signal lies in each of
 * 16 places, at the same offset in its place as in a view. See chan360/machine.h. */
typedef struct {
    size_t state_size;
    size_t first_place; /* its offset in the machine's state */
    size_t place_size;
    uint8_t (*place_of)(const void *machine, uint8_t channel); /* for what circulates */
} chan360_machine_t;

/* How a waveform viewer should show a signal. */
typedef enum {
    CHAN360_AS_NUMBER,
    CHAN360_AS_COMMAND,
    CHAN360_AS_FLAGS,
    CHAN360_AS_UNIT_STATUS,
    CHAN360_AS_CHANNEL_STATUS,
} chan360_format_t;

/* One trace of the view that a waveform opens with. */
typedef struct {
    const char *group;
    const char *signal;
    chan360_format_t format;
} chan360_trace_t;

/* Some bits of a logout, counted from its first. */
typedef struct {
    const char *name;
    uint16_t first;
    uint8_t width;
} chan360_log_field_t;

/* What a channel stores after a machine check. */
typedef struct {
    const char *signal; /* rises when it has been stored */
    uint32_t address;
    uint32_t length;
    const chan360_log_field_t *fields; /* ends with a NULL name */
    bool begins_with_csw;
    bool is_indirect; /* `address` is that of a word which says where the logout goes */
} chan360_logout_t;

/* The options of a scenario's `channel` that not every kind has. */
typedef enum {
    CHAN360_HAS_MANUAL_TIMING = 1 << 0,
    CHAN360_HAS_INDIRECT_ADDRESSING = 1 << 1,
    CHAN360_HAS_PREFIXING = 1 << 2,
    CHAN360_HAS_PREFIXING_WITH_INDIRECT_ADDRESSING = 1 << 3,
    CHAN360_HAS_HIGH_SPEED_PRIORITY = 1 << 4,
    CHAN360_HAS_FAULT_LOCATING = 1 << 5,
    CHAN360_HAS_METERING = 1 << 6,
    CHAN360_HAS_STORAGE_MODELS = 1 << 7,
    CHAN360_HAS_SELECTOR_SUBCHANNELS = 1 << 8,
    CHAN360_HAS_DISCONNECT_IN = 1 << 9,
    CHAN360_HAS_SUBCHANNEL_POOL = 1 << 10,
    CHAN360_HAS_COMMAND_RETRY = 1 << 11,
    CHAN360_HAS_BUS_EXTENSION = 1 << 12,
    CHAN360_HAS_STORE_CHANNEL_ID = 1 << 13,
    CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING = 1 << 14, /* also without the option */
} chan360_feature_t;

typedef struct {
    const char *name;   /* as in a scenario */
    const char *module; /* the Verilog twin */
    size_t state_size;
    const chan360_unit_t *const *units; /* ends with NULL */
    const chan360_trace_t *view;        /* ends with a NULL group */
    const chan360_logout_t *logout;
    void (*settle)(void *state);
    void (*tick)(void *next, const void *state);
    /* Whether a channel program is running, and if so where its latest CCW lies. */
    bool (*ccw_address)(const void *state, uint32_t *address);

    unsigned features;   /* a set of chan360_feature_t */
    bool is_multiplexer; /* on its first interface, every unit has a subchannel of its own */
    uint8_t interface_count;
    uint8_t (*interface_of)(uint8_t unit); /* NULL if there is one */
    chan360_channel_type_t type;
    bool checks_before_selection; /* a bad CAW or first CCW is refused, and no unit is selected */
    uint8_t buffer_bytes;         /* the most data that can be on its way to or from storage */

    const chan360_machine_t *machine; /* NULL if each channel has hardware of its own */
    uint8_t longest_tick_ns;          /* zero if any will do */
} chan360_channel_kind_t;

extern const chan360_channel_kind_t chan360_ibm2860;
extern const chan360_channel_kind_t chan360_ibm2870;
extern const chan360_channel_kind_t chan360_ibm2040_mpx;
extern const chan360_channel_kind_t chan360_ibm2040_selector;
extern const chan360_channel_kind_t chan360_amdahl470_selector;
extern const chan360_channel_kind_t chan360_amdahl470_byte;
extern const chan360_channel_kind_t chan360_amdahl470_block;

/* Every kind, then NULL. */
extern const chan360_channel_kind_t *const chan360_channel_kinds[];

/* These two return NULL if there is no such thing. */
const chan360_channel_kind_t *chan360_find_kind(const char *name);
const chan360_signal_t *chan360_find_signal(const chan360_channel_kind_t *kind, const char *name);

/* Whether the tick that the library was built with is short enough for it. */
bool chan360_kind_can_run(const chan360_channel_kind_t *kind);

/* The table row by row, and NULL beyond its end. */
size_t chan360_signal_count(const chan360_channel_kind_t *kind);
const chan360_signal_t *chan360_signal_at(const chan360_channel_kind_t *kind, size_t index);

/* A timer counts as a register. */
bool chan360_is_register(const chan360_signal_t *signal);

/* A signal's value in the state, or the view, of a channel whose table has that row. */
uint64_t chan360_signal_get(const chan360_signal_t *signal, const void *state);
void chan360_signal_set(const chan360_signal_t *signal, void *state, uint64_t value);

#ifdef __cplusplus
}
#endif

#endif
