/* chan360 oracle: says what the architecture makes of scenarios, without any channel. */
#include <stdio.h>

#include "cli/commands.h"
#include "oracle/predict.h"

static void print_line(const scenario_t *scenario, unsigned line, predicted_t kind,
                       const char *text)
{
    if (kind == PREDICTED_RESULT) {
        printf("line %u: %s\n", line, text);
    } else {
        printf("%s:%u: %s\n", scenario->path, line, text);
    }
}

static status_t predict_file(const char *path)
{
    scenario_t scenario;
    prediction_t prediction;
    sim_error_t error;

    if (!scenario_read(&scenario, path, &error)) {
        return command_failed(&error);
    }

    const bool is_predicted = predict(&scenario, print_line, &prediction, &error);
    scenario_free(&scenario);
    if (!is_predicted) {
        return command_failed(&error);
    }
    printf("%s %s: %u of %u expectations held", prediction.failed ? "FAIL" : "PASS", path,
           prediction.held, prediction.expectations);
    if (prediction.uncertain != 0) {
        printf(", %u only as far as can be predicted", prediction.uncertain);
    }
    putchar('\n');
    return prediction.failed ? STATUS_FAILED : STATUS_PASSED;
}

static status_t execute(const arguments_t *arguments)
{
    status_t worst = STATUS_PASSED;
    size_t passed = 0;
    sim_error_t error;

    if (arguments->operand_count == 0) {
        error_set(&error, "name a scenario");
        return command_misused(&ORACLE_COMMAND, &error);
    }
    for (size_t i = 0; i < arguments->operand_count; i++) {
        const status_t status = predict_file(arguments->operands[i]);

        worst = status > worst ? status : worst;
        passed += status == STATUS_PASSED ? 1 : 0;
    }
    if (arguments->operand_count > 1) {
        printf("%zu of %zu scenarios passed\n", passed, arguments->operand_count);
    }
    return worst;
}

const command_t ORACLE_COMMAND = {
    .name = "oracle",
    .operands = "FILE.chan...",
    .summary = "Predicts scenarios from the architecture alone, and checks their expectations",
    .example = "chan360 oracle examples/ipl-demo.chan\n",
    .execute = execute,
};
