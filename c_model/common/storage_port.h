/* The handshake with the bus control unit (chan360/bcu.h), one cycle at a time, for a channel whose
 * own is not documented. It is the unit `storage` of that channel. */
#ifndef CHAN360_COMMON_STORAGE_PORT_H
#define CHAN360_COMMON_STORAGE_PORT_H

#include "chan360/ports.h"
#include "chan360/timer.h"

enum {
    STORAGE_ADDRESS_VALID_NS = 150,
    STORAGE_ADVANCE_NS = 250 - CHAN360_TICK_NS, /* from the advance pulse to its data */
    STORAGE_DATA_CHECK_NS = 200,                /* and on to the data check */
};

/* It must be steady from `begin` until the cycle is done. */
typedef struct {
    uint64_t data;
    uint32_t address; /* of any byte in the doubleword */
    uint8_t key;
    uint8_t marks; /* the bytes to store; none for a fetch */
} chan360_storage_order_t;

typedef struct {
    uint64_t word;
    chan360_timer_t address_delay;
    chan360_timer_t advance_delay;
    chan360_timer_t check_delay;
    bool busy;
    bool request;
    bool addressed;
    bool accepted;
    bool done;
    bool invalid_address;
    bool protection_check;
    bool address_check;
    bool data_check;
} chan360_storage_port_t;

#define STORAGE_PORT_ROWS                                                                          \
    REGISTER(storage.busy, 1, "from the beginning of a cycle until its outcome is taken"),         \
        REGISTER(storage.request, 1, "the cycle has yet to be accepted"),                          \
        REGISTER(storage.addressed, 1, "it has the buses"),                                        \
        REGISTER(storage.accepted, 1, "accepted, and no advance pulse yet"),                       \
        REGISTER(storage.done, 1, "the cycle is over"),                                            \
        REGISTER(storage.word, 64, "the doubleword that was fetched"),                             \
        REGISTER(storage.invalid_address, 1, "storage has no such location"),                      \
        REGISTER(storage.protection_check, 1, "storage refused the key"),                          \
        REGISTER(storage.address_check, 1, "storage saw bad parity on address, key or marks"),     \
        REGISTER(storage.data_check, 1, "or in the data that it fetched"),                         \
        TIMER(storage.address_delay, STORAGE_ADDRESS_VALID_NS, "the address bus is settling"),     \
        TIMER(storage.advance_delay, STORAGE_ADVANCE_NS, "from the advance pulse to valid data"),  \
        TIMER(storage.check_delay, STORAGE_DATA_CHECK_NS, "from there to the data check")

/* Between cycles the buses are all zeros, parity too, so that several channels can be ORed. */
chan360_bcu_out_t chan360_storage_port_lines(const chan360_storage_port_t *q,
                                             const chan360_storage_order_t *order,
                                             const chan360_bcu_in_t *in);

/* A cycle begins when one is `wanted` and the port is not busy. Its outcome stands from `done`
 * until the next begins, and `taken` frees the port for that. */
void chan360_storage_port_tick(chan360_storage_port_t *d, const chan360_storage_port_t *q,
                               const chan360_storage_order_t *order, const chan360_bcu_in_t *in,
                               bool wanted, bool taken);

#endif
