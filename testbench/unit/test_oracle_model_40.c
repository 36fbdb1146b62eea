/* The oracle's referee on a selector channel that checks a CCW before it selects, as the Model 40's
 * does. */
#include "oracle_fixture.h"

static const cast_t SELECTOR = {.model = "2040-selector"};

static void a_bad_first_ccw_looks_for_its_device(play_t *play)
{
    put_program(play, READER, CCW_RESERVED);
    if (!play->errs) {
        put_status(play, 0, CSW_PROGRAM_CHECK);
    }
    answer(play, ORACLE_START_IO, READER, CC_STORED, CC_NOT_OPERATIONAL);
}

static void the_indirect_flag_is_obeyed(play_t *play)
{
    put_program(play, READER, CCW_INDIRECT);
    begin(play, ORACLE_START_IO, READER);
    if (play->errs) {
        step(play, READER, ORACLE_SELECTION, READER);
    }
    put_status(play, 0, CSW_PROGRAM_CHECK);
    end(play, CC_STORED);
}

static void channel_end_is_taken_without_chaining(play_t *play)
{
    start_burst(play, READER, CCW_CHAIN_COMMAND | CCW_SUPPRESS_LENGTH);
    accept_status(play, READER, UNIT_CHANNEL_END, !play->errs);
}

static void a_working_selector_is_free(play_t *play)
{
    be_in_burst(play, READER);
    answer(play, ORACLE_TEST_CHANNEL, 0, CC_BUSY, CC_AVAILABLE);
}

static void a_request_for_retry_is_obeyed(play_t *play)
{
    be_in_burst(play, READER);
    ask_for_retry(play, READER, UNIT_DEVICE_END, play->errs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STORY(SELECTOR, a_bad_first_ccw_looks_for_its_device, "but the channel gives cc 3"),
        STORY(SELECTOR, the_indirect_flag_is_obeyed, "no selection for a bad CAW or CCW"),
        STORY(SELECTOR, channel_end_is_taken_without_chaining, "to chain on status 08"),
        STORY(SELECTOR, a_working_selector_is_free, "cc 2, but the channel gives cc 0"),
        STORY(SELECTOR, a_request_for_retry_is_obeyed, "to end the chain"),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
