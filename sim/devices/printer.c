/* A 1403 printer on a 2821. It gives channel end when its buffer is loaded, and device end when the
 * line is printed and the carriage has moved. */
#include <stdlib.h>

#include "devices/kind.h"
#include "devices/operation.h"
#include "media/paper.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    COLUMNS = 132,
    SENSE_SIZE = 1,
    MAX_SPACING = 3,
};

/* A command has a bit for skipping, four for the channel or the lines, and three for its type. */
enum {
    COMMAND_SKIPS = 0x80,
    COMMAND_NUMBER = 0x78,
    COMMAND_NUMBER_SHIFT = 3,
    COMMAND_TYPE = 0x07,
    TYPE_WRITE = 0x01,
    TYPE_IMMEDIATE = 0x03,
};

/* A model N1. docs/devices.md says where the figures are from. */
enum {
    PRINT_NS = 35 * QUANTITY_NS_PER_MS,
    FIRST_LINE_NS = 20 * QUANTITY_NS_PER_MS,
    SLOW_LINE_NS = 5 * QUANTITY_NS_PER_MS,
    FAST_LINE_NS = 2222 * QUANTITY_NS_PER_US,
    SLOW_LINES = 8,
};

/* Neither knew Sense ID, which the interface standard asks of every device. */
static const uint8_t IDENTITY[SENSE_ID_SIZE] = {0xFF, 0x28, 0x21, 0x01, 0x14, 0x03, 0x01};

typedef struct {
    operation_t operation; /* first: see operation.h */
    paper_t paper;
    bool real_timers;
    uint8_t command;
    bool loading;
    uint8_t buffer[COLUMNS];
    size_t loaded;
} printer_t;

static unsigned number_in(uint8_t command)
{
    return (unsigned)(command & COMMAND_NUMBER) >> COMMAND_NUMBER_SHIFT;
}

static bool has_valid_motion(uint8_t command)
{
    const unsigned number = number_in(command);

    if ((command & COMMAND_SKIPS) != 0) {
        return number >= 1 && number <= PAPER_CHANNELS;
    }
    return number <= MAX_SPACING;
}

static uint64_t carriage_ns(uint64_t lines)
{
    const uint64_t slow = lines < SLOW_LINES ? lines : SLOW_LINES;

    if (lines == 0) {
        return 0;
    }
    return FIRST_LINE_NS + (slow - 1) * SLOW_LINE_NS + (lines - slow) * FAST_LINE_NS;
}

/* Returns the time to device end, given how long the printing before it really takes. */
static uint64_t move_carriage(printer_t *printer, uint64_t print_ns)
{
    unsigned lines = number_in(printer->command);

    if ((printer->command & COMMAND_SKIPS) != 0) {
        lines = paper_skip(&printer->paper, number_in(printer->command));
    } else {
        paper_space(&printer->paper, lines);
    }
    return printer->real_timers ? print_ns + carriage_ns(lines) : MOTION_NS;
}

static chan360_device_start_t start_motion(printer_t *printer)
{
    const chan360_device_start_t start = operation_motion(&printer->operation, 0);

    printer->operation.ending.delay_ns = move_carriage(printer, 0);
    return start;
}

static chan360_device_start_t printer_start(void *device, uint8_t command)
{
    printer_t *printer = device;
    operation_t *operation = &printer->operation;

    operation_begin(operation, command);
    printer->command = command;
    printer->loaded = 0;
    printer->loading = (command & COMMAND_TYPE) == TYPE_WRITE && has_valid_motion(command);
    if (printer->loading) {
        return operation_receive(operation, COLUMNS);
    }
    switch (command) {
    case CHAN360_COMMAND_NO_OPERATION:
        return operation_immediate();
    case CHAN360_COMMAND_SENSE:
        return operation_send(operation, operation->sense, SENSE_SIZE);
    case CHAN360_COMMAND_SENSE_ID:
        return operation_send(operation, IDENTITY, sizeof IDENTITY);
    default:
        return (command & COMMAND_TYPE) == TYPE_IMMEDIATE && has_valid_motion(command)
                   ? start_motion(printer)
                   : operation_refuse(operation, CHAN360_SENSE_COMMAND_REJECT);
    }
}

static void printer_write(void *device, uint8_t byte)
{
    printer_t *printer = device;

    printer->buffer[printer->loaded++] = byte;
}

static chan360_device_end_t printer_end(void *device)
{
    printer_t *printer = device;

    if (printer->loading) {
        printer->loading = false;
        paper_print(&printer->paper, printer->buffer, printer->loaded);
        operation_end_apart(&printer->operation, move_carriage(printer, PRINT_NS));
    }
    return operation_end(&printer->operation);
}

/* The paper has no end, and no status tells a program where it is. */
static uint64_t printer_position(const void *device)
{
    (void)device;
    return 0;
}

static void *printer_open(const medium_source_t *source, sim_error_t *error)
{
    printer_t *printer = memory_new(1, sizeof *printer);

    (void)error;
    printer->real_timers = source->real_timers;
    return printer;
}

static bool printer_save(const void *device, const char *path, sim_error_t *error)
{
    const printer_t *printer = device;

    return paper_write(&printer->paper, path, error);
}

static void printer_close(void *device)
{
    printer_t *printer = device;

    paper_free(&printer->paper);
    free(printer);
}

static const chan360_device_ops_t PRINTER_OPS = {
    .start = printer_start,
    .read = operation_read,
    .write = printer_write,
    .end = printer_end,
    .fault = operation_fault,
    .reset = operation_reset,
    .position = printer_position,
};

const device_kind_t PRINTER_KIND = {
    .name = "printer",
    .ops = &PRINTER_OPS,
    .options = OPTION_SAVE,
    .suppressible = true,
    .multiplexes = true,
    .open = printer_open,
    .save = printer_save,
    .close = printer_close,
};
