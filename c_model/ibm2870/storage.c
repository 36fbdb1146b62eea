/* The handshake with the bus control unit, one cycle at a time, and the tests of a control word as
 * it comes ("Main Storage Indicators"). The manual's timing is lost, so it is the 2860's. */
#include "ibm2870/logic.h"

enum {
    CLASS_MASK = 0x0F,
    CAW_ZERO_BITS = 0x0F,  /* bits 4-7 */
    FLAG_ZERO_BITS = 0x03, /* bits 38 and 39 */
    WORD_MASK = 3,
    BLOCK_MASK = CHAN360_KEY_BLOCK - 1,
    IDAW_ZEROS_SHIFT = 24,
};

static const chan360_signal_t signals[] = {
    REGISTER(storage.sto_req, 1, "storage request"),
    REGISTER(storage.addressed, 1, "the cycle has the buses"),
    REGISTER(storage.accept, 1, "accepted, and no advance pulse yet"),
    REGISTER(storage.done, 1, "the cycle is over"),
    REGISTER(storage.word, 64, "what was on the storage bus out"),
    REGISTER(storage.invalid_address, 1, "storage has no such location"),
    REGISTER(storage.protection_check, 1, "storage refused the key"),
    REGISTER(storage.address_check, 1, "storage saw bad parity on address, key or marks"),
    REGISTER(storage.data_check, 1, "or in the data"),
    REGISTER(storage.simulated, 1, "the panel's data switches answer this cycle"),
    TIMER(storage.simulated_cycle, SIMULATED_CYCLE_NS, "from its request to its advance"),
    TIMER(storage.address_delay, ADDRESS_VALID_NS, "the address bus is settling"),
    TIMER(storage.advance_delay, RAW_ADVANCE_NS, "from the advance pulse to valid data"),
    TIMER(storage.check_delay, DATA_CHECK_NS, "from there to the data check"),
    WIRE(storage.refused, 1, "the cycle brought no data"),
    WIRE(storage.bad_control_word, 1, "a control check: bad parity, but not in data"),
    WIRE(storage.is_tic, 1, "the word is a TIC"),
    WIRE(storage.malformed, 1, "the CAW, CCW or IDAW that came is a program check"),
};
const chan360_unit_t ibm2870_storage_signals = SIGNAL_ROWS(signals);

static bool is_control_word(uint8_t step)
{
    return step == STEP_FETCH_CAW || step == STEP_FETCH_CCW || step == STEP_FETCH_IDAW;
}

static bool needs_cycle(uint8_t step)
{
    return is_control_word(step) || step == STEP_FETCH_DATA || step == STEP_STORE_DATA ||
           step == STEP_STORE_CSW || step == STEP_STORE_IPL_UNIT || step == STEP_LOG_1 ||
           step == STEP_LOG_2 || step == STEP_LOG_3;
}

static bool is_bad_ccw(const ibm2870_t *ch)
{
    const uint64_t ccw = ch->storage.word;
    const uint8_t flags = (uint8_t)(ccw >> FLAGS_SHIFT);
    const bool bad_list = (flags & CHAN360_FLAG_IDA) != 0 &&
                          (!ch->in.host.indirect_addressing || (address_in(ccw) & WORD_MASK) != 0);
    const bool no_command = (ccw >> COMMAND_SHIFT & CLASS_MASK) == 0;

    if (ch->storage.is_tic) {
        return (address_in(ccw) & BYTE_MASK) != 0 || ch->sequencer.tic;
    }
    return (no_command && !ch->mode.trg_2) || (flags & FLAG_ZERO_BITS) != 0 || bad_list ||
           (uint16_t)ccw == 0;
}

static bool is_bad_idaw(const ibm2870_t *ch)
{
    const bool is_odd = (address_in(ch->data.value) & CHAN360_DOUBLEWORD / 2) != 0;
    const uint32_t idaw = (uint32_t)(is_odd ? ch->storage.word : ch->storage.word >> ADDRESS_SHIFT);
    const uint32_t edge = ch->control.operation == OPERATION_READ_BACKWARD ? BLOCK_MASK : 0;

    return idaw >> IDAW_ZEROS_SHIFT != 0 ||
           (!ch->sequencer.init_ida && (idaw & BLOCK_MASK) != edge);
}

static bool is_malformed(const ibm2870_t *ch)
{
    const uint64_t word = ch->storage.word;

    switch (ch->sequencer.step) {
    case STEP_FETCH_CAW:
        return (address_in(word) & BYTE_MASK) != 0 || (word >> COMMAND_SHIFT & CAW_ZERO_BITS) != 0;
    case STEP_FETCH_CCW:
        return is_bad_ccw(ch);
    case STEP_FETCH_IDAW:
        return is_bad_idaw(ch);
    default:
        return false;
    }
}

void ibm2870_storage_settle(ibm2870_t *ch)
{
    ibm2870_storage_t *q = &ch->storage;

    q->refused = q->invalid_address || q->protection_check || q->address_check;
    q->bad_control_word =
        q->address_check || (q->data_check && is_control_word(ch->sequencer.step));
    q->is_tic = (q->word >> COMMAND_SHIFT & CLASS_MASK) == CHAN360_COMMAND_TIC;
    q->malformed = !q->refused && !q->bad_control_word && is_malformed(ch);
}

/* The switches must hold the CCW, so the simulated CAW is zero. */
static uint64_t switches(const ibm2870_t *ch)
{
    return ch->sequencer.step == STEP_FETCH_CAW ? 0 : ch->in.panel.data;
}

void ibm2870_storage_tick(ibm2870_storage_t *d, const ibm2870_t *ch)
{
    const ibm2870_storage_t *q = &ch->storage;
    const chan360_bcu_in_t *bcu = &ch->in.bcu;
    const bool begins = ch->sequencer.fresh && needs_cycle(ch->sequencer.step);
    const bool accepting = q->sto_req && q->addressed && bcu->accept && bcu->data_request;
    const bool simulates = ch->in.panel.test && ch->in.panel.simulate_storage;
    const bool advance = q->accept && bcu->advance;
    const bool is_blocked = is_diagnosed(ch, ch->in.diagnose.block_storage_data_check);
    const bool is_checking = chan360_timer_running(q->check_delay) && !q->simulated && !is_blocked;

    d->sto_req = latch(q->sto_req, begins && !simulates, accepting);
    d->simulated = begins ? simulates : q->simulated;
    d->addressed = latch(q->addressed, q->sto_req && bcu->bcu_response,
                         !bcu->bcu_response && !bcu->data_request);
    d->accept = latch(q->accept, accepting, advance);
    d->done = chan360_timer_ending(q->check_delay);
    if (chan360_timer_ending(q->advance_delay)) {
        d->word = q->simulated ? switches(ch) : bcu->sbo;
    }
    d->invalid_address = latch(q->invalid_address, advance && bcu->invalid_address, begins);
    d->protection_check = latch(q->protection_check, advance && bcu->protection_check, begins);
    d->address_check = latch(q->address_check, advance && bcu->address_check, begins);
    d->data_check = latch(q->data_check, is_checking && bcu->data_check, begins);
    d->address_delay = chan360_timer_next(q->address_delay, !bcu->bcu_response, ADDRESS_VALID_NS);
    d->simulated_cycle =
        chan360_timer_next(q->simulated_cycle, begins && simulates, SIMULATED_CYCLE_NS);
    d->advance_delay = chan360_timer_next(
        q->advance_delay, advance || chan360_timer_ending(q->simulated_cycle), RAW_ADVANCE_NS);
    d->check_delay =
        chan360_timer_next(q->check_delay, chan360_timer_ending(q->advance_delay), DATA_CHECK_NS);
}
