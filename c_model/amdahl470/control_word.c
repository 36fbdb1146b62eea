/* The OCL's tests of a CAW, CCW or IDAW that has come from storage. */
#include "amdahl470/logic.h"

enum {
    CAW_ZERO_BITS = 0x0F,  /* bits 4-7 */
    FLAG_ZERO_BITS = 0x03, /* bits 38 and 39 */
};

static const chan360_signal_t signals[] = {
    WIRE(control_word.is_tic, 1, "the word is a TIC"),
    WIRE(control_word.malformed, 1, "it came with good parity, and is a program check"),
    WIRE(control_word.good, 1, "it came, and has no fault"),
};
const chan360_unit_t amdahl470_control_word_signals = SIGNAL_ROWS(signals);

uint32_t amdahl470_control_word_idaw(const amdahl470_t *ch)
{
    const bool is_right = (ch->ocl.address & WORD_BYTES) != 0;

    return (uint32_t)(is_right ? ch->storage.word : ch->storage.word >> WORD_BITS);
}

static bool is_bad_ccw(const amdahl470_t *ch)
{
    const uint64_t ccw = ch->storage.word;
    const uint8_t flags = (uint8_t)(ccw >> FLAGS_SHIFT);
    const bool bad_list = (flags & CHAN360_FLAG_IDA) != 0 && address_in(ccw) % WORD_BYTES != 0;
    const bool no_command = (ccw >> COMMAND_SHIFT & CLASS_MASK) == 0;

    if (ch->control_word.is_tic) {
        return (address_in(ccw) & BYTE_MASK) != 0 || ch->ocl.tic;
    }
    return (no_command && !is_job(ch, JOB_CHAIN_DATA)) || (flags & FLAG_ZERO_BITS) != 0 ||
           bad_list || (uint16_t)ccw == 0;
}

/* Every IDAW but the first must name the byte at which a 2K block is entered. */
static bool is_bad_idaw(const amdahl470_t *ch)
{
    const uint32_t idaw = amdahl470_control_word_idaw(ch);
    const uint32_t edge = ch->seen.top == OPERATION_READ_BACKWARD ? BLOCK_MASK : 0;

    return idaw > ADDRESS_MASK || (!ch->subchannel.first_block && (idaw & BLOCK_MASK) != edge);
}

static bool breaks_rule(const amdahl470_t *ch)
{
    const uint64_t word = ch->storage.word;

    switch (ch->ocl.ols) {
    case OLS_FETCH_CAW:
        return (address_in(word) & BYTE_MASK) != 0 || (word >> COMMAND_SHIFT & CAW_ZERO_BITS) != 0;
    case OLS_FETCH_CCW:
        return is_bad_ccw(ch);
    case OLS_FETCH_IDAW:
        return is_bad_idaw(ch);
    default:
        return false;
    }
}

void amdahl470_control_word_settle(amdahl470_t *ch)
{
    amdahl470_control_word_t *q = &ch->control_word;
    const chan360_storage_port_t *storage = &ch->storage;
    const bool is_readable = !storage->invalid_address && !storage->protection_check &&
                             !storage->address_check && !storage->data_check;

    q->is_tic = (storage->word >> COMMAND_SHIFT & CLASS_MASK) == CHAN360_COMMAND_TIC;
    q->malformed = is_readable && breaks_rule(ch);
    q->good = is_readable && !q->malformed;
}
