#include "report/ibm2870/narrators.h"

static const voice_t BYTE_VOICE = {AT_STEPS, .times_shown = 1, .tally = TALLY_BYTE};
static const voice_t DOUBLEWORD_VOICE = {FROM_SEQUENCES, .times_shown = 1,
                                         .tally = TALLY_DOUBLEWORD};

static uint64_t count_byte(const moment_t *at, unsigned port)
{
    teller_mark(at->teller, MARK_BYTE);
    return ++at->memory->bytes[unit_of(at->was, port)];
}

static void narrate_multiplex_byte(const moment_t *at)
{
    const ibm2870_control_t *control = &at->was->control;
    const unsigned lane = lane_of(control->byte_counter, control->operation);
    const phrase_t byte = words_data(byte_in_lane(at->is->data.value, lane));
    const uint64_t number = count_byte(at, MULTIPLEX);
    const voice_t voice = served(at, BYTE_VOICE);
    const unsigned count = at->is->control.count;

    if (control->write) {
        tell(at->teller, voice,
             "Byte %" PRIu64 ", %s, goes from byte %u of the data register to bus out; count %u",
             number, byte.text, lane, count);
    } else {
        tell(at->teller, voice,
             "Byte %" PRIu64 ", %s, goes from bus in to byte %u of the data register; count %u",
             number, byte.text, lane, count);
    }
}

static void narrate_selector_byte(const moment_t *at, unsigned port)
{
    const ibm2870_buffers_t *buffers = &at->was->buffers[port];
    const unsigned lane = lane_of(buffers->byte_counter, buffers->operation);
    const uint64_t number = count_byte(at, port);
    const voice_t voice = connected(at, port, BYTE_VOICE);

    if (buffers->operation == OPERATION_WRITE) {
        tell(at->teller, voice, "Byte %" PRIu64 ", %s, goes from byte %u of SSC %u's B to bus out",
             number, words_data(buffers->byte).text, lane, port);
    } else {
        tell(at->teller, voice, "Byte %" PRIu64 ", %s, goes from bus in to byte %u of SSC %u's A",
             number, words_data(at->was->tags[port].bus_in).text, lane, port);
    }
}

static void narrate_buffers(const moment_t *at, unsigned port)
{
    const ibm2870_buffers_t *was = &at->was->buffers[port];

    if (was->byte_moves) {
        narrate_selector_byte(at, port);
    } else if (TURNS_ON(at, buffers[port].b_full)) {
        tell(at->teller, connected(at, port, ROUTINE_STEP_VOICE), "SSC %u moves A, %s, to B, %s",
             port, words_doubleword(was->a).text,
             was->operation == OPERATION_WRITE ? "from which it is sent"
                                               : "where it waits for the main channel");
    }
    if (TURNS_ON(at, buffers[port].ct_zr)) {
        tell(at->teller, connected(at, port, STEP_VOICE), "That was the last byte of the count%s",
             was->cd ? ", and the unit must wait for the next CCW" : "");
    }
    if (was->refuses) {
        tell(at->teller, connected(at, port, STEP_VOICE), "SSC %u will move no more: %s", port,
             was->ct_zr ? "the count is used up" : "the transfer has been ended");
    }
}

/* The data address names the first byte to be stored, and the byte counter follows the last. */
static unsigned bytes_stored(const ibm2870_control_t *control)
{
    const unsigned end = control->byte_counter != 0 ? control->byte_counter : CHAN360_DOUBLEWORD;

    return end - control->dab;
}

static void narrate_doubleword(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const ibm2870_control_t *control = &was->control;
    const uint32_t address = control->address & ~(uint32_t)BYTE_MASK;
    const phrase_t word = words_doubleword(at->is->data.value);

    if (ends(was, STEP_STORE_DATA) && !was->storage.refused) {
        tell(at->teller, served(at, DOUBLEWORD_VOICE),
             "Main storage takes %s of the data register, %s, at %06X",
             words_count(bytes_stored(control), "byte").text, word.text, address);
    } else if (ends(was, STEP_FETCH_DATA) && !was->storage.refused) {
        tell(at->teller, served(at, DOUBLEWORD_VOICE),
             "Main storage gives the doubleword at %06X, %s, to the data register", address,
             word.text);
    } else if (ends(was, STEP_DELIVER) && !control->deferred) {
        tell(at->teller, step_voice(at), "The data register goes to SSC %u's A; count %u",
             was->priority.port, at->is->control.count);
    } else if (ends(was, STEP_ADVANCE)) {
        tell(at->teller, step_voice(at), "The data address moves on to %06X",
             at->is->control.address);
    }
}

static const char *stop_words(const ibm2870_control_t *control)
{
    if (!control->working) {
        return "the subchannel has no operation";
    }
    if (control->halted) {
        return "Halt I/O has been given";
    }
    return control->count == 0 ? "the count is used up" : "a check has ended the transfer";
}

void ibm2870_narrate_data(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const bool serves_selector = is_job(was, JOB_DATA) && was->priority.port != MULTIPLEX;

    if (ends(was, STEP_MOVE_BYTE)) {
        narrate_multiplex_byte(at);
    } else if (decides(was, VERDICT_STOP)) {
        tell(at->teller, served(at, STEP_VOICE), "The unit is to stop: %s",
             stop_words(&was->control));
    } else if (decides(was, VERDICT_PROCEED) && serves_selector && !was->control.write) {
        tell(at->teller, step_voice(at), "The data register takes SSC %u's B; count %u",
             was->priority.port, at->is->control.count);
    }
    narrate_doubleword(at);
    for (unsigned port = 1; port < PORT_COUNT; port++) {
        narrate_buffers(at, port);
    }
}
