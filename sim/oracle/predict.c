#include "oracle/predict.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/layout.h"
#include "oracle/operate.h"
#include "oracle/reach.h"
#include "oracle/referee.h"
#include "support/memory.h"

/* A program that has been started, and whose interruption has yet to be taken. */
typedef struct {
    bool is_pending;
    bool may_burst; /* on a multiplex interface */
    csw_t csw;
    reach_t reach;
} started_t;

typedef struct {
    const scenario_t *scenario;
    const statement_t *statement;
    prediction_listener_t *listener;
    prediction_t *prediction;
    sim_error_t *error;
    bool is_stuck;

    storage_t storage;
    unit_t *units; /* these two: for each device, in the scenario's order */
    started_t *started;
    oracle_cells_t cells;
    uint8_t condition_code;
    unsigned interrupter;
} predictor_t;

static unsigned device_address(unsigned channel, unsigned unit)
{
    return channel << BYTE_BITS | unit;
}

static void tell(const predictor_t *predictor, predicted_t kind, const sim_error_t *text)
{
    predictor->prediction->failed = predictor->prediction->failed || kind == PREDICTED_FAILURE;
    predictor->listener(predictor->scenario, predictor->statement->line, kind, text->text);
}

static bool get_stuck(predictor_t *predictor, const sim_error_t *text)
{
    tell(predictor, PREDICTED_FAILURE, text);
    predictor->is_stuck = true;
    return true;
}

static bool needs_time(const predictor_t *predictor, const char *reason)
{
    return error_set(predictor->error, "the oracle knows no time, and %s", reason);
}

/* The statement's; NULL if there is none. */
static unit_t *addressed_unit(const predictor_t *predictor)
{
    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        const scenario_device_t *device = &predictor->scenario->devices[i];

        if (device->channel == predictor->statement->channel &&
            device->unit == predictor->statement->unit) {
            return &predictor->units[i];
        }
    }
    return NULL;
}

static layout_t layout_at(const predictor_t *predictor, uint8_t channel)
{
    return layout_of(&predictor->scenario->channels[channel]);
}

/* The program that occupies the subchannel of a unit; NULL if there is none. */
static const started_t *occupant(const predictor_t *predictor, uint8_t channel, uint8_t unit)
{
    const layout_t layout = layout_at(predictor, channel);

    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        const scenario_device_t *device = &predictor->scenario->devices[i];

        if (predictor->started[i].is_pending && device->channel == channel &&
            layout_shares_subchannel(&layout, device->unit, unit)) {
            return &predictor->started[i];
        }
    }
    return NULL;
}

static started_t *started_on(const predictor_t *predictor, const unit_t *unit)
{
    return &predictor->started[unit - predictor->units];
}

/* Whether the statement's unit is on a multiplex interface. */
static bool is_multiplex(const predictor_t *predictor)
{
    const layout_t layout = layout_at(predictor, predictor->statement->channel);

    return layout_is_multiplex(&layout, layout_interface(&layout, predictor->statement->unit));
}

static bool is_installed(const predictor_t *predictor)
{
    const layout_t layout = layout_at(predictor, predictor->statement->channel);

    return layout_interface(&layout, predictor->statement->unit) < layout.interfaces;
}

static layout_t addressed_layout(const predictor_t *predictor)
{
    return layout_at(predictor, predictor->statement->channel);
}

static program_setting_t setting_of(predictor_t *predictor)
{
    return (program_setting_t){&predictor->storage, addressed_layout(predictor).has_ida,
                               &predictor->cells};
}

/* Instructions */

/* `csw` is NULL unless its status is stored. */
static bool answer(predictor_t *predictor, const char *name, uint8_t code, const csw_t *csw)
{
    const statement_t *statement = predictor->statement;
    sim_error_t text;

    predictor->condition_code = code;
    if (statement->kind == STATEMENT_TCH || statement->kind == STATEMENT_STIDC) {
        error_set(&text, "%s %X: cc %u", name, statement->channel, code);
    } else {
        error_set(&text, "%s %X%02X: cc %u", name, statement->channel, statement->unit, code);
    }
    if (csw != NULL) {
        const csw_t stored = csw_status_portion(csw, &predictor->storage);

        csw_store(&stored, &predictor->storage);
        error_set(&text, "%s, CSW %s", text.text, csw_text(&stored).text);
    }
    tell(predictor, PREDICTED_RESULT, &text);
    return true;
}

static bool races(const predictor_t *predictor, const reach_t *reach)
{
    bool found = reach_overwrites(reach, reach, AREA_LIST);

    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        const reach_t *other = &predictor->started[i].reach;

        found = found || (other != reach && (reach_overwrites(reach, other, AREA_ANY) ||
                                             reach_overwrites(other, reach, AREA_ANY)));
    }
    return found;
}

static bool start_io(predictor_t *predictor, unit_t *unit)
{
    started_t *started = started_on(predictor, unit);
    program_t program;

    program_start(&program, setting_of(predictor));
    reach_add(&started->reach, &program);
    if (races(predictor, &started->reach)) {
        return needs_time(predictor, "input may land in storage that is in use");
    }
    if (unit->has_own_rate && !addressed_layout(predictor).checks_first &&
        reach_chains_input(&started->reach)) {
        return needs_time(predictor, "at this rate there may be a chaining check");
    }

    const operated_t outcome = operate(&program, unit);
    if (outcome == OPERATED_WITHOUT_END) {
        return needs_time(predictor, "this program does not end by itself");
    }
    if (program.pci_flags != 0) {
        return needs_time(predictor, "a PCI may come before the ending or with it");
    }
    started->csw = program_csw(&program);
    if (outcome == OPERATED_AT_ONCE) {
        started->reach.count = 0;
        return answer(predictor, "sio", CC_STORED, &started->csw);
    }
    started->is_pending = true;
    started->may_burst =
        is_multiplex(predictor) && (unit->is_tape || program.ccws_used > 1 ||
                                    addressed_layout(predictor).is_block_multiplexer);
    return answer(predictor, "sio", CC_AVAILABLE, NULL);
}

static bool is_owed_on(const predictor_t *predictor, uint8_t channel)
{
    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        if (predictor->scenario->devices[i].channel == channel &&
            (predictor->started[i].is_pending || predictor->units[i].owed != 0)) {
            return true;
        }
    }
    return false;
}

static bool may_meet_burst(const predictor_t *predictor)
{
    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        if (predictor->scenario->devices[i].channel == predictor->statement->channel &&
            predictor->started[i].is_pending && predictor->started[i].may_burst) {
            return is_multiplex(predictor);
        }
    }
    return false;
}

/* Most channels find a bad CAW or CCW before they look for the device. */
static bool address_nobody(predictor_t *predictor, const char *name)
{
    program_t program = {0};

    if (predictor->statement->kind == STATEMENT_SIO && addressed_layout(predictor).checks_first) {
        program_start(&program, setting_of(predictor));
    }
    if (program.checks == 0) {
        return answer(predictor, name, CC_NOT_OPERATIONAL, NULL);
    }

    csw_t csw = program_csw(&program);
    csw.unknown[FIELD_CHANNEL_STATUS] = csw.bytes[FIELD_CHANNEL_STATUS] & CSW_PCI;
    return answer(predictor, name, CC_STORED, &csw);
}

static bool test_channel(predictor_t *predictor)
{
    const uint8_t channel = predictor->statement->channel;

    if (is_owed_on(predictor, channel)) {
        return needs_time(predictor, "the interruption may or may not be pending yet");
    }
    return answer(
        predictor, "tch",
        predictor->scenario->channels[channel].line != 0 ? CC_AVAILABLE : CC_NOT_OPERATIONAL, NULL);
}

static bool store_channel_id(predictor_t *predictor)
{
    const layout_t layout = addressed_layout(predictor);

    if (!layout.is_system_370) {
        return answer(predictor, "stidc", CC_NOT_OPERATIONAL, NULL);
    }
    layout_store_id(&layout, &predictor->storage);
    return answer(predictor, "stidc", CC_AVAILABLE, NULL);
}

static bool address_device(predictor_t *predictor, const char *name)
{
    const statement_t *statement = predictor->statement;
    const started_t *started = occupant(predictor, statement->channel, statement->unit);
    const csw_t no_status = csw_of_status(0, 0);
    unit_t *unit = addressed_unit(predictor);

    if (!is_installed(predictor)) {
        return answer(predictor, name, CC_NOT_OPERATIONAL, NULL);
    }
    if (started != NULL) {
        const bool is_its_own = unit != NULL && started == started_on(predictor, unit);
        const bool is_busy_anyway =
            statement->kind == STATEMENT_SIO || (statement->kind == STATEMENT_TIO && !is_its_own);

        return is_busy_anyway ? answer(predictor, name, CC_BUSY, NULL)
                              : needs_time(predictor, "the program may or may not have ended");
    }
    if (may_meet_burst(predictor)) {
        return needs_time(predictor, "the channel may or may not be in burst mode");
    }
    if (unit == NULL) {
        return address_nobody(predictor, name);
    }
    if (unit->owed != 0) {
        return needs_time(predictor, "the device may or may not have ended");
    }
    if (statement->kind == STATEMENT_SIO) {
        return start_io(predictor, unit);
    }
    return statement->kind == STATEMENT_TIO ? answer(predictor, name, CC_AVAILABLE, NULL)
                                            : answer(predictor, name, CC_STORED, &no_status);
}

/* Interruptions, resets and IPL */

/* A device's status waits for its own ending, and on a selector for any. */
static bool may_interrupt(const predictor_t *predictor, size_t index)
{
    const scenario_device_t *device = &predictor->scenario->devices[index];
    const bool is_held_up = layout_at(predictor, device->channel).pool == 0 &&
                            occupant(predictor, device->channel, device->unit) != NULL;

    return predictor->started[index].is_pending ||
           (predictor->units[index].owed != 0 && !is_held_up);
}

static bool take_interruption(predictor_t *predictor)
{
    const scenario_t *scenario = predictor->scenario;
    size_t source = 0;
    unsigned sources = 0;
    sim_error_t text;

    for (size_t i = 0; i < scenario->device_count; i++) {
        if (may_interrupt(predictor, i)) {
            source = i;
            sources++;
        }
    }
    if (sources > 1) {
        return needs_time(predictor, "several interruptions may come first");
    }
    if (sources == 0) {
        error_set(&text, "wait is stuck: no interruption is due");
        return get_stuck(predictor, &text);
    }

    const scenario_device_t *device = &scenario->devices[source];
    started_t *started = &predictor->started[source];
    if (!started->is_pending) {
        started->csw = csw_of_status(predictor->units[source].owed, 0);
        predictor->units[source].owed = 0;
    }
    started->is_pending = false;
    started->reach.count = 0;
    csw_store(&started->csw, &predictor->storage);
    predictor->interrupter = device_address(device->channel, device->unit);
    error_set(&text, "interruption from %03X, CSW %s", predictor->interrupter,
              csw_text(&started->csw).text);
    tell(predictor, PREDICTED_RESULT, &text);
    return true;
}

static bool reset(predictor_t *predictor)
{
    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        if (predictor->started[i].is_pending) {
            return needs_time(predictor, "the reset may cut a program short");
        }
        predictor->units[i].owed = 0;
        predictor->units[i].causes = 0;
    }
    return true;
}

static bool load_program(predictor_t *predictor)
{
    const uint8_t device[] = {predictor->statement->channel, predictor->statement->unit};
    const unsigned address = device_address(device[0], device[1]);
    unit_t *unit = addressed_unit(predictor);
    program_t program;
    sim_error_t text;

    if (unit == NULL || !is_installed(predictor)) {
        error_set(&text, "ipl %03X fails: there is no such device", address);
        return get_stuck(predictor, &text);
    }
    program_start_loading(&program, setting_of(predictor));
    if (operate(&program, unit) == OPERATED_WITHOUT_END) {
        return needs_time(predictor, "this program does not end by itself");
    }
    if (program.checks != 0 || (program.unit_status & UNIT_UNUSUAL) != 0) {
        error_set(&text, "ipl %03X fails with status %02X%02X at the CCW at %06X", address,
                  program.unit_status, program.checks, program.ccw_address);
        return get_stuck(predictor, &text);
    }
    storage_store(&predictor->storage, IPL_DEVICE_AT, device, sizeof device);
    error_set(&text, "ipl %03X: PSW %08X %08X", address,
              storage_fetch(&predictor->storage, 0, WORD_BYTES),
              storage_fetch(&predictor->storage, WORD_BYTES, WORD_BYTES));
    tell(predictor, PREDICTED_RESULT, &text);
    return true;
}

/* Expectations */

static bool conclude_expectation(predictor_t *predictor, bool holds, const sim_error_t *otherwise)
{
    predictor->prediction->expectations++;
    if (holds) {
        predictor->prediction->held++;
    } else {
        tell(predictor, PREDICTED_FAILURE, otherwise);
    }
    return true;
}

static bool expect_storage(predictor_t *predictor)
{
    const statement_t *expected = predictor->statement;
    const uint8_t *bytes = predictor->storage.bytes + expected->address;
    const uint8_t *unknown = predictor->storage.unknown + expected->address;
    bool is_uncertain = false;
    sim_error_t text;

    for (uint32_t i = 0; i < expected->length; i++) {
        if (((bytes[i] ^ expected->bytes[i]) & expected->mask[i] & ~unknown[i]) != 0) {
            error_set(&text, "expected %02X at %06X, but the oracle gives %02X", expected->bytes[i],
                      expected->address + i, bytes[i]);
            return conclude_expectation(predictor, false, &text);
        }
        is_uncertain = is_uncertain || (expected->mask[i] & unknown[i]) != 0;
    }
    error_set(&text, "this expectation covers bits that the architecture leaves unpredictable");
    if (is_uncertain) {
        predictor->prediction->uncertain++;
        tell(predictor, PREDICTED_REMARK, &text);
    }
    return conclude_expectation(predictor, true, &text);
}

static bool expect_code(predictor_t *predictor)
{
    const uint8_t expected = predictor->statement->value;
    sim_error_t text;

    error_set(&text, "expected cc %u, but the oracle gives cc %u", expected,
              predictor->condition_code);
    return conclude_expectation(predictor, expected == predictor->condition_code, &text);
}

static bool expect_device(predictor_t *predictor)
{
    const unsigned expected =
        device_address(predictor->statement->channel, predictor->statement->unit);
    sim_error_t text;

    error_set(&text, "expected device %03X, but the oracle gives %03X", expected,
              predictor->interrupter);
    return conclude_expectation(predictor, expected == predictor->interrupter, &text);
}

/* Statements */

static bool is_at_rest(const predictor_t *predictor, unsigned kinds, uint32_t address,
                       uint32_t length)
{
    for (size_t i = 0; i < predictor->scenario->device_count; i++) {
        if (reach_touches(&predictor->started[i].reach, kinds, address, length)) {
            return needs_time(predictor, "a program may be using this storage");
        }
    }
    return true;
}

static bool store(predictor_t *predictor)
{
    const statement_t *statement = predictor->statement;

    for (uint32_t i = 0; i < statement->length; i++) {
        storage_store(&predictor->storage, statement->address + i,
                      statement->kind == STATEMENT_FILL ? &statement->value : &statement->bytes[i],
                      1);
    }
    return is_at_rest(predictor, AREA_ANY, statement->address, statement->length);
}

static bool set_key(predictor_t *predictor)
{
    const statement_t *statement = predictor->statement;
    const uint32_t block = statement->address / BLOCK_BYTES;

    predictor->storage.keys[block] = (block_key_t){statement->value, statement->fetch_protected};
    return is_at_rest(predictor, AREA_ANY, block * BLOCK_BYTES, BLOCK_BYTES);
}

static bool execute(predictor_t *predictor, const statement_t *statement)
{
    predictor->statement = statement;
    switch (statement->kind) {
    case STATEMENT_STORE:
    case STATEMENT_FILL:
        return store(predictor);
    case STATEMENT_KEY:
        return set_key(predictor);
    case STATEMENT_SIO:
        return address_device(predictor, "sio");
    case STATEMENT_TIO:
        return address_device(predictor, "tio");
    case STATEMENT_HIO:
        return address_device(predictor, "hio");
    case STATEMENT_TCH:
        return test_channel(predictor);
    case STATEMENT_STIDC:
        return store_channel_id(predictor);
    case STATEMENT_IPL:
        return reset(predictor) && load_program(predictor);
    case STATEMENT_RESET:
        return reset(predictor);
    case STATEMENT_WAIT:
        return take_interruption(predictor);
    case STATEMENT_RUN:
        return needs_time(predictor, "so cannot let it pass");
    case STATEMENT_EXPECT_CC:
        return expect_code(predictor);
    case STATEMENT_EXPECT_DEVICE:
        return expect_device(predictor);
    case STATEMENT_EXPECT_CSW:
    case STATEMENT_EXPECT_MEM:
        return is_at_rest(predictor, AREA_TARGET, statement->address, statement->length) &&
               expect_storage(predictor);
    case STATEMENT_DUMP:
    case STATEMENT_WAIVE:
    case STATEMENT_EXPECT_ORACLE:
        return true;
    default:
        return error_set(predictor->error,
                         "the oracle alone cannot do this statement; try `chan360 run --oracle`");
    }
}

static bool execute_all(predictor_t *predictor)
{
    const scenario_t *scenario = predictor->scenario;

    for (size_t i = 0; i < scenario->device_count; i++) {
        if (!unit_open(&predictor->units[i], &scenario->devices[i], predictor->error)) {
            return error_locate(predictor->error, scenario->path, scenario->devices[i].line);
        }
    }
    for (size_t i = 0; i < scenario->statement_count && !predictor->is_stuck; i++) {
        const bool is_done =
            execute(predictor, &scenario->statements[i]) &&
            (!predictor->storage.guessed ||
             error_set(predictor->error, "the program uses unpredictable bits of a CSW"));

        if (!is_done) {
            return error_locate(predictor->error, scenario->path, scenario->statements[i].line);
        }
    }
    return true;
}

bool predict(const scenario_t *scenario, prediction_listener_t *listener, prediction_t *prediction,
             sim_error_t *error)
{
    *prediction = (prediction_t){0};
    if (!referee_covers(scenario, error)) {
        return false;
    }

    predictor_t predictor = {
        .scenario = scenario,
        .listener = listener,
        .prediction = prediction,
        .error = error,
        .units = memory_new(scenario->device_count + 1, sizeof(unit_t)),
        .started = memory_new(scenario->device_count + 1, sizeof(started_t)),
    };
    storage_open(&predictor.storage, scenario->storage_size, NULL);

    const bool is_predicted = execute_all(&predictor);
    for (size_t i = 0; i < scenario->device_count; i++) {
        unit_close(&predictor.units[i]);
        reach_free(&predictor.started[i].reach);
    }
    free(predictor.units);
    free(predictor.started);
    storage_close(&predictor.storage);
    return is_predicted;
}
