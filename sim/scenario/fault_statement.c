/* fault. */
#include "scenario/statements.h"
#include "support/quantity.h"

/* The most that a timer holds at the shortest tick is 42 s. */
static const uint64_t LONGEST_NS = UINT64_C(40000) * QUANTITY_NS_PER_MS;

static const char *const KINDS[] = {
    [CHAN360_FAULT_BUS_IN_PARITY] = "bus_in_parity",
    [CHAN360_FAULT_BUS_OUT_PARITY] = "bus_out_parity",
    [CHAN360_FAULT_UABO_PARITY] = "uabo_parity",
    [CHAN360_FAULT_ADDRESS] = "address",
    [CHAN360_FAULT_STUCK] = "stuck",
    [CHAN360_FAULT_WITHDRAWN] = "withdrawn",
    [CHAN360_FAULT_DISCONNECT_IN] = "disconnect_in",
    NULL,
};

static const char *const LINES[] = {
    [CHAN360_OPERATIONAL_IN] = "operational_in",
    [CHAN360_SELECT_IN] = "select_in",
    [CHAN360_ADDRESS_IN] = "address_in",
    [CHAN360_STATUS_IN] = "status_in",
    [CHAN360_SERVICE_IN] = "service_in",
    [CHAN360_REQUEST_IN] = "request_in",
    NULL,
};

/* From CHAN360_AT_INSTRUCTION on. */
static const char *const MOMENTS[] = {
    "instruction", "selection", "address", "command", "status", "byte", NULL,
};

static void parse_interface(parser_t *parser, chan360_fault_plan_t *plan)
{
    static const char *const NAMES[CHAN360_MAX_INTERFACES] = {"bus", "bus1", "bus2", "bus3",
                                                              "bus4"};

    for (uint8_t interface = 0; interface < (uint8_t)CHAN360_MAX_INTERFACES; interface++) {
        if (parser_accept(parser, NAMES[interface])) {
            plan->interface = interface;
            return;
        }
    }
}

static bool parse_kind(parser_t *parser, chan360_fault_plan_t *plan)
{
    unsigned choice = 0;

    if (!parser_choice(parser, "KIND", KINDS, &choice)) {
        return false;
    }
    plan->kind = (chan360_fault_kind_t)choice;
    if (plan->kind == CHAN360_FAULT_ADDRESS) {
        return parser_byte(parser, "UNIT", UINT8_MAX, &plan->address);
    }
    if (plan->kind != CHAN360_FAULT_STUCK && plan->kind != CHAN360_FAULT_WITHDRAWN) {
        return true;
    }
    if (!parser_choice(parser, "LINE", LINES, &choice)) {
        return false;
    }
    plan->line = (chan360_in_line_t)choice;
    return true;
}

static bool parse_moment(parser_t *parser, chan360_fault_plan_t *plan)
{
    unsigned choice = 0;
    uint64_t number = 0;

    if (!parser_choice(parser, "MOMENT", MOMENTS, &choice)) {
        return false;
    }
    plan->moment = (chan360_moment_t)(CHAN360_AT_INSTRUCTION + choice);
    if (parser_peek(parser) == NULL || !number_parse(parser_peek(parser), &number)) {
        return true;
    }
    if (!parser_number(parser, "COUNT", UINT32_MAX, &plan->occurrence)) {
        return false;
    }
    return plan->occurrence != 0 || error_set(parser->error, "COUNT is 0, but the first is 1");
}

static bool parse_span(parser_t *parser, uint64_t *ns)
{
    if (!parser_time(parser, ns)) {
        return false;
    }
    return (*ns != 0 && *ns <= LONGEST_NS) ||
           error_set(parser->error, "a fault's TIME must be from 1 ns to 40 s");
}

/* A bad byte that lasts only as long as its moment must be on the bus then. */
static bool check_has_effect(parser_t *parser, const chan360_fault_plan_t *plan)
{
    static const struct {
        chan360_moment_t first;
        chan360_moment_t last;
    } SPANS[] = {
        [CHAN360_FAULT_BUS_IN_PARITY] = {CHAN360_AT_ADDRESS, CHAN360_AT_BYTE},
        [CHAN360_FAULT_BUS_OUT_PARITY] = {CHAN360_AT_SELECTION, CHAN360_AT_BYTE},
        [CHAN360_FAULT_UABO_PARITY] = {CHAN360_AT_INSTRUCTION, CHAN360_AT_INSTRUCTION},
        [CHAN360_FAULT_ADDRESS] = {CHAN360_AT_ADDRESS, CHAN360_AT_ADDRESS},
    };

    if (plan->kind >= CHAN360_FAULT_STUCK || plan->moment == CHAN360_AT_ONCE ||
        plan->duration_ns != 0) {
        return true;
    }

    const char *moment = MOMENTS[plan->moment - CHAN360_AT_INSTRUCTION];
    if (plan->delay_ns != 0) {
        return error_set(
            parser->error,
            "this fault ends with its %s, which may be before it begins; add: for TIME", moment);
    }
    return (plan->moment >= SPANS[plan->kind].first && plan->moment <= SPANS[plan->kind].last) ||
           error_set(parser->error, "%s has nothing to spoil at %s; write: at %s, or add: for TIME",
                     KINDS[plan->kind], moment,
                     MOMENTS[SPANS[plan->kind].first - CHAN360_AT_INSTRUCTION]);
}

static bool check_interface(parser_t *parser, const scenario_channel_t *channel,
                            const chan360_fault_plan_t *plan)
{
    const chan360_channel_kind_t *kind = chan360_find_kind(channel->model);

    if (kind == NULL || plan->interface == 0) {
        return true;
    }
    if (plan->interface >= kind->interface_count) {
        return error_set(parser->error, "the %s has no interface bus%u", kind->name,
                         plan->interface);
    }
    if ((kind->features & CHAN360_HAS_SELECTOR_SUBCHANNELS) != 0 &&
        plan->interface > channel->jumpers.selector_subchannels) {
        return error_set(parser->error, "a channel with subchannels=%u has no interface bus%u",
                         channel->jumpers.selector_subchannels, plan->interface);
    }
    return plan->kind != CHAN360_FAULT_UABO_PARITY ||
           error_set(parser->error, "uabo_parity is on the CPU's lines, not on bus%u",
                     plan->interface);
}

static bool check_disconnect_in(parser_t *parser, const scenario_channel_t *channel,
                                const chan360_fault_plan_t *plan)
{
    if (plan->kind != CHAN360_FAULT_DISCONNECT_IN) {
        return true;
    }
    if (plan->duration_ns != 0) {
        return error_set(parser->error,
                         "disconnect in stays up until the reset; leave out: for TIME");
    }
    return parser_require_feature(parser, channel, CHAN360_HAS_DISCONNECT_IN, "line disconnect in");
}

bool parse_fault(parser_t *parser)
{
    if (parser_accept(parser, "storage")) {
        parser->form = "fault storage ADDR";
        return parser_address(parser, parser_add_statement(parser, STATEMENT_STORAGE_FAULT));
    }

    statement_t *statement = parser_add_statement(parser, STATEMENT_FAULT);
    chan360_fault_plan_t *plan = &statement->fault;

    plan->occurrence = 1;
    if (!parser_channel(parser, &statement->channel) ||
        !parser_require_channel(parser, statement->channel)) {
        return false;
    }
    parse_interface(parser, plan);
    if (!parse_kind(parser, plan)) {
        return false;
    }
    if (parser_accept(parser, "at") && !parse_moment(parser, plan)) {
        return false;
    }
    if (parser_accept(parser, "after") && !parse_span(parser, &plan->delay_ns)) {
        return false;
    }
    if (parser_accept(parser, "for") && !parse_span(parser, &plan->duration_ns)) {
        return false;
    }

    const scenario_channel_t *channel = &parser->scenario->channels[statement->channel];
    return check_interface(parser, channel, plan) && check_disconnect_in(parser, channel, plan) &&
           check_has_effect(parser, plan);
}
