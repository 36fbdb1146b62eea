/* What a board may send. This file stands in for sim/board/serial.c, so no port is opened.
 *
 * The input is a series of pieces, one for each read: a kind, a length in two bytes, and so many
 * bytes. Most are sent as frames, since a fuzzer would seldom find their CRC. */
#include <string.h>

#include "board/frame.h"
#include "board/serial.h"
#include "board/trace.h"
#include "harness.h"
#include "media/byte_order.h"

enum {
    KIND_RAW = 'R',
    LENGTH_SIZE = 2,
    PIECE_HEADER_SIZE = 1 + LENGTH_SIZE,
};

static const char PORT[] = "no-port";

static const uint8_t *unread;
static size_t unread_size;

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
    (void)serial;
    (void)bytes;
    (void)length;
    (void)error;
    return true;
}

static size_t least(size_t one, size_t other)
{
    return one < other ? one : other;
}

bool serial_read(const serial_t *serial, uint8_t *bytes, size_t *length, int limit_ms,
                 sim_error_t *error)
{
    (void)limit_ms;
    if (unread_size < PIECE_HEADER_SIZE) {
        return error_set(error, "%s has gone away", serial->path);
    }

    const uint8_t *content = unread + PIECE_HEADER_SIZE;
    const size_t most = least(unread_size - PIECE_HEADER_SIZE, FRAME_MAX_CONTENT);
    const size_t count = least(load_high_first(unread + 1, LENGTH_SIZE), most);

    if (unread[0] == KIND_RAW) {
        memcpy(bytes, content, count);
        *length = count;
    } else {
        *length = frame_encode(content, count, bytes);
    }
    unread = content + count;
    unread_size -= PIECE_HEADER_SIZE + count;
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trace_summary_t summary;
    sim_error_t error;

    unread = data;
    unread_size = size;

    board_t *board = board_open(PORT, &error);
    if (board == NULL) {
        harness_check_refusal(&error, PORT);
        return 0;
    }
    if (!trace_write(board, harness_output(), 1, &summary, &error)) {
        harness_check_refusal(&error, PORT);
    }
    board_close(board);
    return 0;
}
