#include "report/account.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "chan360/timer.h"
#include "report/event_story.h"
#include "report/interface_story.h"
#include "report/words.h"
#include "support/memory.h"

typedef struct {
    account_t *account;
    const account_request_t *request;
    teller_t teller;
    interface_story_t interfaces[CHAN360_MAX_INTERFACES];
    void *guides_memory;
    void *before; /* the channel's state when it was last seen */
    bool has_before;
    const chan360_storage_t *storage;
    bool is_full;

    /* For account_find_ccws(). */
    uint64_t first_ccw;
    uint64_t last_ccw;
    window_t ccw_window;
} follower_t;

static bool is_in(window_t window, uint64_t time_ns)
{
    return time_ns >= window.from_ns && time_ns <= window.to_ns;
}

static void move_teller(follower_t *follower, uint64_t time_ns)
{
    const account_request_t *request = follower->request;
    const bool in_window = is_in(request->window, time_ns);
    const bool draws = in_window && request->signal_count != 0 && !follower->is_full;

    follower->teller.time_ns = time_ns;
    follower->teller.listener = in_window ? request->listener : NULL;
    follower->teller.kept = draws ? &follower->account->telling : NULL;
}

static void keep_signals(follower_t *follower, const void *state, uint64_t time_ns)
{
    account_t *account = follower->account;

    if (follower->request->signal_count != 0 && !follower->is_full) {
        bus_uses_t uses[CHAN360_MAX_INTERFACES];

        for (size_t i = 0; i < CHAN360_MAX_INTERFACES; i++) {
            uses[i] = follower->interfaces[i].uses;
        }
        trace_observe(&account->trace, time_ns, state, uses);
        account->drawn_to_ns = time_ns;
    }
}

/* The state that was last seen has held until now, through any ticks that were skipped. */
static void pass_time(follower_t *follower, uint64_t now_ns)
{
    account_t *account = follower->account;
    const chan360_ports_t *ports = follower->before;
    const window_t window = follower->request->window;
    const uint64_t then_ns = follower->teller.time_ns;
    const uint64_t from_ns = then_ns > window.from_ns ? then_ns : window.from_ns;
    const uint64_t to_ns = now_ns < window.to_ns ? now_ns : window.to_ns;

    if (from_ns >= to_ns) {
        return;
    }
    if (!account->has_window) {
        account->has_window = true;
        account->window.from_ns = from_ns;
        keep_signals(follower, follower->before, from_ns);
    }
    if (to_ns < now_ns) {
        keep_signals(follower, follower->before, to_ns);
    }
    account->window.to_ns = to_ns;
    account->budget.ns[account->guide->activity(follower->before)] += to_ns - from_ns;
    if (ports->out.data_flow.borrowed) {
        account->budget.borrowed_ns += to_ns - from_ns;
    }
}

static void keep_storage(follower_t *follower, writer_t writer)
{
    if (follower->teller.kept != NULL) {
        storage_log_observe(&follower->account->storage, follower->storage,
                            follower->teller.time_ns, writer);
    }
}

static void expect_stores(follower_t *follower, const bench_t *bench)
{
    const chan360_system_t *system = bench_system(bench);

    for (uint8_t i = 0; i < system->channel_count; i++) {
        const chan360_ports_t *ports = bench_leading_state(bench, system->numbers[i]);

        if (ports->out.bcu.store) {
            storage_log_expect(&follower->account->storage, i,
                               ports->out.bcu.sab * CHAN360_DOUBLEWORD);
        }
    }
}

static void narrate(follower_t *follower, const void *state)
{
    teller_t *teller = &follower->teller;
    const uint64_t ccws_before = teller->ccws;

    follower->account->guide->narrate(teller, follower->guides_memory, follower->before, state);
    for (size_t i = 0; i < follower->account->guide->kind->interface_count; i++) {
        interface_story_follow(&follower->interfaces[i], teller, follower->before, state);
    }
    if (teller->ccws != ccws_before && teller->ccws == follower->first_ccw) {
        follower->ccw_window.from_ns = teller->ccw_ns;
    } else if (teller->ccws != ccws_before && ccws_before == follower->last_ccw) {
        follower->ccw_window.to_ns = teller->ccw_ns - CHAN360_TICK_NS;
    }
}

static void count_byte(budget_t *budget, const interface_story_t *interface)
{
    if (interface->bytes_passed != 0) {
        budget->gaps += interface->gap_ns != 0 ? interface->bytes_passed : 0;
        budget->gaps_ns += interface->gap_ns;
        budget->bytes += interface->bytes_passed;
    }
}

static void observe(void *context, const bench_t *bench)
{
    follower_t *follower = context;
    account_t *account = follower->account;
    const void *state = bench_leading_state(bench, account->channel);
    const uint64_t now_ns = bench_time_ns(bench);

    follower->storage = &bench_system(bench)->storage;
    if (follower->has_before) {
        pass_time(follower, now_ns);
    }
    move_teller(follower, now_ns);
    if (follower->has_before) {
        narrate(follower, state);
    }
    if (is_in(follower->request->window, now_ns)) {
        account->window =
            (window_t){account->has_window ? account->window.from_ns : now_ns, now_ns};
        account->has_window = true;
        for (size_t i = 0; i < account->guide->kind->interface_count; i++) {
            count_byte(&account->budget, &follower->interfaces[i]);
        }
        keep_signals(follower, state, now_ns);
        keep_storage(follower, WRITER_CHANNEL);
        follower->is_full = account->trace.changes + account->storage.count >= ACCOUNT_MOST_CHANGES;
    }
    expect_stores(follower, bench);
    memcpy(follower->before, state, account->guide->kind->state_size);
    follower->has_before = true;
}

static void hear_statement(void *context, const statement_t *statement)
{
    follower_t *follower = context;

    keep_storage(follower, WRITER_SCENARIO);
    tell_statement(&follower->teller, statement);
}

/* As the scenario has it, but with the signal's label. */
static phrase_t edge_words(const guide_t *guide, const scenario_edge_t *edge)
{
    return words("%s%s", guide_label(guide, edge->signal),
                 meaning_of_edge(edge).text + strlen(edge->signal->name));
}

/* It is measured when its line is reached, which may be long after the window. */
static void keep_interval(account_t *account, const run_event_t *event)
{
    const scenario_interval_t *asked = &event->statement->interval;
    const measure_t measure = {event->interval->from_ns, event->interval->to_ns,
                               .is_expected = true};
    const phrase_t name = words("%s to %s", edge_words(account->guide, &asked->from).text,
                                edge_words(account->guide, &asked->to).text);

    telling_add_measure(&account->telling, measure, name.text);
}

static void hear_event(void *context, const run_event_t *event)
{
    follower_t *follower = context;
    const uint64_t seen_ns = follower->teller.time_ns;

    if (event->kind == EVENT_INTERVAL && event->interval->channel == follower->account->channel) {
        keep_interval(follower->account, event);
    }

    /* The runner's own watchers see a tick before this one does. */
    move_teller(follower, event->time_ns);
    tell_event(&follower->teller, event);
    move_teller(follower, seen_ns);
}

static void add_tracks(const follower_t *follower)
{
    const account_request_t *request = follower->request;
    trace_t *trace = &follower->account->trace;
    const chan360_signal_t *inferred = follower->account->guide->inferred;

    for (size_t i = 0; i < request->signal_count; i++) {
        trace_add(trace, request->signals[i], NULL);
    }
    for (; request->keeps_inferred && inferred != NULL && inferred->name != NULL; inferred++) {
        trace_add(trace, inferred, follower->guides_memory);
    }
}

static void follow_run(follower_t *follower, const scenario_t *scenario)
{
    const account_request_t *request = follower->request;
    const chan360_channel_kind_t *kind =
        chan360_find_kind(scenario->channels[request->channel].model);
    account_t *account = follower->account;
    run_options_t options = request->run;

    *account = (account_t){
        .scenario = scenario,
        .guide = guide_of(kind),
        .channel = request->channel,
        .trace.kind = kind,
    };
    for (uint8_t i = 0; i < kind->interface_count; i++) {
        follower->interfaces[i] = (interface_story_t){.guide = account->guide, .number = i};
    }
    follower->teller.channel = request->channel;
    follower->teller.context = request->context;
    follower->guides_memory = memory_new(1, account->guide->memory_size);
    follower->before = memory_new(1, kind->state_size);
    add_tracks(follower);
    options.bench.observer = observe;
    options.bench.observer_context = follower;
    options.listener = hear_event;
    options.begins = hear_statement;
    options.context = follower;

    account->result = runner_run(scenario, &options);
    account->ccws = follower->teller.ccws;
    free(follower->guides_memory);
    free(follower->before);
}

void account_run(account_t *account, const scenario_t *scenario, const account_request_t *request)
{
    follower_t follower = {.account = account, .request = request, .last_ccw = UINT64_MAX};

    follow_run(&follower, scenario);
}

void account_free(account_t *account)
{
    telling_free(&account->telling);
    trace_free(&account->trace);
    storage_log_free(&account->storage);
}

bool account_find_ccws(const scenario_t *scenario, const account_request_t *request, uint64_t first,
                       uint64_t last, window_t *window, sim_error_t *error)
{
    account_request_t silent = {.run = request->run, .channel = request->channel};
    account_t account;
    follower_t follower = {
        .account = &account,
        .request = &silent,
        .first_ccw = first,
        .last_ccw = last,
        .ccw_window.to_ns = UINT64_MAX,
    };

    silent.run.writes_nothing = true;
    follow_run(&follower, scenario);
    account_free(&account);
    *window = follower.ccw_window;
    if (account.result.outcome == RUN_ERROR) {
        *error = account.result.cause;
        return false;
    }
    return account.ccws >= first ||
           error_set(error, "%s: there is no CCW %" PRIu64 ": channel %X takes up %s",
                     scenario->path, first, request->channel,
                     words_count(account.ccws, "CCW").text);
}

const char *account_timer_note(const account_t *account)
{
    if (account->scenario->channels[account->channel].jumpers.real_timers) {
        return NULL;
    }
    return account->guide->timer_note;
}
