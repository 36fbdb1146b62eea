/* Mpx storage: a UCW of five halfwords for each of 256 units, and its protection key, which is
 * read and written with the count. IBM's is part of the main core array, and so has its cycle.
 *
 *   0  the count
 *   1  the data address; after an ending, the unit's status
 *   2  CDA, CC, SILI, skip, PCI and the op code; the data address's extension
 *   3  the next CCW's address
 *   4  WLR, program, protection, CDK, CCK and ICC; that address's extension */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(mpx_storage.word, HALFWORD_BITS, "the halfword that was read"),
    REGISTER(mpx_storage.key, 4, "its UCW's key"),
    WIRE(mpx_storage.address, MPX_ADDRESS_BITS, "the halfword's number, and then the unit"),
    WIRE(mpx_storage.read, 1, "it is read"),
    WIRE(mpx_storage.write, 1, "it is replaced"),
    WIRE(mpx_storage.data, HALFWORD_BITS, "by this"),
    WIRE(mpx_storage.key_data, 4, "and with the count, the key by this"),
};
const chan360_unit_t ibm2040_mpx_storage_signals = SIGNAL_ROWS(rows);

void ibm2040_mpx_storage_settle(ibm2040_t *ch)
{
    ibm2040_mpx_storage_t *q = &ch->mpx_storage;
    const uint8_t access = ch->ros.access;
    const bool is_meant = access == READ_MPX || access == WRITE_MPX;
    const bool clearing = ch->machine_reset.clearing;
    const uint16_t address =
        halfword_of(is_meant ? byte_1(ch->ros.emit) : 0, byte_1(ch->adder.a >> UCW_SKEW));

    q->address = clearing ? ch->machine_reset.address : address;
    q->read = ch->access.begins && access == READ_MPX && !is_selector(ch);
    q->write = (clearing || accesses(ch, WRITE_MPX)) && !is_selector(ch);
    q->data = clearing ? 0 : (uint16_t)ch->adder.result;
    q->key_data = clearing ? 0 : ch->subchannel.key;
}

void ibm2040_mpx_storage_tick(ibm2040_t *d, const ibm2040_t *ch)
{
    const ibm2040_mpx_storage_t *q = &ch->mpx_storage;
    const uint8_t unit = byte_1(q->address);

    if (q->write) {
        d->core.mpx[q->address] = q->data;
        if (byte_0(q->address) == UCW_COUNT) {
            d->core.keys[unit] = q->key_data;
        }
    } else if (q->read) {
        d->mpx_storage.word = ch->core.mpx[q->address];
        d->mpx_storage.key = ch->core.keys[unit];
    }
}
