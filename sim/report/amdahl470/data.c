#include "report/amdahl470/narrators.h"

static const voice_t BYTE_VOICE = {AT_STEPS, .times_shown = 1, .tally = TALLY_BYTE};
static const voice_t PAIR_VOICE = {AT_STEPS, .times_shown = 1, .tally = TALLY_PAIR};
static const voice_t DOUBLEWORD_VOICE = {FROM_SEQUENCES, .times_shown = 1,
                                         .tally = TALLY_DOUBLEWORD};
static const voice_t WAIT_VOICE = {FROM_SEQUENCES, .times_shown = 1};

/* The access's first byte, or its second. */
static phrase_t moved_byte(const moment_t *at, unsigned index)
{
    const amdahl470_cicl_data_t *access = &at->is->cicl_data;
    const chan360_bus_in_t *in = &at->was->in.bus;
    const unsigned shift = (WORD_BYTES - 1 - access->lane - index) * CHAR_BIT;

    if (access->is_output) {
        return words_data((uint8_t)(at->is->cbs.word >> shift));
    }
    return words_data(access->second || index != 0 ? in->bus_1_in : in->bus_in);
}

/* "from bus in to byte 6 of the buffer" */
static phrase_t way_words(const moment_t *at)
{
    const amdahl470_cicl_data_t *access = &at->is->cicl_data;
    const unsigned pointer = at->was->scs.ciclp % BUFFER_BYTES;
    const char *side = access->is_output ? "out" : "in";
    const phrase_t bus = access->pair     ? words("bus %s and bus 1 %s", side, side)
                         : access->second ? words("bus 1 %s", side)
                                          : words("bus %s", side);
    const phrase_t buffer = access->pair
                                ? words("bytes %u and %u of the buffer", pointer, pointer + 1)
                                : words("byte %u of the buffer", pointer);

    if (access->is_output) {
        return words("from %s to %s", buffer.text, bus.text);
    }
    return words("from %s to %s", bus.text,
                 at->was->scs.top == OPERATION_SKIP ? "nowhere, for it skips" : buffer.text);
}

static void narrate_access(const moment_t *at)
{
    const amdahl470_entry_t *entry = &at->is->scs;
    uint64_t *bytes = &at->memory->bytes[entry->unit];

    teller_mark(at->teller, MARK_BYTE);
    if (at->is->cicl_data.pair) {
        *bytes += 2;
        tell(at->teller, connected(at, PAIR_VOICE),
             "Bytes %" PRIu64 " and %" PRIu64 ", %s and %s: the CICL moves them %s; count %u",
             *bytes - 1, *bytes, moved_byte(at, 0).text, moved_byte(at, 1).text, way_words(at).text,
             entry->count);
    } else {
        *bytes += 1;
        tell(at->teller, connected(at, BYTE_VOICE),
             "Byte %" PRIu64 ", %s: the CICL moves it %s; count %u", *bytes, moved_byte(at, 0).text,
             way_words(at).text, entry->count);
    }
    if (entry->half) {
        tell(at->teller, connected(at, ROUTINE_STEP_VOICE),
             "The byte of bus 1 needs an access of its own: %s",
             entry->count == 0 ? "the count has run out" : "it lies in another halfword");
    }
    if (entry->count == 0) {
        tell(at->teller, connected(at, STEP_VOICE), "That was the last byte of the count%s",
             entry->chain_data ? ", and the unit must wait for the next CCW" : "");
    }
}

static void narrate_doubleword(const moment_t *at)
{
    const amdahl470_dacl_t *dacl = &at->was->dacl;
    const voice_t voice = connected(at, DOUBLEWORD_VOICE);
    const uint32_t address = dacl->address & ~(uint32_t)BYTE_MASK;

    if (dacl->top == OPERATION_WRITE) {
        tell(at->teller, voice,
             "The DACL fetches the doubleword at %06X, %s, for bytes %u to %u of the buffer",
             address, words_doubleword(at->is->dacl.data).text, dacl->pointer,
             dacl->pointer | BYTE_MASK);
    } else {
        tell(at->teller, voice, "The DACL stores %s, from byte %u of the buffer, %s %06X",
             words_count(dacl->bytes, "byte").text, dacl->pointer,
             dacl->top == OPERATION_READ_BACKWARD ? "down from" : "at", dacl->address);
    }
}

static void narrate_dacl(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const amdahl470_t *is = at->is;
    const bool is_chosen = is->dacl_scan.found && is->dacl_scan.channel == is->scs.channel;
    const bool was_chosen = was->dacl_scan.found && was->dacl_scan.channel == is->scs.channel;

    if (is_chosen && !was_chosen && is->dacl.step != DACL_IDLE) {
        tell(at->teller, connected(at, WAIT_VOICE),
             "The buffer waits for storage: the DACL is busy for channel %X", is->dacl.channel);
    }
    if (dacl_serves(is) && !dacl_serves(was)) {
        tell(at->teller, connected(at, ROUTINE_STEP_VOICE),
             "The DACL takes this channel as the most urgent, with %s in its buffer",
             words_count(fill_of(&is->scs), "byte").text);
    }
    if (dacl_serves(was) && was->dacl.step == DACL_STORAGE && was->dacl.ends &&
        is->dacl.bytes != 0) {
        narrate_doubleword(at);
    }
    if (TURNS_OFF(at, dacl_post.due) && was->dacl_post.channel == is->scs.channel &&
        was->dacl_post.bytes != 0) {
        tell(at->teller, connected(at, ROUTINE_STEP_VOICE),
             "The entry passes the DACL, which moves its pointer on to %u",
             is->scs.daclp % BUFFER_BYTES);
    }
}

static const char *stop_words(const amdahl470_entry_t *entry)
{
    if (entry->halt) {
        return "Halt I/O has been given";
    }
    if (!entry->loaded) {
        return "its subchannel has no transfer";
    }
    return entry->overflow ? "the count is used up" : "a check has ended the transfer";
}

void amdahl470_narrate_data(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const bool is_refused = was->ril.tag == TAG_SERVICE && at->is->ril.answer == ANSWER_COMMAND;

    if (was->cicl_data.moves && at->is->cicl_data.channel == at->is->scs.channel) {
        narrate_access(at);
    }
    if (is_refused) {
        tell(at->teller, connected(at, STEP_VOICE), "The unit is to stop: %s",
             stop_words(&at->is->scs));
    }
    narrate_dacl(at);
}
