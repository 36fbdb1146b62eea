#include "report/ibm2870/narrators.h"

static const voice_t CCW_VOICE = {.levels = AT_ALL_LEVELS, .opens_ccw = true};

static const char *busy_words(const ibm2870_t *ch)
{
    const bool is_multiplex = ch->priority.port == MULTIPLEX;

    if (ch->report.port_busy) {
        return is_multiplex ? "the multiplex interface is in burst mode"
                            : "its selector subchannel is working";
    }
    return ch->control.working ? "its subchannel is working"
                               : "its subchannel holds an interruption";
}

static void narrate_dispatch(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const voice_t voice = served(at, PROGRAM_VOICE);
    const char *job = ibm2870_jobs[was->priority.job];

    if (decides(was, VERDICT_BUSY)) {
        tell(at->teller, voice, "%s goes no further: %s", job, busy_words(was));
    } else if (decides(was, VERDICT_NOT_OPERATIONAL) || decides(was, VERDICT_ABANDON)) {
        tell(at->teller, voice, "%s goes no further: SSC %u is not installed", job,
             was->priority.port);
    } else if (decides(was, VERDICT_HALT)) {
        tell(at->teller, voice, "Halt I/O finds the interface busy, and ends this unit's transfer");
    } else if (decides(was, VERDICT_AVAILABLE)) {
        tell(at->teller, voice, "Halt I/O finds an interruption pending, and leaves it so");
    } else if (decides(was, VERDICT_SELECT)) {
        tell(at->teller, step_voice(at), "The unit is to be selected, %s",
             is_job(was, JOB_HALT) ? "and told to disconnect" : "and asked for its status");
    }
}

static void narrate_ccw(const moment_t *at, const char *origin, uint8_t flags)
{
    teller_t *teller = at->teller;
    const ibm2870_control_t *control = &at->is->control;
    const phrase_t area = ccw_words_area(control->command, control->address, flags, control->count);

    teller_begin_ccw(teller, at->memory->grant_ns);
    if (at->was->mode.trg_2) {
        tell(teller, served(at, CCW_VOICE), "CCW %" PRIu64 ", %s, will go on with the %s: %s",
             teller->ccws, origin, ibm2870_operations[control->operation], area.text);
    } else {
        at->memory->bytes[at->is->priority.unit] = 0;
        tell(teller, served(at, CCW_VOICE), "CCW %" PRIu64 ", %s: command %s, %s", teller->ccws,
             origin, words_command(control->command).text, area.text);
    }
}

static void narrate_control_word(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const voice_t voice = served(at, PROGRAM_VOICE);
    const uint64_t word = was->storage.word;
    const uint32_t address = address_in(was->data.value);

    if (ends(was, STEP_FETCH_CAW)) {
        tell(at->teller, voice, "The CAW gives key %X, and the first CCW's address, %06X",
             at->is->control.key, address_in(word));
    } else if (ends(was, STEP_FETCH_CCW) && was->storage.is_tic) {
        tell(at->teller, voice, "The CCW at %06X is a TIC: the program goes on at %06X", address,
             address_in(word));
    } else if (ends(was, STEP_FETCH_CCW)) {
        narrate_ccw(at, words("at %06X", address).text, (uint8_t)(word >> FLAGS_SHIFT));
    } else if (ends(was, STEP_FETCH_IDAW)) {
        tell(at->teller, voice, "The IDAW at %06X gives the data address %06X", address,
             at->is->control.address);
    }
}

void ibm2870_narrate_program(const moment_t *at)
{
    const ibm2870_t *was = at->was;

    if (ends(was, STEP_DISPATCH) && !was->report.bad_address) {
        narrate_dispatch(at);
    }
    if (is_job(was, JOB_LOAD) && decides(was, VERDICT_PROCEED)) {
        narrate_ccw(at, "which the channel makes up",
                    CHAN360_FLAG_CHAIN_COMMAND | CHAN360_FLAG_SLI);
    }
    if (has_good_word(was)) {
        narrate_control_word(at);
    }
    if (ends(was, STEP_SKIP_CCW)) {
        tell(at->teller, step_voice(at), "The next CCW's address steps over one, to %06X",
             address_in(at->is->data.value));
    }
    if (ends(was, STEP_STORE_IPL_UNIT)) {
        tell(at->teller, served(at, PROGRAM_VOICE), "The device's address is stored at 000002");
    }
}
