#include "runner/board_fit.h"

#include <string.h>

#include "runner/meanings.h"
#include "scenario/numbers.h"
#include "support/memory.h"

enum {
    CCW_COMMAND = 0,
    CCW_DATA_ADDRESS = 1,
    CCW_FLAGS = 4,
    CCW_COUNT = 6,
    ADDRESS_SIZE = 3,
    COUNT_SIZE = 2,
    COMMAND_CLASS = 0x0F,
};

typedef struct {
    board_fit_t *fit;
    const scenario_t *scenario;
    const machine_t *machine;
    const run_board_t *request;
    const board_identity_t *board;
    sim_error_t *error;
} fitter_t;

static bool is_kind(const scenario_device_t *device, const char *kind)
{
    return strcmp(device->kind, kind) == 0;
}

scenario_t board_fit_modelled(const scenario_t *scenario)
{
    scenario_t copy = *scenario;

    copy.devices = memory_new(scenario->device_count, sizeof *copy.devices);
    copy.device_count = 0;
    for (size_t i = 0; i < scenario->device_count; i++) {
        if (!externals_is_kind(&scenario->devices[i])) {
            copy.devices[copy.device_count++] = scenario->devices[i];
        }
    }
    return copy;
}

/* Channels */

static bool is_plain(const scenario_channel_t *channel)
{
    const chan360_jumpers_t *jumpers = &channel->jumpers;

    return strcmp(channel->model, "2860") == 0 && !jumpers->manual_timing &&
           !jumpers->indirect_addressing && !jumpers->prefixing && !jumpers->high_speed_priority &&
           !jumpers->fault_locating && !jumpers->metering &&
           jumpers->storage_model == CHAN360_MODEL_65;
}

static bool fit_channel(const fitter_t *fitter)
{
    const scenario_t *scenario = fitter->scenario;
    bool found = false;

    for (uint8_t number = 0; number < (uint8_t)CHAN360_MAX_CHANNELS; number++) {
        const scenario_channel_t *channel = &scenario->channels[number];

        if (channel->line == 0) {
            continue;
        }
        if (found || !is_plain(channel)) {
            error_set(fitter->error, "the board has one channel, a 2860 with no optional feature");
            return error_locate(fitter->error, scenario->path, channel->line);
        }
        found = true;
        fitter->fit->channel = number;
        fitter->fit->real_timers = channel->jumpers.real_timers;
    }
    return true;
}

/* Devices */

static unsigned address_of(const scenario_device_t *device)
{
    return (unsigned)device->channel * (UINT8_MAX + 1) + device->unit;
}

static bool is_swapped(const run_board_t *request, const scenario_device_t *device)
{
    for (size_t i = 0; i < request->external_count; i++) {
        if (request->externals[i] == address_of(device)) {
            return true;
        }
    }
    return false;
}

static bool fit_device(const fitter_t *fitter, const scenario_device_t *device)
{
    board_fit_t *fit = fitter->fit;
    sim_error_t *error = fitter->error;
    const bool is_external = externals_is_kind(device);

    if (is_external && (device->path != NULL || device->scratch || device->option_count != 0)) {
        return error_set(error, "an external device takes no file and no option");
    }
    if (is_external || is_swapped(fitter->request, device)) {
        fit->has_gear = true;
        fit->real_timers = true;
        return fitter->board->has_pins ||
               error_set(error, "this board has too few pins for a cable, and so no external gear");
    }
    if (!is_kind(device, "test")) {
        return error_set(error,
                         "the board has no %s; for a real one on its cable, give --external %X%02X",
                         device->kind, device->channel, device->unit);
    }
    if (fit->has_unit) {
        return error_set(error, "the board has only one test unit");
    }
    for (size_t i = 0; i < device->option_count; i++) {
        if (strcmp(device->options[i].name, "save") == 0) {
            return error_set(error, "the built-in unit cannot save; data=echo reads a block back");
        }
    }
    fit->has_unit = true;
    return unit_settings_make(&fit->unit,
                              machine_device(fitter->machine, device->channel, device->unit),
                              fitter->board->tick_ns, error);
}

static bool is_declared(const scenario_t *scenario, unsigned address)
{
    for (size_t i = 0; i < scenario->device_count; i++) {
        if (address_of(&scenario->devices[i]) == address) {
            return true;
        }
    }
    return false;
}

static bool fit_devices(const fitter_t *fitter)
{
    const scenario_t *scenario = fitter->scenario;

    for (size_t i = 0; i < fitter->request->external_count; i++) {
        if (!is_declared(scenario, fitter->request->externals[i])) {
            return error_set(fitter->error, "%s: --external %03X: the scenario has no such device",
                             scenario->path, fitter->request->externals[i]);
        }
    }
    for (size_t i = 0; i < scenario->device_count; i++) {
        if (!fit_device(fitter, &scenario->devices[i])) {
            return error_locate(fitter->error, scenario->path, scenario->devices[i].line);
        }
    }
    return true;
}

/* Statements */

/* Beyond the scenario's own storage an address is invalid on the board too, as it should be. */
static bool has_addresses(const fitter_t *fitter, uint32_t first, uint32_t length)
{
    const uint32_t size = fitter->fit->storage_size;
    const uint32_t lacking = first > size ? first : size;

    return first + length <= size || lacking >= fitter->scenario->storage_size ||
           error_set(fitter->error, "location %X is beyond the board's storage, which ends at %X",
                     lacking, size - 1);
}

static bool has_area(const fitter_t *fitter, const uint8_t *ccw)
{
    const uint8_t command = ccw[CCW_COMMAND] & COMMAND_CLASS;
    const bool only_first =
        command == CHAN360_COMMAND_TIC || command == CHAN360_COMMAND_READ_BACKWARD;

    return (ccw[CCW_FLAGS] & CHAN360_FLAG_SKIP) != 0 ||
           has_addresses(fitter, (uint32_t)number_load(ccw + CCW_DATA_ADDRESS, ADDRESS_SIZE),
                         only_first ? 1 : (uint32_t)number_load(ccw + CCW_COUNT, COUNT_SIZE));
}

static bool fit_statement(const fitter_t *fitter, const statement_t *statement)
{
    switch (statement->kind) {
    case STATEMENT_STORE:
    case STATEMENT_FILL:
    case STATEMENT_DUMP:
    case STATEMENT_EXPECT_MEM:
        return has_addresses(fitter, statement->address, statement->length) &&
               (!statement->is_ccw || has_area(fitter, statement->bytes));
    case STATEMENT_KEY:
        return has_addresses(fitter, statement->address, 1);
    case STATEMENT_WAIT:
    case STATEMENT_RUN:
        return statement->time_ns <= fitter->board->longest_ns ||
               error_set(fitter->error, "the board times at most %s",
                         meaning_of_time(fitter->board->longest_ns).text);
    case STATEMENT_DRAIN:
    case STATEMENT_CPU:
    case STATEMENT_SET:
    case STATEMENT_PRESS:
    case STATEMENT_FAULT:
    case STATEMENT_STORAGE_FAULT:
    case STATEMENT_EXPECT_SIGNAL:
    case STATEMENT_EXPECT_PULSES:
    case STATEMENT_EXPECT_INTERVAL:
    case STATEMENT_EXPECT_VIOLATION:
    case STATEMENT_EXPECT_ORACLE:
        return error_set(fitter->error,
                         "this statement reaches inside a simulation, and cannot run on a board");
    default:
        return true;
    }
}

bool board_fit(board_fit_t *fit, const scenario_t *scenario, const machine_t *machine,
               const run_board_t *request, const board_identity_t *board, sim_error_t *error)
{
    const fitter_t fitter = {fit, scenario, machine, request, board, error};

    *fit = (board_fit_t){
        .storage_size = scenario->storage_size < board->storage_size ? scenario->storage_size
                                                                     : board->storage_size,
    };
    if (!fit_channel(&fitter) || !fit_devices(&fitter)) {
        return false;
    }
    for (size_t i = 0; i < scenario->statement_count; i++) {
        if (!fit_statement(&fitter, &scenario->statements[i])) {
            return error_locate(error, scenario->path, scenario->statements[i].line);
        }
    }
    return true;
}
