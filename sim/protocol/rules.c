#include "protocol/rules.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    DECIMAL = 10,
};

typedef enum {
    CHANNEL,
    UNIT,
    BOTH,
} party_t;

typedef enum {
    INTERLOCK,
    LIMIT, /* on a time or a value */
    WARNING,
    AT_THE_UNIT,
} class_t;

/* A line_set_t, and above it what else a rule may need. */
typedef uint64_t needs_t;

#define BEYOND(number) ((needs_t)1 << (LINE_COUNT + (number)))

/* All eight bits of a bus, and not just some. */
#define BYTE_OUT (BEYOND(0) | LINE(BUS_OUT))
#define BYTE_IN  (BEYOND(1) | LINE(BUS_IN))
#define NINE_OUT (BYTE_OUT | LINE(BUS_OUT_PARITY))
#define NINE_IN  (BYTE_IN | LINE(BUS_IN_PARITY))

/* With only one of data in and data out, transfers are known to be missed. */
#define ALL_DATA_TAGS BEYOND(2)

#define BASIC_IN      BASIC(IN_TAGS)
#define BASIC_ANSWERS BASIC(ANSWER_TAGS)
#define MARKS_OUT     (LINE(MARK_0_OUT) | LINE(MARK_1_OUT) | LINE(MARK_OUT_PARITY))
#define MARKS_IN      (LINE(MARK_0_IN) | LINE(MARK_1_IN) | LINE(MARK_IN_PARITY))
#define SELECTION     (LINE(ADDRESS_OUT) | LINE(SELECT_OUT) | LINE(OPERATIONAL_IN))
#define HANDSHAKE     (BASIC_IN | BASIC_ANSWERS)
#define SEQUENCES     (SELECTION | HANDSHAKE)
#define FAST          (SEQUENCES | HIGH_SPEED_LINES)
#define RESETS        (LINE(OPERATIONAL_OUT) | LINE(SUPPRESS_OUT))

static const struct {
    party_t party;
    class_t class;
    needs_t needs; /* without these it could raise false alarms */
    needs_t uses;  /* without these it could miss faults */
} RULES[RULE_LIMIT] = {
    [1] = {CHANNEL, INTERLOCK, BASIC_ANSWERS | LINE(OPERATIONAL_IN), BASIC(OUT_TAGS)},
    [2] = {UNIT, INTERLOCK, BASIC_IN, 0},
    [3] = {UNIT, INTERLOCK, SEQUENCES, 0},
    [4] = {UNIT, INTERLOCK, SEQUENCES, 0},
    [5] = {CHANNEL, INTERLOCK, HANDSHAKE | ALL_DATA_TAGS, LINE(OPERATIONAL_IN)},
    [6] = {CHANNEL, INTERLOCK, HANDSHAKE, 0},
    [7] = {UNIT, INTERLOCK, SELECTION | BASIC_IN, 0},
    [8] = {UNIT, LIMIT, SELECTION | BASIC_IN | LINE(BUS_IN), NINE_IN},
    [9] = {CHANNEL, INTERLOCK, SELECTION, LINE(SELECT_IN) | LINE(STATUS_IN)},
    [10] = {CHANNEL, LIMIT, SELECTION, NINE_OUT | LINE(OPERATIONAL_OUT)},
    [11] = {CHANNEL, LIMIT, SELECTION, 0},
    [12] = {CHANNEL, LIMIT, LINE(ADDRESS_OUT) | LINE(SELECT_OUT), 0},
    [13] = {CHANNEL, INTERLOCK, SELECTION | LINE(SELECT_IN) | LINE(STATUS_IN), 0},
    [14] = {CHANNEL, LIMIT, SELECTION | LINE(SELECT_IN) | LINE(STATUS_IN) | LINE(BUS_OUT),
            NINE_OUT},
    [15] = {CHANNEL, INTERLOCK, LINE(SELECT_OUT) | LINE(OPERATIONAL_IN), LINE(SELECT_IN)},
    [16] = {CHANNEL, INTERLOCK, SELECTION | BASIC_IN | LINE(SELECT_IN), 0},
    [17] = {CHANNEL, LIMIT, LINE(HOLD_OUT), 0},
    [18] = {CHANNEL, INTERLOCK, SELECTION | LINE(STATUS_IN), 0},
    [19] = {CHANNEL, LIMIT, SEQUENCES, NINE_IN},
    [20] = {UNIT, INTERLOCK, SELECTION, LINE(SELECT_IN) | LINE(STATUS_IN)},
    [21] = {UNIT, INTERLOCK, LINE(SELECT_OUT) | LINE(OPERATIONAL_IN), 0},
    [22] = {UNIT, INTERLOCK, SEQUENCES, 0},
    [23] = {UNIT, LIMIT, LINE(OPERATIONAL_IN) | BASIC_IN, NINE_IN},
    [24] = {UNIT, INTERLOCK, SEQUENCES, 0},
    [25] = {UNIT, INTERLOCK, SELECTION | LINE(STATUS_IN), 0},
    [26] = {UNIT, INTERLOCK, SEQUENCES | LINE(SUPPRESS_OUT) | BYTE_OUT | BYTE_IN, 0},
    [27] = {UNIT, AT_THE_UNIT, 0, 0},
    [28] = {UNIT, LIMIT, SEQUENCES, 0},
    [29] = {UNIT, WARNING, SEQUENCES | ALL_DATA_TAGS | LINE(SUPPRESS_OUT), 0},
    [30] = {UNIT, AT_THE_UNIT, 0, 0},
    [31] = {UNIT, AT_THE_UNIT, 0, 0},
    [32] = {UNIT, LIMIT, SEQUENCES | LINE(SUPPRESS_OUT) | BYTE_IN, 0},
    [33] = {CHANNEL, LIMIT, SEQUENCES | NINE_OUT, 0},
    [34] = {UNIT, LIMIT, SEQUENCES | NINE_IN, BYTE_OUT},
    [35] = {CHANNEL, LIMIT, SEQUENCES | LINE(BUS_OUT), NINE_OUT},
    [36] = {CHANNEL, LIMIT, SEQUENCES | LINE(BUS_OUT), NINE_OUT},
    [37] = {UNIT, LIMIT, SEQUENCES | LINE(BUS_IN), NINE_IN | BYTE_OUT},
    [38] = {CHANNEL, LIMIT, SEQUENCES | LINE(BUS_OUT), BYTE_OUT},
    [39] = {CHANNEL, WARNING, SEQUENCES, BYTE_OUT},
    [40] = {UNIT, LIMIT, SEQUENCES | LINE(BUS_OUT) | LINE(BUS_IN), BYTE_OUT | BYTE_IN},
    [41] = {UNIT, LIMIT, SEQUENCES | NINE_OUT, BYTE_IN},
    [42] = {UNIT, INTERLOCK, SEQUENCES | BYTE_IN, BYTE_OUT},
    [43] = {UNIT, INTERLOCK, SEQUENCES, BYTE_IN},
    [44] = {UNIT, AT_THE_UNIT, 0, 0},
    [45] = {CHANNEL, INTERLOCK, SEQUENCES, 0},
    [46] = {UNIT, INTERLOCK, SEQUENCES, 0},
    [47] = {CHANNEL, LIMIT, SEQUENCES | LINE(BUS_OUT) | BYTE_IN, BYTE_OUT},
    [48] = {UNIT, WARNING, SEQUENCES | BYTE_IN, 0},
    [49] = {UNIT, LIMIT, SEQUENCES | BYTE_IN, 0},
    [50] = {UNIT, WARNING, SELECTION | LINE(STATUS_IN) | BYTE_IN, 0},
    [51] = {UNIT, LIMIT, SEQUENCES | BYTE_IN, BYTE_OUT},
    [52] = {UNIT, LIMIT, SEQUENCES | ALL_DATA_TAGS | BYTE_OUT, BYTE_IN},
    [53] = {CHANNEL, LIMIT, HANDSHAKE | LINE(SUPPRESS_OUT), 0},
    [54] = {CHANNEL, INTERLOCK, SEQUENCES | LINE(SUPPRESS_OUT) | BYTE_IN, BYTE_OUT},
    [55] = {CHANNEL, INTERLOCK, SEQUENCES | LINE(SUPPRESS_OUT) | BYTE_IN, 0},
    [56] = {CHANNEL, INTERLOCK, SELECTION, 0},
    [57] = {UNIT, LIMIT, SELECTION, 0},
    [58] = {CHANNEL, WARNING, SEQUENCES, 0},
    [59] = {UNIT, LIMIT, LINE(OPERATIONAL_OUT) | LINE(OPERATIONAL_IN),
            BASIC_IN | LINE(SELECT_IN) | LINE(REQUEST_IN) | NINE_IN},
    [60] = {CHANNEL, LIMIT, RESETS, 0},
    [61] = {CHANNEL, LIMIT, RESETS, LINE(OPERATIONAL_IN)},
    [62] = {CHANNEL, LIMIT, RESETS, 0},
    [63] = {CHANNEL, AT_THE_UNIT, 0, 0},
    [64] = {CHANNEL, LIMIT, LINE(CLOCK_OUT), 0},
    [65] = {UNIT, AT_THE_UNIT, 0, 0},
    [66] = {CHANNEL, LIMIT, SEQUENCES | MARKS_OUT, MARKS_IN | LINE(SELECT_IN)},
    [67] = {UNIT, LIMIT, SEQUENCES | MARKS_IN, BYTE_OUT},
    [68] = {UNIT, LIMIT, SEQUENCES | MARKS_IN, BYTE_OUT | BYTE_IN},
    [69] = {BOTH, LIMIT, SEQUENCES | MARKS_IN, MARKS_OUT | BYTE_OUT | BYTE_IN},
    [70] = {UNIT, LIMIT, SEQUENCES | LINE(DISCONNECT_IN), 0},
    [71] = {UNIT, LIMIT, LINE(DISCONNECT_IN) | LINE(OPERATIONAL_OUT), LINE(OPERATIONAL_IN)},
    [72] = {CHANNEL, LIMIT, LINE(DISCONNECT_IN) | RESETS, SELECTION},
    [73] = {UNIT, LIMIT, SEQUENCES | LINE(MARK_0_IN) | BYTE_IN, LINE(SUPPRESS_OUT)},
    [74] = {CHANNEL, LIMIT, SEQUENCES | LINE(MARK_0_IN) | LINE(SUPPRESS_OUT) | BYTE_OUT | BYTE_IN,
            0},
    [75] = {UNIT, INTERLOCK, FAST, 0},
    [76] = {CHANNEL, INTERLOCK, FAST, 0},
    [77] = {UNIT, INTERLOCK, FAST, BYTE_OUT},
    [78] = {UNIT, LIMIT, FAST, 0},
    [79] = {UNIT, LIMIT, FAST | LINE(BUS_IN), NINE_IN | BYTE_OUT},
    [80] = {CHANNEL, LIMIT, FAST, 0},
    [81] = {CHANNEL, LIMIT, FAST | LINE(BUS_OUT), NINE_OUT},
    [82] = {CHANNEL, LIMIT, FAST, 0},
    [83] = {CHANNEL, INTERLOCK, FAST, BYTE_OUT | BYTE_IN},
    [84] = {CHANNEL, INTERLOCK, FAST, RESETS},
    [85] = {UNIT, WARNING, FAST | BYTE_IN, 0},
    [86] = {UNIT, AT_THE_UNIT, 0, 0},
};

rule_id_t rule_id(rule_t rule)
{
    rule_id_t id;

    (void)snprintf(id.text, sizeof id.text, "IF-%02u", rule);
    return id;
}

bool rule_parse(const char *text, rule_t *rule, sim_error_t *error)
{
    const char *digits = text;
    char *end = NULL;

    if (strncasecmp(digits, "IF", strlen("IF")) == 0) {
        digits += strlen("IF");
        digits += *digits == '-' ? 1 : 0;
    }

    const unsigned long number = strtoul(digits, &end, DECIMAL);
    if (!isdigit((unsigned char)*digits) || *end != '\0' || number < FIRST_RULE ||
        number >= RULE_LIMIT) {
        return error_set(error, "'%s' is not a rule: they are %s to %s", text,
                         rule_id(FIRST_RULE).text, rule_id(RULE_LIMIT - 1).text);
    }
    *rule = (rule_t)number;
    return true;
}

const char *rule_party(rule_t rule)
{
    static const char *const PARTIES[] = {[CHANNEL] = "channel", [UNIT] = "unit", [BOTH] = "both"};

    return PARTIES[RULES[rule].party];
}

bool rule_is_warning(rule_t rule)
{
    return RULES[rule].class == WARNING;
}

bool rule_is_interlock(rule_t rule)
{
    return RULES[rule].class == INTERLOCK;
}

static needs_t needs_met(probes_t probes)
{
    const line_set_t data_tags = probes.control & HIGH_SPEED_LINES;
    needs_t present = probes_lines(probes);

    present |= (probes.out & BUS_BYTE) == BUS_BYTE ? BYTE_OUT : 0;
    present |= (probes.in & BUS_BYTE) == BUS_BYTE ? BYTE_IN : 0;
    present |= data_tags == 0 || data_tags == HIGH_SPEED_LINES ? ALL_DATA_TAGS : 0;
    return present;
}

static rule_reach_t reach_with(rule_t rule, needs_t present)
{
    if (RULES[rule].class == AT_THE_UNIT) {
        return RULE_BEYOND_CONNECTOR;
    }
    if ((RULES[rule].needs & ~present) != 0) {
        return RULE_LACKS_LINES;
    }
    return (RULES[rule].uses & ~present) != 0 ? RULE_JUDGED_IN_PART : RULE_JUDGED;
}

rule_reach_t rule_reach(rule_t rule, probes_t probes)
{
    return reach_with(rule, needs_met(probes));
}

rule_set_t rules_judged(probes_t probes)
{
    const needs_t present = needs_met(probes);
    rule_set_t rules = {{false}};

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        rules.has[rule] = reach_with(rule, present) <= RULE_JUDGED_IN_PART;
    }
    return rules;
}

bool rules_can_be_judged(probes_t probes)
{
    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (rule_reach(rule, probes) <= RULE_JUDGED_IN_PART) {
            return true;
        }
    }
    return false;
}
