/* What --help and --version print. scripts/install/manual.sh makes the manual page of it. */
#ifndef SIM_CLI_HELP_H
#define SIM_CLI_HELP_H

#include <stdio.h>

#include "cli/commands.h"

void help_print_overview(FILE *stream);
void help_print_command(const command_t *command);
void help_print_version(void);

#endif
