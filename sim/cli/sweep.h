/* The option --set of any command: lists of values for a scenario's options, and every combination
 * of them. Combinations count from 0, and the last --set changes fastest. Without --set there is
 * one, which is the file as it stands. */
#ifndef SIM_CLI_SWEEP_H
#define SIM_CLI_SWEEP_H

#include "cli/arguments.h"
#include "runner/runner.h"
#include "scenario/setting.h"

/* For a command's table of options. */
#define SET_OPTION                                                                                 \
    {                                                                                              \
        "set", "NAME=VALUE,...", "Runs once for each value: 180.rate=90KB/s,180KB/s", true         \
    }

enum {
    SWEEP_MAX_COMBINATIONS = 1000,
};

/* One --set. */
typedef struct {
    char *name; /* as it was given */
    setting_t setting;
    char **values;
    size_t value_count;
} sweep_list_t;

/* All zero is no --set. */
typedef struct {
    sweep_list_t *lists;
    size_t list_count;
} sweep_t;

/* Free the sweep whatever the outcome. */
bool sweep_read(sweep_t *sweep, const arguments_t *arguments, sim_error_t *error);

/* The number of combinations, from 1 to SWEEP_MAX_COMBINATIONS. */
size_t sweep_count(const sweep_t *sweep);

/* The value that one of the lists has in a combination. */
const char *sweep_value(const sweep_t *sweep, size_t combination, size_t list);

/* The same as NAME=VALUE, in the form that --set takes. The caller frees it. */
char *sweep_assignment(const sweep_t *sweep, size_t combination, size_t list);

/* Puts "with NAME=VALUE: " before the cause of a failure, if there are several combinations. */
void sweep_locate(const sweep_t *sweep, size_t combination, sim_error_t *cause);

/* Reads a file with a combination's values in place of its own. An error that is due to a --set
 * names it. On failure nothing needs freeing. `output_folder` is that of run_options_t. */
bool sweep_read_scenario(const sweep_t *sweep, size_t combination, const char *path,
                         const char *output_folder, scenario_t *scenario, sim_error_t *error);

/* Whether every combination can be read. */
bool sweep_check(const sweep_t *sweep, const char *path, const char *output_folder,
                 sim_error_t *error);

/* As runner_run_file(), with a combination's values. */
run_result_t sweep_run(const sweep_t *sweep, size_t combination, const char *path,
                       const run_options_t *options);

void sweep_free(sweep_t *sweep);

#endif
