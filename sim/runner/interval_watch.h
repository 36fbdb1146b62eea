/* Looks out for the two edges of each `expect interval`, and judges the time between them. */
#ifndef SIM_RUNNER_INTERVAL_WATCH_H
#define SIM_RUNNER_INTERVAL_WATCH_H

#include "runner/run.h"

/* Whether an edge is one of a timer, whose count passes its values in skipped ticks too. */
bool interval_watch_needs_every_tick(const scenario_t *scenario);

interval_watch_t *interval_watch_open(run_t *run);

/* Must be called in every tick in which more than a timer changes, or else in every tick. */
void interval_watch_observe(interval_watch_t *watch);

/* Whether the current statement holds, and otherwise how it fails. If both of its edges have come,
 * the interval is announced. */
bool interval_watch_check(const interval_watch_t *watch, sim_error_t *text);

void interval_watch_close(interval_watch_t *watch);

#endif
