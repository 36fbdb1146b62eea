/* The gates for log words 2 and 3; the first is the CSW ("SBI Gating Logic").
 *
 * The manual's diagram of them is lost. It gives most of word 2 and the parity bits; the rest of
 * the places are those at which IBM's error-printing program for the 2860, IFCE2860, looks. */
#include "ibm2860/logic.h"
#include "ibm2860/view.h"

enum {
    FLAG_BITS = 5,
    CHANNEL_BITS = 3,
    SEQUENCE_BITS = 5,
    PARITY_BITS = ADDRESS_BYTES,
    ADDRESS_BITS = ADDRESS_BYTES * CHAR_BIT,

    WORD_2 = 64,
    WORD_3 = 128,
};

static const chan360_log_field_t fields[] = {
    {"mark-B", WORD_2, 8},
    {"command", WORD_2 + 8, 8},
    {"chain data flag", WORD_2 + 16, 1},
    {"chain command flag", WORD_2 + 17, 1},
    {"SLI flag", WORD_2 + 18, 1},
    {"skip flag", WORD_2 + 19, 1},
    {"PCI flag", WORD_2 + 20, 1},
    {"channel (low bits)", WORD_2 + 21, 3},
    {"unit", WORD_2 + 24, 8},
    {"data address", WORD_2 + 32, 24},
    {"simulate register", WORD_2 + 56, 8},
    {"A full", WORD_3, 1},
    {"B full", WORD_3 + 1, 1},
    {"chain command", WORD_3 + 2, 1},
    {"sequence 1", WORD_3 + 3, 1},
    {"sequence 2", WORD_3 + 4, 1},
    {"sequence 3", WORD_3 + 5, 1},
    {"sequence 4", WORD_3 + 6, 1},
    {"sequence 5", WORD_3 + 7, 1},
    {"CCW valid", WORD_3 + 8, 1},
    {"read", WORD_3 + 9, 1},
    {"write", WORD_3 + 10, 1},
    {"setup", WORD_3 + 11, 1},
    {"TIC", WORD_3 + 12, 1},
    {"TIC cycle", WORD_3 + 13, 1},
    {"polling interrupt", WORD_3 + 14, 1},
    {"CDA", WORD_3 + 15, 1},
    {"last word", WORD_3 + 16, 1},
    {"BC=CTB", WORD_3 + 17, 1},
    {"BC=0 latch", WORD_3 + 18, 1},
    {"BC=0 trigger", WORD_3 + 19, 1},
    {"byte counter", WORD_3 + 21, 3},
    {"T0", WORD_3 + 24, 1},
    {"T1", WORD_3 + 25, 1},
    {"T2", WORD_3 + 26, 1},
    {"T3", WORD_3 + 27, 1},
    {"T4", WORD_3 + 28, 1},
    {"T5", WORD_3 + 29, 1},
    {"T6", WORD_3 + 30, 1},
    {"T7", WORD_3 + 31, 1},
    {"operational in", WORD_3 + 32, 1},
    {"address out", WORD_3 + 34, 1},
    {"select out", WORD_3 + 35, 1},
    {"service out", WORD_3 + 36, 1},
    {"command out", WORD_3 + 37, 1},
    {"Start I/O", WORD_3 + 38, 1},
    {"Halt I/O", WORD_3 + 39, 1},
    {"IDAW fetch", WORD_3 + 40, 1},
    {"storage time-out", WORD_3 + 42, 1},
    {"storage check", WORD_3 + 45, 1},
    {"parity bits", WORD_3 + 48, 16},
    {NULL, 0, 0},
};

const chan360_logout_t ibm2860_logout_format = {
    .signal = "logout.logged",
    .address = LOG_ADDRESS,
    .length = LOG_WORDS * CHAN360_DOUBLEWORD,
    .fields = fields,
    .begins_with_csw = true,
};

static void put(uint64_t *word, uint64_t value, unsigned width)
{
    *word = *word << width | (value & ((UINT64_C(1) << width) - 1));
}

static void put_bit(uint64_t *word, bool bit)
{
    put(word, bit, 1);
}

uint64_t ibm2860_log_word_2(const ibm2860_t *ch)
{
    uint64_t word = 0;

    put(&word, ch->mark_b.value, CHAR_BIT);
    put(&word, ch->command.value, CHAR_BIT);
    put(&word, ch->flags.value >> (CHAR_BIT - FLAG_BITS), FLAG_BITS);
    put(&word, ch->in.host.channel_address, CHANNEL_BITS);
    put(&word, ch->unit_address.value, CHAR_BIT);
    put(&word, ch->data_address.value, ADDRESS_BITS);
    put(&word, ch->simulated_interface.value, CHAR_BIT);
    return word;
}

/* Bits 0-31 */
static void put_controls(uint64_t *word, const ibm2860_t *ch)
{
    put_bit(word, ch->buffering.a_full);
    put_bit(word, ch->buffering.b_full);
    put_bit(word, ch->ending.chain_command);
    put(word, ibm2860_sequence_latches(ch), SEQUENCE_BITS);

    put_bit(word, ch->fetch.ccw_valid);
    put_bit(word, ch->command.read);
    put_bit(word, ch->command.write);
    put_bit(word, ch->selection.setup);
    put_bit(word, ch->fetch.tic);
    put_bit(word, ch->fetch.tic_cycle);
    put_bit(word, ch->polling.interrupt);
    put_bit(word, ch->sequences.cda);

    put_bit(word, ch->transfer.last_word);
    put_bit(word, ch->transfer.bc_ctb);
    put_bit(word, ch->byte_counter.bcl == 0);
    put_bit(word, ch->transfer.bcl_zero);
    put_bit(word, ch->byte_counter.parity);
    put(word, ch->byte_counter.bcr, BYTE_BITS);

    put(word, ibm2860_clock_steps(ch), STEP_COUNT);
}

/* Bits 32-47 */
static void put_interfaces(uint64_t *word, const ibm2860_t *ch)
{
    put_bit(word, ch->seen.bus.operational_in);
    put_bit(word, false);
    put_bit(word, ch->tags.address_out);
    put_bit(word, ch->tags.select_out);
    put_bit(word, ch->tags.service_out);
    put_bit(word, ch->tags.command_out);
    put_bit(word, ch->instruction.start_io);
    put_bit(word, ch->instruction.halt_io || ch->instruction.halt_busy);

    put_bit(word, ch->logout.idaw_check || ch->indirect.two_k);
    put_bit(word, false);
    put_bit(word, ch->logout.storage_time_out);
    put(word, 0, 2);
    put_bit(word, ch->logout.storage_check);
    put(word, 0, 2);
}

/* Bits 48-63 */
static void put_parities(uint64_t *word, const ibm2860_t *ch)
{
    put_bit(word, ch->protect.parity);
    put(word, ch->command_address.parity, PARITY_BITS);
    put_bit(word, ch->bus_in_latches.byte_parity);
    put(word, ch->count.parity, PARITY_BITS);

    put_bit(word, ch->unit_address.parity);
    put(word, ch->data_address.parity, PARITY_BITS);
    put_bit(word, ch->mark_b.parity);
    put_bit(word, ch->command.parity);
    put_bit(word, ch->flags.parity);
    put_bit(word, ch->simulated_interface.parity);
}

uint64_t ibm2860_log_word_3(const ibm2860_t *ch)
{
    uint64_t word = 0;

    put_controls(&word, ch);
    put_interfaces(&word, ch);
    put_parities(&word, ch);
    return word;
}
