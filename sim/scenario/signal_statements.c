/* set and press, and the operands that name a signal and its value. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "scenario/statements.h"
#include "support/memory.h"
#include "support/suggestion.h"

enum {
    SET_NS = 100, /* for the channel and the system to see the change, at any tick */
    PRESS_NS = 1000,
    NUMBER_BITS = 32,
};

static const chan360_signal_t *find_signal(const chan360_channel_kind_t *kind, const char *word)
{
    char *name = memory_printf("%s", word);

    for (char *letter = name; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }

    const chan360_signal_t *signal = chan360_find_signal(kind, name);
    free(name);
    return signal;
}

bool parser_signal_of(parser_t *parser, uint8_t channel, const chan360_signal_t **signal)
{
    const char *model = parser->scenario->channels[channel].model;
    const chan360_channel_kind_t *kind = chan360_find_kind(model);

    if (kind == NULL) {
        error_set(parser->error, "there is no channel model '%s'", model);
        return suggest_model(model, parser->error);
    }

    const char *word = parser_word(parser, "SIGNAL");
    if (word == NULL) {
        return false;
    }
    *signal = find_signal(kind, word);
    if (*signal == NULL) {
        error_set(parser->error, "the %s has no signal '%s'; `chan360 signals %s` lists them",
                  model, word, model);
        return suggest_signal(kind, word, strlen(word), parser->error);
    }
    return true;
}

bool parser_signal(parser_t *parser, statement_t *statement)
{
    return parser_channel(parser, &statement->channel) &&
           parser_require_channel(parser, statement->channel) &&
           parser_signal_of(parser, statement->channel, &statement->signal);
}

static bool parse_doubleword(parser_t *parser, statement_t *statement)
{
    if (!parser_bytes(parser, statement, BYTES_EXACT)) {
        return false;
    }
    if (statement->length != CHAN360_DOUBLEWORD) {
        return error_set(parser->error, "%s takes eight bytes, such as 02001000 20000050",
                         statement->signal->name);
    }
    for (size_t i = 0; i < CHAN360_DOUBLEWORD; i++) {
        statement->level = statement->level << CHAR_BIT | statement->bytes[i];
    }
    return true;
}

bool parser_level(parser_t *parser, statement_t *statement)
{
    const unsigned width = statement->signal->width;
    uint32_t number = 0;

    if (width > NUMBER_BITS) {
        return parse_doubleword(parser, statement);
    }
    if (width == 1 && parser_accept(parser, "on")) {
        number = 1;
    } else if (!(width == 1 && parser_accept(parser, "off")) &&
               !parser_number(parser, "VALUE", UINT32_MAX >> (NUMBER_BITS - width), &number)) {
        return false;
    }
    statement->level = number;
    return true;
}

static bool parse_input(parser_t *parser, statement_t *statement)
{
    if (!parser_signal(parser, statement)) {
        return false;
    }
    return chan360_system_can_set(statement->signal) ||
           error_set(parser->error,
                     "%s cannot be set; only the inputs of panel, console, diagnose, flt, prefix "
                     "and meter can",
                     statement->signal->name);
}

bool parse_set(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_SET);

    statement->time_ns = SET_NS;
    return parse_input(parser, statement) && parser_level(parser, statement);
}

bool parse_press(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_PRESS);

    if (!parse_input(parser, statement)) {
        return false;
    }
    if (statement->signal->width != 1) {
        return error_set(parser->error, "%s has %u bits and cannot be pressed; use set",
                         statement->signal->name, statement->signal->width);
    }
    statement->time_ns = PRESS_NS;
    if (parser_peek(parser) != NULL && !parser_time(parser, &statement->time_ns)) {
        return false;
    }
    return statement->time_ns != 0 || error_set(parser->error, "a press must take some time");
}
