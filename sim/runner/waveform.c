#include "runner/waveform.h"

#include <stdlib.h>
#include <string.h>

#include "chan360/timer.h"
#include "runner/meanings.h"
#include "runner/view.h"
#include "support/memory.h"
#include "wave/writer.h"

enum {
    /* The layout opens on this much time: an initial selection and the first bytes. */
    OPENING_NS = 20000,
    OPENING_LEAD_NS = 1500,
    DIVERGENCE_TAIL_NS = 6000,
};

/* The signals of one twin, in the order of their declaration. */
typedef struct {
    bench_side_t side;
    unsigned channel;
    const chan360_signal_t **signals;
    size_t count;
    size_t first; /* the writer's number for the first */
} twin_traces_t;

struct waveform {
    waveform_request_t request;
    wave_writer_t *writer;
    twin_traces_t twins[BENCH_SIDE_COUNT * CHAN360_MAX_CHANNELS];
    size_t twin_count;
    const externals_t *externals;
    size_t first_external; /* the writer's number for their first line */
    size_t signal_count;
    bool begun;
    uint64_t first_ns;
    uint64_t last_ns;
    uint64_t selection_ns; /* of the first address out; 0 if there was none */
};

static size_t unit_length(const chan360_signal_t *signal)
{
    return strcspn(signal->name, ".");
}

static bool same_unit(const chan360_signal_t *signal, const chan360_signal_t *other)
{
    return strncmp(signal->name, other->name, unit_length(signal) + 1) == 0;
}

static bool unit_is_declared(const twin_traces_t *twin, const chan360_signal_t *signal)
{
    for (size_t i = 0; i < twin->count; i++) {
        if (same_unit(twin->signals[i], signal)) {
            return true;
        }
    }
    return false;
}

/* Declares the unit to which `member` belongs, wherever its rows stand in the table. */
static void declare_unit(wave_writer_t *writer, twin_traces_t *twin,
                         const chan360_channel_kind_t *kind, const chan360_signal_t *member)
{
    const size_t length = unit_length(member);
    char *unit = memory_printf("%.*s", (int)length, member->name);

    wave_writer_enter_scope(writer, unit);
    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        if (same_unit(member, signal)) {
            wave_writer_declare(writer, signal->name + length + 1, signal->width,
                                chan360_is_register(signal));
            twin->signals[twin->count++] = signal;
        }
    }
    wave_writer_leave_scope(writer);
    free(unit);
}

static void declare_twin(waveform_t *waveform, bench_side_t side, unsigned channel,
                         const chan360_channel_kind_t *kind)
{
    const size_t count = chan360_signal_count(kind);
    twin_traces_t *twin = &waveform->twins[waveform->twin_count++];
    char *scope = memory_printf("ch%X", channel);

    *twin = (twin_traces_t){
        .side = side,
        .channel = channel,
        .signals = memory_new(count, sizeof(const chan360_signal_t *)),
        .first = waveform->signal_count,
    };
    wave_writer_enter_scope(waveform->writer, scope);
    for (size_t i = 0; i < count; i++) {
        if (!unit_is_declared(twin, chan360_signal_at(kind, i))) {
            declare_unit(waveform->writer, twin, kind, chan360_signal_at(kind, i));
        }
    }
    wave_writer_leave_scope(waveform->writer);
    waveform->signal_count += count;
    free(scope);
}

static void declare_side(waveform_t *waveform, const bench_t *bench, bench_side_t side)
{
    wave_writer_enter_scope(waveform->writer, view_side_name(side));
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (bench_kind(bench, channel) != NULL) {
            declare_twin(waveform, side, channel, bench_kind(bench, channel));
        }
    }
    wave_writer_leave_scope(waveform->writer);
}

waveform_t *waveform_open(const waveform_request_t *request, const bench_t *bench,
                          const externals_t *externals, sim_error_t *error)
{
    wave_writer_t *writer = wave_writer_open(request->path, error);

    if (writer == NULL) {
        return NULL;
    }

    waveform_t *waveform = memory_new(1, sizeof *waveform);
    waveform->request = *request;
    waveform->writer = writer;
    for (bench_side_t side = BENCH_MODEL; side < BENCH_SIDE_COUNT; side++) {
        if (view_has_side(bench, side)) {
            declare_side(waveform, bench, side);
        }
    }
    waveform->externals = externals;
    waveform->first_external = waveform->signal_count;
    waveform->signal_count += externals_declare(externals, writer);
    return waveform;
}

static bool any_address_out(const chan360_channel_kind_t *kind, const chan360_ports_t *ports)
{
    for (uint8_t interface = 0; interface < kind->interface_count; interface++) {
        if (CHAN360_BUS(&ports->out, interface)->address_out) {
            return true;
        }
    }
    return false;
}

static void record_twin(waveform_t *waveform, const bench_t *bench, const twin_traces_t *twin)
{
    const void *state = bench_state(bench, twin->channel, twin->side);
    const bool may_be_unknown = twin->side == BENCH_RTL && bench_difference(bench, 0) != NULL;

    for (size_t i = 0; i < twin->count; i++) {
        const chan360_signal_t *signal = twin->signals[i];

        if (may_be_unknown && bench_unknown_bits(bench, twin->channel, twin->side, signal) != 0) {
            wave_writer_set_unknown(waveform->writer, twin->first + i);
        } else {
            wave_writer_set(waveform->writer, twin->first + i, chan360_signal_get(signal, state));
        }
    }
    if (waveform->selection_ns == 0 && any_address_out(bench_kind(bench, twin->channel), state)) {
        waveform->selection_ns = waveform->last_ns;
    }
}

void waveform_observe(waveform_t *waveform, const bench_t *bench)
{
    const uint64_t time_ns = bench_time_ns(bench);

    if (time_ns < waveform->request.from_ns || time_ns > waveform->request.to_ns) {
        return;
    }
    if (!waveform->begun) {
        waveform->begun = true;
        waveform->first_ns = time_ns;
    }
    waveform->last_ns = time_ns;
    wave_writer_set_time(waveform->writer, time_ns);
    for (size_t i = 0; i < waveform->twin_count; i++) {
        record_twin(waveform, bench, &waveform->twins[i]);
    }
    externals_record(waveform->externals, waveform->writer, waveform->first_external);
}

static uint64_t earlier_by(const waveform_t *waveform, uint64_t time_ns, uint64_t lead_ns)
{
    return time_ns > waveform->first_ns + lead_ns ? time_ns - lead_ns : waveform->first_ns;
}

/* What led up to a divergence, or the window that was asked for, or the first selection. */
static wave_span_t opening_span(const waveform_t *waveform, bool diverged)
{
    wave_span_t span = {.marked = diverged, .marker = waveform->last_ns};

    if (!diverged && waveform->request.to_ns != UINT64_MAX) {
        return (wave_span_t){.from = waveform->first_ns, .to = waveform->last_ns};
    }
    span.from = diverged ? earlier_by(waveform, waveform->last_ns, OPENING_NS)
                         : earlier_by(waveform, waveform->selection_ns, OPENING_LEAD_NS);
    span.to = span.from + OPENING_NS;
    if (span.to > waveform->last_ns) {
        span.to = waveform->last_ns;
    }
    return span;
}

/* The tick that diverged gets its width, and nothing is known after it. GTKWave would not open on
 * a page that reaches beyond the end of the file. */
static void add_tail(const waveform_t *waveform)
{
    wave_writer_set_time(waveform->writer, waveform->last_ns + CHAN360_TICK_NS);
    for (size_t signal = 0; signal < waveform->signal_count; signal++) {
        wave_writer_set_unknown(waveform->writer, signal);
    }
    wave_writer_set_time(waveform->writer, waveform->last_ns + DIVERGENCE_TAIL_NS);
}

static bool complete(const waveform_t *waveform, const bench_t *bench, sim_error_t *error)
{
    const bool diverged =
        bench_difference(bench, 0) != NULL && waveform->last_ns == bench_time_ns(bench);

    if (!waveform->begun) {
        wave_writer_discard(waveform->writer);
        return error_set(error,
                         "%s is not written: the run, which ended at %s, has no tick in "
                         "the times asked for",
                         waveform->request.path, meaning_of_time(bench_time_ns(bench)).text);
    }
    if (diverged) {
        add_tail(waveform);
    }

    const wave_span_t span = opening_span(waveform, diverged);
    return wave_writer_close(waveform->writer, error) &&
           view_write(waveform->request.path, &span, bench, waveform->externals, error);
}

bool waveform_close(waveform_t *waveform, const bench_t *bench, sim_error_t *error)
{
    const bool written = complete(waveform, bench, error);

    for (size_t i = 0; i < waveform->twin_count; i++) {
        free(waveform->twins[i].signals);
    }
    free(waveform);
    return written;
}
