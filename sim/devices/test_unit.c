/* A unit that stands for no real device, and does what its script says. */
#include <stdlib.h>

#include "devices/kind.h"
#include "devices/operation.h"
#include "devices/test_script.h"
#include "support/memory.h"
#include "support/output_file.h"

enum {
    SENSE_SIZE = 1,
    COMMAND_OUTPUT = 0x01,  /* write and control have this bit */
    COMMAND_CONTROL = 0x03, /* and control has both of these */
};

static const uint8_t IDENTITY[SENSE_ID_SIZE] = {0xFF};

typedef struct {
    operation_t operation; /* first: see operation.h */
    test_script_t script;
    size_t next_step;
    size_t next_event;
    const test_step_t *step; /* NULL during sense and Sense ID */
    uint8_t *written;        /* all that came from the channel */
    size_t written_length;
    size_t written_capacity;
    size_t block_start; /* of the last block in `written` */
} test_unit_t;

static uint8_t present(test_unit_t *unit, uint8_t status)
{
    if (unit->step != NULL && (status & CHAN360_UNIT_CHECK) != 0) {
        unit->operation.sense[0] |= unit->step->sense;
    }
    return status;
}

static uint8_t initial_status(const test_step_t *step, uint8_t command)
{
    if (step->has_initial) {
        return step->initial;
    }
    return (command & COMMAND_CONTROL) == COMMAND_CONTROL ? step->ending : 0;
}

/* Whoever was busy says when it is free again, unless a control unit has done so in the same byte.
 */
uint8_t test_step_status_after(const test_step_t *step, uint8_t initial)
{
    if ((initial & CHAN360_BUSY) == 0) {
        return step->device_end;
    }
    if ((initial & CHAN360_STATUS_MODIFIER) == 0) {
        return CHAN360_DEVICE_END;
    }
    return (initial & CHAN360_CONTROL_UNIT_END) == 0 ? CHAN360_CONTROL_UNIT_END : 0;
}

static uint32_t length_of(const test_unit_t *unit, bool writes)
{
    const test_step_t *step = unit->step;
    const uint32_t length = step->echoes && !writes
                                ? (uint32_t)(unit->written_length - unit->block_start)
                                : step->length;

    return step->asks_retry && step->retry_after < length ? step->retry_after : length;
}

static chan360_device_start_t start_step(test_unit_t *unit, uint8_t command)
{
    const test_step_t *step = unit->step;
    operation_t *operation = &unit->operation;
    const bool writes = (command & COMMAND_OUTPUT) != 0;
    const uint8_t initial = present(unit, initial_status(step, command));

    if (initial != 0) {
        operation->ending.status = test_step_status_after(step, initial);
        operation->ending.delay_ns = operation->ending.status != 0 ? step->device_end_delay_ns : 0;
        return (chan360_device_start_t){.status = initial};
    }
    operation->ending = (chan360_device_end_t){step->ending, step->ending_delay_ns};
    operation->device_end = (chan360_device_end_t){step->device_end, step->device_end_delay_ns};
    unit->block_start = writes ? unit->written_length : unit->block_start;
    return (chan360_device_start_t){
        .direction = writes ? CHAN360_DATA_OUT : CHAN360_DATA_IN,
        .length = length_of(unit, writes),
        .delay_ns = step->data_delay_ns,
    };
}

static chan360_device_start_t test_start(void *device, uint8_t command)
{
    test_unit_t *unit = device;
    operation_t *operation = &unit->operation;

    operation_begin(operation, command);
    unit->step = NULL;
    if (command == CHAN360_COMMAND_SENSE) {
        return operation_send(operation, operation->sense, SENSE_SIZE);
    }
    if (command == CHAN360_COMMAND_SENSE_ID) {
        return operation_send(operation, IDENTITY, sizeof IDENTITY);
    }
    unit->step = &unit->script.steps[unit->next_step];
    if (unit->next_step + 1 < unit->script.step_count) {
        unit->next_step++;
    }
    return start_step(unit, command);
}

static uint8_t test_read(void *device)
{
    test_unit_t *unit = device;

    if (unit->step == NULL) {
        return operation_read(&unit->operation);
    }
    const byte_string_t *data = &unit->step->data;
    const uint32_t sent = unit->operation.sent++;

    if (unit->step->echoes) {
        return unit->written[unit->block_start + sent];
    }
    return data->length == 0 ? (uint8_t)sent : data->bytes[sent % data->length];
}

static void test_write(void *device, uint8_t byte)
{
    test_unit_t *unit = device;

    unit->written =
        memory_reserve(unit->written, &unit->written_capacity, unit->written_length + 1, 1);
    unit->written[unit->written_length++] = byte;
}

static chan360_device_end_t test_end(void *device)
{
    test_unit_t *unit = device;
    chan360_device_end_t ending = operation_end(&unit->operation);

    ending.status = present(unit, ending.status);
    return ending;
}

static chan360_device_end_t test_unsolicited(void *device, uint64_t time_ns)
{
    test_unit_t *unit = device;

    if (unit->next_event == unit->script.event_count) {
        return (chan360_device_end_t){0};
    }
    const test_event_t *event = &unit->script.events[unit->next_event];

    if (event->time_ns > time_ns) {
        return (chan360_device_end_t){.delay_ns = event->time_ns - time_ns};
    }
    unit->next_event++;
    if ((event->status & CHAN360_UNIT_CHECK) != 0) {
        unit->operation.sense[0] |= unit->script.steps[unit->next_step].sense;
    }
    return (chan360_device_end_t){.status = event->status};
}

static bool test_asks_retry(const void *device)
{
    const test_unit_t *unit = device;

    return unit->step != NULL && unit->step->asks_retry;
}

static uint64_t test_position(const void *device)
{
    const test_unit_t *unit = device;

    return unit->next_step;
}

static void *test_open(const medium_source_t *source, sim_error_t *error)
{
    if (source->path != NULL) {
        error_set(error, "a test unit reads no file; data= gives its bytes");
        return NULL;
    }
    test_unit_t *unit = memory_new(1, sizeof *unit);

    if (!test_script_read(&unit->script, source, error)) {
        free(unit);
        return NULL;
    }
    return unit;
}

static bool test_save(const void *device, const char *path, sim_error_t *error)
{
    const test_unit_t *unit = device;
    output_file_t file;

    if (!output_file_open(&file, path, error)) {
        return false;
    }
    if (unit->written_length != 0) {
        (void)fwrite(unit->written, 1, unit->written_length, file.stream);
    }
    return output_file_commit(&file, error);
}

static void test_close(void *device)
{
    test_unit_t *unit = device;

    test_script_free(&unit->script);
    free(unit->written);
    free(unit);
}

const test_script_t *test_unit_script(const void *state)
{
    const test_unit_t *unit = state;

    return &unit->script;
}

static const chan360_device_ops_t TEST_OPS = {
    .start = test_start,
    .read = test_read,
    .write = test_write,
    .end = test_end,
    .fault = operation_fault,
    .reset = operation_reset,
    .position = test_position,
    .unsolicited = test_unsolicited,
    .asks_retry = test_asks_retry,
};

const device_kind_t TEST_KIND = {
    .name = "test",
    .ops = &TEST_OPS,
    .options = OPTION_SAVE | OPTION_MODE | OPTION_WIDTH,
    .own_options = TEST_SCRIPT_OPTIONS,
    .open = test_open,
    .save = test_save,
    .close = test_close,
};
