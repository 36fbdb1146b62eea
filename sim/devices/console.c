/* A 3215 console, and an operator who presses the request key for each line of a file. A line that
 * is read is printed too. */
#include <stdlib.h>

#include "devices/kind.h"
#include "devices/operation.h"
#include "devices/settings.h"
#include "media/paper.h"
#include "media/typing.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    COMMAND_WRITE = 0x01,
    COMMAND_WRITE_AND_RETURN = 0x09,
    COMMAND_READ = 0x0A,
    COMMAND_ALARM = 0x0B,
};

enum {
    SENSE_SIZE = 1,
    EBCDIC_NEW_LINE = 0x15,
    CHARACTERS_PER_SECOND = 85,
};

/* The 3215 did not know Sense ID, which the interface standard asks of every device. */
static const uint8_t IDENTITY[SENSE_ID_SIZE] = {0xFF, 0x32, 0x15, 0x00, 0x32, 0x15, 0x00};

static const own_option_t CONSOLE_OPTIONS[] = {{"pause", "TIME"}, {NULL, NULL}};

/* How far the operator is with the next line. */
typedef enum {
    OPERATOR_UNAWARE,
    OPERATOR_PAUSING,
    OPERATOR_HAS_ASKED,
} operator_step_t;

typedef struct {
    operation_t operation; /* first: see operation.h */
    uint8_t command;

    typing_t typing;
    size_t lines_read;
    operator_step_t operator_step;
    uint64_t pause_ns;
    uint64_t request_ns; /* when the pause is over */

    uint8_t *printed; /* with a new-line character for each carrier return */
    size_t printed_length;
    size_t printed_capacity;
    bool return_follows;
} console_t;

static void console_write(void *device, uint8_t byte)
{
    console_t *console = device;

    console->printed = memory_reserve(console->printed, &console->printed_capacity,
                                      console->printed_length + 1, 1);
    console->printed[console->printed_length++] = byte;
}

/* With nothing left to say, the operator presses the cancel key. */
static chan360_device_start_t read_line(console_t *console)
{
    if (console->lines_read == console->typing.count) {
        return operation_send_nothing(&console->operation, CHAN360_UNIT_EXCEPTION);
    }
    const typed_line_t *line = &console->typing.lines[console->lines_read++];

    console->operator_step = OPERATOR_UNAWARE;
    console->return_follows = true;
    return operation_send(&console->operation, line->bytes, (uint32_t)line->length);
}

static chan360_device_start_t console_start(void *device, uint8_t command)
{
    console_t *console = device;
    operation_t *operation = &console->operation;

    operation_begin(operation, command);
    console->command = command;
    console->return_follows = command == COMMAND_WRITE_AND_RETURN;
    switch (command) {
    case COMMAND_WRITE:
    case COMMAND_WRITE_AND_RETURN:
        return operation_receive(operation, CHAN360_MAX_STORAGE);
    case COMMAND_READ:
        return read_line(console);
    case COMMAND_ALARM:
    case CHAN360_COMMAND_NO_OPERATION:
        return operation_immediate();
    case CHAN360_COMMAND_SENSE:
        return operation_send(operation, operation->sense, SENSE_SIZE);
    case CHAN360_COMMAND_SENSE_ID:
        return operation_send(operation, IDENTITY, sizeof IDENTITY);
    default:
        return operation_refuse(operation, CHAN360_SENSE_COMMAND_REJECT);
    }
}

static chan360_device_end_t console_end(void *device)
{
    console_t *console = device;
    const operation_t *operation = &console->operation;

    for (uint32_t i = 0; console->command == COMMAND_READ && i < operation->length; i++) {
        console_write(console, operation->data[i]);
    }
    if (console->return_follows) {
        console_write(console, EBCDIC_NEW_LINE);
    }
    return operation_end(&console->operation);
}

static chan360_device_end_t console_unsolicited(void *device, uint64_t time_ns)
{
    console_t *console = device;

    if (console->lines_read == console->typing.count ||
        console->operator_step == OPERATOR_HAS_ASKED) {
        return (chan360_device_end_t){0};
    }
    if (console->operator_step == OPERATOR_UNAWARE) {
        console->operator_step = OPERATOR_PAUSING;
        console->request_ns = time_ns + console->pause_ns;
    }
    if (time_ns < console->request_ns) {
        return (chan360_device_end_t){.delay_ns = console->request_ns - time_ns};
    }
    console->operator_step = OPERATOR_HAS_ASKED;
    return (chan360_device_end_t){.status = CHAN360_ATTENTION};
}

/* A reset loses the request, so the operator makes it again. */
static void console_reset(void *device)
{
    console_t *console = device;

    operation_reset(&console->operation);
    console->operator_step = OPERATOR_UNAWARE;
}

static uint64_t console_position(const void *device)
{
    const console_t *console = device;

    return console->lines_read;
}

static bool read_pause(console_t *console, const medium_source_t *source, sim_error_t *error)
{
    const char *pause = device_own_option(source, "pause");

    return pause == NULL || quantity_parse_time(pause, &console->pause_ns, error) ||
           error_set(error, "pause=: %s", error->text);
}

static void *console_open(const medium_source_t *source, sim_error_t *error)
{
    console_t *console = memory_new(1, sizeof *console);

    if (!read_pause(console, source, error) ||
        (source->path != NULL && !typing_read(&console->typing, source->path, error))) {
        free(console);
        return NULL;
    }
    return console;
}

static bool console_save(const void *device, const char *path, sim_error_t *error)
{
    const console_t *console = device;
    paper_t paper = {0};
    size_t start = 0;

    for (size_t i = 0; i < console->printed_length; i++) {
        if (console->printed[i] == EBCDIC_NEW_LINE) {
            paper_print(&paper, &console->printed[start], i - start);
            paper_space(&paper, 1);
            start = i + 1;
        }
    }
    if (start < console->printed_length) {
        paper_print(&paper, &console->printed[start], console->printed_length - start);
    }

    const bool written = paper_write(&paper, path, error);
    paper_free(&paper);
    return written;
}

static uint32_t console_real_rate(const void *device)
{
    (void)device;
    return CHARACTERS_PER_SECOND;
}

static void console_close(void *device)
{
    console_t *console = device;

    typing_free(&console->typing);
    free(console->printed);
    free(console);
}

static const chan360_device_ops_t CONSOLE_OPS = {
    .start = console_start,
    .read = operation_read,
    .write = console_write,
    .end = console_end,
    .fault = operation_fault,
    .reset = console_reset,
    .position = console_position,
    .unsolicited = console_unsolicited,
};

const device_kind_t CONSOLE_KIND = {
    .name = "console",
    .ops = &CONSOLE_OPS,
    .options = OPTION_SAVE,
    .own_options = CONSOLE_OPTIONS,
    .suppressible = true,
    .multiplexes = true,
    .open = console_open,
    .save = console_save,
    .real_rate = console_real_rate,
    .close = console_close,
};
