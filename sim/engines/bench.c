#include "engines/bench.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "chan360/timer.h"
#include "engines/hardware.h"
#include "support/memory.h"
#include "support/suggestion.h"

enum {
    /* A stall follows a tick, or another stall, once in so many times. */
    STALL_ODDS = 4,
};

typedef struct {
    const hardware_channel_t *channel;
    const chan360_signal_t *signal;
    uint64_t tick;
} flip_t;

struct bench {
    chan360_system_t *system;
    bench_options_t options;
    hardware_t hardware;

    bench_counts_t counts;
    bench_outcome_t outcome;
    sim_error_t failure;
    uint64_t random;

    flip_t *flips; /* still to come */
    size_t flip_count;
    size_t flip_capacity;

    uint32_t channel_slack; /* ticks for which every channel would stay idle */

    bench_difference_t *differences;
    size_t difference_count;
    size_t difference_capacity;
    bool diverged_in_stall;
};

/* Opening and closing */

bench_t *bench_open(chan360_system_t *system,
                    const chan360_channel_kind_t *const kinds[CHAN360_MAX_CHANNELS],
                    const bench_options_t *options, sim_error_t *error)
{
    bench_t *bench = memory_new(1, sizeof *bench);

    bench->system = system;
    bench->options = *options;
    bench->random = options->stall_seed;
    for (unsigned number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        const chan360_channel_kind_t *kind = kinds[number];

        if (kind == NULL) {
            continue;
        }
        if (!hardware_add(&bench->hardware, (uint8_t)number, kind, options, error)) {
            bench_close(bench);
            return NULL;
        }
    }
    for (size_t i = 0; i < bench->hardware.box_count; i++) {
        bench->counts.compared_bits_per_tick += bench->hardware.boxes[i].pair.compared_bits;
    }
    return bench;
}

void bench_close(bench_t *bench)
{
    if (bench == NULL) {
        return;
    }
    hardware_free(&bench->hardware);
    free(bench->flips);
    free(bench->differences);
    free(bench);
}

static const hardware_channel_t *find_channel(const bench_t *bench, unsigned number)
{
    return number < CHAN360_MAX_CHANNELS ? bench->hardware.by_number[number] : NULL;
}

/* Driving and comparing. Each function that returns false has set the outcome. */

static bool drive(bench_t *bench, twin_clock_t clock, bool tick_enable)
{
    for (size_t i = 0; i < bench->hardware.channel_count; i++) {
        hardware_channel_t *channel = &bench->hardware.channels[i];

        channel->inputs = *chan360_system_inputs(bench->system, channel->number);
        if (bench->options.fault != NULL) {
            bench->options.fault(bench->options.fault_context, channel->number, &channel->inputs);
        }
        channel->inputs.host.tick_enable = tick_enable;
    }
    if (!hardware_step(&bench->hardware, clock, &bench->failure)) {
        bench->outcome = BENCH_FAILED;
        return false;
    }
    return true;
}

static void list_differences(bench_t *bench, const hardware_box_t *box)
{
    for (size_t i = 0; i < box->pair.rows.count; i++) {
        const state_row_t *row = &box->pair.rows.items[i];
        bench_difference_t difference;

        if (pair_differs(&box->pair, row, &difference)) {
            difference.channel = hardware_owner(box, row);
            bench->differences = memory_reserve(bench->differences, &bench->difference_capacity,
                                                bench->difference_count + 1, sizeof difference);
            bench->differences[bench->difference_count++] = difference;
        }
    }
}

static bool compare(bench_t *bench)
{
    for (size_t i = 0; i < bench->hardware.box_count; i++) {
        if (!pair_agrees(&bench->hardware.boxes[i].pair)) {
            list_differences(bench, &bench->hardware.boxes[i]);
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

    const chan360_channel_kind_t *kind = flip.channel->kind;
    flip.signal = chan360_find_signal(kind, signal);
    if (flip.signal == NULL || !chan360_is_register(flip.signal)) {
        error_set(error, "the %s has no register %s; `chan360 signals %s` lists them", kind->name,
                  signal, kind->name);
        return flip.signal == NULL && suggest_signal(kind, signal, strlen(signal), error);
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

        if (flip.tick > bench->counts.ticks) {
            bench->flips[waiting++] = flip;
            continue;
        }
        hardware_flip(&bench->hardware, flip.channel, flip.signal);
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
    for (size_t i = 0; i < bench->hardware.box_count; i++) {
        const hardware_box_t *box = &bench->hardware.boxes[i];
        const state_row_t *changed = pair_changed_register(&box->pair);

        if (changed != NULL) {
            bench->outcome = BENCH_FAILED;
            return error_set(
                &bench->failure, "ch%X.%s changed with tick_enable low, after tick %" PRIu64,
                hardware_owner(box, changed), changed->signal->name, bench->counts.ticks);
        }
    }
    return true;
}

static bool stall(bench_t *bench)
{
    bool again = false;

    for (size_t i = 0; i < bench->hardware.box_count; i++) {
        pair_keep_registers(&bench->hardware.boxes[i].pair);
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

static uint32_t ticks_to_skip(const bench_t *bench, uint64_t max_ticks)
{
    const uint64_t now = bench->counts.ticks;
    uint64_t ticks = bench->channel_slack < max_ticks ? bench->channel_slack : max_ticks;

    for (size_t i = 0; i < bench->flip_count; i++) {
        const uint64_t flip_tick = bench->flips[i].tick;
        const uint64_t before_flip = flip_tick > now ? flip_tick - now - 1 : 0;

        ticks = before_flip < ticks ? before_flip : ticks;
    }
    if (ticks == 0 || bench->options.fault != NULL) {
        return 0;
    }
    return chan360_system_slack(bench->system, (uint32_t)ticks);
}

static void skip(bench_t *bench, uint32_t ticks)
{
    const uint32_t stride = bench->options.observe_every_tick ? 1 : ticks;

    for (uint32_t left = ticks; left != 0; left -= stride) {
        chan360_system_skip(bench->system, stride);
        hardware_skip(&bench->hardware, stride);
        bench->channel_slack -= stride;
        bench->counts.ticks += stride;
        bench->counts.skipped_ticks += stride;
        observe(bench);
    }
}

/* Steps */

static void step(bench_t *bench)
{
    /* The first edge needs the reset line up before it. */
    if (bench->counts.ticks == 0 && !drive(bench, TWIN_NO_EDGE, true)) {
        return;
    }

    chan360_system_tick(bench->system, bench->hardware.outputs);
    if (!drive(bench, TWIN_EDGE, true)) {
        return;
    }
    bench->counts.ticks++;
    bench->counts.compared_bits += bench->counts.compared_bits_per_tick;
    make_due_flips(bench);

    if (compare(bench) && bench->options.stall && stall_is_due(bench) && !stall(bench)) {
        bench->diverged_in_stall = bench->outcome == BENCH_DIVERGED;
    }
    bench->channel_slack = hardware_slack(&bench->hardware);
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

bool bench_is_idle(const bench_t *bench)
{
    return bench->channel_slack != 0;
}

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
    const hardware_channel_t *found = find_channel(bench, channel);

    return found != NULL ? found->kind : NULL;
}

const void *bench_state(const bench_t *bench, unsigned channel, bench_side_t side)
{
    const hardware_channel_t *found = find_channel(bench, channel);

    return found != NULL ? hardware_state(found, side) : NULL;
}

const void *bench_leading_state(const bench_t *bench, unsigned channel)
{
    const hardware_channel_t *found = find_channel(bench, channel);

    return found != NULL ? hardware_leading_state(found) : NULL;
}

uint64_t bench_unknown_bits(const bench_t *bench, unsigned channel, bench_side_t side,
                            const chan360_signal_t *signal)
{
    const hardware_channel_t *found = find_channel(bench, channel);

    return found != NULL ? hardware_unknown_bits(found, side, signal) : 0;
}

const bench_difference_t *bench_difference(const bench_t *bench, size_t index)
{
    return index < bench->difference_count ? &bench->differences[index] : NULL;
}

bool bench_diverged_in_stall(const bench_t *bench)
{
    return bench->diverged_in_stall;
}
