/* The rules of the interface, IF-01 to IF-65, and of its optional features, IF-66 to IF-86.
 * docs/waveforms.md states each. An ID is never given another meaning. */
#ifndef SIM_PROTOCOL_RULES_H
#define SIM_PROTOCOL_RULES_H

#include "protocol/lines.h"
#include "support/error.h"

/* The number in a rule's ID. */
typedef unsigned rule_t;

#define IF(number) ((rule_t)(number))

enum {
    FIRST_RULE = 1,
    RULE_LIMIT = 87, /* one more than the last */
};

typedef struct {
    bool has[RULE_LIMIT];
} rule_set_t;

typedef enum {
    RULE_JUDGED,
    RULE_JUDGED_IN_PART,
    RULE_LACKS_LINES,
    RULE_BEYOND_CONNECTOR, /* it needs knowledge of the unit, or a probe on it */
} rule_reach_t;

typedef struct {
    char text[sizeof "IF-4294967295"];
} rule_id_t;

rule_id_t rule_id(rule_t rule);

/* "IF-12", "if12" or "12". */
bool rule_parse(const char *text, rule_t *rule, sim_error_t *error);

/* "channel", "unit" or "both": whose duty it is. */
const char *rule_party(rule_t rule);

bool rule_is_warning(rule_t rule);

/* Whether it is an interlock, which lapses once a deadline has been missed. */
bool rule_is_interlock(rule_t rule);

rule_reach_t rule_reach(rule_t rule, probes_t probes);

/* The rules that these probes let be judged, at least in part. */
rule_set_t rules_judged(probes_t probes);

/* Whether any rule can, at least in part. */
bool rules_can_be_judged(probes_t probes);

#endif
