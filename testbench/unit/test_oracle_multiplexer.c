/* The oracle's referee on a multiplexer. Each story is told twice: as it should go, and with one
 * thing wrong. */
#include "fixture.h"

#include "oracle/architecture.h"
#include "oracle/referee.h"

enum {
    STORAGE_BYTES = 0x2000,
    CHANNEL = 1,
    INSTALLED = 1, /* selector subchannels */

    READER = 0x0C,
    OTHER = 0x0D,
    SELECTOR_UNIT = 0xC0,
    ITS_NEIGHBOUR = 0xC1,
    UNINSTALLED_UNIT = 0xD0,

    /* Each unit has its CCWs and its area, at this distance from those of the unit before. */
    UNIT_ROOM = 0x10,
    CCWS_AT = 0x100,
    AREAS_AT = 0x1000,
    COUNT = 2,
    BYTE = 0xC1,
};

typedef struct {
    bool errs;
    referee_t *referee;
    uint8_t storage[STORAGE_BYTES];
} play_t;

typedef struct {
    void (*tell)(play_t *play);
    const char *objection;
} story_t;

/* Storage */

static uint32_t ccw_of(uint8_t unit)
{
    return CCWS_AT + unit * (uint32_t)UNIT_ROOM;
}

static uint32_t area_of(uint8_t unit)
{
    return AREAS_AT + unit * (uint32_t)UNIT_ROOM;
}

static void put_word(play_t *play, uint32_t address, uint8_t first_byte, uint32_t rest)
{
    play->storage[address] = first_byte;
    for (unsigned i = ADDRESS_BYTES; i != 0; i--, rest >>= BYTE_BITS) {
        play->storage[address + i] = (uint8_t)rest;
    }
}

static void put_read(play_t *play, uint32_t address, uint32_t area, uint8_t flags)
{
    put_word(play, address, CODE_READ, area);
    put_word(play, address + FIELD_FLAGS, flags, COUNT);
    referee_store(play->referee, address, DOUBLEWORD_BYTES);
}

static void put_program(play_t *play, uint8_t unit, uint8_t flags)
{
    put_read(play, ccw_of(unit), area_of(unit), flags);
    put_word(play, CAW_AT, 0, ccw_of(unit));
    referee_store(play->referee, CAW_AT, WORD_BYTES);
}

static void put_status(play_t *play, uint8_t unit_status, uint8_t channel_status)
{
    play->storage[CSW_AT + FIELD_UNIT_STATUS] = unit_status;
    play->storage[CSW_AT + FIELD_CHANNEL_STATUS] = channel_status;
}

/* The interfaces */

static void tell(const play_t *play, uint8_t unit, oracle_step_t step)
{
    step.interface = chan360_find_kind("2870")->interface_of(unit);
    step.byte_out = step.byte;
    referee_step(play->referee, CHANNEL, step);
}

static void step(const play_t *play, uint8_t unit, oracle_step_kind_t kind, uint8_t byte)
{
    tell(play, unit, (oracle_step_t){.kind = kind, .byte = byte});
}

/* A connection in byte mode. */
static void visit(const play_t *play, uint8_t unit, oracle_step_t sequence)
{
    step(play, unit, ORACLE_RECONNECTION, unit);
    tell(play, unit, sequence);
    step(play, unit, ORACLE_DEPARTURE, 0);
}

static void send_byte(play_t *play, uint8_t unit, uint32_t address)
{
    visit(play, unit, (oracle_step_t){.kind = ORACLE_DATA, .byte = BYTE});
    play->storage[address] = BYTE;
}

static void send_record(play_t *play, uint8_t unit)
{
    for (uint32_t i = 0; i < COUNT; i++) {
        send_byte(play, unit, area_of(unit) + i);
    }
}

static void send_ending(const play_t *play, uint8_t unit, oracle_step_kind_t answer, bool chaining)
{
    visit(play, unit,
          (oracle_step_t){.kind = answer, .byte = UNIT_BOTH_ENDS, .chaining = chaining});
}

/* The CPU */

static void begin(const play_t *play, oracle_operation_t operation, uint8_t unit)
{
    referee_begin(play->referee, operation, CHANNEL, unit, false);
}

static void end(const play_t *play, uint8_t code)
{
    referee_end(play->referee, code, 0);
}

/* An instruction that needs no selection. */
static void answer(const play_t *play, oracle_operation_t operation, uint8_t unit, uint8_t right,
                   uint8_t wrong)
{
    begin(play, operation, unit);
    end(play, play->errs ? wrong : right);
}

/* The unit stays connected. */
static void start_burst(play_t *play, uint8_t unit, uint8_t flags)
{
    put_program(play, unit, flags);
    begin(play, ORACLE_START_IO, unit);
    step(play, unit, ORACLE_SELECTION, unit);
    step(play, unit, ORACLE_COMMAND, CODE_READ);
    step(play, unit, ORACLE_ACCEPTANCE, 0);
    end(play, CC_AVAILABLE);
}

static void start(play_t *play, uint8_t unit, uint8_t flags)
{
    start_burst(play, unit, flags);
    step(play, unit, ORACLE_DEPARTURE, 0);
}

static void be_in_burst(play_t *play, uint8_t unit)
{
    start_burst(play, unit, 0);
    step(play, unit, ORACLE_DATA, BYTE);
    play->storage[area_of(unit)] = BYTE;
}

static void halt(play_t *play, uint8_t unit)
{
    begin(play, ORACLE_HALT_IO, unit);
    step(play, unit, ORACLE_SELECTION, unit);
    step(play, unit, ORACLE_DISCONNECT, 0);
    step(play, unit, ORACLE_DEPARTURE, 0);
    put_status(play, 0, 0);
    end(play, CC_STORED);
}

/* With a residual count of zero. */
static void interrupt_at(play_t *play, uint8_t unit, uint32_t ccw, uint8_t unit_status,
                         uint8_t channel_status)
{
    begin(play, ORACLE_INTERRUPTION, 0);
    put_word(play, CSW_AT, 0, ccw + DOUBLEWORD_BYTES);
    put_status(play, unit_status, channel_status);
    referee_end(play->referee, 0, unit);
}

static void interrupt(play_t *play, uint8_t unit, uint8_t unit_status, uint8_t channel_status)
{
    interrupt_at(play, unit, ccw_of(unit), unit_status, channel_status);
}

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

/* The verdict is empty if the referee agrees. */
static sim_error_t verdict_on(const story_t *story, bool errs)
{
    char model[] = "2870";
    const scenario_t scenario = {
        .storage_size = STORAGE_BYTES,
        .channels[CHANNEL] = {.line = 1, .model = model, .jumpers.selector_subchannels = INSTALLED},
    };
    play_t play = {.errs = errs};
    sim_error_t verdict = {""};

    play.referee = referee_open(&scenario, play.storage, NULL);
    story->tell(&play);
    referee_conclude(play.referee);
    if (referee_disagreement(play.referee) != NULL) {
        error_set(&verdict, "%s", referee_disagreement(play.referee));
    }
    referee_close(play.referee);
    return verdict;
}

static void only_the_mistake_is_named(void **state)
{
    const story_t *story = *state;
    const sim_error_t verdict = verdict_on(story, true);

    assert_string_equal(verdict_on(story, false).text, "");
    assert_error_has(&verdict, story->objection);
}

#define STORY(name, objection)                                                                     \
    {                                                                                              \
#name, only_the_mistake_is_named, NULL, NULL, &(story_t)                                   \
        {                                                                                          \
            name, objection                                                                        \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        STORY(a_byte_lands_in_the_other_area, "C1 at 0010C1, but storage has 00"),
        STORY(the_csw_is_the_other_subchannels, "CSW 000001C8 0C000000, but it is 00000D08"),
        STORY(an_idle_subchannel_takes_data, "no data for device 10D"),
        STORY(a_stacked_ending_is_reported, "the CCW at 0001C0 to go on"),
        STORY(an_ending_is_lost, "an interruption from 10C, but none came"),
        STORY(a_pci_comes_from_the_other_subchannel, "the CCW at 0001D0 to go on"),
        STORY(a_working_subchannel_is_free, "cc 2, but the channel gives cc 0"),
        STORY(an_ended_subchannel_is_busy, "cc 0, but the channel gives cc 2"),
        STORY(a_selector_subchannel_starts_twice, "cc 2, but the channel gives cc 0"),
        STORY(a_missing_subchannel_answers, "cc 3, but the channel gives cc 0"),
        STORY(byte_mode_makes_the_channel_busy, "device 10C to be in burst mode"),
        STORY(a_burst_leaves_the_channel_free, "cc 2, but the channel gives cc 0"),
        STORY(test_channel_overlooks_a_free_subchannel, "cc 0, but the channel gives cc 2"),
        STORY(test_channel_finds_room_where_all_are_busy, "cc 2, but the channel gives cc 0"),
        STORY(test_channel_invents_an_interruption, "cc 0, but the channel gives cc 1"),
        STORY(status_is_stacked_after_it_was_stored, "the status 80 of device 10C to be accepted"),
        STORY(data_moves_after_a_halt, "no data for device 10C"),
        STORY(a_chain_goes_on_after_a_halt, "the CCW at 0001C0 to end the chain"),
        STORY(a_halted_subchannel_ends_without_its_unit, "the CCW at 0001C0 to go on"),
        STORY(a_halt_stops_the_other_unit, "the CCW at 0001D0 to move 2 more bytes"),
        STORY(a_halt_leaves_a_burst_connected, "device 10C to be halted"),
        STORY(a_halt_cuts_another_interfaces_burst, "device 10C to stay connected"),
        STORY(a_bad_first_ccw_selects, "no selection for a bad CAW or CCW"),
        STORY(a_bad_chained_ccw_reselects, "no selection for a bad CAW or CCW"),
        STORY(data_chaining_gives_a_chaining_check, "0C000000, but it is 000001D0 0C010000"),
        STORY(a_chain_breaks_off_without_its_check, "CSW 00000000 08080000"),
        STORY(a_check_goes_to_the_other_subchannel, "0C000000, but it is 000001D8 0C020000"),
        STORY(a_reset_unit_shows_no_check, "a control check for the broken-off unit"),
        STORY(a_fault_resets_another_interface, "no selective reset"),
        STORY(a_fault_lets_a_byte_stray, "00 at 0010D0, but storage has C1"),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
