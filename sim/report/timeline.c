#include "report/timeline.h"

#include <stdlib.h>

#include "support/memory.h"

enum {
    MARGIN_NS = 150, /* of quiet, on either side of a gap */
    LEEWAY_NS = 3000,
    SHORTEST_REPETITION_NS = 1000, /* that is worth a gap */
};

/* A fold, and the times of the lines that are shown on either side of it. */
typedef struct {
    fold_t fold;
    window_t between;
} repetition_t;

typedef struct {
    repetition_t *items;
    size_t count;
    size_t capacity;
    uint64_t shown_ns;
    bool is_open; /* the last has no line after it yet */
} repetitions_t;

static int compare_times(const void *one, const void *other)
{
    const uint64_t first = *(const uint64_t *)one;
    const uint64_t second = *(const uint64_t *)other;

    return (first > second) - (first < second);
}

static times_t list_edges(const timeline_request_t *request)
{
    times_t edges = {0};
    size_t distinct = 0;

    for (size_t i = 0; i < request->track_count; i++) {
        const track_t *track = request->tracks[i];

        for (size_t index = track_index_at(track, request->window.from_ns) + 1;
             index < track->count && track->changes[index].time_ns <= request->window.to_ns;
             index++) {
            times_add(&edges, track->changes[index].time_ns);
        }
    }
    if (edges.count != 0) {
        qsort(edges.ns, edges.count, sizeof *edges.ns, compare_times);
    }
    for (size_t i = 0; i < edges.count; i++) {
        if (distinct == 0 || edges.ns[i] != edges.ns[distinct - 1]) {
            edges.ns[distinct++] = edges.ns[i];
        }
    }
    edges.count = distinct;
    return edges;
}

/* Repetitions */

static void note_shown(void *context, const story_line_t *line)
{
    repetitions_t *list = context;

    if (list->is_open) {
        list->items[list->count - 1].between.to_ns = line->time_ns;
    }
    list->is_open = false;
    list->shown_ns = line->time_ns;
}

static void note_folded(void *context, const fold_t *fold)
{
    repetitions_t *list = context;

    list->items =
        memory_reserve(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (repetition_t){*fold, {list->shown_ns, UINT64_MAX}};
    list->is_open = true;
}

static repetitions_t list_repetitions(const timeline_request_t *request)
{
    repetitions_t list = {0};
    folder_t folder = {request->level, note_shown, note_folded, .context = &list};

    for (size_t i = 0; request->story != NULL && i < request->story->count; i++) {
        folder_add(&folder, &request->story->lines[i]);
    }
    folder_finish(&folder);
    return list;
}

/* The longest time without an edge, from one time to another. */
static window_t quietest(const times_t *edges, uint64_t from_ns, uint64_t to_ns)
{
    window_t best = {from_ns, from_ns};
    size_t index = times_first_after(edges, from_ns);

    for (uint64_t start = from_ns; start < to_ns; index++) {
        const uint64_t end =
            index < edges->count && edges->ns[index] < to_ns ? edges->ns[index] : to_ns;

        if (end - start > best.to_ns - best.from_ns) {
            best = (window_t){start, end};
        }
        start = end;
    }
    return best;
}

static uint64_t margin_in(window_t quiet)
{
    const uint64_t half = (quiet.to_ns - quiet.from_ns) / 2;

    return half < MARGIN_NS ? half : MARGIN_NS;
}

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

/* A repetition is cut out where the signals are most at rest, which may be some way into it. */
static window_t gap_of(const repetition_t *repetition, const times_t *edges, window_t window)
{
    const fold_t *fold = &repetition->fold;
    const window_t between = repetition->between;
    const uint64_t leeway_ns = earlier((fold->to_ns - fold->from_ns) / 2, LEEWAY_NS);
    const uint64_t from_ns = between.from_ns > window.from_ns ? between.from_ns : window.from_ns;
    const window_t before = quietest(edges, from_ns, fold->from_ns + leeway_ns);
    const window_t after =
        quietest(edges, fold->to_ns - leeway_ns, earlier(between.to_ns, window.to_ns));

    return (window_t){before.from_ns + margin_in(before), after.to_ns - margin_in(after)};
}

/* The lines that a gap hides. `next` is the first that no earlier gap has passed. */
static fold_t lines_in(const timeline_request_t *request, window_t gap, size_t *next)
{
    const story_t *story = request->story;
    fold_t fold = {gap.from_ns, .to_ns = gap.to_ns};

    for (; *next < story->count && story->lines[*next].time_ns < gap.to_ns; ++*next) {
        const story_line_t *line = &story->lines[*next];

        if (line->time_ns > gap.from_ns && story_line_is_at(line, request->level)) {
            fold.lines++;
            fold.tallies[line->voice.tally]++;
        }
    }
    return fold;
}

/* Stretches */

static void add_stretch(timeline_t *timeline, stretch_t stretch)
{
    timeline->stretches = memory_reserve(timeline->stretches, &timeline->capacity,
                                         timeline->count + 1, sizeof stretch);
    timeline->stretches[timeline->count++] = stretch;
}

/* Adds a span of time as one stretch, or as several if it is idle in places. */
static void add_span(timeline_t *timeline, stretch_t span, uint64_t longest_idle_ns)
{
    const times_t *edges = &timeline->edges;
    size_t index = times_first_after(edges, span.from_ns);

    for (uint64_t start = span.from_ns; start < span.to_ns; index++) {
        const uint64_t end =
            index < edges->count && edges->ns[index] < span.to_ns ? edges->ns[index] : span.to_ns;

        if (end - start > longest_idle_ns) {
            add_stretch(timeline, (stretch_t){span.from_ns, start + MARGIN_NS, span.skipped});
            span = (stretch_t){.from_ns = end - MARGIN_NS, .to_ns = span.to_ns};
        }
        start = end;
    }
    add_stretch(timeline, span);
}

timeline_t timeline_new(const timeline_request_t *request)
{
    const window_t window = request->window;
    const repetitions_t repetitions = list_repetitions(request);
    timeline_t timeline = {.edges = list_edges(request)};
    stretch_t span = {.from_ns = window.from_ns};
    size_t next_line = 0;

    for (size_t i = 0; i < repetitions.count; i++) {
        const repetition_t *repetition = &repetitions.items[i];
        const window_t gap = gap_of(repetition, &timeline.edges, window);

        if (repetition->fold.from_ns >= window.from_ns && repetition->fold.to_ns <= window.to_ns &&
            gap.from_ns >= span.from_ns && gap.to_ns >= gap.from_ns + SHORTEST_REPETITION_NS) {
            span.to_ns = gap.from_ns;
            add_span(&timeline, span, request->longest_idle_ns);
            span = (stretch_t){.from_ns = gap.to_ns, .skipped = lines_in(request, gap, &next_line)};
        }
    }
    span.to_ns = window.to_ns;
    add_span(&timeline, span, request->longest_idle_ns);
    free(repetitions.items);
    return timeline;
}

void timeline_free(timeline_t *timeline)
{
    free(timeline->edges.ns);
    free(timeline->stretches);
    *timeline = (timeline_t){0};
}

uint64_t timeline_shown_ns(const timeline_t *timeline)
{
    uint64_t ns = 0;

    for (size_t i = 0; i < timeline->count; i++) {
        ns += timeline->stretches[i].to_ns - timeline->stretches[i].from_ns;
    }
    return ns;
}

size_t timeline_find(const timeline_t *timeline, uint64_t time_ns)
{
    size_t index = 0;

    while (index < timeline->count && timeline->stretches[index].to_ns < time_ns) {
        index++;
    }
    return index < timeline->count && timeline->stretches[index].from_ns <= time_ns
               ? index
               : timeline->count;
}
