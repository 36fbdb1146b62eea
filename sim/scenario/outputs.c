/* Keeps the files that a scenario writes apart from those that it reads. */
#include <stdlib.h>
#include <string.h>

#include "scenario/scenario.h"
#include "support/input_file.h"
#include "support/output_file.h"

bool scenario_reads(const scenario_t *scenario, const char *path)
{
    for (size_t i = 0; i < scenario->input_count; i++) {
        if (input_file_is_same(path, scenario->inputs[i])) {
            return true;
        }
    }
    return input_file_is_same(path, scenario->path);
}

static bool check_output(const scenario_t *scenario, const char *folder, const char *name,
                         sim_error_t *error)
{
    char *path = output_file_path_in(folder, name, error);

    if (path == NULL) {
        return false;
    }
    bool replaces_input = scenario_reads(scenario, path);
    free(path);
    return !replaces_input ||
           error_set(error, "%s is an input of this scenario; choose another name to write", name);
}

/* The name that `save=` gives, or NULL. */
static const char *save_name(const scenario_device_t *device)
{
    for (size_t i = 0; i < device->option_count; i++) {
        if (strcmp(device->options[i].name, "save") == 0) {
            return device->options[i].value;
        }
    }
    return NULL;
}

bool scenario_has_outputs(const scenario_t *scenario)
{
    bool writes = false;

    for (size_t i = 0; i < scenario->device_count; i++) {
        writes = writes || save_name(&scenario->devices[i]) != NULL;
    }
    for (size_t i = 0; i < scenario->statement_count; i++) {
        writes = writes || scenario->statements[i].path != NULL;
    }
    return writes;
}

static bool check_save(const scenario_t *scenario, const scenario_device_t *device,
                       const char *folder, sim_error_t *error)
{
    const char *name = save_name(device);

    if (name == NULL) {
        return true;
    }
    for (const scenario_device_t *earlier = scenario->devices; earlier < device; earlier++) {
        const char *earlier_name = save_name(earlier);

        if (earlier_name != NULL && strcmp(earlier_name, name) == 0) {
            return error_set(error, "the device on line %u is already saved to %s", earlier->line,
                             name);
        }
    }
    return check_output(scenario, folder, name, error);
}

bool scenario_check_outputs(const scenario_t *scenario, const char *output_folder,
                            sim_error_t *error)
{
    for (size_t i = 0; i < scenario->device_count; i++) {
        const scenario_device_t *device = &scenario->devices[i];

        if (!check_save(scenario, device, output_folder, error)) {
            return error_locate(error, scenario->path, device->line);
        }
    }
    for (size_t i = 0; i < scenario->statement_count; i++) {
        const statement_t *statement = &scenario->statements[i];

        if (statement->path != NULL &&
            !check_output(scenario, output_folder, statement->path, error)) {
            return error_locate(error, scenario->path, statement->line);
        }
    }
    return true;
}
