#include "report/ibm2040/narrators.h"

static const voice_t BYTE_VOICE = {AT_STEPS, .times_shown = 1, .tally = TALLY_BYTE};
static const voice_t SERVICE_VOICE = {FROM_SEQUENCES, .times_shown = 1,
                                      .tally = TALLY_BUFFER_SERVICE};

static uint64_t count_byte(const moment_t *at)
{
    teller_mark(at->teller, MARK_BYTE);
    return ++unit_record(at)->bytes;
}

/* The multiplexer */

/* "read, address 001000, count 13" */
static phrase_t ucw_words(const moment_t *at)
{
    static const char *const OPERATIONS[] = {
        [OP_WRITE] = "write",
        [OP_HALTED] = "halted",
        [OP_READ] = "read",
        [OP_READ_BACKWARD] = "read backward",
    };
    const ibm2040_subchannel_t *subchannel = &at->is->subchannel;

    if (!subchannel->working || subchannel->op > OP_READ_BACKWARD) {
        return words(subchannel->op == OP_ENDED ? "ended, with its status waiting" : "idle");
    }
    return words("%s, address %06X, count %u", OPERATIONS[subchannel->op],
                 at->memory->local[LOCAL_DATA], subchannel->t);
}

static void narrate_multiplexer(const moment_t *at)
{
    teller_t *teller = at->teller;
    const ibm2040_t *was = at->was;
    const unsigned count = at->is->subchannel.t;

    switch (finished(at)) {
    case STEP_FETCH_CCW_ADDRESS:
        tell(teller, step_voice(at), "The UCW has come from Mpx storage %03X: %s", was->adder.a,
             ucw_words(at).text);
        break;
    case STEP_STORE_FLAGS:
        tell(teller, step_voice(at), "The UCW goes back to Mpx storage %03X: %s", was->adder.a,
             ucw_words(at).text);
        break;
    case STEP_READ_BYTE:
        tell(teller, served(at, BYTE_VOICE),
             "Byte %" PRIu64 ", %s, goes from bus in to C1; count %u", count_byte(at),
             words_data(was->keys.bus_in).text, count);
        break;
    case STEP_STORE_BYTE:
        if (!was->access.refused) {
            tell(teller, served(at, ROUTINE_STEP_VOICE), "Main storage takes it from D, at %06X",
                 was->adder.a);
        }
        break;
    case STEP_GIVE_BYTE:
        tell(teller, served(at, BYTE_VOICE),
             "Byte %" PRIu64 ", %s, has gone from main storage, at %06X, to bus out; count %u",
             count_byte(at), words_data(was->tags.bus_out).text, was->adder.a, count);
        break;
    default:
        break;
    }
}

/* A selector */

static void narrate_buffer_service(const moment_t *at)
{
    const ibm2040_t *was = at->was;
    const bool pair = was->access.pair;
    const uint32_t address = was->subchannel.s;
    const unsigned count = at->is->subchannel.t;

    if (finished(at) == STEP_FILL_BUFFER) {
        tell(at->teller, SERVICE_VOICE, "Buffer service fetches %s from %06X; T counts down to %u",
             pair ? "a halfword for W3 and W4" : "a byte for W4", address, count);
    } else if (finished(at) == STEP_EMPTY_BUFFER) {
        tell(at->teller, SERVICE_VOICE, "Buffer service stores %s %s %06X; T counts down to %u",
             pair ? "W0 and W1" : "W0", pair && was->subchannel.backward ? "down from" : "at",
             address, count);
    } else {
        tell(at->teller, SERVICE_VOICE, "Buffer service skips %s; T counts down to %u",
             pair ? "W0 and W1" : "W0", count);
    }
}

static void narrate_selector(const moment_t *at)
{
    const ibm2040_t *was = at->was;

    if (was->buffer.takes) {
        tell(at->teller, BYTE_VOICE,
             "Byte %" PRIu64 ", %s, goes from bus in to W4, and will shift toward W0",
             count_byte(at), words_data(was->keys.bus_in).text);
    } else if (was->buffer.gives) {
        tell(at->teller, BYTE_VOICE, "Byte %" PRIu64 ", %s, goes from W0 to bus out",
             count_byte(at), words_data(was->buffer.w[0]).text);
    }
    if (orders(was, ORDER_MOVE_BUFFER) && !was->access.refused) {
        narrate_buffer_service(at);
    }
    if (orders(was, ORDER_MEASURE) && was->subchannel.write && was->buffer.count != 0) {
        tell(at->teller, STEP_VOICE, "The buffer still has %s, so T goes back up to %u",
             words_count(was->buffer.count, "byte").text, at->is->subchannel.t);
    }
}

static const char *stop_words(const ibm2040_t *ch)
{
    if (!ch->subchannel.working) {
        return "its subchannel has no operation";
    }
    if (!ch->subchannel.moving) {
        return "Halt I/O has been given";
    }
    return ch->checks.stop ? "a check has ended the transfer" : "the count is used up";
}

void ibm2040_narrate_data(const moment_t *at)
{
    if (is_selector(at->was)) {
        narrate_selector(at);
    } else {
        narrate_multiplexer(at);
    }
    if (finished(at) == STEP_STOP_DATA) {
        tell(at->teller, served(at, STEP_VOICE), "The unit is to stop: %s", stop_words(at->was));
    }
}
