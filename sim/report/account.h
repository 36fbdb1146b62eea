/* Runs a scenario while following one channel, and gives an account of it: the narration as it
 * goes, where the time went, and all that a drawing needs. */
#ifndef SIM_REPORT_ACCOUNT_H
#define SIM_REPORT_ACCOUNT_H

#include "report/guide.h"
#include "report/storage_log.h"
#include "report/trace.h"
#include "runner/runner.h"

enum {
    /* A drawing ends early when it has so many changes of signals and storage. */
    ACCOUNT_MOST_CHANGES = 4000000,
};

/* Both ends are included. */
typedef struct {
    uint64_t from_ns;
    uint64_t to_ns;
} window_t;

typedef struct {
    run_options_t run; /* without a listener or an observer */
    uint8_t channel;   /* which the scenario declares */
    window_t window;
    story_listener_t *listener; /* hears every line in the window; may be NULL */
    void *context;

    /* What to keep for drawings. With none, only the budget is kept. */
    const chan360_signal_t *const *signals;
    size_t signal_count;
    bool keeps_inferred; /* also what the guide works out for its picture */
} account_request_t;

typedef struct {
    const scenario_t *scenario;
    const guide_t *guide;
    uint8_t channel;
    run_result_t result;
    uint64_t ccws;   /* that the channel took up in the whole run */
    bool has_window; /* false: the run ended before it */
    window_t window; /* as far as the run reached */
    budget_t budget; /* of that window */

    /* The rest is for drawings. */
    uint64_t drawn_to_ns; /* the window's end, unless there were too many changes */
    telling_t telling;
    trace_t trace;
    storage_log_t storage;
} account_t;

/* The scenario must outlive the account. Free the account whatever the result. */
void account_run(account_t *account, const scenario_t *scenario, const account_request_t *request);
void account_free(account_t *account);

/* Runs the scenario to find when the work on one CCW begins and that on another ends. They are
 * counted from 1, as the channel takes them up. */
bool account_find_ccws(const scenario_t *scenario, const account_request_t *request, uint64_t first,
                       uint64_t last, window_t *window, sim_error_t *error);

/* What every drawing must say if the timers were shortened; otherwise NULL. */
const char *account_timer_note(const account_t *account);

#endif
