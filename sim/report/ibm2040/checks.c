#include "report/ibm2040/narrators.h"

/* Each cause has a step of its own. */
static const char *const INTERFACE_FAULTS[STEP_COUNT] = {
    [STEP_NOT_FREE] = "the interface has not become free",
    [STEP_NO_REPLY] = "select out has had no answer in time",
    [STEP_WRONG_ADDRESS] = "the address on bus in is the wrong one",
    [STEP_NO_STATUS_IN] = "the command has had no status in time",
    [STEP_UNFINISHED] = "the unit has not ended the selection in time",
    [STEP_MISSING_IN_CHAIN] = "the unit no longer answers its address",
    [STEP_MISSING_INTERRUPTER] = "the unit whose status was stacked no longer answers its address",
    [STEP_STUCK_ANSWER] = "the unit has not dropped its tag in time",
    [STEP_STUCK_UNIT] = "the unit has not left in time",
    [STEP_STUCK_IN_CHAIN] = "the unit has not left in time for the next command",
};

/* What the storage cycle that is ending was for: "the CCW at 000400". */
static phrase_t cycle_words(const moment_t *at)
{
    switch (at->was->ros.access) {
    case FETCH_FIXED:
        return words("the CAW");
    case FETCH_CCW:
        return words("the CCW at %06X", at->memory->ccw_address);
    default:
        return words("the data at %06X", at->was->access.address);
    }
}

static phrase_t program_fault(const moment_t *at)
{
    const recollection_t *memory = at->memory;
    const ccw_setting_t setting = {
        .follows_tic = memory->follows_tic,
        .chains_data = !begins_command(at->was),
    };

    if (finished(at) != STEP_BAD_CCW && at->was->storage.invalid_address) {
        return words("%s is outside storage", cycle_words(at).text);
    }
    if (memory->is_caw) {
        return words("the CAW %s", CAW_FAULT_WORDS);
    }
    return words("the CCW at %06X %s", memory->ccw_address, ccw_words_fault(memory->ccw, setting));
}

static phrase_t data_fault(const moment_t *at)
{
    const bool is_data = accesses(at->was, FETCH_DATA) || accesses(at->was, STORE_DATA);

    if (is_data && at->was->storage.data_check) {
        return words("%s has bad parity", cycle_words(at).text);
    }
    return words("a byte has come on bus in with even parity");
}

static void narrate_channel_status(const moment_t *at)
{
    teller_t *teller = at->teller;
    const ibm2040_t *was = at->was;
    const voice_t voice = served(at, TROUBLE_VOICE);

    if (TURNS_ON(at, checks.program)) {
        tell(teller, voice, "Program check: %s", program_fault(at).text);
    }
    if (TURNS_ON(at, checks.protection)) {
        tell(teller, voice, "Protection check: %s is protected from this key",
             cycle_words(at).text);
    }
    if (TURNS_ON(at, checks.cdk)) {
        tell(teller, voice, "Channel data check: %s", data_fault(at).text);
    }
    if (was->receiver.out_error) {
        tell(teller, voice, "Channel control check: two out tags are up at once");
    } else if (TURNS_ON(at, checks.cck)) {
        tell(teller, voice, "Channel control check: %s %s bad parity", cycle_words(at).text,
             was->storage.address_check ? "was asked for with" : "has");
    }
    if (TURNS_ON(at, checks.wlr)) {
        tell(teller, served(at, PROGRAM_VOICE), "%s",
             ccw_words_wrong_length(at->is->subchannel.t).text);
    }
}

static const char *tag_fault(const ibm2040_t *ch)
{
    const ibm2040_keys_t *in = &ch->keys;

    if (signals(ch, SIGNAL_SILENT)) {
        return "the unit that took the poll gives no address";
    }
    if (in->operational_in != ch->receiver.was_connected) {
        return in->operational_in ? "operational in has risen unasked"
                                  : "operational in has fallen too soon";
    }
    return in->address_in + in->status_in + in->service_in > 1 ? "two in tags are up at once"
                                                               : "a tag is out of sequence";
}

static const char *interface_fault(const moment_t *at)
{
    const ibm2040_t *was = at->was;
    const char *fault = INTERFACE_FAULTS[finished(at)];

    if (was->receiver.check) {
        return "the microprogram has found the tag check";
    }
    if (at->is->checks.parity) {
        return was->keys.address_in ? "the address on bus in has even parity"
                                    : "the status on bus in has even parity";
    }
    return fault != NULL ? fault : "bus in has changed while its tag was up";
}

/* What a UCW brings from Mpx storage has been told when it arose. */
void ibm2040_narrate_checks(const moment_t *at)
{
    const ibm2040_t *was = at->was;
    const voice_t voice = served(at, TROUBLE_VOICE);

    if (!orders(was, ORDER_UCW_CHECKS)) {
        narrate_channel_status(at);
    }
    if (TURNS_ON(at, receiver.check)) {
        tell(at->teller, TROUBLE_VOICE, "Interface tag check: %s", tag_fault(was));
    }
    if (orders(was, ORDER_INTERFACE_CHECK) && !was->checks.icc) {
        tell(at->teller, voice, "Interface control check: %s", interface_fault(at));
    }
    if (TURNS_ON(at, instruction.bad_unit)) {
        tell(at->teller, voice, "Channel control check: the CPU's unit address has even parity");
    }
    if (TURNS_ON(at, checks.deferred)) {
        tell(at->teller, PROGRAM_VOICE,
             "Fetched ahead, %s is refused: that is a check only if the unit gets so far",
             cycle_words(at).text);
    }
    if (finished(at) == STEP_LOG && at->is->sequencer.step == STEP_LOG_ADDRESS) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "The microprogram logs out the registers and local storage");
    }
}
