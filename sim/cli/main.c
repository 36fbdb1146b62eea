/* The chan360 program: finds the command, and executes it. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/help.h"
#include "support/cleanup.h"
#include "support/suggestion.h"

const command_t *const COMMANDS[] = {
    &RUN_COMMAND,  &EXPLAIN_COMMAND, &RANDOM_COMMAND, &ORACLE_COMMAND, &SIGNALS_COMMAND,
    &DIFF_COMMAND, &CHECK_COMMAND,   &DECODE_COMMAND, &WRAP_COMMAND,   NULL,
};

static const command_t *find_command(const char *name)
{
    const command_t *const *command = COMMANDS;

    while (*command != NULL && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}

status_t command_misused(const command_t *command, const sim_error_t *error)
{
    (void)fprintf(stderr, "chan360 %s: %s\nSee `chan360 %s --help`.\n", command->name, error->text,
                  command->name);
    return STATUS_ERROR;
}

status_t command_failed(const sim_error_t *error)
{
    (void)fflush(stdout);
    (void)fprintf(stderr, "%s\n", error->text);
    return STATUS_ERROR;
}

static status_t execute(const command_t *command, int argc, char *argv[])
{
    arguments_t arguments;
    sim_error_t error;
    status_t status = STATUS_PASSED;

    if (!arguments_read(&arguments, argc, argv, command->options, command->option_count, &error)) {
        status = command_misused(command, &error);
    } else if (arguments.help) {
        help_print_command(command);
    } else {
        status = command->execute(&arguments);
    }
    arguments_free(&arguments);
    return status;
}

static status_t unknown_command(const char *name)
{
    suggestion_t suggestion = suggestion_for(name, strlen(name));
    sim_error_t error;

    for (const command_t *const *command = COMMANDS; *command != NULL; command++) {
        suggestion_offer(&suggestion, (*command)->name);
    }
    suggestion_offer(&suggestion, "--help");
    suggestion_offer(&suggestion, "--version");
    error_set(&error, "there is no command '%s'", name);
    suggestion_tell(&suggestion, &error);
    (void)fprintf(stderr, "chan360: %s\nSee `chan360 --help`.\n", error.text);
    return STATUS_ERROR;
}

static status_t dispatch(int argc, char *argv[])
{
    if (argc < 2) {
        help_print_overview(stderr);
        return STATUS_ERROR;
    }

    const char *name = argv[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        help_print_overview(stdout);
        return STATUS_PASSED;
    }
    if (strcmp(name, "--version") == 0) {
        help_print_version();
        return STATUS_PASSED;
    }

    const command_t *command = find_command(name);
    return command != NULL ? execute(command, argc, argv) : unknown_command(name);
}

/* Or an output file would get the number of a closed stream, and what is printed would go into it.
 * Writing to these fails, as it should. */
static void occupy_closed_streams(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
        if (fcntl(fd, F_GETFD) < 0) {
            (void)open("/dev/null", O_RDONLY);
        }
    }
}

/* The cause of a write that failed earlier is no longer known. */
static bool flush_results(void)
{
    const int cause = fflush(stdout) != 0 ? errno : 0;

    if (ferror(stdout) == 0) {
        return true;
    }
    (void)fprintf(stderr, "chan360: cannot write the results: %s\n",
                  cause != 0 ? strerror(cause) : "standard output is full or closed");
    return false;
}

int main(int argc, char *argv[])
{
    occupy_closed_streams();
    cleanup_start();

    const status_t status = dispatch(argc, argv);
    return (int)(flush_results() ? status : STATUS_ERROR);
}
