/* The bench's skipping, flips and stalls, on a channel small enough to work out by hand: a counter
 * that steps each time a timer ends, and a second timer that a level holds full. */
#include "fixture.h"

#include "common/signal_table.h"
#include "engines/bench.h"

enum {
    CHANNEL = 3,
    STORAGE_SIZE = 2048,
    CYCLE_NS = 750,
    PULSE_NS = 5000,
    PULSE_TICKS = CHAN360_TICKS(PULSE_NS),

    /* The pulse timer is loaded in the tick after it runs out, the first time after the reset. */
    PERIOD_TICKS = PULSE_TICKS + 1,
    FIRST_COUNT_TICK = 1 + PERIOD_TICKS,
    PERIODS = 6,
    LAST_COUNT_TICK = 1 + PERIODS * PERIOD_TICKS,
};

typedef struct {
    chan360_ports_t ports;
    struct {
        chan360_timer_t pulse;
        chan360_timer_t held;
        uint8_t count;
        bool ending;
    } toy;
} toy_t;

#define ROW(member, kind, width) SIGNAL_ROW(toy_t, member, #member, kind, width, NULL, "")

static const chan360_signal_t toy_rows[] = {
    ROW(toy.pulse, CHAN360_TIMER, BITS_IN(PULSE_TICKS)),
    ROW(toy.held, CHAN360_TIMER, BITS_IN(PULSE_TICKS)),
    ROW(toy.count, CHAN360_REGISTER, 8),
    ROW(toy.ending, CHAN360_WIRE, 1),
};
static const chan360_unit_t toy_unit = SIGNAL_ROWS(toy_rows);
static const chan360_unit_t *const toy_units[] = {&chan360_host_signals, &toy_unit, NULL};

static void settle(void *state)
{
    toy_t *now = state;

    now->toy.ending = chan360_timer_ending(now->toy.pulse);
}

static void tick_ignoring_enable(void *next_state, const void *state)
{
    const toy_t *now = state;
    toy_t *next = next_state;

    *next = (toy_t){.ports = now->ports};
    if (!now->ports.in.host.reset) {
        const bool run_out = !chan360_timer_running(now->toy.pulse);

        next->toy.pulse = chan360_timer_next(now->toy.pulse, run_out, PULSE_NS);
        next->toy.held = chan360_timer_next(now->toy.held, true, PULSE_NS);
        next->toy.count = (uint8_t)(now->toy.count + now->toy.ending);
        next->toy.ending = now->toy.ending;
    }
}

static void tick(void *next_state, const void *state)
{
    const toy_t *now = state;

    if (now->ports.in.host.tick_enable) {
        tick_ignoring_enable(next_state, state);
    } else {
        *(toy_t *)next_state = *now;
    }
}

typedef struct {
    chan360_channel_kind_t kind;
    chan360_system_t system;
    uint8_t bytes[STORAGE_SIZE];
    chan360_key_t keys[CHAN360_KEY_COUNT(STORAGE_SIZE)];
    bench_t *bench;
    sim_error_t error;
    uint64_t observations;
} rig_t;

static int make_rig(void **state)
{
    rig_t *rig = memory_new(1, sizeof *rig);

    rig->kind = (chan360_channel_kind_t){
        .name = "toy",
        .module = "toy",
        .state_size = sizeof(toy_t),
        .units = toy_units,
        .settle = settle,
        .tick = tick,
    };
    chan360_system_init(&rig->system, rig->bytes, rig->keys, STORAGE_SIZE, CYCLE_NS);
    *state = rig;
    return chan360_system_add_channel(&rig->system, CHANNEL, (chan360_jumpers_t){0}) ? 0 : -1;
}

static int free_rig(void **state)
{
    rig_t *rig = *state;

    bench_close(rig->bench);
    free(rig);
    return 0;
}

static bool try_to_open(rig_t *rig, bench_options_t options)
{
    const chan360_channel_kind_t *kinds[CHAN360_MAX_CHANNELS] = {[CHANNEL] = &rig->kind};

    options.observer_context = rig;
    rig->bench = bench_open(&rig->system, kinds, &options, &rig->error);
    return rig->bench != NULL;
}

static void open_c_engine(rig_t *rig, bench_options_t options)
{
    options.engine = BENCH_C;
    assert_true(try_to_open(rig, options));
}

static bench_outcome_t run_until(rig_t *rig, uint64_t end)
{
    const bench_counts_t *counts = bench_counts(rig->bench);
    bench_outcome_t outcome = BENCH_RUNNING;

    while (outcome == BENCH_RUNNING && counts->ticks < end) {
        outcome = bench_advance(rig->bench, end - counts->ticks, &rig->error);
    }
    return outcome;
}

static const toy_t *state_at(rig_t *rig, uint64_t ticks)
{
    assert_int_equal(run_until(rig, ticks), BENCH_RUNNING);
    assert_int_equal(bench_counts(rig->bench)->ticks, ticks);
    return bench_leading_state(rig->bench, CHANNEL);
}

static void assert_counts_on_time(rig_t *rig)
{
    assert_int_equal(state_at(rig, LAST_COUNT_TICK - 1)->toy.count, PERIODS - 1);
    assert_int_equal(state_at(rig, LAST_COUNT_TICK)->toy.count, PERIODS);
    assert_int_equal(bench_time_ns(rig->bench), (uint64_t)LAST_COUNT_TICK * CHAN360_TICK_NS);
}

static void single_ticks_keep_time(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){.no_skip = true});
    assert_counts_on_time(rig);
    assert_int_equal(bench_counts(rig->bench)->skipped_ticks, 0);
}

static void skipping_keeps_time(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){0});
    assert_counts_on_time(rig);
    assert_true(bench_counts(rig->bench)->skipped_ticks > LAST_COUNT_TICK / 2);
}

static void skipping_leaves_a_held_timer_full(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){0});
    assert_int_equal(state_at(rig, PULSE_TICKS / 2)->toy.held.count, PULSE_TICKS);
    assert_true(bench_counts(rig->bench)->skipped_ticks > 0);
}

static void check_tick(void *context, const bench_t *bench)
{
    rig_t *rig = context;
    const toy_t *now = bench_leading_state(bench, CHANNEL);
    const uint64_t since_reset = rig->observations++;
    const uint64_t to_go = (PERIOD_TICKS - since_reset % PERIOD_TICKS) % PERIOD_TICKS;

    assert_int_equal(bench_counts(bench)->ticks, rig->observations);
    assert_int_equal(now->toy.pulse.count, to_go);
    assert_int_equal(now->toy.ending, to_go == 1);
}

static void an_observer_can_see_every_skipped_tick(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){.observer = check_tick, .observe_every_tick = true});
    assert_counts_on_time(rig);
    assert_int_equal(rig->observations, LAST_COUNT_TICK);
    assert_true(bench_counts(rig->bench)->skipped_ticks > 0);
}

static void a_flip_lands_on_its_tick_in_idle_time(void **state)
{
    rig_t *rig = *state;
    const uint64_t flip_tick = PULSE_TICKS / 2;

    open_c_engine(rig, (bench_options_t){0});
    assert_true(bench_flip(rig->bench, CHANNEL, "toy.count", flip_tick, &rig->error));
    while (bench_flip_pending(rig->bench)) {
        assert_int_equal(bench_advance(rig->bench, UINT64_MAX, &rig->error), BENCH_RUNNING);
    }
    assert_int_equal(state_at(rig, flip_tick)->toy.count, 1);
    assert_int_equal(state_at(rig, FIRST_COUNT_TICK)->toy.count, 2);
}

/* The flip makes the count one more than full, so that the next tick looks like counting down. */
static void a_flipped_held_timer_is_not_taken_for_a_counting_one(void **state)
{
    rig_t *rig = *state;

    _Static_assert(PULSE_TICKS % 2 == 0, "the flip must add one");
    open_c_engine(rig, (bench_options_t){0});
    assert_true(bench_flip(rig->bench, CHANNEL, "toy.held", PULSE_TICKS / 4, &rig->error));
    assert_int_equal(state_at(rig, PULSE_TICKS / 2)->toy.held.count, PULSE_TICKS);
}

static void only_a_register_can_be_flipped(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){0});
    assert_false(bench_flip(rig->bench, CHANNEL, "toy.ending", 1, &rig->error));
    assert_error_has(&rig->error, "no register toy.ending");
    assert_false(bench_flip(rig->bench, CHANNEL + 1, "toy.count", 1, &rig->error));
    assert_error_has(&rig->error, "no channel 4");
    assert_false(bench_flip_pending(rig->bench));
}

static void stalls_take_no_time(void **state)
{
    rig_t *rig = *state;

    open_c_engine(rig, (bench_options_t){.stall = true, .no_skip = true});
    assert_counts_on_time(rig);
    assert_true(bench_counts(rig->bench)->stalls > 0);
}

static void stalls_and_skipping_mix(void **state)
{
    rig_t *rig = *state;

    for (uint64_t seed = 0; seed < 20; seed++) {
        bench_close(rig->bench);
        chan360_system_init(&rig->system, rig->bytes, rig->keys, STORAGE_SIZE, CYCLE_NS);
        assert_true(chan360_system_add_channel(&rig->system, CHANNEL, (chan360_jumpers_t){0}));
        open_c_engine(rig, (bench_options_t){.stall = true, .stall_seed = seed});
        assert_counts_on_time(rig);
        assert_true(bench_counts(rig->bench)->stalls > 0);
        assert_true(bench_counts(rig->bench)->skipped_ticks > 0);
    }
}

static void a_register_that_moves_in_a_stall_fails_the_run(void **state)
{
    rig_t *rig = *state;

    rig->kind.tick = tick_ignoring_enable;
    open_c_engine(rig, (bench_options_t){.stall = true, .no_skip = true});
    assert_int_equal(run_until(rig, LAST_COUNT_TICK), BENCH_FAILED);
    assert_error_has(&rig->error, "ch3.toy.pulse changed with tick_enable low");
}

static void a_channel_without_verilog_is_refused(void **state)
{
    rig_t *rig = *state;

    assert_false(try_to_open(rig, (bench_options_t){.engine = BENCH_COSIM}));
    assert_error_has(&rig->error, "without the Verilog module toy");
    assert_false(try_to_open(rig, (bench_options_t){.engine = BENCH_ICARUS}));
    assert_error_has(&rig->error, "toy.vvp");
}

static void verilog_that_does_not_fit_the_table_is_refused(void **state)
{
    rig_t *rig = *state;

    rig->kind.module = chan360_ibm2860.module;
    assert_false(try_to_open(rig, (bench_options_t){.engine = BENCH_COSIM}));
    assert_error_has(&rig->error, "no ibm2860.u_toy.pulse.count_q");
    assert_false(try_to_open(rig, (bench_options_t){.engine = BENCH_ICARUS}));
    assert_error_has(&rig->error, "no ibm2860.u_toy.pulse.count_q");
}

#define TEST(test) cmocka_unit_test_setup_teardown(test, make_rig, free_rig)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(single_ticks_keep_time),
        TEST(skipping_keeps_time),
        TEST(skipping_leaves_a_held_timer_full),
        TEST(an_observer_can_see_every_skipped_tick),
        TEST(a_flip_lands_on_its_tick_in_idle_time),
        TEST(a_flipped_held_timer_is_not_taken_for_a_counting_one),
        TEST(only_a_register_can_be_flipped),
        TEST(stalls_take_no_time),
        TEST(stalls_and_skipping_mix),
        TEST(a_register_that_moves_in_a_stall_fails_the_run),
        TEST(a_channel_without_verilog_is_refused),
        TEST(verilog_that_does_not_fit_the_table_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
