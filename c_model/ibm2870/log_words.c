/* The layout of the logout ("Log Word Definitions"). Words 1 and 2 are UCW 0 and UCW 2. */
#include "ibm2870/logic.h"
#include "ibm2870/view.h"

enum {
    WORD_2 = 64,
    WORD_3 = 128,
    CHANNEL_MASK = 7,

    /* Where the parts of word 3 end, counted from the right. */
    CHANNEL_SHIFT = 40,
    UNIT_SHIFT = 32,
    COUNTER_SHIFT = 4,
};

typedef enum {
    START_IO = 4,
    TEST_IO = 5,
    HALT_IO = 6,
    PSEUDO_START_IO = 7,
    TRIGGER_9 = 16,
    COUNTER_PARITY = 20,
    DISCONNECT_IN = 35,
    SECOND_CHECK = 39,
    UCW_0_CHECK = 40,
    UCW_2_CHECK = 41,
    STORAGE_CHECK = 43,
    TIME_OUT = 45,
    IDAW_FETCH = 47,
    UNIT_ADDRESS_CHECK = 48,
    INCORRECT_SELECTION = 51,
    NO_RESPONSE = 52,
    TAG_SEQUENCE = 53,
    ADDRESS_IN_CHECK = 54,
    STATUS_IN_CHECK = 55,
    SELECTOR_COUNTER_PARITY = 56,
    SELECTOR_LENGTH = 60,
    SELECTOR_DATA_CHECK = 61,
    LAST_BIT = 63,
} word_3_bit_t;

static const chan360_log_field_t fields[] = {
    {"key", 0, 4},
    {"operation", 6, 2},
    {"data address", 8, 24},
    {"byte counter", 45, 3},
    {"count", 48, 16},
    {"command address", WORD_2 + 8, 24},
    {"channel (low bits)", WORD_3 + 21, 3},
    {"unit", WORD_3 + 24, 8},
    {"control check", 41, 1},
    {"Start I/O", WORD_3 + START_IO, 1},
    {"Test I/O", WORD_3 + TEST_IO, 1},
    {"Halt I/O", WORD_3 + HALT_IO, 1},
    {"pseudo Start I/O", WORD_3 + PSEUDO_START_IO, 1},
    {"trigger 9", WORD_3 + TRIGGER_9, 1},
    {"disconnect in", WORD_3 + DISCONNECT_IN, 1},
    {"second check", WORD_3 + SECOND_CHECK, 1},
    {"UCW 0 check", WORD_3 + UCW_0_CHECK, 1},
    {"UCW 2 check", WORD_3 + UCW_2_CHECK, 1},
    {"storage check", WORD_3 + STORAGE_CHECK, 1},
    {"time-out", WORD_3 + TIME_OUT, 1},
    {"IDAW fetch", WORD_3 + IDAW_FETCH, 1},
    {"unit address check", WORD_3 + UNIT_ADDRESS_CHECK, 1},
    {"incorrect selection", WORD_3 + INCORRECT_SELECTION, 1},
    {"no response", WORD_3 + NO_RESPONSE, 1},
    {"incorrect tag sequence", WORD_3 + TAG_SEQUENCE, 1},
    {"address in check", WORD_3 + ADDRESS_IN_CHECK, 1},
    {"status in check", WORD_3 + STATUS_IN_CHECK, 1},
    {NULL, 0, 0},
};

const chan360_logout_t ibm2870_logout_format = {
    .signal = "logout.logged",
    .address = LOG_ADDRESS,
    .length = LOG_WORDS * CHAN360_DOUBLEWORD,
    .fields = fields,
};

static uint64_t bit_if(bool is_on, word_3_bit_t bit)
{
    return (uint64_t)is_on << (LAST_BIT - bit);
}

/* A log is taken when the ending is judged, so of the triggers only 9 can be on. */
static uint64_t controls(const ibm2870_t *ch)
{
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const bool for_cpu = ch->report.for_cpu;

    return bit_if(for_cpu && cpu->start_io, START_IO) | bit_if(for_cpu && cpu->test_io, TEST_IO) |
           bit_if(for_cpu && cpu->halt_io, HALT_IO) |
           bit_if(is_job(ch, JOB_CHAIN), PSEUDO_START_IO) | bit_if(ch->mode.trg_9, TRIGGER_9) |
           bit_if(parity_of(ch->control.byte_counter), COUNTER_PARITY);
}

static uint64_t checks(const ibm2870_logout_t *q, uint8_t cause)
{
    return bit_if(cause == OUTCOME_DISCONNECT_IN, DISCONNECT_IN) |
           bit_if(q->second_check, SECOND_CHECK) | bit_if(q->ucw_0_check, UCW_0_CHECK) |
           bit_if(q->ucw_2_check, UCW_2_CHECK) | bit_if(q->storage_check, STORAGE_CHECK) |
           bit_if(cause == OUTCOME_TIME_OUT, TIME_OUT) | bit_if(q->idaw_check, IDAW_FETCH) |
           bit_if(q->unit_address_check, UNIT_ADDRESS_CHECK) |
           bit_if(cause == OUTCOME_WRONG_ADDRESS, INCORRECT_SELECTION) |
           bit_if(cause == OUTCOME_NO_SELECTION, NO_RESPONSE) |
           bit_if(cause == OUTCOME_TAG_SEQUENCE, TAG_SEQUENCE) |
           bit_if(cause == OUTCOME_BAD_ADDRESS, ADDRESS_IN_CHECK) |
           bit_if(cause == OUTCOME_BAD_STATUS, STATUS_IN_CHECK);
}

static uint64_t selector_state(const ibm2870_t *ch)
{
    const uint8_t counter = ch->buffers[ch->priority.port].byte_counter;

    if (ch->priority.port == MULTIPLEX) {
        return 0;
    }
    return bit_if(parity_of(counter), SELECTOR_COUNTER_PARITY) |
           (uint64_t)counter << COUNTER_SHIFT |
           bit_if(ch->control.incorrect_length, SELECTOR_LENGTH) |
           bit_if(ch->control.data_check, SELECTOR_DATA_CHECK);
}

uint64_t ibm2870_log_word_3(const ibm2870_t *ch)
{
    const uint64_t address = (uint64_t)(ch->in.host.channel_address & CHANNEL_MASK)
                                 << CHANNEL_SHIFT |
                             (uint64_t)ch->priority.unit << UNIT_SHIFT;

    if (is_job(ch, JOB_PSEUDO_LOG)) {
        return address | checks(&ch->logout, ch->logout.cause);
    }
    return controls(ch) | address | checks(&ch->logout, ch->report.outcome) | selector_state(ch);
}
