#include "runner/meanings.h"

#include <inttypes.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "chan360/timer.h"
#include "support/quantity.h"

enum {
    BIT_0 = 0x80,
    DIGIT_BITS = 4,
    DIGIT_MASK = 0x0F,
    WORD_BYTES = 4,
    CONDITION_CODES = 4,
    COMMON_SENSE_BITS = 0xFC,

    /* Byte offsets in a CCW and in the CSW */
    ADDRESS_AT = 1,
    ADDRESS_BYTES = 3,
    FLAGS_AT = 4,
    UNIT_STATUS_AT = 4,
    CHANNEL_STATUS_AT = 5,
    COUNT_AT = 6,
    COUNT_BYTES = 2,

    /* A command's class is in its last two bits or, if they are zero, in its last four. */
    SHORT_CLASS_MASK = 0x03,
    LONG_CLASS_MASK = 0x0F,
};

static const char *const UNIT_STATUS_BITS[CHAR_BIT] = {
    "attention",   "status modifier", "control unit end", "busy",
    "channel end", "device end",      "unit check",       "unit exception",
};

static const char *const CHANNEL_STATUS_BITS[CHAR_BIT] = {
    "PCI",
    "incorrect length",
    "program check",
    "protection check",
    "channel data check",
    "channel control check",
    "interface control check",
    "chaining check",
};

/* The last two mean something else to each kind of device. */
static const char *const SENSE_BITS[CHAR_BIT] = {
    "command reject", "intervention required", "bus-out check", "equipment check", "data check",
    "overrun",
};

static const char *const FLAG_BITS[CHAR_BIT] = {
    "CD", "CC", "SLI", "SKIP", "PCI", "IDA", "bit 38", "bit 39",
};

static const struct {
    const char *name;
    const char *condition_codes[CONDITION_CODES];
} OPERATIONS[] = {
    [STATEMENT_SIO] = {"sio", {"started", "CSW stored", "channel busy", "not operational"}},
    [STATEMENT_TIO] = {"tio", {"available", "CSW stored", "channel busy", "not operational"}},
    [STATEMENT_HIO] = {"hio", {"interruption pending", "CSW stored", "halted", "not operational"}},
    [STATEMENT_STIDC] = {"stidc", {"ID stored", "CSW stored", "busy", "not operational"}},
    [STATEMENT_TCH] = {"tch",
                       {"available", "interruption pending", "channel busy", "not operational"}},
    [STATEMENT_IPL] = {.name = "ipl"},
    [STATEMENT_RESET] = {.name = "reset"},
    [STATEMENT_WAIT] = {.name = "wait"},
    [STATEMENT_DRAIN] = {.name = "drain"},
    [STATEMENT_SENSE] = {.name = "sense"},
    [STATEMENT_SCAN] = {.name = "scan"},
};

static void append(phrase_t *phrase, const char *text)
{
    const size_t length = strlen(phrase->text);

    (void)snprintf(phrase->text + length, sizeof phrase->text - length, "%s", text);
}

__attribute__((format(printf, 2, 3))) static void append_format(phrase_t *phrase,
                                                                const char *format, ...)
{
    const size_t length = strlen(phrase->text);
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(phrase->text + length, sizeof phrase->text - length, format, arguments);
    va_end(arguments);
}

static uint32_t big_endian(const uint8_t *bytes, size_t length)
{
    uint32_t number = 0;

    for (size_t i = 0; i < length; i++) {
        number = number << CHAR_BIT | bytes[i];
    }
    return number;
}

csw_fields_t meaning_of_csw_fields(const uint8_t csw[CHAN360_DOUBLEWORD])
{
    return (csw_fields_t){
        .key = csw[0] >> DIGIT_BITS,
        .command_address = big_endian(csw + ADDRESS_AT, ADDRESS_BYTES),
        .unit_status = csw[UNIT_STATUS_AT],
        .channel_status = csw[CHANNEL_STATUS_AT],
        .count = (uint16_t)big_endian(csw + COUNT_AT, COUNT_BYTES),
    };
}

const char *meaning_of_command(uint8_t command)
{
    const uint8_t short_class = command & SHORT_CLASS_MASK;

    switch (short_class != 0 ? short_class : command & LONG_CLASS_MASK) {
    case CHAN360_COMMAND_WRITE:
        return "write";
    case CHAN360_COMMAND_READ:
        return "read";
    case CHAN360_COMMAND_NO_OPERATION:
        return command == CHAN360_COMMAND_NO_OPERATION ? "no-operation" : "control";
    case CHAN360_COMMAND_SENSE:
        return "sense";
    case CHAN360_COMMAND_TIC:
        return "TIC";
    case CHAN360_COMMAND_READ_BACKWARD:
        return "read backward";
    default:
        return "invalid";
    }
}

static phrase_t list_bits(uint8_t byte, const char *const names[CHAR_BIT], const char *separator)
{
    phrase_t phrase = {""};

    for (unsigned bit = 0; bit < CHAR_BIT; bit++) {
        if ((byte & BIT_0 >> bit) != 0) {
            append(&phrase, phrase.text[0] != '\0' ? separator : "");
            append(&phrase, names[bit]);
        }
    }
    return phrase;
}

phrase_t meaning_of_unit_status(uint8_t status)
{
    return list_bits(status, UNIT_STATUS_BITS, ", ");
}

phrase_t meaning_of_channel_status(uint8_t status)
{
    return list_bits(status, CHANNEL_STATUS_BITS, ", ");
}

phrase_t meaning_of_sense(const uint8_t *bytes, size_t length, const sense_bit_t *own_bits)
{
    phrase_t phrase = list_bits(length != 0 ? bytes[0] & COMMON_SENSE_BITS : 0, SENSE_BITS, ", ");

    for (const sense_bit_t *bit = own_bits; bit != NULL && bit->name != NULL; bit++) {
        if (bit->byte < length && (bytes[bit->byte] & bit->mask) != 0) {
            append_format(&phrase, "%s%s", phrase.text[0] != '\0' ? ", " : "", bit->name);
        }
    }
    return phrase;
}

uint32_t meaning_of_log_field(const uint8_t *logout, const chan360_log_field_t *field)
{
    uint32_t value = 0;

    for (unsigned bit = field->first; bit < field->first + field->width; bit++) {
        const bool is_on = (logout[bit / CHAR_BIT] & BIT_0 >> bit % CHAR_BIT) != 0;

        value = value << 1 | (is_on ? 1U : 0U);
    }
    return value;
}

phrase_t meaning_of_flags(uint8_t flags)
{
    return flags != 0 ? list_bits(flags, FLAG_BITS, ",") : (phrase_t){"-"};
}

phrase_t meaning_of_ccw(const uint8_t ccw[CHAN360_DOUBLEWORD])
{
    const uint32_t address = big_endian(ccw + ADDRESS_AT, ADDRESS_BYTES);
    const uint32_t count = big_endian(ccw + COUNT_AT, COUNT_BYTES);
    phrase_t phrase = meaning_in_hex(ccw, NULL, CHAN360_DOUBLEWORD);

    if ((ccw[0] & LONG_CLASS_MASK) == CHAN360_COMMAND_TIC) {
        append_format(&phrase, ": TIC to %06X", address);
    } else {
        append_format(&phrase, ": %s, data address %06X, count %04X (%u), flags %s",
                      meaning_of_command(ccw[0]), address, count, count,
                      meaning_of_flags(ccw[FLAGS_AT]).text);
    }
    return phrase;
}

phrase_t meaning_of_status(const csw_fields_t *fields)
{
    phrase_t phrase = {""};

    append(&phrase, meaning_of_unit_status(fields->unit_status).text);
    if (fields->unit_status != 0 && fields->channel_status != 0) {
        append(&phrase, ", ");
    }
    append(&phrase, meaning_of_channel_status(fields->channel_status).text);
    if (fields->unit_status == 0 && fields->channel_status == 0) {
        append(&phrase, "no status");
    }
    return phrase;
}

phrase_t meaning_of_csw(const uint8_t csw[CHAN360_DOUBLEWORD])
{
    const csw_fields_t fields = meaning_of_csw_fields(csw);
    phrase_t phrase = meaning_in_hex(csw, NULL, CHAN360_DOUBLEWORD);

    append(&phrase, ": ");
    append(&phrase, meaning_of_status(&fields).text);
    append_format(&phrase, "; key %X, command address %06X, count %04X (%u)", fields.key,
                  fields.command_address, fields.count, fields.count);
    return phrase;
}

static void append_digit(phrase_t *phrase, unsigned digit, unsigned mask)
{
    static const char DIGITS[] = "0123456789ABCDEF";
    const char text[] = {DIGITS[digit & DIGIT_MASK], '\0'};

    append(phrase, (mask & DIGIT_MASK) != 0 ? text : "x");
}

phrase_t meaning_in_hex(const uint8_t *bytes, const uint8_t *mask, size_t length)
{
    phrase_t phrase = {""};

    for (size_t i = 0; i < length; i++) {
        const uint8_t shown = mask != NULL ? mask[i] : UINT8_MAX;

        append(&phrase, i != 0 && i % WORD_BYTES == 0 ? " " : "");
        append_digit(&phrase, bytes[i] >> DIGIT_BITS, shown >> DIGIT_BITS);
        append_digit(&phrase, bytes[i], shown);
    }
    return phrase;
}

phrase_t meaning_of_time(uint64_t ns)
{
    phrase_t phrase;

    quantity_format_time(phrase.text, sizeof phrase.text, ns);
    return phrase;
}

uint64_t meaning_in_ticks(uint64_t ns)
{
    return ns / CHAN360_TICK_NS + (ns % CHAN360_TICK_NS != 0 ? 1 : 0);
}

phrase_t meaning_of_interface(unsigned interface)
{
    phrase_t phrase = {""};

    if (interface != 0) {
        append_format(&phrase, " on bus%u", interface);
    }
    return phrase;
}

phrase_t meaning_of_selection(const selection_t *selection)
{
    phrase_t phrase = {""};

    if (selection->unanswered) {
        append_format(&phrase, "no unit answered to address %02X", selection->unit);
    } else if (!selection->has_status) {
        append(&phrase, "no unit has given status");
    } else {
        append_format(&phrase, "the last status of unit %02X was %02X", selection->unit,
                      selection->status);
        if (selection->status != 0) {
            append_format(&phrase, " (%s)", meaning_of_unit_status(selection->status).text);
        }
    }
    if (selection->has_command && selection->command == CHAN360_COMMAND_TEST_IO) {
        append(&phrase, ", after Test I/O");
    } else if (selection->has_command) {
        append_format(&phrase, ", after command %02X (%s) and %" PRIu64 " bytes",
                      selection->command, meaning_of_command(selection->command), selection->bytes);
    }
    return phrase;
}

phrase_t meaning_of_units(uint8_t channel, const uint8_t *units, size_t count)
{
    phrase_t phrase = {""};

    for (size_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && units[last + 1] == units[last] + 1) {
            last++;
        }
        append_format(&phrase, "%s%X%02X", first != 0 ? " " : "", channel, units[first]);
        if (last != first) {
            append_format(&phrase, "-%X%02X", channel, units[last]);
        }
    }
    return count != 0 ? phrase : (phrase_t){"none"};
}

/* Bits 0-3 are the type, 4-15 the model, and 16-31 the most bytes in an extended logout. */
phrase_t meaning_of_channel_id(const uint8_t *id)
{
    static const char *const TYPES[] = {
        [CHAN360_SELECTOR] = "selector",
        [CHAN360_BYTE_MULTIPLEXER] = "byte multiplexer",
        [CHAN360_BLOCK_MULTIPLEXER] = "block multiplexer",
    };
    static const chan360_log_field_t TYPE = {"type", 0, 4};
    static const chan360_log_field_t MODEL = {"model", 4, 12};
    static const chan360_log_field_t LENGTH = {"length", 16, 16};
    const uint32_t type = meaning_of_log_field(id, &TYPE);
    const uint32_t length = meaning_of_log_field(id, &LENGTH);
    phrase_t phrase = meaning_in_hex(id, NULL, CHAN360_WORD);

    append_format(&phrase, ": %s, model %X, extended logout of %X (%u) bytes",
                  type < sizeof TYPES / sizeof TYPES[0] ? TYPES[type] : "unknown type",
                  meaning_of_log_field(id, &MODEL), length, length);
    return phrase;
}

phrase_t meaning_of_statement(const statement_t *statement)
{
    if (statement == NULL) {
        return (phrase_t){"the power-on reset"};
    }

    phrase_t phrase = {""};
    append(&phrase, OPERATIONS[statement->kind].name);
    if (statement->kind == STATEMENT_TCH || statement->kind == STATEMENT_STIDC ||
        statement->kind == STATEMENT_SCAN) {
        append_format(&phrase, " %X", statement->channel);
    } else if (statement->kind != STATEMENT_WAIT && statement->kind != STATEMENT_DRAIN &&
               statement->kind != STATEMENT_RESET) {
        append_format(&phrase, " %X%02X", statement->channel, statement->unit);
    }
    return phrase;
}

const char *meaning_of_condition_code(statement_kind_t instruction, uint8_t condition_code)
{
    return OPERATIONS[instruction].condition_codes[condition_code % CONDITION_CODES];
}

static void append_level(phrase_t *phrase, const chan360_signal_t *signal, uint64_t level)
{
    for (size_t i = 0; signal->words != NULL && signal->words[i] != NULL; i++) {
        if (i == level) {
            const char *quote = strchr(signal->words[i], ' ') != NULL ? "\"" : "";

            append_format(phrase, "%s%s%s", quote, signal->words[i], quote);
            return;
        }
    }
    append_format(phrase, "%" PRIX64, level);
}

phrase_t meaning_of_edge(const scenario_edge_t *edge)
{
    const uint32_t alike_in_both_bases = 9;
    phrase_t phrase = {""};

    append(&phrase, edge->signal->name);
    if (edge->change == EDGE_BECOMES) {
        append(&phrase, " becomes ");
        append_level(&phrase, edge->signal, edge->level);
    } else {
        append(&phrase, edge->change == EDGE_RISES ? " rises" : " falls");
    }
    if (edge->count > alike_in_both_bases) {
        append_format(&phrase, " F'%" PRIu32 "'", edge->count);
    } else if (edge->count > 1) {
        append_format(&phrase, " %" PRIu32, edge->count);
    }
    return phrase;
}

phrase_t meaning_of_interval(const scenario_interval_t *interval)
{
    phrase_t phrase = meaning_of_edge(&interval->from);

    append(&phrase, " to ");
    append(&phrase, meaning_of_edge(&interval->to).text);
    return phrase;
}

phrase_t meaning_of_bound(const scenario_interval_t *interval)
{
    const phrase_t least = meaning_of_time(interval->least_ns);
    const phrase_t most = meaning_of_time(interval->most_ns);
    phrase_t phrase = {""};

    if (interval->least_ns == interval->most_ns) {
        phrase = least;
    } else if (interval->most_ns == UINT64_MAX) {
        append_format(&phrase, "at least %s", least.text);
    } else if (interval->least_ns == 0) {
        append_format(&phrase, "at most %s", most.text);
    } else {
        append_format(&phrase, "%s to %s", least.text, most.text);
    }
    return phrase;
}
