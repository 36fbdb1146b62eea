/* expect cc, csw, mem, device, sense, units, signal, pulses, violation and oracle; and waive. */
#include <string.h>
#include <strings.h>

#include "protocol/rules.h"
#include "scenario/statements.h"
#include "support/memory.h"
#include "support/suggestion.h"

enum {
    MAX_CONDITION_CODE = 3,
    CSW_WORDS = 2,
    WORD_SIZE = 4,
    PREFIXED_WORD_LENGTH = 10, /* 0x and eight digits */
};

static bool parse_expect_cc(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_CC);

    parser->form = "expect cc N";
    if (!parser->seen_instruction) {
        return error_set(parser->error,
                         "there is no condition code to expect: no sio, tio, hio or tch comes "
                         "before this line");
    }
    return parser_byte(parser, "N", MAX_CONDITION_CODE, &statement->value);
}

static bool parse_csw_word(parser_t *parser, byte_string_t *csw)
{
    const char *word = parser_word(parser, "WORD");
    size_t length = csw->length;

    if (word == NULL) {
        return false;
    }
    /* A word has a fixed size, so its length tells the prefix 0x from the digits 0 and x. */
    bool prefixed =
        strlen(word) == PREFIXED_WORD_LENGTH && strncasecmp(word, "0x", strlen("0x")) == 0;
    const char *digits = prefixed ? word + strlen("0x") : word;
    if (!byte_string_append(csw, digits, BYTES_PATTERN, parser->error) ||
        csw->length != length + WORD_SIZE) {
        return error_set(parser->error,
                         "'%s' is not a word of the CSW: write eight hexadecimal digits, with x "
                         "for any digit",
                         word);
    }
    return true;
}

static bool parse_expect_csw(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_CSW);
    byte_string_t csw = {0};
    bool valid = true;

    parser->form = "expect csw WORD WORD";
    for (int i = 0; valid && i < CSW_WORDS; i++) {
        valid = parse_csw_word(parser, &csw);
    }
    statement->address = parser->prefixes[parser->cpu_id] + CHAN360_CSW_ADDRESS;
    statement->length = CHAN360_DOUBLEWORD;
    statement->bytes = csw.bytes;
    statement->mask = csw.mask;
    return valid;
}

static bool parse_expect_mem(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_MEM);

    parser->form = "expect mem ADDR BYTES...";
    return parser_address(parser, statement) && parser_bytes(parser, statement, BYTES_PATTERN);
}

static bool parse_expect_device(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_DEVICE);

    parser->form = "expect device ADDR";
    if (!parser->seen_wait) {
        return error_set(parser->error,
                         "there is no interruption to expect: no wait comes before this line");
    }
    return parser_io_address(parser, &statement->channel, &statement->unit);
}

/* The lines that any channel of the scenario has. */
static probes_t probes_of_scenario(const scenario_t *scenario)
{
    probes_t probes = SIMULATED_PROBES;

    for (size_t i = 0; i < CHAN360_MAX_CHANNELS; i++) {
        const scenario_channel_t *channel = &scenario->channels[i];
        const chan360_channel_kind_t *kind =
            channel->line != 0 ? chan360_find_kind(channel->model) : NULL;

        if (kind != NULL) {
            probes = probes_in_either(probes, probes_of_kind(kind));
        }
    }
    return probes;
}

static bool parse_expect_violation(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_VIOLATION);
    rule_t rule = 0;

    parser->form = "expect violation RULE";

    const char *word = parser_word(parser, "RULE");
    if (word == NULL || !rule_parse(word, &rule, parser->error)) {
        return false;
    }
    statement->value = (uint8_t)rule;
    return rule_reach(rule, probes_of_scenario(parser->scenario)) <= RULE_JUDGED_IN_PART ||
           error_set(parser->error, "%s is not judged in a run", rule_id(rule).text);
}

static bool parse_expect_units(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_UNITS);
    bool named[UINT8_MAX + 1] = {false};
    uint8_t unit = 0;

    parser->form = "expect units none|ADDR...";
    if (!parser->seen_scan) {
        return error_set(parser->error,
                         "there are no units to expect: no scan comes before this line");
    }
    statement->channel = parser->scanned_channel;
    statement->bytes = memory_new(sizeof named, 1);
    for (bool more = !parser_accept(parser, "none"); more; more = parser_peek(parser) != NULL) {
        if (!parser_io_address(parser, &statement->channel, &unit)) {
            return false;
        }
        if (statement->channel != parser->scanned_channel) {
            return error_set(parser->error, "the last scan was of channel %X, and not %X",
                             parser->scanned_channel, statement->channel);
        }
        named[unit] = true;
    }
    for (size_t i = 0; i < sizeof named; i++) {
        if (named[i]) {
            statement->bytes[statement->length++] = (uint8_t)i;
        }
    }
    return true;
}

static bool parse_expect_sense(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_SENSE);

    parser->form = "expect sense BYTES...";
    if (!parser->seen_sense) {
        return error_set(parser->error,
                         "there are no sense bytes to expect: no sense comes before this line");
    }
    if (!parser_bytes(parser, statement, BYTES_PATTERN)) {
        return false;
    }
    return statement->length <= SCENARIO_SENSE_BYTES ||
           error_set(parser->error, "sense reads at most %d bytes", SCENARIO_SENSE_BYTES);
}

static bool parse_expect_signal(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_SIGNAL);

    parser->form = "expect signal N SIGNAL VALUE";
    return parser_signal(parser, statement) && parser_level(parser, statement);
}

static bool parse_expect_pulses(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_EXPECT_PULSES);
    uint32_t count = 0;

    parser->form = "expect pulses N SIGNAL COUNT";
    if (!parser_signal(parser, statement) || !parser_number(parser, "COUNT", UINT32_MAX, &count)) {
        return false;
    }
    statement->level = count;
    return statement->signal->width == 1 ||
           error_set(parser->error, "%s has %u bits; only a single line has pulses",
                     statement->signal->name, statement->signal->width);
}

static bool parse_expect_oracle(parser_t *parser)
{
    parser_add_statement(parser, STATEMENT_EXPECT_ORACLE);
    parser->form = "expect oracle";
    return true;
}

bool parse_expect(parser_t *parser)
{
    static const struct {
        const char *keyword;
        bool (*parse)(parser_t *parser);
    } FORMS[] = {
        {"cc", parse_expect_cc},
        {"csw", parse_expect_csw},
        {"mem", parse_expect_mem},
        {"device", parse_expect_device},
        {"sense", parse_expect_sense},
        {"signal", parse_expect_signal},
        {"pulses", parse_expect_pulses},
        {"violation", parse_expect_violation},
        {"oracle", parse_expect_oracle},
        {"units", parse_expect_units},
        {"interval", parse_expect_interval},
    };
    const char *word = parser_peek(parser);
    suggestion_t suggestion = suggestion_for(word, word != NULL ? strlen(word) : 0);

    for (size_t i = 0; i < sizeof FORMS / sizeof FORMS[0]; i++) {
        if (parser_accept(parser, FORMS[i].keyword)) {
            return FORMS[i].parse(parser);
        }
        suggestion_offer(&suggestion, FORMS[i].keyword);
    }
    error_set(parser->error, "expect must be followed by cc, csw, mem, device, sense, "
                             "units, signal, pulses, interval, violation or oracle");
    return suggestion_tell(&suggestion, parser->error);
}

static bool parse_waiver(parser_t *parser)
{
    rule_t rule = 0;

    if (parser_accept(parser, "faults")) {
        parser_add_statement(parser, STATEMENT_WAIVE_FAULTS);
        return true;
    }

    const char *word = parser_word(parser, "RULE");
    if (word == NULL || !rule_parse(word, &rule, parser->error)) {
        return false;
    }
    parser_add_statement(parser, STATEMENT_WAIVE)->value = (uint8_t)rule;
    return true;
}

bool parse_waive(parser_t *parser)
{
    bool valid = parse_waiver(parser);

    while (valid && parser_peek(parser) != NULL) {
        valid = parse_waiver(parser);
    }
    return valid;
}
