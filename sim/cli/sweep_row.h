/* Runs one combination of a sweep, and keeps what its row of the table shows. */
#ifndef SIM_CLI_SWEEP_ROW_H
#define SIM_CLI_SWEEP_ROW_H

#include "cli/sweep.h"
#include "runner/meanings.h"

typedef struct {
    unsigned line;
    uint64_t ns;
} sweep_interval_t;

typedef struct {
    run_result_t result;
    bool counts_bytes; /* a board does not */
    uint64_t bytes;    /* of data, on every interface */
    uint64_t first_byte_ns;
    uint64_t last_byte_ns;
    bool has_csw;
    bool has_count;              /* Start I/O and Halt I/O store only the status */
    csw_fields_t csw;            /* the last */
    sweep_interval_t *intervals; /* those that were measured */
    size_t interval_count;
    char **failures; /* each as "file:line: cause" */
    size_t failure_count;
} sweep_row_t;

/* The run writes no file. The options' listener, progress and context are not used. */
sweep_row_t sweep_row_run(const sweep_t *sweep, size_t combination, const char *path,
                          const run_options_t *options);

void sweep_row_free(sweep_row_t *row);

#endif
