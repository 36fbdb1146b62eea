#include "report/ibm2040/narrators.h"

/* The halfwords of a CCW, by how far from the right they end. */
enum {
    COMMAND_SHIFT = 3 * HALFWORD_BITS,
    ADDRESS_SHIFT = 2 * HALFWORD_BITS,
    FLAGS_SHIFT = HALFWORD_BITS,
};

static const voice_t CCW_VOICE = {.levels = AT_ALL_LEVELS, .opens_ccw = true};

/* Until its count has come, a CCW is taken to have a good one. */
static void gather_control_word(const moment_t *at)
{
    recollection_t *memory = at->memory;
    const uint64_t halfword = at->was->access.halfword;

    switch (finished(at)) {
    case STEP_START:
        memory->is_caw = true;
        break;
    case STEP_FETCH_CCW:
    case STEP_FOLLOW_TIC:
        if (at->is->sequencer.step == STEP_CCW_COMMAND) {
            memory->is_caw = false;
            memory->ccw_address = at->is->adder.a;
            memory->follows_tic = at->is->subchannel.tic;
        }
        break;
    case STEP_CCW_COMMAND:
        memory->ccw = halfword << COMMAND_SHIFT | UINT16_MAX;
        break;
    case STEP_CCW_ADDRESS:
        memory->ccw |= halfword << ADDRESS_SHIFT;
        break;
    case STEP_CCW_FLAGS:
        memory->ccw |= halfword << FLAGS_SHIFT;
        break;
    case STEP_CCW_COUNT:
        memory->ccw = (memory->ccw & ~(uint64_t)UINT16_MAX) | halfword;
        break;
    default:
        break;
    }
}

static void narrate_ccw(const moment_t *at)
{
    teller_t *teller = at->teller;
    const recollection_t *memory = at->memory;
    const ibm2040_subchannel_t *subchannel = &at->is->subchannel;
    const uint8_t own_command = byte_0((uint32_t)(memory->ccw >> COMMAND_SHIFT));
    const uint8_t going_on = subchannel->write      ? CHAN360_COMMAND_WRITE
                             : subchannel->backward ? CHAN360_COMMAND_READ_BACKWARD
                                                    : CHAN360_COMMAND_READ;
    const uint8_t command = begins_command(at->was) ? own_command : going_on;
    const phrase_t area =
        ccw_words_area(command, (memory->ccw >> ADDRESS_SHIFT) & ADDRESS_MASK,
                       byte_0((uint32_t)(memory->ccw >> FLAGS_SHIFT)), subchannel->t);

    teller_begin_ccw(teller, memory->dispatch_ns);
    if (begins_command(at->was)) {
        *unit_record(at) = (unit_record_t){0};
        tell(teller, served(at, CCW_VOICE), "CCW %" PRIu64 ", at %06X: command %s, %s",
             teller->ccws, memory->ccw_address, words_command(command).text, area.text);
    } else {
        tell(teller, served(at, CCW_VOICE), "CCW %" PRIu64 ", at %06X, will go on with the %s: %s",
             teller->ccws, memory->ccw_address, meaning_of_command(command), area.text);
    }
}

static void narrate_transfer_in_channel(const moment_t *at)
{
    const voice_t voice = served(at, PROGRAM_VOICE);

    if (at->memory->is_caw) {
        tell(at->teller, voice, "The CAW gives key %X, and the first CCW's address, %06X",
             at->is->subchannel.key, at->is->adder.a);
    } else {
        tell(at->teller, voice, "The CCW at %06X is a TIC: the program goes on at %06X",
             at->memory->ccw_address, at->is->adder.a);
    }
}

void ibm2040_narrate_program(const moment_t *at)
{
    const ibm2040_step_t step = finished(at);
    const uint8_t next = at->is->sequencer.step;

    if (step == STEP_FOLLOW_TIC && next == STEP_CCW_COMMAND) {
        narrate_transfer_in_channel(at);
    }
    gather_control_word(at);
    if (step == STEP_CCW_COUNT && next != STEP_BAD_CCW && !at->is->checks.stop) {
        narrate_ccw(at);
    } else if (step == STEP_LOAD_COUNT) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "The channel has made up a CCW and stored it at 000000, and chains to it");
    } else if (step == STEP_LOAD_UNIT) {
        tell(at->teller, served(at, PROGRAM_VOICE), "The device's address is stored at 000002");
    }
}
