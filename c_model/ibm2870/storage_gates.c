/* What goes on the buses to storage in each step. Between cycles they are all zeros, parity too, so
 * that several channels can be ORed together. */
#include "ibm2870/logic.h"

enum {
    STATUS_MARKS = 0x0C,   /* CSW bytes 4 and 5 */
    IPL_UNIT_MARKS = 0x30, /* bytes 2 and 3 of the IPL PSW */
};

static uint32_t address(const ibm2870_t *ch)
{
    switch (ch->sequencer.step) {
    case STEP_FETCH_DATA:
    case STEP_STORE_DATA:
        return ch->control.address;
    case STEP_FETCH_CCW:
    case STEP_FETCH_IDAW:
        return address_in(ch->data.value);
    case STEP_FETCH_CAW:
        return CHAN360_CAW_ADDRESS;
    case STEP_STORE_CSW:
        return CHAN360_CSW_ADDRESS;
    case STEP_LOG_1:
        return LOG_ADDRESS;
    case STEP_LOG_2:
        return LOG_ADDRESS + CHAN360_DOUBLEWORD;
    case STEP_LOG_3:
        return LOG_ADDRESS + TWO_DOUBLEWORDS;
    default:
        return 0;
    }
}

/* From the data address's byte up to the byte counter's. */
static uint8_t data_marks(const ibm2870_control_t *control)
{
    const unsigned end = control->byte_counter != 0 ? control->byte_counter : CHAN360_DOUBLEWORD;
    unsigned marks = 0;

    for (unsigned place = control->dab; place < end; place++) {
        marks |= (unsigned)LANE_0 >> lane_of(place, control->operation);
    }
    return (uint8_t)marks;
}

static uint8_t marks(const ibm2870_t *ch)
{
    switch (ch->sequencer.step) {
    case STEP_STORE_DATA:
        return is_job(ch, JOB_LOCAL_TEST) ? (uint8_t)ALL_LANES : data_marks(&ch->control);
    case STEP_STORE_CSW:
        return ch->seen.cpu.start_io || ch->seen.cpu.halt_io ? STATUS_MARKS : ALL_LANES;
    case STEP_STORE_IPL_UNIT:
        return IPL_UNIT_MARKS;
    case STEP_LOG_1:
    case STEP_LOG_2:
    case STEP_LOG_3:
        return ALL_LANES;
    default:
        return 0;
    }
}

/* The fixed locations are reached with key 0, and belong to the CPU that is speaking. */
static bool is_fixed_location(uint8_t step)
{
    return step == STEP_FETCH_CAW || step == STEP_STORE_CSW || step == STEP_STORE_IPL_UNIT ||
           step > STEP_END;
}

static void gate_address(chan360_bcu_out_t *out, const ibm2870_t *ch)
{
    out->sab = address(ch) >> BYTE_BITS;
    out->sab_parity = parity_of_bytes(out->sab << BYTE_BITS, ADDRESS_BYTES);
    out->key = is_fixed_location(ch->sequencer.step) ? 0 : ch->control.key;
    out->key_parity = parity_of(out->key);
    out->marks = marks(ch);
    out->marks_parity = parity_of(out->marks);
    out->store = out->marks != 0;
    out->address_valid = ch->storage.addressed && !chan360_timer_running(ch->storage.address_delay);
}

void ibm2870_storage_gates_settle(ibm2870_t *ch)
{
    const ibm2870_storage_t *storage = &ch->storage;
    const chan360_bcu_in_t *in = &ch->in.bcu;
    chan360_bcu_out_t *out = &ch->out.bcu;
    const bool names_cpu = ch->in.host.prefixing && storage->sto_req;
    const uint8_t cpu_id =
        is_fixed_location(ch->sequencer.step) ? ch->in.prefix.cpu_id : ch->control.cpu_id;

    *out = (chan360_bcu_out_t){.storage_request = storage->sto_req && !in->data_request};
    if (in->bcu_response && (storage->sto_req || storage->addressed)) {
        gate_address(out, ch);
    }
    if (in->data_request && storage->addressed) {
        out->sbi = marks(ch) != 0 ? ch->data.value : 0;
        out->sbi_parity = parity_of_bytes(out->sbi, CHAN360_DOUBLEWORD);
    }
    ch->out.prefix.data_id = names_cpu ? cpu_id : 0;
    ch->out.prefix.data_id_parity = names_cpu && parity_of(cpu_id);
}
