/* A run in progress, as the runner's own files share it. */
#ifndef SIM_RUNNER_RUN_H
#define SIM_RUNNER_RUN_H

#include "runner/machine.h"
#include "runner/runner.h"

typedef struct interval_watch interval_watch_t;
typedef struct oracle_watch oracle_watch_t;
typedef struct rule_watch rule_watch_t;
typedef struct signal_watch signal_watch_t;

typedef struct {
    const scenario_t *scenario;
    const run_options_t *options;
    const char *output_folder;
    machine_t *machine;
    bench_t *bench;       /* NULL on a board */
    uint64_t board_ns;    /* there, the time */
    waveform_t *waveform; /* NULL: none */
    rule_watch_t *rules;
    signal_watch_t *signals;
    interval_watch_t *intervals;
    oracle_watch_t *oracle; /* NULL: the run is not judged */
    history_t histories[CHAN360_MAX_CHANNELS];
    uint64_t steps;
    bool waives_faults;

    const statement_t *statement;   /* NULL during the power-on reset */
    const statement_t *instruction; /* the latest; NULL if there was none */
    uint8_t condition_code;
    bool interrupted;
    chan360_cpu_result_t interruption; /* the latest */
    uint8_t sense[SCENARIO_SENSE_BYTES];
    uint32_t sense_length;
    uint8_t units[UINT8_MAX + 1]; /* that the latest scan found */
    uint32_t unit_count;

    run_result_t result;
} run_t;

/* Fills in the statement, the time and the machine's parts, and tells the listener. */
void run_announce(run_t *run, run_event_t event);

/* Tells the user of something that fails nothing. */
void run_remark(run_t *run, const char *message);

/* These two give the run its outcome, and return false. A failure names the current line. */
bool run_fail(run_t *run, run_event_kind_t kind, const char *message);
bool run_abort(run_t *run, const sim_error_t *error);

/* A fixed location, such as the CSW's, as the channel finds it. NULL if it lies beyond storage. */
const uint8_t *run_low_storage(const run_t *run, uint8_t channel, uint32_t address,
                               uint32_t length);

/* Each of the following returns whether the run can go on. */

/* operations.c: the statements that take time */
bool run_power_on(run_t *run);
bool run_instruction(run_t *run, chan360_cpu_operation_t operation);
bool run_ipl(run_t *run);
bool run_reset(run_t *run);
bool run_wait(run_t *run);
bool run_drain(run_t *run);
bool run_for_time(run_t *run);
bool run_press(run_t *run);

bool run_pause(run_t *run, uint64_t time_ns);

/* One operation of the CPU, on the statement's unit. */
bool run_operation(run_t *run, chan360_cpu_operation_t operation, uint8_t channel,
                   chan360_cpu_result_t *result);

/* Runs until the statement's channel requests an interruption. */
bool run_until_requested(run_t *run);

/* Runs until the statement's unit has presented a status other than zero. */
bool run_until_ended(run_t *run);

/* sense.c */
bool run_sense(run_t *run);

/* Judge its Start I/O, and with the bytes in `sense` its ending, which is then announced. */
bool run_sense_started(run_t *run, uint8_t condition_code, const uint8_t *csw);
bool run_sense_ended(run_t *run, const uint8_t *csw);

/* scan.c */
bool run_scan(run_t *run);

/* Take the result of one of its Test I/Os, and announce all. */
bool run_scan_note(run_t *run, uint8_t unit, uint8_t condition_code, const uint8_t *csw);
void run_scan_announce(run_t *run);

/* dump.c */
bool run_dump(run_t *run);

/* board_run.c: the whole scenario, on a board instead of the bench. */
void run_on_board(run_t *run);

/* expectations.c */
bool run_expectation(run_t *run);

#endif
