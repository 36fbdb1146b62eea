/* The chan360 program: finds the command, and gives help. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "cli/commands.h"

enum {
    HELP_COLUMN = 24, /* where the summaries begin */
};

static const command_t *const COMMANDS[] = {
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

static void print_entry(FILE *stream, const char *prefix, const char *name, const char *operand,
                        const char *summary)
{
    const int width = fprintf(stream, "  %s%s %s", prefix, name, operand != NULL ? operand : "");

    (void)fprintf(stream, "%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", summary);
}

static void print_overview(FILE *stream)
{
    (void)fputs(
        "Usage: chan360 COMMAND [OPTION...]\n\n"
        "Runs IBM System/360 channels as a C model and as Verilog, in lock step, and compares,\n"
        "checks and decodes waveforms of the bus-and-tag interface.\n\n"
        "Commands:\n",
        stream);
    for (const command_t *const *command = COMMANDS; *command != NULL; command++) {
        print_entry(stream, "", (*command)->name, (*command)->operands, (*command)->summary);
    }
    (void)fputs("\n`chan360 COMMAND --help` lists a command's options.\n"
                "Exit status: 0 all held; 1 a run failed, waveforms differ or a rule is broken;\n"
                "2 bad usage or input, or a missing tool.\n",
                stream);
}

static void print_help(const command_t *command)
{
    printf("Usage: chan360 %s %s [OPTION...]\n\n%s.\n\nOptions:\n", command->name,
           command->operands, command->summary);
    for (size_t i = 0; i < command->option_count; i++) {
        const option_t *option = &command->options[i];

        print_entry(stdout, "--", option->name, option->value, option->summary);
    }
    print_entry(stdout, "--", "help", NULL, "Prints this text");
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
        print_help(command);
    } else {
        status = command->execute(&arguments);
    }
    arguments_free(&arguments);
    return status;
}

static status_t dispatch(int argc, char *argv[])
{
    if (argc < 2) {
        print_overview(stderr);
        return STATUS_ERROR;
    }

    const char *name = argv[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_overview(stdout);
        return STATUS_PASSED;
    }

    const command_t *command = find_command(name);
    if (command == NULL) {
        (void)fprintf(stderr, "chan360: there is no command '%s'\nSee `chan360 --help`.\n", name);
        return STATUS_ERROR;
    }
    return execute(command, argc, argv);
}

int main(int argc, char *argv[])
{
    const status_t status = dispatch(argc, argv);

    if (fflush(stdout) != 0 || ferror(stdout) != 0) {
        (void)fprintf(stderr, "chan360: cannot write the results: %s\n", strerror(errno));
        return STATUS_ERROR;
    }
    return (int)status;
}
