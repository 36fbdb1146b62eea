#include "runner/machine.h"

#include <stdlib.h>

#include "support/memory.h"
#include "support/suggestion.h"

const chan360_channel_kind_t *machine_find_kind(const char *model, sim_error_t *error)
{
    const chan360_channel_kind_t *kind = chan360_find_kind(model);

    if (kind == NULL) {
        error_set(error, "there is no channel model '%s'; this program has %s", model,
                  chan360_channel_kinds[0]->name);
        for (size_t i = 1; chan360_channel_kinds[i] != NULL; i++) {
            error_set(error, "%s, %s", error->text, chan360_channel_kinds[i]->name);
        }
        suggest_model(model, error);
    }
    return kind;
}

static bool check_tick(const chan360_channel_kind_t *kind, sim_error_t *error)
{
    if (chan360_kind_can_run(kind)) {
        return true;
    }
    return error_set(error,
                     "the %s needs a tick of at most %u ns, and this chan360 was built with %d; "
                     "build it with `make TICK=%u`",
                     kind->name, kind->longest_tick_ns, CHAN360_TICK_NS, kind->longest_tick_ns);
}

/* `dealt` counts the groups of subchannels that lower channels have. */
static bool deal_subchannels(chan360_jumpers_t *jumpers, uint8_t *dealt, sim_error_t *error)
{
    const unsigned wanted = jumpers->pool_groups * (unsigned)CHAN360_POOL_GROUP;
    const unsigned left = CHAN360_POOL_SIZE - *dealt * (unsigned)CHAN360_POOL_GROUP;

    if (wanted > left) {
        return error_set(error,
                         "this channel needs %u subchannels, but the lower channels leave %u of "
                         "the %d; give some multiplexers subchannels=64 or subchannels=128",
                         wanted, left, CHAN360_POOL_SIZE);
    }
    jumpers->pool_origin = wanted != 0 ? *dealt : 0;
    *dealt = (uint8_t)(*dealt + jumpers->pool_groups);
    return true;
}

static bool add_channels(machine_t *machine, sim_error_t *error)
{
    const scenario_t *scenario = machine->scenario;
    uint8_t groups_dealt = 0;

    for (uint8_t number = 0; number < (uint8_t)CHAN360_MAX_CHANNELS; number++) {
        const scenario_channel_t *channel = &scenario->channels[number];
        chan360_jumpers_t jumpers = channel->jumpers;

        if (channel->line == 0) {
            continue;
        }

        const chan360_channel_kind_t *kind = machine_find_kind(channel->model, error);
        if (kind == NULL || !check_tick(kind, error) ||
            !deal_subchannels(&jumpers, &groups_dealt, error)) {
            return error_locate(error, scenario->path, channel->line);
        }
        machine->kinds[number] = kind;
        jumpers.channel_type = kind->type;
        chan360_system_add_channel(&machine->system, number, jumpers);
        chan360_system_set_interfaces(&machine->system, number, kind);
        chan360_system_set_cable(&machine->system, number, channel->cable_ns);
    }
    return true;
}

static bool check_width(const device_t *device, const chan360_jumpers_t *jumpers,
                        sim_error_t *error)
{
    return !device_attachment(device)->is_wide || jumpers->two_byte_interface ||
           error_set(error,
                     "width=2 needs a channel with the option two-byte, which a 470 can have");
}

static bool add_device(machine_t *machine, size_t index, const char *output_folder,
                       sim_error_t *error)
{
    const scenario_device_t *declaration = &machine->scenario->devices[index];
    const chan360_jumpers_t *jumpers = &machine->scenario->channels[declaration->channel].jumpers;
    device_t *device = device_open(declaration, jumpers->real_timers, output_folder, error);

    machine->devices[index] = device;
    return device != NULL && check_width(device, jumpers, error) &&
           chan360_system_add_unit(&machine->system, declaration->channel, &machine->units[index],
                                   device_attachment(device));
}

static bool add_external(machine_t *machine, size_t index, sim_error_t *error)
{
    const scenario_device_t *declaration = &machine->scenario->devices[index];
    const chan360_external_t *external = externals_add(&machine->externals, declaration, error);

    return external != NULL && chan360_system_add_external(&machine->system, declaration->channel,
                                                           &machine->units[index], external);
}

static bool add_devices(machine_t *machine, const char *output_folder, sim_error_t *error)
{
    const scenario_t *scenario = machine->scenario;

    for (size_t i = 0; i < scenario->device_count; i++) {
        const bool added = externals_is_kind(&scenario->devices[i])
                               ? add_external(machine, i, error)
                               : add_device(machine, i, output_folder, error);

        if (!added) {
            return error_locate(error, scenario->path, scenario->devices[i].line);
        }
    }
    return true;
}

machine_t *machine_open(const scenario_t *scenario, const char *output_folder, sim_error_t *error)
{
    const uint32_t size = scenario->storage_size;
    machine_t *machine = memory_new(1, sizeof *machine);

    machine->scenario = scenario;
    machine->devices = memory_new(scenario->device_count, sizeof(device_t *));
    machine->units = memory_new(scenario->device_count, sizeof *machine->units);
    machine->faults = memory_new(scenario->statement_count, sizeof *machine->faults);
    chan360_system_init(&machine->system, memory_new(size, sizeof(uint8_t)),
                        memory_new(CHAN360_KEY_COUNT(size), sizeof(chan360_key_t)), size,
                        scenario->storage_cycle_ns);
    machine->system.storage.bad_parity = memory_new(size / CHAN360_DOUBLEWORD, sizeof(uint8_t));
    if (!add_channels(machine, error) || !add_devices(machine, output_folder, error)) {
        machine_close(machine);
        return NULL;
    }
    return machine;
}

const device_t *machine_device(const machine_t *machine, uint8_t channel, uint8_t unit)
{
    const scenario_t *scenario = machine->scenario;

    for (size_t i = 0; i < scenario->device_count; i++) {
        if (scenario->devices[i].channel == channel && scenario->devices[i].unit == unit) {
            return machine->devices[i];
        }
    }
    return NULL;
}

bool machine_save(const machine_t *machine, sim_error_t *error)
{
    const scenario_t *scenario = machine->scenario;

    for (size_t i = 0; i < scenario->device_count; i++) {
        if (machine->devices[i] != NULL && !device_save(machine->devices[i], error)) {
            return error_locate(error, scenario->path, scenario->devices[i].line);
        }
    }
    return true;
}

void machine_close(machine_t *machine)
{
    for (size_t i = 0; i < machine->scenario->device_count; i++) {
        device_close(machine->devices[i]);
    }
    externals_free(&machine->externals);
    free(machine->devices);
    free(machine->units);
    free(machine->faults);
    free(machine->system.storage.bad_parity);
    free(machine->system.storage.bytes);
    free(machine->system.storage.keys);
    free(machine);
}
