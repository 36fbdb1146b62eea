/* A scenario file as checked statements. docs/scenarios.md describes the language. */
#ifndef SIM_SCENARIO_SCENARIO_H
#define SIM_SCENARIO_SCENARIO_H

#include <stddef.h>
#include <stdint.h>

#include "chan360/system.h"
#include "support/error.h"
#include "support/text_file.h"

typedef struct {
    unsigned line; /* 0: this channel is not declared */
    char *model;   /* in lower case; the runner says whether there is such a model */
    chan360_jumpers_t jumpers;
    uint32_t cable_ns; /* one way */
} scenario_channel_t;

typedef struct {
    char *name; /* in lower case */
    char *value;
} scenario_option_t;

/* The kind and its options are judged where the device is made. */
typedef struct {
    unsigned line;
    uint8_t channel;
    uint8_t unit;
    char *kind; /* in lower case */
    char *path; /* ready to open; NULL if none was given, or `scratch` */
    bool scratch;
    scenario_option_t *options;
    size_t option_count;
} scenario_device_t;

enum {
    SCENARIO_SENSE_BYTES = 32, /* that `sense` asks for */
};

typedef enum {
    STATEMENT_STORE, /* mem, load, ccw and caw: `length` bytes at `address` */
    STATEMENT_FILL,  /* `value`, `length` times from `address` */
    STATEMENT_KEY,   /* `value` and `fetch_protected`, for the block of `address` */
    STATEMENT_DUMP,  /* `length` bytes from `address`, to `path` unless that is NULL */
    STATEMENT_SIO,   /* these six: `channel` and, but for tch and stidc, `unit` */
    STATEMENT_TIO,
    STATEMENT_HIO,
    STATEMENT_TCH,
    STATEMENT_STIDC,
    STATEMENT_IPL,
    STATEMENT_RESET,
    STATEMENT_WAIT, /* `time_ns` if `timed` */
    STATEMENT_RUN,  /* `time_ns` */
    STATEMENT_DRAIN,
    STATEMENT_WAIVE, /* the rule `value`, for the whole run */
    STATEMENT_WAIVE_FAULTS,
    STATEMENT_SENSE,            /* `channel` and `unit` */
    STATEMENT_SCAN,             /* `channel`, and the units from `unit` to `value` */
    STATEMENT_CPU,              /* the identity `value`, with its low storage at `address` */
    STATEMENT_SET,              /* `signal` of `channel` becomes `level`, and `time_ns` passes */
    STATEMENT_PRESS,            /* it is up for `time_ns` */
    STATEMENT_FAULT,            /* `fault`, on `channel` */
    STATEMENT_STORAGE_FAULT,    /* bad parity at `address` */
    STATEMENT_EXPECT_CC,        /* `value` */
    STATEMENT_EXPECT_CSW,       /* like STATEMENT_EXPECT_MEM, at the CSW's address */
    STATEMENT_EXPECT_MEM,       /* `length` bytes at `address`, in the bits that `mask` has set */
    STATEMENT_EXPECT_DEVICE,    /* `channel` and `unit` of the last interruption */
    STATEMENT_EXPECT_SENSE,     /* the last sense began with `length` bytes, under `mask` */
    STATEMENT_EXPECT_UNITS,     /* the last scan found `length` units, in `bytes`, on `channel` */
    STATEMENT_EXPECT_SIGNAL,    /* `signal` of `channel` is `level` */
    STATEMENT_EXPECT_PULSES,    /* it has risen `level` times */
    STATEMENT_EXPECT_INTERVAL,  /* `interval`, on `channel` */
    STATEMENT_EXPECT_VIOLATION, /* of the rule `value`, at any time in the run */
    STATEMENT_EXPECT_ORACLE,    /* agrees with the whole run */
} statement_kind_t;

typedef enum {
    EDGE_RISES,
    EDGE_FALLS,
    EDGE_BECOMES,
} scenario_change_t;

/* The `count`-th time that a signal changes to `level`. */
typedef struct {
    const chan360_signal_t *signal;
    scenario_change_t change; /* as it was written */
    uint32_t count;
    uint64_t level;
} scenario_edge_t;

typedef struct {
    scenario_edge_t from;
    scenario_edge_t to;
    uint64_t least_ns;
    uint64_t most_ns; /* UINT64_MAX: there is no limit */
} scenario_interval_t;

typedef struct {
    statement_kind_t kind;
    unsigned line;
    uint32_t address; /* with `length`, known to lie inside storage */
    uint32_t length;
    uint8_t *bytes;
    uint8_t *mask;
    uint8_t value;
    uint8_t channel;
    uint8_t unit;
    bool fetch_protected;
    bool is_ccw; /* the bytes are those of a `ccw` statement */
    bool timed;
    uint64_t time_ns;
    const chan360_signal_t *signal;
    uint64_t level;
    chan360_fault_plan_t fault;
    scenario_interval_t interval;
    char *path; /* as written: a name inside the output folder */
} statement_t;

typedef struct {
    char *path;
    scenario_channel_t channels[CHAN360_MAX_CHANNELS];
    uint32_t storage_size;
    uint32_t storage_cycle_ns;
    scenario_device_t *devices; /* in the order of the file, which is their select-out order */
    size_t device_count;
    statement_t *statements;
    size_t statement_count;
    char **inputs; /* the path of every file that a device or `load` reads */
    size_t input_count;
} scenario_t;

/* Reads and checks a file. On failure the error is "file:line: cause" and nothing needs freeing. */
bool scenario_read(scenario_t *scenario, const char *path, sim_error_t *error);

/* The same for lines in memory, as if they lay at `path`. */
bool scenario_parse(scenario_t *scenario, const text_file_t *text, const char *path,
                    sim_error_t *error);

/* Whether a path leads to the scenario itself or to one of its inputs. */
bool scenario_reads(const scenario_t *scenario, const char *path);

/* Whether it has a `dump` to a file, or a `save=`. */
bool scenario_has_outputs(const scenario_t *scenario);

/* Checks, before a run, that every `dump` and `save=` file lies inside the output folder and would
 * replace neither the scenario nor one of its inputs. The error is "file:line: cause". */
bool scenario_check_outputs(const scenario_t *scenario, const char *output_folder,
                            sim_error_t *error);

void scenario_free(scenario_t *scenario);

#endif
