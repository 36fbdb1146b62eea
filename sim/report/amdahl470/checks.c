#include "report/amdahl470/narrators.h"

static const char *refusal_words(uint8_t refusal)
{
    return refusal == REFUSAL_INVALID ? "is outside storage" : "is protected from this key";
}

static const char *malformed_words(const amdahl470_t *ch)
{
    const ccw_setting_t setting = {
        .follows_tic = ch->ocl.tic,
        .chains_data = is_job(ch, JOB_CHAIN_DATA),
        .has_indirect_addressing = true,
    };

    if (ends(ch, OLS_FETCH_CAW)) {
        return CAW_FAULT_WORDS;
    }
    return ends(ch, OLS_FETCH_CCW) ? ccw_words_fault(ch->storage.word, setting) : IDAW_FAULT_WORDS;
}

static void narrate_bad_word(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const chan360_storage_port_t *storage = &was->storage;
    const voice_t voice = amdahl470_served(at, TROUBLE_VOICE);
    const phrase_t word =
        ends(was, OLS_FETCH_CAW)
            ? words("the CAW")
            : words("the %s at %06X", ends(was, OLS_FETCH_CCW) ? "CCW" : "IDAW", was->ocl.address);

    if (storage->invalid_address) {
        tell(at->teller, voice, "Program check: %s %s", word.text, refusal_words(REFUSAL_INVALID));
    } else if (storage->protection_check) {
        tell(at->teller, voice, "Protection check: %s %s", word.text,
             refusal_words(REFUSAL_PROTECTED));
    } else if (was->control_word.malformed) {
        tell(at->teller, voice, "Program check: %s %s", word.text, malformed_words(was));
    } else {
        tell(at->teller, voice, "Channel control check: %s %s bad parity", word.text,
             storage->address_check ? "was asked for with" : "has");
    }
}

static void narrate_verdict(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const amdahl470_subchannel_t *subchannel = &at->is->subchannel;
    const voice_t voice = amdahl470_served(at, TROUBLE_VOICE);
    const bool has_ended = CHANGES(at, subchannel.state) && subchannel->state == SUBCHANNEL_ENDED;
    const bool is_reported = was->ocl.next_verdict == VERDICT_REPORT_TEST;

    if (has_ended && subchannel->overflow) {
        tell(at->teller, amdahl470_served(at, PROGRAM_VOICE), "%s",
             ccw_words_wrong_length(subchannel->count).text);
    }
    if (is_job(was, JOB_STATUS) && (has_ended || is_reported) &&
        was->seen.outcome == OUTCOME_NO_SELECTION) {
        tell(at->teller, voice, "Interface control check: the unit no longer answers its address");
    }
    if (is_reported && !is_job(was, JOB_STATUS)) {
        tell(at->teller, voice, "Channel control check: the CPU's unit address has even parity");
    }
}

static void narrate_data_cycle(const moment_t *at)
{
    const amdahl470_dacl_t *dacl = &at->is->dacl;
    const uint32_t address = at->was->dacl.address;
    const voice_t voice = connected(at, TROUBLE_VOICE);

    if (dacl->refusal != REFUSAL_NONE && dacl->top == OPERATION_WRITE) {
        tell(at->teller, connected(at, PROGRAM_VOICE),
             "Fetched ahead, the data at %06X %s: that is a check only if the unit gets so far",
             address, refusal_words(dacl->refusal));
    } else if (dacl->refusal != REFUSAL_NONE) {
        tell(at->teller, voice, "%s check: the data at %06X %s",
             dacl->refusal == REFUSAL_INVALID ? "Program" : "Protection", address,
             refusal_words(dacl->refusal));
    } else if (dacl->causes == CCC_STORAGE_ADDRESS) {
        tell(at->teller, voice,
             "Channel control check: the data at %06X was asked for with bad parity", address);
    } else if (dacl->causes == CDC_STORAGE_DATA) {
        tell(at->teller, voice, "Channel data check: the data at %06X has bad parity", address);
    }
}

static const char *sequence_fault(const amdahl470_t *ch)
{
    const chan360_bus_in_t *in = &ch->in.bus;

    if (ch->time_out.expired && ch->instruction.channel == ch->scs.channel) {
        return "the CPU has waited until the time-out";
    }
    if (ch->ril.tag == TAG_SEVERAL) {
        return "two in tags are up at once";
    }
    if (in->operational_in && in->select_in) {
        return "select in and operational in are both up";
    }
    return in->operational_in ? "an in tag is out of sequence"
                              : "operational in has fallen too soon";
}

/* A cause that the entry has had before does not show as new, so the lines are asked. */
static const char *interface_fault(const amdahl470_t *ch, uint16_t new_causes)
{
    const chan360_bus_in_t *in = &ch->in.bus;

    if (in->disconnect_in && in->operational_in) {
        return "the unit has raised disconnect in";
    }
    if ((new_causes & IFCC_BUS_IN) == 0) {
        return sequence_fault(ch);
    }
    if (ch->ril.tag == TAG_STATUS) {
        return "the status on bus in has even parity";
    }
    return in->bus_in_parity != parity_of(in->bus_in) ? "the address on bus in has even parity"
                                                      : "the address on bus in is the wrong one";
}

/* What the OCL posts in the entry has been told when it arose. */
static void narrate_entry(const moment_t *at)
{
    const amdahl470_entry_t *entry = &at->is->scs;
    const uint16_t causes = entry->causes & (uint16_t)~at->was->scs.causes;
    const voice_t voice = connected(at, TROUBLE_VOICE);
    const bool is_stopped_now =
        TURNS_ON(at, scs.program_check) || TURNS_ON(at, scs.protection_check);

    if (CHANGES(at, scs.gts) && entry->gts == GTS_BEFORE_RESET) {
        tell(at->teller, voice, "Interface control check: %s", interface_fault(at->was, causes));
    }
    if ((causes & CDC_BUS_IN) != 0) {
        tell(at->teller, voice, "Channel data check: a byte has come on bus in with even parity");
    }
    if (is_stopped_now && entry->top == OPERATION_WRITE) {
        tell(at->teller, voice, "%s check: the unit has reached the byte that %s",
             entry->program_check ? "Program" : "Protection", refusal_words(entry->refusal));
    }
}

void amdahl470_narrate_checks(const moment_t *at)
{
    const amdahl470_t *was = at->was;
    const bool has_fetched =
        ends(was, OLS_FETCH_CAW) || ends(was, OLS_FETCH_CCW) || ends(was, OLS_FETCH_IDAW);

    if (ocl_serves(was) && has_fetched && !was->control_word.good) {
        narrate_bad_word(at);
    }
    if (ocl_serves(was) && ends(was, OLS_DECIDE)) {
        narrate_verdict(at);
    }
    if (dacl_serves(was) && was->dacl.step == DACL_STORAGE && was->dacl.ends) {
        narrate_data_cycle(at);
    }
    if (!was->scs.held) {
        narrate_entry(at);
    }
}
