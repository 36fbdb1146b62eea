/* The structure that the 470's manual gives its C-Unit ("C-Unit Organization"), watched on every
 * tick of a run. */
#include "fixture.h"

#include "amdahl470/state.h"
#include "runner/runner.h"

enum {
    CHANNELS = 4
};

typedef struct {
    uint8_t step_before;
    unsigned fills_before[CHANNELS];
    unsigned cicl_accesses;
    unsigned word_accesses;
    unsigned overlaps;
    unsigned choices_by_fill;
} notes_t;

static const amdahl470_t *view_of(const bench_t *bench, unsigned channel)
{
    return bench_leading_state(bench, channel);
}

static void watch_buffer_store(notes_t *notes, const amdahl470_t *unit)
{
    const int bytes = __builtin_popcount(unit->cbs.lanes);

    if (unit->machine_reset.clearing || (bytes == 0 && !unit->cbs.read)) {
        return;
    }
    assert_true(unit->clock.cycle);
    if (unit->clock.even) {
        assert_true(unit->cicl_data.moves);
        assert_in_range(bytes, 0, 2);
        notes->cicl_accesses++;
    } else {
        assert_false(unit->cicl_data.moves);
        assert_true(unit->cbs.read || bytes == WORD_BYTES);
        notes->word_accesses++;
    }
}

/* A buffer may have gained a transfer since the DACL last saw it, and the channel that was served
 * last may not have come by again. */
static void watch_choice(notes_t *notes, const bench_t *bench)
{
    const amdahl470_t *unit = view_of(bench, 0);
    const bool chooses = notes->step_before == DACL_IDLE && unit->dacl.step != DACL_IDLE;
    const unsigned chosen = unit->dacl.channel;

    for (unsigned other = 0; chooses && other < CHANNELS; other++) {
        if (unit->dacl_post.channel != other) {
            assert_true(notes->fills_before[chosen] + 2 >= notes->fills_before[other]);
            notes->choices_by_fill += other < chosen && notes->fills_before[other] >= 8 &&
                                      notes->fills_before[chosen] > notes->fills_before[other] + 2;
        }
    }
    notes->step_before = unit->dacl.step;
    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        const amdahl470_entry_t *entry = &view_of(bench, channel)->scs;

        notes->fills_before[channel] = (unsigned)(entry->ciclp - entry->daclp) & POINTER_MASK;
    }
}

static void watch(void *context, const bench_t *bench)
{
    notes_t *notes = context;
    const amdahl470_t *unit = view_of(bench, 0);

    watch_buffer_store(notes, unit);
    watch_choice(notes, bench);
    notes->overlaps += unit->dacl_post.due && unit->dacl.step == DACL_STORAGE;
}

/* Four reads at different rates, which slow storage can only just keep up with. */
static notes_t watch_four_reads(void)
{
    notes_t notes = {0};
    const run_options_t options = {
        .bench.engine = BENCH_C,
        .bench.observer = watch,
        .bench.observer_context = &notes,
    };

    write_text("a.chan", "channel 0 470-selector\nchannel 1 470-selector\n"
                         "channel 2 470-selector\nchannel 3 470-selector two-byte\n"
                         "storage 10000 cycle=2us\n"
                         "device 080 test length=400 rate=400KB/s\n"
                         "device 180 test length=400 rate=600KB/s\n"
                         "device 280 test length=400 rate=900KB/s\n"
                         "device 380 test length=400 rate=1900KB/s width=2\n"
                         "ccw 400 02 1000 - 400\ncaw 0 400\n"
                         "sio 080\nsio 180\nsio 280\nsio 380\nrun 300us\n");
    if (CHAN360_TICK_NS > chan360_amdahl470_selector.longest_tick_ns) {
        skip();
    }
    assert_int_equal(runner_run_file("a.chan", &options).outcome, RUN_PASSED);
    return notes;
}

static void the_cicl_has_the_even_cycles_and_the_others_move_words(void **state)
{
    (void)state;
    const notes_t notes = watch_four_reads();

    assert_true(notes.cicl_accesses > 100);
    assert_true(notes.word_accesses > 100);
}

static void the_dacl_serves_the_fullest_buffer_while_it_posts_another(void **state)
{
    (void)state;
    const notes_t notes = watch_four_reads();

    assert_true(notes.choices_by_fill > 10);
    assert_true(notes.overlaps > 10);
}

static void every_entry_moves_a_place_in_each_cycle(void **state)
{
    (void)state;
    const chan360_channel_kind_t *kind = &chan360_amdahl470_selector;
    amdahl470_t *both = calloc(2, sizeof *both);
    unsigned cycles = 0;

    for (unsigned tick = 0; cycles < 3 * PLACE_COUNT; tick++) {
        amdahl470_t *now = &both[tick % 2];
        amdahl470_t *next = &both[(tick + 1) % 2];

        now->in.host = (chan360_host_in_t){.reset = tick == 0, .tick_enable = true};
        kind->settle(now);
        kind->tick(next, now);
        if (now->machine_reset.clear) {
            continue;
        }
        cycles += now->clock.cycle;
        for (unsigned place = 0; place < PLACE_COUNT; place++) {
            const uint8_t channel = now->places[place].scs.channel;
            const unsigned after = (place + now->clock.cycle) % PLACE_COUNT;

            assert_int_equal(next->places[after].scs.channel, channel);
            assert_int_equal(kind->machine->place_of(next, channel), after);
        }
    }
    free(both);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_entry_moves_a_place_in_each_cycle),
        TEST_IN_FOLDER(the_cicl_has_the_even_cycles_and_the_others_move_words),
        TEST_IN_FOLDER(the_dacl_serves_the_fullest_buffer_while_it_posts_another),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
