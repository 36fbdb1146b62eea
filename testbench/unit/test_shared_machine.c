/* Channels that share a machine, on one small enough to work out by hand. Each place echoes its
 * channel's bus in. A tally for each channel circulates, and in place 0 gains that channel's
 * number.
 */
#include "fixture.h"

#include "chan360/machine.h"
#include "common/signal_table.h"
#include "engines/bench.h"

enum {
    LOW = 3,
    HIGH = 12,
    STORAGE_SIZE = 2048,
    CYCLE_NS = 750,
    LOW_BYTE = 0xC1,
    HIGH_BYTE = 0x5A,
    ROUNDS = 3,
    LAST_TICK = 1 + ROUNDS * CHAN360_PLACES, /* the first is the reset */
};

typedef struct {
    chan360_ports_t ports;
    struct {
        uint8_t byte;
    } echo;
    struct {
        uint8_t tally;
    } ring;
} place_t;

typedef struct {
    place_t own;
    struct {
        uint8_t channel; /* whose tally is in place 0 */
    } turn;
} view_t;

typedef struct {
    view_t once;
    place_t places[CHAN360_PLACES];
} toy_t;

#define REGISTER(member, name, width)                                                              \
    SIGNAL_ROW(view_t, member, name, CHAN360_REGISTER, width, NULL, "")

static const chan360_signal_t once_rows[] = {
    INPUT(host.reset, 1, ""),
    INPUT(host.tick_enable, 1, ""),
    INPUT(cpu.uabo, 8, ""),
    REGISTER(turn.channel, "turn.channel", 4),
};
static const chan360_signal_t place_rows[] = {
    INPUT(host.channel_address, 4, ""),
    INPUT(bus.bus_in, 8, ""),
    OUTPUT(bus.bus_out, 8, ""),
    REGISTER(own.echo.byte, "echo.byte", 8),
};
static const chan360_signal_t ring_rows[] = {REGISTER(own.ring.tally, "ring.tally", 8)};

static const chan360_unit_t once_unit = SIGNAL_ROWS(once_rows);
static const chan360_unit_t place_unit = COPIED_ROWS(place_rows, CHAN360_IN_EACH_PLACE);
static const chan360_unit_t ring_unit = COPIED_ROWS(ring_rows, CHAN360_CIRCULATING);
static const chan360_unit_t *const units[] = {&once_unit, &place_unit, &ring_unit, NULL};

static void settle(void *state)
{
    toy_t *toy = state;

    for (size_t i = 0; i < CHAN360_PLACES; i++) {
        toy->places[i].ports.out.bus.bus_out = toy->places[i].echo.byte;
    }
}

static void tick(void *next_state, const void *state)
{
    const toy_t *toy = state;
    const uint8_t turn = toy->once.turn.channel;
    toy_t *next = next_state;

    *next = *toy;
    if (toy->once.own.ports.in.host.reset) {
        *next = (toy_t){0};
    } else if (toy->once.own.ports.in.host.tick_enable) {
        for (size_t i = 0; i < CHAN360_PLACES; i++) {
            next->places[i].echo.byte = toy->places[i].ports.in.bus.bus_in;
            next->places[i].ring = toy->places[(i + 1) % CHAN360_PLACES].ring;
        }
        next->places[CHAN360_PLACES - 1].ring.tally =
            (uint8_t)(toy->places[0].ring.tally + toy->places[turn].ports.in.host.channel_address);
        next->once.turn.channel = (uint8_t)((turn + 1) % CHAN360_PLACES);
    }
}

static uint8_t place_of(const void *state, uint8_t channel)
{
    const toy_t *toy = state;

    return (uint8_t)((channel + CHAN360_PLACES - toy->once.turn.channel) % CHAN360_PLACES);
}

static const chan360_machine_t machine = {
    .state_size = sizeof(toy_t),
    .first_place = offsetof(toy_t, places),
    .place_size = sizeof(place_t),
    .place_of = place_of,
};

static const chan360_channel_kind_t toy_kind = {
    .name = "toy",
    .module = "toy",
    .state_size = sizeof(view_t),
    .units = units,
    .settle = settle,
    .tick = tick,
    .machine = &machine,
};

typedef struct {
    chan360_channel_kind_t other_kind; /* of the same machine */
    chan360_system_t system;
    uint8_t bytes[STORAGE_SIZE];
    chan360_key_t keys[CHAN360_KEY_COUNT(STORAGE_SIZE)];
    bench_t *bench;
    sim_error_t error;
} rig_t;

static void give_bytes(void *context, unsigned channel, chan360_inputs_t *inputs)
{
    (void)context;
    inputs->bus.bus_in = channel == LOW ? LOW_BYTE : HIGH_BYTE;
    inputs->cpu.uabo = inputs->bus.bus_in;
    inputs->bus.request_in = channel == LOW;
}

static int make_rig(void **state)
{
    const bench_options_t options = {.engine = BENCH_C, .fault = give_bytes, .stall = true};
    rig_t *rig = memory_new(1, sizeof *rig);
    const chan360_channel_kind_t *kinds[CHAN360_MAX_CHANNELS] = {
        [LOW] = &toy_kind,
        [HIGH] = &rig->other_kind,
    };

    rig->other_kind = toy_kind;
    chan360_system_init(&rig->system, rig->bytes, rig->keys, STORAGE_SIZE, CYCLE_NS);
    chan360_system_add_channel(&rig->system, LOW, (chan360_jumpers_t){0});
    chan360_system_add_channel(&rig->system, HIGH, (chan360_jumpers_t){0});
    rig->bench = bench_open(&rig->system, kinds, &options, &rig->error);
    *state = rig;
    return rig->bench != NULL ? 0 : -1;
}

static int free_rig(void **state)
{
    rig_t *rig = *state;

    bench_close(rig->bench);
    free(rig);
    return 0;
}

static const view_t *view_at(rig_t *rig, unsigned channel, uint64_t ticks)
{
    while (bench_counts(rig->bench)->ticks < ticks) {
        assert_int_equal(bench_advance(rig->bench, 1, &rig->error), BENCH_RUNNING);
    }
    return bench_leading_state(rig->bench, channel);
}

static void each_channel_sees_its_own_place(void **state)
{
    assert_int_equal(view_at(*state, LOW, 2)->own.ports.out.bus.bus_out, LOW_BYTE);
    assert_int_equal(view_at(*state, HIGH, 2)->own.ports.out.bus.bus_out, HIGH_BYTE);
}

static void a_line_that_exists_once_is_the_or_of_all_channels(void **state)
{
    assert_int_equal(view_at(*state, LOW, 1)->own.ports.in.cpu.uabo, LOW_BYTE | HIGH_BYTE);
    assert_int_equal(view_at(*state, HIGH, 1)->own.ports.in.cpu.uabo, LOW_BYTE | HIGH_BYTE);
}

static void a_line_without_a_row_stays_with_its_channel(void **state)
{
    assert_true(view_at(*state, LOW, 1)->own.ports.in.bus.request_in);
    assert_false(view_at(*state, HIGH, 1)->own.ports.in.bus.request_in);
}

/* Channel n has its turn in the tick n + 2, and every 16 from then on. */
static void a_view_follows_what_circulates(void **state)
{
    for (uint64_t ticks = 1; ticks <= LAST_TICK; ticks++) {
        assert_int_equal(view_at(*state, LOW, ticks)->own.ring.tally,
                         LOW * ((ticks + CHAN360_PLACES - (LOW + 2)) / CHAN360_PLACES));
        assert_int_equal(view_at(*state, HIGH, ticks)->own.ring.tally,
                         HIGH * ((ticks + CHAN360_PLACES - (HIGH + 2)) / CHAN360_PLACES));
    }
}

static void a_flip_finds_the_copy_of_its_channel(void **state)
{
    rig_t *rig = *state;
    const uint64_t flip_tick = 7;

    assert_true(bench_flip(rig->bench, HIGH, "ring.tally", flip_tick, &rig->error));
    assert_true(bench_flip(rig->bench, LOW, "echo.byte", flip_tick, &rig->error));
    assert_int_equal(view_at(rig, LOW, flip_tick)->own.ports.out.bus.bus_out, LOW_BYTE ^ 1);
    assert_int_equal(view_at(rig, HIGH, flip_tick)->own.ports.out.bus.bus_out, HIGH_BYTE);
    assert_int_equal(view_at(rig, LOW, LAST_TICK)->own.ring.tally, ROUNDS * LOW);
    assert_int_equal(view_at(rig, HIGH, LAST_TICK)->own.ring.tally, ROUNDS * HIGH + 1);
}

static void two_kinds_are_one_machine(void **state)
{
    rig_t *rig = *state;

    assert_true(bench_flip(rig->bench, LOW, "turn.channel", 1, &rig->error));
    assert_int_equal(view_at(rig, HIGH, 1)->turn.channel, 1);
}

#define TEST(test) cmocka_unit_test_setup_teardown(test, make_rig, free_rig)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_channel_sees_its_own_place),
        TEST(a_line_that_exists_once_is_the_or_of_all_channels),
        TEST(a_line_without_a_row_stays_with_its_channel),
        TEST(a_view_follows_what_circulates),
        TEST(a_flip_finds_the_copy_of_its_channel),
        TEST(two_kinds_are_one_machine),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
