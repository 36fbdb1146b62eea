/* The layout of unit control word 0 ("Log Word 1", "UCW Word 3", "Address Prefixing").
 *
 *    0-3  key            32  CD    37  IDA, or with 38 the CPU   40  data address check  44 data
 * check 4    wrong length   33  CC    38  with IDA: 40 is deferred  41  control check       45-47
 * byte 5    Halt I/O       34  SLI   39  ended; see below          42  program check counter 6-7
 * operation      35  skip                                43  protection check    48-63 count 8-31
 * data address   36  PCI
 *
 * Without indirect data addressing, bit 40 is the deferred check and becomes bit 42. IBM's bit 39
 * marks a prefetched CCW. None is prefetched here, and the bit says that UCW 2 holds a CSW. */
#include "ibm2870/logic.h"

typedef enum {
    BIT_INCORRECT_LENGTH = 4,
    BIT_HALTED = 5,
    BIT_OPERATION_END = 7,
    BIT_CD = 32,
    BIT_CC,
    BIT_SLI,
    BIT_SKIP,
    BIT_PCI,
    BIT_IDA,
    BIT_DEFERRED,
    BIT_ENDED,
    BIT_ADDRESS_CHECK,
    BIT_CONTROL_CHECK,
    BIT_PROGRAM_CHECK,
    BIT_PROTECTION_CHECK,
    BIT_DATA_CHECK,
    BIT_BYTE_COUNTER_END = 47,
    BIT_LAST = 63,
} ucw_bit_t;

enum {
    TWO_BITS = 3,
};

/* A field that ends at this bit. */
static uint64_t ending_at(ucw_bit_t bit, uint64_t field)
{
    return field << (BIT_LAST - bit);
}

static uint8_t field_at(uint64_t word, ucw_bit_t bit, uint8_t mask)
{
    return (uint8_t)(word >> (BIT_LAST - bit)) & mask;
}

static bool has(uint64_t word, ucw_bit_t bit)
{
    return field_at(word, bit, 1) != 0;
}

uint64_t ibm2870_ucw_pack(const ibm2870_t *ch)
{
    const ibm2870_control_t *q = &ch->control;
    const bool has_ida = ch->in.host.indirect_addressing;
    const uint64_t shared =
        has_ida ? ending_at(BIT_IDA, q->ida) | ending_at(BIT_DEFERRED, q->deferred) |
                      ending_at(BIT_ADDRESS_CHECK, q->address_check)
                : ending_at(BIT_DEFERRED, q->cpu_id) | ending_at(BIT_ADDRESS_CHECK, q->deferred);

    return (uint64_t)q->key << KEY_SHIFT | ending_at(BIT_INCORRECT_LENGTH, q->incorrect_length) |
           ending_at(BIT_HALTED, q->halted) | ending_at(BIT_OPERATION_END, q->operation) |
           (uint64_t)q->address << ADDRESS_SHIFT | ending_at(BIT_CD, q->cd) |
           ending_at(BIT_CC, q->cc) | ending_at(BIT_SLI, q->sli) | ending_at(BIT_SKIP, q->skip) |
           ending_at(BIT_PCI, q->pci) | shared | ending_at(BIT_ENDED, q->ended) |
           ending_at(BIT_CONTROL_CHECK, q->control_check) |
           ending_at(BIT_PROGRAM_CHECK, q->program_check) |
           ending_at(BIT_PROTECTION_CHECK, q->protection_check) |
           ending_at(BIT_DATA_CHECK, q->data_check) |
           ending_at(BIT_BYTE_COUNTER_END, q->byte_counter) | q->count;
}

void ibm2870_ucw_unpack(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const uint64_t word = ch->local_storage.word;
    const bool has_ida = ch->in.host.indirect_addressing;

    d->key = (uint8_t)(word >> KEY_SHIFT);
    d->incorrect_length = has(word, BIT_INCORRECT_LENGTH);
    d->halted = has(word, BIT_HALTED);
    d->operation = field_at(word, BIT_OPERATION_END, TWO_BITS);
    d->address = address_in(word);
    d->cd = has(word, BIT_CD);
    d->cc = has(word, BIT_CC);
    d->sli = has(word, BIT_SLI);
    d->skip = has(word, BIT_SKIP);
    d->pci = has(word, BIT_PCI);
    d->ida = has_ida && has(word, BIT_IDA);
    d->cpu_id = has_ida ? 0 : field_at(word, BIT_DEFERRED, TWO_BITS);
    d->deferred = has(word, has_ida ? BIT_DEFERRED : BIT_ADDRESS_CHECK);
    d->ended = has(word, BIT_ENDED);
    d->address_check = has_ida && has(word, BIT_ADDRESS_CHECK);
    d->control_check = has(word, BIT_CONTROL_CHECK);
    d->program_check = has(word, BIT_PROGRAM_CHECK);
    d->protection_check = has(word, BIT_PROTECTION_CHECK);
    d->data_check = has(word, BIT_DATA_CHECK);
    d->byte_counter = field_at(word, BIT_BYTE_COUNTER_END, BYTE_MASK);
    d->count = (uint16_t)word;
}
