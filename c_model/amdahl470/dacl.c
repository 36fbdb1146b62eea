/* The DACL's second section, which moves up to a doubleword between storage and a channel's buffer,
 * and steps the data address that lies beside that buffer. Each step takes an odd cycle for a word
 * of the buffer store, unless the OCL has that cycle, and ends with the even one after.
 *
 * A pointer only counts up. For read backward the doubleword is stored with its bytes reversed. */
#include "amdahl470/logic.h"

static const char *const steps[] = {"idle",        "read address",  "read left",
                                    "read right",  "storage",       "write left",
                                    "write right", "write address", NULL};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(dacl.step, DACL_STEP_BITS, steps, "where the access is"),
    REGISTER(dacl.granted, 1, "the last odd cycle was not the OCL's"),
    REGISTER(dacl.channel, CHANNEL_BITS, "the channel that is served"),
    CODE_REGISTER(dacl.top, 2, amdahl470_operations, "its operation"),
    REGISTER(dacl.pointer, POINTER_BITS - 1, "its first byte in the buffer"),
    REGISTER(dacl.bytes, 4, "how many are moved"),
    REGISTER(dacl.key, 4, "the protection key"),
    REGISTER(dacl.ida, 1, "the address came from an IDAW"),
    REGISTER(dacl.address, 24, "the data address"),
    REGISTER(dacl.data, 64, "the doubleword, as it lies in the buffer"),
    CODE_REGISTER(dacl.refusal, 2, amdahl470_refusals, "what storage said"),
    REGISTER(dacl.causes, CAUSE_BITS, "of any machine check"),
    WIRE(dacl.ends, 1, "the step ends with this tick"),
};
const chan360_unit_t amdahl470_dacl_signals = SIGNAL_ROWS(signals);

static bool is_ready(const amdahl470_t *ch)
{
    switch (ch->dacl.step) {
    case DACL_IDLE:
        return ch->dacl_scan.found;
    case DACL_STORAGE:
        return ch->storage.done && !ch->storage_gates.for_ocl;
    case DACL_WRITE_ADDRESS:
        return ch->dacl.granted && !ch->dacl_post.due;
    default:
        return ch->dacl.granted;
    }
}

void amdahl470_dacl_settle(amdahl470_t *ch)
{
    ch->dacl.ends = ch->clock.even && is_ready(ch);
}

amdahl470_cbs_access_t amdahl470_dacl_access(const amdahl470_t *ch)
{
    const amdahl470_dacl_t *q = &ch->dacl;
    const uint8_t left = buffer_word(q->channel, q->pointer & ~(unsigned)BYTE_MASK);
    const uint8_t right = left | 1U;
    const uint8_t address = address_word_of(q->channel);

    switch (q->step) {
    case DACL_READ_ADDRESS:
        return (amdahl470_cbs_access_t){.address = address, .read = true};
    case DACL_READ_LEFT:
        return (amdahl470_cbs_access_t){.address = left, .read = true};
    case DACL_READ_RIGHT:
        return (amdahl470_cbs_access_t){.address = right, .read = true};
    case DACL_WRITE_LEFT:
        return (amdahl470_cbs_access_t){(uint32_t)(q->data >> WORD_BITS), left, ALL_WORD_LANES,
                                        false};
    case DACL_WRITE_RIGHT:
        return (amdahl470_cbs_access_t){(uint32_t)q->data, right, ALL_WORD_LANES, false};
    case DACL_WRITE_ADDRESS:
        return (amdahl470_cbs_access_t){address_word(q->key, q->ida, q->address), address,
                                        ALL_WORD_LANES, false};
    default:
        return (amdahl470_cbs_access_t){0};
    }
}

chan360_storage_order_t amdahl470_dacl_order(const amdahl470_t *ch)
{
    const amdahl470_dacl_t *q = &ch->dacl;
    const unsigned first = q->pointer & BYTE_MASK;
    chan360_storage_order_t order = {.address = q->address, .key = q->key};

    for (unsigned lane = 0; lane < CHAN360_DOUBLEWORD && q->top != OPERATION_WRITE; lane++) {
        const unsigned place = q->top == OPERATION_READ_BACKWARD ? BYTE_MASK - lane : lane;
        const bool is_marked = place >= first && place < first + q->bytes;

        order.data = order.data << CHAR_BIT | (uint8_t)(q->data >> (BYTE_MASK - place) * CHAR_BIT);
        order.marks = (uint8_t)(order.marks << 1 | is_marked);
    }
    return order;
}

static void take_outcome(amdahl470_dacl_t *d, const amdahl470_t *ch)
{
    const amdahl470_dacl_t *q = &ch->dacl;
    const chan360_storage_port_t *storage = &ch->storage;
    const bool is_output = q->top == OPERATION_WRITE;
    const uint32_t stepped =
        q->top == OPERATION_READ_BACKWARD ? q->address - q->bytes : q->address + q->bytes;

    d->refusal = storage->invalid_address    ? REFUSAL_INVALID
                 : storage->protection_check ? REFUSAL_PROTECTED
                                             : REFUSAL_NONE;
    d->causes = storage->address_check ? CCC_STORAGE_ADDRESS
                : storage->data_check  ? CDC_STORAGE_DATA
                                       : 0;
    d->data = storage->word;
    if (storage->invalid_address || storage->protection_check || storage->address_check) {
        d->bytes = 0;
        d->step = DACL_WRITE_ADDRESS;
    } else {
        d->address = stepped & ADDRESS_MASK;
        d->step = is_output ? DACL_WRITE_LEFT : DACL_WRITE_ADDRESS;
    }
}

static void end_step(amdahl470_dacl_t *d, const amdahl470_t *ch)
{
    const amdahl470_dacl_t *q = &ch->dacl;
    const uint32_t word = ch->cbs.word;

    d->step = q->step == DACL_WRITE_ADDRESS ? DACL_IDLE : (uint8_t)(q->step + 1);
    switch (q->step) {
    case DACL_IDLE:
        d->channel = ch->dacl_scan.channel;
        d->top = ch->dacl_scan.top;
        d->pointer = ch->dacl_scan.pointer;
        d->bytes = ch->dacl_scan.bytes;
        break;
    case DACL_READ_ADDRESS:
        d->key = (uint8_t)(word >> CBS_KEY_SHIFT);
        d->ida = (word >> CBS_IDA_SHIFT & 1U) != 0;
        d->address = word & ADDRESS_MASK;
        d->step = q->top == OPERATION_WRITE ? DACL_STORAGE : DACL_READ_LEFT;
        break;
    case DACL_READ_LEFT:
    case DACL_READ_RIGHT:
        d->data = q->data << WORD_BITS | word;
        break;
    case DACL_STORAGE:
        take_outcome(d, ch);
        break;
    default:
        break;
    }
}

void amdahl470_dacl_tick(amdahl470_dacl_t *d, const amdahl470_t *ch)
{
    const amdahl470_cbs_access_t ocl = amdahl470_ocl_access(ch);

    if (ch->clock.odd) {
        d->granted = !ocl.read && ocl.lanes == 0;
    }
    if (ch->dacl.ends) {
        end_step(d, ch);
    }
}
