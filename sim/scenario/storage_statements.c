/* mem, fill, load, dump, key, ccw and caw. */
#include <string.h>
#include <strings.h>

#include "scenario/statements.h"
#include "support/input_file.h"
#include "support/input_limits.h"
#include "support/memory.h"
#include "support/suggestion.h"

enum {
    MAX_KEY = 0xF,
    MAX_ADDRESS = CHAN360_MAX_STORAGE - 1,
    ADDRESS_SIZE = 3,
    COUNT_SIZE = 2,
};

/* Where the fields of a CCW and of the CAW start, in bytes. */
enum {
    CCW_COMMAND = 0,
    CCW_DATA_ADDRESS = 1,
    CCW_FLAGS = 4,
    CCW_COUNT = 6,
    CAW_KEY = 0,
    CAW_COMMAND_ADDRESS = 1,
    CAW_SIZE = 4,
    CAW_KEY_SHIFT = 4,
};

typedef struct {
    const char *name;
    chan360_flag_t bit;
} flag_name_t;

static const flag_name_t FLAG_NAMES[] = {
    {"CD", CHAN360_FLAG_CHAIN_DATA},    {"CDA", CHAN360_FLAG_CHAIN_DATA},
    {"CC", CHAN360_FLAG_CHAIN_COMMAND}, {"SLI", CHAN360_FLAG_SLI},
    {"SILI", CHAN360_FLAG_SLI},         {"SKIP", CHAN360_FLAG_SKIP},
    {"PCI", CHAN360_FLAG_PCI},          {"IDA", CHAN360_FLAG_IDA},
};

static bool parse_range(parser_t *parser, statement_t *statement)
{
    uint32_t length = 0;

    if (!parser_address(parser, statement) ||
        !parser_number(parser, "LENGTH", UINT32_MAX, &length)) {
        return false;
    }
    return parser_set_length(parser, statement, length);
}

bool parse_mem(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_STORE);

    return parser_address(parser, statement) && parser_bytes(parser, statement, BYTES_EXACT);
}

bool parse_fill(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_FILL);

    return parse_range(parser, statement) &&
           parser_byte(parser, "BYTE", UINT8_MAX, &statement->value);
}

bool parse_load(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_STORE);
    input_file_t file;

    if (!parser_address(parser, statement)) {
        return false;
    }
    const char *name = parser_word(parser, "FILE");
    if (name == NULL || !parser_require_end(parser) ||
        !input_file_read_up_to(&file, parser_add_input(parser, name),
                               CHAN360_MAX_STORAGE / MEBIBYTE, parser->error)) {
        return false;
    }
    statement->bytes = file.bytes;
    parser->loaded += file.size;
    if (parser->loaded > (size_t)LIMIT_LOADED_MIB * MEBIBYTE) {
        return error_set(parser->error, "the scenario loads more than %d MiB in all",
                         LIMIT_LOADED_MIB);
    }
    return parser_set_length(parser, statement, file.size);
}

bool parse_dump(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_DUMP);

    if (!parse_range(parser, statement)) {
        return false;
    }
    if (parser_peek(parser) == NULL) {
        return true;
    }
    const char *name = parser_word(parser, "FILE");
    if (name == NULL) {
        return false;
    }
    statement->path = memory_printf("%s", name);
    return true;
}

bool parse_key(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_KEY);

    if (!parser_address(parser, statement) ||
        !parser_byte(parser, "K", MAX_KEY, &statement->value)) {
        return false;
    }
    statement->fetch_protected = parser_accept(parser, "fetch");
    return true;
}

/* The flag that the first `length` characters name, or zero. */
static uint8_t find_flag(const char *name, size_t length)
{
    for (size_t i = 0; i < sizeof FLAG_NAMES / sizeof *FLAG_NAMES; i++) {
        const flag_name_t *flag = &FLAG_NAMES[i];

        if (strlen(flag->name) == length && strncasecmp(flag->name, name, length) == 0) {
            return (uint8_t)flag->bit;
        }
    }
    return 0;
}

static bool unknown_flag(const char *name, size_t length, sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(name, length);

    for (size_t i = 0; i < sizeof FLAG_NAMES / sizeof *FLAG_NAMES; i++) {
        suggestion_offer(&suggestion, FLAG_NAMES[i].name);
    }
    error_set(error,
              "unknown flag '%.*s'; FLAGS is -, two hexadecimal digits, or a list "
              "of CD,CC,SLI,SKIP,PCI,IDA",
              (int)length, name);
    return suggestion_tell(&suggestion, error);
}

static bool parse_flag_list(parser_t *parser, uint8_t *flags)
{
    const char *name = parser_word(parser, "FLAGS");

    while (name != NULL) {
        size_t length = strcspn(name, ",");
        uint8_t flag = find_flag(name, length);

        if (flag == 0) {
            return unknown_flag(name, length, parser->error);
        }
        *flags |= flag;
        if (name[length] == '\0') {
            return true;
        }
        name += length + strlen(",");
        if (*name == '\0') { /* a blank follows the comma */
            name = parser_word(parser, "FLAGS");
        }
    }
    return false;
}

static bool parse_flags(parser_t *parser, uint8_t *flags)
{
    const char *word = parser_peek(parser);
    uint64_t number = 0;

    if (parser_accept(parser, "-")) {
        return true;
    }
    /* CC, CD and CDA would pass for numbers too. */
    if (word != NULL && find_flag(word, strlen(word)) == 0 && number_parse(word, &number)) {
        return parser_byte(parser, "FLAGS", UINT8_MAX, flags);
    }
    return parse_flag_list(parser, flags);
}

/* The data address is not held to storage: a program may provoke a program check with it. */
bool parse_ccw(parser_t *parser)
{
    statement_t *statement = parser_add_statement(parser, STATEMENT_STORE);
    uint8_t *ccw = memory_new(CHAN360_DOUBLEWORD, 1);
    uint32_t data_address = 0;
    uint32_t count = 0;

    statement->bytes = ccw;
    statement->is_ccw = true;
    if (!parser_address(parser, statement) ||
        !parser_byte(parser, "CMD", UINT8_MAX, &ccw[CCW_COMMAND]) ||
        !parser_number(parser, "DATA", MAX_ADDRESS, &data_address) ||
        !parse_flags(parser, &ccw[CCW_FLAGS]) ||
        !parser_number(parser, "COUNT", UINT16_MAX, &count)) {
        return false;
    }
    number_store(&ccw[CCW_DATA_ADDRESS], ADDRESS_SIZE, data_address);
    number_store(&ccw[CCW_COUNT], COUNT_SIZE, count);
    return parser_set_length(parser, statement, CHAN360_DOUBLEWORD);
}

/* Nor is the command address held to storage or to a boundary. */
bool parse_caw(parser_t *parser)
{
    uint8_t key = 0;
    uint32_t command_address = 0;

    if (!parser_byte(parser, "KEY", MAX_KEY, &key) ||
        !parser_number(parser, "ADDR", MAX_ADDRESS, &command_address)) {
        return false;
    }

    statement_t *statement = parser_add_statement(parser, STATEMENT_STORE);
    statement->address = parser->prefixes[parser->cpu_id] + CHAN360_CAW_ADDRESS;
    statement->length = CAW_SIZE;
    statement->bytes = memory_new(CAW_SIZE, 1);
    statement->bytes[CAW_KEY] = (uint8_t)(key << CAW_KEY_SHIFT);
    number_store(&statement->bytes[CAW_COMMAND_ADDRESS], ADDRESS_SIZE, command_address);
    return true;
}
