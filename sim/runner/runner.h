/* Executes a scenario's statements on an engine. It prints nothing: a listener hears the results,
 * and an observer may watch the twins.
 *
 *     const run_options_t options = {
 *         .bench = {.observer = watch, .observer_context = &notes, .observe_every_tick = true},
 *     };
 *     const run_result_t result = runner_run_file(path, &options);
 */
#ifndef SIM_RUNNER_RUNNER_H
#define SIM_RUNNER_RUNNER_H

#include "board/wires.h"
#include "engines/bench.h"
#include "oracle/cells.h"
#include "protocol/monitor.h"
#include "runner/history.h"
#include "runner/interference.h"
#include "runner/waveform.h"
#include "scenario/scenario.h"

typedef enum {
    EVENT_INSTRUCTION,  /* `cpu`, and the CSW in `bytes` if one was stored; or `channel_id` */
    EVENT_INTERRUPTION, /* `cpu`, and the CSW in `bytes` */
    EVENT_IPL,          /* `cpu`, the PSW in `bytes`; off a board `commands` and `data_bytes` */
    EVENT_RESET,
    EVENT_SENSE,      /* `data_bytes` of them in `bytes`, and their meaning in `message` */
    EVENT_SCAN,       /* `data_bytes` units answered, and `bytes` has their addresses */
    EVENT_REMARK,     /* `message` */
    EVENT_LOGOUT,     /* `channel` has stored `bytes` at `address`, of the form `logout` */
    EVENT_DUMP,       /* the statement's `bytes` */
    EVENT_FAILURE,    /* `message` */
    EVENT_DIVERGENCE, /* `message`; `bench` and `histories` have the details */
    EVENT_FINDING,    /* `finding`, `channel` and `message`; a failure follows if it `fails` */
    EVENT_INTERVAL,   /* `interval` and `message`; a failure follows unless it `held` */
} run_event_kind_t;

/* What an `expect interval` has measured. The times are those of its edges, from power-on. */
typedef struct {
    unsigned channel;
    const chan360_signal_t *from_signal;
    const chan360_signal_t *to_signal;
    uint64_t from_ns;
    uint64_t to_ns;
    bool held;
} run_interval_t;

/* What it points to is valid only while the listener runs. */
typedef struct {
    run_event_kind_t kind;
    const statement_t *statement; /* NULL during the power-on reset */
    uint64_t time_ns;
    chan360_cpu_result_t cpu;
    const uint8_t *bytes;
    const uint8_t *channel_id; /* the word, if one was stored */
    uint32_t address;
    uint64_t commands;
    uint64_t data_bytes;
    const chan360_logout_t *logout;
    const char *message;
    const finding_t *finding;
    const run_interval_t *interval;
    unsigned channel;
    unsigned interface; /* of a finding */
    bool fails;
    const bench_t *bench;
    const chan360_storage_t *storage;
    const history_t *histories; /* by channel number */
} run_event_t;

typedef struct {
    unsigned channel;
    const char *signal; /* unit.name; NULL: no flip */
    uint64_t time_ns;
} run_flip_t;

/* For the engine BENCH_BOARD. */
typedef struct {
    const char *port;
    uint16_t *externals; /* the I/O addresses of modelled devices that real ones replace */
    size_t external_count;
    bool logs_parity;  /* bad parity on bus in is counted, and kept from the channel */
    wires_t trigger;   /* the trace starts when this tag is up; with none, at power-on */
    bool traces_polls; /* also those that no unit claims */
} run_board_t;

/* All zero is a silent run in lock step. */
typedef struct {
    bench_options_t bench;
    run_board_t board;
    const char *output_folder; /* NULL: the current one */
    bool writes_nothing;       /* `dump` and `save=` leave their files alone */
    waveform_request_t wave;   /* with a NULL path: none */
    run_flip_t flip;
    rule_set_t waived;     /* interface rules that are not reported */
    bool oracle;           /* judges the run even without `expect oracle` */
    oracle_cells_t *cells; /* may be NULL; a run that is judged adds to them */
    void (*listener)(void *context, const run_event_t *event);
    /* Called many times a second. The line is 0 during the power-on reset. */
    void (*progress)(void *context, unsigned line, uint64_t time_ns);
    /* Called before each statement; not on a board. */
    void (*begins)(void *context, const statement_t *statement);
    void *context; /* for these three */
} run_options_t;

/* From the best to the worst. */
typedef enum {
    RUN_PASSED,
    RUN_FAILED, /* an expectation or a rule was broken, a statement was stuck, or the twins diverged
                 */
    RUN_ERROR,  /* bad input, a missing tool, or an output that could not be written */
} run_outcome_t;

typedef struct {
    run_outcome_t outcome;
    sim_error_t cause; /* the error, or else the first failure */
    bench_counts_t counts;
    uint32_t tick_ns; /* a board has its own */
    uint64_t simulated_ns;
    interference_t interference;
    unsigned expectations; /* those that were reached */
    unsigned expectations_held;
    uint64_t rule_counts[RULE_LIMIT]; /* how often each was broken; only the first few are events */
    uint64_t violations;              /* of those, the ones that fail the run */
    uint64_t waived_findings;         /* those that `waive faults` kept out of both */
    const char *first_signal;         /* of a divergence, as unit.name; NULL: there was none */
    bool oracle_disagrees;
    sim_error_t not_judged; /* why the option `oracle` had no effect; otherwise empty */
} run_result_t;

/* The statements begin when the channels have come out of their power-on reset. A failed
 * expectation or a broken rule does not stop the run; any other failure does. */
run_result_t runner_run(const scenario_t *scenario, const run_options_t *options);

run_result_t runner_run_file(const char *path, const run_options_t *options);

#endif
