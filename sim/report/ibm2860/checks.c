/* Why each bit of the channel status is set. */
#include "report/ibm2860/narrators.h"

enum {
    CAW_ZERO_BITS = 0x0F,
    FLAG_ZERO_BITS = 0x03,
};

static const char *why_malformed(const ibm2860_t *was, const ibm2860_t *is)
{
    if (was->storage.invalid_address) {
        return "a CCW's address lies outside storage";
    }
    if (was->fetch.load_key) {
        return (is->protect.value & CAW_ZERO_BITS) != 0
                   ? "bits 4-7 of the CAW are not zero"
                   : "the address in the CAW is not a multiple of 8";
    }
    if (!was->fetch.load_ccw) {
        return was->fetch.tic_cycle ? "a TIC cannot come first, or after another"
                                    : "the address in the TIC is not a multiple of 8";
    }
    if (is->count.value == 0) {
        return "the CCW's count is zero";
    }
    if ((is->flags.value & FLAG_ZERO_BITS) != 0) {
        return "bits 38 and 39 of the CCW are not zero";
    }
    if ((is->command.value & COMMAND_TYPE_MASK) == 0) {
        return "the CCW has no valid command";
    }
    return is->flags.indirect ? "the list of IDAWs is not on a word boundary"
                              : "this channel has no indirect data addressing";
}

static const char *why_program_check(const moment_t *at)
{
    if (at->was->fetch.report && at->was->fetch.program_fault) {
        return at->memory->ccw_fault;
    }
    return at->was->indirect.program_fault ? "an IDAW is malformed, or lies outside storage"
                                           : "the data address lies outside storage";
}

static const char *why_protection_check(const ibm2860_t *ch)
{
    if (ch->fetch.report && ch->fetch.protection_fault) {
        return "a CCW lies in a block that the CAW's key may not fetch from";
    }
    if (ch->indirect.protection_fault) {
        return "an IDAW lies in a block that the CAW's key may not fetch from";
    }
    return "the CAW's key does not fit the block of the data";
}

static const char *why_data_check(const ibm2860_t *ch)
{
    if (ch->storage.bad_data) {
        return "storage has found bad parity in the data";
    }
    if (ch->storage.test_sbi && ch->a_register.parity != ch->out.bcu.sbi_parity) {
        return "A has bad parity on its way to storage";
    }
    return ch->command.write ? "the byte on bus out has even parity"
                             : "the byte on bus in has even parity";
}

static const char *why_control_check(const ibm2860_t *ch)
{
    if (ch->storage.bad_control) {
        return "storage has found bad parity in a control word, an address, a key or marks";
    }
    if (ch->bus_out_latches.bad_address) {
        return "the unit address has even parity";
    }
    if (ch->adder.check) {
        return "the adder's sum does not have the parity that was predicted";
    }
    if (ch->transfer.byte_done && ch->byte_counter.bad_parity) {
        return "the byte counter has even parity";
    }
    if (ch->fetch.ccw_valid && ch->flags.bad_parity) {
        return "the flags have even parity";
    }
    return ch->protect.bad_parity ? "the key has even parity" : "the command has even parity";
}

static const char *why_interface_check(const ibm2860_t *ch)
{
    const chan360_bus_in_t *bus = &ch->in.bus;
    const bool tests_byte = ch->clock.strobe % STEP_COUNT == T1;

    if (ch->time_out.expired) {
        return "the instruction has had no answer in time";
    }
    if (tests_byte && ch->bus_in_latches.bad_parity && ch->bus_in_latches.in_tag) {
        return bus->address_in ? "the address on bus in has even parity"
                               : "the status on bus in has even parity";
    }
    if (rises(ch, ROUTINE_COMPARE, T1) && !ch->unit_address.matches_bus_in) {
        return "another unit has answered than the one that was selected";
    }
    if (bus->operational_in && bus->select_in) {
        return "select out has come back although a unit is connected";
    }
    if (ch->selection.unanswered) {
        return "the unit is no longer there";
    }
    if (bus->operational_in != ch->interface_reset.was_connected) {
        return bus->operational_in ? "a unit has connected without select out"
                                   : "the unit has left while select out held it";
    }
    if (bus->address_in + bus->status_in + bus->service_in > 1) {
        return "two in tags are up at once";
    }
    return ch->interface_reset.error ? "an in tag has dropped before it was answered"
                                     : "the unit is still being reset";
}

static phrase_t why_chaining_check(const ibm2860_t *ch)
{
    const unsigned early =
        ch->byte_counter.bcr + (ch->read_chain.a_loaded ? CHAN360_DOUBLEWORD : 0U);
    const unsigned offset = ch->data_address.dab;
    const bool is_in_place = offset == 0 || (offset == HALF_DOUBLEWORD && early < HALF_DOUBLEWORD);
    const phrase_t bytes = words_count(early, "byte");

    if (is_in_place) {
        return words("%s came before the CCW, too many for its count, %u", bytes.text,
                     ch->count.value);
    }
    return words("%s came before the CCW, and B has no copy that begins at its byte offset, %u",
                 bytes.text, offset);
}

static void tell_check(const moment_t *at, const char *check, const char *reason)
{
    tell(at->teller, TROUBLE_VOICE, "%s: %s", check, reason);
}

static void narrate_status(const moment_t *at)
{
    const ibm2860_t *was = at->was;

    if (TURNS_ON(at, checks.incorrect_length)) {
        tell_check(at, "Incorrect length",
                   was->ending.stop_data ? "the unit wants to move more bytes than the count"
                                         : "fewer bytes have moved than the count");
    }
    if (TURNS_ON(at, checks.program)) {
        tell_check(at, "Program check", why_program_check(at));
    }
    if (TURNS_ON(at, checks.protection)) {
        tell_check(at, "Protection check", why_protection_check(was));
    }
    if (TURNS_ON(at, checks.channel_data)) {
        tell_check(at, "Channel data check", why_data_check(was));
    }
    if (TURNS_ON(at, checks.channel_control)) {
        tell_check(at, "Channel control check", why_control_check(was));
    }
    if (TURNS_ON(at, checks.interface_control)) {
        tell_check(at, "Interface control check", why_interface_check(was));
    }
    if (TURNS_ON(at, checks.chaining)) {
        tell_check(at, "Chaining check", why_chaining_check(was).text);
    }
}

static void narrate_logout(const moment_t *at)
{
    const ibm2860_t *was = at->was;

    if (TURNS_ON(at, logout.stop)) {
        tell(at->teller, PROGRAM_VOICE, "The channel freezes, clock and all, so that its state %s",
             was->in.panel.test ? "can be read from the lamps" : "can be logged");
    }
    if (was->storage.accepting == CYCLE_LOG) {
        tell(at->teller, STEP_VOICE, "Storage takes log word %u, at %06X", was->logout.word,
             LOG_ADDRESS + (was->logout.word - 1U) * CHAN360_DOUBLEWORD);
    }
    if (TURNS_ON(at, interface_reset.recovering)) {
        tell(at->teller, PROGRAM_VOICE,
             "A selective reset begins, to get the unit off the interface");
    }
}

void narrate_checks(const moment_t *at)
{
    if (TURNS_ON(at, fetch.program_fault)) {
        at->memory->ccw_fault = why_malformed(at->was, at->is);
    }
    narrate_status(at);
    narrate_logout(at);
}
