/* expect interval: its two edges and its bound. */
#include <stdlib.h>

#include "scenario/statements.h"

enum {
    NUMBER_BITS = 32, /* a wider value is written as bytes */
};

static bool require_keyword(parser_t *parser, const char *keyword)
{
    const char *word = parser_peek(parser);

    if (parser_accept(parser, keyword)) {
        return true;
    }
    if (word == NULL) {
        return error_set(parser->error, "'%s' is missing; write: %s", keyword, parser->form);
    }
    return error_set(parser->error, "'%s' stands where '%s' belongs; write: %s", word, keyword,
                     parser->form);
}

/* Whether the line goes on with something other than this keyword. */
static bool operand_follows(parser_t *parser, const char *keyword)
{
    if (parser_accept(parser, keyword)) {
        parser->next_word--;
        return false;
    }
    return parser_peek(parser) != NULL;
}

/* It ends with its eighth byte, as a COUNT may follow. */
static bool parse_doubleword(parser_t *parser, scenario_edge_t *edge, const char *next_keyword)
{
    byte_string_t string = {0};
    bool valid = true;

    while (valid && string.length < CHAN360_DOUBLEWORD && operand_follows(parser, next_keyword)) {
        const char *word = parser_word(parser, "VALUE");

        valid = word != NULL && byte_string_append(&string, word, BYTES_EXACT, parser->error);
    }
    if (valid && string.length != CHAN360_DOUBLEWORD) {
        valid = error_set(parser->error, "%s takes eight bytes, such as 02001000 20000050",
                          edge->signal->name);
    }
    if (valid) {
        edge->level = number_load(string.bytes, CHAN360_DOUBLEWORD);
    }
    free(string.bytes);
    free(string.mask);
    return valid;
}

static bool parse_code(parser_t *parser, scenario_edge_t *edge)
{
    unsigned index = 0;
    const bool valid = parser_choice(parser, "VALUE", edge->signal->words, &index);

    edge->level = index;
    return valid;
}

static bool parse_value(parser_t *parser, scenario_edge_t *edge, const char *next_keyword)
{
    const char *word = parser_peek(parser);
    statement_t operands = {.signal = edge->signal};
    uint64_t number = 0;

    if (edge->signal->width > NUMBER_BITS) {
        return parse_doubleword(parser, edge, next_keyword);
    }
    if (edge->signal->words != NULL && word != NULL && !number_parse(word, &number)) {
        return parse_code(parser, edge);
    }

    const bool valid = parser_level(parser, &operands);
    edge->level = operands.level;
    return valid;
}

static bool parse_change(parser_t *parser, scenario_edge_t *edge, const char *next_keyword)
{
    static const char *const CHANGES[] = {
        [EDGE_RISES] = "rises", [EDGE_FALLS] = "falls", [EDGE_BECOMES] = "becomes", NULL};
    unsigned change = 0;

    if (!parser_choice(parser, "the word after SIGNAL", CHANGES, &change)) {
        return false;
    }
    edge->change = (scenario_change_t)change;
    if (edge->change == EDGE_BECOMES) {
        return parse_value(parser, edge, next_keyword);
    }
    edge->level = edge->change == EDGE_RISES ? 1 : 0;
    return edge->signal->width == 1 ||
           error_set(parser->error, "%s has %u bits, and only a single line %s; use becomes VALUE",
                     edge->signal->name, edge->signal->width, CHANGES[change]);
}

static bool parse_count(parser_t *parser, scenario_edge_t *edge)
{
    const char *word = parser_peek(parser);
    uint64_t number = 0;

    edge->count = 1;
    if (word == NULL || !number_parse(word, &number)) {
        return true;
    }
    return parser_number(parser, "COUNT", UINT32_MAX, &edge->count) &&
           (edge->count != 0 || error_set(parser->error, "COUNT is 0, but edges count from 1"));
}

/* Takes the keyword after the edge too. */
static bool parse_edge(parser_t *parser, uint8_t channel, scenario_edge_t *edge,
                       const char *next_keyword)
{
    return parser_signal_of(parser, channel, &edge->signal) &&
           parse_change(parser, edge, next_keyword) && parse_count(parser, edge) &&
           require_keyword(parser, next_keyword);
}

static bool parse_open_bound(parser_t *parser, scenario_interval_t *interval)
{
    interval->most_ns = UINT64_MAX;
    if (parser_accept(parser, "least")) {
        return parser_time(parser, &interval->least_ns);
    }
    if (parser_accept(parser, "most")) {
        return parser_time(parser, &interval->most_ns);
    }
    return error_set(parser->error, "'at' must be followed by least or most");
}

static bool parse_bound(parser_t *parser, scenario_interval_t *interval)
{
    if (parser_accept(parser, "at")) {
        return parse_open_bound(parser, interval);
    }
    if (!parser_time(parser, &interval->least_ns)) {
        return false;
    }
    interval->most_ns = interval->least_ns;
    if (parser_accept(parser, "to") && !parser_time(parser, &interval->most_ns)) {
        return false;
    }
    return interval->least_ns <= interval->most_ns ||
           error_set(parser->error, "the shorter time must come first in TIME to TIME");
}

bool parse_expect_interval(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_INTERVAL);
    scenario_interval_t *interval = &statement->interval;

    parser->form = "expect interval N EDGE to EDGE is [at least|at most|TIME to] TIME, where EDGE "
                   "is SIGNAL rises|falls|becomes VALUE [COUNT]";
    return parser_channel(parser, &statement->channel) &&
           parser_require_channel(parser, statement->channel) &&
           parse_edge(parser, statement->channel, &interval->from, "to") &&
           parse_edge(parser, statement->channel, &interval->to, "is") &&
           parse_bound(parser, interval);
}
