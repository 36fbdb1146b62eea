/* chan360 signals: lists a channel's signal table. */
#include <stdio.h>

#include "chan360/machine.h"
#include "cli/commands.h"
#include "runner/machine.h"

static const option_t OPTIONS[] = {
    {"models", NULL, "Lists the models that can run, each with its Verilog module", false},
};

static const char *const COPIES[] = {
    [CHAN360_ONCE] = "",
    [CHAN360_IN_EACH_PLACE] = " (one for each channel)",
    [CHAN360_CIRCULATING] = " (one for each channel, circulating)",
};

static status_t list_models(void)
{
    for (const chan360_channel_kind_t *const *kind = chan360_channel_kinds; *kind != NULL; kind++) {
        if (chan360_kind_can_run(*kind)) {
            printf("%s %s\n", (*kind)->name, (*kind)->module);
        }
    }
    return STATUS_PASSED;
}

static status_t list_signals(const arguments_t *arguments)
{
    sim_error_t error;
    const bool wants_models = arguments_value(arguments, "models") != NULL;

    if (wants_models && arguments->operand_count == 0) {
        return list_models();
    }
    if (wants_models || arguments->operand_count != 1) {
        error_set(&error, "name one model, such as %s, or give --models alone",
                  chan360_channel_kinds[0]->name);
        return command_misused(&SIGNALS_COMMAND, &error);
    }

    const chan360_channel_kind_t *kind = machine_find_kind(arguments->operands[0], &error);
    if (kind == NULL) {
        return command_misused(&SIGNALS_COMMAND, &error);
    }
    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        printf("%s %u %s %s%s\n", signal->name, signal->width,
               chan360_is_register(signal) ? "register" : "wire", signal->meaning,
               COPIES[chan360_signal_copies(kind, signal)]);
    }
    return STATUS_PASSED;
}

const command_t SIGNALS_COMMAND = {
    .name = "signals",
    .operands = "MODEL",
    .summary = "Lists a channel's signals: name, width, register or wire, meaning",
    .example = "chan360 signals 2860\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = list_signals,
};
