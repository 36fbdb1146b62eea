/* Local storage: 1024 doublewords with parity, four for each unit address ("Local Storage Test").
 * IBM's is of cores; this is a RAM with one port, whose cycle is timed as if it were. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(local_storage.word, 64, "the latest word fetched"),
    REGISTER(local_storage.parity, 8, "its parity"),
    REGISTER(local_storage.test_address, LOCAL_ADDRESS_BITS,
             "the next word of the local storage test"),
    TIMER(local_storage.cycle, LOCAL_CYCLE_NS, "a local storage cycle is in progress"),
    WIRE(local_storage.address, LOCAL_ADDRESS_BITS, "four times the unit address, plus the word"),
    WIRE(local_storage.data, 64, "the word to be stored"),
    WIRE(local_storage.fetch, 1, "a fetch begins"),
    WIRE(local_storage.store, 1, "a store begins"),
    WIRE(local_storage.done, 1, "the cycle is ending"),
    WIRE(local_storage.check, 1, "with a word that has bad parity"),
};
const chan360_unit_t ibm2870_local_storage_signals = SIGNAL_ROWS(signals);

static bool fetches(uint8_t step)
{
    return step == STEP_FETCH_UCW_0 || step == STEP_FETCH_UCW_1 || step == STEP_FETCH_UCW_2 ||
           step == STEP_FETCH_UCW_3 || step == STEP_FETCH_CSW || step == STEP_LOG_IN_FETCH ||
           step == STEP_FETCH_LOG_2 || step == STEP_FETCH_LOG_3 || step == STEP_TEST_FETCH;
}

static bool stores(uint8_t step)
{
    return step == STEP_STORE_UCW_0 || step == STEP_STORE_UCW_1 || step == STEP_STORE_UCW_2 ||
           step == STEP_STORE_UCW_3 || step == STEP_KEEP_CSW || step == STEP_LOG_IN_3 ||
           step == STEP_LOG_IN_2 || step == STEP_TEST_STORE;
}

static unsigned word_of(uint8_t step)
{
    switch (step) {
    case STEP_FETCH_UCW_1:
    case STEP_STORE_UCW_1:
    case STEP_LOG_IN_3:
    case STEP_FETCH_LOG_3:
        return 1;
    case STEP_FETCH_UCW_2:
    case STEP_STORE_UCW_2:
    case STEP_FETCH_CSW:
    case STEP_KEEP_CSW:
    case STEP_LOG_IN_FETCH:
        return 2;
    case STEP_FETCH_UCW_3:
    case STEP_STORE_UCW_3:
    case STEP_LOG_IN_2:
    case STEP_FETCH_LOG_2:
        return 3;
    default:
        return 0;
    }
}

void ibm2870_local_storage_settle(ibm2870_t *ch)
{
    ibm2870_local_storage_t *q = &ch->local_storage;
    const ibm2870_sequencer_t *sequencer = &ch->sequencer;
    const uint8_t step = sequencer->step;

    if (ch->machine_reset.mas_res) {
        q->address = ch->machine_reset.address;
        q->data = 0;
    } else if (step == STEP_TEST_FETCH || step == STEP_TEST_STORE) {
        q->address = q->test_address;
        q->data = ch->data.value;
    } else {
        q->address = (uint16_t)(ch->priority.unit * WORDS_OF_A_UNIT + word_of(step));
        q->data = step == STEP_STORE_UCW_0 ? ch->control.word : ch->data.value;
    }
    q->fetch = sequencer->fresh && fetches(step);
    q->store = (sequencer->fresh && stores(step)) || ch->machine_reset.mas_res;
    q->done = chan360_timer_ending(q->cycle);
    q->check =
        q->done && fetches(step) && q->parity != parity_of_bytes(q->word, CHAN360_DOUBLEWORD);
}

void ibm2870_local_storage_tick(ibm2870_local_storage_t *d, const ibm2870_t *ch)
{
    const ibm2870_local_storage_t *q = &ch->local_storage;
    const bool begins = q->fetch || (q->store && !ch->machine_reset.mas_res);

    if (q->fetch) {
        d->word = ch->core.words[q->address];
        d->parity = ch->core.parities[q->address];
    }
    if (ends(ch, STEP_DISPATCH)) {
        d->test_address = (uint16_t)(ch->priority.unit * WORDS_OF_A_UNIT);
    } else if (ends(ch, STEP_TEST_FETCH) || ends(ch, STEP_TEST_STORE)) {
        d->test_address = (uint16_t)((q->test_address + 1) % LOCAL_WORDS);
    }
    d->cycle = chan360_timer_next(q->cycle, begins, LOCAL_CYCLE_NS);
}
