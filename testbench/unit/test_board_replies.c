/* Replies that no sound board sends. This file stands in for sim/board/serial.c. */
#include "fixture.h"

#include "board/frame.h"
#include "board/serial.h"
#include "board/trace.h"

enum {
    STATE_FINISHED = 2,
    STATE_TIMED_OUT = 3,
    HEADER_SIZE = 2,
};

/* To the stop, to the question who it is, and to the first for its trace. */
static const struct {
    uint8_t bytes[HEADER_SIZE + READING_HAS_PINS + 1];
    size_t length;
} REPLIES[] = {
    {{0, STATE_FINISHED}, HEADER_SIZE},
    {{1, STATE_FINISHED, [HEADER_SIZE + READING_VERSION] = BOARD_LINK_VERSION,
      [HEADER_SIZE + READING_TICK_NS] = CHAN360_TICK_NS},
     HEADER_SIZE + READING_HAS_PINS + 1},
    {{2, STATE_TIMED_OUT}, HEADER_SIZE},
};

static size_t replies_sent;

bool serial_open(serial_t *serial, const char *path, sim_error_t *error)
{
    (void)error;
    *serial = (serial_t){.path = path};
    return true;
}

void serial_close(serial_t *serial)
{
    (void)serial;
}

bool serial_write(const serial_t *serial, const uint8_t *bytes, size_t length, sim_error_t *error)
{
    (void)bytes;
    return length != 0 || error_set(error, "nothing was sent to %s", serial->path);
}

bool serial_read(const serial_t *serial, uint8_t *bytes, size_t *length, int limit_ms,
                 sim_error_t *error)
{
    (void)limit_ms;
    if (replies_sent == COUNT_OF(REPLIES)) {
        return error_set(error, "%s has no more replies", serial->path);
    }
    *length = frame_encode(REPLIES[replies_sent].bytes, REPLIES[replies_sent].length, bytes);
    replies_sent++;
    return true;
}

static void a_script_without_an_operation_cannot_time_out(void **state)
{
    trace_summary_t summary;
    sim_error_t error;
    board_t *board = board_open("port", &error);

    (void)state;
    assert_non_null(board);
    assert_false(trace_write(board, "trace.vcd", 1, &summary, &error));
    assert_error_has(&error, "the board on port sent 0 bytes where 2 were due");
    board_close(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(a_script_without_an_operation_cannot_time_out),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
