/* Judges CSWs. Where several outcomes are allowed, the CSW that was found chooses among them, and
 * is then held to all that follows from its choice. */
#include "oracle/subchannel.h"

static csw_t stored_csw(const referee_t *referee)
{
    return csw_of_bytes(referee->storage.actual + CSW_AT);
}

/* A System/370 channel logs out when it stores a CSW with such a check. */
static void take_csw(referee_t *referee, const csw_t *found)
{
    const judged_channel_t *channel = &referee->channels[referee->cpu.channel];

    csw_store(found, &referee->storage);
    if (channel->layout.is_system_370 && channel->logs_out &&
        (found->bytes[FIELD_CHANNEL_STATUS] & CSW_MACHINE_ERRORS) != 0) {
        layout_blur_logout(&channel->layout, &referee->storage);
    }
}

uint8_t referee_any_csw(referee_t *referee)
{
    const csw_t found = stored_csw(referee);

    take_csw(referee, &found);
    referee->cells->csws_excused++;
    return found.bytes[FIELD_CHANNEL_STATUS];
}

void referee_csw(referee_t *referee, const csw_t *expected)
{
    const csw_t found = stored_csw(referee);

    if (!csw_allows(expected, &found)) {
        referee_disagree(referee, "CSW %s, but it is %s", csw_text(expected).text,
                         csw_text(&found).text);
    }
    take_csw(referee, &found);
    referee->cells->csws_judged++;
}

/* A bad CAW or CCW may be refused without the interface, whatever happens there meanwhile. */
static bool passes_reset_by(const referee_t *referee, const subchannel_t *subchannel)
{
    return subchannel_checks_first(subchannel) && !subchannel->outset.owed_check &&
           referee_is_doing(referee, subchannel, ORACLE_START_IO) &&
           (subchannel->program.checks & CSW_PROGRAM_ERRORS) != 0;
}

bool referee_unsettled_csw(referee_t *referee, subchannel_t *subchannel)
{
    judged_interface_t *interface = subchannel->interface;
    const csw_t found = stored_csw(referee);
    const uint8_t checks = found.bytes[FIELD_CHANNEL_STATUS] & CSW_MACHINE_ERRORS;
    const uint8_t baseless = checks & (uint8_t)~subchannel->excused;
    const bool may_be_pci =
        referee->cpu.operation == ORACLE_INTERRUPTION && found.bytes[FIELD_UNIT_STATUS] == 0 &&
        (found.bytes[FIELD_CHANNEL_STATUS] & (CSW_PCI | CSW_CONTROL_ERRORS)) == CSW_PCI;

    /* A CSW that is stored during the reset may or may not have its check. */
    const bool may_be_early =
        may_be_pci || interface->is_resetting || passes_reset_by(referee, subchannel);
    const bool is_debtor = interface->owes_check && interface->debtor == subchannel;

    if (baseless != 0) {
        referee_disagree(referee,
                         "no check %02X without a fault that can cause it, but the CSW is %s",
                         baseless, csw_text(&found).text);
    }
    if (is_debtor && !may_be_early && (checks & CSW_CONTROL_ERRORS) == 0) {
        referee_disagree(referee, "a control check for the broken-off unit, but the CSW is %s",
                         csw_text(&found).text);
    }
    interface->owes_check = interface->owes_check && (checks & CSW_CONTROL_ERRORS) == 0;
    referee_any_csw(referee);
    return !may_be_pci;
}

/* Lets the CSW name any CCW from the number `oldest` on. */
static void allow_ccws(csw_t *expected, const csw_t *found, const program_t *program,
                       uint64_t oldest)
{
    for (uint64_t number = program->ccws_used;
         number >= oldest && number != 0 && program->ccws_used - number < TRAIL_LENGTH; number--) {
        const uint32_t address = program_trail(program, number)->address + DOUBLEWORD_BYTES;

        if ((address & ADDRESS_MASK) == csw_address(found)) {
            csw_set_address(expected, address);
        }
    }
}

/* How many of the CCWs from the number `oldest` on have the PCI flag. */
static unsigned count_pci_flags(const program_t *program, uint64_t oldest)
{
    unsigned count = 0;

    for (uint64_t number = program->ccws_used;
         number >= oldest && number != 0 && program->ccws_used - number < TRAIL_LENGTH; number--) {
        count += program_trail(program, number)->has_pci ? 1 : 0;
    }
    return count;
}

/* The CCWs from the number `first` on may not have taken control. */
static void doubt_ccws(csw_t *expected, const program_t *program, uint64_t first)
{
    if (program->pci_flags != 0 && program->pci_flags <= count_pci_flags(program, first)) {
        expected->unknown[FIELD_CHANNEL_STATUS] |= CSW_PCI;
    }
}

/* The early bytes may be anywhere between the unit and their areas. */
static void allow_chaining_check(csw_t *expected, const csw_t *found, subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const uint64_t oldest = subchannel_overrun_ccw(subchannel);
    uint8_t *status = &expected->bytes[FIELD_CHANNEL_STATUS];

    *status = (*status & (uint8_t)~CSW_INCORRECT_LENGTH) | CSW_CHAINING_CHECK;
    expected->unknown[FIELD_CHANNEL_STATUS] |= *status & (CSW_PROGRAM_ERRORS | CSW_DATA_CHECK);
    csw_blur_count(expected);
    allow_ccws(expected, found, program, oldest);
    doubt_ccws(expected, program, oldest);
    subchannel_blur_buffers(subchannel, program_trail(program, oldest)->bytes_before);
}

/* The count is unpredictable. Between two CCWs, either may be named. */
static void allow_halt(csw_t *expected, const csw_t *found, const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const uint64_t latest = program->ccws_used;
    const bool is_unused = program_trail(program, latest)->bytes_before == program->bytes_moved;
    uint8_t *unknown = expected->unknown;

    csw_blur_count(expected);
    if (subchannel->halted_in == PROGRAM_TRANSFERRING && program_shows_length(program)) {
        unknown[FIELD_CHANNEL_STATUS] |= CSW_INCORRECT_LENGTH;
    }
    if (subchannel->halted_in == PROGRAM_DEVICE_END_DUE && !subchannel->interface->is_multiplex) {
        unknown[FIELD_UNIT_STATUS] |= expected->bytes[FIELD_UNIT_STATUS];
    }
    if (is_unused && program_trail(program, latest)->data_chained) {
        allow_ccws(expected, found, program, latest - 1);
        doubt_ccws(expected, program, latest);
        unknown[FIELD_CHANNEL_STATUS] |=
            CSW_INCORRECT_LENGTH | (program->checks & CSW_PROGRAM_ERRORS);
    }
}

/* A byte that the unit offered or asked for may have met a check of its own, although an earlier
 * check or a halt kept it from being moved. */
static uint8_t checks_of_unmoved_bytes(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const unsigned bytes = subchannel->surplus + (subchannel->was_asked ? 1 : 0);

    return program_checks_ahead(program, bytes) & (uint8_t)~program->checks;
}

/* The length may have been judged before the news came that the last store was refused. */
static bool may_show_length_too(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    program_t unchecked = *program;

    unchecked.checks &= (uint8_t)~CSW_PROTECTION_CHECK;
    return subchannel_layout(subchannel)->hears_late && !command_is_output(program->ccw.command) &&
           !program_shows_length(program) && program_shows_length(&unchecked);
}

static csw_t ending_csw(subchannel_t *subchannel, const csw_t *found)
{
    const program_t *program = &subchannel->program;
    const uint8_t shown = found->bytes[FIELD_CHANNEL_STATUS];
    const bool shows_data_check = (shown & subchannel->excused & CSW_DATA_CHECK) != 0;
    csw_t expected = program_csw(program);

    if (subchannel->pci_is_open && program->pci_flags == 0) {
        expected.unknown[FIELD_CHANNEL_STATUS] |= CSW_PCI;
    }
    if ((program->checks & CSW_PROGRAM_ERRORS) != 0 &&
        program_trail(program, program->ccws_used)->bytes_before == program->bytes_moved) {
        doubt_ccws(&expected, program, program->ccws_used);
    }
    expected.unknown[FIELD_CHANNEL_STATUS] |= checks_of_unmoved_bytes(subchannel);
    if (may_show_length_too(subchannel)) {
        expected.unknown[FIELD_CHANNEL_STATUS] |= CSW_INCORRECT_LENGTH;
    }
    if (program->had_channel_end) {
        expected.unknown[FIELD_UNIT_STATUS] |= UNIT_CHANNEL_END;
    }
    if (subchannel->halted) {
        allow_halt(&expected, found, subchannel);
    }
    if (subchannel_overrun_ccw(subchannel) != 0 &&
        ((shown & CSW_CHAINING_CHECK) != 0 || (subchannel->broke_off && !shows_data_check))) {
        allow_chaining_check(&expected, found, subchannel);
    } else if (subchannel->broke_off) {
        expected.bytes[FIELD_CHANNEL_STATUS] |= CSW_DATA_CHECK;
    }
    if (shows_data_check) {
        expected.bytes[FIELD_CHANNEL_STATUS] |= CSW_DATA_CHECK;
    }
    return expected;
}

/* It names the CCW in control at some moment of the interruption, and may show the checks so far.
 */
static void referee_pci(referee_t *referee, subchannel_t *subchannel, const csw_t *found)
{
    program_t *program = &subchannel->program;
    const uint64_t oldest = subchannel->outset.oldest_ccw;
    csw_t expected = program_csw(program);

    expected.bytes[FIELD_UNIT_STATUS] = 0;
    expected.bytes[FIELD_CHANNEL_STATUS] = CSW_PCI;
    expected.unknown[FIELD_CHANNEL_STATUS] =
        program->checks | subchannel->excused |
        (subchannel_overrun_ccw(subchannel) != 0 ? CSW_CHAINING_CHECK : 0);
    csw_blur_count(&expected);
    allow_ccws(&expected, found, program, oldest);
    referee_csw(referee, &expected);
    subchannel->pci_is_open = program->pci_flags + (subchannel->pci_is_open ? 1 : 0) > 1 &&
                              count_pci_flags(program, oldest + 1) != 0;
    program->pci_flags = 0;
}

/* The status that was chained from is no part of a bad CCW's ending. */
static void use_next_ccw(subchannel_t *subchannel)
{
    program_t *program = &subchannel->program;

    subchannel_chain(subchannel);
    subchannel->awaits_selection = true;
    if (program->checks != 0 && subchannel_checks_first(subchannel)) {
        program->unit_status = 0;
    }
}

/* Where a chained CCW is fetched before the unit is selected, a CSW may tell of it first. */
static bool tells_of_next_ccw(const subchannel_t *subchannel, const csw_t *found)
{
    const program_t *program = &subchannel->program;
    const uint8_t shown = found->bytes[FIELD_CHANNEL_STATUS];
    const program_phase_t phase = subchannel->halted ? subchannel->halted_in : program->phase;
    program_t next = *program;

    if (!subchannel_checks_first(subchannel) || phase != PROGRAM_CHAINING_DUE) {
        return false;
    }
    program_chain_command(&next);

    const csw_t if_chained = program_csw(&next);
    const bool has_its_pci = (shown & CSW_PCI) != 0 && next.pci_flags != program->pci_flags &&
                             (program->pci_flags == 0 || program->retries);
    return csw_address(found) == csw_address(&if_chained) &&
           (next.ccw_address != program->ccw_address || has_its_pci);
}

/* The interface has shown no ending, so the cause must be a late check or a bad CCW. */
static bool ends_without_status(subchannel_t *subchannel, const csw_t *found)
{
    program_t *program = &subchannel->program;
    const uint8_t late = CSW_CHAINING_CHECK | CSW_DATA_CHECK;

    if (program->phase == PROGRAM_TRANSFERRING) {
        return false;
    }
    if (program->phase != PROGRAM_COMMAND_DUE && (found->bytes[FIELD_CHANNEL_STATUS] & late) != 0) {
        return true;
    }
    if (program->phase == PROGRAM_CHAINING_DUE) {
        use_next_ccw(subchannel);
    }
    return program->checks != 0;
}

/* An ending has no unit status either, after a halt or a bad CCW in a command chain. */
static bool is_pci_alone(const subchannel_t *subchannel, const csw_t *found)
{
    const uint8_t shown = found->bytes[FIELD_CHANNEL_STATUS];
    const bool has_ended = subchannel->state == SUBCHANNEL_ENDED;
    const bool may_be_bad_ccw = (has_ended || subchannel->awaits_selection) &&
                                subchannel->program.unit_status == 0 &&
                                (shown & CSW_PROGRAM_ERRORS) != 0;

    return subchannel_may_have_pci(subchannel) && (shown & CSW_PCI) != 0 &&
           found->bytes[FIELD_UNIT_STATUS] == 0 && !(subchannel->halted && has_ended) &&
           !may_be_bad_ccw;
}

void referee_pending_csw(referee_t *referee, subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const csw_t found = stored_csw(referee);

    if (tells_of_next_ccw(subchannel, &found)) {
        use_next_ccw(subchannel);
    }
    if (subchannel->state == SUBCHANNEL_HOLDING) {
        const csw_t expected = csw_of_status(subchannel->status, 0);

        referee_csw(referee, &expected);
        subchannel_free(subchannel);
    } else if (referee->cpu.operation == ORACLE_INTERRUPTION && is_pci_alone(subchannel, &found)) {
        referee_pci(referee, subchannel, &found);
    } else if (subchannel->state == SUBCHANNEL_ENDED || ends_without_status(subchannel, &found)) {
        const csw_t expected = ending_csw(subchannel, &found);

        referee_csw(referee, &expected);
        referee_compare_input(referee, subchannel);
        subchannel_free(subchannel);
    } else {
        referee_disagree(referee, "the CCW at %06X to go on, but CSW %s is stored",
                         program->ccw_address, csw_text(&found).text);
    }
}
