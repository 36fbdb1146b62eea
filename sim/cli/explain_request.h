/* What the arguments of `chan360 explain` ask for. */
#ifndef SIM_CLI_EXPLAIN_REQUEST_H
#define SIM_CLI_EXPLAIN_REQUEST_H

#include "cli/sweep.h"
#include "report/account.h"

typedef enum {
    EXPLAIN_LEVEL,
    EXPLAIN_FROM,
    EXPLAIN_TO,
    EXPLAIN_CCW,
    EXPLAIN_UNFOLD,
    EXPLAIN_CHANNEL,
    EXPLAIN_HTML,
    EXPLAIN_SVG,
    EXPLAIN_WAVEDROM,
    EXPLAIN_SIGNALS,
    EXPLAIN_SET,
    EXPLAIN_ENGINE,
    EXPLAIN_OUT,
    EXPLAIN_OPTION_COUNT
} explain_option_t;

extern const option_t EXPLAIN_OPTIONS[EXPLAIN_OPTION_COUNT];

typedef struct {
    const chan360_signal_t **items;
    size_t count;
    size_t capacity;
} signal_list_t;

typedef struct {
    const arguments_t *arguments;
    sweep_t sweep;
    level_t level;
    bool unfolded;
    uint64_t first_ccw; /* 0: the window is one of time */
    uint64_t last_ccw;
    account_request_t account;

    signal_list_t rows;   /* from --signals */
    signal_list_t traced; /* all that the drawings need */
} explain_request_t;

/* Reads what does not depend on the scenario. Free the request whatever the outcome. */
bool explain_request_read(explain_request_t *request, const arguments_t *arguments,
                          sim_error_t *error);

/* Reads the rest: the channel, the signals and the paths of the drawings. */
bool explain_request_fit(explain_request_t *request, const scenario_t *scenario,
                         sim_error_t *error);

void explain_request_free(explain_request_t *request);

#endif
