#include "scenario/parser.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/quantity.h"
#include "support/suggestion.h"

enum {
    MAX_IO_ADDRESS = (CHAN360_MAX_CHANNELS << CHAR_BIT) - 1,
};

statement_t *parser_add_statement(parser_t *parser, statement_kind_t kind)
{
    scenario_t *scenario = parser->scenario;

    scenario->statements = memory_reserve(scenario->statements, &parser->statement_capacity,
                                          scenario->statement_count + 1, sizeof(statement_t));
    statement_t *statement = &scenario->statements[scenario->statement_count++];
    *statement = (statement_t){.kind = kind, .line = parser->line};
    return statement;
}

const char *parser_add_input(parser_t *parser, const char *name)
{
    scenario_t *scenario = parser->scenario;
    const char *slash = strrchr(scenario->path, '/');
    int folder_length = slash == NULL || name[0] == '/' ? 0 : (int)(slash - scenario->path) + 1;
    char *path = memory_printf("%.*s%s", folder_length, scenario->path, name);

    scenario->inputs = memory_reserve(scenario->inputs, &parser->input_capacity,
                                      scenario->input_count + 1, sizeof path);
    scenario->inputs[scenario->input_count++] = path;
    return path;
}

const char *parser_peek(const parser_t *parser)
{
    return parser->next_word < parser->words.count ? parser->words.items[parser->next_word] : NULL;
}

bool parser_accept(parser_t *parser, const char *keyword)
{
    const char *word = parser_peek(parser);

    if (word == NULL || strcasecmp(word, keyword) != 0) {
        return false;
    }
    parser->next_word++;
    return true;
}

const char *parser_word(parser_t *parser, const char *name)
{
    const char *word = parser_peek(parser);

    if (word == NULL || word[0] == '\0') {
        error_set(parser->error, "%s is missing; write: %s", name, parser->form);
        return NULL;
    }
    parser->next_word++;
    return word;
}

bool parser_number(parser_t *parser, const char *name, uint32_t maximum, uint32_t *value)
{
    const char *word = parser_word(parser, name);
    uint64_t number = 0;

    if (word == NULL) {
        return false;
    }
    if (!number_parse(word, &number)) {
        return error_set(parser->error,
                         "%s is '%s', which is neither hexadecimal nor decimal as in F'80'; "
                         "write: %s",
                         name, word, parser->form);
    }
    if (number > maximum) {
        return error_set(parser->error, "%s is %s, but can be at most %X (hexadecimal)", name, word,
                         maximum);
    }
    *value = (uint32_t)number;
    return true;
}

bool parser_byte(parser_t *parser, const char *name, uint8_t maximum, uint8_t *value)
{
    uint32_t number = 0;
    bool valid = parser_number(parser, name, maximum, &number);

    *value = (uint8_t)number;
    return valid;
}

bool parser_channel(parser_t *parser, uint8_t *channel)
{
    return parser_byte(parser, "N", CHAN360_MAX_CHANNELS - 1, channel);
}

bool parser_io_address(parser_t *parser, uint8_t *channel, uint8_t *unit)
{
    uint32_t address = 0;
    bool valid = parser_number(parser, "ADDR", MAX_IO_ADDRESS, &address);

    *channel = (uint8_t)(address >> CHAR_BIT);
    *unit = (uint8_t)address;
    return valid;
}

bool parser_time(parser_t *parser, uint64_t *ns)
{
    const char *word = parser_word(parser, "TIME");

    if (word == NULL) {
        return false;
    }

    bool unit_follows = word[strspn(word, "0123456789.")] == '\0' && parser_peek(parser) != NULL;
    if (!unit_follows) {
        return quantity_parse_time(word, ns, parser->error);
    }
    char *text = memory_printf("%s %s", word, parser->words.items[parser->next_word++]);
    bool valid = quantity_parse_time(text, ns, parser->error);
    free(text);
    return valid;
}

bool parser_address(parser_t *parser, statement_t *statement)
{
    uint32_t size = parser->scenario->storage_size;

    if (!parser_number(parser, "ADDR", UINT32_MAX, &statement->address)) {
        return false;
    }
    if (statement->address >= size) {
        return error_set(parser->error, "address %X is outside storage, which ends at %X",
                         statement->address, size - 1);
    }
    return true;
}

bool parser_set_length(parser_t *parser, statement_t *statement, size_t length)
{
    uint32_t size = parser->scenario->storage_size;

    if (length > size - statement->address) {
        return error_set(parser->error,
                         "%zX (%zu) bytes from address %X reach outside storage, which ends at %X",
                         length, length, statement->address, size - 1);
    }
    statement->length = (uint32_t)length;
    return true;
}

bool parser_bytes(parser_t *parser, statement_t *statement, byte_syntax_t syntax)
{
    byte_string_t string = {0};
    bool valid = true;

    do {
        const char *word = parser_word(parser, "BYTES");

        valid = word != NULL && byte_string_append(&string, word, syntax, parser->error);
    } while (valid && parser_peek(parser) != NULL);

    statement->bytes = string.bytes;
    if (syntax == BYTES_PATTERN) {
        statement->mask = string.mask;
    } else {
        free(string.mask);
    }
    return valid && parser_set_length(parser, statement, string.length);
}

bool parser_choice(parser_t *parser, const char *name, const char *const *words, unsigned *index)
{
    for (*index = 0; words[*index] != NULL; ++*index) {
        if (parser_accept(parser, words[*index])) {
            return true;
        }
    }

    const char *word = parser_word(parser, name);
    if (word == NULL) {
        return false;
    }

    suggestion_t suggestion = suggestion_for(word, strlen(word));
    error_set(parser->error, "%s is '%s', but must be one of", name, word);
    for (size_t i = 0; words[i] != NULL; i++) {
        error_set(parser->error, "%s%s %s", parser->error->text, i == 0 ? "" : ",", words[i]);
        suggestion_offer(&suggestion, words[i]);
    }
    return suggestion_tell(&suggestion, parser->error);
}

bool parser_require_channel(parser_t *parser, uint8_t channel)
{
    if (parser->scenario->channels[channel].line == 0) {
        return error_set(parser->error,
                         "channel %X is not declared; add a line such as: channel %X 2860", channel,
                         channel);
    }
    return true;
}

bool parser_require_end(parser_t *parser)
{
    const char *word = parser_peek(parser);

    return word == NULL ||
           error_set(parser->error, "unexpected '%s'; write: %s", word, parser->form);
}

bool parser_require_feature(parser_t *parser, const scenario_channel_t *channel,
                            chan360_feature_t feature, const char *name)
{
    const chan360_channel_kind_t *kind = chan360_find_kind(channel->model);

    return kind == NULL || (kind->features & feature) != 0 ||
           error_set(parser->error, "the %s has no %s", kind->name, name);
}
