/* However a logic analyser looks at legal traffic, the monitor raises no alarm: with few probes,
 * with a slow clock, or from the middle of a sequence. The traffic is that of the scenarios. */
#include "fixture.h"

#include <glob.h>
#include <limits.h>

#include "amdahl470/state.h"
#include "runner/runner.h"

enum {
    WATCHED_CHANNEL = 1,
    RANDOM_PROBE_SETS = 40,
    MAX_CUTS = 150, /* in one scenario */
    CHANGES_AFTER_CUT = 400,
    LONGEST_X = 60, /* in changes */
};

typedef struct {
    wave_time_t time;
    levels_t levels;
} change_t;

typedef struct {
    const char *path;
    change_t *changes;
    size_t count;
    size_t capacity;
} recording_t;

/* One way of looking at a recording. */
typedef struct {
    const recording_t *recording;
    probes_t probes;
    size_t first;
    size_t end;
    wave_time_t period; /* 0: exact */
    wave_time_t phase;
    probes_t undefined; /* these are X in every other stretch of changes */
    size_t stretch;

    uint64_t steps;
    uint64_t digest; /* of the steps, without their times */
} view_t;

static glob_t paths;
static recording_t *recordings;

static void record(void *context, const bench_t *bench)
{
    recording_t *recording = context;

    if (bench_kind(bench, WATCHED_CHANNEL) == NULL) {
        return;
    }

    const change_t now = {bench_time_ns(bench) * WAVE_NS,
                          levels_of_ports(bench_leading_state(bench, WATCHED_CHANNEL))};
    if (recording->count == 0 || memcmp(&recording->changes[recording->count - 1].levels,
                                        &now.levels, sizeof now.levels) != 0) {
        recording->changes = memory_reserve(recording->changes, &recording->capacity,
                                            recording->count + 1, sizeof now);
        recording->changes[recording->count++] = now;
    }
}

static bool needs_a_shorter_tick(const char *path)
{
    return strstr(path, "/470/") != NULL &&
           CHAN360_TICK_NS > chan360_amdahl470_selector.longest_tick_ns;
}

/* A scenario that breaks a rule on purpose is left empty, as is one that cannot run at this tick.
 */
static int record_scenarios(void **state)
{
    (void)state;
    if (glob("testbench/scenarios/*/*.chan", 0, NULL, &paths) != 0) {
        return -1;
    }
    recordings = memory_new(paths.gl_pathc, sizeof *recordings);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        const run_options_t options = {
            .bench = {.engine = BENCH_C, .observer = record, .observer_context = &recordings[i]},
            .writes_nothing = true,
        };

        recordings[i].path = paths.gl_pathv[i];
        if (needs_a_shorter_tick(paths.gl_pathv[i])) {
            continue;
        }

        const run_result_t result = runner_run_file(paths.gl_pathv[i], &options);
        for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
            recordings[i].count = result.rule_counts[rule] == 0 ? recordings[i].count : 0;
        }
        recordings[i].count = result.waived_findings == 0 ? recordings[i].count : 0;
        if (result.outcome != RUN_PASSED) {
            print_error("%s: %s\n", paths.gl_pathv[i], result.cause.text);
            return -1;
        }
    }
    return 0;
}

static int free_recordings(void **state)
{
    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        free(recordings[i].changes);
    }
    free(recordings);
    globfree(&paths);
    return 0;
}

static void refuse_finding(void *context, const finding_t *finding)
{
    const view_t *view = context;

    fail_msg("%s from %s, every %s, probes %X %X %X: %s at %s: %s", view->recording->path,
             wave_time_text(view->recording->changes[view->first].time).text,
             wave_time_text(view->period).text, view->probes.control, view->probes.out,
             view->probes.in, rule_id(finding->rule).text, wave_time_text(finding->time).text,
             finding->message);
}

/* A select out that comes back between two samples leaves no trace, as if it had never gone. */
static void digest_step(void *context, const step_t *step)
{
    view_t *view = context;
    const step_kind_t kind = step->kind == STEP_CANCELLATION ? STEP_NO_DEVICE : step->kind;

    view->steps++;
    view->digest = view->digest * 1000003 + ((uint64_t)kind << 32) +
                   ((uint64_t)step->device.bits << 16) + step->byte.bits;
}

static wave_time_t next_sample(const view_t *view, wave_time_t time)
{
    if (view->period == 0) {
        return time;
    }
    return (time - view->phase + view->period - 1) / view->period * view->period + view->phase;
}

static view_t look(view_t view)
{
    const change_t *changes = view.recording->changes;
    const monitor_options_t options = {.resolution = view.period};
    monitor_t *monitor = monitor_open(view.probes, &options,
                                      (monitor_listener_t){refuse_finding, digest_step, &view});

    for (size_t i = view.first; i < view.end; i++) {
        const wave_time_t time = next_sample(&view, changes[i].time);

        if (i + 1 == view.end || next_sample(&view, changes[i + 1].time) > time) {
            const bool has_x = view.stretch != 0 && i / view.stretch % 2 == 0;
            const probes_t lost = has_x ? view.undefined : (probes_t){0};

            monitor_do_without(monitor, time, lost.control);
            monitor_observe(monitor, time,
                            levels_through(changes[i].levels, probes_without(view.probes, lost)));
        }
        if (i + 1 == view.end) {
            monitor_break_off(monitor, time);
        }
    }
    monitor_close(monitor);
    return view;
}

static view_t whole_view(size_t scenario)
{
    return (view_t){&recordings[scenario], SIMULATED_PROBES, .end = recordings[scenario].count};
}

static void the_recordings_have_traffic(void **state)
{
    uint64_t steps = 0;

    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        steps += look(whole_view(i)).steps;
    }
    assert_true(steps > 10 * paths.gl_pathc);
}

static uint32_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> CHAR_BIT;
}

/* Three bits in four. */
static uint32_t most_bits(uint32_t *seed)
{
    const uint32_t some = next_random(seed);

    return some | next_random(seed);
}

/* Operational out stays, since a reset without it cannot be told from a fault. */
static void missing_probes_raise_no_alarm(void **state)
{
    uint32_t seed = 1;

    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        for (line_t line = SELECT_OUT; line < BUS_OUT; line++) {
            view_t view = whole_view(i);

            view.probes.control &= ~LINE(line);
            look(view);
        }
        for (unsigned set = 0; set < RANDOM_PROBE_SETS; set++) {
            const uint16_t buses[] = {0, BUS_BYTE, BUS_ALL, (uint16_t)(most_bits(&seed) & BUS_ALL)};
            view_t view = whole_view(i);

            if (set >= COUNT_OF(buses) * COUNT_OF(buses)) {
                view.probes.control &= most_bits(&seed) | LINE(OPERATIONAL_OUT);
            }
            view.probes.out = buses[set % COUNT_OF(buses)];
            view.probes.in = buses[set / COUNT_OF(buses) % COUNT_OF(buses)];
            look(view);
        }
    }
}

static void lines_that_are_x_at_times_raise_no_alarm(void **state)
{
    uint32_t seed = 1;

    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        for (line_t line = SELECT_OUT; line <= BUS_IN; line++) {
            view_t view = whole_view(i);

            view.undefined.control = LINE(line) & CONTROL_LINES;
            view.undefined.out = line == BUS_OUT ? BUS_ALL : 0;
            view.undefined.in = line == BUS_IN ? BUS_ALL : 0;
            view.stretch = 1 + next_random(&seed) % LONGEST_X;
            look(view);
        }
    }
}

/* 100 ns is the shortest that a tag stays up or down in these runs, though select in is shorter. */
static void slow_sampling_raises_no_alarm_and_decodes_alike(void **state)
{
    static const wave_time_t periods_ps[] = {10000, 41667, 62500, 83333, 100000};

    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        const view_t exact = look(whole_view(i));

        for (size_t j = 0; j < 2 * COUNT_OF(periods_ps); j++) {
            view_t view = whole_view(i);

            view.period = periods_ps[j / 2] * WAVE_PS;
            view.phase = j % 2 == 0 ? 0 : view.period / 3;
            if (look(view).digest != exact.digest) {
                fail_msg("%s decodes otherwise every %s", view.recording->path,
                         wave_time_text(view.period).text);
            }
        }
    }
}

static void a_capture_may_begin_and_end_anywhere(void **state)
{
    (void)state;
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        const size_t count = recordings[i].count;

        for (size_t first = 0; first < count; first += count / MAX_CUTS + 1) {
            view_t view = whole_view(i);

            view.first = first;
            view.end = count - first > CHANGES_AFTER_CUT ? first + CHANGES_AFTER_CUT : count;
            look(view);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_recordings_have_traffic),
        cmocka_unit_test(missing_probes_raise_no_alarm),
        cmocka_unit_test(lines_that_are_x_at_times_raise_no_alarm),
        cmocka_unit_test(slow_sampling_raises_no_alarm_and_decodes_alike),
        cmocka_unit_test(a_capture_may_begin_and_end_anywhere),
    };

    return cmocka_run_group_tests(tests, record_scenarios, free_recordings);
}
