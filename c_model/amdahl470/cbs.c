/* The channel buffer store: for each channel a buffer of 32 bytes, and its address word. The even
 * cycles are the CICL's. The OCL and the DACL share the odd ones, in that order ("Channel Buffer
 * Store"). A word that is read is there for the next cycle. */
#include "amdahl470/logic.h"

static const chan360_signal_t signals[] = {
    WIRE(cbs.address, 8, "the channel, and its word"),
    WIRE(cbs.read, 1, "it is read in this tick"),
    WIRE(cbs.lanes, WORD_BYTES, "the bytes of it that are written"),
    WIRE(cbs.data, WORD_BITS, "with this"),
    REGISTER(cbs.word, WORD_BITS, "the word that was read last"),
};
const chan360_unit_t amdahl470_cbs_signals = SIGNAL_ROWS(signals);

static amdahl470_cbs_access_t access(const amdahl470_t *ch)
{
    if (ch->machine_reset.clearing) {
        return (amdahl470_cbs_access_t){.address = (uint8_t)ch->machine_reset.address,
                                        .lanes = ALL_WORD_LANES};
    }
    if (ch->cicl_data.moves) {
        return amdahl470_cicl_data_access(ch);
    }
    if (!ch->clock.odd) {
        return (amdahl470_cbs_access_t){0};
    }

    const amdahl470_cbs_access_t ocl = amdahl470_ocl_access(ch);

    return ocl.read || ocl.lanes != 0 ? ocl : amdahl470_dacl_access(ch);
}

void amdahl470_cbs_settle(amdahl470_t *ch)
{
    const amdahl470_cbs_access_t chosen = access(ch);

    ch->cbs.address = chosen.address;
    ch->cbs.read = chosen.read;
    ch->cbs.lanes = chosen.lanes;
    ch->cbs.data = chosen.data;
}

void amdahl470_cbs_tick(amdahl470_t *d, const amdahl470_t *ch)
{
    const amdahl470_cbs_t *q = &ch->cbs;
    const uint32_t word = ch->cbs_contents.words[q->address];
    uint32_t written = 0;

    if (q->read) {
        d->cbs.word = word;
    }
    if (q->lanes == 0) {
        return;
    }
    for (unsigned lane = 0; lane < WORD_BYTES; lane++) {
        written |= (q->lanes >> lane & 1U) * UINT8_MAX << lane * CHAR_BIT;
    }
    d->cbs_contents.words[q->address] = (word & ~written) | (q->data & written);
    d->cbs_contents.writes++;
}
