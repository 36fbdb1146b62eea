#include "runner/interval_watch.h"

#include <inttypes.h>
#include <stdlib.h>

#include "runner/meanings.h"
#include "support/memory.h"

typedef struct {
    const scenario_edge_t *edge;
    uint64_t level; /* as last seen; zero before power-on */
    uint32_t seen;
    uint64_t time_ns; /* of the latest that was seen */
} watched_edge_t;

typedef struct {
    const statement_t *statement;
    const statement_t *origin; /* from whose start the edges count; NULL: from power-on */
    watched_edge_t from;
    watched_edge_t to;
} watched_interval_t;

struct interval_watch {
    run_t *run;
    watched_interval_t *intervals; /* in the order of the file */
    size_t count;
    size_t capacity;
};

bool interval_watch_needs_every_tick(const scenario_t *scenario)
{
    for (size_t i = 0; i < scenario->statement_count; i++) {
        const statement_t *each = &scenario->statements[i];

        if (each->kind == STATEMENT_EXPECT_INTERVAL &&
            (each->interval.from.signal->kind == CHAN360_TIMER ||
             each->interval.to.signal->kind == CHAN360_TIMER)) {
            return true;
        }
    }
    return false;
}

static bool is_origin(statement_kind_t kind)
{
    return kind == STATEMENT_SIO || kind == STATEMENT_TIO || kind == STATEMENT_HIO ||
           kind == STATEMENT_TCH || kind == STATEMENT_STIDC || kind == STATEMENT_IPL;
}

static void add_interval(interval_watch_t *watch, const statement_t *statement,
                         const statement_t *origin)
{
    watch->intervals = memory_reserve(watch->intervals, &watch->capacity, watch->count + 1,
                                      sizeof *watch->intervals);
    watch->intervals[watch->count++] = (watched_interval_t){
        .statement = statement,
        .origin = origin,
        .from.edge = &statement->interval.from,
        .to.edge = &statement->interval.to,
    };
}

interval_watch_t *interval_watch_open(run_t *run)
{
    interval_watch_t *watch = memory_new(1, sizeof *watch);
    const statement_t *origin = NULL;

    watch->run = run;
    for (size_t i = 0; i < run->scenario->statement_count; i++) {
        const statement_t *each = &run->scenario->statements[i];

        if (is_origin(each->kind)) {
            origin = each;
        } else if (each->kind == STATEMENT_EXPECT_INTERVAL) {
            add_interval(watch, each, origin);
        }
    }
    return watch;
}

static bool has_come(const watched_edge_t *watched)
{
    return watched->seen == watched->edge->count;
}

/* Returns whether the signal has just taken the edge's level. */
static bool follow(watched_edge_t *watched, const void *state)
{
    const uint64_t was = watched->level;

    watched->level = chan360_signal_get(watched->edge->signal, state);
    return watched->level != was && watched->level == watched->edge->level;
}

static void count_edge(watched_edge_t *watched, const run_t *run)
{
    watched->seen++;
    watched->time_ns = bench_time_ns(run->bench);
}

/* By the line, as a scan runs on a copy of its statement. */
static bool has_begun(const run_t *run, const statement_t *origin)
{
    return origin == NULL || (run->statement != NULL && run->statement->line >= origin->line);
}

static void observe_interval(watched_interval_t *interval, const run_t *run)
{
    const void *state = bench_leading_state(run->bench, interval->statement->channel);
    const bool at_from = follow(&interval->from, state);
    const bool at_to = follow(&interval->to, state);
    bool is_first_edge = false;

    if (at_from && !has_come(&interval->from) && has_begun(run, interval->origin)) {
        count_edge(&interval->from, run);
        is_first_edge = interval->from.edge->signal == interval->to.edge->signal;
    }
    if (at_to && has_come(&interval->from) && !is_first_edge) {
        count_edge(&interval->to, run);
    }
}

void interval_watch_observe(interval_watch_t *watch)
{
    for (size_t i = 0; i < watch->count; i++) {
        if (!has_come(&watch->intervals[i].to)) {
            observe_interval(&watch->intervals[i], watch->run);
        }
    }
}

static bool lacks_first_edge(const watched_interval_t *interval, sim_error_t *text)
{
    const watched_edge_t *from = &interval->from;
    const statement_t *origin = interval->origin;

    error_set(text, "the first edge, %s, has not come: %" PRIu32 " of %" PRIu32 " seen since",
              meaning_of_edge(from->edge).text, from->seen, from->edge->count);
    if (origin == NULL) {
        return error_set(text, "%s power-on", text->text);
    }
    return error_set(text, "%s %s on line %u", text->text, meaning_of_statement(origin).text,
                     origin->line);
}

static bool lacks_second_edge(const watched_interval_t *interval, sim_error_t *text)
{
    const watched_edge_t *to = &interval->to;

    return error_set(text,
                     "the second edge, %s, has not come: %" PRIu32 " of %" PRIu32
                     " seen since the first, at %s",
                     meaning_of_edge(to->edge).text, to->seen, to->edge->count,
                     meaning_of_time(interval->from.time_ns).text);
}

static bool judge(const watched_interval_t *watched, run_t *run, sim_error_t *text)
{
    const scenario_interval_t *expected = &watched->statement->interval;
    const uint64_t ns = watched->to.time_ns - watched->from.time_ns;
    const phrase_t edges = meaning_of_interval(expected);
    const run_interval_t interval = {
        .channel = watched->statement->channel,
        .from_signal = expected->from.signal,
        .to_signal = expected->to.signal,
        .from_ns = watched->from.time_ns,
        .to_ns = watched->to.time_ns,
        .held = ns >= expected->least_ns && ns <= expected->most_ns,
    };
    char *message = memory_printf("%s: %s", edges.text, meaning_of_time(ns).text);

    run_announce(run, (run_event_t){.kind = EVENT_INTERVAL,
                                    .interval = &interval,
                                    .channel = interval.channel,
                                    .message = message});
    free(message);
    return interval.held || error_set(text, "expected %s to be %s, but it is %s", edges.text,
                                      meaning_of_bound(expected).text, meaning_of_time(ns).text);
}

bool interval_watch_check(const interval_watch_t *watch, sim_error_t *text)
{
    const watched_interval_t *interval = watch->intervals;

    while (interval->statement != watch->run->statement) {
        interval++;
    }
    if (!has_come(&interval->from)) {
        return lacks_first_edge(interval, text);
    }
    if (!has_come(&interval->to)) {
        return lacks_second_edge(interval, text);
    }
    return judge(interval, watch->run, text);
}

void interval_watch_close(interval_watch_t *watch)
{
    free(watch->intervals);
    free(watch);
}
