/* Which of the sequencer's steps follows which. */
#include "ibm2870/logic.h"

enum {
    BLOCK_MASK = CHAN360_KEY_BLOCK - 1,
    LAST_DOUBLEWORD = BLOCK_MASK & ~BYTE_MASK,
    MACHINE_CHECKS = CHAN360_CHANNEL_CONTROL_CHECK | CHAN360_INTERFACE_CONTROL_CHECK,
};

static bool is_multiplex(const ibm2870_t *ch)
{
    return ch->priority.port == MULTIPLEX;
}

static ibm2870_step_t first_step_for_data(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool is_blocked = control->stop || control->deferred;

    if (is_multiplex(ch)) {
        return STEP_FETCH_UCW_1;
    }
    if (!control->write) {
        return control->stores && !is_blocked ? STEP_STORE_DATA : STEP_ADVANCE;
    }
    if (control->count == 0 && !control->stop) {
        return STEP_FETCH_UCW_2;
    }
    return is_blocked ? STEP_FINISH : STEP_FETCH_DATA;
}

/* Input that waits in UCW 1 is stored before status is looked at. */
static ibm2870_step_t first_step_for_status(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool has_input = is_multiplex(ch) && control->stores && !control->stop &&
                           control->byte_counter != control->dab;

    return has_input && !ch->report.testing ? STEP_FETCH_UCW_1 : STEP_GATHER;
}

static ibm2870_step_t first_step(const ibm2870_t *ch)
{
    switch (ch->priority.job) {
    case JOB_DATA:
        return first_step_for_data(ch);
    case JOB_STATUS:
        return first_step_for_status(ch);
    case JOB_CHAIN:
        return STEP_FETCH_UCW_2;
    case JOB_START:
    case JOB_LOCAL_TEST:
        return STEP_FETCH_CAW;
    case JOB_PSEUDO_LOG:
        return ch->logout.stores ? STEP_LOG_2 : STEP_STORE_CSW;
    case JOB_LOAD:
        return STEP_STORE_UCW_2;
    case JOB_PCI:
        return STEP_FETCH_CSW;
    default:
        return STEP_END;
    }
}

static ibm2870_step_t after_verdict(const ibm2870_t *ch)
{
    switch (ch->sequencer.verdict) {
    case VERDICT_PROCEED:
        return first_step(ch);
    case VERDICT_TAKE:
        return STEP_FETCH_CSW;
    case VERDICT_POST:
        return ch->logout.machine_check ? STEP_LOG_IN_3 : STEP_FETCH_CSW;
    case VERDICT_REPORT:
        return ch->logout.machine_check ? STEP_LOG_IN_3 : STEP_STORE_CSW;
    case VERDICT_LOADED:
        return STEP_STORE_IPL_UNIT;
    default:
        return STEP_STORE_UCW_0;
    }
}

static ibm2870_step_t after_byte(const ibm2870_control_t *control)
{
    const bool ends_word = control->byte_counter == BYTE_MASK || control->count == 1;

    if (ends_word) {
        return control->stores ? STEP_STORE_DATA : STEP_ADVANCE;
    }
    return control->stores ? STEP_STORE_UCW_1 : STEP_FINISH;
}

static bool uses_idaws(const ibm2870_control_t *control)
{
    return control->ida && (control->write || control->stores);
}

/* A selector subchannel asks for a write's next CCW only when the last byte has gone. */
static ibm2870_step_t after_advance(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const uint32_t edge = control->operation == OPERATION_READ_BACKWARD ? 0 : LAST_DOUBLEWORD;
    const bool leaves_block =
        control->byte_counter == 0 && (control->address & LAST_DOUBLEWORD) == edge;

    if (is_job(ch, JOB_STATUS)) {
        return STEP_GATHER;
    }
    if (control->stop) {
        return STEP_FINISH;
    }
    if (control->count == 0) {
        return control->cd && (is_multiplex(ch) || !control->write) ? STEP_FETCH_UCW_2
                                                                    : STEP_FINISH;
    }
    return leaves_block && uses_idaws(control) ? STEP_FETCH_UCW_3 : STEP_PRIME;
}

static ibm2870_step_t after_data_step(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool needs_output = is_multiplex(ch) && control->write;

    switch (ch->sequencer.step) {
    case STEP_FETCH_UCW_1:
        return is_job(ch, JOB_DATA) ? STEP_MOVE_BYTE : STEP_STORE_DATA;
    case STEP_MOVE_BYTE:
        return after_byte(control);
    case STEP_STORE_DATA:
        return STEP_ADVANCE;
    case STEP_ADVANCE:
        return after_advance(ch);
    case STEP_PRIME:
        return needs_output && !control->deferred && !control->stop ? STEP_FETCH_DATA : STEP_FINISH;
    case STEP_FETCH_DATA:
        return is_multiplex(ch) ? STEP_STORE_UCW_1 : STEP_DELIVER;
    case STEP_DELIVER:
        return control->deferred ? STEP_FINISH : STEP_ADVANCE;
    default:
        return STEP_FINISH;
    }
}

static ibm2870_step_t after_ccw_step(const ibm2870_t *ch)
{
    const ibm2870_storage_t *storage = &ch->storage;
    const bool is_good = !storage->refused && !storage->bad_control_word && !storage->malformed;
    const bool skips = is_job(ch, JOB_CHAIN) && ch->subchannels[ch->priority.port].modifier;

    switch (ch->sequencer.step) {
    case STEP_FETCH_CAW:
        return is_good ? STEP_FETCH_CCW : STEP_FINISH;
    case STEP_FETCH_UCW_2:
        return skips ? STEP_SKIP_CCW : STEP_FETCH_CCW;
    case STEP_SKIP_CCW:
        return STEP_FETCH_CCW;
    case STEP_FETCH_CCW:
        return is_good && storage->is_tic ? STEP_FETCH_CCW : STEP_STORE_UCW_2;
    case STEP_STORE_UCW_2:
        return uses_idaws(&ch->control) && !ch->control.stop ? STEP_FETCH_IDAW : STEP_PRIME;
    case STEP_FETCH_UCW_3:
        return STEP_FETCH_IDAW;
    case STEP_FETCH_IDAW:
        return STEP_STORE_UCW_3;
    default:
        return STEP_PRIME;
    }
}

static ibm2870_step_t after_ending_step(const ibm2870_t *ch)
{
    const uint64_t csw =
        ch->sequencer.step == STEP_FETCH_CSW ? ch->local_storage.word : ch->data.value;
    const bool has_log = ch->logout.stores && (csw >> CHANNEL_STATUS_SHIFT & MACHINE_CHECKS) != 0;

    switch (ch->sequencer.step) {
    case STEP_FINISH:
        return begins_command(ch) && ch->control.stop ? STEP_JUDGE : STEP_STORE_UCW_0;
    case STEP_GATHER:
        return STEP_JUDGE;
    case STEP_FETCH_CSW:
        if (!ch->mode.trg_11) {
            return STEP_ASSEMBLE;
        }
        return has_log && !ch->logout.logged ? STEP_LOG_1 : STEP_STORE_CSW;
    case STEP_STORE_CSW:
        return has_log && ch->mode.trg_7 ? STEP_LOG_1 : STEP_RELEASE;
    case STEP_RELEASE:
        return is_job(ch, JOB_LOCAL_TEST) ? STEP_END : STEP_STORE_UCW_0;
    case STEP_ASSEMBLE:
        return is_job(ch, JOB_PCI) ? STEP_STORE_CSW : STEP_KEEP_CSW;
    case STEP_STORE_UCW_0:
        return STEP_END;
    case STEP_END:
        return STEP_IDLE;
    default:
        return STEP_STORE_UCW_0;
    }
}

/* A pseudo log stores words 2, 3 and 1, and has none in local storage. */
static ibm2870_step_t after_log_step(const ibm2870_t *ch)
{
    const bool is_pseudo = is_job(ch, JOB_PSEUDO_LOG);

    switch (ch->sequencer.step) {
    case STEP_LOG_IN_3:
        return STEP_LOG_IN_FETCH;
    case STEP_LOG_IN_FETCH:
        return STEP_LOG_IN_2;
    case STEP_LOG_IN_2:
        return ch->mode.trg_7 ? STEP_STORE_CSW : STEP_FETCH_CSW;
    case STEP_LOG_1:
        return is_pseudo ? STEP_STORE_CSW : STEP_FETCH_LOG_2;
    case STEP_FETCH_LOG_2:
        return STEP_LOG_2;
    case STEP_LOG_2:
        return is_pseudo ? STEP_LOG_3 : STEP_FETCH_LOG_3;
    case STEP_FETCH_LOG_3:
        return STEP_LOG_3;
    default:
        return is_pseudo ? STEP_LOG_1 : ch->mode.trg_7 ? STEP_RELEASE : STEP_FETCH_CSW;
    }
}

/* The local storage test copies doublewords until the count is used up, and keeps no UCW
 * ("Testing Local Storage"). */
static ibm2870_step_t after_test_step(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;

    switch (ch->sequencer.step) {
    case STEP_FETCH_CAW:
    case STEP_FETCH_CCW:
        return after_ccw_step(ch) == STEP_FETCH_CCW ? STEP_FETCH_CCW : STEP_TEST_ON;
    case STEP_FETCH_DATA:
        return ch->storage.refused ? STEP_TEST_ON : STEP_TEST_STORE;
    case STEP_TEST_FETCH:
        return STEP_STORE_DATA;
    case STEP_STORE_DATA:
    case STEP_TEST_STORE:
        return STEP_TEST_ON;
    case STEP_TEST_ON:
        if (control->stop) {
            return STEP_STORE_CSW;
        }
        if (control->count < CHAN360_DOUBLEWORD) {
            return STEP_END;
        }
        return control->write ? STEP_FETCH_DATA : STEP_TEST_FETCH;
    default:
        return after_ending_step(ch);
    }
}

ibm2870_step_t ibm2870_next_step(const ibm2870_t *ch)
{
    const uint8_t step = ch->sequencer.step;

    if (step == STEP_FETCH_UCW_0) {
        return STEP_DISPATCH;
    }
    if (step == STEP_DISPATCH || step == STEP_JUDGE) {
        return after_verdict(ch);
    }
    if (is_job(ch, JOB_LOCAL_TEST)) {
        return after_test_step(ch);
    }
    if (step > STEP_END) {
        return after_log_step(ch);
    }
    if (step < STEP_FETCH_CAW) {
        return after_data_step(ch);
    }
    return step < STEP_FINISH ? after_ccw_step(ch) : after_ending_step(ch);
}
