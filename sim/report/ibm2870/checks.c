#include "report/ibm2870/narrators.h"

/* What the storage cycle that is ending was for: "the CCW at 000400". */
static phrase_t cycle_words(const ibm2870_t *ch)
{
    switch (ch->sequencer.ending_step) {
    case STEP_FETCH_CAW:
        return words("the CAW");
    case STEP_FETCH_CCW:
        return words("the CCW at %06X", address_in(ch->data.value));
    case STEP_FETCH_IDAW:
        return words("the IDAW at %06X", address_in(ch->data.value));
    default:
        return words("the data at %06X", ch->control.address);
    }
}

static const char *cycle_fault(const ibm2870_t *ch)
{
    const ibm2870_storage_t *storage = &ch->storage;
    const ccw_setting_t setting = {
        .follows_tic = ch->sequencer.tic,
        .chains_data = ch->mode.trg_2,
        .has_indirect_addressing = ch->in.host.indirect_addressing,
    };

    if (storage->invalid_address) {
        return "is outside storage";
    }
    if (storage->protection_check) {
        return "is protected from this key";
    }
    if (storage->address_check) {
        return "was asked for with bad parity";
    }
    if (!storage->malformed) {
        return "has bad parity";
    }
    if (ends(ch, STEP_FETCH_CAW)) {
        return CAW_FAULT_WORDS;
    }
    return ends(ch, STEP_FETCH_CCW) ? ccw_words_fault(storage->word, setting) : IDAW_FAULT_WORDS;
}

static phrase_t reason_words(const ibm2870_t *ch, uint8_t check)
{
    if (ch->local_storage.check) {
        return words("the word at local storage %03X has bad parity", ch->local_storage.address);
    }
    if (ch->storage.done) {
        return words("%s %s", cycle_words(ch).text, cycle_fault(ch));
    }
    return words(check == CHAN360_CHANNEL_DATA_CHECK
                     ? "a byte has come on bus in with even parity"
                     : "the unit has reached the byte whose address was bad");
}

/* What UCW 0 brings from local storage has been told when it arose. */
static uint8_t new_status(const moment_t *at)
{
    const ibm2870_t *was = at->was;

    if (ends(was, STEP_FETCH_UCW_0)) {
        return was->local_storage.check ? CHAN360_CHANNEL_CONTROL_CHECK : 0;
    }
    return at->is->control.channel_status & (uint8_t)~was->control.channel_status;
}

static void narrate_main_channel(const moment_t *at)
{
    static const struct {
        uint8_t bit;
        const char *name;
    } CHECKS[] = {
        {CHAN360_PROGRAM_CHECK, "Program check"},
        {CHAN360_PROTECTION_CHECK, "Protection check"},
        {CHAN360_CHANNEL_DATA_CHECK, "Channel data check"},
        {CHAN360_CHANNEL_CONTROL_CHECK, "Channel control check"},
    };
    const ibm2870_t *was = at->was;
    const voice_t voice = served(at, TROUBLE_VOICE);
    const uint8_t status = new_status(at);

    for (size_t i = 0; i < sizeof CHECKS / sizeof CHECKS[0]; i++) {
        if ((status & CHECKS[i].bit) != 0) {
            tell(at->teller, voice, "%s: %s", CHECKS[i].name,
                 reason_words(was, CHECKS[i].bit).text);
        }
    }
    if ((status & CHAN360_INCORRECT_LENGTH) != 0) {
        tell(at->teller, served(at, PROGRAM_VOICE), "%s",
             ccw_words_wrong_length(at->is->control.count).text);
    }
    if (was->storage.done && TURNS_ON(at, control.deferred)) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "Fetched ahead, %s %s: that is a check only if the unit gets so far",
             cycle_words(was).text, cycle_fault(was));
    }
    if (ends(was, STEP_DISPATCH) && was->report.bad_address) {
        tell(at->teller, voice, "Channel control check: the CPU's unit address has even parity");
    }
    if (ends(was, STEP_JUDGE) && was->report.interface_check &&
        was->report.outcome == OUTCOME_NO_SELECTION) {
        tell(at->teller, voice, "Interface control check: the unit no longer answers its address");
    }
}

static const char *sequence_fault(const ibm2870_t *ch, unsigned port)
{
    const chan360_bus_in_t *in = CHAN360_BUS(&ch->in, port);

    if (in->operational_in != ch->tags[port].was_connected) {
        return in->operational_in ? "operational in has risen unasked"
                                  : "operational in has fallen too soon";
    }
    return in->address_in + in->status_in + in->service_in > 1 ? "two in tags are up at once"
                                                               : "an in tag is out of sequence";
}

static const char *interface_fault(const ibm2870_t *ch, unsigned port)
{
    const chan360_bus_in_t *in = CHAN360_BUS(&ch->in, port);

    switch (ch->tags[port].outcome) {
    case OUTCOME_WRONG_ADDRESS:
    case OUTCOME_BAD_ADDRESS:
        return in->bus_in_parity != parity_of(in->bus_in)
                   ? "the address on bus in has even parity"
                   : "the address on bus in is the wrong one";
    case OUTCOME_BAD_STATUS:
        return "the status on bus in has even parity";
    case OUTCOME_DISCONNECT_IN:
        return "the unit has raised disconnect in";
    case OUTCOME_TIME_OUT:
        return "the CPU has waited until the time-out";
    default:
        return sequence_fault(ch, port);
    }
}

void ibm2870_narrate_checks(const moment_t *at)
{
    if (at->was->sequencer.ending_step != STEP_IDLE) {
        narrate_main_channel(at);
    }
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        if (at->was->tags[port].error) {
            tell(at->teller, connected(at, port, TROUBLE_VOICE), "Interface control check: %s",
                 interface_fault(at->was, port));
        }
    }
}
