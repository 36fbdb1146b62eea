/* The data register, which holds whichever word a sequence needs besides UCW 0:
 *
 *   UCW 1  a multiplex subchannel's data, or a selector subchannel's on its way
 *   UCW 2  the key, the next CCW's address, and in bits 40-63 the address after the latest TIC;
 *          once the operation has ended, its CSW
 *   UCW 3  the address of the next IDAW, in bits 8-31 */
#include "ibm2870/logic.h"

enum {
    IDAW_BYTES = 4,
    IPL_CHANNEL_SHIFT = 40,
    CONTROL_CHECK_SHIFT = 22, /* bit 41 of UCW 0 */

    /* The CCWs with which the fault-locating-test feed backspaces, and reads the next block. */
    FLT_RETRY_ADDRESS = 0x80,
    FLT_READ_ADDRESS = 0x88,
};

static const chan360_signal_t signals[] = {
    REGISTER(data.value, 64, "the data register"),
};
const chan360_unit_t ibm2870_data_signals = SIGNAL_ROWS(signals);

static uint64_t with_address(uint64_t word, uint32_t address)
{
    const uint64_t field = (uint64_t)ADDRESS_MASK << ADDRESS_SHIFT;

    return (word & ~field) | ((uint64_t)address << ADDRESS_SHIFT & field);
}

static uint64_t left_half(uint64_t word)
{
    return word >> ADDRESS_SHIFT << ADDRESS_SHIFT;
}

/* The CSW names the CCW that was bad, or else the TIC that led outside storage. */
static uint64_t after_ccw(const ibm2870_t *ch)
{
    const uint64_t word = ch->data.value;
    const uint32_t next = (address_in(word) + CHAN360_DOUBLEWORD) & ADDRESS_MASK;

    if (ch->sequencer.next_step == STEP_FETCH_CCW) {
        return with_address(left_half(word), address_in(ch->storage.word)) | next;
    }
    if (ch->sequencer.tic && ch->storage.invalid_address) {
        return with_address(word, (uint32_t)word);
    }
    return with_address(word, next);
}

static uint64_t status_word(uint8_t unit_status, uint8_t channel_status)
{
    return (uint64_t)unit_status << UNIT_STATUS_SHIFT | (uint64_t)channel_status
                                                            << CHANNEL_STATUS_SHIFT;
}

static uint8_t interface_status(const ibm2870_t *ch)
{
    return ch->report.interface_check ? CHAN360_INTERFACE_CONTROL_CHECK : 0;
}

/* What an instruction stores at once has no key, address or count. */
static uint64_t reported_csw(const ibm2870_t *ch)
{
    const ibm2870_report_t *report = &ch->report;

    if (is_job(ch, JOB_PSEUDO_LOG)) {
        return status_word(0, ch->logout.frozen_status);
    }
    return status_word(report->status,
                       report->testing ? interface_status(ch) : ch->control.channel_status);
}

/* A check after the ending joins the CSW that waits. */
static uint64_t assembled_csw(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const uint64_t word = ch->data.value;

    if (is_job(ch, JOB_PCI)) {
        return left_half(word) | status_word(0, CHAN360_PCI) | control->count;
    }
    if (!control->working) {
        return (control->ended ? word : 0) | status_word(0, interface_status(ch));
    }
    return left_half(word) | status_word(ch->report.status, control->channel_status) |
           control->count;
}

static uint64_t pseudo_log_word_1(const ibm2870_t *ch)
{
    return (uint64_t)(ch->logout.frozen_status == CHAN360_CHANNEL_CONTROL_CHECK)
           << CONTROL_CHECK_SHIFT;
}

static uint64_t after_verdict(const ibm2870_t *ch)
{
    if (ch->sequencer.next_step == STEP_LOG_IN_3) {
        return ch->logout.word_3;
    }
    if (ch->sequencer.next_step == STEP_STORE_CSW) {
        return reported_csw(ch);
    }
    if (is_job(ch, JOB_PSEUDO_LOG)) {
        return 0;
    }
    if (decides(ch, VERDICT_LOADED)) {
        return (uint64_t)ch->in.host.channel_address << IPL_CHANNEL_SHIFT |
               (uint64_t)ch->priority.unit << ADDRESS_SHIFT;
    }
    if (is_job(ch, JOB_LOAD)) {
        return with_address(0, CHAN360_DOUBLEWORD);
    }
    return ch->buffers[ch->priority.port].b;
}

static uint64_t next_value(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const uint64_t word = ch->data.value;
    const uint32_t flt_address = ch->flt.retry ? FLT_RETRY_ADDRESS : FLT_READ_ADDRESS;

    switch (ch->sequencer.ending_step) {
    case STEP_FETCH_UCW_1:
    case STEP_FETCH_UCW_3:
    case STEP_LOG_IN_FETCH:
    case STEP_FETCH_LOG_2:
    case STEP_FETCH_LOG_3:
    case STEP_TEST_FETCH:
        return ch->local_storage.word;
    case STEP_FETCH_UCW_2:
        return ch->flt.redirecting ? with_address(ch->local_storage.word, flt_address)
                                   : ch->local_storage.word;
    case STEP_FETCH_CSW:
    case STEP_STORE_CSW:
        return ch->sequencer.next_step == STEP_LOG_1 ? control->word : ch->local_storage.word;
    case STEP_LOG_IN_2:
    case STEP_LOG_1:
    case STEP_TEST_ON:
        return reported_csw(ch);
    case STEP_LOG_2:
        return ch->logout.word_3;
    case STEP_LOG_3:
        return pseudo_log_word_1(ch);
    case STEP_DISPATCH:
    case STEP_JUDGE:
        return after_verdict(ch);
    case STEP_MOVE_BYTE:
        return control->write
                   ? word
                   : with_byte_in_lane(word, lane_of(control->byte_counter, control->operation),
                                       ch->tags[MULTIPLEX].bus_in);
    case STEP_FETCH_DATA:
        return ch->storage.word;
    case STEP_FETCH_CAW:
        return left_half(ch->storage.word);
    case STEP_SKIP_CCW:
        return with_address(word, address_in(word) + CHAN360_DOUBLEWORD);
    case STEP_FETCH_CCW:
        return after_ccw(ch);
    case STEP_STORE_UCW_2:
        return with_address(0, control->address);
    case STEP_FETCH_IDAW:
        return with_address(word, address_in(word) + IDAW_BYTES);
    case STEP_ASSEMBLE:
        return assembled_csw(ch);
    default:
        return word;
    }
}

void ibm2870_data_tick(ibm2870_data_t *d, const ibm2870_t *ch)
{
    d->value = next_value(ch);
}
