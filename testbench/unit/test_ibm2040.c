/* What a scenario cannot see of the Model 40's channels: the contents of local storage and of Mpx
 * storage, and who has the data flow in each tick. */
#include "fixture.h"

#include "ibm2040/units.h"
#include "runner/runner.h"

enum {
    CHANNELS = 3,
};

typedef struct {
    ibm2040_t last[CHANNELS]; /* the states at the end of the run */
    unsigned kept_waiting[CHANNELS];
    unsigned multiplexer_first; /* cycles that it began long after a selector had asked */
    unsigned selector_waited;   /* ticks */
} notes_t;

static void watch(void *context, const bench_t *bench)
{
    notes_t *notes = context;
    unsigned borrowers = 0;
    bool selector_waits = false;

    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        const ibm2040_t *ch = bench_leading_state(bench, channel);

        if (ch != NULL) {
            const bool waits = ch->out.data_flow.request && !ch->out.data_flow.borrowed;

            borrowers += ch->out.data_flow.borrowed ? 1 : 0;
            notes->kept_waiting[channel] += waits ? 1 : 0;
            selector_waits = selector_waits || (channel != 0 && waits);
            notes->last[channel] = *ch;
        }
    }
    assert_in_range(borrowers, 0, 1);
    notes->selector_waited = selector_waits ? notes->selector_waited + 1 : 0;
    notes->multiplexer_first +=
        notes->last[0].clock.t2 && notes->selector_waited > CHAN360_TICKS(400);
}

static const notes_t *notes_of(const char *scenario)
{
    static notes_t notes;
    const run_options_t options = {
        .bench = {.engine = BENCH_C, .observer = watch, .observer_context = &notes},
    };

    notes = (notes_t){0};
    write_text("a.chan", scenario);
    assert_int_equal(runner_run_file("a.chan", &options).outcome, RUN_PASSED);
    return &notes;
}

static uint16_t ucw(const ibm2040_t *ch, unsigned unit, unsigned halfword)
{
    return ch->core.mpx[halfword * UNIT_COUNT + unit];
}

#define READ_ON_THE_MULTIPLEXER                                                                    \
    "channel 0 2040-mpx\nstorage 30000\nkey 21000 3\n"                                             \
    "device 00E test mode=byte length=3 end_delay=200us\n"                                         \
    "ccw 10400 02 21000 CC,SLI 50\ncaw 3 10400\nsio 00E\nrun 200us\n"

/* M40-09 ("IPL Machine Status Chart for Multiplex Channel", "Main Storage Allocation for Log Out")
 */
static void a_ucw_is_five_halfwords_and_a_key(void **state)
{
    const ibm2040_t *ch = &notes_of(READ_ON_THE_MULTIPLEXER)->last[0];

    (void)state;
    assert_int_equal(ucw(ch, 0x0E, 0), 0x004D);
    assert_int_equal(ucw(ch, 0x0E, 1), 0x1003);
    assert_int_equal(ucw(ch, 0x0E, 2), 0x6402); /* CC, SILI and op code 4 */
    assert_int_equal(ucw(ch, 0x0E, 3), 0x0408);
    assert_int_equal(ucw(ch, 0x0E, 4), 0x0001);
    assert_int_equal(ch->core.keys[0x0E], 3);
    assert_int_equal(ucw(ch, 0x0F, 2), 0);
}

/* M40-08 (the same chart, and "Interrupt Buffer") */
static void the_multiplexer_works_in_local_storage_26_to_2a(void **state)
{
    const ibm2040_t *ch = &notes_of(READ_ON_THE_MULTIPLEXER)->last[0];

    (void)state;
    assert_int_equal(ch->core.local[0x26], 0x21003);
    assert_int_equal(ch->core.local[0x27], 0x00E0);
    assert_int_equal(ch->core.local[0x28], 0x0E);
    assert_int_equal(ch->core.local[0x29] >> 8, 0x64);

    ch = &notes_of("channel 0 2040-mpx\ndevice 05A test attention=50us\nrun 100us\n")->last[0];
    assert_true(ch->out.cpu.interrupt_request);
    assert_int_equal(ch->core.local[0x2A] & 0xFF, 0x5A);
}

/* M40-07 ("Main Storage Allocation for Log Out"). Start I/O leaves A after the CCW, and A is the
 * CPU's again after the break-in for the ending. */
static void a_selector_works_in_local_storage_20_to_25(void **state)
{
    const ibm2040_t *ch = &notes_of("channel 1 2040-selector\ndevice 180 test length=2 data=C1C2\n"
                                    "ccw 400 02 1000 CD 2\nccw 408 02 1002 SLI 1\ncaw 0 400\n"
                                    "sio 180\nrun 100us\n")
                               ->last[1];

    (void)state;
    assert_int_equal(ch->core.local[0x20], 0x408);
    assert_int_equal(ch->adder.a, 0x408);
    assert_int_equal(ch->core.local[0x21], 0xC1C2);
    assert_int_equal(ch->core.local[0x22], 0x410);
    assert_int_equal(ch->core.local[0x24] & 0xFF, 0x80);
}

/* The manual calls word 25 the work area. It has a CCW's data address on its way to S. */
static void a_selectors_work_word_is_25(void **state)
{
    const ibm2040_t *ch = &notes_of("channel 1 2040-selector\ndevice 180 test delay=100us\n"
                                    "ccw 400 02 1234 - 2\ncaw 0 400\nsio 180\n")
                               ->last[1];

    (void)state;
    assert_int_equal(ch->core.local[0x25], 0x1234);
    assert_int_equal(ch->core.local[0x26], 0);
}

static void one_channel_has_the_data_flow_and_selectors_go_first(void **state)
{
    const notes_t *notes = notes_of(
        "channel 0 2040-mpx\nchannel 1 2040-selector\nchannel 2 2040-selector\n"
        "device 080 test\ndevice 180 test\ndevice 280 test\nccw 400 02 1000 - 50\ncaw 0 400\n"
        "sio 180\nsio 280\nsio 080\ndrain\n");

    (void)state;
    assert_true(notes->kept_waiting[0] > notes->kept_waiting[2]);
    assert_true(notes->kept_waiting[2] > notes->kept_waiting[1]);
    assert_int_equal(notes->multiplexer_first, 0);
}

static bool is_target(uint8_t target)
{
    return target < STEP_COUNT || target == RETURN || target == DISPATCH;
}

/* A step that was left out of the table would be all zeros, and fall through unnoticed. */
static void every_step_has_a_microinstruction(void **state)
{
    const ibm2040_microinstruction_t blank = {0};

    (void)state;
    for (unsigned step = 0; step < STEP_COUNT; step++) {
        const ibm2040_microinstruction_t *word = &ibm2040_microprogram[step];

        assert_memory_not_equal(word, &blank, sizeof blank);
        assert_true(is_target(word->next));
        assert_true(is_target(word->first.target) && is_target(word->second.target));
        assert_true((word->first.condition == IF_NEVER) == (word->first.target == FOLLOWING));
        assert_true((word->second.condition == IF_NEVER) == (word->second.target == FOLLOWING));
    }
    assert_int_not_equal(ibm2040_microprogram[STEP_COUNT - 1].next, FOLLOWING);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(a_ucw_is_five_halfwords_and_a_key),
        TEST_IN_FOLDER(the_multiplexer_works_in_local_storage_26_to_2a),
        TEST_IN_FOLDER(a_selector_works_in_local_storage_20_to_25),
        TEST_IN_FOLDER(a_selectors_work_word_is_25),
        TEST_IN_FOLDER(one_channel_has_the_data_flow_and_selectors_go_first),
        cmocka_unit_test(every_step_has_a_microinstruction),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
