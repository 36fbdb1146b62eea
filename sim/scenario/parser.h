/* What every statement's parser works with: the words of its line, and ways to take operands from
 * them. A function that returns false or NULL has set the error. `name` is the operand's name in
 * the statement's form, such as "COUNT". */
#ifndef SIM_SCENARIO_PARSER_H
#define SIM_SCENARIO_PARSER_H

#include "scenario/numbers.h"
#include "scenario/scenario.h"
#include "scenario/words.h"

typedef struct {
    scenario_t *scenario;
    sim_error_t *error;
    size_t device_capacity;
    size_t statement_capacity;
    size_t input_capacity;
    size_t loaded;         /* bytes, by `load` */
    unsigned storage_line; /* 0: storage is not declared */
    bool seen_instruction;
    bool seen_wait;
    bool seen_sense;
    bool seen_scan;
    uint8_t scanned_channel; /* by the last scan */
    uint8_t cpu_id;          /* of the CPU that speaks at this line */
    uint32_t prefixes[CHAN360_MAX_CPUS];

    /* The current line. */
    unsigned line;
    words_t words;
    size_t next_word;
    const char *form; /* how its statement is written */
} parser_t;

/* Adds a statement for the current line. The scenario owns whatever is then put in it. */
statement_t *parser_add_statement(parser_t *parser, statement_kind_t kind);

/* Adds a file, named relative to the scenario, to its inputs and returns the path to open. */
const char *parser_add_input(parser_t *parser, const char *name);

/* The next word, or NULL at the end of the line; it is not taken, and no error is set. */
const char *parser_peek(const parser_t *parser);

/* Takes the next word if it is this keyword. Sets no error. */
bool parser_accept(parser_t *parser, const char *keyword);

const char *parser_word(parser_t *parser, const char *name);
bool parser_number(parser_t *parser, const char *name, uint32_t maximum, uint32_t *value);
bool parser_byte(parser_t *parser, const char *name, uint8_t maximum, uint8_t *value);
bool parser_channel(parser_t *parser, uint8_t *channel);
bool parser_io_address(parser_t *parser, uint8_t *channel, uint8_t *unit);
bool parser_time(parser_t *parser, uint64_t *ns);

/* Takes the statement's address, which must lie in storage. */
bool parser_address(parser_t *parser, statement_t *statement);

/* Sets the statement's length, if that many bytes from its address lie in storage. */
bool parser_set_length(parser_t *parser, statement_t *statement, size_t length);

/* Takes the rest of the line as the statement's bytes, and as its mask if it is a pattern. */
bool parser_bytes(parser_t *parser, statement_t *statement, byte_syntax_t syntax);

/* Takes `N SIGNAL` as the statement's channel, which must be declared, and its signal. */
bool parser_signal(parser_t *parser, statement_t *statement);

/* Takes SIGNAL alone, of a declared channel. */
bool parser_signal_of(parser_t *parser, uint8_t channel, const chan360_signal_t **signal);

/* Takes a value that fits the statement's signal as its level. */
bool parser_level(parser_t *parser, statement_t *statement);

/* Takes one of the words, which end with NULL, and gives its index. */
bool parser_choice(parser_t *parser, const char *name, const char *const *words, unsigned *index);

bool parser_require_channel(parser_t *parser, uint8_t channel);
bool parser_require_end(parser_t *parser);

/* Fails with "the MODEL has no `name`". An unknown model passes, and the runner refuses it. */
bool parser_require_feature(parser_t *parser, const scenario_channel_t *channel,
                            chan360_feature_t feature, const char *name);

#endif
