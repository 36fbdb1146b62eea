#include "report/amdahl470/narrators.h"

static const char *busy_words(const amdahl470_t *ch)
{
    if (ch->seen.burst && (ch->seen.gts != GTS_IDLE || ch->seen.select)) {
        return "one operation has the channel to itself";
    }
    return ch->subchannel.state == SUBCHANNEL_ENDED ? "the subchannel holds an interruption"
                                                    : "the subchannel is working";
}

static void narrate_instruction(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const voice_t voice = amdahl470_served(at, PROGRAM_VOICE);

    switch (was->ocl.next_verdict) {
    case VERDICT_BUSY:
        tell(at->teller, voice, "The instruction goes no further: %s", busy_words(was));
        break;
    case VERDICT_HALT:
        tell(at->teller, voice, "Halt I/O finds the channel busy, and has its unit disconnected");
        break;
    case VERDICT_AVAILABLE:
        if (is_job(was, JOB_HALT)) {
            tell(at->teller, voice, "Halt I/O finds an interruption pending, and leaves it so");
        }
        break;
    case VERDICT_TEST:
        tell(at->teller, about(at, was->ocl.unit, STEP_VOICE), "The unit is to be selected, %s",
             is_job(was, JOB_HALT) ? "and told to disconnect" : "and asked for its status");
        break;
    default:
        break;
    }
}

/* Whether the status is a request for command retry, and the OCL grants it. */
static bool retries(const moment_t *at)
{
    return TURNS_ON(at, subchannel.retrying);
}

static const char *wait_words(const amdahl470_t *ch)
{
    return ch->in.host.channel_type == CHAN360_SELECTOR ? "; the channel waits for device end"
                                                        : "; the subchannel waits for device end";
}

static const char *chain_words(const amdahl470_t *ch)
{
    const bool is_modified = (ch->seen.byte & CHAN360_STATUS_MODIFIER) != 0;

    if (ch->subchannel.retrying) {
        return is_modified ? "; with status modifier the retry is dropped, and a CCW skipped"
                           : "; the command is retried now";
    }
    return is_modified ? "; status modifier makes the chain skip a CCW"
                       : "; the next command follows";
}

static const char *sequel_words(const moment_t *at)
{
    const amdahl470_t *was = at->was;

    switch (was->ocl.next_verdict) {
    case VERDICT_CHAIN:
        return retries(at) ? "; that is command retry, so its CCW is fetched again"
                           : chain_words(was);
    case VERDICT_AWAIT:
        return retries(at) ? "; that is command retry, once device end has come" : wait_words(was);
    case VERDICT_TAKE:
    case VERDICT_REPORT_TEST:
        return "; the CPU is waiting, so that goes straight to the CSW";
    case VERDICT_STACK:
        return "; it belongs to no operation, so it is stacked in the unit";
    case VERDICT_ABANDON:
        return "; the load has failed";
    default:
        return "";
    }
}

static void narrate_status(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const amdahl470_entry_t *seen = &was->seen;
    const voice_t voice = amdahl470_served(at, PROGRAM_VOICE);
    const phrase_t status = words_status(seen->byte);
    const bool had_data = was->subchannel.state == SUBCHANNEL_WORKING && is_own_unit(was) &&
                          !seen->initial && !seen->testing;

    if (was->ocl.next_verdict == VERDICT_STARTED) {
        tell(at->teller, amdahl470_step_voice(at), "The status is zero, so the transfer may begin");
    } else if (has_status(was) && had_data) {
        const uint8_t operation =
            amdahl470_subchannel_operation(was->subchannel.command, was->subchannel.flags);

        tell(at->teller, voice, "The %s ends after %s, with status %s%s",
             amdahl470_operations[operation],
             words_count(at->memory->bytes[seen->unit], "byte").text, status.text,
             sequel_words(at));
    } else if (has_status(was)) {
        tell(at->teller, voice, "The unit has given status %s%s", status.text, sequel_words(at));
    } else if (seen->outcome == OUTCOME_HALTED) {
        tell(at->teller, voice, "The unit has been disconnected, and has given no status");
    }
}

static void narrate_entry(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const amdahl470_entry_t *entry = &at->is->scs;
    const uint8_t type = was->in.host.channel_type;
    const bool is_posted = ocl_serves(was) && ends(was, OLS_POST);

    if (entry->pending > was->scs.pending) {
        tell(at->teller, amdahl470_served(at, PROGRAM_VOICE),
             "The subchannel wants an interruption: %s",
             was->subchannel.state == SUBCHANNEL_ENDED ? "its CSW waits in the SBS"
                                                       : "its CCW has the PCI flag");
    }
    if (type == CHAN360_BLOCK_MULTIPLEXER && is_posted && is_verdict(was, VERDICT_AWAIT)) {
        tell(at->teller, connected(at, PROGRAM_VOICE), "%s",
             entry->leaving ? "The unit may disconnect until then, and others may use the channel"
                            : "The subchannel is shared, so the unit is kept on the interface");
    }
    if (type == CHAN360_BYTE_MULTIPLEXER && TURNS_ON(at, scs.burst)) {
        tell(at->teller, connected(at, PROGRAM_VOICE),
             "Burst mode: the unit %s, so no other has the interface",
             is_posted ? "chains commands that move no data" : "stays connected");
    } else if (type == CHAN360_BYTE_MULTIPLEXER && TURNS_OFF(at, scs.burst)) {
        tell(at->teller, connected(at, PROGRAM_VOICE), "Burst mode is over");
    }
    if (TURNS_ON(at, out.cpu.interrupt_request)) {
        tell(at->teller, PROGRAM_VOICE, "The channel requests an interruption");
    }
}

void amdahl470_narrate_verdicts(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const bool decides = ocl_serves(was) && ends(was, OLS_DECIDE);

    if (decides && is_job(was, JOB_STATUS)) {
        narrate_status(at);
    } else if (decides) {
        narrate_instruction(at);
    }
    narrate_entry(at);
}
