#include "report/inferred.h"

#include "report/amdahl470/narrators.h"

#define BUFFER_WORD(word) INFERRED("cbs_" #word, cbs[word], WORD_BITS, "a word of the buffer")

const chan360_signal_t AMDAHL470_INFERRED[] = {
    INFERRED("place", place, CHANNEL_BITS, "where the channel's entry is in the ring"),
    INFERRED("has_dacl", has_dacl, 1, "the DACL works for the channel"),
    INFERRED("has_cicl", has_cicl, 1, "the CICL has just moved data for it"),
    INFERRED("cbs_address", cbs[CBS_ADDRESS_WORD], WORD_BITS, "the key and the data address"),
    BUFFER_WORD(0),
    BUFFER_WORD(1),
    BUFFER_WORD(2),
    BUFFER_WORD(3),
    BUFFER_WORD(4),
    BUFFER_WORD(5),
    BUFFER_WORD(6),
    BUFFER_WORD(7),
    {0},
};

/* A reset leaves the channels in descending order, and each cycle moves them on by a place. */
static void follow_ring(const moment_t *at)
{
    uint8_t *place = &at->memory->place;

    if (at->was->machine_reset.clear) {
        *place = (uint8_t)((PLACE_COUNT - at->teller->channel) % PLACE_COUNT);
    } else if (at->was->clock.cycle) {
        *place = (uint8_t)((*place + 1) % PLACE_COUNT);
    }
}

static void follow_buffer_store(const moment_t *at)
{
    const amdahl470_cbs_t *cbs = &at->was->cbs;
    const unsigned word = cbs->address % CBS_CHANNEL_WORDS;

    if (cbs->address / CBS_CHANNEL_WORDS != at->teller->channel || word > CBS_ADDRESS_WORD) {
        return;
    }
    for (unsigned lane = 0; lane < WORD_BYTES; lane++) {
        const uint32_t mask = (uint32_t)UINT8_MAX << lane * CHAR_BIT;

        if ((cbs->lanes >> lane & 1U) != 0) {
            at->memory->cbs[word] = (at->memory->cbs[word] & ~mask) | (cbs->data & mask);
        }
    }
}

void amdahl470_infer(const moment_t *at)
{
    const amdahl470_t *is = at->is;

    at->memory->has_dacl = dacl_serves(is);
    at->memory->has_cicl = is->cicl_data.delivering && is->cicl_data.channel == is->scs.channel;
    if (at->was->in.host.tick_enable) {
        follow_ring(at);
        follow_buffer_store(at);
    }
}
