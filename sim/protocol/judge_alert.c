/* The rules of the I/O error alert (FIPS 60-2, 2.9.2). Its two deadlines are with the others. */
#include "protocol/judge.h"

#define ADDRESS_IN_LEAD_TIME (250 * WAVE_NS)

static void judge_rise(judge_t *judge)
{
    const interface_t *at = judge->at;

    if (!interface_is_up(at, OPERATIONAL_IN)) {
        judge_fault(judge, IF(70),
                    "disconnect in rose while operational in was down; that must be up");
    } else if (at->origin == ORIGIN_POLL && at->phase == PHASE_ADDRESS_DUE) {
        judge_fault(judge, IF(70),
                    "disconnect in rose in a poll before address in; it must wait until %s after "
                    "that, or for command out",
                    wave_time_text(ADDRESS_IN_LEAD_TIME).text);
    } else if (at->origin == ORIGIN_POLL && at->phase == PHASE_ADDRESS) {
        judge_wait(judge, IF(70), "disconnect in rose in a poll", "the unanswered address in",
                   at->now - at->tag.rose, ADDRESS_IN_LEAD_TIME);
    }
}

void judge_alert(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;

    if (edge.line == DISCONNECT_IN && edge.rises) {
        judge_rise(judge);
    } else if (!at->alerted) {
        return;
    } else if (edge.line == DISCONNECT_IN) {
        judge_fault(judge, IF(71),
                    "disconnect in fell unanswered; it must stay until operational out falls");
    } else if (edge.line == OPERATIONAL_OUT && !interface_is_up(at, SUPPRESS_OUT)) {
        judge_fault(judge, IF(72),
                    "a system reset answered disconnect in; it must be a selective reset, with "
                    "suppress out up");
    } else if (edge.line == SELECT_OUT && edge.rises) {
        judge_fault(
            judge, IF(72),
            "select out rose with disconnect in unanswered; a selective reset must come first");
    }
}
