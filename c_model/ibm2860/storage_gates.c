/* What goes on the buses to storage in each kind of cycle ("Storage Address Bus Gating and
 * Control", "SBI Gating Logic"). Between cycles they are all zeros, parity too, so that several
 * channels can be ORed together. */
#include "ibm2860/logic.h"

enum {
    KEY_SHIFT = 4,
    STATUS_MARKS = 0x0C,  /* CSW bytes 4 and 5 */
    IPL_END_MARKS = 0x30, /* bytes 2 and 3 of the IPL PSW */
    LOG_WORD_MASK = 0x03, /* the counter has two bits */

    /* Where each field ends in the doubleword, counted from the right. */
    CSW_KEY_SHIFT = 56,
    CSW_ADDRESS_SHIFT = 32,
    CSW_UNIT_STATUS_SHIFT = 24,
    CSW_CHANNEL_STATUS_SHIFT = 16,
    IPL_CHANNEL_SHIFT = 40,
    IPL_UNIT_SHIFT = 32,
};

static void gate_address(chan360_bcu_out_t *out, uint32_t address, uint8_t parity)
{
    out->sab = address >> BYTE_BITS;
    out->sab_parity = parity;
}

static void force_address(chan360_bcu_out_t *out, uint32_t address)
{
    gate_address(out, address, parity_of_bytes(address, ADDRESS_BYTES));
}

static void gate_sab(chan360_bcu_out_t *out, const ibm2860_t *ch)
{
    const uint8_t cycle = ch->storage.granted;

    if (cycle == CYCLE_DATA || cycle == CYCLE_IDAW || cycle == CYCLE_MANUAL ||
        (cycle == CYCLE_CCW && ch->fetch.tic_cycle)) {
        gate_address(out, ch->data_address.value, ch->data_address.doubleword_parity);
    } else if (cycle == CYCLE_CCW) {
        gate_address(out, ch->command_address.value, ch->command_address.parity);
    } else if (cycle == CYCLE_CAW) {
        force_address(out, CHAN360_CAW_ADDRESS);
    } else if (cycle == CYCLE_CSW) {
        force_address(out, CHAN360_CSW_ADDRESS);
    } else if (cycle == CYCLE_LOG) {
        const uint32_t words_before = (ch->logout.word - 1U) & LOG_WORD_MASK;

        force_address(out, LOG_ADDRESS + words_before * CHAN360_DOUBLEWORD);
    } else if (cycle == CYCLE_IPL_END) {
        force_address(out, 0);
    } else {
        gate_address(out, 0, 0);
    }
}

/* The fixed locations are reached with key 0. */
static void gate_key(chan360_bcu_out_t *out, const ibm2860_t *ch)
{
    const uint8_t cycle = ch->storage.granted;
    const bool keyed = cycle == CYCLE_DATA || cycle == CYCLE_CCW || cycle == CYCLE_IDAW;

    out->key = keyed ? ch->protect.value >> KEY_SHIFT : 0;
    out->key_parity = keyed ? ch->protect.parity : cycle != CYCLE_NONE;
}

static void gate_marks(chan360_bcu_out_t *out, const ibm2860_t *ch)
{
    const uint8_t cycle = ch->storage.granted;
    const bool data_store = cycle == CYCLE_DATA && ch->command.read;
    const bool status_only = ch->instruction.start_io || ch->instruction.halt_io;
    const bool whole = cycle == CYCLE_LOG || (cycle == CYCLE_MANUAL && ch->simulated_cpu.storing);

    if (data_store) {
        out->marks = ch->mark_a.value;
    } else if (cycle == CYCLE_CSW) {
        out->marks = status_only ? STATUS_MARKS : ALL_LANES;
    } else if (whole) {
        out->marks = ALL_LANES;
    } else {
        out->marks = cycle == CYCLE_IPL_END ? IPL_END_MARKS : 0;
    }
    /* Each forced pattern has an even number of marks. */
    out->marks_parity = data_store ? ch->mark_a.parity : cycle != CYCLE_NONE;
    out->store = data_store || whole || cycle == CYCLE_CSW || cycle == CYCLE_IPL_END;
}

static uint64_t csw(const ibm2860_t *ch, bool final)
{
    const uint64_t unit_status = final ? ch->bus_in_latches.unit_status : 0;
    const uint64_t channel_status = final ? ch->checks.channel_status : CHAN360_PCI;

    return (uint64_t)ch->protect.value << CSW_KEY_SHIFT |
           (uint64_t)ch->command_address.value << CSW_ADDRESS_SHIFT |
           unit_status << CSW_UNIT_STATUS_SHIFT | channel_status << CSW_CHANNEL_STATUS_SHIFT |
           (ch->count.value & UINT16_MAX);
}

static uint64_t ipl_address(const ibm2860_t *ch)
{
    return (uint64_t)ch->in.host.channel_address << IPL_CHANNEL_SHIFT |
           (uint64_t)ch->unit_address.value << IPL_UNIT_SHIFT;
}

static uint64_t log_word(const ibm2860_t *ch)
{
    if (ch->logout.word == 1) {
        return csw(ch, true);
    }
    return ch->logout.word == LOG_WORDS ? ibm2860_log_word_3(ch) : ibm2860_log_word_2(ch);
}

/* Storage gets good parity, which the checks compare with the A-register's own. Only a diagnosis
 * sends that instead. */
static void gate_sbi(chan360_bcu_out_t *out, const ibm2860_t *ch)
{
    const uint8_t cycle = ch->seen.bcu.data_request ? ch->storage.addressed : (uint8_t)CYCLE_NONE;
    const bool from_a = (cycle == CYCLE_DATA && ch->command.read) ||
                        (cycle == CYCLE_MANUAL && ch->simulated_cpu.storing);

    if (from_a) {
        out->sbi = ch->a_register.value;
    } else if (cycle == CYCLE_CSW) {
        out->sbi = csw(ch, ch->interruption.final);
    } else if (cycle == CYCLE_LOG) {
        out->sbi = log_word(ch);
    } else {
        out->sbi = cycle == CYCLE_IPL_END ? ipl_address(ch) : 0;
    }
    if (from_a && ch->diagnostics.block_storage_check) {
        out->sbi_parity = ch->a_register.parity;
    } else {
        out->sbi_parity = cycle == CYCLE_NONE ? 0 : parity_of_bytes(out->sbi, CHAN360_DOUBLEWORD);
    }
}

void ibm2860_storage_gates_settle(ibm2860_t *ch)
{
    gate_sab(&ch->sent.bcu, ch);
    gate_key(&ch->sent.bcu, ch);
    gate_marks(&ch->sent.bcu, ch);
    gate_sbi(&ch->sent.bcu, ch);
}
