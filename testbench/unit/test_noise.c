/* The twins must agree on any inputs, not only on those that a CPU, storage and units would give.
 * Each run replays the inputs of a random scenario, with noise on a few of the lines or on all. */
#include "fixture.h"

#include <inttypes.h>

#include "engines/pair.h"
#include "random/dice.h"
#include "random/generator.h"
#include "runner/runner.h"

enum {
    DEFAULT_RUNS = 120,
    MOST_TICKS = 6000,
    MOST_LINES = 128,
    RESET_TICKS = 2, /* at power on, which are left alone */
    WORD_BITS = 32,
};

/* How many of a run's lines are noisy, in percent. */
static const weighted_span_t NOISY_SHARES[] = {{2, 5, 3}, {6, 25, 3}, {26, 100, 2}, {0}};

/* The most ticks for which a line stays disturbed, and for which it is left alone. */
static const weighted_span_t DISTURBED_TICKS[] = {
    {1, 3, 2}, {4, 60, 3}, {61, 1000, 2}, {MOST_TICKS, MOST_TICKS, 2}, {0}};
static const weighted_span_t QUIET_TICKS[] = {
    {4, 60, 1}, {61, 1000, 3}, {1001, MOST_TICKS, 3}, {0}};

/* These keep the channel from doing much, so they are seldom disturbed, and only briefly. */
static const char *const PARALYSING[] = {
    "host.reset",  "host.tick_enable",         "cpu.system_reset",
    "panel.reset", "cpu.initial_program_load", "console.selective_channel_reset",
};

typedef struct {
    const chan360_signal_t *signal;
    uint32_t most_disturbed;
    uint32_t most_quiet;
    uint32_t ticks_left;
    uint64_t inverted;
} noisy_line_t;

typedef struct {
    dice_t dice;
    noisy_line_t lines[MOST_LINES];
    size_t count;
} noise_t;

/* The first channel of a kind, and the others of its machine. */
static struct {
    const chan360_channel_kind_t *kind;
    chan360_inputs_t inputs[MOST_TICKS][CHAN360_PLACES];
    size_t count;
    uint8_t channels[CHAN360_PLACES];
    size_t channel_count;
} recording;

static void choose_channels(const bench_t *bench)
{
    const chan360_machine_t *machine = recording.kind->machine;

    recording.channel_count = 0;
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        const chan360_channel_kind_t *kind = bench_kind(bench, channel);
        const bool is_first = kind == recording.kind && recording.channel_count == 0;

        if (is_first || (kind != NULL && machine != NULL && kind->machine == machine)) {
            recording.channels[recording.channel_count++] = (uint8_t)channel;
        }
    }
    assert_true(recording.channel_count != 0);
}

static void record_inputs(void *context, const bench_t *bench)
{
    (void)context;
    if (recording.count == 0) {
        choose_channels(bench);
    }
    if (recording.count == MOST_TICKS) {
        return;
    }
    for (size_t i = 0; i < recording.channel_count; i++) {
        const chan360_ports_t *ports = bench_leading_state(bench, recording.channels[i]);

        recording.inputs[recording.count][i] = ports->in;
    }
    recording.count++;
}

static void record_scenario(const chan360_channel_kind_t *kind, uint64_t seed)
{
    const run_options_t options = {
        .bench = {.engine = BENCH_C, .observer = record_inputs, .observe_every_tick = true},
    };
    listing_t listing = generate_scenario(seed, kind);

    recording.kind = kind;
    recording.count = 0;
    assert_int_equal(listing_run(&listing, "noise.chan", &options).outcome, RUN_PASSED);
    listing_free(&listing);
}

static bool paralyses(const chan360_signal_t *signal)
{
    for (size_t i = 0; i < COUNT_OF(PARALYSING); i++) {
        if (strcmp(signal->name, PARALYSING[i]) == 0) {
            return true;
        }
    }
    return false;
}

static noise_t choose_noise(const chan360_channel_kind_t *kind, uint64_t seed)
{
    noise_t noise = {.dice = {seed}};
    const uint32_t share = dice_number(&noise.dice, NOISY_SHARES);

    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        if (signal->kind == CHAN360_INPUT && dice_percent(&noise.dice, share)) {
            noisy_line_t line = {signal, .most_disturbed = 1, .most_quiet = MOST_TICKS};

            if (!paralyses(signal)) {
                line.most_disturbed = dice_number(&noise.dice, DISTURBED_TICKS);
                line.most_quiet = dice_number(&noise.dice, QUIET_TICKS);
            }
            line.ticks_left = dice_between(&noise.dice, RESET_TICKS, line.most_quiet);
            assert_in_range(noise.count, 0, MOST_LINES - 1);
            noise.lines[noise.count++] = line;
        }
    }
    return noise;
}

/* One bit, or any. */
static uint64_t some_bits(dice_t *dice, unsigned width)
{
    const uint64_t one = UINT64_C(1) << dice_between(dice, 0, width - 1);
    const uint64_t high = dice_between(dice, 0, UINT32_MAX);
    const uint64_t any = high << WORD_BITS | dice_between(dice, 0, UINT32_MAX);

    return dice_percent(dice, 50) ? one : any >> (2 * WORD_BITS - width) | one;
}

static void add_noise(noise_t *noise, chan360_ports_t *ports)
{
    for (size_t i = 0; i < noise->count; i++) {
        noisy_line_t *line = &noise->lines[i];

        if (line->ticks_left == 0) {
            const bool was_quiet = line->inverted == 0;

            line->inverted = was_quiet ? some_bits(&noise->dice, line->signal->width) : 0;
            line->ticks_left =
                dice_between(&noise->dice, 1, was_quiet ? line->most_disturbed : line->most_quiet);
        }
        line->ticks_left--;
        chan360_signal_set(line->signal, ports,
                           chan360_signal_get(line->signal, ports) ^ line->inverted);
    }
}

static void fail_on_difference(const pair_t *pair, uint64_t seed, size_t tick)
{
    for (size_t i = 0; i < pair->rows.count; i++) {
        bench_difference_t difference;

        if (pair_differs(pair, &pair->rows.items[i], &difference)) {
            print_error("%s is %" PRIX64 " in C and %" PRIX64 " in the Verilog, in place %u\n",
                        difference.signal->name, difference.model, difference.rtl,
                        difference.place);
        }
    }
    fail_msg("the %s's twins differ at tick %zu of run %" PRIu64, pair->kind->name, tick, seed);
}

/* The noise is on the lines of one channel. */
static void replay_with_noise(const chan360_channel_kind_t *kind, uint64_t seed)
{
    noise_t noise = choose_noise(kind, seed);
    const uint32_t noisy = dice_between(&noise.dice, 0, (uint32_t)recording.channel_count - 1);
    chan360_ports_t ports[CHAN360_PLACES];
    const chan360_inputs_t *inputs[CHAN360_PLACES] = {NULL};
    pair_t pair;
    sim_error_t error;

    if (!pair_open(&pair, kind, &(bench_options_t){.engine = BENCH_COSIM}, seed, &error)) {
        pair_close(&pair);
        assert_error_has(&error, "ENGINES=c");
        skip();
    }
    for (size_t i = 0; i < recording.channel_count; i++) {
        ports[i].in = recording.inputs[0][i];
        ports[i].in.host.reset = true;
        inputs[kind->machine != NULL ? recording.channels[i] : 0] = &ports[i].in;
    }
    assert_true(pair_step(&pair, TWIN_NO_EDGE, inputs, &error));
    for (size_t tick = 0; tick < recording.count; tick++) {
        for (size_t i = 0; i < recording.channel_count; i++) {
            ports[i].in = recording.inputs[tick][i];
        }
        add_noise(&noise, &ports[noisy]);
        assert_true(pair_step(&pair, TWIN_EDGE, inputs, &error));
        if (!pair_agrees(&pair)) {
            fail_on_difference(&pair, seed, tick);
        }
    }
    pair_close(&pair);
}

/* The kinds that are one Verilog module share its runs. */
static uint64_t share_of(const chan360_channel_kind_t *kind, uint64_t runs)
{
    uint64_t sharers = 1;

    for (size_t i = 0; chan360_channel_kinds[i] != NULL; i++) {
        const chan360_channel_kind_t *other = chan360_channel_kinds[i];

        sharers += other != kind && strcmp(other->module, kind->module) == 0 ? 1 : 0;
    }
    return chan360_kind_can_run(kind) ? runs / sharers : 0;
}

/* `make mutate` asks for more runs. */
static void twins_agree_under_noise(void **state)
{
    const char *asked = getenv("CHAN360_NOISE_RUNS");
    const uint64_t runs = asked != NULL ? strtoull(asked, NULL, 10) : DEFAULT_RUNS;

    (void)state;
    for (size_t i = 0; chan360_channel_kinds[i] != NULL; i++) {
        for (uint64_t seed = 1; seed <= share_of(chan360_channel_kinds[i], runs); seed++) {
            record_scenario(chan360_channel_kinds[i], seed);
            replay_with_noise(chan360_channel_kinds[i], seed);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(twins_agree_under_noise),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
