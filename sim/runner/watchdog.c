#include "runner/watchdog.h"

#include <stdlib.h>

#include "runner/meanings.h"
#include "runner/tally.h"
#include "support/memory.h"

enum {
    ROUND_NS = 50000,
    ROUND_TICKS = CHAN360_TICKS(ROUND_NS),
    FRUITLESS_ROUNDS = 4,
    /* The second visit to a place is no proof: a device has state that its position does not show,
     * such as its sense bytes. */
    LOOP_VISITS = 3,
    HALF_KEY_BITS = 32,
};

static const uint64_t GOLDEN_RATIO = 0x9E3779B97F4A7C15U; /* of 2^64; it scatters a key's bits */

typedef struct {
    const chan360_signal_t *signal;
    uint64_t ticks;
} watched_timer_t;

typedef struct {
    unsigned number;
    const chan360_channel_kind_t *kind;
    uint32_t ccw_address;
    uint64_t selections; /* when that was taken up */
    bool took_ccw;       /* in this round */
    bool looping;
    uint64_t selections_before_loop;
    /* As of the last round */
    uint64_t bytes;
    uint64_t storage_cycles; /* of all channels */
    watched_timer_t *timers;
    size_t timer_count;
} watched_channel_t;

struct watchdog {
    const bench_t *bench;
    const chan360_system_t *system;
    const history_t *histories;
    watched_channel_t channels[CHAN360_MAX_CHANNELS];
    size_t channel_count;
    tally_t places;
    uint64_t due;
    unsigned fruitless_rounds;
    sim_error_t symptom;
};

static void list_timers(watched_channel_t *channel)
{
    size_t capacity = 0;

    for (const chan360_unit_t *const *unit = channel->kind->units; *unit != NULL; unit++) {
        for (size_t i = 0; i < (*unit)->count; i++) {
            const watched_timer_t timer = {.signal = &(*unit)->signals[i]};

            if (timer.signal->kind == CHAN360_TIMER) {
                channel->timers = memory_reserve(channel->timers, &capacity,
                                                 channel->timer_count + 1, sizeof timer);
                channel->timers[channel->timer_count++] = timer;
            }
        }
    }
}

watchdog_t *watchdog_open(const bench_t *bench, const chan360_system_t *system,
                          const history_t *histories)
{
    watchdog_t *watchdog = memory_new(1, sizeof *watchdog);

    watchdog->bench = bench;
    watchdog->system = system;
    watchdog->histories = histories;
    watchdog->channel_count = system->channel_count;
    watchdog->due = bench_counts(bench)->ticks + ROUND_TICKS;
    for (size_t i = 0; i < watchdog->channel_count; i++) {
        const unsigned number = system->numbers[i];
        const chan360_channel_kind_t *kind = bench_kind(bench, number);

        watchdog->channels[i] = (watched_channel_t){
            .number = number,
            .kind = kind,
            .bytes = histories[number].bytes,
            .storage_cycles = system->bcu.cycles,
        };
        list_timers(&watchdog->channels[i]);
    }
    return watchdog;
}

static uint64_t mix(uint64_t key, uint64_t value)
{
    const uint64_t product = (key ^ value) * GOLDEN_RATIO;

    return product ^ product >> HALF_KEY_BITS;
}

/* The bytes moved under the present commands belong to the place, since a TIC in a data chain
 * comes round many times within one block. */
static uint64_t place_of(const watchdog_t *watchdog, const watched_channel_t *channel,
                         uint32_t next_address)
{
    uint64_t place = mix(0, channel->number);

    place = mix(place, channel->ccw_address);
    place = mix(place, next_address);
    place = mix(place, watchdog->histories[channel->number].command_bytes);
    place = mix(place, chan360_system_media_position(watchdog->system));
    return mix(place, watchdog->system->storage.digest);
}

/* A multiplexer shows no TIC's address, so a loop of one command shows only in its selections. */
static bool has_moved_on(const watched_channel_t *channel, const history_t *history,
                         uint32_t address)
{
    return address != channel->ccw_address ||
           (channel->kind->is_multiplexer && history->selections != channel->selections);
}

static void follow_program(watchdog_t *watchdog, watched_channel_t *channel)
{
    const void *state = bench_leading_state(watchdog->bench, channel->number);
    const history_t *history = &watchdog->histories[channel->number];
    uint32_t address = 0;

    if (!channel->kind->ccw_address(state, &address)) {
        channel->looping = false;
    } else if (has_moved_on(channel, history, address)) {
        const uint64_t visits = tally_add(&watchdog->places, place_of(watchdog, channel, address));

        if (!channel->looping) {
            channel->selections_before_loop = history->selections;
        }
        channel->looping = visits >= LOOP_VISITS;
        channel->took_ccw = true;
        channel->ccw_address = address;
        channel->selections = history->selections;
    }
}

/* Whether a timer ran down all through the round. One that is held full is no progress. */
static bool follow_timers(const watchdog_t *watchdog, watched_channel_t *channel)
{
    const void *state = bench_leading_state(watchdog->bench, channel->number);
    bool ran_down = false;

    for (size_t i = 0; i < channel->timer_count; i++) {
        watched_timer_t *timer = &channel->timers[i];
        const uint64_t ticks = chan360_signal_get(timer->signal, state);

        ran_down = ran_down || ticks + ROUND_TICKS == timer->ticks;
        timer->ticks = ticks;
    }
    return ran_down;
}

/* Among the units that have not been selected since the channel's selection of this number. */
static bool a_device_is_timing(const chan360_attachment_t *attachment, const history_t *history,
                               uint64_t selection)
{
    for (uint8_t interface = 0; interface < attachment->interface_count; interface++) {
        const chan360_control_unit_t *unit = attachment->cables[interface].units;

        for (; unit != NULL; unit = unit->next) {
            if (chan360_timer_running(unit->operation.timer) &&
                history->units[unit->operation.device.address].number <= selection) {
                return true;
            }
        }
    }
    return false;
}

static bool a_fault_is_timing(const chan360_fault_t *faults)
{
    for (const chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        if (chan360_timer_running(fault->timer)) {
            return true;
        }
    }
    return false;
}

/* Returns whether the channel made progress in the round. */
static bool end_round(const watchdog_t *watchdog, watched_channel_t *channel)
{
    const history_t *history = &watchdog->histories[channel->number];
    const uint64_t bytes = history->bytes;
    const chan360_attachment_t *attachment = &watchdog->system->channels[channel->number];
    const chan360_bcu_t *bcu = &watchdog->system->bcu;
    const bool delayed = follow_timers(watchdog, channel) ||
                         chan360_timer_running(bcu->cycle_timer) ||
                         a_device_is_timing(attachment, history, history->selections) ||
                         a_fault_is_timing(attachment->faults);
    const bool used_storage =
        bcu->cycles != channel->storage_cycles && bcu->granted.channel == channel->number;
    const bool moved = channel->took_ccw || bytes != channel->bytes || used_storage;

    channel->took_ccw = false;
    channel->bytes = bytes;
    channel->storage_cycles = bcu->cycles;
    if (channel->looping) { /* a multiplexer still serves the units outside the loop */
        return channel->kind->is_multiplexer &&
               a_device_is_timing(attachment, history, channel->selections_before_loop);
    }
    return delayed || moved;
}

static const char *describe(watchdog_t *watchdog)
{
    const phrase_t patience = meaning_of_time((uint64_t)FRUITLESS_ROUNDS * ROUND_NS);
    sim_error_t *symptom = &watchdog->symptom;

    error_set(symptom, "every channel has been idle for %s", patience.text);
    for (size_t i = 0; i < watchdog->channel_count; i++) {
        const watched_channel_t *channel = &watchdog->channels[i];
        const void *state = bench_leading_state(watchdog->bench, channel->number);
        uint32_t address = 0;

        if (!((const chan360_ports_t *)state)->out.cpu.channel_available) {
            error_set(symptom, "nothing has moved for %s, and channel %X is off line",
                      patience.text, channel->number);
            break;
        }
        if (channel->looping) {
            error_set(symptom, "the program of channel %X loops for ever through the CCW at %06X",
                      channel->number, channel->ccw_address);
            break;
        }
        if (channel->kind->ccw_address(state, &address)) {
            error_set(symptom, "nothing has moved for %s, with channel %X at the CCW at %06X",
                      patience.text, channel->number, address);
        }
    }
    return symptom->text;
}

const char *watchdog_check(watchdog_t *watchdog)
{
    const bool may_have_moved = !bench_is_idle(watchdog->bench);

    for (size_t i = 0; i < watchdog->channel_count && may_have_moved; i++) {
        follow_program(watchdog, &watchdog->channels[i]);
    }
    if (bench_counts(watchdog->bench)->ticks < watchdog->due) {
        return NULL;
    }
    watchdog->due += ROUND_TICKS;
    watchdog->fruitless_rounds++;
    for (size_t i = 0; i < watchdog->channel_count; i++) {
        if (end_round(watchdog, &watchdog->channels[i])) {
            watchdog->fruitless_rounds = 0;
        }
    }
    return watchdog->fruitless_rounds >= FRUITLESS_ROUNDS ? describe(watchdog) : NULL;
}

uint64_t watchdog_due(const watchdog_t *watchdog)
{
    return watchdog->due;
}

void watchdog_close(watchdog_t *watchdog)
{
    for (size_t i = 0; i < watchdog->channel_count; i++) {
        free(watchdog->channels[i].timers);
    }
    tally_free(&watchdog->places);
    free(watchdog);
}
