/* Tells what the scenario has the CPU do, and what comes of it. */
#ifndef SIM_REPORT_EVENT_STORY_H
#define SIM_REPORT_EVENT_STORY_H

#include "report/teller.h"
#include "runner/runner.h"

void tell_statement(teller_t *teller, const statement_t *statement);
void tell_event(teller_t *teller, const run_event_t *event);

#endif
