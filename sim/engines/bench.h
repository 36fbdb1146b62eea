/* The bench: a system and, for each of its channels, the one or two twins of an engine. Channels
 * that share a machine share its twins, and what the bench shows of each is its view.
 *
 * One step is a clock edge, the flip if one is due, new inputs from the system, the settling of
 * the wires, the comparison of everything in the signal table, and a call to the observer. The
 * twins are undefined before the first step, whose clock edge resets them. */
#ifndef SIM_ENGINES_BENCH_H
#define SIM_ENGINES_BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/channel.h"
#include "chan360/system.h"
#include "support/error.h"

typedef struct bench bench_t;

typedef enum {
    BENCH_COSIM,     /* the C model against Verilator */
    BENCH_C,         /* the C model alone */
    BENCH_VERILATOR, /* Verilator alone */
    BENCH_ICARUS,    /* the C model against Icarus Verilog */
    BENCH_BOARD,     /* no bench at all: the runner works a board over a serial port */
    BENCH_ENGINE_COUNT
} bench_engine_t;

typedef enum {
    BENCH_MODEL,
    BENCH_RTL,
    BENCH_SIDE_COUNT
} bench_side_t;

typedef enum {
    BENCH_RUNNING,
    BENCH_DIVERGED, /* see bench_difference() */
    BENCH_FAILED,   /* a simulator broke down; see the error */
} bench_outcome_t;

/* Called after every step, the one that diverges too, and at the end of skipped time. */
typedef void bench_observer_t(void *context, const bench_t *bench);

/* May alter a channel's inputs on their way from the system to its twins, as a fault would. */
typedef void bench_fault_t(void *context, unsigned channel, chan360_inputs_t *inputs);

/* All zero is cosim with no stalls and no observer. */
typedef struct {
    bench_engine_t engine;
    bool no_skip; /* the C engine runs idle ticks one by one */
    bool stall;   /* random clocks with tick_enable low come between the ticks */
    uint64_t stall_seed;
    bench_observer_t *observer; /* may be NULL */
    void *observer_context;
    bool observe_every_tick; /* skipped ticks too, as a waveform needs */
    bench_fault_t *fault;    /* may be NULL; with one, no tick is skipped */
    void *fault_context;
} bench_options_t;

typedef struct {
    uint64_t ticks; /* skipped ones included, stalls not */
    uint64_t skipped_ticks;
    uint64_t stalls;
    uint64_t compared_bits;
    uint64_t compared_bits_per_tick; /* zero for an engine with one twin */
} bench_counts_t;

/* A signal on which the twins disagree. */
typedef struct {
    unsigned channel; /* in a machine, it may be one that the system lacks */
    const chan360_signal_t *signal;
    bool has_place; /* the signal lies in each place of a machine */
    uint8_t place;
    uint64_t model;
    uint64_t rtl;
    uint64_t rtl_unknown; /* the bits that are X or Z */
} bench_difference_t;

/* The names are those of `--engine`. */
const char *bench_engine_name(bench_engine_t engine);
bool bench_find_engine(const char *name, bench_engine_t *engine);
bool bench_engine_has(bench_engine_t engine, bench_side_t side);

/* `kinds` has a kind for each channel number that the system has, and NULL elsewhere. The system
 * stays the caller's, who may give it work between steps, and must outlive the bench. Returns NULL
 * if a tool is missing or the Verilog does not fit the signal table. */
bench_t *bench_open(chan360_system_t *system,
                    const chan360_channel_kind_t *const kinds[CHAN360_MAX_CHANNELS],
                    const bench_options_t *options, sim_error_t *error);

void bench_close(bench_t *bench);

/* Inverts the lowest bit of a register of the C model, in the step that brings the count of ticks
 * to `tick` (in the next step, if that is past). Fails if there is no such register, or no C
 * model. `signal` is `unit.name`. */
bool bench_flip(bench_t *bench, unsigned channel, const char *signal, uint64_t tick,
                sim_error_t *error);

/* Whether a flip is still to come. */
bool bench_flip_pending(const bench_t *bench);

/* Runs one step; the C engine may instead skip up to `max_ticks` (at least 1) ticks in which only
 * timers change. After any outcome but BENCH_RUNNING the bench stays as it is. */
bench_outcome_t bench_advance(bench_t *bench, uint64_t max_ticks, sim_error_t *error);

/* Whether the latest step is known to have changed no channel's signals but timers. */
bool bench_is_idle(const bench_t *bench);

const bench_counts_t *bench_counts(const bench_t *bench);

/* The time of the latest clock edge: the count of ticks times the length of one. */
uint64_t bench_time_ns(const bench_t *bench);

const chan360_system_t *bench_system(const bench_t *bench);

/* NULL if there is no such channel. */
const chan360_channel_kind_t *bench_kind(const bench_t *bench, unsigned channel);

/* One twin's state in the C model's layout, for chan360_signal_get(); it begins as a
 * chan360_ports_t. NULL if the engine lacks that side. Valid until the next step. */
const void *bench_state(const bench_t *bench, unsigned channel, bench_side_t side);

/* The same for the twin that drives the system: the C model if the engine has it. */
const void *bench_leading_state(const bench_t *bench, unsigned channel);

/* The bits of a signal that are X or Z, which only Icarus can have. */
uint64_t bench_unknown_bits(const bench_t *bench, unsigned channel, bench_side_t side,
                            const chan360_signal_t *signal);

/* After a divergence: the differing signals from index 0 on, then NULL. */
const bench_difference_t *bench_difference(const bench_t *bench, size_t index);

/* Whether the divergence came in a stall after the latest tick, not in the tick itself. */
bool bench_diverged_in_stall(const bench_t *bench);

#endif
