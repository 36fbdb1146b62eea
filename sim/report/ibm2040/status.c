#include "report/ibm2040/narrators.h"

static void narrate_accepted(const moment_t *at, const char *sequel)
{
    const voice_t voice = served(at, PROGRAM_VOICE);
    const phrase_t status = words_status(byte_1(at->was->adder.c));
    unit_record_t *unit = unit_record(at);

    if (unit->has_begun && !at->was->instruction.probing) {
        tell(at->teller, voice, "The transfer ends after %s, with status %s%s",
             words_count(unit->bytes, "byte").text, status.text, sequel);
        unit->has_begun = false;
    } else {
        tell(at->teller, voice, "The unit has given status %s%s", status.text, sequel);
    }
}

static void narrate_judgement(const moment_t *at)
{
    const ibm2040_t *was = at->was;
    const voice_t voice = served(at, PROGRAM_VOICE);
    const uint8_t status = byte_1(was->adder.c);

    switch (finished(at)) {
    case STEP_BEGIN_DATA:
        unit_record(at)->has_begun = true;
        break;
    case STEP_CHAIN_ON:
        narrate_accepted(at, (status & CHAN360_STATUS_MODIFIER) != 0
                                 ? "; status modifier makes the chain skip a CCW"
                                 : "; the next command follows");
        break;
    case STEP_AWAIT_END:
        narrate_accepted(at, "; the subchannel waits for device end");
        break;
    case STEP_ACCEPT_ENDING:
        narrate_accepted(at, "");
        break;
    case STEP_LET_GO:
        narrate_accepted(at, was->machine_reset.loading ? "" : "; the CPU is waiting for that");
        break;
    case STEP_STACK_ENDING:
        tell(at->teller, voice, "Status %s is stacked in the unit: the interrupt buffer is taken",
             words_status(status).text);
        break;
    case STEP_UNASKED:
        tell(at->teller, voice, "Status %s belongs to no operation, so it is stacked in the unit",
             words_status(status).text);
        break;
    case STEP_CUT_SHORT:
    case STEP_HALT_UNIT:
        unit_record(at)->has_begun = false;
        tell(at->teller, voice, "The unit is disconnected, and gives no status");
        break;
    case STEP_LOAD_FAILED:
        tell(at->teller, voice, "The load has failed, with status %s", words_status(status).text);
        break;
    default:
        break;
    }
}

static const char *content_words(uint8_t holds)
{
    if (holds == HOLDS_ENDING) {
        return "its operation is over";
    }
    return holds == HOLDS_PCI ? "its CCW has the PCI flag, and it works on"
                              : "it has status stacked";
}

static void narrate_interruption(const moment_t *at)
{
    const ibm2040_t *was = at->was;

    if (orders(was, ORDER_POST)) {
        const uint8_t unit = byte_1(was->adder.result);

        tell(at->teller, is_selector(was) ? PROGRAM_VOICE : voice_about(PROGRAM_VOICE, unit),
             "The interrupt buffer takes this unit: %s", content_words(at->is->interruption.holds));
    }
    if (finished(at) == STEP_FIND_BUFFER && !was->interruption.has_room) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "The interrupt buffer is taken, so the ending waits in its UCW until a search finds "
             "it");
    }
    if (TURNS_ON(at, out.cpu.interrupt_request)) {
        tell(at->teller, PROGRAM_VOICE, "The channel requests an interruption");
    }
    if (finished(at) == STEP_CSW_COUNT) {
        tell(at->teller, served(at, STEP_VOICE),
             "Main storage has taken the CSW at 000040, a halfword at a time");
    } else if (finished(at) == STEP_CSW_STATUS && at->is->sequencer.step == STEP_STORED) {
        tell(at->teller, served(at, STEP_VOICE),
             "Main storage takes the two status bytes of the CSW, at 000044");
    }
}

static void narrate_refusal(const moment_t *at)
{
    const ibm2040_t *was = at->was;
    const char *busy = is_selector(was) ? "the channel is working" : "a unit is in burst mode";

    if (finished(at) == STEP_BUSY) {
        tell(at->teller, served(at, PROGRAM_VOICE), "The instruction goes no further: %s",
             was->subchannel.working ? "the subchannel is working"
                                     : "the subchannel holds an interruption");
    } else if (TURNS_ON(at, instruction.halting)) {
        tell(at->teller, PROGRAM_VOICE, "Halt I/O finds that %s, and ends that transfer", busy);
    } else if (TURNS_ON(at, instruction.release) && !was->instruction.taken &&
               !was->instruction.halting && was->connection.busy) {
        tell(at->teller, PROGRAM_VOICE, "The instruction goes no further: %s", busy);
    }
}

void ibm2040_narrate_status(const moment_t *at)
{
    narrate_judgement(at);
    narrate_interruption(at);
    narrate_refusal(at);
    if (TURNS_ON(at, connection.burst)) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "Burst mode: the unit %s, and the CPU stands still until it leaves",
             at->is->connection.chaining ? "chains commands that move no data" : "stays connected");
    } else if (TURNS_OFF(at, connection.burst)) {
        tell(at->teller, served(at, PROGRAM_VOICE), "Burst mode is over");
    }
}
