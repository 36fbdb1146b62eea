/* The oracle's referee on what the Amdahl 470's channels add. */
#include "oracle_fixture.h"

enum {
    ALIAS = READER + 0x40, /* has the reader's subchannel among 64 */
    SHARED_UNIT = 0x52,    /* these two have the shared subchannel 1 */
    ITS_SHARER = 0x9A,
    LOGOUT_AT = 0x800,
    LOGOUT_OF_64 = 96, /* bytes */
};

static const cast_t SELECTOR = {.model = "470-selector"};
static const cast_t WIDE = {"470-selector", {.two_byte_interface = true}};
static const cast_t BYTES_64 = {"470-byte", {.pool_groups = 1}};
static const cast_t BYTES_128 = {"470-byte", {.pool_groups = 2}};
static const cast_t BYTES_SHARED = {"470-byte", {.pool_groups = 1, .shared_subchannels = true}};
static const cast_t BLOCKS = {"470-block", {.pool_groups = 1, .shared_subchannels = true}};

/* The pool */

static void test_io_selects(play_t *play, uint8_t unit, uint8_t status)
{
    step(play, unit, ORACLE_SELECTION, unit);
    step(play, unit, ORACLE_COMMAND, CODE_TEST_IO);
    accept_status(play, unit, status, false);
    step(play, unit, ORACLE_DEPARTURE, 0);
}

static void test_io_finds(play_t *play, uint8_t unit, bool is_free)
{
    begin(play, ORACLE_TEST_IO, unit);
    if (is_free) {
        test_io_selects(play, unit, 0);
    }
    end(play, is_free ? CC_AVAILABLE : CC_BUSY);
}

static void an_alias_has_its_own_subchannel(play_t *play)
{
    start(play, READER, 0);
    test_io_finds(play, ALIAS, play->errs);
}

static void a_larger_pool_has_the_same_alias(play_t *play)
{
    start(play, READER, 0);
    test_io_finds(play, ALIAS, !play->errs);
}

static void a_shared_subchannel_is_not_shared(play_t *play)
{
    start(play, READER, 0);
    start(play, SHARED_UNIT, 0);
    test_io_finds(play, ALIAS, true);
    test_io_finds(play, ITS_SHARER, play->errs);
}

static void halting_an_alias_stops_the_reader(play_t *play)
{
    start(play, READER, 0);
    halt(play, ALIAS);
    visit(play, READER, (oracle_step_t){.kind = play->errs ? ORACLE_STOP : ORACLE_DATA});
}

static void a_halt_passes_another_units_ending(play_t *play)
{
    start(play, READER, CCW_SUPPRESS_LENGTH);
    send_ending(play, READER, ORACLE_ACCEPTANCE, false);
    if (play->errs) {
        halt(play, ALIAS);
    }
    answer(play, ORACLE_HALT_IO, ALIAS, CC_AVAILABLE, CC_AVAILABLE);
}

static void present_attention(play_t *play, oracle_step_kind_t answer)
{
    visit(play, ALIAS, (oracle_step_t){.kind = answer, .byte = UNIT_ATTENTION});
    begin(play, ORACLE_INTERRUPTION, 0);
    test_io_selects(play, ALIAS, UNIT_ATTENTION);
    put_status(play, UNIT_ATTENTION, 0);
    referee_end(play->referee, 0, ALIAS);
}

static void an_alias_has_its_status_accepted(play_t *play)
{
    start(play, READER, 0);
    present_attention(play, play->errs ? ORACLE_ACCEPTANCE : ORACLE_STACKING);
    send_record(play, READER);
}

static void stacked_status_overtakes_a_pci(play_t *play)
{
    start(play, OTHER, play->errs ? CCW_PCI : 0);
    present_attention(play, ORACLE_STACKING);
}

static void an_ending_is_stacked(play_t *play)
{
    start(play, READER, 0);
    send_ending(play, READER, play->errs ? ORACLE_STACKING : ORACLE_ACCEPTANCE, false);
}

/* Block multiplexing */

static void a_block_multiplexer_is_free_at_once(play_t *play)
{
    start_burst(play, READER, 0);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_BUSY, CC_AVAILABLE);
}

static void a_block_is_sent_in_byte_mode(play_t *play)
{
    be_in_burst(play, READER);
    step(play, READER, play->errs ? ORACLE_DEPARTURE : ORACLE_DATA, 0);
}

static void reach_channel_end(play_t *play, uint8_t unit)
{
    start_burst(play, unit, CCW_CHAIN_COMMAND | CCW_SUPPRESS_LENGTH);
    accept_status(play, unit, UNIT_CHANNEL_END, true);
}

static void a_unit_is_kept_for_device_end(play_t *play)
{
    reach_channel_end(play, READER);
    if (!play->errs) {
        step(play, READER, ORACLE_DEPARTURE, 0);
        step(play, READER, ORACLE_RECONNECTION, READER);
    }
    accept_status(play, READER, UNIT_DEVICE_END, true);
}

static void the_channel_is_busy_for_a_unit_that_has_left(play_t *play)
{
    reach_channel_end(play, READER);
    step(play, READER, ORACLE_DEPARTURE, 0);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_AVAILABLE, CC_BUSY);
}

static void a_shared_subchannel_lets_its_unit_go(play_t *play)
{
    reach_channel_end(play, SHARED_UNIT);
    if (play->errs) {
        step(play, SHARED_UNIT, ORACLE_DEPARTURE, 0);
    }
    accept_status(play, SHARED_UNIT, UNIT_DEVICE_END, true);
}

static void a_poll_breaks_into_a_chain(play_t *play)
{
    put_read(play, ccw_of(READER) + DOUBLEWORD_BYTES, area_of(READER), 0);
    start_burst(play, READER, CCW_CHAIN_COMMAND | CCW_SUPPRESS_LENGTH);
    accept_status(play, READER, UNIT_BOTH_ENDS, true);
    step(play, READER, ORACLE_DEPARTURE, 0);
    step(play, READER, play->errs ? ORACLE_RECONNECTION : ORACLE_SELECTION,
         play->errs ? OTHER : READER);
}

/* Command retry */

static void reselect(const play_t *play, uint8_t command)
{
    step(play, READER, ORACLE_DEPARTURE, 0);
    step(play, READER, ORACLE_SELECTION, READER);
    step(play, READER, ORACLE_COMMAND, command);
    accept_status(play, READER, 0, false);
}

static void send_burst(play_t *play, uint32_t address)
{
    for (uint32_t i = 0; i < COUNT; i++) {
        step(play, READER, ORACLE_DATA, BYTE);
        play->storage[address + i] = BYTE;
    }
}

static void a_retry_is_refused_for_its_length(play_t *play)
{
    be_in_burst(play, READER);
    ask_for_retry(play, READER, UNIT_DEVICE_END, !play->errs);
}

static void a_retry_needs_no_mark(play_t *play)
{
    be_in_burst(play, READER);
    accept_status(play, READER, UNIT_RETRY | UNIT_DEVICE_END, play->errs);
}

static void a_retry_begins_at_the_data_chained_ccw(play_t *play)
{
    const uint32_t second_ccw = ccw_of(READER) + DOUBLEWORD_BYTES;

    put_read(play, second_ccw, area_of(OTHER), 0);
    start_burst(play, READER, CCW_CHAIN_DATA);
    send_burst(play, area_of(READER));
    ask_for_retry(play, READER, UNIT_DEVICE_END, true);
    reselect(play, CODE_READ);
    if (!play->errs) {
        send_burst(play, area_of(READER));
    }
    send_burst(play, area_of(OTHER));
    accept_status(play, READER, UNIT_BOTH_ENDS, false);
    interrupt_at(play, READER, second_ccw, UNIT_BOTH_ENDS, 0);
}

static void device_end_with_modifier_skips_nothing(play_t *play)
{
    const uint32_t third_ccw = ccw_of(READER) + 2 * DOUBLEWORD_BYTES;

    put_read(play, third_ccw, area_of(OTHER), 0);
    put_word(play, third_ccw, CODE_SENSE, area_of(OTHER));
    referee_store(play->referee, third_ccw, WORD_BYTES);
    start_burst(play, READER, 0);
    ask_for_retry(play, READER, 0, true);
    accept_status(play, READER, UNIT_MODIFIER | UNIT_DEVICE_END, true);
    reselect(play, play->errs ? CODE_READ : CODE_SENSE);
}

static void an_initial_retry_ends_start_io(play_t *play)
{
    put_program(play, READER, 0);
    begin(play, ORACLE_START_IO, READER);
    step(play, READER, ORACLE_SELECTION, READER);
    step(play, READER, ORACLE_COMMAND, CODE_READ);
    ask_for_retry(play, READER, UNIT_DEVICE_END, true);
    end(play, play->errs ? CC_STORED : CC_AVAILABLE);
}

static void a_halted_command_is_retried(play_t *play)
{
    start(play, READER, 0);
    halt(play, READER);
    step(play, READER, ORACLE_RECONNECTION, READER);
    ask_for_retry(play, READER, UNIT_DEVICE_END, play->errs);
}

/* Two bytes at a time */

static void send_pair(const play_t *play, bool is_taken)
{
    const oracle_second_byte_t second = {.is_wanted = true, .is_moved = is_taken, .byte = BYTE + 1};

    tell(play, READER, (oracle_step_t){.kind = ORACLE_DATA, .byte = BYTE, .second = second});
}

static void a_pair_is_stored_in_the_wrong_order(play_t *play)
{
    start_burst(play, READER, 0);
    send_pair(play, true);
    play->storage[area_of(READER) + (play->errs ? 1 : 0)] = BYTE;
    play->storage[area_of(READER) + (play->errs ? 0 : 1)] = BYTE + 1;
    accept_status(play, READER, UNIT_BOTH_ENDS, false);
    interrupt(play, READER, UNIT_BOTH_ENDS, 0);
}

static void half_a_pair_is_no_incorrect_length(play_t *play)
{
    be_in_burst(play, READER);
    send_pair(play, false);
    play->storage[area_of(READER) + 1] = BYTE;
    accept_status(play, READER, UNIT_BOTH_ENDS, false);
    interrupt(play, READER, UNIT_BOTH_ENDS, play->errs ? 0 : CSW_INCORRECT_LENGTH);
}

static void a_pair_is_not_split_between_areas(play_t *play)
{
    put_read(play, ccw_of(READER) + DOUBLEWORD_BYTES, area_of(OTHER), 0);
    start_burst(play, READER, CCW_CHAIN_DATA);
    step(play, READER, ORACLE_DATA, BYTE);
    send_pair(play, !play->errs);
}

/* Store Channel ID, and checks */

static void the_id_has_the_wrong_length(play_t *play)
{
    start_burst(play, READER, 0);
    begin(play, ORACLE_STORE_CHANNEL_ID, 0);
    put_word(play, CHANNEL_ID_AT, ID_BLOCK_MULTIPLEXER, play->errs ? 0 : LOGOUT_OF_64);
    end(play, CC_AVAILABLE);
}

static void send_bad_address(play_t *play)
{
    begin(play, ORACLE_TEST_IO, READER);
    referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_FROM_CPU);
    put_status(play, 0, CSW_CONTROL_CHECK);
    end(play, CC_STORED);
}

static void log_out(play_t *play, bool is_allowed, uint32_t length)
{
    put_word(play, LOGOUT_POINTER_AT, 0, LOGOUT_AT);
    referee_store(play->referee, LOGOUT_POINTER_AT, WORD_BYTES);
    referee_log_switch(play->referee, CHANNEL, is_allowed);
    memset(play->storage + LOGOUT_AT, BYTE, length);
    send_bad_address(play);
}

static void a_logout_is_too_long(play_t *play)
{
    log_out(play, true, LOGOUT_OF_64 + (play->errs ? 1 : 0));
}

static void a_logout_ignores_the_switch(play_t *play)
{
    log_out(play, !play->errs, LOGOUT_OF_64);
}

static void a_bad_address_ends_the_work(play_t *play)
{
    start(play, READER, 0);
    send_bad_address(play);
    answer(play, ORACLE_TEST_IO, READER, CC_BUSY, CC_AVAILABLE);
}

static void a_check_resets_the_channel(play_t *play)
{
    start(play, READER, 0);
    referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_OF_UNIT);
    step(play, READER, play->errs ? ORACLE_SYSTEM_RESET : ORACLE_SELECTIVE_RESET, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STORY(BYTES_64, an_alias_has_its_own_subchannel, "no selection of device 14C"),
        STORY(BYTES_128, a_larger_pool_has_the_same_alias, "but the channel gives cc 2"),
        STORY(BYTES_SHARED, a_shared_subchannel_is_not_shared, "no selection of device 19A"),
        STORY(BYTES_64, halting_an_alias_stops_the_reader, "to move 2 more bytes"),
        STORY(BYTES_64, a_halt_passes_another_units_ending, "no selection of device 14C"),
        STORY(BYTES_64, an_alias_has_its_status_accepted, "of device 14C to be stacked"),
        STORY(BYTES_64, stacked_status_overtakes_a_pci, "from 10D before any stacked status"),
        STORY(BYTES_64, an_ending_is_stacked, "0C of device 10C to be accepted"),
        STORY(BLOCKS, a_block_multiplexer_is_free_at_once, "cc 2, but the channel gives cc 0"),
        STORY(BLOCKS, a_block_is_sent_in_byte_mode, "10C to keep the channel"),
        STORY(BLOCKS, a_unit_is_kept_for_device_end, "10C to be let go at channel end"),
        STORY(BLOCKS, the_channel_is_busy_for_a_unit_that_has_left, "the channel gives cc 2"),
        STORY(BLOCKS, a_shared_subchannel_lets_its_unit_go, "152 to keep the channel"),
        STORY(BLOCKS, a_poll_breaks_into_a_chain, "10C to keep the channel"),
        STORY(SELECTOR, a_retry_is_refused_for_its_length, "to chain on status 4E"),
        STORY(SELECTOR, a_retry_needs_no_mark, "to end the chain"),
        STORY(SELECTOR, a_retry_begins_at_the_data_chained_ccw, "CSW 000001D0 0C400002"),
        STORY(SELECTOR, device_end_with_modifier_skips_nothing, "command 04 for device 10C"),
        STORY(SELECTOR, an_initial_retry_ends_start_io, "cc 0, but the channel gives cc 1"),
        STORY(BYTES_64, a_halted_command_is_retried, "to end the chain"),
        STORY(WIDE, a_pair_is_stored_in_the_wrong_order, "C1 at 0010C0, but storage has C2"),
        STORY(WIDE, half_a_pair_is_no_incorrect_length, "CSW 000001C8 0C400000"),
        STORY(WIDE, a_pair_is_not_split_between_areas, "the CCW at 0001C8 to move 2 more bytes"),
        STORY(BLOCKS, the_id_has_the_wrong_length, "60 at 0000AB, but storage has 00"),
        STORY(BYTES_64, a_logout_is_too_long, "00 at 000860, but storage has C1"),
        STORY(BYTES_64, a_logout_ignores_the_switch, "00 at 000800, but storage has C1"),
        STORY(BYTES_64, a_bad_address_ends_the_work, "cc 2, but the channel gives cc 0"),
        STORY(BYTES_64, a_check_resets_the_channel, "no system reset"),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
