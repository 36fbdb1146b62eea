#include "engines/bench.h"

#include <inttypes.h>
#include <stdlib.h>

#include "chan360/timer.h"
#include "engines/idle.h"
#include "engines/pair.h"
#include "support/memory.h"

enum {
    /* A stall follows a tick, or another stall, once in so many times. */
    STALL_ODDS = 4,

    /* Idleness is judged from the states on either side of a tick, and neither of them may be the
     * work of the reset or of a flip. */
    TICKS_TO_JUDGE_IDLENESS = 2,
};

typedef struct {
    uint8_t number;
    pair_t pair;
    idle_t idle;
} channel_t;

typedef struct {
    channel_t *channel;
    const chan360_signal_t *signal;
    uint64_t tick;
} flip_t;

struct bench {
    chan360_system_t *system;
    bench_options_t options;
    channel_t channels[CHAN360_MAX_CHANNELS]; /* those present, ascending */
    size_t channel_count;
    channel_t *by_number[CHAN360_MAX_CHANNELS];
    const chan360_outputs_t *outputs[CHAN360_MAX_CHANNELS]; /* by number */

    bench_counts_t counts;
    bench_outcome_t outcome;
    sim_error_t failure;
    uint64_t random;

    flip_t *flips; /* still to come */
    size_t flip_count;
    size_t flip_capacity;

    bool skips;
    uint64_t disturbed_tick; /* of the reset or the latest flip */
    uint32_t channel_slack;  /* ticks for which every channel would stay idle */

    bench_difference_t *differences;
    size_t difference_count;
    size_t difference_capacity;
    bool diverged_in_stall;
};

/* Opening and closing */

static bool add_channel(bench_t *bench, uint8_t number, const chan360_channel_kind_t *kind,
                        sim_error_t *error)
{
    channel_t *channel = &bench->channels[bench->channel_count++];
    const uint64_t seed = bench->options.stall_seed + number;

    bench->by_number[number] = channel;
    channel->number = number;
    idle_init(&channel->idle, kind);
    if (!pair_open(&channel->pair, kind, bench->options.engine, seed, error)) {
        return false;
    }
    bench->counts.compared_bits_per_tick += channel->pair.compared_bits;
    return true;
}

bench_t *bench_open(chan360_system_t *system,
                    const chan360_channel_kind_t *const kinds[CHAN360_MAX_CHANNELS],
                    const bench_options_t *options, sim_error_t *error)
{
    bench_t *bench = memory_new(1, sizeof *bench);

    bench->system = system;
    bench->options = *options;
    bench->random = options->stall_seed;
    bench->skips = options->engine == BENCH_C && !options->no_skip && options->fault == NULL;
    bench->disturbed_tick = 1;
    for (unsigned number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        if (kinds[number] != NULL && !add_channel(bench, (uint8_t)number, kinds[number], error)) {
            bench_close(bench);
            return NULL;
        }
    }
    return bench;
}

void bench_close(bench_t *bench)
{
    if (bench == NULL) {
        return;
    }
    for (size_t i = 0; i < bench->channel_count; i++) {
        pair_close(&bench->channels[i].pair);
        idle_free(&bench->channels[i].idle);
    }
    free(bench->flips);
    free(bench->differences);
    free(bench);
}

static channel_t *find_channel(const bench_t *bench, unsigned number)
{
    return number < CHAN360_MAX_CHANNELS ? bench->by_number[number] : NULL;
}

/* Driving and comparing. Each function that returns false has set the outcome. */

static bool drive(bench_t *bench, twin_clock_t clock, bool tick_enable)
{
    for (size_t i = 0; i < bench->channel_count; i++) {
        channel_t *channel = &bench->channels[i];
        chan360_inputs_t inputs = *chan360_system_inputs(bench->system, channel->number);

        if (bench->options.fault != NULL) {
            bench->options.fault(bench->options.fault_context, channel->number, &inputs);
        }
        inputs.host.tick_enable = tick_enable;
        if (!pair_step(&channel->pair, clock, &inputs, &bench->failure)) {
            bench->outcome = BENCH_FAILED;
            return false;
        }

        const chan360_ports_t *ports = channel->pair.leader->state;
        bench->outputs[channel->number] = &ports->out;
    }
    return true;
}

static void list_differences(bench_t *bench, const channel_t *channel)
{
    const chan360_channel_kind_t *kind = channel->pair.kind;
    const size_t signal_count = chan360_signal_count(kind);

    for (size_t i = 0; i < signal_count; i++) {
        bench_difference_t difference = {
            .channel = channel->number,
            .signal = chan360_signal_at(kind, i),
        };

        if (pair_differs(&channel->pair, &difference)) {
            bench->differences = memory_reserve(bench->differences, &bench->difference_capacity,
                                                bench->difference_count + 1, sizeof difference);
            bench->differences[bench->difference_count++] = difference;
        }
    }
}

static bool compare(bench_t *bench)
{
    for (size_t i = 0; i < bench->channel_count; i++) {
        if (!pair_agrees(&bench->channels[i].pair)) {
            list_differences(bench, &bench->channels[i]);
            bench->outcome = BENCH_DIVERGED;
        }
    }
    return bench->outcome == BENCH_RUNNING;
}

static void observe(const bench_t *bench)
{
    if (bench->options.observer != NULL) {
        bench->options.observer(bench->options.observer_context, bench);
    }
}

/* Flips */

bool bench_flip(bench_t *bench, unsigned channel, const char *signal, uint64_t tick,
                sim_error_t *error)
{
    flip_t flip = {.channel = find_channel(bench, channel), .tick = tick};

    if (!bench_engine_has(bench->options.engine, BENCH_MODEL)) {
        return error_set(error, "a flip changes the C model, which the engine %s does not run",
                         bench_engine_name(bench->options.engine));
    }
    if (flip.channel == NULL) {
        return error_set(error, "there is no channel %X", channel);
    }

    const chan360_channel_kind_t *kind = flip.channel->pair.kind;
    flip.signal = chan360_find_signal(kind, signal);
    if (flip.signal == NULL || !chan360_is_register(flip.signal)) {
        return error_set(error, "the %s has no register %s; `chan360 signals %s` lists them",
                         kind->name, signal, kind->name);
    }
    bench->flips =
        memory_reserve(bench->flips, &bench->flip_capacity, bench->flip_count + 1, sizeof flip);
    bench->flips[bench->flip_count++] = flip;
    return true;
}

bool bench_flip_pending(const bench_t *bench)
{
    return bench->flip_count != 0;
}

static void make_due_flips(bench_t *bench)
{
    size_t waiting = 0;

    for (size_t i = 0; i < bench->flip_count; i++) {
        const flip_t flip = bench->flips[i];
        const pair_t *pair = &flip.channel->pair;
        void *state = pair->twins[BENCH_MODEL]->state;

        if (flip.tick > bench->counts.ticks) {
            bench->flips[waiting++] = flip;
            continue;
        }
        chan360_signal_set(flip.signal, state, chan360_signal_get(flip.signal, state) ^ 1U);
        pair->kind->settle(state);
        bench->disturbed_tick = bench->counts.ticks;
    }
    bench->flip_count = waiting;
}

/* Stalls */

/* Knuth's MMIX generator, of which the high half is the more random. */
static bool stall_is_due(bench_t *bench)
{
    const uint64_t multiplier = UINT64_C(6364136223846793005);
    const uint64_t increment = UINT64_C(1442695040888963407);
    const unsigned half = 32;

    bench->random = bench->random * multiplier + increment;
    return (bench->random >> half) % STALL_ODDS == 0;
}

/* Twins that both ignored tick_enable would agree, so a stall is also held to changing nothing. */
static bool registers_stood_still(bench_t *bench)
{
    for (size_t i = 0; i < bench->channel_count; i++) {
        const channel_t *channel = &bench->channels[i];
        const chan360_signal_t *changed = pair_changed_register(&channel->pair);

        if (changed != NULL) {
            bench->outcome = BENCH_FAILED;
            return error_set(&bench->failure,
                             "ch%X.%s changed with tick_enable low, after tick %" PRIu64,
                             channel->number, changed->name, bench->counts.ticks);
        }
    }
    return true;
}

static bool stall(bench_t *bench)
{
    bool again = false;

    for (size_t i = 0; i < bench->channel_count; i++) {
        pair_keep_registers(&bench->channels[i].pair);
    }
    if (!drive(bench, TWIN_NO_EDGE, false) || !compare(bench)) {
        return false;
    }
    do {
        again = stall_is_due(bench);
        bench->counts.stalls++;
        if (!drive(bench, TWIN_EDGE, !again) || !compare(bench) || !registers_stood_still(bench)) {
            return false;
        }
    } while (again);
    return true;
}

/* Idle time */

static uint32_t find_channel_slack(bench_t *bench)
{
    uint32_t least = UINT32_MAX;

    if (bench->counts.ticks < bench->disturbed_tick + TICKS_TO_JUDGE_IDLENESS) {
        return 0;
    }
    for (size_t i = 0; i < bench->channel_count && least != 0; i++) {
        channel_t *channel = &bench->channels[i];
        const twin_t *model = channel->pair.twins[BENCH_MODEL];
        const uint32_t slack =
            idle_slack(&channel->idle, model_twin_previous_state(model), model->state);

        least = slack < least ? slack : least;
    }
    return least;
}

static uint32_t ticks_to_skip(const bench_t *bench, uint64_t max_ticks)
{
    const uint64_t now = bench->counts.ticks;
    uint64_t ticks = bench->channel_slack < max_ticks ? bench->channel_slack : max_ticks;

    for (size_t i = 0; i < bench->flip_count; i++) {
        const uint64_t flip_tick = bench->flips[i].tick;
        const uint64_t before_flip = flip_tick > now ? flip_tick - now - 1 : 0;

        ticks = before_flip < ticks ? before_flip : ticks;
    }
    return ticks == 0 ? 0 : chan360_system_slack(bench->system, (uint32_t)ticks);
}

static void skip(bench_t *bench, uint32_t ticks)
{
    const uint32_t stride = bench->options.observe_every_tick ? 1 : ticks;

    for (uint32_t left = ticks; left != 0; left -= stride) {
        chan360_system_skip(bench->system, stride);
        for (size_t i = 0; i < bench->channel_count; i++) {
            channel_t *channel = &bench->channels[i];

            idle_skip(&channel->idle, channel->pair.twins[BENCH_MODEL]->state, stride);
        }
        drive(bench, TWIN_NO_EDGE, true);
        bench->counts.ticks += stride;
        bench->counts.skipped_ticks += stride;
        observe(bench);
    }
    bench->channel_slack = 0;
}

/* Steps */

static void step(bench_t *bench)
{
    /* The first edge needs the reset line up before it. */
    if (bench->counts.ticks == 0 && !drive(bench, TWIN_NO_EDGE, true)) {
        return;
    }

    const bool system_changed = chan360_system_tick(bench->system, bench->outputs);
    if (!drive(bench, TWIN_EDGE, true)) {
        return;
    }
    bench->counts.ticks++;
    bench->counts.compared_bits += bench->counts.compared_bits_per_tick;
    make_due_flips(bench);
    bench->channel_slack = bench->skips && !system_changed ? find_channel_slack(bench) : 0;

    if (compare(bench) && bench->options.stall && stall_is_due(bench) && !stall(bench)) {
        bench->diverged_in_stall = bench->outcome == BENCH_DIVERGED;
    }
    observe(bench);
}

bench_outcome_t bench_advance(bench_t *bench, uint64_t max_ticks, sim_error_t *error)
{
    if (bench->outcome == BENCH_RUNNING) {
        const uint32_t idle_ticks = ticks_to_skip(bench, max_ticks);

        if (idle_ticks != 0) {
            skip(bench, idle_ticks);
        } else {
            step(bench);
        }
    }
    if (bench->outcome == BENCH_FAILED) {
        *error = bench->failure;
    }
    return bench->outcome;
}

/* Looking on */

const bench_counts_t *bench_counts(const bench_t *bench)
{
    return &bench->counts;
}

uint64_t bench_time_ns(const bench_t *bench)
{
    return bench->counts.ticks * CHAN360_TICK_NS;
}

const chan360_system_t *bench_system(const bench_t *bench)
{
    return bench->system;
}

const chan360_channel_kind_t *bench_kind(const bench_t *bench, unsigned channel)
{
    const channel_t *found = find_channel(bench, channel);

    return found != NULL ? found->pair.kind : NULL;
}

const void *bench_state(const bench_t *bench, unsigned channel, bench_side_t side)
{
    const channel_t *found = find_channel(bench, channel);
    const twin_t *twin = found != NULL ? found->pair.twins[side] : NULL;

    return twin != NULL ? twin->state : NULL;
}

const void *bench_leading_state(const bench_t *bench, unsigned channel)
{
    const channel_t *found = find_channel(bench, channel);

    return found != NULL ? found->pair.leader->state : NULL;
}

uint64_t bench_unknown_bits(const bench_t *bench, unsigned channel, bench_side_t side,
                            const chan360_signal_t *signal)
{
    const channel_t *found = find_channel(bench, channel);

    return found != NULL ? pair_unknown_bits(&found->pair, side, signal) : 0;
}

const bench_difference_t *bench_difference(const bench_t *bench, size_t index)
{
    return index < bench->difference_count ? &bench->differences[index] : NULL;
}

bool bench_diverged_in_stall(const bench_t *bench)
{
    return bench->diverged_in_stall;
}
