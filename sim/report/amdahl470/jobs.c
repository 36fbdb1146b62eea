#include "report/amdahl470/narrators.h"

static const voice_t JOB_VOICE = {.levels = FROM_SEQUENCES};
static const voice_t ROUTINE_JOB_VOICE = {FROM_SEQUENCES, .times_shown = 1};

/* A unit in byte mode brings about two jobs with every byte. */
static bool is_routine(const amdahl470_t *ch, uint8_t job, const amdahl470_entry_t *entry)
{
    const bool multiplexes = ch->in.host.channel_type == CHAN360_BYTE_MULTIPLEXER;
    const bool has_left = entry->gts == GTS_OUTCOME && entry->outcome == OUTCOME_LEFT;

    return multiplexes && (job == JOB_RECONNECT || (job == JOB_STATUS && has_left));
}

/* The job's registers are those from before the edge, unless it begins there. */
static const amdahl470_t *during_job(const moment_t *at)
{
    return is_job(at->was, JOB_NONE) ? at->is : at->was;
}

voice_t amdahl470_served(const moment_t *at, voice_t voice)
{
    const amdahl470_t *ch = during_job(at);

    switch (ch->ocl.job) {
    case JOB_TEST_CHANNEL:
    case JOB_STORE_ID:
    case JOB_INTERRUPT:
        return voice;
    default:
        return about(at, ch->ocl.job >= JOB_START ? ch->in.cpu.uabo : ch->seen.unit, voice);
    }
}

voice_t amdahl470_step_voice(const moment_t *at)
{
    const amdahl470_t *ch = during_job(at);

    return amdahl470_served(at, is_routine(ch, ch->ocl.job, &ch->seen) ? ROUTINE_STEP_VOICE
                                                                       : STEP_VOICE);
}

static const char *purpose_words(const amdahl470_t *ch)
{
    static const char *const PURPOSES[] = {
        [JOB_NEXT_BLOCK] = "to fetch an IDAW",
        [JOB_CHAIN_DATA] = "to chain data",
        [JOB_STATUS] = "to judge the unit's status",
        [JOB_START] = "for Start I/O",
        [JOB_TEST] = "for Test I/O",
        [JOB_HALT] = "for Halt I/O",
        [JOB_TEST_CHANNEL] = "for Test Channel",
        [JOB_STORE_ID] = "for Store Channel ID",
        [JOB_INTERRUPT] = "for the interruption",
        [JOB_LOAD] = "for the IPL",
    };

    if (is_job(ch, JOB_STATUS) && !has_status(ch)) {
        return ch->seen.outcome == OUTCOME_LEFT ? "because the unit has left"
                                                : "because the connection has ended with no status";
    }
    return PURPOSES[ch->ocl.job];
}

/* A reconnection has a line of its own, so that it is not folded as a repetition of a departure. */
static void narrate_taking(const moment_t *at)
{
    const amdahl470_t *is = at->is;
    const voice_t voice = is_routine(is, is->ocl.job, &is->seen) ? ROUTINE_JOB_VOICE : JOB_VOICE;

    at->memory->taken_ns = at->teller->time_ns;
    if (is_job(is, JOB_RECONNECT)) {
        tell(
            at->teller, amdahl470_served(at, voice),
            "The OCL holds the entry as it passes, to look up the unit that has answered the poll");
    } else {
        tell(at->teller, amdahl470_served(at, voice), "The OCL holds the entry as it passes, %s",
             purpose_words(is));
    }
}

static void narrate_waiting(const moment_t *at)
{
    const amdahl470_t *is = at->is;
    const uint8_t gts = is->scs.gts;
    const bool needs_ocl = gts == GTS_IDENTIFY || gts == GTS_STATUS || gts == GTS_OUTCOME;
    const uint8_t job = gts == GTS_IDENTIFY ? JOB_RECONNECT : JOB_STATUS;
    const bool is_called = TURNS_ON(at, instruction.calling) &&
                           is->instruction.channel == is->scs.channel && !is->ipl.loading;

    if (is_job(is, JOB_NONE) || ocl_serves(is)) {
        return;
    }
    if (needs_ocl && CHANGES(at, scs.gts)) {
        tell(at->teller,
             connected(at, is_routine(is, job, &is->scs) ? ROUTINE_JOB_VOICE : JOB_VOICE),
             "The channel waits: the OCL is busy for channel %X", is->seen.channel);
    }
    if (is_called) {
        tell(at->teller, JOB_VOICE, "The CPU waits: the OCL is busy for channel %X",
             is->seen.channel);
    }
}

static phrase_t subchannel_words(const amdahl470_subchannel_t *subchannel)
{
    switch (subchannel->state) {
    case SUBCHANNEL_WORKING:
        return words("working, command %02X, address %06X, count %u", subchannel->command,
                     subchannel->data_address, subchannel->count);
    case SUBCHANNEL_AWAITING:
        return words("awaiting device end");
    case SUBCHANNEL_ENDED:
        return words("ended, with a CSW waiting");
    default:
        return words("available");
    }
}

static void narrate_swap(const moment_t *at)
{
    const phrase_t time = meaning_of_time(at->teller->time_ns - at->memory->swap_ns);

    if (is_verdict(at->was, VERDICT_RESUME)) {
        tell(at->teller, amdahl470_step_voice(at), "The subchannel has been swapped in, in %s",
             time.text);
    } else {
        tell(at->teller, amdahl470_step_voice(at), "The subchannel has been swapped out, in %s",
             time.text);
    }
}

static void narrate_step(const moment_t *at)
{
    teller_t *teller = at->teller;
    const amdahl470_t *was = at->was;
    const amdahl470_subchannel_t *subchannel = &at->is->subchannel;
    const voice_t voice = amdahl470_step_voice(at);

    switch (was->ocl.ending_ols) {
    case OLS_FETCH_SUBCHANNEL:
        tell(teller, voice, "The OCL has the subchannel from SBS address %03X: %s",
             was->sbs.address, subchannel_words(subchannel).text);
        break;
    case OLS_GATHER:
        if (was->seen.loaded) {
            tell(teller, voice, "It gathers count %u from the entry, and address %06X from the CBS",
                 subchannel->count, subchannel->data_address);
        }
        break;
    case OLS_SWAP:
        narrate_swap(at);
        break;
    case OLS_LOAD_CHANNEL:
        tell(teller, voice, "The channel's address word in the CBS takes key %X and address %06X",
             subchannel->key, subchannel->data_address);
        break;
    case OLS_STORE_SUBCHANNEL:
        tell(teller, voice, "The subchannel goes back to SBS address %03X: %s", was->sbs.address,
             subchannel_words(subchannel).text);
        break;
    default:
        break;
    }
}

static void narrate_post(const moment_t *at)
{
    const amdahl470_entry_t *entry = &at->is->scs;
    const phrase_t time = meaning_of_time(at->teller->time_ns - at->memory->taken_ns);

    if (at->was->ocl.loads) {
        tell(at->teller, amdahl470_step_voice(at),
             "The entry comes by after %s, and the OCL posts the %s in it: count %u, CICL pointer "
             "%u",
             time.text, amdahl470_operations[entry->top], entry->count,
             entry->ciclp % BUFFER_BYTES);
    } else {
        tell(at->teller, amdahl470_step_voice(at),
             "The entry comes by after %s, and the OCL lets it go", time.text);
    }
}

void amdahl470_narrate_jobs(const moment_t *at)
{
    const amdahl470_t *was = at->was;

    narrate_waiting(at);
    if (ocl_serves(at->is) && is_job(was, JOB_NONE)) {
        narrate_taking(at);
    }
    if (!ocl_serves(was) || !CHANGES(at, ocl.ols)) {
        return;
    }
    if (at->is->ocl.ols == OLS_SWAP) {
        at->memory->swap_ns = at->teller->time_ns;
    }
    if (ends(was, OLS_POST)) {
        narrate_post(at);
    } else {
        narrate_step(at);
    }
}
