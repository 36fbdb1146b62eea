/* The commands of the chan360 program. docs/commands.md describes them. */
#ifndef SIM_CLI_COMMANDS_H
#define SIM_CLI_COMMANDS_H

#include "cli/arguments.h"

/* The exit statuses, from the best to the worst. */
typedef enum {
    STATUS_PASSED,
    STATUS_FAILED,
    STATUS_ERROR, /* bad usage, unreadable input or a missing tool */
} status_t;

typedef struct {
    const char *name;
    const char *operands; /* as the help shows them */
    const char *summary;
    const char *example; /* lines for a shell, each with its newline */
    const option_t *options;
    size_t option_count;
    status_t (*execute)(const arguments_t *arguments);
} command_t;

extern const command_t RUN_COMMAND;
extern const command_t EXPLAIN_COMMAND;
extern const command_t RANDOM_COMMAND;
extern const command_t ORACLE_COMMAND;
extern const command_t SIGNALS_COMMAND;
extern const command_t DIFF_COMMAND;
extern const command_t CHECK_COMMAND;
extern const command_t DECODE_COMMAND;
extern const command_t WRAP_COMMAND;

/* All of them, then NULL. */
extern const command_t *const COMMANDS[];

/* Prints the cause and how to get help. Returns STATUS_ERROR. */
status_t command_misused(const command_t *command, const sim_error_t *error);

/* Prints the cause, after any results so far. Returns STATUS_ERROR. */
status_t command_failed(const sim_error_t *error);

#endif
