/* A card reader. It reads a whole card into its buffer, so it can hold its data back, and a read
 * that is stopped early still uses up the card. */
#include <stdlib.h>

#include "devices/kind.h"
#include "devices/operation.h"
#include "media/deck.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    SENSE_SIZE = 1,
    STACKER_AND_MODE_BITS = 0xE0,      /* of a read; they make no difference here */
    FEED_NS = 60 * QUANTITY_NS_PER_MS, /* a 2540 reads 1000 cards a minute */
};

/* A 2540 on a 2821. Neither knew Sense ID, which the interface standard asks of every device. */
static const uint8_t IDENTITY[SENSE_ID_SIZE] = {0xFF, 0x28, 0x21, 0x01, 0x25, 0x40, 0x01};

typedef struct {
    operation_t operation; /* first: see operation.h */
    deck_t deck;
    size_t cards_read;
    bool real_timers;
} reader_t;

static chan360_device_start_t read_card(reader_t *reader)
{
    if (reader->cards_read == reader->deck.count) {
        return operation_send_nothing(&reader->operation, CHAN360_UNIT_EXCEPTION);
    }
    const card_t *card = &reader->deck.cards[reader->cards_read++];
    chan360_device_start_t start = operation_send(&reader->operation, card->columns, CARD_COLUMNS);

    if (reader->real_timers) {
        start.delay_ns = FEED_NS;
    }
    return start;
}

static chan360_device_start_t reader_start(void *device, uint8_t command)
{
    reader_t *reader = device;
    operation_t *operation = &reader->operation;

    operation_begin(operation, command);
    if ((command & ~STACKER_AND_MODE_BITS) == CHAN360_COMMAND_READ) {
        return read_card(reader);
    }
    switch (command) {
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

static uint64_t reader_position(const void *device)
{
    const reader_t *reader = device;

    return reader->cards_read;
}

static void *reader_open(const medium_source_t *source, sim_error_t *error)
{
    reader_t *reader = memory_new(1, sizeof *reader);

    reader->real_timers = source->real_timers;
    if (source->path != NULL && !deck_read(&reader->deck, source->path, source->format, error)) {
        free(reader);
        return NULL;
    }
    return reader;
}

static void reader_close(void *device)
{
    reader_t *reader = device;

    deck_free(&reader->deck);
    free(reader);
}

/* There is no `write`: a reader accepts no command that sends it data. */
static const chan360_device_ops_t READER_OPS = {
    .start = reader_start,
    .read = operation_read,
    .end = operation_end,
    .fault = operation_fault,
    .reset = operation_reset,
    .position = reader_position,
};

const device_kind_t READER_KIND = {
    .name = "reader",
    .ops = &READER_OPS,
    .options = OPTION_FORMAT,
    .suppressible = true,
    .multiplexes = true,
    .open = reader_open,
    .close = reader_close,
};
