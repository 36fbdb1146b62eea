/* Runs a channel program on a 2860, records every signal of the table, and answers questions about
 * the record. The twins run in lock step if the build has Verilog, and otherwise the C model alone.
 *
 *     run((trial_t){.block = 24}, "ccw 400 02 1000 - 18\n" START_AND_WAIT);
 *     assert_rises("sequences.s4", step(ROUTINE_S3, 1, T5));
 *
 * Channel 1 has a tape at 180 with two blocks, whose bytes count up from 01 and from 81. The CAW
 * names 400. For a write, storage counts up from 00 at 2000 and from 50 at 4050.
 *
 * Times are in nanoseconds, and whatever looks for an event fails the test if there is none. An
 * action at step Tn changes together with clock.tN. What follows from another register or from an
 * input comes one TICK later. */
#ifndef TESTBENCH_UNIT_TRACE_FIXTURE_H
#define TESTBENCH_UNIT_TRACE_FIXTURE_H

#include "fixture.h"

#include <inttypes.h>
#include <limits.h>

#include "chan360/timer.h"
#include "ibm2860/codes.h"
#include "runner/runner.h"

#define START          "sio 180\nexpect cc 0\n"
#define START_AND_WAIT START "wait\n"

/* A tape that offers each byte as soon as the interface allows. */
#define FAST "rate=10MB/s"

/* A list of values, and their number. */
#define VALUES(...) (const uint64_t[]){__VA_ARGS__}, COUNT_OF(((const uint64_t[]){__VA_ARGS__}))

/* The abort() is never reached; it tells the analyser that cmocka does not return. */
#define FAIL(...)                                                                                  \
    do {                                                                                           \
        fail_msg(__VA_ARGS__);                                                                     \
        abort();                                                                                   \
    } while (0)

#define BEGINNING ((ns_t)0)
#define NEVER     ((ns_t)INT64_MAX)

typedef int64_t ns_t;

enum {
    TICK = CHAN360_TICK_NS,
    EXACT_TICK = 10,
    TRACED_CHANNEL = 1,
    DEFAULT_CYCLE_NS = 750,
    STATEMENTS_SIZE = 4096,

    AWS_WHOLE_BLOCK = 0xA0,
    SECOND_BLOCK_OFFSET = 0x80,
    WRITE_AREA = 0x2000,
    SECOND_WRITE_AREA = 0x4050,
    WRITE_AREA_SIZE = 0x30,
};

/* All zero is the standard's timing, default speeds and a blank tape. */
typedef struct {
    bool manual_timing;
    bool real_timers; /* too long for the Verilog: the C model runs alone, and skips */
    const char *channel_options;
    unsigned cycle_ns;
    const char *tape_options;
    unsigned block;    /* the length of each of the tape's blocks */
    const char *bytes; /* what they hold, if not a count */
    void (*fault)(chan360_inputs_t *inputs, ns_t now);
    run_flip_t flip; /* reaches the C model alone, which then runs without its twin */
} trial_t;

typedef struct {
    ns_t at;
    uint64_t value;
} change_t;

typedef struct {
    const chan360_signal_t *signal;
    change_t *changes; /* the first is the value at power on */
    size_t count;
    size_t capacity;
} track_t;

/* The record of the latest run. */
static struct {
    track_t *tracks;
    size_t count;
    ns_t end;
} trace;

/* Running */

static inline void clear_trace(void)
{
    if (trace.tracks == NULL) {
        trace.count = chan360_signal_count(&chan360_ibm2860);
        trace.tracks = memory_new(trace.count, sizeof *trace.tracks);
    }
    for (size_t i = 0; i < trace.count; i++) {
        trace.tracks[i].signal = chan360_signal_at(&chan360_ibm2860, i);
        trace.tracks[i].count = 0;
    }
    trace.end = BEGINNING;
}

static inline void record_tick(void *context, const bench_t *bench)
{
    const void *state = bench_leading_state(bench, TRACED_CHANNEL);

    (void)context;
    trace.end = (ns_t)bench_time_ns(bench);
    for (size_t i = 0; i < trace.count; i++) {
        track_t *track = &trace.tracks[i];
        const change_t now = {trace.end, chan360_signal_get(track->signal, state)};

        if (track->count == 0 || track->changes[track->count - 1].value != now.value) {
            track->changes =
                memory_reserve(track->changes, &track->capacity, track->count + 1, sizeof now);
            track->changes[track->count++] = now;
        }
    }
}

static inline void apply_fault(void *context, unsigned channel, chan360_inputs_t *inputs)
{
    const trial_t *trial = context;

    if (channel == TRACED_CHANNEL) {
        trial->fault(inputs, trace.end + TICK);
    }
}

static inline void put_halfword(FILE *stream, unsigned halfword)
{
    fputc((uint8_t)halfword, stream);
    fputc((uint8_t)(halfword >> CHAR_BIT), stream);
}

static inline void put_block(FILE *stream, const trial_t *trial, bool second)
{
    const unsigned first_byte = second ? SECOND_BLOCK_OFFSET + 1 : 1;

    put_halfword(stream, trial->block);
    put_halfword(stream, second ? trial->block : 0);
    put_halfword(stream, AWS_WHOLE_BLOCK);
    for (unsigned i = 0; i < trial->block; i++) {
        fputc(trial->bytes != NULL ? trial->bytes[i] : (uint8_t)(first_byte + i), stream);
    }
}

static inline void write_tape(const trial_t *trial)
{
    FILE *stream = fopen("trial.aws", "wb");

    assert_non_null(stream);
    put_block(stream, trial, false);
    put_block(stream, trial, true);
    assert_int_equal(fclose(stream), 0);
}

static inline void put_write_area(FILE *stream, unsigned address)
{
    fprintf(stream, "mem %X", address);
    for (unsigned i = 0; i < WRITE_AREA_SIZE; i++) {
        fprintf(stream, " %02X", (uint8_t)(address + i));
    }
    fputc('\n', stream);
}

static inline void put_preamble(FILE *stream, const trial_t *trial)
{
    fprintf(stream, "channel 1 2860 timing=%s timers=%s %s\n",
            trial->manual_timing ? "manual" : "standard", trial->real_timers ? "real" : "short",
            trial->channel_options != NULL ? trial->channel_options : "");
    fprintf(stream, "storage 10000 cycle=%uns\n",
            trial->cycle_ns != 0 ? trial->cycle_ns : DEFAULT_CYCLE_NS);
    fprintf(stream, "device 180 tape %s %s\n", trial->block != 0 ? "trial.aws" : "scratch",
            trial->tape_options != NULL ? trial->tape_options : "");
    put_write_area(stream, WRITE_AREA);
    put_write_area(stream, SECOND_WRITE_AREA);
    fputs("caw 0 400\n", stream);
}

static inline run_result_t record(trial_t *trial, bench_engine_t engine)
{
    const run_options_t options = {
        .bench.engine = engine,
        .bench.observer = record_tick,
        .bench.observe_every_tick = !trial->real_timers,
        .bench.fault = trial->fault != NULL ? apply_fault : NULL,
        .bench.fault_context = trial,
        .flip = trial->flip,
        /* The three rules that the manual's timing conflicts with. */
        .waived.has[IF(12)] = trial->manual_timing,
        .waived.has[IF(17)] = trial->manual_timing,
        .waived.has[IF(53)] = trial->manual_timing,
    };

    clear_trace();
    return runner_run_file("trial.chan", &options);
}

static inline void write_trial(const trial_t *trial, const char *statements)
{
    FILE *stream = fopen("trial.chan", "w");

    assert_non_null(stream);
    put_preamble(stream, trial);
    fputs(statements, stream);
    assert_int_equal(fclose(stream), 0);
    write_tape(trial);
}

/* `make mutate` asks for the Verilog alone. */
static inline bench_engine_t usual_engine(void)
{
    const char *name = getenv("CHAN360_ENGINE");
    bench_engine_t engine = BENCH_COSIM;

    assert_true(name == NULL || bench_find_engine(name, &engine));
    return engine;
}

static inline run_result_t record_on_best_engine(trial_t *trial)
{
    const bool alone = trial->flip.signal != NULL || trial->real_timers;
    const run_result_t result = record(trial, alone ? BENCH_C : usual_engine());

    if (result.outcome == RUN_ERROR && strstr(result.cause.text, "ENGINES=c") != NULL) {
        return record(trial, BENCH_C);
    }
    return result;
}

/* Runs scenario statements, given as for printf. Their expectations must hold. */
__attribute__((format(printf, 2, 3))) static inline void run(trial_t trial, const char *format, ...)
{
    char statements[STATEMENTS_SIZE];
    va_list arguments;

    va_start(arguments, format);
    assert_in_range(vsnprintf(statements, sizeof statements, format, arguments), 0,
                    sizeof statements - 1);
    va_end(arguments);
    write_trial(&trial, statements);

    const run_result_t result = record_on_best_engine(&trial);
    if (result.outcome != RUN_PASSED) {
        FAIL("%s", result.cause.text);
    }
}

/* A fault for a trial. Two bits of the address change, so its parity stays good. */
static inline void answer_as_another_unit(chan360_inputs_t *inputs, ns_t now)
{
    (void)now;
    if (inputs->bus.address_in) {
        inputs->bus.bus_in ^= 0x03;
    }
}

/* Finding events. Each search includes the time `from`. */

typedef enum {
    RISES, /* from zero */
    FALLS, /* to zero */
    CHANGES,
} edge_t;

static inline const track_t *track_of(const char *signal)
{
    for (size_t i = 0; i < trace.count; i++) {
        if (strcmp(trace.tracks[i].signal->name, signal) == 0) {
            return &trace.tracks[i];
        }
    }
    FAIL("the 2860 has no signal %s", signal);
}

static inline uint64_t value(const char *signal, ns_t at)
{
    const track_t *track = track_of(signal);
    size_t i = 0;

    if (at > trace.end) {
        FAIL("the run ended at %" PRId64 " ns, before %" PRId64 " ns", trace.end, at);
    }
    while (i + 1 < track->count && track->changes[i + 1].at <= at) {
        i++;
    }
    return track->changes[i].value;
}

/* The one search that may find nothing, and then returns NEVER. */
static inline ns_t search(const char *signal, edge_t edge, ns_t from)
{
    const track_t *track = track_of(signal);

    for (size_t i = 1; i < track->count; i++) {
        const bool rises = track->changes[i - 1].value == 0;
        const bool falls = track->changes[i].value == 0;

        if (track->changes[i].at >= from && (edge == CHANGES || (edge == RISES ? rises : falls))) {
            return track->changes[i].at;
        }
    }
    return NEVER;
}

static inline ns_t find(const char *signal, edge_t edge, ns_t from)
{
    static const char *const verbs[] = {"rises", "falls", "changes"};
    const ns_t at = search(signal, edge, from);

    if (at == NEVER) {
        FAIL("%s never %s from %" PRId64 " ns on", signal, verbs[edge], from);
    }
    return at;
}

static inline ns_t rise(const char *signal, ns_t from)
{
    return find(signal, RISES, from);
}

static inline ns_t fall(const char *signal, ns_t from)
{
    return find(signal, FALLS, from);
}

static inline ns_t change(const char *signal, ns_t from)
{
    return find(signal, CHANGES, from);
}

/* The first is number 1. */
static inline ns_t nth_rise(const char *signal, unsigned nth, ns_t from)
{
    ns_t at = rise(signal, from);

    for (unsigned i = 1; i < nth; i++) {
        at = rise(signal, at + TICK);
    }
    return at;
}

/* From `from` to just before `to`. */
static inline unsigned count_rises(const char *signal, ns_t from, ns_t to)
{
    unsigned count = 0;

    for (ns_t at = search(signal, RISES, from); at < to; at = search(signal, RISES, at + TICK)) {
        count++;
    }
    return count;
}

static inline const char *step_signal(ibm2860_step_t which)
{
    static const char *const signals[STEP_COUNT] = {
        "clock.t0", "clock.t1", "clock.t2", "clock.t3",
        "clock.t4", "clock.t5", "clock.t6", "clock.t7",
    };

    return signals[which];
}

/* When a step rises, the nth time that the clock runs for this routine. */
static inline ns_t step(ibm2860_routine_t routine, unsigned nth, ibm2860_step_t which)
{
    const char *name = track_of("clock.routine")->signal->words[routine];
    ns_t on = BEGINNING;

    for (unsigned runs = 0; runs < nth; runs += value("clock.routine", on) == routine) {
        on = search("clock.t0", RISES, on + TICK);
        if (on == NEVER) {
            FAIL("the clock runs %u times for %s, not %u", runs, name, nth);
        }
    }

    const ns_t at = search(step_signal(which), RISES, on);
    if (at >= search("clock.t0", FALLS, on)) {
        FAIL("run %u of the clock for %s stops short of T%d", nth, name, (int)which);
    }
    return at;
}

/* When the nth command's zero status has left the interface, and its data may move. */
static inline ns_t data_begins(unsigned nth)
{
    return fall("bus.status_in", step(ROUTINE_S1, nth, T2));
}

/* Assertions */

static inline void assert_value(const char *signal, ns_t at, uint64_t expected)
{
    if (value(signal, at) != expected) {
        FAIL("%s is %" PRIX64 " at %" PRId64 " ns, not %" PRIX64, signal, value(signal, at), at,
             expected);
    }
}

static inline void assert_changes(const char *signal, ns_t at, uint64_t from, uint64_t to)
{
    assert_value(signal, at - TICK, from);
    assert_value(signal, at, to);
}

static inline void assert_rises(const char *signal, ns_t at)
{
    assert_changes(signal, at, 0, 1);
}

static inline void assert_falls(const char *signal, ns_t at)
{
    assert_changes(signal, at, 1, 0);
}

static inline void assert_at(ns_t event, ns_t expected)
{
    if (event != expected) {
        FAIL("the event comes at %" PRId64 " ns, not at %" PRId64 " ns", event, expected);
    }
}

static inline void assert_before(ns_t earlier, ns_t later)
{
    if (earlier >= later) {
        FAIL("%" PRId64 " ns is not before %" PRId64 " ns", earlier, later);
    }
}

/* From `from` to just before `to`. */
static inline void assert_holds(const char *signal, ns_t from, ns_t to, uint64_t expected)
{
    const ns_t next = search(signal, CHANGES, from + TICK);

    assert_before(from, to);
    assert_value(signal, from, expected);
    if (next < to) {
        assert_value(signal, next, expected);
    }
}

static inline void assert_delay_within(ns_t from, ns_t to, ns_t least, ns_t most)
{
    if (to - from < least || to - from > most) {
        FAIL("from %" PRId64 " ns on, %" PRId64 " ns pass, not %" PRId64 " to %" PRId64, from,
             to - from, least, most);
    }
}

/* Exact at a tick of 10 ns, and otherwise within one tick. */
static inline void assert_delay(ns_t from, ns_t to, ns_t expected)
{
    const ns_t slack = TICK == EXACT_TICK ? 0 : TICK;

    assert_delay_within(from, to, expected - slack, expected + slack);
}

/* The signal has the first value at `from`, and then takes the others and no more before `to`. */
static inline void assert_goes_through(const char *signal, ns_t from, ns_t to,
                                       const uint64_t *values, size_t count)
{
    ns_t at = from;

    for (size_t i = 0; i + 1 < count; i++) {
        assert_value(signal, at, values[i]);
        at = change(signal, at + TICK);
    }
    assert_holds(signal, at, to, values[count - 1]);
}

/* The values that the signal has at the next rises of `strobe`. */
static inline void assert_samples(const char *signal, const char *strobe, ns_t from,
                                  const uint64_t *values, size_t count)
{
    for (unsigned i = 0; i < count; i++) {
        assert_value(signal, nth_rise(strobe, i + 1, from), values[i]);
    }
}

#endif
