#include "report/inferred.h"

#include "report/ibm2040/narrators.h"

/* The parts of the picture that the adder can join. */
typedef enum {
    PART_NONE,
    PART_A,
    PART_B,
    PART_C,
    PART_D,
    PART_LOCAL,
    PART_MAIN,
    PART_MPX,
    PART_BUFFER,
    PART_INTERFACE,
    PART_SUBCHANNEL,
} part_t;

enum {
    PART_BITS = 4,
    WORD_BITS = 24,
};

static const char *const PARTS[] = {"none", "A",   "B",      "C",         "D",          "local",
                                    "main", "Mpx", "buffer", "interface", "subchannel", NULL};

const chan360_signal_t IBM2040_INFERRED[] = {
    INFERRED_CODE("source", source, PART_BITS, PARTS, "what enters the adder"),
    INFERRED_CODE("destination", destination, PART_BITS, PARTS, "what takes its result"),
    INFERRED("data_address", local[LOCAL_DATA], WORD_BITS, "in local storage: the data address"),
    INFERRED("next_ccw", local[LOCAL_CCW], WORD_BITS, "the next CCW's address"),
    INFERRED("interrupt_buffer", local[LOCAL_BUFFER], WORD_BITS, "the interrupt buffer"),
    INFERRED("dumped_a", local[LOCAL_A], WORD_BITS, "the CPU's A"),
    INFERRED("dumped_d", local[LOCAL_D], WORD_BITS, "the CPU's D"),
    {0},
};

static part_t source_of(const ibm2040_microinstruction_t *ros)
{
    switch (ros->from) {
    case FROM_A:
        return PART_A;
    case FROM_B:
        return PART_B;
    case FROM_C:
    case FROM_COMMAND:
    case FROM_C1_TWICE:
    case FROM_STATUS:
        return PART_C;
    case FROM_D:
        return PART_D;
    case FROM_LOCAL:
        return PART_LOCAL;
    case FROM_MAIN:
    case FROM_MAIN_BYTE:
        return PART_MAIN;
    case FROM_MPX:
        return PART_MPX;
    case FROM_BUFFER:
        return PART_BUFFER;
    case FROM_BUS_IN:
        return PART_INTERFACE;
    case FROM_T:
    case FROM_UNIT:
    case FROM_UCW_ADDRESS:
    case FROM_IO_ADDRESS:
    case FROM_FLAGS:
    case FROM_CHECKS:
    case FROM_KEY:
        return PART_SUBCHANNEL;
    default:
        return PART_NONE;
    }
}

/* Local storage and Mpx storage have gates of their own. What is stored passes through D. */
static part_t destination_of(const ibm2040_microinstruction_t *ros)
{
    static const uint8_t DESTINATIONS[TO_CODE + 1] = {
        [TO_A] = PART_A,
        [TO_B] = PART_B,
        [TO_C] = PART_C,
        [TO_D] = PART_D,
        [TO_S] = PART_SUBCHANNEL,
        [TO_T] = PART_SUBCHANNEL,
        [TO_UNIT] = PART_SUBCHANNEL,
        [TO_BUS_OUT] = PART_INTERFACE,
    };

    if (ros->access == STORE_DATA || ros->access == STORE_FIXED) {
        return PART_D;
    }
    return ros->to <= TO_CODE ? DESTINATIONS[ros->to] : PART_NONE;
}

void ibm2040_infer(const moment_t *at)
{
    const ibm2040_local_storage_t *port = &at->was->local_storage;
    const ibm2040_t *is = at->is;

    for (ibm2040_local_t word = 0; port->write && word < LOCAL_LOG; word++) {
        if (ibm2040_local_address(is, word) == port->address) {
            at->memory->local[word] = port->data;
        }
    }
    at->memory->source = (uint8_t)(is->clock.on ? source_of(&is->ros) : PART_NONE);
    at->memory->destination = (uint8_t)(is->clock.on ? destination_of(&is->ros) : PART_NONE);
}
