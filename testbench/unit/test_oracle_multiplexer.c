/* The oracle's referee on a multiplexer. */
#include "oracle_fixture.h"

enum {
    SELECTOR_UNIT = 0xC0,
    ITS_NEIGHBOUR = 0xC1,
    UNINSTALLED_UNIT = 0xD0,
};

static const cast_t MULTIPLEXER = {"2870", {.selector_subchannels = 1}};

/* Several subchannels at once */

static void a_byte_lands_in_the_other_area(play_t *play)
{
    start(play, READER, 0);
    start(play, OTHER, 0);
    send_byte(play, READER, area_of(READER));
    send_byte(play, OTHER, area_of(OTHER));
    send_byte(play, READER, area_of(play->errs ? OTHER : READER) + 1);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    interrupt(play, READER, UNIT_BOTH_ENDS, 0);
}

static void the_csw_is_the_other_subchannels(play_t *play)
{
    start(play, READER, 0);
    start(play, SELECTOR_UNIT, 0);
    send_record(play, READER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    interrupt_at(play, READER, ccw_of(play->errs ? SELECTOR_UNIT : READER), UNIT_BOTH_ENDS, 0);
}

static void an_idle_subchannel_takes_data(play_t *play)
{
    start(play, READER, 0);
    send_byte(play, play->errs ? OTHER : READER, area_of(READER));
}

static void a_stacked_ending_is_reported(play_t *play)
{
    start(play, READER, 0);
    send_record(play, READER);
    send_ending(play, READER, ORACLE_STACKING, false);
    if (!play->errs) {
        send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    }
    interrupt(play, READER, UNIT_BOTH_ENDS, 0);
}

static void an_ending_is_lost(play_t *play)
{
    start(play, READER, 0);
    start(play, OTHER, 0);
    send_record(play, READER);
    send_record(play, OTHER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    send_ending(play, OTHER, ORACLE_ACCEPTANCE, false);
    interrupt(play, OTHER, UNIT_BOTH_ENDS, 0);
    if (!play->errs) {
        interrupt(play, READER, UNIT_BOTH_ENDS, 0);
    }
    referee_drained(play->referee);
}

static void a_pci_comes_from_the_other_subchannel(play_t *play)
{
    start(play, READER, CCW_PCI);
    start(play, OTHER, 0);
    interrupt(play, play->errs ? OTHER : READER, 0, CSW_PCI);
}

static void channel_end_is_taken_without_chaining(play_t *play)
{
    start(play, READER, CCW_CHAIN_COMMAND);
    send_record(play, READER);
    visit(play, READER,
          (oracle_step_t){
              .kind = ORACLE_ACCEPTANCE, .byte = UNIT_CHANNEL_END, .chaining = !play->errs});
}

/* Condition codes */

static void a_working_subchannel_is_free(play_t *play)
{
    start(play, READER, 0);
    answer(play, ORACLE_TEST_IO, READER, CC_BUSY, CC_AVAILABLE);
}

static void an_ended_subchannel_is_busy(play_t *play)
{
    start(play, READER, 0);
    send_record(play, READER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    answer(play, ORACLE_HALT_IO, READER, CC_AVAILABLE, CC_BUSY);
}

static void a_selector_subchannel_starts_twice(play_t *play)
{
    start(play, SELECTOR_UNIT, 0);
    answer(play, ORACLE_START_IO, ITS_NEIGHBOUR, CC_BUSY, CC_AVAILABLE);
}

static void a_missing_subchannel_answers(play_t *play)
{
    answer(play, ORACLE_TEST_IO, UNINSTALLED_UNIT, CC_NOT_OPERATIONAL, CC_AVAILABLE);
}

static void byte_mode_makes_the_channel_busy(play_t *play)
{
    start_burst(play, READER, 0);
    begin(play, ORACLE_TEST_IO, OTHER);
    end(play, CC_BUSY);
    if (!play->errs) {
        step(play, READER, ORACLE_DATA, BYTE);
    }
    step(play, READER, ORACLE_DEPARTURE, 0);
}

static void a_burst_leaves_the_channel_free(play_t *play)
{
    be_in_burst(play, READER);
    answer(play, ORACLE_TEST_IO, OTHER, CC_BUSY, CC_AVAILABLE);
}

static void test_channel_overlooks_a_free_subchannel(play_t *play)
{
    be_in_burst(play, READER);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_AVAILABLE, CC_BUSY);
}

static void test_channel_finds_room_where_all_are_busy(play_t *play)
{
    be_in_burst(play, SELECTOR_UNIT);
    be_in_burst(play, READER);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_BUSY, CC_AVAILABLE);
}

static void test_channel_invents_an_interruption(play_t *play)
{
    start(play, READER, 0);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_AVAILABLE, CC_STORED);
}

static void status_is_stacked_after_it_was_stored(play_t *play)
{
    begin(play, ORACLE_TEST_IO, READER);
    step(play, READER, ORACLE_SELECTION, READER);
    step(play, READER, ORACLE_COMMAND, CODE_TEST_IO);
    step(play, READER, ORACLE_PRESENTATION, UNIT_ATTENTION);
    put_status(play, UNIT_ATTENTION, 0);
    end(play, CC_STORED);
    step(play, READER, play->errs ? ORACLE_STACKING : ORACLE_ACCEPTANCE, UNIT_ATTENTION);
}

/* Halt I/O */

static void data_moves_after_a_halt(play_t *play)
{
    start(play, READER, 0);
    halt(play, READER);
    visit(play, READER, (oracle_step_t){.kind = play->errs ? ORACLE_DATA : ORACLE_STOP});
}

static void a_chain_goes_on_after_a_halt(play_t *play)
{
    start(play, READER, CCW_CHAIN_COMMAND);
    send_record(play, READER);
    halt(play, READER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, play->errs);
    interrupt(play, READER, UNIT_BOTH_ENDS, 0);
}

static void a_halted_subchannel_ends_without_its_unit(play_t *play)
{
    start(play, READER, 0);
    halt(play, READER);
    if (!play->errs) {
        send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    }
    interrupt(play, READER, play->errs ? 0 : UNIT_BOTH_ENDS, 0);
}

static void a_halt_stops_the_other_unit(play_t *play)
{
    start(play, READER, 0);
    start(play, OTHER, 0);
    halt(play, READER);
    visit(play, play->errs ? OTHER : READER, (oracle_step_t){.kind = ORACLE_STOP});
}

static void a_halt_leaves_a_burst_connected(play_t *play)
{
    be_in_burst(play, READER);
    begin(play, ORACLE_HALT_IO, OTHER);
    if (!play->errs) {
        step(play, READER, ORACLE_DISCONNECT, 0);
    }
    end(play, CC_BUSY);
}

static void a_halt_cuts_another_interfaces_burst(play_t *play)
{
    be_in_burst(play, SELECTOR_UNIT);
    be_in_burst(play, READER);
    begin(play, ORACLE_HALT_IO, SELECTOR_UNIT);
    step(play, play->errs ? READER : SELECTOR_UNIT, ORACLE_DISCONNECT, 0);
    end(play, CC_BUSY);
}

/* Checks */

static void a_bad_first_ccw_selects(play_t *play)
{
    put_program(play, READER, CCW_RESERVED);
    begin(play, ORACLE_START_IO, READER);
    if (play->errs) {
        step(play, READER, ORACLE_SELECTION, READER);
    }
    put_status(play, 0, CSW_PROGRAM_CHECK);
    end(play, CC_STORED);
}

static void a_bad_chained_ccw_reselects(play_t *play)
{
    start(play, READER, CCW_CHAIN_COMMAND);
    send_record(play, READER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, true);
    if (play->errs) {
        step(play, READER, ORACLE_SELECTION, READER);
    }
    interrupt_at(play, READER, ccw_of(READER) + DOUBLEWORD_BYTES, 0, CSW_PROGRAM_CHECK);
}

static void data_chaining_gives_a_chaining_check(play_t *play)
{
    const uint32_t second_ccw = ccw_of(READER) + DOUBLEWORD_BYTES;

    put_read(play, second_ccw, area_of(READER), 0);
    start(play, READER, CCW_CHAIN_DATA);
    send_record(play, READER);
    send_record(play, READER);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    interrupt_at(play, READER, second_ccw, UNIT_BOTH_ENDS, play->errs ? CSW_CHAINING_CHECK : 0);
}

static void a_chain_breaks_off_without_its_check(play_t *play)
{
    put_program(play, READER, CCW_CHAIN_COMMAND);
    put_word(play, ccw_of(READER), CODE_NO_OPERATION, area_of(READER));
    referee_store(play->referee, ccw_of(READER), WORD_BYTES);
    referee_spoil(play->referee, area_of(READER));
    begin(play, ORACLE_START_IO, READER);
    step(play, READER, ORACLE_SELECTION, READER);
    step(play, READER, ORACLE_COMMAND, CODE_NO_OPERATION);
    step(play, READER, ORACLE_ACCEPTANCE, UNIT_CHANNEL_END);
    put_status(play, UNIT_CHANNEL_END, play->errs ? 0 : CSW_DATA_CHECK);
    end(play, CC_STORED);
}

static void suffer_bad_status(play_t *play)
{
    start(play, READER, 0);
    start(play, OTHER, 0);
    send_record(play, OTHER);
    step(play, READER, ORACLE_RECONNECTION, READER);
    referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_OF_UNIT);
    step(play, READER, ORACLE_SELECTIVE_RESET, 0);
    step(play, READER, ORACLE_END_OF_RESET, 0);
    send_ending(play, OTHER, ORACLE_ACCEPTANCE, false);
}

static void a_check_goes_to_the_other_subchannel(play_t *play)
{
    suffer_bad_status(play);
    interrupt(play, OTHER, UNIT_BOTH_ENDS, play->errs ? CSW_INTERFACE_CHECK : 0);
    answer(play, ORACLE_TEST_IO, UNINSTALLED_UNIT, CC_NOT_OPERATIONAL, CC_NOT_OPERATIONAL);
}

static void reset_itself(play_t *play, uint8_t channel_status)
{
    begin(play, ORACLE_TEST_IO, SELECTOR_UNIT);
    put_status(play, 0, channel_status);
    step(play, READER, ORACLE_SYSTEM_RESET, 0);
    step(play, SELECTOR_UNIT, ORACLE_SYSTEM_RESET, 0);
    end(play, CC_STORED);
}

static void the_channel_resets_itself_without_a_check(play_t *play)
{
    suffer_bad_status(play);
    reset_itself(play, play->errs ? 0 : CSW_INTERFACE_CHECK);
    referee_drained(play->referee);
}

static void the_channel_resets_itself_without_a_fault(play_t *play)
{
    if (!play->errs) {
        suffer_bad_status(play);
    }
    reset_itself(play, CSW_INTERFACE_CHECK);
}

static void a_reset_unit_shows_no_check(play_t *play)
{
    suffer_bad_status(play);
    interrupt(play, READER, 0, play->errs ? 0 : CSW_INTERFACE_CHECK);
}

static void a_fault_resets_another_interface(play_t *play)
{
    start(play, READER, 0);
    start(play, SELECTOR_UNIT, 0);
    referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_ON_INTERFACE);
    step(play, play->errs ? SELECTOR_UNIT : READER, ORACLE_SELECTIVE_RESET, 0);
}

static void a_fault_lets_a_byte_stray(play_t *play)
{
    start(play, READER, 0);
    referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_ON_INTERFACE);
    send_byte(play, OTHER, area_of(play->errs ? OTHER : READER));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STORY(MULTIPLEXER, a_byte_lands_in_the_other_area, "C1 at 0010C1, but storage has 00"),
        STORY(MULTIPLEXER, the_csw_is_the_other_subchannels,
              "CSW 000001C8 0C000000, but it is 00000D08"),
        STORY(MULTIPLEXER, an_idle_subchannel_takes_data, "no data for device 10D"),
        STORY(MULTIPLEXER, a_stacked_ending_is_reported, "the CCW at 0001C0 to go on"),
        STORY(MULTIPLEXER, an_ending_is_lost, "an interruption from 10C, but none came"),
        STORY(MULTIPLEXER, a_pci_comes_from_the_other_subchannel, "the CCW at 0001D0 to go on"),
        STORY(MULTIPLEXER, channel_end_is_taken_without_chaining, "to chain on status 08"),
        STORY(MULTIPLEXER, a_working_subchannel_is_free, "cc 2, but the channel gives cc 0"),
        STORY(MULTIPLEXER, an_ended_subchannel_is_busy, "cc 0, but the channel gives cc 2"),
        STORY(MULTIPLEXER, a_selector_subchannel_starts_twice, "cc 2, but the channel gives cc 0"),
        STORY(MULTIPLEXER, a_missing_subchannel_answers, "cc 3, but the channel gives cc 0"),
        STORY(MULTIPLEXER, byte_mode_makes_the_channel_busy, "device 10C to be in burst mode"),
        STORY(MULTIPLEXER, a_burst_leaves_the_channel_free, "cc 2, but the channel gives cc 0"),
        STORY(MULTIPLEXER, test_channel_overlooks_a_free_subchannel,
              "cc 0, but the channel gives cc 2"),
        STORY(MULTIPLEXER, test_channel_finds_room_where_all_are_busy,
              "cc 2, but the channel gives cc 0"),
        STORY(MULTIPLEXER, test_channel_invents_an_interruption,
              "cc 0, but the channel gives cc 1"),
        STORY(MULTIPLEXER, status_is_stacked_after_it_was_stored,
              "the status 80 of device 10C to be accepted"),
        STORY(MULTIPLEXER, data_moves_after_a_halt, "no data for device 10C"),
        STORY(MULTIPLEXER, a_chain_goes_on_after_a_halt, "the CCW at 0001C0 to end the chain"),
        STORY(MULTIPLEXER, a_halted_subchannel_ends_without_its_unit, "the CCW at 0001C0 to go on"),
        STORY(MULTIPLEXER, a_halt_stops_the_other_unit, "the CCW at 0001D0 to move 2 more bytes"),
        STORY(MULTIPLEXER, a_halt_leaves_a_burst_connected, "device 10C to be halted"),
        STORY(MULTIPLEXER, a_halt_cuts_another_interfaces_burst, "device 10C to stay connected"),
        STORY(MULTIPLEXER, a_bad_first_ccw_selects, "no selection for a bad CAW or CCW"),
        STORY(MULTIPLEXER, a_bad_chained_ccw_reselects, "no selection for a bad CAW or CCW"),
        STORY(MULTIPLEXER, data_chaining_gives_a_chaining_check,
              "0C000000, but it is 000001D0 0C010000"),
        STORY(MULTIPLEXER, a_chain_breaks_off_without_its_check, "CSW 00000000 08080000"),
        STORY(MULTIPLEXER, a_check_goes_to_the_other_subchannel,
              "after a check on a sound subchannel"),
        STORY(MULTIPLEXER, the_channel_resets_itself_without_a_check,
              "a control check with the reset"),
        STORY(MULTIPLEXER, the_channel_resets_itself_without_a_fault, "no system reset"),
        STORY(MULTIPLEXER, a_reset_unit_shows_no_check, "a control check for the broken-off unit"),
        STORY(MULTIPLEXER, a_fault_resets_another_interface, "no selective reset"),
        STORY(MULTIPLEXER, a_fault_lets_a_byte_stray, "00 at 0010D0, but storage has C1"),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
