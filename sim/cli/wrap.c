/* chan360 wrap: tests a board's drivers, receivers and cables through a plug that joins each out
 * line to an in line. Each line is tried alone up, and alone down. */
#include <stdio.h>

#include "board/board.h"
#include "board/wires.h"
#include "cli/commands.h"
#include "scenario/numbers.h"

enum {
    SETTLING_NS = 10000,
    PATTERN_COUNT = 2 * WIRE_COUNT,
    ALL_WIRES = UINT16_MAX,
};

static const option_t OPTIONS[] = {
    {"port", "DEVICE", "The board's serial port, such as /dev/ttyUSB1", false},
};

/* What came back. */
typedef struct {
    uint16_t alone_up[WIRE_COUNT];
    uint16_t alone_down[WIRE_COUNT];
} echoes_t;

static void try_pattern(board_t *board, uint16_t pattern, uint8_t echo[sizeof(uint16_t)])
{
    uint8_t bytes[sizeof pattern];

    number_store(bytes, sizeof bytes, pattern);
    board_pause(board, 0); /* from which the next one counts */
    board_write(board, BOARD_REGISTERS + SETTING_WRAP_LINES, bytes, sizeof bytes);
    board_pause(board, SETTLING_NS);
    board_read(board, BOARD_REGISTERS + READING_IN_LINES, echo, sizeof(uint16_t));
}

static bool try_patterns(board_t *board, echoes_t *echoes)
{
    uint8_t bytes[PATTERN_COUNT][sizeof(uint16_t)] = {{0}};

    board_fill(board, BOARD_REGISTERS, 0, SETTINGS_SIZE);
    board_write_byte(board, BOARD_REGISTERS + SETTING_CONTROL,
                     CONTROL_DRIVERS_ON | CONTROL_WRAPPING);
    for (unsigned i = 0; i < WIRE_COUNT; i++) {
        try_pattern(board, wire_bit(i), bytes[i]);
        try_pattern(board, wire_bit(i) ^ ALL_WIRES, bytes[WIRE_COUNT + i]);
    }
    board_fill(board, BOARD_REGISTERS, 0, SETTINGS_SIZE);

    const bool tried = board_flush(board) == BOARD_WORKING;
    for (unsigned i = 0; i < WIRE_COUNT; i++) {
        echoes->alone_up[i] = (uint16_t)number_load(bytes[i], sizeof(uint16_t));
        echoes->alone_down[i] = (uint16_t)number_load(bytes[WIRE_COUNT + i], sizeof(uint16_t));
    }
    return tried;
}

/* The out lines that make this in line come up when each is up alone, and those that make it go
 * down when each is down alone. On a good line both are just its own. */
static uint16_t drivers_of(const echoes_t *echoes, unsigned line, uint16_t *lowering)
{
    uint16_t raising = 0;

    *lowering = 0;
    for (unsigned i = 0; i < WIRE_COUNT; i++) {
        raising |= (echoes->alone_up[i] & wire_bit(line)) != 0 ? wire_bit(i) : 0;
        *lowering |= (echoes->alone_down[i] & wire_bit(line)) == 0 ? wire_bit(i) : 0;
    }
    return raising;
}

static void print_others(uint16_t lines)
{
    const char *separator = "";

    for (unsigned i = 0; i < WIRE_COUNT; i++) {
        if ((lines & wire_bit(i)) != 0) {
            printf("%s%s", separator, WIRE_OUT_NAMES[i]);
            separator = ", ";
        }
    }
}

/* Returns whether the line is good. */
static bool judge(const echoes_t *echoes, unsigned line)
{
    const uint16_t own = wire_bit(line);
    uint16_t lowering = 0;
    const uint16_t raising = drivers_of(echoes, line, &lowering);

    if (raising == own && lowering == own) {
        return true;
    }
    printf("line %u, %s to %s: ", line, WIRE_OUT_NAMES[line], WIRE_IN_NAMES[line]);
    if (raising == 0 && lowering == ALL_WIRES) {
        printf("never comes up");
    } else if (raising == ALL_WIRES && lowering == 0) {
        printf("never goes down");
    } else if ((raising ^ own) == ALL_WIRES && lowering == raising) {
        printf("is inverted");
    } else {
        printf(((raising | lowering) & own) != 0 ? "is shorted to " : "is crossed with ");
        print_others((raising | lowering) & (own ^ ALL_WIRES));
    }
    putchar('\n');
    return false;
}

static status_t test_lines(board_t *board)
{
    echoes_t echoes;
    sim_error_t error;
    unsigned good = 0;

    if (!board_identity(board)->has_pins) {
        error_set(&error, "this board has too few pins for the interface");
        return command_failed(&error);
    }
    if (!try_patterns(board, &echoes)) {
        return command_failed(board_error(board));
    }
    for (unsigned line = 0; line < WIRE_COUNT; line++) {
        good += judge(&echoes, line) ? 1 : 0;
    }
    printf("%s %u of %d lines are good%s\n", good == WIRE_COUNT ? "PASS" : "FAIL", good, WIRE_COUNT,
           good == 0 ? "; is the wrap plug in, and have the drivers power?" : "");
    return good == WIRE_COUNT ? STATUS_PASSED : STATUS_FAILED;
}

static status_t wrap(const arguments_t *arguments)
{
    const char *port = arguments_value(arguments, "port");
    sim_error_t error;

    if (port == NULL || arguments->operand_count != 0) {
        error_set(&error, "name the board's serial port with --port, and nothing else");
        return command_misused(&WRAP_COMMAND, &error);
    }

    board_t *board = board_open(port, &error);
    if (board == NULL) {
        return command_failed(&error);
    }

    const status_t status = test_lines(board);
    board_close(board);
    return status;
}

const command_t WRAP_COMMAND = {
    .name = "wrap",
    .operands = "--port DEVICE",
    .summary = "Tests a board's interface lines through a wrap plug; never with gear attached",
    .example = "chan360 wrap --port /dev/ttyUSB1\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = wrap,
};
