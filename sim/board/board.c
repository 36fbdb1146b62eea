#include "board/board.h"

#include <stdlib.h>
#include <string.h>

#include "board/link.h"
#include "scenario/numbers.h"
#include "support/memory.h"

/* As in rtl/board/sequencer.v. The low five bits are a count less one, or the operation. */
typedef enum {
    ORDER_END = 0x00,
    ORDER_SEEK = 0x20,
    ORDER_LIMIT = 0x40,
    ORDER_WRITE = 0x60,
    ORDER_READ = 0x80,
    ORDER_FILL = 0xA0,
    ORDER_PAUSE = 0xC0,
    ORDER_OPERATE = 0xE0,
} order_t;

enum {
    MAX_COUNT = 32,
    FILL_UNIT = 32, /* bytes */
    OPERATE_PATIENTLY = 0x08,

    ADDRESS_SIZE = 3,
    LIMIT_SIZE = 5,
    LIMIT_BITS = 40,
    LONGEST_ORDER = 1 + ADDRESS_SIZE + 1 + MAX_COUNT, /* with the seek before it */

    /* From the end of a pause to the next operation's first line, beyond what the C system takes */
    PAUSE_OVERHEAD_TICKS = 27,
    FURTHER_PAUSE_OVERHEAD_TICKS = 3, /* for each pause after the first */

    KIB = 1024,
};

typedef struct {
    uint8_t *bytes;
    size_t length;
} destination_t;

struct board {
    board_link_t link;
    board_identity_t identity;
    board_state_t state;
    sim_error_t error;

    uint8_t script[LINK_MAX_SCRIPT];
    size_t script_length;
    destination_t destinations[LINK_MAX_RESULTS];
    size_t destination_count;
    size_t result_length;
    bool knows_address;
    uint32_t address; /* where the script has left the board's pointer */
    bool has_paused;  /* since the last operation */
    bool has_operation;

    uint64_t asked;
    uint64_t received;
    uint64_t scripts;
};

static size_t least(size_t one, size_t other)
{
    return one < other ? one : other;
}

static void hand_out(board_t *board, const board_link_results_t *results)
{
    size_t given = 0;

    for (size_t i = 0; i < board->destination_count; i++) {
        const size_t length = least(board->destinations[i].length, results->length - given);

        memcpy(board->destinations[i].bytes, results->bytes + given, length);
        given += length;
    }
    board->received += given;
}

static board_state_t run_script(board_t *board)
{
    board_link_results_t results;

    board->script[board->script_length++] = ORDER_END;
    board->scripts++;
    if (!board_link_run(&board->link, board->script, board->script_length, &results,
                        &board->error)) {
        return BOARD_FAILED;
    }

    /* Only an operation has a limit to reach. */
    results.timed_out = results.timed_out && board->has_operation;
    if (!results.timed_out && results.length != board->result_length) {
        error_set(&board->error, "the board on %s sent %zu bytes where %zu were due",
                  board->link.serial.path, results.length, board->result_length);
        return BOARD_FAILED;
    }
    hand_out(board, &results);
    return results.timed_out ? BOARD_TIMED_OUT : BOARD_WORKING;
}

static void begin_script(board_t *board)
{
    board->script_length = 0;
    board->destination_count = 0;
    board->result_length = 0;
    board->knows_address = false;
    board->has_operation = false;
    board->has_paused = false;
}

board_state_t board_flush(board_t *board)
{
    if (board->state == BOARD_WORKING && board->script_length != 0) {
        board->state = run_script(board);
    }
    begin_script(board);
    return board->state;
}

/* The script's last byte is kept for its end. */
static void make_room(board_t *board, size_t result_length)
{
    if (board->script_length + LONGEST_ORDER >= LINK_MAX_SCRIPT ||
        board->result_length + result_length > LINK_MAX_RESULTS) {
        board_flush(board);
    }
}

static void put_order(board_t *board, order_t order, size_t argument)
{
    board->script[board->script_length++] = (uint8_t)(order | argument);
}

static void put_number(board_t *board, order_t order, uint64_t number, size_t size)
{
    put_order(board, order, size - 1);
    number_store(board->script + board->script_length, size, number);
    board->script_length += size;
}

/* Makes ready for an order that moves so many bytes. */
static void seek(board_t *board, uint32_t address, size_t length, size_t result_length)
{
    make_room(board, result_length);
    if (!board->knows_address || board->address != address) {
        put_number(board, ORDER_SEEK, address, ADDRESS_SIZE);
    }
    board->knows_address = true;
    board->address = address + (uint32_t)length;
}

void board_write(board_t *board, uint32_t address, const uint8_t *bytes, size_t length)
{
    for (size_t done = 0; done < length; done += MAX_COUNT) {
        const size_t count = least(length - done, MAX_COUNT);

        seek(board, address + (uint32_t)done, count, 0);
        put_order(board, ORDER_WRITE, count - 1);
        memcpy(board->script + board->script_length, bytes + done, count);
        board->script_length += count;
    }
}

void board_write_byte(board_t *board, uint32_t address, uint8_t byte)
{
    board_write(board, address, &byte, 1);
}

void board_fill(board_t *board, uint32_t address, uint8_t byte, size_t length)
{
    uint8_t rest[FILL_UNIT];

    while (length >= FILL_UNIT) {
        const size_t count = least(length / FILL_UNIT, MAX_COUNT);

        seek(board, address, count * FILL_UNIT, 0);
        put_order(board, ORDER_FILL, count - 1);
        board->script[board->script_length++] = byte;
        address += (uint32_t)(count * FILL_UNIT);
        length -= count * FILL_UNIT;
    }
    memset(rest, byte, sizeof rest);
    board_write(board, address, rest, length);
}

void board_read(board_t *board, uint32_t address, uint8_t *bytes, size_t length)
{
    for (size_t done = 0; done < length; done += MAX_COUNT) {
        const size_t count = least(length - done, MAX_COUNT);

        seek(board, address + (uint32_t)done, count, count);
        put_order(board, ORDER_READ, count - 1);
        board->destinations[board->destination_count++] = (destination_t){bytes + done, count};
        board->result_length += count;
    }
    board->asked += length;
}

static uint64_t ticks_in(const board_t *board, uint64_t ns)
{
    return (ns + board->identity.tick_ns - 1) / board->identity.tick_ns;
}

void board_pause(board_t *board, uint64_t ns)
{
    const uint64_t ticks = ticks_in(board, ns);

    make_room(board, 0);

    const uint64_t overhead =
        board->has_paused ? FURTHER_PAUSE_OVERHEAD_TICKS : PAUSE_OVERHEAD_TICKS;

    put_number(board, ORDER_LIMIT, ticks > overhead ? ticks - overhead : 0, LIMIT_SIZE);
    put_order(board, ORDER_PAUSE, 0);
    board->has_paused = true;
}

void board_operate(board_t *board, chan360_cpu_operation_t operation, uint8_t unit,
                   uint64_t limit_ns, bool patient)
{
    make_room(board, 0);
    put_number(board, ORDER_LIMIT, ticks_in(board, limit_ns), LIMIT_SIZE);
    put_order(board, ORDER_OPERATE, operation | (patient ? OPERATE_PATIENTLY : 0));
    board->script[board->script_length++] = unit;
    board->has_operation = true;
    board->has_paused = false;
}

static bool identify(board_t *board, sim_error_t *error)
{
    uint8_t readings[READING_HAS_PINS + 1] = {0};

    board_read(board, BOARD_REGISTERS, readings, sizeof readings);
    if (board_flush(board) == BOARD_FAILED) {
        *error = board->error;
        return false;
    }
    if (readings[READING_VERSION] != BOARD_LINK_VERSION || readings[READING_TICK_NS] == 0) {
        return error_set(error,
                         "the board on %s speaks version %u of the link, and this program version "
                         "%d; run `make flash`",
                         board->link.serial.path, readings[READING_VERSION], BOARD_LINK_VERSION);
    }
    board->identity = (board_identity_t){
        .tick_ns = readings[READING_TICK_NS],
        .storage_size = readings[READING_STORAGE_KIB] * (uint32_t)KIB,
        .trace_entries = readings[READING_TRACE_PAGES] * (uint32_t)TRACE_PAGE_ENTRIES,
        .has_pins = readings[READING_HAS_PINS] != 0,
        .longest_ns = (((uint64_t)1 << LIMIT_BITS) - 1) * readings[READING_TICK_NS],
    };
    return true;
}

board_t *board_open(const char *path, sim_error_t *error)
{
    board_t *board = memory_new(1, sizeof *board);

    if (!board_link_open(&board->link, path, error)) {
        free(board);
        return NULL;
    }
    if (!identify(board, error)) {
        board_close(board);
        return NULL;
    }
    return board;
}

void board_close(board_t *board)
{
    board_link_close(&board->link);
    free(board);
}

const board_identity_t *board_identity(const board_t *board)
{
    return &board->identity;
}

board_state_t board_state(const board_t *board)
{
    return board->state;
}

const sim_error_t *board_error(const board_t *board)
{
    return &board->error;
}

void board_resume(board_t *board)
{
    begin_script(board);
    board->received = board->asked;
    board->state = board->state == BOARD_FAILED ? BOARD_FAILED : BOARD_WORKING;
}

uint64_t board_bytes_asked(const board_t *board)
{
    return board->asked;
}

uint64_t board_bytes_received(const board_t *board)
{
    return board->received;
}

uint64_t board_scripts_run(const board_t *board)
{
    return board->scripts;
}
