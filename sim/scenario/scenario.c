/* Reads a scenario in two passes: first the channels and storage, so that every other line can be
 * checked against them wherever it stands, then the rest. */
#include "scenario/scenario.h"

#include <stdlib.h>
#include <string.h>

#include "scenario/statements.h"
#include "support/memory.h"
#include "support/suggestion.h"

enum {
    DEFAULT_STORAGE_SIZE = 0x10000,
    DEFAULT_CYCLE_NS = 750,
};

typedef enum {
    FIRST_PASS,
    SECOND_PASS,
} pass_t;

typedef struct {
    const char *keyword;
    pass_t pass;
    bool (*parse)(parser_t *parser);
    const char *form;
} grammar_rule_t;

static const grammar_rule_t GRAMMAR[] = {
    {"channel", FIRST_PASS, parse_channel, "channel N MODEL [OPTION...]"},
    {"storage", FIRST_PASS, parse_storage, "storage SIZE [cycle=TIME]"},
    {"device", SECOND_PASS, parse_device, "device ADDR KIND [FILE|scratch] [NAME=VALUE...]"},
    {"key", SECOND_PASS, parse_key, "key ADDR K [fetch]"},
    {"mem", SECOND_PASS, parse_mem, "mem ADDR BYTES..."},
    {"fill", SECOND_PASS, parse_fill, "fill ADDR LENGTH BYTE"},
    {"load", SECOND_PASS, parse_load, "load ADDR FILE"},
    {"dump", SECOND_PASS, parse_dump, "dump ADDR LENGTH [FILE]"},
    {"ccw", SECOND_PASS, parse_ccw, "ccw ADDR CMD DATA FLAGS COUNT"},
    {"caw", SECOND_PASS, parse_caw, "caw KEY ADDR"},
    {"sio", SECOND_PASS, parse_sio, "sio ADDR"},
    {"tio", SECOND_PASS, parse_tio, "tio ADDR"},
    {"hio", SECOND_PASS, parse_hio, "hio ADDR"},
    {"tch", SECOND_PASS, parse_tch, "tch N"},
    {"stidc", SECOND_PASS, parse_stidc, "stidc N"},
    {"ipl", SECOND_PASS, parse_ipl, "ipl ADDR"},
    {"reset", SECOND_PASS, parse_reset, "reset"},
    {"wait", SECOND_PASS, parse_wait, "wait [TIME]"},
    {"run", SECOND_PASS, parse_run, "run TIME"},
    {"drain", SECOND_PASS, parse_drain, "drain"},
    {"waive", SECOND_PASS, parse_waive, "waive RULE|faults..."},
    {"sense", SECOND_PASS, parse_sense, "sense ADDR"},
    {"scan", SECOND_PASS, parse_scan, "scan N [FIRST LAST]"},
    {"cpu", SECOND_PASS, parse_cpu, "cpu ID [PREFIX]"},
    {"set", SECOND_PASS, parse_set, "set N SIGNAL VALUE"},
    {"press", SECOND_PASS, parse_press, "press N SIGNAL [TIME]"},
    {"fault", SECOND_PASS, parse_fault,
     "fault N [BUS] KIND [at MOMENT [COUNT]] [after TIME] [for TIME]"},
    {"expect", SECOND_PASS, parse_expect, "expect cc|csw|mem|device ..."},
};

enum {
    RULE_COUNT = sizeof GRAMMAR / sizeof *GRAMMAR,
};

static bool unknown_statement(parser_t *parser)
{
    sim_error_t *error = parser->error;
    const char *word = parser_peek(parser);
    suggestion_t suggestion = suggestion_for(word, strlen(word));

    error_set(error, "unknown statement '%.40s'; the statements are", word);
    for (size_t i = 0; i < RULE_COUNT; i++) {
        error_set(error, "%s%s %s", error->text, i == 0 ? "" : ",", GRAMMAR[i].keyword);
        suggestion_offer(&suggestion, GRAMMAR[i].keyword);
    }
    return suggestion_tell(&suggestion, error);
}

static bool parse_statement(parser_t *parser, pass_t pass)
{
    for (size_t i = 0; i < RULE_COUNT; i++) {
        const grammar_rule_t *rule = &GRAMMAR[i];

        if (parser_accept(parser, rule->keyword)) {
            parser->form = rule->form;
            return rule->pass != pass || (rule->parse(parser) && parser_require_end(parser));
        }
    }
    return unknown_statement(parser);
}

static bool parse_line(parser_t *parser, const char *line, pass_t pass)
{
    if (!words_split(&parser->words, line, parser->error)) {
        return false;
    }
    parser->next_word = 0;

    bool valid = parser->words.count == 0 || parse_statement(parser, pass);
    words_free(&parser->words);
    return valid;
}

static bool parse_lines(parser_t *parser, const text_file_t *text, pass_t pass)
{
    for (size_t i = 0; i < text->line_count; i++) {
        parser->line = (unsigned)i + 1;
        if (!parse_line(parser, text->lines[i], pass)) {
            return error_locate(parser->error, parser->scenario->path, parser->line);
        }
    }
    return true;
}

static bool require_any_channel(const scenario_t *scenario, sim_error_t *error)
{
    for (size_t i = 0; i < CHAN360_MAX_CHANNELS; i++) {
        if (scenario->channels[i].line != 0) {
            return true;
        }
    }
    error_set(error, "no channel is declared; start with a line such as: channel 1 2860");
    return error_locate(error, scenario->path, 1);
}

bool scenario_parse(scenario_t *scenario, const text_file_t *text, const char *path,
                    sim_error_t *error)
{
    parser_t parser = {.scenario = scenario, .error = error};

    *scenario = (scenario_t){
        .path = memory_printf("%s", path),
        .storage_size = DEFAULT_STORAGE_SIZE,
        .storage_cycle_ns = DEFAULT_CYCLE_NS,
    };

    bool valid = parse_lines(&parser, text, FIRST_PASS) &&
                 parse_lines(&parser, text, SECOND_PASS) && require_any_channel(scenario, error);
    if (!valid) {
        scenario_free(scenario);
    }
    return valid;
}

bool scenario_read(scenario_t *scenario, const char *path, sim_error_t *error)
{
    text_file_t text;

    *scenario = (scenario_t){0};
    if (!text_file_read(&text, path, error)) {
        return false;
    }

    const bool valid = scenario_parse(scenario, &text, path, error);
    text_file_free(&text);
    return valid;
}

static void free_device(scenario_device_t *device)
{
    for (size_t i = 0; i < device->option_count; i++) {
        free(device->options[i].name);
        free(device->options[i].value);
    }
    free(device->options);
    free(device->kind);
    free(device->path);
}

static void free_statement(statement_t *statement)
{
    free(statement->bytes);
    free(statement->mask);
    free(statement->path);
}

void scenario_free(scenario_t *scenario)
{
    for (size_t i = 0; i < CHAN360_MAX_CHANNELS; i++) {
        free(scenario->channels[i].model);
    }
    for (size_t i = 0; i < scenario->device_count; i++) {
        free_device(&scenario->devices[i]);
    }
    for (size_t i = 0; i < scenario->statement_count; i++) {
        free_statement(&scenario->statements[i]);
    }
    for (size_t i = 0; i < scenario->input_count; i++) {
        free(scenario->inputs[i]);
    }
    free(scenario->devices);
    free(scenario->statements);
    free(scenario->inputs);
    free(scenario->path);
    *scenario = (scenario_t){0};
}
