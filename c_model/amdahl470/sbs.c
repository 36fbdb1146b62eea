/* The subchannel buffer store, and beside it the subchannel status store ("Multiplexing"). Only the
 * OCL uses them, in odd cycles. The layout is our own:
 *
 *   CSW            as it would be stored
 *   transfer word  bits 0-7 the command, 8-31 the data address, 32-39 the flags, 40-47 the unit,
 *                  48 crossed, 49 first block, 50 halted, 53-63 the causes of machine checks
 *   address word   bits 8-31 the CCW that gave the command, 40-63 the next IDAW
 *   status         bits 0-1 the state, 2 PCI, 3 retrying */
#include "amdahl470/logic.h"

enum {
    UNIT_SHIFT = 16,
    CROSSED_SHIFT = 15,
    FIRST_BLOCK_SHIFT = 14,
    HALTED_SHIFT = 13,
    CAUSE_MASK = (1 << CAUSE_BITS) - 1,

    STATE_SHIFT = 2,
    PCI_SHIFT = 1,
};

static const chan360_signal_t signals[] = {
    WIRE(sbs.address, SUBCHANNEL_BITS, "a subchannel's place in the stores"),
    WIRE(sbs.read, 1, "it is read in this tick"),
    WIRE(sbs.store, 1, "it is written, from the OCL's subchannel registers"),
    WIRE(sbs.new_status, SSS_BITS, "with this status"),
    REGISTER(sbs.csw, 64, "what was read last: the CSW"),
    REGISTER(sbs.transfer_word, 64, "the command, data address, flags, unit and checks"),
    REGISTER(sbs.address_word, 64, "the addresses for a retry, and of the next IDAW"),
    REGISTER(sbs.status, SSS_BITS, "and the status"),
};
const chan360_unit_t amdahl470_sbs_signals = SIGNAL_ROWS(signals);

void amdahl470_sbs_pack(amdahl470_subchannel_t *subchannel)
{
    const amdahl470_subchannel_t *q = subchannel;

    subchannel->csw = (uint64_t)q->key << KEY_SHIFT |
                      (uint64_t)q->command_address << ADDRESS_SHIFT |
                      (uint64_t)q->unit_status << UNIT_STATUS_SHIFT |
                      (uint64_t)q->channel_status << CHANNEL_STATUS_SHIFT | q->count;
    subchannel->transfer_word =
        (uint64_t)q->command << COMMAND_SHIFT | (uint64_t)q->data_address << ADDRESS_SHIFT |
        (uint64_t)q->flags << FLAGS_SHIFT | (uint64_t)q->unit << UNIT_SHIFT |
        (uint64_t)q->crossed << CROSSED_SHIFT | (uint64_t)q->first_block << FIRST_BLOCK_SHIFT |
        (uint64_t)q->halted << HALTED_SHIFT | q->causes;
    subchannel->address_word = (uint64_t)q->retry_address << ADDRESS_SHIFT | q->list_address;
}

static bool bit_at(uint64_t word, unsigned shift)
{
    return (word >> shift & 1U) != 0;
}

void amdahl470_sbs_unpack(amdahl470_subchannel_t *d, const amdahl470_sbs_t *sbs)
{
    const uint8_t channel_status = (uint8_t)(sbs->csw >> CHANNEL_STATUS_SHIFT);

    *d = (amdahl470_subchannel_t){
        .key = (uint8_t)(sbs->csw >> KEY_SHIFT),
        .command_address = address_in(sbs->csw),
        .unit_status = (uint8_t)(sbs->csw >> UNIT_STATUS_SHIFT),
        .overflow = (channel_status & CHAN360_INCORRECT_LENGTH) != 0,
        .program_check = (channel_status & CHAN360_PROGRAM_CHECK) != 0,
        .protection_check = (channel_status & CHAN360_PROTECTION_CHECK) != 0,
        .count = (uint16_t)sbs->csw,
        .command = (uint8_t)(sbs->transfer_word >> COMMAND_SHIFT),
        .data_address = address_in(sbs->transfer_word),
        .flags = (uint8_t)(sbs->transfer_word >> FLAGS_SHIFT),
        .unit = (uint8_t)(sbs->transfer_word >> UNIT_SHIFT),
        .crossed = bit_at(sbs->transfer_word, CROSSED_SHIFT),
        .first_block = bit_at(sbs->transfer_word, FIRST_BLOCK_SHIFT),
        .halted = bit_at(sbs->transfer_word, HALTED_SHIFT),
        .causes = (uint16_t)(sbs->transfer_word & CAUSE_MASK),
        .retry_address = address_in(sbs->address_word),
        .list_address = (uint32_t)sbs->address_word & ADDRESS_MASK,
        .state = sbs->status >> STATE_SHIFT,
        .pci = bit_at(sbs->status, PCI_SHIFT),
        .retrying = bit_at(sbs->status, 0),
    };
}

bool amdahl470_sbs_interrupts(uint8_t status)
{
    return status >> STATE_SHIFT == SUBCHANNEL_ENDED || bit_at(status, PCI_SHIFT);
}

/* The subchannel registers are clear during a reset, so storing them clears the stores. */
void amdahl470_sbs_settle(amdahl470_t *ch)
{
    amdahl470_sbs_t *q = &ch->sbs;
    const amdahl470_ocl_t *ocl = &ch->ocl;
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const bool logs = ocl->ols == OLS_GATHER_LOG;
    const uint8_t number = logs ? (uint8_t)(ocl->counter - LOG_FIRST_STATUS) : ocl->subchannel;

    q->address = ch->machine_reset.clearing ? ch->machine_reset.address
                                            : amdahl470_pool_address(ch, ch->seen.channel, number);
    q->read = ch->clock.odd && (ocl->ols == OLS_FETCH_SUBCHANNEL || logs);
    q->store = ch->machine_reset.clearing || (ch->clock.odd && ocl->ols == OLS_STORE_SUBCHANNEL);
    q->new_status = (uint8_t)(subchannel->state << STATE_SHIFT | subchannel->pci << PCI_SHIFT |
                              subchannel->retrying);
}

void amdahl470_sbs_tick(amdahl470_t *d, const amdahl470_t *ch)
{
    const amdahl470_sbs_t *q = &ch->sbs;

    if (q->address >= SUBCHANNEL_COUNT) {
        return; /* only a register that has been flipped gives such an address */
    }
    if (q->read) {
        const amdahl470_sbs_record_t *record = &ch->sbs_contents.records[q->address];

        d->sbs.csw = record->csw;
        d->sbs.transfer_word = record->transfer_word;
        d->sbs.address_word = record->address_word;
        d->sbs.status = ch->sbs_contents.statuses[q->address];
    }
    if (q->store) {
        d->sbs_contents.records[q->address] = (amdahl470_sbs_record_t){
            ch->subchannel.csw, ch->subchannel.transfer_word, ch->subchannel.address_word};
        d->sbs_contents.statuses[q->address] = q->new_status;
        d->sbs_contents.writes++;
    }
}
