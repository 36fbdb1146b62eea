#include "cli/help.h"

#include <stdlib.h>
#include <string.h>

#include "chan360/version.h"
#include "cli/shell.h"
#include "engines/twin.h"
#include "support/memory.h"
#include "support/process.h"

enum {
    HELP_COLUMN = 26, /* where the summaries begin */
    GAP = 2,          /* the fewest blanks before one */
};

static void print_entry(FILE *stream, const char *prefix, const char *name, const char *operand,
                        const char *summary)
{
    const int width = fprintf(stream, "  %s%s %s", prefix, name, operand != NULL ? operand : "");

    (void)fprintf(stream, "%*s%s\n", width + GAP < HELP_COLUMN ? HELP_COLUMN - width : GAP, "",
                  summary);
}

void help_print_overview(FILE *stream)
{
    (void)fputs(
        "Usage: chan360 COMMAND [OPTION...]\n"
        "       chan360 --help | --version\n\n"
        "Runs IBM System/360 channels as a C model and as Verilog, in lock step, and compares,\n"
        "checks and decodes waveforms of the bus-and-tag interface.\n\n"
        "Commands:\n",
        stream);
    for (const command_t *const *command = COMMANDS; *command != NULL; command++) {
        print_entry(stream, "", (*command)->name, (*command)->operands, (*command)->summary);
    }
    (void)fputs("\n`chan360 COMMAND --help` lists a command's options, and gives an example.\n"
                "Exit status: 0 all held; 1 a run failed, waveforms differ or a rule is broken;\n"
                "2 bad usage or input, or a missing tool.\n",
                stream);
}

/* An installed program lies in PREFIX/lib/chan360. In a checkout the examples are at hand. */
static void print_how_to_get_examples(void)
{
    char *folder = process_own_folder();
    char *path = memory_printf("%s/../../share/chan360/examples", folder);
    char *examples = realpath(path, NULL);
    char *quoted = NULL;

    if (examples != NULL) {
        shell_add_word(&quoted, "", examples);
        printf("  cp -R %s .\n", quoted);
    }
    free(quoted);
    free(examples);
    free(path);
    free(folder);
}

static void print_example(const char *example)
{
    printf("\nExample:\n");
    if (strstr(example, "examples/") != NULL) {
        print_how_to_get_examples();
    }
    for (const char *line = example; *line != '\0'; line = strchr(line, '\n') + 1) {
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
    }
}

void help_print_command(const command_t *command)
{
    printf("Usage: chan360 %s %s%s[OPTION...]\n\n%s.\n\nOptions:\n", command->name,
           command->operands, command->operands[0] != '\0' ? " " : "", command->summary);
    for (size_t i = 0; i < command->option_count; i++) {
        const option_t *option = &command->options[i];

        print_entry(stdout, "--", option->name, option->value, option->summary);
    }
    print_entry(stdout, "--", "help", NULL, "Prints this text");
    print_example(command->example);
}

void help_print_version(void)
{
    printf("chan360 %s\nBuilt with a tick of %d ns, %s the Verilog\n", CHAN360_VERSION,
           CHAN360_TICK_NS, VERILOG_IS_BUILT_IN ? "with" : "without");
}
