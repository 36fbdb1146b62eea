#include "cli/sweep.h"

#include <stdlib.h>
#include <string.h>

#include "chan360/timer.h"
#include "runner/board_fit.h"
#include "support/memory.h"

/* The arguments */

/* Takes a value up to the next comma. Double quotes protect commas, and are removed. */
static bool take_value(sweep_list_t *list, const char **text, sim_error_t *error)
{
    char *value = memory_new(strlen(*text) + 1, 1);
    size_t length = 0;
    bool quoted = false;

    list->values[list->value_count++] = value;
    for (; **text != '\0' && (quoted || **text != ','); ++*text) {
        if (**text == '"') {
            quoted = !quoted;
        } else {
            value[length++] = **text;
        }
    }
    if (quoted) {
        return error_set(error, "the closing quote is missing");
    }
    return length != 0 || error_set(error, "a value is empty");
}

static bool read_list(sweep_list_t *list, const char *text, sim_error_t *error)
{
    const char *separator = strchr(text, '=');

    if (separator == NULL) {
        return error_set(error, "write NAME=VALUE,..., such as 180.rate=90KB/s,180KB/s");
    }
    list->name = memory_printf("%.*s", (int)(separator - text), text);
    list->values = memory_new(strlen(separator), sizeof *list->values);

    bool valid = setting_parse(&list->setting, list->name, error);
    while (valid && *separator != '\0') {
        separator++;
        valid = take_value(list, &separator, error);
    }
    return valid;
}

static bool check_is_new(const sweep_t *sweep, const sweep_list_t *list, sim_error_t *error)
{
    for (const sweep_list_t *earlier = sweep->lists; earlier < list; earlier++) {
        if (setting_equal(&earlier->setting, &list->setting)) {
            return error_set(error, "%s is already set; give all its values in one list",
                             earlier->name);
        }
    }
    return true;
}

bool sweep_read(sweep_t *sweep, const arguments_t *arguments, sim_error_t *error)
{
    const value_list_t texts = arguments_list(arguments, "set");

    *sweep = (sweep_t){.lists = memory_new(texts.count, sizeof *sweep->lists)};
    for (size_t i = 0; i < texts.count; i++) {
        sweep_list_t *list = &sweep->lists[sweep->list_count++];

        if (!read_list(list, texts.items[i], error) || !check_is_new(sweep, list, error)) {
            return error_set(error, "--set %.200s: %s", texts.items[i], error->text);
        }
        if (sweep_count(sweep) > SWEEP_MAX_COMBINATIONS) {
            return error_set(error, "--set %s: that makes %zu combinations, and the limit is %d",
                             list->name, sweep_count(sweep), SWEEP_MAX_COMBINATIONS);
        }
    }
    return true;
}

void sweep_free(sweep_t *sweep)
{
    for (size_t i = 0; i < sweep->list_count; i++) {
        sweep_list_t *list = &sweep->lists[i];

        for (size_t value = 0; value < list->value_count; value++) {
            free(list->values[value]);
        }
        free(list->values);
        free(list->name);
        setting_free(&list->setting);
    }
    free(sweep->lists);
    *sweep = (sweep_t){0};
}

/* The combinations */

size_t sweep_count(const sweep_t *sweep)
{
    size_t count = 1;

    for (size_t i = 0; i < sweep->list_count; i++) {
        count *= sweep->lists[i].value_count;
    }
    return count;
}

const char *sweep_value(const sweep_t *sweep, size_t combination, size_t list)
{
    for (size_t later = list + 1; later < sweep->list_count; later++) {
        combination /= sweep->lists[later].value_count;
    }
    return sweep->lists[list].values[combination % sweep->lists[list].value_count];
}

char *sweep_assignment(const sweep_t *sweep, size_t combination, size_t list)
{
    const char *value = sweep_value(sweep, combination, list);
    const char *quote = strchr(value, ',') != NULL ? "\"" : "";

    return memory_printf("%s=%s%s%s", sweep->lists[list].name, quote, value, quote);
}

void sweep_locate(const sweep_t *sweep, size_t combination, sim_error_t *cause)
{
    sim_error_t place = {"with"};

    if (sweep_count(sweep) == 1) {
        return;
    }
    for (size_t i = 0; i < sweep->list_count; i++) {
        char *assignment = sweep_assignment(sweep, combination, i);

        error_set(&place, "%s %s", place.text, assignment);
        free(assignment);
    }
    error_set(cause, "%s: %s", place.text, cause->text);
}

/* The scenario */

typedef struct {
    const sweep_t *sweep;
    size_t combination;
    const char *path;
    const char *output_folder;
} variant_t;

/* A device's options are judged by making it. */
static bool check_devices(const scenario_t *scenario, const char *folder, sim_error_t *error)
{
    const scenario_t modelled = board_fit_modelled(scenario);
    machine_t *machine = machine_open(&modelled, folder, error);
    const bool valid = machine != NULL;

    if (valid) {
        machine_close(machine);
    }
    free(modelled.devices);
    return valid && scenario_check_outputs(scenario, folder, error);
}

/* With the values of the first `list_count` lists. */
static bool read_variant(const variant_t *variant, size_t list_count, scenario_t *scenario,
                         sim_error_t *error)
{
    const sweep_t *sweep = variant->sweep;
    bool valid = scenario_read(scenario, variant->path, error);

    for (size_t i = 0; valid && i < list_count; i++) {
        valid = setting_apply(&sweep->lists[i].setting, sweep_value(sweep, variant->combination, i),
                              scenario, error);
    }
    valid = valid && check_devices(scenario, variant->output_folder, error);
    if (!valid) {
        scenario_free(scenario);
    }
    return valid;
}

static bool fails_alike(const variant_t *variant, size_t list_count, const sim_error_t *error)
{
    scenario_t scenario;
    sim_error_t other;

    if (read_variant(variant, list_count, &scenario, &other)) {
        scenario_free(&scenario);
        return false;
    }
    return strcmp(other.text, error->text) == 0;
}

/* Options are judged together, so the --set to blame is the one with which the error first arises.
 * If it arises with none, it is the file's own. */
static bool blame(const variant_t *variant, sim_error_t *error)
{
    size_t list_count = 0;

    while (list_count < variant->sweep->list_count && !fails_alike(variant, list_count, error)) {
        list_count++;
    }
    if (list_count != 0) {
        char *assignment = sweep_assignment(variant->sweep, variant->combination, list_count - 1);

        error_set(error, "--set %s: %s", assignment, error->text);
        free(assignment);
    }
    return false;
}

bool sweep_read_scenario(const sweep_t *sweep, size_t combination, const char *path,
                         const char *output_folder, scenario_t *scenario, sim_error_t *error)
{
    const variant_t variant = {sweep, combination, path,
                               output_folder != NULL ? output_folder : "."};

    if (sweep->list_count == 0) {
        return scenario_read(scenario, path, error);
    }
    return read_variant(&variant, sweep->list_count, scenario, error) || blame(&variant, error);
}

bool sweep_check(const sweep_t *sweep, const char *path, const char *output_folder,
                 sim_error_t *error)
{
    for (size_t combination = 0; combination < sweep_count(sweep); combination++) {
        scenario_t scenario;

        if (!sweep_read_scenario(sweep, combination, path, output_folder, &scenario, error)) {
            return false;
        }
        scenario_free(&scenario);
    }
    return true;
}

run_result_t sweep_run(const sweep_t *sweep, size_t combination, const char *path,
                       const run_options_t *options)
{
    run_result_t result = {.outcome = RUN_ERROR, .tick_ns = CHAN360_TICK_NS};
    scenario_t scenario;

    if (sweep_read_scenario(sweep, combination, path, options->output_folder, &scenario,
                            &result.cause)) {
        result = runner_run(&scenario, options);
        scenario_free(&scenario);
    }
    return result;
}
