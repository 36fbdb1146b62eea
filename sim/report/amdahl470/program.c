#include "report/amdahl470/narrators.h"

static const voice_t CCW_VOICE = {.levels = AT_ALL_LEVELS, .opens_ccw = true};

static void narrate_ccw(const moment_t *at, const char *origin)
{
    teller_t *teller = at->teller;
    const amdahl470_subchannel_t *ccw = &at->is->subchannel;
    const voice_t voice = amdahl470_served(at, CCW_VOICE);
    const phrase_t area = ccw_words_area(ccw->command, ccw->data_address, ccw->flags, ccw->count);

    teller_begin_ccw(teller, at->memory->taken_ns);
    if (is_job(at->was, JOB_CHAIN_DATA)) {
        tell(teller, voice, "CCW %" PRIu64 ", %s, will go on with the %s: %s", teller->ccws, origin,
             amdahl470_operations[amdahl470_subchannel_operation(ccw->command, 0)], area.text);
    } else {
        at->memory->bytes[ccw->unit] = 0;
        tell(teller, voice, "CCW %" PRIu64 ", %s: command %s, %s", teller->ccws, origin,
             words_command(ccw->command).text, area.text);
    }
}

static void narrate_control_word(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const voice_t voice = amdahl470_served(at, PROGRAM_VOICE);
    const uint32_t named = address_in(was->storage.word);

    if (ends(was, OLS_FETCH_CAW)) {
        tell(at->teller, voice, "The CAW gives key %X, and the first CCW's address, %06X",
             at->is->subchannel.key, named);
    } else if (ends(was, OLS_FETCH_CCW) && was->control_word.is_tic) {
        tell(at->teller, voice, "The CCW at %06X is a TIC: the program goes on at %06X",
             was->ocl.address, named);
    } else if (ends(was, OLS_FETCH_CCW)) {
        narrate_ccw(at, words("at %06X", was->ocl.address).text);
    } else if (ends(was, OLS_FETCH_IDAW)) {
        tell(at->teller, voice, "The IDAW at %06X gives the data address %06X", was->ocl.address,
             at->is->subchannel.data_address);
    }
}

static void narrate_store(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const voice_t voice = amdahl470_served(at, PROGRAM_VOICE);
    const uint8_t asked = was->instruction.job;

    switch (was->ocl.ending_ols) {
    case OLS_FETCH_LOG_POINTER:
        tell(at->teller, voice, "An extended logout comes before the CSW, and goes to %06X",
             at->is->ocl.address);
        break;
    case OLS_STORE_CSW:
        tell(at->teller, amdahl470_step_voice(at), "Main storage takes %s, at %06X",
             asked == JOB_START || asked == JOB_HALT
                 ? "the two status bytes of the CSW"
                 : "the CSW: key, command address, status and count",
             CHAN360_CSW_ADDRESS);
        break;
    case OLS_STORE_ID:
        tell(at->teller, voice, "Main storage takes the channel's type and logout length, at %06X",
             CHAN360_CHANNEL_ID_ADDRESS);
        break;
    case OLS_STORE_IPL_UNIT:
        tell(at->teller, voice, "The device's address is stored at 000002");
        break;
    default:
        break;
    }
}

void amdahl470_narrate_program(const moment_t *at)
{
    const amdahl470_t *was = at->was;

    if (!ocl_serves(was)) {
        return;
    }
    if (ends(was, OLS_DECIDE) && is_job(was, JOB_LOAD)) {
        narrate_ccw(at, "which the channel makes up");
    }
    if (was->control_word.good) {
        narrate_control_word(at);
    }
    narrate_store(at);
}
