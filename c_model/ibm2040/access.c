/* Times a microinstruction. One with a storage cycle takes four machine cycles, the 2.5 us of the
 * Model 40's cores, or more if storage is slower. Its halfword goes through the doubleword port
 * that every channel has. */
#include "ibm2040/logic.h"

enum {
    LAST_BEAT = 3,
    BYTE_0_MARK = 0x80,
    HALFWORD_0_MARKS = 0xC0,
    LAST_HALFWORD = CHAN360_DOUBLEWORD - HALFWORD,
};

static const uint64_t IN_EVERY_HALFWORD = 0x0001000100010001U;

static const chan360_signal_t rows[] = {
    REGISTER(access.beat, 2, "the machine cycles that this microinstruction has had, up to three"),
    REGISTER(access.pair, 1, "a buffer service is for two bytes"),
    WIRE(access.begins, 1, "T2 of its first cycle"),
    WIRE(access.done, 1, "its last tick"),
    WIRE(access.address, 24, "for main storage: A, or a selector's S"),
    WIRE(access.key, 4, "the protection key; zero for the fixed locations"),
    WIRE(access.marks, 8, "the bytes to store"),
    WIRE(access.halfword, HALFWORD_BITS, "the halfword that was fetched"),
    WIRE(access.refused, 1, "storage refused the cycle"),
    STORAGE_PORT_ROWS,
};
const chan360_unit_t ibm2040_access_signals = SIGNAL_ROWS(rows);

static bool is_main(uint8_t access)
{
    return access != ACCESS_NONE && access < READ_MPX;
}

static uint8_t marks(const ibm2040_t *ch)
{
    const uint8_t access = ch->ros.access;
    const uint32_t address = ch->access.address;

    if (access == STORE_FIXED || (access == STORE_DATA && ch->access.pair)) {
        return (uint8_t)(HALFWORD_0_MARKS >> (address & LAST_HALFWORD));
    }
    return (uint8_t)(access == STORE_DATA ? BYTE_0_MARK >> address % CHAN360_DOUBLEWORD : 0);
}

static chan360_storage_order_t storage_order(const ibm2040_t *ch)
{
    return (chan360_storage_order_t){
        .data = ch->adder.d * IN_EVERY_HALFWORD,
        .address = ch->access.address,
        .key = ch->access.key,
        .marks = ch->access.marks,
    };
}

void ibm2040_access_settle(ibm2040_t *ch)
{
    ibm2040_access_unit_t *q = &ch->access;
    const chan360_storage_port_t *port = &ch->storage;
    const uint8_t access = ch->ros.access;
    const bool is_data = access == FETCH_DATA || access == STORE_DATA;
    const bool has_had_time = q->beat == LAST_BEAT && (port->done || !is_main(access));

    q->begins = ch->clock.t2 && q->beat == 0;
    q->done = ch->clock.ends && (access == ACCESS_NONE || has_had_time);
    q->address = is_data && is_selector(ch) ? ch->subchannel.s : ch->adder.a;
    q->key = is_data || access == FETCH_CCW ? ch->subchannel.key : 0;
    q->marks = marks(ch);
    q->halfword =
        (uint16_t)(port->word >> (LAST_HALFWORD - (q->address & LAST_HALFWORD)) * CHAR_BIT);
    q->refused =
        is_main(access) && (port->invalid_address || port->protection_check || port->address_check);

    const chan360_storage_order_t order = storage_order(ch);
    ch->out.bcu = chan360_storage_port_lines(port, &order, &ch->in.bcu);
}

void ibm2040_access_tick(ibm2040_t *d, const ibm2040_t *ch)
{
    const ibm2040_access_unit_t *q = &ch->access;
    const chan360_storage_order_t order = storage_order(ch);

    if (q->done) {
        d->access.beat = 0;
    } else if (ch->clock.ends && q->beat != LAST_BEAT) {
        d->access.beat = (uint8_t)(q->beat + 1);
    }
    if (q->begins) {
        d->access.pair = ch->buffer.pair;
    }
    chan360_storage_port_tick(&d->storage, &ch->storage, &order, &ch->in.bcu,
                              q->begins && is_main(ch->ros.access), q->done);
}
