#include "report/ibm2860/narrators.h"

static const voice_t BYTE_VOICE = {AT_STEPS, .times_shown = 2, .tally = TALLY_BYTE};
static const voice_t EARLY_BYTE_VOICE = {AT_STEPS, .times_shown = 4, .tally = TALLY_BYTE};
static const voice_t LAST_BYTE_VOICE = {.levels = AT_STEPS};
static const voice_t DOUBLEWORD_VOICE = {AT_STEPS, .times_shown = 1, .tally = TALLY_DOUBLEWORD};

/* The steps for a CCW's last doubleword are not folded. */
static voice_t step_voice(const moment_t *at)
{
    const ibm2860_t *ch = at->was;

    return ch->transfer.bc_ctb || ch->sequences.s5 ? STEP_VOICE : ROUTINE_STEP_VOICE;
}

/* Bytes */

static void narrate_read_byte(const moment_t *at, uint64_t number, voice_t voice)
{
    const ibm2860_t *was = at->was;
    const unsigned lane = was->byte_counter.lane;
    const phrase_t byte = words_data(was->bus_in_latches.byte);
    const phrase_t marks = words_bits(at->is->mark_b.value);

    if (was->read_chain.double_gate) {
        tell(at->teller, EARLY_BYTE_VOICE,
             "Byte %" PRIu64
             ", %s, has come before its CCW, and goes to both byte %u and byte %u of B",
             number, byte.text, lane, lane ^ HALF_DOUBLEWORD);
    } else if (was->read_chain.under_way && !was->fetch.ccw_valid) {
        tell(at->teller, EARLY_BYTE_VOICE,
             "Byte %" PRIu64 ", %s, has come before its CCW, and goes to byte %u of B", number,
             byte.text, lane);
    } else {
        tell(at->teller, voice,
             "Byte %" PRIu64 ", %s, goes from bus in to byte %u of B, and mark-B becomes %s",
             number, byte.text, lane, marks.text);
    }
}

static void narrate_byte(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const voice_t voice = was->transfer.last_byte ? LAST_BYTE_VOICE : BYTE_VOICE;
    const uint64_t number = ++at->memory->bytes;

    teller_mark(at->teller, MARK_BYTE);
    if (was->command.write) {
        tell(at->teller, voice,
             "Byte %" PRIu64
             ", %s, has gone from byte %u of B to bus out, and service out gives it",
             number, words_data(was->bus_out_latches.value).text, was->byte_counter.lane);
    } else {
        narrate_read_byte(at, number, voice);
    }
    if (was->transfer.last_byte) {
        tell(at->teller, STEP_VOICE,
             "That is the CCW's last: in the last word, the byte counter has reached the count's "
             "low "
             "three bits, %u",
             was->byte_counter.bcl);
    } else if (was->transfer.word_done) {
        tell(at->teller, ROUTINE_STEP_VOICE, "The byte counter has come round to 0: B is %s",
             was->command.write ? "used up" : "ready to be stored");
    }
}

/* Doublewords */

static void narrate_move(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const ibm2860_t *is = at->is;
    const phrase_t moved =
        words_doubleword(was->command.write ? is->b_register.value : is->a_register.value);

    if (was->write_chain.changeover) {
        tell(at->teller, STEP_VOICE,
             "T0: the new CCW takes over: B takes its first doubleword, %s, and the byte counter "
             "its byte offset, %u",
             moved.text, is->byte_counter.bcr);
    } else if (was->command.write) {
        tell(at->teller, step_voice(at), "T0: sequence 3 moves A, %s, to B", moved.text);
    } else if (was->flags.skip) {
        tell(at->teller, was->transfer.bc_ctb ? STEP_VOICE : DOUBLEWORD_VOICE,
             "T0: sequence 3 moves B to A, but with the skip flag nothing is stored");
    } else if (was->buffering.b_to_a) {
        tell(at->teller, step_voice(at),
             "T0: sequence 3 moves B, %s, and its marks, %s, to A, and asks for storage",
             moved.text, words_bits(is->mark_a.value).text);
    } else {
        tell(at->teller, STEP_VOICE, "T0: sequence 3 asks storage to take the early bytes in A");
    }
}

static void narrate_buffers(const moment_t *at)
{
    const ibm2860_t *was = at->was;

    if (rises(was, ROUTINE_S3, T0)) {
        narrate_move(at);
    } else if (rises(was, ROUTINE_S3, T2) && was->buffering.clear_lanes == ALL_LANES) {
        tell(at->teller, step_voice(at), "T2: B and mark-B are cleared, and can take bytes again");
    } else if (was->buffering.a_to_b) {
        tell(at->teller, STEP_VOICE, "T5: the first doubleword moves on from A to B");
    } else if (was->read_chain.early_move) {
        tell(at->teller, STEP_VOICE, "Eight bytes have come before their CCW, and move on to A");
    }
}

static void narrate_storage(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const voice_t voice = step_voice(at).times_shown == 0 ? STEP_VOICE : DOUBLEWORD_VOICE;

    if (was->storage.granted == CYCLE_DATA) {
        at->memory->data_address = was->data_address.value & ~(uint32_t)BYTE_MASK;
    }
    if (was->storage.accepting == CYCLE_DATA && was->command.read) {
        tell(at->teller, voice, "Storage is given A for the doubleword at %06X, with marks for %s",
             at->memory->data_address,
             words_count((uint64_t)__builtin_popcount(was->mark_a.value), "byte").text);
    } else if (was->buffering.sbo_to_a &&
               (at->is->buffering.a_invalid || at->is->buffering.a_protected)) {
        tell(at->teller, STEP_VOICE,
             "Storage refuses the doubleword at %06X; that matters only if the unit asks for it",
             at->memory->data_address);
    } else if (was->buffering.sbo_to_a) {
        tell(at->teller, voice, "A takes the doubleword at %06X from storage, %s",
             at->memory->data_address, words_doubleword(at->is->a_register.value).text);
    }
}

/* The adder and the count */

static void narrate_count(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const uint32_t count = was->count.value;
    const uint32_t result = at->is->count.value;

    if (was->adder.ccw_in_force) {
        tell(at->teller, STEP_VOICE,
             "T4: the count register takes count plus byte offset, %u + %u = %u", count,
             was->data_address.dab, result);
    } else if (rises(was, ROUTINE_RESIDUAL, T4)) {
        tell(at->teller, STEP_VOICE,
             "T4: the residual count is the count register minus the byte counter, %u - %u = %u",
             count, was->byte_counter.bcr, result);
    } else {
        tell(at->teller, step_voice(at), "T4: the count register takes count minus 8, %u - 8 = %u",
             count, result);
    }
}

static void narrate_adder(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const ibm2860_t *is = at->is;

    if (was->adder.to_count && !was->transfer.clear_count) {
        narrate_count(at);
    } else if (was->adder.to_data_address && timing(was, ROUTINE_S4)) {
        tell(at->teller, step_voice(at), "T4: sequence 4 steps the data address, %06X %c 8 = %06X",
             was->data_address.value, was->command.backward ? '-' : '+', is->data_address.value);
    }
    if (TURNS_ON(at, transfer.last_word) && was->clock.strobe != 0 && !is->write_chain.under_way) {
        tell(at->teller, STEP_VOICE,
             "T%u: with %u in the count register, the count ends in %s doubleword: it is the last "
             "word",
             was->clock.strobe % STEP_COUNT, was->count.value,
             was->count.up_to_8 ? "this" : "the next");
    }
    if (was->transfer.clear_count && was->count.value != 0) {
        tell(at->teller, STEP_VOICE, "The count is used up, so the count register is cleared");
    }
}

static void narrate_byte_counter(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const bool new_area =
        rises(was, ROUTINE_S4, T0) && was->read_chain.under_way && !was->read_chain.early_service;

    if (rises(was, ROUTINE_COMMAND, T0) || new_area) {
        tell(at->teller, STEP_VOICE,
             "T0: the byte counter takes the byte offset of address %06X, %s%u",
             was->data_address.value,
             was->command.backward ? "counted from the right, " : "which is ",
             was->data_address.dab);
    } else if (rises(was, ROUTINE_RESIDUAL, T0)) {
        tell(at->teller, STEP_VOICE,
             "T0: the transfer has ended before the count, so the clock starts to find what is "
             "left%s",
             was->write_chain.under_way ? " of the count that was parked in mark-B" : "");
    }
}

static void narrate_chaining(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const unsigned early =
        was->byte_counter.bcr + (was->read_chain.a_loaded ? CHAN360_DOUBLEWORD : 0U);

    if (TURNS_ON(at, read_chain.delay_service_in)) {
        tell(at->teller, STEP_VOICE,
             "The CCW chains data, so suppress out asks the unit to wait for the next CCW, if it "
             "can");
    }
    if (was->read_chain.passed && early != 0) {
        tell(at->teller, STEP_VOICE, "The new CCW fits the %s that came before it",
             words_count(early, "byte").text);
    }
    if (was->write_chain.due && rises(was, ROUTINE_S4, T2)) {
        tell(
            at->teller, STEP_VOICE,
            "T2: the CCW chains data and is near its end, so its count, %u, is parked in mark-B to "
            "make room for the next",
            was->count.value);
    }
    if (rises(was, ROUTINE_INDIRECT, T0)) {
        tell(at->teller, STEP_VOICE,
             "T0: the data address has left its 2K block, so the clock starts to find the next "
             "IDAW");
    }
}

void narrate_data(const moment_t *at)
{
    if (at->was->transfer.byte_done) {
        narrate_byte(at);
    }
    if (at->was->selection.issuing || at->was->sequences.s2) {
        narrate_byte_counter(at);
        narrate_adder(at);
    }
    narrate_buffers(at);
    narrate_storage(at);
    narrate_chaining(at);
}
