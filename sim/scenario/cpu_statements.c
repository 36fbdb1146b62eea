/* sio, tio, hio, tch, stidc, ipl, reset, wait, run, drain, sense, scan and cpu. */
#include "scenario/statements.h"

/* An instruction may address a channel that is not declared: it gets condition code 3. */
static bool parse_instruction(parser_t *parser, statement_kind_t kind)
{
    statement_t *statement = parser_add_statement(parser, kind);

    parser->seen_instruction = true;
    if (kind == STATEMENT_TCH) {
        return parser_channel(parser, &statement->channel);
    }
    return parser_io_address(parser, &statement->channel, &statement->unit);
}

bool parse_sio(parser_t *parser)
{
    return parse_instruction(parser, STATEMENT_SIO);
}

bool parse_tio(parser_t *parser)
{
    return parse_instruction(parser, STATEMENT_TIO);
}

bool parse_hio(parser_t *parser)
{
    return parse_instruction(parser, STATEMENT_HIO);
}

bool parse_tch(parser_t *parser)
{
    return parse_instruction(parser, STATEMENT_TCH);
}

bool parse_stidc(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_STIDC);

    parser->seen_instruction = true;
    if (!parser_channel(parser, &statement->channel)) {
        return false;
    }

    const scenario_channel_t *channel = &parser->scenario->channels[statement->channel];
    return channel->line == 0 ||
           parser_require_feature(parser, channel, CHAN360_HAS_STORE_CHANNEL_ID,
                                  "Store Channel ID");
}

bool parse_ipl(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_IPL);

    return parser_io_address(parser, &statement->channel, &statement->unit) &&
           parser_require_channel(parser, statement->channel);
}

bool parse_reset(parser_t *parser)
{
    parser_add_statement(parser, STATEMENT_RESET);
    return true;
}

bool parse_wait(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_WAIT);

    parser->seen_wait = true;
    statement->timed = parser_peek(parser) != NULL;
    return !statement->timed || parser_time(parser, &statement->time_ns);
}

bool parse_run(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_RUN);

    return parser_time(parser, &statement->time_ns);
}

bool parse_drain(parser_t *parser)
{
    parser_add_statement(parser, STATEMENT_DRAIN);
    parser->seen_wait = true;
    return true;
}

bool parse_sense(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_SENSE);

    parser->seen_sense = true;
    return parser_io_address(parser, &statement->channel, &statement->unit) &&
           parser_require_channel(parser, statement->channel);
}

bool parse_scan(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_SCAN);

    statement->value = UINT8_MAX;
    if (!parser_channel(parser, &statement->channel) ||
        !parser_require_channel(parser, statement->channel)) {
        return false;
    }
    parser->seen_scan = true;
    parser->scanned_channel = statement->channel;
    if (parser_peek(parser) == NULL) {
        return true;
    }
    return parser_byte(parser, "FIRST", UINT8_MAX, &statement->unit) &&
           parser_byte(parser, "LAST", UINT8_MAX, &statement->value) &&
           (statement->unit <= statement->value ||
            error_set(parser->error, "LAST is %02X, which is before FIRST", statement->value));
}

static bool any_channel_prefixes(const scenario_t *scenario)
{
    for (size_t i = 0; i < CHAN360_MAX_CHANNELS; i++) {
        if (scenario->channels[i].jumpers.prefixing) {
            return true;
        }
    }
    return false;
}

static bool parse_prefix(parser_t *parser, statement_t *statement)
{
    if (!any_channel_prefixes(parser->scenario)) {
        return error_set(parser->error,
                         "no channel would follow a PREFIX; give one the option prefix");
    }
    if (!parser_address(parser, statement)) {
        return false;
    }
    if (statement->address % CHAN360_PREFIXED_SIZE != 0) {
        return error_set(parser->error, "PREFIX is %X, but must be a multiple of %X",
                         statement->address, (unsigned)CHAN360_PREFIXED_SIZE);
    }
    return parser_set_length(parser, statement, CHAN360_PREFIXED_SIZE);
}

bool parse_cpu(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_CPU);

    if (!parser_byte(parser, "ID", CHAN360_MAX_CPUS - 1, &statement->value)) {
        return false;
    }
    statement->address = parser->prefixes[statement->value];
    if (parser_peek(parser) != NULL && !parse_prefix(parser, statement)) {
        return false;
    }
    parser->cpu_id = statement->value;
    parser->prefixes[statement->value] = statement->address;
    return true;
}
