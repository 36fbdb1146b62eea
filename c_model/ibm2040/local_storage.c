/* The CPU's local storage, of which a channel uses a few words ("Main Storage Allocation for Log
 * Out", "IPL Machine Status Chart for Multiplex Channel"). Every selector has SC1's. */
#include "ibm2040/logic.h"

typedef struct {
    uint8_t multiplexer;
    uint8_t selector;
} place_t;

/* Of the multiplexer's dump area the manual gives only the last word. A selector has one unit, so
 * one word names it and is its interrupt buffer; and it has no UCW, so that address is scratch. */
static const place_t PLACES[] = {
    [LOCAL_DATA] = {0x26, 0x25}, [LOCAL_CCW] = {0x08, 0x22},   [LOCAL_UCW] = {0x27, 0x07},
    [LOCAL_UNIT] = {0x28, 0x24}, [LOCAL_FLAGS] = {0x29, 0x29}, [LOCAL_BUFFER] = {0x2A, 0x24},
    [LOCAL_A] = {0x4A, 0x20},    [LOCAL_B] = {0x4B, 0x4B},     [LOCAL_C] = {0x4C, 0x4C},
    [LOCAL_D] = {0x4D, 0x21},    [LOCAL_STATS] = {0x4E, 0x4E}, [LOCAL_ROAR] = {0x4F, 0x4F},
};

static const chan360_signal_t rows[] = {
    REGISTER(local_storage.word, 24, "the word that was read"),
    WIRE(local_storage.address, LOCAL_ADDRESS_BITS, "LSAR: its address"),
    WIRE(local_storage.write, 1, "it is replaced"),
    WIRE(local_storage.data, 24, "by this"),
};
const chan360_unit_t ibm2040_local_storage_signals = SIGNAL_ROWS(rows);

uint8_t ibm2040_local_address(const ibm2040_t *ch, ibm2040_local_t word)
{
    if (word == LOCAL_LOG) {
        return ch->logout.local_address;
    }
    return is_selector(ch) ? PLACES[word].selector : PLACES[word].multiplexer;
}

void ibm2040_local_storage_settle(ibm2040_t *ch)
{
    ibm2040_local_storage_t *q = &ch->local_storage;
    const bool clearing = ch->machine_reset.clearing;

    q->address = clearing ? (uint8_t)(ch->machine_reset.address % LOCAL_WORDS)
                          : ibm2040_local_address(ch, ch->ros.local);
    q->write = clearing || (ch->access.done && ch->ros.writes);
    q->data = clearing ? 0 : ch->adder.result;
}

void ibm2040_local_storage_tick(ibm2040_t *d, const ibm2040_t *ch)
{
    const ibm2040_local_storage_t *q = &ch->local_storage;

    if (q->write) {
        d->core.local[q->address] = q->data;
    } else if (ch->clock.t == 1) {
        d->local_storage.word = ch->core.local[q->address];
    }
}
