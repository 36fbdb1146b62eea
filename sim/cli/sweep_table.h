/* Runs a scenario once for each combination of a sweep, and prints a table with a row for each. */
#ifndef SIM_CLI_SWEEP_TABLE_H
#define SIM_CLI_SWEEP_TABLE_H

#include "cli/commands.h"
#include "cli/sweep.h"

/* Returns the worst status. An error goes to standard error, and then no row is printed. The runs
 * write no file, and do not use the options' listener, progress and context. `cause` gets
 * the error, or else the first failure. */
status_t sweep_table_run(const sweep_t *sweep, const char *path, const run_options_t *options,
                         sim_error_t *cause);

#endif
