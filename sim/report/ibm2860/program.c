#include "report/ibm2860/narrators.h"

enum {
    KEY_SHIFT = 4,
};

static const voice_t CCW_VOICE = {.levels = AT_ALL_LEVELS, .opens_ccw = true};
static const voice_t SUMMARY_VOICE = {.levels = AT_CCWS | AT_SEQUENCES};

static void narrate_instruction(const moment_t *at)
{
    const ibm2860_t *is = at->is;
    const chan360_cpu_in_t *cpu = &is->in.cpu;
    const bool needs_interface = cpu->start_io || cpu->test_io || cpu->halt_io;

    if (TURNS_ON(at, instruction.asked) && needs_interface && is->instruction.channel_free &&
        !is->instruction.accepted) {
        tell(at->teller, STEP_VOICE, "The instruction waits until a poll has come back");
    }
    if (at->was->instruction.accepted) {
        tell(at->teller, STEP_VOICE, "The unit address register takes %02X from the CPU%s",
             is->unit_address.value,
             is->fetch.caw_fetch ? ", and storage is asked for the CAW" : "");
    }
    if (TURNS_ON(at, instruction.halt_busy)) {
        tell(at->teller, PROGRAM_VOICE,
             "Halt I/O finds the channel working, and ends the operation");
    }
    if (at->was->ipl.start) {
        tell(at->teller, STEP_VOICE, "The units have had time to recover from the reset");
    }
}

/* "13 bytes to 001006, flags CC,SLI" */
static phrase_t area_words(const ibm2860_t *ch)
{
    const bool is_control =
        (ch->command.value & CHAN360_COMMAND_NO_OPERATION) == CHAN360_COMMAND_NO_OPERATION;
    const char *place = ch->command.write ? "from" : ch->command.backward ? "down from" : "to";
    phrase_t phrase = words(
        "%s%s %s %s%06X", is_control ? "at most " : "", words_count(ch->count.value, "byte").text,
        place, ch->flags.indirect ? "the areas listed at " : "", ch->data_address.value);

    if (ch->flags.value != 0) {
        words_append(&phrase, ", flags %s", meaning_of_flags(ch->flags.value).text);
    }
    return phrase;
}

static void narrate_ccw(const moment_t *at, const char *origin)
{
    teller_t *teller = at->teller;
    const ibm2860_t *is = at->is;

    teller_begin_ccw(teller, at->memory->fetch_ns);
    if (at->was->sequences.cda) {
        tell(teller, CCW_VOICE, "CCW %" PRIu64 ", %s, will go on with the %s: %s", teller->ccws,
             origin, meaning_of_command(is->command.value), area_words(is).text);
    } else {
        tell(teller, CCW_VOICE, "CCW %" PRIu64 ", %s: command %s, %s", teller->ccws, origin,
             words_command(is->command.value).text, area_words(is).text);
    }
}

static void narrate_fetch(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const ibm2860_t *is = at->is;
    const uint32_t address =
        was->fetch.tic_cycle ? was->data_address.value : was->command_address.value;

    if (TURNS_ON(at, fetch.ccw_fetch) || was->ipl.start) {
        at->memory->fetch_ns = at->teller->time_ns;
    }
    if (was->ipl.force_ccw) {
        narrate_ccw(at, "which the channel makes up");
    } else if (was->fetch.load_key) {
        tell(at->teller, PROGRAM_VOICE, "The CAW gives key %X, and the first CCW's address, %06X",
             is->protect.value >> KEY_SHIFT, is->data_address.value);
    } else if (was->fetch.load_ccw) {
        narrate_ccw(at, words("at %06X", address).text);
    } else if (was->fetch.load_address) {
        tell(at->teller, PROGRAM_VOICE, "The CCW at %06X is a TIC: the program goes on at %06X",
             address, is->data_address.value);
    } else if (was->indirect.load_address) {
        tell(at->teller, PROGRAM_VOICE, "An IDAW of the list gives the data address %06X",
             is->data_address.value);
    }
    if (was->fetch.step_address) {
        tell(at->teller, STEP_VOICE, "The command address takes the adder's sum, %06X + 8 = %06X",
             is->command_address.value - CHAN360_DOUBLEWORD, is->command_address.value);
    }
}

static const char *sequel_words(const ibm2860_t *ch)
{
    const bool skips = (ch->bus_in_latches.byte & CHAN360_STATUS_MODIFIER) != 0;

    if (ch->ending.chain_command) {
        return skips ? "; status modifier makes the chain skip a CCW"
                     : "; the next command follows";
    }
    return ch->ending.awaiting_device_end ? "; the channel waits for device end" : "";
}

/* At the finest level the ending routine says all this. */
static void narrate_outcome(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const phrase_t status = words_status(was->bus_in_latches.byte);

    if (!rises(was, ROUTINE_ENDING, T0)) {
        return;
    }
    if (was->sequences.s2 && !was->ending.awaiting_device_end) {
        tell(at->teller, SUMMARY_VOICE, "The %s ends after %s, with status %s%s",
             meaning_of_command(was->command.value), words_count(at->memory->bytes, "byte").text,
             status.text, sequel_words(at->is));
    } else {
        tell(at->teller, SUMMARY_VOICE, "Unit %02X has given status %s%s", was->unit_address.value,
             status.text, sequel_words(at->is));
    }
}

static const char *interruption_cause(const ibm2860_t *ch)
{
    if (ch->logout.stop) {
        return "to have its logout stored";
    }
    if (ch->interruption.pending) {
        return "since the operation is over";
    }
    return ch->polling.interrupt ? "for the polled unit's status"
                                 : "for the PCI flag, and works on";
}

static void narrate_interruption(const moment_t *at)
{
    const ibm2860_t *was = at->was;

    if (TURNS_ON(at, interruption.request)) {
        tell(at->teller, PROGRAM_VOICE, "The channel requests an interruption, %s",
             interruption_cause(at->is));
    }
    if (was->interruption.reselect) {
        tell(at->teller, STEP_VOICE, "The CPU responds, so the unit is selected for its status");
    }
    if (was->storage.accepting == CYCLE_CSW) {
        tell(at->teller, STEP_VOICE, "Storage takes %s, at 000040",
             was->instruction.start_io || was->instruction.halt_io
                 ? "the two status bytes of the CSW"
                 : "the CSW: key, command address, status and count");
    } else if (was->storage.accepting == CYCLE_IPL_END) {
        tell(at->teller, PROGRAM_VOICE, "The device's address, %X%02X, is stored at 000002",
             was->in.host.channel_address, was->unit_address.value);
    }
}

void narrate_program(const moment_t *at)
{
    narrate_instruction(at);
    narrate_fetch(at);
    narrate_outcome(at);
    narrate_interruption(at);
}
