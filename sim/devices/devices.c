#include "devices/devices.h"

#include <stdlib.h>
#include <string.h>

#include "devices/kind.h"
#include "devices/settings.h"
#include "support/input_file.h"
#include "support/memory.h"
#include "support/output_file.h"
#include "support/suggestion.h"

struct device {
    const device_kind_t *kind;
    chan360_device_t attachment;
    char *save_path; /* NULL: the medium is not saved */
};

static const device_kind_t *const KINDS[] = {&TAPE_KIND,    &READER_KIND,  &DISK_KIND,
                                             &PRINTER_KIND, &CONSOLE_KIND, &TEST_KIND};

enum {
    KIND_COUNT = sizeof KINDS / sizeof(const device_kind_t *),
};

static const device_kind_t *find_kind(const char *name, sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(name, strlen(name));

    for (size_t i = 0; i < KIND_COUNT; i++) {
        if (strcmp(KINDS[i]->name, name) == 0) {
            return KINDS[i];
        }
        suggestion_offer(&suggestion, KINDS[i]->name);
    }

    error_set(error, "there is no device kind '%s'; the kinds are %s", name, KINDS[0]->name);
    for (size_t i = 1; i < KIND_COUNT; i++) {
        error_set(error, "%s, %s", error->text, KINDS[i]->name);
    }
    suggestion_offer(&suggestion, "external");
    suggestion_tell(&suggestion, error);
    return NULL;
}

static bool plan_save(device_t *device, const device_settings_t *settings,
                      const char *output_folder, sim_error_t *error)
{
    const char *input = settings->source.path;

    if (settings->save_name == NULL) {
        return true;
    }
    device->save_path = output_file_path_in(output_folder, settings->save_name, error);
    if (device->save_path == NULL) {
        return false;
    }
    if (input != NULL && input_file_is_same(input, device->save_path)) {
        return error_set(error, "save=%s would overwrite the device's input; choose another name",
                         settings->save_name);
    }
    return true;
}

device_t *device_open(const scenario_device_t *declaration, bool real_timers,
                      const char *output_folder, sim_error_t *error)
{
    const device_kind_t *kind = find_kind(declaration->kind, error);
    device_settings_t settings;

    if (kind == NULL || !device_settings_read(&settings, kind, declaration, real_timers, error)) {
        return NULL;
    }
    void *state = kind->open(&settings.source, error);
    if (state == NULL) {
        return NULL;
    }

    device_t *device = memory_new(1, sizeof *device);
    device->kind = kind;
    device->attachment = (chan360_device_t){
        .ops = kind->ops,
        .state = state,
        .address = declaration->unit,
        .byte_ns = device_settings_byte_ns(&settings, kind, state),
        .overruns = settings.overruns,
        .suppressible = kind->suppressible,
        .short_busy = settings.short_busy,
        .multiplexes = settings.multiplexes,
        .waits_in_byte_mode = settings.waits_in_byte_mode,
        .is_wide = settings.is_wide,
        .lag_ns = settings.lag_ns,
    };
    if (!plan_save(device, &settings, output_folder, error)) {
        device_close(device);
        return NULL;
    }
    return device;
}

const sense_bit_t *device_sense_bits(const device_t *device)
{
    return device->kind->sense_bits;
}

const chan360_device_t *device_attachment(const device_t *device)
{
    return &device->attachment;
}

bool device_save(const device_t *device, sim_error_t *error)
{
    return device->save_path == NULL ||
           device->kind->save(device->attachment.state, device->save_path, error);
}

void device_close(device_t *device)
{
    if (device == NULL) {
        return;
    }
    device->kind->close(device->attachment.state);
    free(device->save_path);
    free(device);
}
